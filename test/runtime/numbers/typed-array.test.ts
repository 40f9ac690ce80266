import fc from 'fast-check';
import { pairs, sameAsNode, sample, singles } from './same-as-node.ts';
import { edges, int, number } from './samples.ts';

const numberKinds = ['Int8', 'Uint8', 'Uint8Clamped', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64'];
const kinds = [...numberKinds, 'BigInt64', 'BigUint64'];
const pick = (values) => fc.constantFrom(...values);
const bigint = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 65n), 2n ** 65n));
const elementOf = (kind) => (kind.startsWith('Big') ? bigint : fc.oneof(int(-3, 3), number, pick([NaN, -0])));
const position = fc.oneof(int(-8, 8), int(0, 4), pick([undefined, NaN, 1.5, Infinity, -Infinity]));
const positions = (most) => fc.array(position, { maxLength: most });

/** An array that owns its buffer, is a part of one, or shares one with another type. */
const make = {
  js: `((kind, storage, values) => {
    const Kind = globalThis[kind + 'Array'];
    if (storage === 'own') return new Kind(values);
    const array = new Kind(values.length + 2).subarray(1, -1);
    array.set(values);
    if (storage === 'mixed') new DataView(array.buffer);
    return array;
  })(kind, storage, values)`,
  php: `(function () use ($kind, $storage, $values) {
    $class = "Tusk\\\\{$kind}Array";
    if ($storage === 'own') return new $class($values);
    $array = (new $class(count($values) + 2))->subarray(1, -1);
    $array->set($values);
    if ($storage === 'mixed') new DataView($array->buffer);
    return $array;
  })()`,
};
const onArrays = (js, php, argumentsOf, count = 150) => ({
  js: `(kind, storage, values, args) => { const a = ${make.js}; return [attempt(() => ${js}), a, new a.constructor(a.buffer)]; }`,
  php: `function ($kind, $storage, $values, $args) { $a = ${make.php}; return [attempt(fn () => ${php}), $a, new $a($a->buffer)]; }`,
  cases: sample(
    count,
    pick(kinds).chain((kind) =>
      fc.tuple(
        pick([kind]),
        pick(['own', 'part', 'mixed']),
        fc.array(elementOf(kind), { maxLength: 7 }),
        argumentsOf(elementOf(kind)),
      ),
    ),
  ).map(([args]) => args),
});
const methods = (names, argumentsOf) =>
  Object.fromEntries(
    names.split(' ').map((name) => [name, onArrays(`a.${name}(...args)`, `$a->${name}(...$args)`, argumentsOf)]),
  );
const withCallback = (names, js, php) =>
  Object.fromEntries(
    names
      .split(' ')
      .map((name) => [
        `${name} with a callback`,
        onArrays(
          `a.${name}(${js}, ...args)`,
          `$a->${name}(${php}, ...$args)`,
          (element) => fc.array(element, { maxLength: 1 }),
          80,
        ),
      ]),
  );
const followedBy = (first, most) => fc.tuple(first, positions(most)).map(([head, rest]) => [head, ...rest]);
const ties = sample(500, fc.noBias(int(2 ** 23, 2 ** 24)), int(-175, 106)).map(
  ([n, exponent]) => (n + 0.5) * 2 ** exponent,
);

sameAsNode({
  'stores a value as its type': {
    js: (kind, value) => Object.assign(new globalThis[`${kind}Array`](1), [value])[0],
    php: `function ($kind, $value) { $a = new ("Tusk\\\\{$kind}Array")(1); $a->put(0, $value); return $a->get(0); }`,
    cases: [
      ...pairs(kinds, [...edges, 254.5, 3.5e38, undefined, true, '7', 'x', 5n, -(2n ** 63n)]),
      ...pairs(['Float32'], ties),
      ...sample(1000, pick(numberKinds), number),
    ],
  },
  'index access': onArrays(
    '[(a[args[0]] = args[1]), a[args[0]], a[args[2]]]',
    '[$a[$args[0]] = $args[1], $a[$args[0]], $a[$args[2]]]',
    (element) =>
      fc.tuple(
        fc.oneof(position, pick(['1', '01', '1.5', 'tag'])),
        element,
        pick(['length', 'byteOffset', 'BYTES_PER_ELEMENT', 'cells', 0]),
      ),
  ),
  'get and put': onArrays(
    '[void (a[args[0]] = args[1]), a[args[2]]]',
    '[$a->put($args[0], $args[1]), $a->get($args[2])]',
    (element) =>
      fc.tuple(
        fc.oneof(int(-2, 8), pick([1.5, NaN, -0, 1e30])),
        element,
        fc.oneof(int(-2, 8), pick([1.5, NaN, -0, 1e30])),
      ),
  ),
  ...methods('slice subarray', () => positions(2)),
  ...methods('at', () => positions(1)),
  ...methods('copyWithin', () => followedBy(position, 2)),
  ...methods('fill', (element) => followedBy(element, 2)),
  ...methods('includes indexOf lastIndexOf', (element) => followedBy(fc.oneof(element, pick([0, 1, '1', 1n])), 1)),
  ...methods('with', (element) => fc.tuple(position, element)),
  ...methods('set', (element) => followedBy(fc.array(element, { maxLength: 3 }), 1)),
  ...methods('join', () => fc.array(pick(['', ' - ', undefined]), { maxLength: 1 })),
  ...methods('reverse toReversed sort toSorted toString toLocaleString', () => fc.tuple()),
  ...withCallback(
    'find findIndex findLast findLastIndex some every filter',
    '(_, i) => (i % 3 ? "0" : NaN)',
    `fn ($_, $i) => $i % 3 ? '0' : NAN`,
  ),
  ...withCallback('map', '(_, i, all) => all[all.length - 1 - i]', 'fn ($_, $i, $all) => $all[$all->length - 1 - $i]'),
  ...withCallback('forEach', '(n, i, all) => (all[i + 1] = n)', 'fn ($n, $i, $all) => $all[$i + 1] = $n'),
  ...withCallback('reduce reduceRight', '(all, n, i) => [all, n, i]', 'fn ($all, $n, $i) => [$all, $n, $i]'),
  'sort with a comparison': onArrays(
    'a.sort((x, y) => ((y > 0) - (x > 0)) / 2)',
    '$a->sort(fn ($x, $y) => ((Value::toNumber($y) > 0) - (Value::toNumber($x) > 0)) / 2)',
    () => fc.tuple(),
  ),
  iterators: onArrays(
    '[[...a.keys()], [...a.values()], [...a.entries()], a.length]',
    '[[...$a->keys()], [...$a->values()], [...$a->entries()], count($a)]',
    () => fc.tuple(),
  ),
  'set from an overlapping part': onArrays(
    'a.set(a.subarray(args[0], args[1]), args[2])',
    '$a->set($a->subarray($args[0], $args[1]), $args[2])',
    () => fc.tuple(position, position, int(0, 3)),
  ),
  'copies from another type': {
    ...onArrays(
      'new globalThis[args[0] + "Array"](a)',
      'new ("Tusk\\\\{$args[0]}Array")($a)',
      () => fc.tuple(pick(kinds)),
      300,
    ),
    messages: false,
  },
  'from a length': {
    js: (length) => new Int16Array(length),
    php: 'fn ($length) => new Int16Array($length)',
    cases: singles([undefined, 0, 3, 2.9, -0.5, -1, NaN, Infinity, 2 ** 53, '2', true]),
  },
  'from, of and other sources': {
    js: () => [
      Uint8Array.from({ length: 3 }, (_, i) => i * 200),
      Float32Array.from({ length: 2, 0: 0.1 }),
      Int8Array.from('129'),
      Int8Array.of(1, 200),
      new Uint16Array([7, 8].keys()),
      new Uint8Array([1, 256]),
      new Uint8Array(new TextEncoder().encode('é\0z')).subarray(1),
    ],
    php: String.raw`fn () => [
      Uint8Array::from((object) ['length' => 3], fn ($_, $i) => $i * 200),
      Float32Array::from((object) ['length' => 2, 0 => 0.1]),
      Int8Array::from('129'),
      Int8Array::of(1, 200),
      new Uint16Array((fn () => yield from [0, 1])()),
      new Uint8Array(new JsArray([1, 256])),
      Uint8Array::fromBytes(Uint8Array::fromBytes("é\0z")->subarray(1)->bytes()),
    ]`,
    cases: [[]],
  },
});

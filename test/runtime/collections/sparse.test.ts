// Arrays with holes, properties and locks, through the dynamic path, against Node.
import fc from 'fast-check';
import { expectCases, sample, toPhp } from './values.ts';

const HOLE = Symbol('hole');
const element = fc.constantFrom(0, 1, 2, 'a', undefined);
const sparse = fc.array(fc.oneof(element, fc.constant(HOLE)), { maxLength: 6 });
const position = fc.integer({ min: -7, max: 7 });

function inJs(items) {
  const array = [];
  items.forEach((item, index) => item === HOLE || (array[index] = item));
  return Object.assign(array, { length: items.length });
}

function inPhp(items) {
  const present = items.flatMap((item, index) => (item === HOLE ? [] : [`${index} => ${toPhp(item)}`]));
  return `JsArray::of(Sparse::from([${present.join(', ')}], ${items.length}))`;
}

/** An array is shown by its keys and its length, so that a hole differs from `undefined`. */
const shape = (value) =>
  Array.isArray(value)
    ? `${value.length}{${Object.entries(value).map(([key, item]) => `${key}:${item}`)}}`
    : `${value}`;

const SETUP = String.raw`
  function shape($value) {
    if (!Arr::isArray($value)) return Value::toString($value);
    $entries = array_map(fn ($entry) => $entry[0] . ':' . Value::toString($entry[1]), Obj::entries($value));
    return count($value) . '{' . implode(',', $entries) . '}';
  }
  function outcome($action) {
    try { return shape($action()); } catch (TypeError) { return 'TypeError'; }
  }`;

function outcome(action) {
  try {
    return shape(action());
  } catch (error) {
    return error.name;
  }
}

const signatures = {
  at: [position],
  copyWithin: [position, position, position],
  fill: [element, position],
  flat: [],
  includes: [element],
  indexOf: [element],
  lastIndexOf: [element],
  pop: [],
  push: [element, element],
  reverse: [],
  shift: [],
  slice: [position, position],
  sort: [],
  splice: [position, position, element],
  toReversed: [],
  unshift: [element],
};

function methodCases(lock) {
  return Object.entries(signatures).flatMap(([method, args]) =>
    sample(fc.tuple(sparse, fc.tuple(...args)), 40).flatMap(([items, given]) => {
      const array = lock ? Object[lock](inJs(items)) : inJs(items);
      // V8 skips the writes where there is nothing to put in order.
      if (lock && method === 'sort' && items.length < 2) return [];
      const expected = `"${outcome(() => array[method](...given))} ${shape(array)}"`;
      const call = `Dynamic::call(${['$a', `'${method}'`, ...given.map(toPhp)].join(', ')})`;
      const made = lock ? `Obj::${lock}(${inPhp(items)})` : inPhp(items);
      return { php: `$a = ${made}; return outcome(fn () => ${call}) . ' ' . shape($a);`, expected };
    }),
  );
}

test.each([undefined, 'freeze', 'seal', 'preventExtensions'])('methods keep holes, and heed %s', (lock) => {
  expectCases(methodCases(lock), SETUP);
});

test('callbacks skip holes, and map and concat keep them', () => {
  const methods = 'forEach map flatMap filter some every find findIndex findLast reduce reduceRight'.split(' ');
  const cases = sample(fc.tuple(fc.constantFrom(...methods), sparse), 200).map(([method, items]) => {
    let calls = 0;
    const result = outcome(() => inJs(items)[method](() => ++calls % 3));
    const call = `Dynamic::call(${inPhp(items)}, '${method}', function () use (&$calls) { return ++$calls % 3; })`;
    const php = `$calls = 0; $result = outcome(function () use (&$calls) { return ${call}; }); return "$result $calls";`;
    return { php, expected: `"${result} ${calls}"` };
  });
  const joined = sample(fc.tuple(sparse, sparse), 40).map(([first, second]) => ({
    php: `return shape(Sparse::concat(${inPhp(first)}, 5, ${inPhp(second)}));`,
    expected: `"${shape(inJs(first).concat(5, inJs(second)))}"`,
  }));
  expectCases([...cases, ...joined], SETUP);
});

test('a list becomes a JsArray only for a write that leaves a hole or makes a property', () => {
  const cases = [0, 1, 2, 4, -1, 0.5, NaN, 'items'].map((key) => {
    const array = Object.assign([7, 8], { [key]: 9 });
    return {
      php: `$a = [7, 8]; Sparse::set($a, ${toPhp(key)}, 9); return shape($a) . (is_array($a) ? ' list' : '');`,
      expected: `"${shape(array)}${[0, 1, 2].includes(key) ? ' list' : ''}"`,
    };
  });
  expectCases(cases, SETUP);
});

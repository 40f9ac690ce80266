import fc from 'fast-check';
import { attempt, expectCases, Float, phpLines, sample, toJs, toPhp } from './values.ts';

const floats = [0, 1, 2, 1.5, -0].map((n) => new Float(n));
const element = fc.constantFrom(0, 1, 2, 10, -1, ...floats, NaN, '', '0', '1', 'a', '～', '😀', true, false, undefined);
const nested = fc.oneof(element, element, fc.array(fc.oneof(element, fc.array(element, { maxLength: 2 }))));
const list = fc.array(element, { maxLength: 9 });
const position = fc.oneof(
  fc.integer({ min: -10, max: 10 }),
  fc.constantFrom(undefined, NaN, Infinity, -Infinity, 1.7, -1.7, -0.5, new Float(2), 1e21),
);
const forms = [(items) => items, (items) => `new JsArray(${items})`];

const signatures = {
  at: [position],
  concat: [nested, nested],
  copyWithin: [position, position, position],
  fill: [element, position, position],
  flat: [position],
  includes: [element, position],
  indexOf: [element, position],
  join: [fc.constantFrom('', '-', undefined)],
  lastIndexOf: [element, position],
  pop: [],
  push: [nested, nested],
  reverse: [],
  shift: [],
  slice: [position, position],
  sort: [],
  splice: [position, position, nested, nested],
  toReversed: [],
  toSorted: [],
  toSpliced: [position, position, nested],
  toString: [],
  unshift: [nested, nested],
  with: [position, element],
};

function casesFor(method) {
  const items = fc.array(nested, { maxLength: method === 'splice' ? 60 : 9, size: 'max' });
  const count = fc.integer({ min: method === 'with' ? 1 : 0, max: signatures[method].length + 1 });
  return sample(fc.tuple(items, fc.tuple(...signatures[method]), count), 150).flatMap(([before, all, n]) => {
    const given = all.slice(0, n);
    const array = toJs(before);
    const expected = attempt(() => [array[method](...toJs(given)), array]);
    const call = `Arr::${method}(${['$a', ...given.map(toPhp)].join(', ')})`;
    return forms.map((form) => ({ php: `$a = ${form(toPhp(before))}; return [${call}, $a];`, expected }));
  });
}

test('each method gives the result and leaves the array as Node does', () => {
  expectCases(Object.keys(signatures).flatMap(casesFor));
});

test('callbacks get every argument, count by truthiness and may change a shared array', () => {
  const methods = 'forEach map flatMap filter some every find findIndex findLast findLastIndex reduce reduceRight';
  const change = fc.constantFrom('none', 'none', 'none', 'pop', 'shift', 'push', 'unshift', 'reverse');
  const steps = fc.array(fc.tuple(change, nested), { minLength: 9, maxLength: 9 });
  const initial = fc.array(element, { maxLength: 1 });
  const cases = sample(fc.tuple(fc.constantFrom(...methods.split(' ')), list, steps, initial, fc.boolean()), 900).map(
    ([method, before, script, extra, shared]) => {
      const plan = script.map(([name, answer]) => [shared ? name : 'none', answer]);
      const array = toJs(before);
      const log = [];
      const callback = (...args) => {
        const [name, answer] = plan[log.length];
        log.push([...args.slice(0, -1), args.at(-1).length]);
        array[name]?.(7);
        return toJs(answer);
      };
      const rest = extra.map((value) => `, ${toPhp(value)}`).join('');
      return {
        php: `$a = ${forms[Number(shared)](toPhp(before))}; $log = [];
          return [Arr::${method}($a, scripted($a, $log, ${toPhp(plan)})${rest}), $a, $log];`,
        expected: attempt(() => [array[method](callback, ...toJs(extra)), array, log]),
      };
    },
  );
  expectCases(
    cases,
    `function scripted($a, &$log, $plan) {
      return function (...$args) use ($a, &$log, $plan) {
        [$name, $answer] = $plan[count($log)];
        $log[] = [...array_slice($args, 0, -1), count(end($args))];
        if ($name !== 'none') Arr::$name($a, ...(in_array($name, ['push', 'unshift']) ? [7] : []));
        return $answer;
      };
    }`,
  );
});

test('sort agrees with Node on ties, fractions and comparators that never answer 0', () => {
  const comparators = [
    [(a, b) => (a[0] - b[0]) / 100, '($a[0] - $b[0]) / 100'],
    [(a, b) => (a[0] > b[0] ? 1 : -1), '$a[0] > $b[0] ? 1 : -1'],
    [(a, b) => (a[0] < b[0] ? -1 : 1), '$a[0] < $b[0] ? -1 : 1'],
    [(a, b) => a[0] > b[0], '$a[0] > $b[0]'],
    [() => NaN, 'NAN'],
    [() => -1, '-1'],
  ];
  const keys = fc.array(fc.nat(12), { maxLength: 200, size: 'max' });
  const cases = sample(fc.tuple(keys, fc.constantFrom(...comparators)), 150).map(([numbers, [compare, php]]) => {
    const items = numbers.map((key, index) => (key === 12 ? undefined : [key, index]));
    return {
      php: `return Arr::toSorted(${toPhp(items)}, fn ($a, $b) => ${php});`,
      expected: attempt(() => items.toSorted(compare)),
    };
  });
  expectCases(cases);
});

test('reads and writes by index and of the length keep a list', () => {
  const index = fc.constantFrom(0, 1, 3, 12, -1, 1.5, NaN, new Float(2), -0, '2', '02', '1e100', 'length');
  const length = fc.constantFrom(0, 1, 7, 14, new Float(3), -1, 1.5, NaN, 2 ** 32);
  const cases = sample(fc.tuple(list, index, index, length), 200).flatMap(([before, read, written, size]) => {
    const array = toJs(before);
    const expected = attempt(() => {
      const results = [array[toJs(read)], (array[toJs(written)] = 5), [...array]];
      return [...results, (array.length = toJs(size)), array];
    });
    return forms.map((form) => ({
      php: `$a = ${form(toPhp(before))}; return [Arr::get($a, ${toPhp(read)}), Arr::set($a, ${toPhp(written)}, 5),
        Arr::items($a), Arr::setLength($a, ${toPhp(size)}), $a];`,
      expected,
    }));
  });
  expectCases(cases);
});

test('the statics, the iterators and the odd cases', () => {
  const pairs = [
    ["Arr::from('a😀ñ')", () => Array.from('a😀ñ')],
    ["Arr::from((object) ['length' => 2.5, '1' => 'x'])", () => Array.from({ length: 2.5, 1: 'x' })],
    ["Arr::from((object) ['length' => -1])", () => Array.from({ length: -1 })],
    ["Arr::from((object) ['length' => INF])", () => Array.from({ length: Infinity })],
    ['Arr::from(new Set([3, 1]), fn (...$all) => $all)', () => Array.from(new Set([3, 1]), (...all) => all)],
    ['Arr::from(5)', () => Array.from(5)],
    ['[Arr::of(3), Arr::create(2.0), Arr::create("2")]', () => [Array.of(3), Array(2), Array('2')]],
    ['Arr::create(-1)', () => Array(-1)],
    ['[Arr::isArray([]), Arr::isArray(new Queue()), Arr::isArray("a")]', () => [true, true, false]],
    ['[...Arr::entries([5, 6]), ...Arr::keys([5]), ...Arr::values([5])]', () => [...[5, 6].entries(), 0, 5]],
    [String.raw`Arr::join(["\xED\xA0\xBD", "\xED\xB8\x80"], '')`, () => ['\ud83d', '\ude00'].join('')],
    ['Arr::indexOf([1, 2 ** 53 + 1], 2.0 ** 53)', () => [1, 2 ** 53 + 1].indexOf(2 ** 53)],
    ['Arr::includes([BigInt::from(5)], BigInt::from(5))', () => [5n].includes(5n)],
    ["Arr::toLocaleString([1234.5, null, ['a']])", () => [1234.5, null, ['a']].toLocaleString('en-US')],
    ['Arr::flat([new JsArray([1, new JsArray([2])])], INF)', () => [[1, [2]]].flat(Infinity)],
  ];
  expectCases(pairs.map(([php, action]) => ({ php: `return ${php};`, expected: attempt(action) })));
});

test('a JsArray is shared, loops live and keeps other keys apart from its elements', () => {
  const lines = phpLines(`
    $a = JsArray::of([1]);
    $alias = JsArray::of($a);
    foreach ($a as $n) if ($n < 3) $alias[] = $n + 1;
    $a[-1] = 'minus'; $a[1.5] = 'half'; $a['01'] = 'padded';
    unset($a[0], $a[9], $a['01'], $a['items']);
    say($a, count($a), $a[-1], $a['1.5'], $a['01'], $a['items'], isset($a[0]), isset($a['1']), json_encode($a));
    $same = Arr::sort($a) === $a;
    $a[] = $a;
    say($same, Arr::join($a, '-'));`);
  expect(lines).toEqual([
    '[undefined 2 3] 3 "minus" "half" undefined undefined false true "[null,2,3]"',
    'true "2-3--"',
  ]);
});

test('a Queue behaves as an array, whether or not its items are touched', () => {
  const operations = [
    [(a) => a.shift(), 'Arr::shift($q)', 12],
    [(a, n) => a.push(n, -n), '$q->push($n, -$n)', 3],
    [(a, n) => a.unshift(n, -n), 'Arr::unshift($q, $n, -$n)', 2],
    [(a) => a.pop(), '$q->pop()', 2],
    [(a, n) => [a[n], a.at(-1), a[-1], a.length], '[$q[$n], Arr::at($q, -1), $q[-1], count($q)]', 2],
    [(a, n) => (a[n] = n), '$q[$n] = $n', 1],
    [(a) => [...a].length, 'count([...$q])', 1],
  ];
  const direct = [
    [(a, n) => a[n], '$q->items[$n] ?? null', 1],
    [(a, n) => a.push(n) && n, '$q->items[] = $n', 1],
    [(a, n) => a.splice(n, 1), 'Arr::splice($q, $n, 1)', 1],
    [(a, n) => a.splice(0, Infinity, n) && [n], '$q->items = [$n]', 1],
  ];
  const cases = [operations, [...operations, ...direct]].flatMap((table) => {
    const choice = fc.constantFrom(...table.flatMap(([, , weight], index) => Array(weight).fill(index)));
    return sample(fc.array(fc.tuple(choice, fc.nat(40)), { minLength: 200, maxLength: 200 }), 25).map((steps) => {
      const array = Array.from({ length: 80 }, (_, index) => index);
      const arms = table.map(([, php], index) => `${index} => ${php}`).join(', ');
      return {
        php: `$q = new Queue(range(0, 79));
          foreach (${toPhp(steps)} as [$op, $n]) $log[] = match ($op) { ${arms} };
          return [$log, $q];`,
        expected: attempt(() => [steps.map(([index, n]) => table[index][0](array, n)), array]),
      };
    });
  });
  expectCases(cases);
});

test('a long Queue is worked off from either end in linear time', () => {
  const lines = phpLines(`
    $q = new Queue(range(1, 200000));
    $start = microtime(true);
    for ($sum = 0; count($q) > 0; $sum += $q->shift()) if ($q[0] > 100000) $q->push(1);
    for ($n = 0; $n < 200000; $n++) $q->unshift($n);
    say($sum, $q[0], microtime(true) - $start < 10);`);
  expect(lines).toEqual(['20000200000 199999 true']);
});

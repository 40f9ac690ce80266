import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { pairs, sameAsNode, sample, singles } from './same-as-node.ts';
import { edges, int, number } from './samples.ts';

const numbers = [...singles([...edges, undefined]), ...sample(600, number)];
const operands = [...pairs(edges, edges), ...sample(300, number, number)];
const lists = sample(600, fc.array(fc.oneof(number, fc.constantFrom(0, -0)), { maxLength: 4 })).map(([list]) => list);
const each = (names, cases, ulps = 0) =>
  Object.fromEntries(
    names.split(' ').map((name) => [name, { js: `Math.${name}`, php: `Math::${name}(...)`, cases, ulps }]),
  );
const powers = (base, from, to) => Array.from({ length: to - from + 1 }, (_, i) => [base(from + i)]);

sameAsNode({
  ...each('floor ceil round trunc sign abs clz32 fround sqrt', numbers),
  ...each('imul', operands),
  ...each('max min hypot', lists),
  // The C library and V8 may differ in the last digit.
  ...each(
    'cbrt exp expm1 log log2 log10 log1p sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh',
    numbers,
    2,
  ),
  ...each('atan2 pow', operands, 1),
  'exact cube roots': {
    js: 'Math.cbrt',
    php: 'Math::cbrt(...)',
    cases: sample(
      500,
      int(-99999, 99999).map((n) => n * n * n),
    ),
  },
  'exact log2': { js: 'Math.log2', php: 'Math::log2(...)', cases: powers((n) => 2 ** n, -1022, 1023) },
  'exact log10': { js: 'Math.log10', php: 'Math::log10(...)', cases: powers((n) => Number(`1e${n}`), -20, 22) },
  'rounding gives an int, but for -0': {
    js: (n) =>
      ['floor', 'ceil', 'round', 'trunc', 'sign'].map((f) => Number.isFinite(Math[f](n)) && !Object.is(Math[f](n), -0)),
    php: `fn ($n) => array_map(fn ($f) => is_int(Math::$f($n)), ['floor', 'ceil', 'round', 'trunc', 'sign'])`,
    cases: numbers.filter(([n]) => !(Math.abs(n) >= 2 ** 53 && Number.isFinite(n))),
  },
});

test('random spreads over [0, 1)', () => {
  const values = JSON.parse(runWithRuntime('echo json_encode(array_map(fn () => Math::random(), range(1, 2000)));'));
  expect(new Set(values.map((n) => Math.floor(n * 10)))).toEqual(new Set([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]));
  expect(new Set(values).size).toBe(2000);
});

// Each operation on ranges must cover whatever the real operation gives for numbers in those ranges.
import { compared, tested } from '../../src/analyze/ranges/conditions.ts';
import { calculate } from '../../src/analyze/ranges/operators.ts';
import { ANY, NONE, exactly, join, meet, range } from '../../src/analyze/ranges/range.ts';
import { widen } from '../../src/analyze/ranges/widening.ts';

const SIZES = [
  0,
  5e-324,
  1e-200,
  0.25,
  0.5,
  1,
  1.5,
  2,
  3,
  31,
  33,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32,
  2 ** 53,
  1e308,
  Infinity,
];
const SAMPLES = [NaN, ...SIZES.flatMap((size) => [size, -size])];

const { isNaN, isInteger, isFinite } = Number;
const { is } = Object;

function has({ min, max, hasFraction, hasZero, hasNegativeZero, hasNaN }, value) {
  if (isNaN(value)) return hasNaN;
  if (value < min || value > max) return false;
  if (value === 0) return is(value, -0) ? hasNegativeZero : hasZero;
  return hasFraction || isInteger(value) || !isFinite(value);
}

const show = (value) => (Object.is(value, -0) ? '-0' : String(value));

/** Every range between two samples, with the samples that are in it. */
const RANGES = SAMPLES.flatMap((first, index) =>
  SAMPLES.slice(index).map((second) => join(exactly(first), exactly(second))),
)
  .concat(ANY, range(-3, 3), range(-Infinity, Infinity, { hasFraction: true, hasZero: false }))
  .map((numbers) => ({ numbers, members: SAMPLES.filter((value) => has(numbers, value)) }));

/** A spread of the pairs of ranges: all of them would be 400,000. */
const PAIRS = RANGES.flatMap((a, i) => RANGES.filter((_, j) => (i * 7 + j) % 151 === 0).map((b) => [a, b]));

const UNARY = {
  negate: (x) => -x,
  '~': (x) => ~x,
  ...Object.fromEntries(
    'abs floor ceil trunc round sign sqrt log log2 log10 sin cos exp'
      .split(' ')
      .map((name) => [`Math.${name}`, Math[name]]),
  ),
};

test.each(Object.keys(UNARY))('%s covers its results', (operator) => {
  const missed = RANGES.flatMap(({ numbers, members }) =>
    members.filter((x) => !has(calculate(operator, [numbers]), UNARY[operator](x))).map(show),
  );
  expect(missed).toEqual([]);
});

const operation = (operator) => new Function('x', 'y', `return x ${operator} y`);

function missedPairs(isCovered) {
  const missed = new Set();
  for (const [a, b] of PAIRS) {
    const covers = isCovered(a.numbers, b.numbers);
    for (const x of a.members) for (const y of b.members) if (!covers(x, y)) missed.add(`${show(x)}, ${show(y)}`);
  }
  return [...missed];
}

test.each('+ - * / % ** & | ^ << >> >>> Math.min Math.max'.split(' '))('%s covers its results', (operator) => {
  const real = Math[operator.slice('Math.'.length)] ?? operation(operator);
  const missed = missedPairs((a, b) => {
    const result = calculate(operator, [a, b]);
    return (x, y) => has(result, real(x, y));
  });
  expect(missed).toEqual([]);
});

test.each(['<', '<=', '>', '>=', '=='])('each outcome of %s keeps the numbers that give it', (comparison) => {
  const real = operation(comparison);
  const missed = missedPairs((a, b) => {
    const [ifTrue, ifFalse] = [true, false].map((outcome) => compared(a, comparison, b, outcome));
    return (x, y) => has(real(x, y) ? ifTrue : ifFalse, x);
  });
  expect(missed).toEqual([]);
});

test.each(['truthy', 'isNaN', 'isFinite', 'isInteger', 'isSafeInteger'])(
  'each outcome of %s keeps its numbers',
  (name) => {
    const real = Number[name] ?? Boolean;
    const missed = RANGES.flatMap(({ numbers, members }) =>
      members.filter((x) => !has(tested(numbers, name, real(x)), x)),
    );
    expect(missed).toEqual([]);
  },
);

test.each([
  ['*', [range(1, 2), range(-3, 4)], range(-6, 8)],
  ['*', [range(0, 2), range(-3, -1)], range(-6, 0, { hasNegativeZero: true })],
  ['%', [range(0, 1e6), range(10, 10)], range(0, 9)],
  ['%', [range(-5, 5), range(0, 3)], range(-2, 2, { hasNegativeZero: true, hasNaN: true })],
  ['/', [range(1, 8), range(2, 4)], range(0.25, 4, { hasFraction: true })],
  ['&', [ANY, range(255, 255)], range(0, 255)],
  ['>>>', [ANY, range(28, 28)], range(0, 15)],
  ['<<', [range(1, 1), range(0, 10)], range(1, 1024)],
  ['Math.floor', [range(0.5, 2.5, { hasFraction: true })], range(0, 2)],
  ['Math.max', [range(-9, 9), range(1, 1)], range(1, 9)],
])('%s is tight', (operator, operands, expected) => {
  expect(calculate(operator, operands)).toEqual(expected);
});

test('half of a positive number can be zero', () => {
  const positive = range(0, 1, { hasFraction: true, hasZero: false });
  expect(calculate('/', [positive, exactly(2)]).hasZero).toBe(true);
  expect(calculate('/', [range(1, 9), exactly(2)]).hasZero).toBe(false);
});

test('a comparison that fails says nothing where the other side can be NaN', () => {
  expect(compared(range(0, 99), '<', range(5, 10), true)).toEqual(range(0, 9));
  expect(compared(range(0, 99), '<', range(5, 10), false)).toEqual(range(5, 99));
  expect(compared(range(0, 99), '<', range(5, 10, { hasNaN: true }), false)).toEqual(range(0, 99));
});

test('ranges that do not overlap meet in nothing', () => {
  expect(meet(range(0, 3), range(4, 9))).toBe(NONE);
});

test('widening moves only the bound that has moved', () => {
  expect(widen(range(5, 6), range(5, 7))).toEqual(range(5, 127));
  expect(widen(range(5, 6), range(4, 6))).toEqual(range(1, 6));
});

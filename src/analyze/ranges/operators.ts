// Every operation on numbers that has a range, by name: the operators, and the functions of `Math`.
// `calculate('Math.floor', [[0.5, 2.5]])` is the whole numbers from 0 to 2, and an unknown name gives any double.
import { absolute, add, divide, multiply, negate, power, remainder, subtract } from './arithmetic.ts';
import { and, not, or, shiftLeft, shiftRight, shiftRightUnsigned, xor } from './bits.ts';
import { ANY, NONE, between, changed, hasInfinity, isEmpty, isSigned, range, type Range } from './range.ts';

type Transfer = (...operands: Range[]) => Range;

/** `towardZero` is the least number that rounds up to -0. */
const rounding = (round: (value: number) => number, towardZero: number) => (a: Range) =>
  range(round(a.min), round(a.max), {
    ...a,
    hasFraction: false,
    hasZero: a.hasZero || a.hasFraction,
    hasNegativeZero: a.hasNegativeZero || (a.hasFraction && a.min < 0 && a.max >= towardZero && towardZero < 0),
  });

function extreme(pick: (...values: number[]) => number): Transfer {
  return (...operands) => {
    const some = (flag: keyof Range) => operands.some((operand) => operand[flag]);
    if (operands.some(isEmpty)) return changed(NONE, { hasNaN: some('hasNaN') });
    return range(pick(...operands.map(({ min }) => min)), pick(...operands.map(({ max }) => max)), {
      hasFraction: some('hasFraction'),
      hasZero: some('hasZero'),
      hasNegativeZero: some('hasNegativeZero'),
      hasNaN: some('hasNaN'),
      isLarge: some('isLarge'),
    });
  };
}

function squareRoot(a: Range): Range {
  const { min, max } = between(a, 0, Infinity);
  return range(Math.sqrt(min), Math.sqrt(max), { ...a, hasFraction: true, hasNaN: a.hasNaN || a.min < 0 });
}

/** The exponents of doubles run from -1074 to 1023. */
const logarithm = (a: Range) =>
  range(a.hasZero ? -Infinity : -1075 * Number(a.min < 1), a.max === Infinity ? Infinity : 1025, {
    hasFraction: true,
    hasNaN: a.hasNaN || a.min < 0,
  });

const wave = (a: Range) =>
  range(-1, 1, { hasFraction: true, hasNegativeZero: isSigned(a), hasNaN: a.hasNaN || hasInfinity(a) });

const UNARY: Record<string, Transfer> = {
  Number: (a) => a,
  negate,
  '~': not,
  'Math.abs': absolute,
  'Math.floor': rounding(Math.floor, 0),
  'Math.ceil': rounding(Math.ceil, -1),
  'Math.trunc': rounding(Math.trunc, -1),
  'Math.round': rounding(Math.round, -0.5),
  'Math.sign': (a) => range(Math.sign(a.min), Math.sign(a.max), { ...a, hasFraction: false }),
  'Math.sqrt': squareRoot,
  'Math.log': logarithm,
  'Math.log2': logarithm,
  'Math.log10': logarithm,
  'Math.sin': wave,
  'Math.cos': wave,
  'Math.exp': ({ hasNaN }) => range(0, Infinity, { hasFraction: true, hasNaN }),
};

const BINARY: Record<string, Transfer> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '**': power,
  '&': and,
  '|': or,
  '^': xor,
  '<<': shiftLeft,
  '>>': shiftRight,
  '>>>': shiftRightUnsigned,
};

const ANY_COUNT: Record<string, Transfer> = {
  'Math.min': extreme(Math.min),
  'Math.max': extreme(Math.max),
  'Math.hypot': () => range(0, Infinity, { hasFraction: true, hasNaN: true }),
  'Math.random': () => range(0, 1 - 2 ** -53, { hasFraction: true }),
};

export function calculate(operator: string, operands: Range[]): Range {
  const transfer = ANY_COUNT[operator] ?? [undefined, UNARY, BINARY][operands.length]?.[operator];
  return transfer ? transfer(...operands) : ANY;
}

/** These give one of their operands, with another sign or rounded at most. A cycle of them alone cannot grow. */
export const isSelection = (operator: string): boolean =>
  /^(Number|negate|Math\.(abs|min|max|floor|ceil|trunc|round))$/.test(operator);

export const isBitwise = (operator: string): boolean => /^([&|^~]|<<|>>>?)$/.test(operator);

// What `+`, `-`, `*`, `/`, `%` and `**` give for ranges. Rounding to a double keeps order, so the bounds of a result are
// among the results at the corners: [1, 2] * [-3, 4] is [-6, 8].
import {
  LARGE,
  NONE,
  SAFE,
  between,
  changed,
  hasInfinity,
  isEmpty,
  isSigned,
  join,
  leastSizeOf,
  range,
  sizeOf,
  type Range,
} from './range.ts';

type Calculate = (x: number, y: number) => number;

/** A corner such as `0 * Infinity` gives NaN, and `nearby` is what the numbers next to it give. */
function corners(a: Range, b: Range, calculate: Calculate, nearby?: number): [number, number] {
  if (isEmpty(a) || isEmpty(b)) return [Infinity, -Infinity];
  const results = [calculate(a.min, b.min), calculate(a.min, b.max), calculate(a.max, b.min), calculate(a.max, b.max)]
    .map((result) => (Number.isNaN(result) ? nearby : result))
    .filter((result) => result !== undefined);
  return [Math.min(...results), Math.max(...results)];
}

/** What a number adds to `isLarge`: nothing, if its size is only the lack of a bound. */
const evidentSize = (numbers: Range) => (numbers.isLarge || sizeOf(numbers) < LARGE ? sizeOf(numbers) : 1);

function inherited(a: Range, b: Range, calculate: Calculate) {
  return {
    hasFraction: a.hasFraction || b.hasFraction,
    hasNaN: a.hasNaN || b.hasNaN,
    isLarge: a.isLarge || b.isLarge || calculate(evidentSize(a), evidentSize(b)) >= LARGE,
  };
}

const differInSign = (a: Range, b: Range) => (a.min < 0 && b.max > 0) || (a.max > 0 && b.min < 0);

/** Whether a zero of `a`, times or divided by `b`, can be -0. */
const signsZero = (a: Range, b: Range) => (a.hasZero && isSigned(b)) || (a.hasNegativeZero && b.max >= 0);

export const negate = (a: Range): Range => range(-a.max, -a.min, { ...a, hasNegativeZero: a.hasZero });

export const absolute = (a: Range): Range =>
  isEmpty(a) ? a : range(leastSizeOf(a), sizeOf(a), { ...a, hasNegativeZero: false });

const plus: Calculate = (x, y) => x + y;
const times: Calculate = (x, y) => x * y;

export function add(a: Range, b: Range): Range {
  const flags = inherited(a, b, plus);
  const cancels = (a.max === Infinity && b.min === -Infinity) || (a.min === -Infinity && b.max === Infinity);
  return range(...corners(a, b, plus), {
    ...flags,
    hasNegativeZero: a.hasNegativeZero && b.hasNegativeZero,
    hasNaN: flags.hasNaN || cancels,
  });
}

export const subtract = (a: Range, b: Range): Range => add(a, negate(b));

export function multiply(a: Range, b: Range): Range {
  const flags = inherited(a, b, times);
  return range(...corners(a, b, times, 0), {
    ...flags,
    hasZero: !(leastSizeOf(a) * leastSizeOf(b) > 0),
    hasNegativeZero: signsZero(a, b) || signsZero(b, a) || (a.hasFraction && b.hasFraction && differInSign(a, b)),
    hasNaN: flags.hasNaN || (a.hasZero && hasInfinity(b)) || (b.hasZero && hasInfinity(a)),
  });
}

/** `a * a`, which is never negative. */
export const square = (a: Range): Range => multiply(absolute(a), absolute(a));

export function divide(a: Range, b: Range): Range {
  const flags = inherited(a, b, () => 0);
  const by = (divisor: Range) =>
    range(...corners(a, divisor, (x, y) => x / y, 0), {
      ...flags,
      hasFraction: true,
      hasZero: !(leastSizeOf(a) / sizeOf(divisor) > 0),
      hasNegativeZero: signsZero(a, divisor) || ((a.hasFraction || hasInfinity(divisor)) && differInSign(a, divisor)),
      hasNaN: flags.hasNaN || (hasInfinity(a) && hasInfinity(divisor)),
    });
  const [below, above] = [between(b, -Infinity, -Number.MIN_VALUE), between(b, Number.MIN_VALUE, Infinity)];
  return join(join(by(below), by(above)), b.hasZero ? divideByZero(a, b.hasNegativeZero) : NONE);
}

function divideByZero(a: Range, hasEitherSign: boolean): Range {
  const reaches = (isOnThatSide: boolean) => isOnThatSide || (hasEitherSign && sizeOf(a) > 0);
  return range(reaches(a.min < 0) ? -Infinity : Infinity, reaches(a.max > 0) ? Infinity : -Infinity, {
    hasZero: false,
    hasNaN: a.hasZero,
  });
}

/** It has the sign of `a`, and is nearer to zero than `b`. */
export function remainder(a: Range, b: Range): Range {
  const hasFraction = a.hasFraction || b.hasFraction;
  const hasNaN = a.hasNaN || b.hasNaN || b.hasZero || hasInfinity(a);
  if (isEmpty(a) || isEmpty(b)) return changed(NONE, { hasNaN });
  const most = Math.max(sizeOf(b) - (hasFraction ? 0 : 1), 0);
  return range(Math.max(Math.min(a.min, 0), -most), Math.min(Math.max(a.max, 0), most), {
    hasFraction,
    hasNegativeZero: isSigned(a),
    hasNaN,
    isLarge: a.isLarge || b.isLarge,
  });
}

export function power(a: Range, b: Range): Range {
  const sizes = powerOfSizes(absolute(a), b);
  const isEven = b.min === b.max && b.min % 2 === 0;
  const signed = isSigned(a) && !isEven ? join(sizes, negate(sizes)) : sizes;
  const hasNaN = a.hasNaN || b.hasNaN || (a.min < 0 && b.hasFraction) || (hasInfinity(b) && leastSizeOf(a) <= 1);
  // Even NaN to the power of zero is one.
  return join(changed(signed, { hasNaN }), a.hasNaN && b.hasZero ? range(1, 1) : NONE);
}

function powerOfSizes(a: Range, b: Range): Range {
  const raise: Calculate = (x, y) => x ** y;
  const [min, max] = corners(a, b, raise, 1);
  const flags = inherited(a, b, raise);
  const hasFraction = flags.hasFraction || b.min < 0;
  // The last digit of an inexact power depends on the library that works it out.
  const margin = hasFraction || max > SAFE ? 2 ** -48 : 0;
  const least = margin && min < 2 ** -1000 ? 0 : min * (1 - margin);
  return range(least, max * (1 + margin), { ...flags, hasFraction });
}

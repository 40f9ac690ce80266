// What the bit operators give for ranges. Each first cuts its operands to 32 bits, so `x & 255` is [0, 255] and
// `x >>> 28` is [0, 15], whatever `x` is.
import { INT32, NONE, UINT32, isEmpty, join, range, type Range } from './range.ts';

/** The whole numbers within `bounds` that the numbers wrap around to. NaN gives zero. */
function wrapped(numbers: Range, bounds: Range): Range {
  const cut = join(range(Math.trunc(numbers.min), Math.trunc(numbers.max)), numbers.hasNaN ? range(0, 0) : NONE);
  return cut.min >= bounds.min && cut.max <= bounds.max ? cut : bounds;
}

export const toInt32 = (numbers: Range): Range => wrapped(numbers, INT32);

const SHIFT_COUNT = range(0, 31);

function countOf(numbers: Range): Range {
  const { min, max } = toInt32(numbers);
  return min === max ? range(min & 31, min & 31) : wrapped(numbers, SHIFT_COUNT);
}

/** All the numbers that need no more bits than these do. */
function sameWidth(a: Range, b: Range): Range {
  const limit = 2 ** (32 - Math.clz32(Math.max(a.max, b.max, ~a.min, ~b.min)));
  return range(Math.min(a.min, b.min) < 0 ? -limit : 0, limit - 1);
}

type Operator = (a: Range, b: Range) => Range;

const onIntegers =
  (operator: Operator, left = toInt32, right = toInt32): Operator =>
  (a, b) => {
    const [x, y] = [left(a), right(b)];
    return isEmpty(x) || isEmpty(y) ? NONE : operator(x, y);
  };

export const and = onIntegers((a, b) => {
  const masks = [a, b].filter(({ min }) => min >= 0);
  return masks.length > 0 ? range(0, Math.min(...masks.map(({ max }) => max))) : sameWidth(a, b);
});

export const or = onIntegers((a, b) => {
  if (b.min === 0 && b.max === 0) return a;
  const { min, max } = sameWidth(a, b);
  return range(min < 0 ? min : Math.max(a.min, b.min), max);
});

export const xor = onIntegers(sameWidth);

export function not(numbers: Range): Range {
  const { min, max } = toInt32(numbers);
  return range(-max - 1, -min - 1);
}

function scaled({ min, max }: Range, least: number, most: number): Range {
  return range(Math.floor(Math.min(min * least, min * most)), Math.max(max * least, max * most));
}

/** Before it is cut to 32 bits. */
export const shiftLeftUncut = onIntegers((a, count) => scaled(a, 2 ** count.min, 2 ** count.max), toInt32, countOf);
export const shiftLeft: Operator = (a, b) => toInt32(shiftLeftUncut(a, b));

const shiftDown: Operator = (a, count) => scaled(a, 2 ** -count.max, 2 ** -count.min);
export const shiftRight = onIntegers(shiftDown, toInt32, countOf);
export const shiftRightUnsigned = onIntegers(shiftDown, (numbers) => wrapped(numbers, UINT32), countOf);

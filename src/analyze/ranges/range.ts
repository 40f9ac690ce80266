// The doubles that a number can be: an interval, and what an interval cannot say. `i % 3` for a whole `i` of either
// sign is { min: -2, max: 2, hasZero, hasNegativeZero }, and `x || 1` is every double but zero and NaN.

export interface Range {
  /** The bounds are included, and may be infinite. Where `min > max` there is at most NaN. */
  readonly min: number;
  readonly max: number;
  readonly hasFraction: boolean;
  /** A zero of either sign. Without it, an interval around zero has a gap there. */
  readonly hasZero: boolean;
  /** Implies `hasZero`, so a range also covers a run in which a zero has lost its sign. */
  readonly hasNegativeZero: boolean;
  readonly hasNaN: boolean;
  /**
   * The program's own literals, products or feedback can take it near 2⁵³. That proves nothing: it only withdraws the
   * assumption about sums. A number from outside and a counter are unbounded, but not large in this sense.
   */
  readonly isLarge: boolean;
}

export const SAFE = Number.MAX_SAFE_INTEGER;
/** From here on, a few dozen additions pass 2⁵³. */
export const LARGE = 2 ** 48;

export const NONE: Range = {
  min: Infinity,
  max: -Infinity,
  hasFraction: false,
  hasZero: false,
  hasNegativeZero: false,
  hasNaN: false,
  isLarge: false,
};
export const NAN: Range = { ...NONE, hasNaN: true };
export const ANY: Range = {
  min: -Infinity,
  max: Infinity,
  hasFraction: true,
  hasZero: true,
  hasNegativeZero: true,
  hasNaN: true,
  isLarge: false,
};

/** Tightens the bounds and the flags by each other. A flag that is left out is off, except for `hasZero`. */
export function range(min: number, max: number, flags: Partial<Range> = {}): Range {
  const { hasFraction = false, hasZero = true, hasNegativeZero = false, hasNaN = false, isLarge = false } = flags;
  const [low, high] = tightened(min, max, hasFraction, hasZero);
  if (!(low <= high)) return hasNaN ? NAN : NONE;
  const spansZero = hasZero && low <= 0 && high >= 0;
  return {
    min: low,
    max: high,
    hasFraction: hasFraction && !(low === high && Math.floor(low) === low),
    hasZero: spansZero,
    hasNegativeZero: spansZero && hasNegativeZero,
    hasNaN,
    isLarge: isLarge && Math.max(-low, high) >= LARGE,
  };
}

function tightened(min: number, max: number, hasFraction: boolean, hasZero: boolean): [number, number] {
  const [low, high] = hasFraction ? [min, max] : [Math.ceil(min), Math.floor(max)];
  const least = hasFraction ? Number.MIN_VALUE : 1;
  const zeroAs = (bound: number, instead: number) => (bound === 0 ? instead : bound);
  return [zeroAs(low, hasZero ? 0 : least), zeroAs(high, hasZero ? 0 : -least)];
}

export function exactly(value: number): Range {
  return range(value, value, {
    hasFraction: true,
    hasNegativeZero: Object.is(value, -0),
    hasNaN: Number.isNaN(value),
    isLarge: Number.isFinite(value),
  });
}

export const changed = (old: Range, changes: Partial<Range>): Range =>
  range(changes.min ?? old.min, changes.max ?? old.max, { ...old, ...changes });

/** The part between two bounds, which NaN is not. */
export const between = (old: Range, min: number, max: number): Range =>
  range(Math.max(old.min, min), Math.min(old.max, max), { ...old, hasNaN: false });

export function join(a: Range, b: Range): Range {
  if (includes(a, b)) return a;
  if (a === NONE) return b;
  return {
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    hasFraction: a.hasFraction || b.hasFraction,
    hasZero: a.hasZero || b.hasZero,
    hasNegativeZero: a.hasNegativeZero || b.hasNegativeZero,
    hasNaN: a.hasNaN || b.hasNaN,
    isLarge: a.isLarge || b.isLarge,
  };
}

export function meet(a: Range, b: Range): Range {
  if (includes(b, a) && !b.isLarge) return a;
  return range(Math.max(a.min, b.min), Math.min(a.max, b.max), {
    hasFraction: a.hasFraction && b.hasFraction,
    hasZero: a.hasZero && b.hasZero,
    hasNegativeZero: a.hasNegativeZero && b.hasNegativeZero,
    hasNaN: a.hasNaN && b.hasNaN,
    isLarge: a.isLarge || b.isLarge,
  });
}

const flagsOf = ({ hasFraction, hasZero, hasNegativeZero, hasNaN, isLarge }: Range) =>
  +hasFraction | (+hasZero << 1) | (+hasNegativeZero << 2) | (+hasNaN << 3) | (+isLarge << 4);

export const includes = (outer: Range, inner: Range): boolean =>
  outer === inner || (outer.min <= inner.min && outer.max >= inner.max && (flagsOf(inner) & ~flagsOf(outer)) === 0);

/** It has no number but, perhaps, NaN. */
export const isEmpty = ({ min, max }: Range): boolean => min > max;

/** The greatest distance from zero. */
export const sizeOf = ({ min, max }: Range): number => Math.max(-min, max, 0);

/** The least distance from zero. */
export function leastSizeOf({ min, max, hasZero, hasFraction }: Range): number {
  return hasZero ? 0 : Math.max(min, -max, hasFraction ? Number.MIN_VALUE : 1);
}

export const hasInfinity = (numbers: Range): boolean => sizeOf(numbers) === Infinity;

/** It can have its sign bit set. */
export const isSigned = ({ min, hasNegativeZero }: Range): boolean => min < 0 || hasNegativeZero;

/** NaN aside, it has only whole numbers below 2⁵³. */
export const isSafe = (numbers: Range): boolean => !numbers.hasFraction && sizeOf(numbers) <= SAFE;

/** The length of a string or a collection: Node's strings end sooner, and no PHP array holds more. */
export const LENGTH = range(0, 2 ** 30);
export const INT32 = range(-(2 ** 31), 2 ** 31 - 1);
export const UINT32 = range(0, 2 ** 32 - 1);

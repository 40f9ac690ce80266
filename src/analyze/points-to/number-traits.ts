// Between ranges and traits. A cell's traits are a coarse bound on its numbers, which types and literals give: `INT`
// without `FLOAT` is a safe integer, and no `NEGATIVE` is at least zero. Its range is the fine one.
import { NAN, NONE, SAFE, between, changed, hasInfinity, isEmpty, isSafe, isSigned, range } from '../ranges/range.ts';
import type { Range } from '../ranges/range.ts';
import type { Cell } from './graph.ts';
import * as Trait from './traits.ts';

export const hasNumbers = ({ bits }: Cell): boolean => (bits & (Trait.NUMBER | Trait.INTEGER_NAN)) !== 0;
export const hasObjects = ({ bits, sites }: Cell): boolean =>
  sites.length > 0 || (bits & Trait.UNKNOWN_REFERENCE) !== 0;

const known = new Map<number, Range>();

/** All the numbers that have no other traits than these. */
export function rangeOfTraits(traits: number): Range {
  const bits = traits & Trait.NUMBER_BITS;
  if (!known.has(bits)) known.set(bits, widestOf(bits));
  return known.get(bits)!;
}

function widestOf(bits: number): Range {
  const has = (trait: number) => (bits & trait) !== 0;
  if (!has(Trait.NUMBER)) return has(Trait.INTEGER_NAN) ? NAN : NONE;
  const finite = has(Trait.FLOAT) ? Number.MAX_VALUE : SAFE;
  const max = has(Trait.NON_FINITE) ? Infinity : finite;
  return range(has(Trait.NEGATIVE) ? -max : 0, max, {
    hasFraction: has(Trait.FLOAT),
    hasZero: has(Trait.ZERO),
    hasNegativeZero: has(Trait.FLOAT),
    hasNaN: has(Trait.NON_FINITE | Trait.INTEGER_NAN),
  });
}

/** The safe integers in a range. */
export const integersIn = (numbers: Range): Range =>
  changed(between(numbers, -SAFE, SAFE), { hasFraction: false, hasNegativeZero: false, isLarge: false });

/** `INT`, `FLOAT` or both, for numbers that are integers wherever they can be. */
function kindsOfRange(numbers: Range): number {
  const isFloat = !isSafe(numbers) || numbers.hasNegativeZero;
  return (isEmpty(integersIn(numbers)) ? 0 : Trait.INT) | (isFloat ? Trait.FLOAT : 0);
}

/** `kinds` is `INT`, `FLOAT` or both. */
export function traitsOfRange(numbers: Range, kinds = kindsOfRange(numbers)): number {
  const isFloat = (kinds & Trait.FLOAT) !== 0;
  const isNegative = isFloat ? isSigned(numbers) : numbers.min < 0;
  return (
    kinds |
    (isNegative ? Trait.NEGATIVE : 0) |
    (numbers.hasZero ? Trait.ZERO : 0) |
    (isFloat && (numbers.hasNaN || hasInfinity(numbers)) ? Trait.NON_FINITE : 0) |
    (!isFloat && numbers.hasNaN ? Trait.INTEGER_NAN : 0)
  );
}

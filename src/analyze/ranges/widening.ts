// A bound that keeps moving jumps to the next of a few thresholds, so a loop is solved in a few steps: [0, 3] after
// [0, 2] becomes [0, 127]. The thresholds above 2⁵³ catch sums of fractions, which stall once a term no longer registers.
import { LENGTH, SAFE, changed, type Range } from './range.ts';

const UPPER = [0, 1, 127, 0xffff, LENGTH.max, 2 ** 31 - 1, 2 ** 32 - 1, SAFE, 2 ** 128, 2 ** 512, Infinity];
const LOWER = [1, 0, -1, -(2 ** 31), -SAFE, -(2 ** 128), -(2 ** 512), -Infinity];

export function widen(old: Range, next: Range): Range {
  return changed(next, {
    min: next.min < old.min ? LOWER.find((bound) => bound <= next.min) : next.min,
    max: next.max > old.max ? UPPER.find((bound) => bound >= next.max) : next.max,
  });
}

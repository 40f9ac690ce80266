// What is left of a range once a condition on it has come out true or false. Where `i < n` held and `n` is at most 10,
// a whole `i` is at most 9. Where it failed, `i` is at least the least `n`, unless one of them can be NaN.
import { NAN, NONE, SAFE, between, changed, isEmpty, join, range, sizeOf, type Range } from './range.ts';

export type Comparison = '<' | '<=' | '>' | '>=' | '==';
export type Predicate = 'truthy' | 'isNaN' | 'isFinite' | 'isInteger' | 'isSafeInteger';

const OPPOSITE = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

const onlyNaN = ({ hasNaN }: Range) => (hasNaN ? NAN : NONE);

/** The numbers of `subject` for which `subject comparison other` can give `outcome`. */
export function compared(subject: Range, comparison: Comparison, other: Range, outcome: boolean): Range {
  if (comparison === '==') return outcome ? equalTo(subject, other) : differentFrom(subject, other);
  if (outcome) return ordered(subject, comparison, other);
  return other.hasNaN ? subject : join(ordered(subject, OPPOSITE[comparison], other), onlyNaN(subject));
}

function ordered(subject: Range, comparison: keyof typeof OPPOSITE, other: Range): Range {
  if (isEmpty(other)) return NONE;
  const isBelow = comparison[0] === '<';
  const part = isBelow ? between(subject, -Infinity, other.max) : between(subject, other.min, Infinity);
  const kept = comparison.length === 1 ? without(part, isBelow ? other.max : other.min) : part;
  // A number from outside that only a large bound holds down can be as large as that bound.
  return other.isLarge && sizeOf(subject) > SAFE ? changed(kept, { isLarge: true }) : kept;
}

function equalTo(subject: Range, other: Range): Range {
  return changed(between(subject, other.min, other.max), {
    hasFraction: subject.hasFraction && other.hasFraction,
    hasZero: subject.hasZero && other.hasZero,
  });
}

function differentFrom(subject: Range, other: Range): Range {
  if (other.hasNaN || other.min < other.max) return subject;
  return isEmpty(other) ? NONE : without(subject, other.min);
}

/** Only zero and a bound can be taken out of an interval. */
function without(subject: Range, value: number): Range {
  if (value === 0) return changed(subject, { hasZero: false });
  if (subject.min === value && subject.max === value) return onlyNaN(subject);
  const step = subject.hasFraction ? 0 : 1;
  if (subject.min === value) return changed(subject, { min: Math.max(value + step, -Number.MAX_VALUE) });
  return subject.max === value ? changed(subject, { max: Math.min(value - step, Number.MAX_VALUE) }) : subject;
}

const finite = (subject: Range) => between(subject, -Number.MAX_VALUE, Number.MAX_VALUE);

const PREDICATES: Record<Predicate, [ifTrue: (subject: Range) => Range, ifFalse?: (subject: Range) => Range]> = {
  truthy: [
    (subject) => changed(subject, { hasZero: false, hasNaN: false }),
    (subject) => join(between(subject, 0, 0), onlyNaN(subject)),
  ],
  isNaN: [onlyNaN, (subject) => changed(subject, { hasNaN: false })],
  isFinite: [finite],
  isInteger: [(subject) => changed(finite(subject), { hasFraction: false })],
  isSafeInteger: [
    (subject) => changed(equalTo(subject, range(-SAFE, SAFE)), { isLarge: subject.isLarge || sizeOf(subject) > SAFE }),
  ],
};

/** The numbers of `subject` for which the predicate can give `outcome`. */
export function tested(subject: Range, predicate: Predicate, outcome: boolean): Range {
  return PREDICATES[predicate][outcome ? 0 : 1]?.(subject) ?? subject;
}

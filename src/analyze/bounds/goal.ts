// A goal is a linear inequality that is still to be proven, always of the form "sum ≥ 0":
//   i < list.length    is    1·length(list) − 1·i − 1 ≥ 0
import type { Term } from './terms.ts';

export interface Part {
  term: Term;
  factor: number;
}

/** What a goal lacks of being strict. See `relaxed`. */
export const MARGIN = 2 ** -10;

/** Goes on with a goal that implies the one before. Two such calls can be joined by `&&` and `||`. */
export type Then = (goal: Goal) => boolean;

export class Goal {
  static readonly EMPTY = new Goal([], 0);

  private constructor(
    readonly parts: readonly Part[],
    readonly constant: number,
  ) {}

  factorOf({ id }: Term): number {
    return this.parts.find(({ term }) => term.id === id)?.factor ?? 0;
  }

  plus(amount: number): Goal {
    return new Goal(this.parts, this.constant + amount);
  }

  with(added: Term, amount: number): Goal {
    const old = this.parts.find(({ term }) => term.id === added.id);
    const others = this.parts.filter((part) => part !== old);
    const factor = (old?.factor ?? 0) + amount;
    return new Goal(factor === 0 ? others : [...others, { term: old?.term ?? added, factor }], this.constant);
  }

  without(parts: readonly Part[]): Goal {
    return new Goal(
      this.parts.filter((part) => !parts.includes(part)),
      this.constant,
    );
  }

  add(other: Goal, times: number): Goal {
    const start = this.plus(other.constant * times);
    return other.parts.reduce((sum, { term, factor }) => sum.with(term, factor * times), start);
  }

  /** Its terms add up to a whole number. */
  get isWhole(): boolean {
    return this.parts.every(({ term, factor }) => term.isWhole && Number.isInteger(factor));
  }

  /**
   * The same goal with 1 as its least factor, and its constant as large as can be: a whole sum that is above −1 is not
   * negative. That leaves room for a fraction, as when `(low + high) / 2` takes the place of a whole `middle`.
   */
  get relaxed(): Goal {
    const least = Math.min(...this.parts.map(({ factor }) => Math.abs(factor)));
    const scaled = Number.isInteger(Math.log2(least)) && least !== 1 ? Goal.EMPTY.add(this, 1 / least) : this;
    return scaled.isWhole ? new Goal(scaled.parts, Math.floor(scaled.constant) + 1 - MARGIN) : scaled;
  }

  /** It holds whatever its terms are, within their ranges. */
  get isEvident(): boolean {
    return this.parts.reduce((sum, part) => sum + worstOf(part), this.constant) >= 0;
  }

  /** The same for goals that differ only in their constant. */
  get shape(): string {
    return this.parts
      .map(({ term, factor }) => `${factor}*${term.version}`)
      .toSorted()
      .join();
  }
}

/** The least that a part can add to its sum. */
export const worstOf = ({ term, factor }: Part): number => factor * (factor > 0 ? term.min : term.max);

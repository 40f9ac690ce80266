// Sorts the copies of arrays by what happens to the copy:
//   - a borrow goes to variables that only read it, and hand it to nothing that keeps it;
//   - a reference goes to a parameter that changes it, and stands for the caller's place while the call lasts;
//   - any other copy is kept, and is a second owner unless its source is dead.
import type { Variable } from '../scopes/model.ts';
import { isSuspendable } from './closures.ts';
import { isPlaceArgument, type Copy } from './copies.ts';
import { changeTo, type Change } from './places.ts';
import type { ArrayUses } from './array-uses.ts';
import type { Choices } from './choices.ts';

export class Passing {
  /** The parameters that stand for their caller's place. */
  readonly references = new Set<Variable>();
  /** The changes to arrays that are held as values, with the calls that pass one by reference. */
  readonly changes: Change[];
  private readonly changed = new Set<Variable>();
  /** The variables from which a copy is kept. */
  private readonly escaping = new Set<Variable>();

  constructor(
    private readonly uses: ArrayUses,
    private readonly choices: Choices,
  ) {
    this.changes = uses.changes.flatMap((change) => choices.inValues(change) ?? []);
    this.findReferences();
    this.findEscaping();
    for (const parameter of this.references)
      for (const copy of this.placesPassedTo(parameter)) this.changes.push(...this.changeBy(copy));
  }

  isBorrow({ receivers }: Copy): boolean {
    const onlyReads = (variable: Variable) =>
      !this.changed.has(variable) && !this.escaping.has(variable) && this.endsWithItsCall(variable);
    return receivers?.every(onlyReads) ?? false;
  }

  isReference(copy: Copy): boolean {
    return isPlaceArgument(copy) && this.references.has(copy.receivers![0]);
  }

  isKept(copy: Copy): boolean {
    return !this.isBorrow(copy) && !this.isReference(copy);
  }

  /** Passing an array to a function that changes it is changing it, so this goes up the call graph. */
  private findReferences(): void {
    const note = (changes: Change[]) => {
      for (const { name } of changes.map(({ places }) => places.at(-1)!))
        if (typeof name === 'object') this.changed.add(name);
    };
    note(this.changes);
    for (const variable of this.changed) {
      if (!this.canBeReference(variable)) continue;
      this.references.add(variable);
      note(this.placesPassedTo(variable).flatMap((copy) => this.changeBy(copy)));
    }
  }

  private findEscaping(): void {
    const note = (copy: Copy) => typeof copy.from === 'object' && this.escaping.add(copy.from);
    const copies = this.uses.copies.filter(({ cell }) => this.choices.mayHoldValues(cell));
    for (const copy of copies.filter((each) => this.isKept(each))) note(copy);
    for (const variable of this.escaping) {
      this.references.delete(variable);
      for (const copy of this.uses.copiesTo(variable)) if (this.choices.mayHoldValues(copy.cell)) note(copy);
    }
  }

  private canBeReference(variable: Variable): boolean {
    if (variable.kind !== 'parameter' || variable.writes.length > 0 || !this.endsWithItsCall(variable)) return false;
    if (!this.uses.closures.isBrieflyCaptured(variable)) return false;
    const passed = this.placesPassedTo(variable);
    return (
      this.choices.policy.mayBeReference(variable, passed) && !passed.some((copy) => this.uses.mayLoseItsPlace(copy))
    );
  }

  /** The parameter of an async function or a generator lives on after the call has returned. */
  private endsWithItsCall(variable: Variable): boolean {
    const outlives = variable.kind === 'parameter' && isSuspendable(variable.routine.node);
    return !outlives && this.uses.closures.isConfined(variable);
  }

  private placesPassedTo(parameter: Variable): Copy[] {
    return this.uses.copiesTo(parameter).filter(isPlaceArgument);
  }

  private changeBy({ source, argument }: Copy): Change[] {
    const change = this.choices.inValues(changeTo(this.uses.flow, source, argument!.call.node));
    return change ? [change] : [];
  }
}

// Turns the cells of the analysis into values, which also say how the PHP holds them.
import type { Node } from '@babel/types';
import type { Analysis } from '../analyze/analysis.ts';
import type { Cell } from '../analyze/points-to/graph.ts';
import type { Site } from '../analyze/points-to/site.ts';
import { rangeOfTraits } from '../analyze/points-to/number-traits.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import { NONE, join } from '../analyze/ranges/range.ts';
import type { ArrayForms } from './arrays/forms.ts';
import type { NumberPlan } from './numbers/number-plan.ts';
import { Value } from './value.ts';
import type { NothingPlan } from './nothing/nothing-plan.ts';

export class Values {
  private readonly known = new Map<Cell, Value>();

  constructor(
    private readonly analysis: Analysis,
    private readonly arrays: ArrayForms,
    private readonly numbers: NumberPlan,
    private readonly nothing: () => NothingPlan,
  ) {}

  of(node: Node): Value {
    const cell = this.analysis.flow.cells.get(node);
    if (cell && !cell.isEmpty) return this.in(cell);
    // Nothing reaches it, or a plugin made it.
    const type = this.analysis.typeOf(node);
    return this.with(type.parts.length > 0 ? Trait.bitsOfType(type).typical : Trait.ANYTHING);
  }

  in(cell: Cell): Value {
    let value = this.known.get(cell);
    if (!value) {
      const traits = (this.numbers.traitsOf(cell) & ~Trait.NULLISH) | this.nothing().traitsOf(cell);
      value = this.with(traits, cell.sites, this.analysis.flow.numbers.of(cell));
      this.known.set(cell, value);
    }
    return value;
  }

  /** All that some cells hold. */
  inAll(cells: readonly (Cell | undefined)[]): Value {
    const given = cells.filter((cell) => cell !== undefined);
    if (given.length === 1) return this.in(given[0]);
    const values = given.map((cell) => this.in(cell));
    return this.with(
      values.reduce((all, { bits }) => all | bits, 0),
      [...new Set(given.flatMap(({ sites }) => sites))],
      values.reduce((all, { range }) => join(all, range), NONE),
    );
  }

  /** What the arrays among a value hold. */
  itemsOf(value: Value): Value {
    const cells = value.sites.filter(({ kind }) => kind === 'array').map(({ every }) => every);
    return this.inAll(value.has(Trait.UNKNOWN_ARRAY) ? [...cells, this.analysis.flow.boundary.unknown] : cells);
  }

  with(traits: number, sites: readonly Site[] = [], range = rangeOfTraits(traits)): Value {
    return new Value(traits & ~this.ruledOut, sites, range, this.arrays);
  }

  /** The traits that the user's assumptions rule out. */
  private get ruledOut(): number {
    const { asciiStrings, indexesInBounds } = this.analysis.assumptions;
    return (asciiStrings ? Trait.STRING & ~Trait.ASCII : 0) | (indexesInBounds ? Trait.MISSING : 0);
  }
}

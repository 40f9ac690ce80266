// Most cells only pass numbers on, so many hold the same ones: all those in a cycle of copies, and all that copy just one
// other. One of them, their origin, answers for all. In `const a = 1 + n; const b = a; f(b)`, that is the cell of `1 + n`.
import { Components } from '../ranges/components.ts';
import type { Cell } from './graph.ts';
import { hasNumbers } from './number-traits.ts';
import { NUMBER_BITS } from './traits.ts';

const NO_CELLS: Cell[] = [];

const haveSameTraits = (a: Cell, b: Cell) => ((a.bits ^ b.bits) & NUMBER_BITS) === 0;

export class Copies {
  private readonly origins = new Map<Cell, Cell>();
  private readonly cycles = new Components<Cell>(
    (cell) => (this.passesOn(cell) ? this.copiedBy(cell) : NO_CELLS),
    (cycle) => this.settle(cycle),
  );

  /** `passesOn` tells the cells that neither calculate nor restrict. */
  constructor(private readonly passesOn: (cell: Cell) => boolean) {}

  readonly originOf = (cell: Cell): Cell => {
    if (!this.origins.has(cell)) this.cycles.of(cell);
    return this.origins.get(cell)!;
  };

  /** The cells whose own numbers and inputs make up those of an origin. */
  partsOf(origin: Cell): readonly Cell[] {
    return this.cycles.of(origin);
  }

  private copiedBy(cell: Cell): Cell[] {
    return cell.inputs?.filter((input) => haveSameTraits(input, cell)) ?? NO_CELLS;
  }

  private settle(cycle: readonly Cell[]): void {
    const origin = this.onlySourceOf(cycle) ?? cycle[0];
    for (const cell of cycle) this.origins.set(cell, origin);
  }

  private onlySourceOf(cycle: readonly Cell[]): Cell | undefined {
    let only: Cell | undefined;
    for (const cell of cycle) {
      if (cell.introduced & NUMBER_BITS || !this.passesOn(cell)) return undefined;
      for (const input of cell.inputs ?? NO_CELLS) {
        if (!hasNumbers(input)) continue;
        if (!haveSameTraits(input, cell)) return undefined;
        // An input that has no origin yet is in the cycle.
        const origin = this.origins.get(input) ?? only;
        if (only && origin !== only) return undefined;
        only = origin;
      }
    }
    return only;
  }
}

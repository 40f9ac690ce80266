// What the points-to analysis notes about numbers, and the ranges that follow from it. `n / 2` is noted as a calculation
// on two cells; `numbers.of(cell)` then gives the doubles that it can be.
import type { Node } from '@babel/types';
import { LENGTH, exactly, isSafe, type Range } from '../ranges/range.ts';
import { Ranges } from '../ranges/ranges.ts';
import { Assumptions } from './assumptions.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import type { Restriction } from './number-conditions.ts';
import { NumberEquations } from './number-equations.ts';
import { traitsOfRange } from './number-traits.ts';
import * as Trait from './traits.ts';

export interface Calculation {
  /** An operator, `negate`, `Number` or a function of `Math`. */
  operator: string;
  operands: Cell[];
  /** Where it is written. A function that is called through a value has no such place. */
  node?: Node;
  isUpdate?: boolean;
  isSquare?: boolean;
}

/** A use of a value, at the node that makes it. */
export interface Use {
  cell: Cell;
  at: Node;
}

interface Solution {
  version: number;
  equations: NumberEquations;
  ranges: Ranges<Cell>;
}

export class Numbers {
  readonly calculations = new Map<Cell, Calculation>();
  /** Values whose sign shows even when they are zero. */
  readonly signUses: Use[] = [];
  /** What the console is given. */
  readonly logged: Use[] = [];
  /** Numbers that go into a calculation that has no formula. */
  readonly lost: Use[] = [];
  /** The claim that a cell holds only whole numbers from 0 up to a limit. */
  readonly claims = new Assumptions<{ cell: Cell; below: number }>();
  readonly restrictions = new Map<Cell, Restriction>();
  /** The ranges of literals and of what built-ins give. */
  readonly given = new Map<Cell, Range>();
  private readonly literals = new Map<number | '-0', Cell>();
  private readonly constants = new Map<string, Cell>();
  private solved?: Solution;

  constructor(private readonly flow: Flow) {}

  /** A cell of these numbers, which nothing flows into. */
  within(numbers: Range): Cell {
    const key = Object.values(numbers).join();
    if (!this.constants.has(key)) this.constants.set(key, this.holding(numbers, traitsOfRange(numbers)));
    return this.constants.get(key)!;
  }

  literal(value: number): Cell {
    const key = Object.is(value, -0) ? '-0' : value;
    if (!this.literals.has(key)) this.literals.set(key, this.holding(exactly(value), Trait.bitsOfNumber(value)));
    return this.literals.get(key)!;
  }

  /** A length, a size or an index. */
  get length(): Cell {
    return this.within(LENGTH);
  }

  /** Says that only the numbers that meet a condition get into a cell. */
  restrict(cell: Cell, restriction: Restriction): Cell {
    this.restrictions.set(cell, restriction);
    return cell;
  }

  get ranges(): Ranges<Cell> {
    return this.solution.ranges;
  }

  /** The cell that has just the numbers of this one, and answers for it. */
  originOf(cell: Cell): Cell {
    return this.solution.equations.copies.originOf(cell);
  }

  /** The numbers among a cell's values. */
  of(cell: Cell): Range {
    return this.ranges.of(this.originOf(cell));
  }

  /** What a cell's values are, once each is converted to a number. */
  asNumber(cell: Cell): Range {
    return this.ranges.ofOperand(this.solution.equations.operandOf(cell));
  }

  /** It holds nothing but safe integers that are not negative. */
  isIndex(cell: Cell): boolean {
    const numbers = this.asNumber(cell);
    return isSafe(numbers) && numbers.min >= 0 && !numbers.hasNaN && !(cell.bits & (Trait.BOOLEAN | Trait.NULL));
  }

  /** Withdraws the claims that the ranges do not bear out, and says whether there were any. */
  checkClaims(): boolean {
    return this.claims.check(({ cell, below }) => this.isIndex(cell) && this.of(cell).max < below);
  }

  /** As of the last time that the graph was solved. */
  private get solution(): Solution {
    const { graph, promises } = this.flow;
    if (this.solved?.version !== graph.version) {
      const equations = new NumberEquations(this.flow);
      this.solved = { version: graph.version, equations, ranges: new Ranges(equations.of, promises.safeSums) };
    }
    return this.solved;
  }

  private holding(numbers: Range, traits: number): Cell {
    const cell = this.flow.graph.cell(traits);
    this.given.set(cell, numbers);
    return cell;
  }
}

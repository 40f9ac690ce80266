// Gives the ranges domain an equation for each cell. In `const half = n / 2`, the cell of `n / 2` has a formula, that of
// `2` has a range of its own, and that of `half` has an input. A number that nothing explains is any double.
import type { Node } from '@babel/types';
import { ANY, LENGTH, NAN, NONE, exactly, isSafe, join, meet, range, type Range } from '../ranges/range.ts';
import { Ranges, type Equation, type Operand } from '../ranges/ranges.ts';
import { Assumptions } from './assumptions.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { byMask, byRefinement, type Restriction } from './number-conditions.ts';
import { rangeOfTraits, traitsOfRange } from './number-traits.ts';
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

export const hasNumbers = ({ bits }: Cell): boolean => (bits & (Trait.NUMBER | Trait.INTEGER_NAN)) !== 0;
export const hasObjects = (cell: Cell): boolean => cell.sites.length > 0 || (cell.bits & Trait.UNKNOWN_REFERENCE) !== 0;

export class Numbers {
  readonly calculations = new Map<Cell, Calculation>();
  /** Values whose sign shows even when they are zero. */
  readonly signUses: Use[] = [];
  /** What the console is given. */
  readonly logged: Use[] = [];
  /** Numbers that go into a calculation that has no formula. */
  readonly lost: Use[] = [];
  /** The strings that are made from character codes. */
  readonly characters: Cell[] = [];
  /** The claim that a cell holds only whole numbers from 0 up to a limit. */
  readonly claims = new Assumptions<{ cell: Cell; below: number }>();
  private readonly restrictions = new Map<Cell, () => Restriction | undefined>();
  private readonly given = new Map<Cell, Range>();
  private readonly literals = new Map<number | '-0', Cell>();
  private readonly constants = new Map<string, Cell>();
  private solved?: { version: number; ranges: Ranges<Cell> };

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
    this.restrictions.set(cell, () => restriction);
    return cell;
  }

  /** The ranges as of the last time that the graph was solved. */
  get ranges(): Ranges<Cell> {
    const { version } = this.flow.graph;
    if (this.solved?.version !== version) {
      const { flow } = this;
      for (const each of flow.refinements) this.restrictions.set(each.to, () => byRefinement(flow, each));
      for (const { mask, to } of flow.intersections) this.restrict(to, byMask(mask));
      const equations = new Map<Cell, Equation<Cell>>();
      const equationOf = (cell: Cell) => equations.get(cell) ?? equations.set(cell, this.equationOf(cell)).get(cell)!;
      this.solved = { version, ranges: new Ranges(equationOf, this.flow.promises.safeSums) };
    }
    return this.solved.ranges;
  }

  /** The numbers among a cell's values. */
  of(cell: Cell): Range {
    return this.ranges.of(cell);
  }

  /** What a cell's values are, once each is converted to a number. */
  asNumber(cell: Cell): Range {
    return this.ranges.ofOperand(this.operandOf(cell));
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

  private holding(numbers: Range, traits: number): Cell {
    const cell = this.flow.graph.cell(traits);
    this.given.set(cell, numbers);
    return cell;
  }

  private equationOf(cell: Cell): Equation<Cell> {
    const calculation = this.calculations.get(cell);
    const condition = this.restrictions.get(cell)?.();
    const bound = rangeOfTraits(cell.bits);
    const other = condition?.other && this.operandOf(condition.other);
    return {
      own: calculation ? NONE : (this.given.get(cell) ?? this.introducedIn(cell)),
      inputs: cell.inputs?.filter(hasNumbers) ?? [],
      formula: calculation && {
        ...calculation,
        operands: calculation.operands.map((operand) => this.operandOf(operand, calculation.operator !== '+')),
      },
      filter: {
        other: other && (condition.isConverted ? other : { node: other.node, converted: NONE }),
        apply: (subject, others) => meet(condition?.apply(subject, others) ?? subject, bound),
      },
    };
  }

  private introducedIn({ introduced }: Cell): Range {
    const bits = this.flow.promises.indexesInBounds ? introduced & ~Trait.INTEGER_NAN : introduced;
    if (bits & (Trait.NUMBER | Trait.NEGATIVE | Trait.NON_FINITE))
      return bits & Trait.NUMBER ? rangeOfTraits(bits) : ANY;
    return join(rangeOfTraits(bits), bits & Trait.ZERO ? range(0, 0) : NONE);
  }

  /** `+` does not convert a string: it makes another. */
  private operandOf(cell: Cell, convertsStrings = true): Operand<Cell> {
    const node = hasNumbers(cell) ? cell : undefined;
    const has = (bits: number) => (cell.bits & bits) !== 0;
    if (hasObjects(cell) || (convertsStrings && has(Trait.STRING | Trait.BIGINT))) return { node, converted: ANY };
    const absent = this.flow.promises.indexesInBounds ? Trait.HOLE : Trait.ABSENT;
    const whole = has(Trait.BOOLEAN | Trait.NULL) ? range(0, Number(has(Trait.BOOLEAN))) : NONE;
    return { node, converted: join(whole, has(Trait.UNDEFINED | absent) ? NAN : NONE) };
  }
}

// Gives the ranges domain an equation for each cell. In `const half = n / 2`, the cell of `n / 2` has a formula, that of
// `2` has a range of its own, and that of `half` has an input. A number that nothing explains is any double.
import { ANY, NAN, NONE, includes, join, meet, range, type Range } from '../ranges/range.ts';
import type { Equation, Filter, Operand } from '../ranges/ranges.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { byMask, byRefinement, type Restriction } from './number-conditions.ts';
import { hasNumbers, hasObjects, rangeOfTraits } from './number-traits.ts';
import * as Trait from './traits.ts';

/** The equations of the graph as it stands. */
export class NumberEquations {
  private readonly equations = new Map<Cell, Equation<Cell>>();
  private readonly origins = new Map<Cell, Cell>();
  private readonly restrictions: Map<Cell, Restriction>;

  constructor(private readonly flow: Flow) {
    this.restrictions = new Map(flow.numbers.restrictions);
    for (const refinement of flow.refinements) {
      const restriction = hasNumbers(refinement.to) && byRefinement(flow, refinement);
      if (restriction) this.restrictions.set(refinement.to, restriction);
    }
    for (const { mask, to } of flow.intersections) if (hasNumbers(to)) this.restrictions.set(to, byMask(mask));
  }

  readonly of = (cell: Cell): Equation<Cell> => {
    let equation = this.equations.get(cell);
    if (!equation) this.equations.set(cell, (equation = this.make(cell)));
    return equation;
  };

  /** Most cells only pass on the numbers of one other. This is the first cell up such a chain, which can answer for all. */
  readonly originOf = (cell: Cell): Cell => {
    const chain: Cell[] = [];
    let origin = cell;
    for (let next; !this.origins.has(origin) && (next = this.copiedBy(origin)); origin = next) chain.push(origin);
    origin = this.origins.get(origin) ?? origin;
    for (const copy of chain) this.origins.set(copy, origin);
    return origin;
  };

  /** `+` does not convert a string: it makes another. */
  operandOf(cell: Cell, convertsStrings = true): Operand<Cell> {
    const node = hasNumbers(cell) ? cell : undefined;
    const has = (bits: number) => (cell.bits & bits) !== 0;
    if (hasObjects(cell) || (convertsStrings && has(Trait.STRING | Trait.BIGINT))) return { node, converted: ANY };
    const absent = this.flow.promises.indexesInBounds ? Trait.HOLE : Trait.ABSENT;
    const whole = has(Trait.BOOLEAN | Trait.NULL) ? range(0, Number(has(Trait.BOOLEAN))) : NONE;
    return { node, converted: join(whole, has(Trait.UNDEFINED | absent) ? NAN : NONE) };
  }

  private copiedBy(cell: Cell): Cell | undefined {
    if (!hasNumbers(cell) || cell.introduced & Trait.NUMBER_BITS || this.restrictions.has(cell)) return undefined;
    const inputs = cell.inputs?.filter(hasNumbers) ?? [];
    return inputs.length === 1 && !((inputs[0].bits ^ cell.bits) & Trait.NUMBER_BITS) ? inputs[0] : undefined;
  }

  private make(cell: Cell): Equation<Cell> {
    const { calculations, given } = this.flow.numbers;
    const calculation = calculations.get(cell);
    return {
      own: calculation ? NONE : (given.get(cell) ?? this.introducedIn(cell)),
      inputs: [...new Set(cell.inputs?.filter(hasNumbers).map(this.originOf))],
      formula: calculation && {
        ...calculation,
        operands: calculation.operands.map((operand) => this.operandOf(operand, calculation.operator !== '+')),
      },
      filter: this.filterOf(cell),
    };
  }

  private filterOf(cell: Cell): Filter<Cell> | undefined {
    const restriction = this.restrictions.get(cell);
    const bound = rangeOfTraits(cell.bits);
    if (!restriction) return includes(bound, ANY) ? undefined : { apply: (subject) => meet(subject, bound) };
    const other = restriction.other && this.operandOf(restriction.other);
    return {
      other: other && (restriction.isConverted ? other : { node: other.node, converted: NONE }),
      apply: (subject, others) => meet(restriction.apply(subject, others), bound),
    };
  }

  private introducedIn({ introduced }: Cell): Range {
    const bits = this.flow.promises.indexesInBounds ? introduced & ~Trait.INTEGER_NAN : introduced;
    if (bits & Trait.NUMBER) return rangeOfTraits(bits);
    if (bits & (Trait.NEGATIVE | Trait.NON_FINITE)) return ANY;
    return join(rangeOfTraits(bits), bits & Trait.ZERO ? range(0, 0) : NONE);
  }
}

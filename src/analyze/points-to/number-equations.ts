// Gives the ranges domain an equation for each cell. In `const half = n / 2`, the cell of `n / 2` has a formula, that of
// `2` has a range of its own, and that of `half` has an input. A number that nothing explains is any double.
import { ANY, NAN, NONE, includes, join, meet, range, type Range } from '../ranges/range.ts';
import type { Equation, Filter, Operand } from '../ranges/ranges.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { byMask, byRefinement, type Restriction } from './number-conditions.ts';
import { Copies } from './number-copies.ts';
import { hasNumbers, hasObjects, rangeOfTraits } from './number-traits.ts';
import * as Trait from './traits.ts';

/** The equations of the graph as it stands. */
export class NumberEquations {
  private readonly equations = new Map<Cell, Equation<Cell>>();
  private readonly restrictions: Map<Cell, Restriction>;
  readonly copies = new Copies(
    (cell) => hasNumbers(cell) && !this.restrictions.has(cell) && !this.flow.numbers.calculations.has(cell),
  );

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

  /** `+` does not convert a string: it makes another. */
  operandOf(cell: Cell, convertsStrings = true): Operand<Cell> {
    const node = hasNumbers(cell) ? cell : undefined;
    const has = (bits: number) => (cell.bits & bits) !== 0;
    if (hasObjects(cell) || (convertsStrings && has(Trait.STRING | Trait.BIGINT))) return { node, converted: ANY };
    const absent = this.flow.promises.indexesInBounds ? Trait.HOLE : Trait.ABSENT;
    const whole = has(Trait.BOOLEAN | Trait.NULL) ? range(0, Number(has(Trait.BOOLEAN))) : NONE;
    return { node, converted: join(whole, has(Trait.UNDEFINED | absent) ? NAN : NONE) };
  }

  private make(cell: Cell): Equation<Cell> {
    const { calculations, given } = this.flow.numbers;
    const origin = this.copies.originOf(cell);
    if (origin !== cell) return { own: NONE, inputs: [origin] };
    const calculation = calculations.get(cell);
    const parts = this.copies.partsOf(cell);
    const inputs = new Set<Cell>();
    for (const part of parts)
      for (const input of part.inputs ?? []) if (hasNumbers(input)) inputs.add(this.copies.originOf(input));
    inputs.delete(cell);
    return {
      own: calculation ? NONE : parts.map((part) => given.get(part) ?? this.introducedIn(part)).reduce(join),
      inputs: [...inputs],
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

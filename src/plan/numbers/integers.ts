// The numbers of each cell that PHP holds as an `int`. One from outside is at most 2⁵³ there, however large it can be as
// a float. So `n + 1` is exact for any `n`, while `n + 2` and `n * m` can be wide: an `int` that no double equals.
import type { Cell } from '../../analyze/points-to/graph.ts';
import { integersIn } from '../../analyze/points-to/number-traits.ts';
import type { Calculation, Numbers } from '../../analyze/points-to/numbers.ts';
import { INT } from '../../analyze/points-to/traits.ts';
import { Fixpoint } from '../../analyze/ranges/fixpoint.ts';
import { calculate, isBitwise, isSelection } from '../../analyze/ranges/operators.ts';
import { NONE, SAFE, includes, isEmpty, isSafe, join, range, sizeOf, type Range } from '../../analyze/ranges/range.ts';
import { nodesOf } from '../../analyze/ranges/ranges.ts';
import { widen } from '../../analyze/ranges/widening.ts';
import { givesFloat, isExtreme, isRounding, type Calculations } from './calculations.ts';

/** Up to here every integer is a double. */
export const EXACT = 2 ** 53;
/** PHP's integers end before this. */
const WIDEST = 2 ** 64;

type ValueOf = (cell: Cell) => Range;

/** Moves whatever lies beyond the limit to the limit. */
function saturated({ min, max, hasZero }: Range, limit: number): Range {
  const cut = (bound: number) => Math.max(-limit, Math.min(bound, limit));
  return min > max ? NONE : range(cut(min), cut(max), { hasZero });
}

export class Integers {
  private readonly solution: Fixpoint<Cell, Range>;

  /** `mayNarrow` tells the results that are turned into an `int` where they are whole, after floats have made them. */
  constructor(
    private readonly numbers: Numbers,
    private readonly calculations: Calculations,
    private readonly isAssumedSmall: (cell: Cell) => boolean,
    private readonly mayNarrow: (cell: Cell) => boolean,
  ) {
    const { equationOf } = numbers.ranges;
    this.solution = new Fixpoint<Cell, Range>({
      bottom: NONE,
      join,
      includes,
      sourcesOf: (cell) => [...equationOf(cell).inputs, ...nodesOf(equationOf(cell).formula?.operands)],
      evaluate: (cell, valueOf) => this.evaluate(cell, valueOf),
      widening: {
        grows: (cell) => !isSelection(equationOf(cell).formula?.operator ?? 'Number'),
        widen: (cell, old, next) => this.confined(cell, widen(old, next)),
      },
    });
  }

  readonly of: ValueOf = (cell) => this.solution.of(this.numbers.originOf(cell));

  isWide(cell: Cell): boolean {
    return sizeOf(this.of(cell)) > EXACT;
  }

  /** The integers that a calculation gets, after conversion. */
  operandsOf(cell: Cell, valueOf = this.of): Range[] {
    const { operands } = this.numbers.ranges.equationOf(cell).formula!;
    return operands.map(({ node, converted }) => join(node ? valueOf(node) : NONE, integersIn(converted)));
  }

  private evaluate(cell: Cell, valueOf: ValueOf): Range {
    const { own, inputs } = this.numbers.ranges.equationOf(cell);
    const calculation = this.numbers.calculations.get(cell);
    let held = calculation ? this.resultOf(cell, calculation, this.operandsOf(cell, valueOf)) : NONE;
    if (cell.bits & INT) held = join(held, integersIn(own));
    for (const input of inputs) held = join(held, valueOf(input));
    return this.confined(cell, held);
  }

  /** A bound of 2⁵³ or more does not confine them, since a wide integer can round down to it. */
  private confined(cell: Cell, held: Range): Range {
    const { min, max, hasZero } = this.numbers.of(cell);
    const low = min > -EXACT ? Math.max(held.min, Math.min(min, EXACT)) : held.min;
    const high = max < EXACT ? Math.min(held.max, Math.max(max, -EXACT)) : held.max;
    return saturated(range(low, high, { hasZero: hasZero && held.hasZero }), this.isAssumedSmall(cell) ? SAFE : WIDEST);
  }

  private resultOf(cell: Cell, calculation: Calculation, operands: Range[]): Range {
    const { operator } = calculation;
    const all = this.numbers.of(cell);
    if (givesFloat(operator)) return NONE;
    if (isRounding(operator)) return join(integersIn(all), operands[0]);
    if (this.isWholeWherePossible(calculation, all)) return integersIn(all);
    const bare = this.bareResultOf(calculation, operands, all.isLarge);
    // `Num::mod` and `Num::pow` give an integer where they can.
    const mayChange = operator === '%' || operator === '**' || this.mayNarrow(cell);
    return mayChange && !isEmpty(bare) ? join(bare, integersIn(all)) : bare;
  }

  private isWholeWherePossible(calculation: Calculation, all: Range): boolean {
    const { operator } = calculation;
    if (isBitwise(operator) || operator === 'Math.sign') return true;
    if (operator === '%' && isSafe(all) && !all.hasNaN) return true;
    return operator !== 'Number' && this.calculations.reasonForRuntime(calculation) !== undefined;
  }

  private bareResultOf(calculation: Calculation, given: Range[], isLarge: boolean): Range {
    const { operator } = calculation;
    if (isExtreme(operator)) return given.reduce(join, NONE);
    // `fdiv` gives a float.
    if (operator === '/' && this.numbers.asNumber(calculation.operands[1]).hasZero) return NONE;
    // Where it would matter, a wide operand has been rounded to a float.
    const operands = given.map((operand, index) =>
      this.calculations.commutesWithRounding(calculation, index) ? operand : saturated(operand, EXACT),
    );
    const { min, max, hasZero } = calculate(operator, operands);
    // A bound of 2⁵³ may be 2⁵³ + 1 rounded. Only that of `n + 1`, for a number from outside or a counter, is taken as it is.
    const isStep = /^[-+]$/.test(operator) && !isLarge && sizeOf(operands[0]) <= EXACT - sizeOf(operands[1]);
    const mayPass = !isStep && !isSelection(operator);
    const past = (bound: number) => (mayPass && Math.abs(bound) === EXACT ? 2 * bound : bound);
    return range(Math.min(min, past(min)), Math.max(max, past(max)), { hasZero });
  }
}

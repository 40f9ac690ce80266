// Whether PHP holds the numbers of a cell as `int`, as `float` or as either, given how each calculation is done. Two
// integers give an integer, but `$a / $b` gives either, and `(float) $a * $b` a float. NaN is in the range, not here.
import type { Cell } from '../../analyze/points-to/graph.ts';
import { integersIn } from '../../analyze/points-to/number-traits.ts';
import type { Calculation, Numbers } from '../../analyze/points-to/numbers.ts';
import { FLOAT, INT } from '../../analyze/points-to/traits.ts';
import { Fixpoint } from '../../analyze/ranges/fixpoint.ts';
import { isBitwise, isSelection } from '../../analyze/ranges/operators.ts';
import { SAFE, isEmpty, isSafe, sizeOf, type Range } from '../../analyze/ranges/range.ts';
import { nodesOf } from '../../analyze/ranges/ranges.ts';
import { givesFloat, isExtreme, isRounding } from './calculations.ts';
import type { Methods } from './methods.ts';

/** A float or a wide integer that is at least 2⁵³, so that a bound rules it out. */
const HUGE = 1;
const NOT_INT = FLOAT | HUGE;

const when = (condition: unknown, form: number) => (condition ? form : 0);

/** The forms of numbers that are integers wherever they can be. */
function formsOf(numbers: Range): number {
  const isFloat = numbers.hasFraction || numbers.hasNegativeZero;
  return when(!isEmpty(integersIn(numbers)), INT) | when(isFloat, FLOAT) | when(sizeOf(numbers) > SAFE, HUGE);
}

export class Forms {
  private readonly solution: Fixpoint<Cell, number>;

  constructor(
    private readonly numbers: Numbers,
    private readonly methods: Methods,
    private readonly isNarrowed: (cell: Cell) => boolean,
  ) {
    const { equationOf } = numbers.ranges;
    this.solution = new Fixpoint<Cell, number>({
      bottom: 0,
      join: (a, b) => a | b,
      includes: (outer, inner) => (outer | inner) === outer,
      sourcesOf: (cell) => [...equationOf(cell).inputs, ...nodesOf(equationOf(cell).formula?.operands)],
      evaluate: (cell, formOf) => this.evaluate(cell, formOf),
    });
  }

  /** `INT`, `FLOAT` or both. Code that no number reaches is written as for integers. */
  of(cell: Cell): number {
    const forms = this.solution.of(this.numbers.originOf(cell));
    if (forms === 0) return this.numbers.of(cell).hasNaN ? FLOAT : INT;
    return (forms & INT) | when(forms & NOT_INT, FLOAT);
  }

  private evaluate(cell: Cell, formOf: (cell: Cell) => number): number {
    const { own, inputs, formula } = this.numbers.ranges.equationOf(cell);
    let forms = inputs.reduce((all, input) => all | formOf(input), formsOf(own) & (cell.bits | NOT_INT));
    if (formula) {
      const operands = formula.operands.map(({ node, converted }) => (node ? formOf(node) : 0) | formsOf(converted));
      forms |= this.resultOf(cell, this.numbers.calculations.get(cell)!, operands) | when(this.isNarrowed(cell), INT);
    }
    // A declared type such as `1 | 2` has no floats.
    if (!(cell.bits & FLOAT)) return forms && INT;
    return sizeOf(this.numbers.of(cell)) > SAFE ? forms : forms & ~HUGE;
  }

  private resultOf(cell: Cell, calculation: Calculation, operands: number[]): number {
    const { operator } = calculation;
    const any = operands.reduce((all, forms) => all | forms, 0);
    const { method } = this.methods.of(cell);
    const all = this.numbers.of(cell);
    if (isBitwise(operator)) return INT;
    if (givesFloat(operator) || method === 'float') return FLOAT;
    if (operator === 'Math.sign') return formsOf(all);
    if (isExtreme(operator)) return operands.length > 0 ? any : HUGE;
    // `Value::add` leaves a whole float as it is.
    if (method === 'general') return formsOf(all) | when(!isRounding(operator) && any & NOT_INT, FLOAT);
    if (isRounding(operator)) return this.roundedForms(all, any);
    if (isSelection(operator)) return any;
    return this.bareForms(cell, calculation, operands, any);
  }

  /** A result that need not be a safe integer comes from the runtime, which keeps -0. */
  private roundedForms(all: Range, operand: number): number {
    if (!(operand & FLOAT)) return operand;
    return isSafe(all) && !all.hasNaN ? INT : formsOf(all);
  }

  private bareForms(cell: Cell, { operator, operands: cells }: Calculation, operands: number[], any: number): number {
    const { numbers } = this;
    const integer = operands.reduce((all, forms) => all & forms, INT);
    const forms = integer | when(any & NOT_INT, FLOAT) | when(this.methods.integers.isWide(cell), HUGE);
    if (operator === '/') return FLOAT | when(!numbers.asNumber(cells[1]).hasZero, forms);
    if (operator === '**') return forms | when(numbers.asNumber(cells[1]).min < 0, FLOAT);
    if (operator !== '%') return forms;
    const all = numbers.of(cell);
    if (isSafe(all) && !all.hasNaN && !this.methods.keepsSign(cell)) return INT;
    if (this.methods.integers.isWide(cells[0])) return FLOAT;
    return forms | when(all.hasNaN && all.hasNegativeZero, FLOAT);
  }
}

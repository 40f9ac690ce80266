// How each calculation is done. PHP's bare operator is right unless its integers give a wide result that something can
// tell from its double, or lose the sign of a zero that something can tell. Then it is done in floats:
//   w * h - 1    → (float) $w * $h - 1
//   1 / (a * b)  → fdiv(1, (float) $a * $b)
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import type { Calculation } from '../../analyze/points-to/numbers.ts';
import { calculate } from '../../analyze/ranges/operators.ts';
import { hasInfinity, isEmpty } from '../../analyze/ranges/range.ts';
import type { Reason } from '../explanation.ts';
import { isExtreme, isRounding, type Calculations } from './calculations.ts';
import {
  findAssumedProducts,
  findReachingPhp,
  loggedSigns,
  needingRounding,
  needingSign,
  type Demand,
} from './demands.ts';
import { Integers } from './integers.ts';

export type Method =
  /** PHP's own operator or function, on the operands as they are. */
  | 'bare'
  /** The same, with an operand that is a `float`. */
  | 'float'
  /** The runtime's operator or function. */
  | 'general';

export interface Choice {
  method: Method;
  reason?: Reason;
}

const BARE: Choice = { method: 'bare' };

export class Methods {
  readonly integers: Integers;
  readonly reachingPhp: Demand;
  private readonly rounded: Demand;
  private readonly signed: Demand;
  private readonly logged: Demand;
  private readonly chosen = new Map<Cell, Choice>();

  constructor(
    private readonly flow: Flow,
    private readonly calculations: Calculations,
    private readonly ignoresLoggedSigns: boolean,
  ) {
    const { numbers } = flow;
    const assumedProducts = findAssumedProducts(flow);
    const reachingPhp = findReachingPhp(flow);
    const integers = new Integers(
      numbers,
      calculations,
      (cell) => assumedProducts.has(cell) || numbers.ranges.isAssumedSmall(cell),
      (cell) => reachingPhp.has(cell),
    );
    this.integers = integers;
    this.reachingPhp = reachingPhp;
    this.rounded = needingRounding(flow, { calculations, integers, assumedProducts, reachingPhp });
    this.signed = needingSign(flow);
    this.logged = loggedSigns(flow);
  }

  of(cell: Cell): Choice {
    if (!this.chosen.has(cell)) this.chosen.set(cell, this.choose(cell, this.flow.numbers.calculations.get(cell)!));
    return this.chosen.get(cell)!;
  }

  /**
   * Whether a -0 here must stay one. Where logged signs are assumed not to matter, they are still kept in a calculation on
   * the program's own numbers, which is where `-x` or `0 * -1` is most likely to be shown.
   */
  keepsSign(cell: Cell): boolean {
    if (this.signed.has(cell)) return true;
    const { numbers } = this.flow;
    const isOpen = (operand: Cell) => hasInfinity(numbers.asNumber(operand));
    return this.logged.has(cell) && !(this.ignoresLoggedSigns && numbers.calculations.get(cell)!.operands.some(isOpen));
  }

  private choose(cell: Cell, calculation: Calculation): Choice {
    const { operator, node } = calculation;
    const obstacle = this.calculations.reasonForRuntime(calculation);
    if (obstacle !== undefined)
      return { method: 'general', reason: obstacle ? { at: node!, text: obstacle } : undefined };
    if (!node) return BARE;
    if (this.mustRound(cell, calculation)) {
      const at = this.rounded.get(cell);
      const user = at ? 'a later use would show that' : 'it goes where the compiler cannot follow it';
      return { method: 'float', reason: { at: at ?? node, text: `it can pass 2 ** 53, and ${user}` } };
    }
    if (!this.keepsSign(cell) || !this.losesSign(cell, operator)) return BARE;
    const at = this.signed.get(cell) ?? this.logged.get(cell) ?? node;
    return {
      method: operator.startsWith('Math.') ? 'general' : 'float',
      reason: { at, text: 'it can be -0, and the sign would show' },
    };
  }

  private mustRound(cell: Cell, { operator }: Calculation): boolean {
    // PHP raises integers by repeated multiplication, which past 2⁶³ gathers errors.
    if (operator === '**') return this.integers.isWide(cell);
    return /^[-+*]$/.test(operator) && this.rounded.has(cell);
  }

  private losesSign(cell: Cell, operator: string): boolean {
    if (isRounding(operator) || isExtreme(operator)) return true;
    const operands = this.integers.operandsOf(cell);
    return (
      /^([*/%]|negate)$/.test(operator) && !operands.some(isEmpty) && calculate(operator, operands).hasNegativeZero
    );
  }
}

// What the parts of the number plan ask about a calculation: whether the runtime must do it, and whether rounding its
// operand first would change its result. `x * 4` and `-x` give the same either way, and `x * 3` does not.
import type { Node } from '@babel/types';
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import { hasObjects } from '../../analyze/points-to/number-traits.ts';
import type { Calculation } from '../../analyze/points-to/numbers.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { isSelection } from '../../analyze/ranges/operators.ts';
import type { Range } from '../../analyze/ranges/range.ts';
import { numberOf, unwrap } from '../../syntax/nodes.ts';
import type { PlainForm } from '../plain-forms.ts';

export const isArithmetic = (operator: string): boolean => /^([-+*/%]|\*\*|negate)$/.test(operator);
export const isRounding = (operator: string): boolean => /^Math\.(floor|ceil|trunc|round)$/.test(operator);

export const isExtreme = (operator: string): boolean => operator === 'Math.min' || operator === 'Math.max';

/** The functions of `Math` that PHP and the runtime always give as a `float`. */
export const givesFloat = (operator: string): boolean =>
  operator.startsWith('Math.') && operator !== 'Math.sign' && !isSelection(operator);

const isPowerOfTwo = ({ min, max }: Range) => min === max && min >= 1 && Number.isInteger(Math.log2(min));

export class Calculations {
  constructor(
    private readonly flow: Flow,
    private readonly allows: (form: PlainForm) => boolean,
  ) {}

  /** Why the runtime's operator must do it. The empty string is for where no plugin would write anything else. */
  reasonForRuntime({ operator, operands, node }: Calculation): string | undefined {
    if (!node) return undefined;
    const isCall = node.type.endsWith('CallExpression');
    if (isCall && !isRounding(operator) && operator !== '**') return undefined;
    if (node.type === 'OptionalCallExpression' || !this.formsFor(operator, isCall).every(this.allows)) return '';
    return isRounding(operator) ? undefined : this.obstacleAmong(operator, operands, node);
  }

  /** Whether converting `other` to a number, which can run a `valueOf`, cannot change what this operand gives. */
  isSteady(operand: Node): boolean {
    const node = unwrap(operand);
    const variable = node.type === 'Identifier' ? this.flow.bindings.resolved.get(node) : undefined;
    return variable ? !variable.isCaptured || variable.writes.length === 0 : numberOf(node) !== undefined;
  }

  /** Whether the result is the same double if this operand is rounded to a double first. */
  commutesWithRounding({ operator, operands }: Calculation, index: number): boolean {
    if (isSelection(operator)) return true;
    const isScaled = operator === '*' || (operator === '/' && index === 0);
    return isScaled && isPowerOfTwo(this.flow.numbers.asNumber(operands[1 - index]));
  }

  private formsFor(operator: string, isCall: boolean): PlainForm[] {
    return [
      ...(isArithmetic(operator) || operator === 'Number' ? ['bareOperator' as const] : []),
      ...(isCall ? ['plainMath' as const] : []),
    ];
  }

  private obstacleAmong(operator: string, operands: Cell[], node: Node): string | undefined {
    if (operands.some(({ bits }) => bits & (Trait.BIGINT | Trait.SYMBOL) && !(bits & Trait.UNTRACED)))
      return operands.some(({ bits }) => bits & Trait.NUMBER) ? 'an operand can be a bigint or a symbol' : '';
    if (operands.some(({ bits }) => bits & Trait.BIGINT)) return 'an operand can be a bigint';
    if (operator === '+' && operands.some((cell) => cell.bits & Trait.STRING || hasObjects(cell)))
      return 'an operand can be a string or an object';
    const objects = operands.filter(hasObjects).length;
    if (objects === 0 || operands.length === 1) return undefined;
    const isBinary = node.type === 'BinaryExpression' || node.type === 'AssignmentExpression';
    const other = isBinary && (hasObjects(operands[0]) ? node.right : node.left);
    return objects === 1 && other && this.isSteady(other) ? undefined : 'an operand can be an object';
  }
}

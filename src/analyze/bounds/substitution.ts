// Puts an expression into a goal. `add(goal, factor, node, then)` goes on with goals that imply `goal + factor·node ≥ 0`,
// so a positive factor needs a lower bound of the expression and a negative one an upper bound:
//   … − Math.min(a, b) ≥ 0    holds if    … − a ≥ 0    or    … − b ≥ 0
// What is not listed counts as the worst of its range.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isCall, isMember, numberOf, someNode, unwrap, type Call } from '../../syntax/nodes.ts';
import { hasLength } from '../points-to/positions.ts';
import { INT32, type Range } from '../ranges/range.ts';
import { Goal, type Then } from './goal.ts';
import { addLength, type LengthsOfResults } from './lengths.ts';
import { isNumeric, type Term, type Terms } from './terms.ts';

/** A point in the program, at which the terms of a goal are read. */
export interface Point {
  terms: Terms;
  results: LengthsOfResults;
  /** Proves another goal at the same point. */
  prove: Then;
  /** What has run since the expressions were evaluated, themselves included. A term that it can change is of no use. */
  since: readonly Node[];
}

export class Substitution {
  private update?: Node;

  constructor(readonly point: Point) {}

  /** As `add`, for a whole operand, which can also be `i++`: by now that is `i - 1`. */
  addOperand(goal: Goal, factor: number, operand: Node, then: Then): boolean {
    const node = unwrap(operand);
    const path = node.type === 'UpdateExpression' && this.point.terms.pathOf(node.argument);
    if (!path) return this.add(goal, factor, operand, then);
    const { prefix, operator, argument } = node as t.UpdateExpression;
    const stored = this.flow.versions.storedAt(unwrap(argument));
    const behind = prefix ? 0 : Number(`${operator[0]}1`);
    const own = new Substitution(this.point);
    own.update = unwrap(argument);
    const term = this.point.terms.number(path, stored);
    return isNumeric(stored) && term.isWhole && own.addTerm(goal.plus(-factor * behind), factor, term, then);
  }

  add(goal: Goal, factor: number, wrapped: Node, then: Then): boolean {
    const node = unwrap(wrapped);
    const range = this.rangeOf(node);
    if (!range) return false;
    if (range.min === range.max) return then(goal.plus(factor * range.min));
    const worst = factor * (factor > 0 ? range.min : range.max);
    return this.addByShape(goal, factor, node, then) || (Number.isFinite(worst) && then(goal.plus(worst)));
  }

  addTerm(goal: Goal, factor: number, term: Term, then: Then): boolean {
    const hazards = this.point.terms.changing(term);
    const changes = (node: Node) =>
      node !== this.update && hazards.some((hazard) => hazard.includes(node) || hazard.isCalledAt(node));
    const isChanged = hazards.length > 0 && this.point.since.some((code) => someNode(code, changes));
    return !isChanged && then(goal.with(term, factor));
  }

  rangeOf(node: Node): Range | undefined {
    const cell = this.flow.cells.get(node);
    return isNumeric(cell) ? this.flow.numbers.asNumber(cell) : undefined;
  }

  /** The built-in that a call is sure to reach. */
  builtinAt(node: Node): string | undefined {
    const call = this.flow.callGraph.calls.get(node);
    const isSure = call?.builtins.size === 1 && !call.isUntraced && call.targets.size === 0;
    return isSure && call.spreadFrom === Infinity ? [...call.builtins][0] : undefined;
  }

  private get flow() {
    return this.point.terms.flow;
  }

  private addByShape(goal: Goal, factor: number, node: Node, then: Then): boolean {
    if (node.type === 'BinaryExpression') return this.addOperation(goal, factor, node, then);
    if (node.type === 'ConditionalExpression')
      return [node.consequent, node.alternate].every((branch) => this.add(goal, factor, branch, then));
    if (isCall(node)) return this.addCall(goal, factor, node, then);
    if (isMember(node) && this.flow.keyOf(node) === 'length' && hasLength(this.flow, node.object))
      return addLength(this, { goal, factor, node: node.object, rows: [] }, then);
    const path = this.point.terms.pathOf(node);
    return !!path && this.addTerm(goal, factor, this.point.terms.number(path, this.flow.cells.get(node)!), then);
  }

  private addOperation(goal: Goal, factor: number, node: t.BinaryExpression, then: Then): boolean {
    const { operator, left, right } = node;
    const literal = numberOf(right);
    if (operator === '+' || operator === '-') {
      // A sum of fractions is rounded. `n + 1` is let through for the sake of `new Array(n + 1)`, which needs a whole `n`.
      const isExact = literal !== undefined || [left, right].every((side) => this.isWhole(side));
      const addRight: Then = (next) => this.add(next, operator === '+' ? factor : -factor, right, then);
      return isExact && this.add(goal, factor, left, addRight);
    }
    if (operator === '*') return this.addProduct(goal, factor, node, then);
    if (operator === '/') return isPowerOfTwo(literal) && this.add(goal, factor / literal!, left, then);
    return factor < 0 && this.isInteger(left) && this.addAtMost(goal, factor, node, then);
  }

  private addProduct(goal: Goal, factor: number, { left, right }: t.BinaryExpression, then: Then): boolean {
    const [times, other] = numberOf(left) === undefined ? [numberOf(right), left] : [numberOf(left), right];
    return !!times && Number.isInteger(times) && this.isWhole(other) && this.add(goal, factor * times, other, then);
  }

  /** The operators of which only an upper bound is known. */
  private addAtMost(goal: Goal, factor: number, { operator, left, right }: t.BinaryExpression, then: Then): boolean {
    const shift = numberOf(right) ?? -1;
    switch (operator) {
      case '%':
        return this.isInteger(right) && this.isAtLeast(right, 1) && this.add(goal.plus(-factor), factor, right, then);
      case '&':
        return this.isInteger(right) && this.fitsInBits(right) && this.add(goal, factor, right, then);
      case '>>':
      case '>>>': {
        const isShift = Number.isInteger(shift) && shift >= 0 && shift < 8;
        const keepsSign = isShift && this.isAtLeast(left, operator === '>>' ? INT32.min : 0);
        return keepsSign && this.add(goal, factor / 2 ** shift, left, then);
      }
      default:
        return false;
    }
  }

  private addCall(goal: Goal, factor: number, call: Call, then: Then): boolean {
    const name = this.builtinAt(call) ?? '';
    const add = (argument: Node) => this.add(goal, factor, argument, then);
    if (name === 'Math.min' || name === 'Math.max') {
      const needsAll = factor > 0 === (name === 'Math.min');
      return needsAll ? call.arguments.length > 0 && call.arguments.every(add) : call.arguments.some(add);
    }
    if (factor > 0) return false;
    if (name === 'Math.floor' && call.arguments.length === 1)
      return this.addRandomIndex(goal, factor, unwrap(call.arguments[0]), then) || add(call.arguments[0]);
    const list = (unwrap(call.callee) as t.MemberExpression).object;
    const isPosition = /^Array\.(indexOf|lastIndexOf|findIndex|findLastIndex)$/.test(name);
    return isPosition && addLength(this, { goal: goal.plus(-factor), factor, node: list, rows: [] }, then);
  }

  /** `Math.floor(Math.random() * n)` is below `n`. */
  private addRandomIndex(goal: Goal, factor: number, node: Node, then: Then): boolean {
    if (node.type !== 'BinaryExpression' || node.operator !== '*') return false;
    const { left, right } = node;
    const isRandom = this.builtinAt(unwrap(left)) === 'Math.random' && this.isInteger(right);
    return isRandom && this.isAtLeast(right, 1) && this.add(goal.plus(-factor), factor, right, then);
  }

  private fitsInBits(node: Node): boolean {
    return this.rangeOf(node)!.max <= INT32.max && this.isAtLeast(node, 0);
  }

  private isAtLeast(node: Node, least: number): boolean {
    return this.rangeOf(node)!.min >= least || this.add(Goal.EMPTY.plus(-least), 1, node, this.point.prove);
  }

  isWhole(node: Node): boolean {
    return this.rangeOf(node)?.hasFraction === false;
  }

  /** It is whole, and neither NaN nor `undefined`. */
  isInteger(node: Node): boolean {
    return this.isWhole(node) && !this.rangeOf(node)!.hasNaN;
  }
}

const isPowerOfTwo = (value: number | undefined) => !!value && value <= 256 && Number.isInteger(Math.log2(value));

// What the conditions around an expression prove about it: that it is not null, not zero, or an index in range.
import type { Node } from '@babel/types';
import type { Bindings } from '../scopes/bindings.ts';
import { isCall, isMember, numberOf, unwrap, writtenKey } from '../../syntax/nodes.ts';
import { Conditions, type Known } from './conditions.ts';
import { isSame } from './paths.ts';
import { Stability } from './stability.ts';

export class Guards {
  private readonly conditions: Conditions;
  private readonly stability: Stability;

  constructor(private readonly bindings: Bindings) {
    this.conditions = new Conditions(bindings);
    this.stability = new Stability(bindings);
  }

  /** Whether `index` is below the length of `list` here. That it is a whole number from 0 is for the caller to know. */
  isBelowLength(list: Node, wrapped: Node): boolean {
    const index = unwrap(wrapped);
    const position = numberOf(index);
    if (position !== undefined)
      return position >= 0 && Number.isInteger(position) && position < this.leastLength(list, index);
    if (index.type === 'UpdateExpression' && !index.prefix) return this.isBelowLength(list, index.argument);
    if (index.type === 'BinaryExpression' && index.operator === '%' && this.isLength(index.right, list, index))
      return true;
    if (index.type === 'BinaryExpression' && index.operator === '-' && (numberOf(index.right) ?? 0) > 0) {
      if (this.isAtMostLength(index.left, list)) return true;
    }
    return this.isBounded(index, list, true);
  }

  /** The fewest items that `list` has at `use`. */
  leastLength(list: Node, use: Node): number {
    let least = 0;
    for (const { relation, left, right, test } of this.conditions.at(use)) {
      const isRight = relation !== 'truthy' && this.isLength(right, list, use);
      if (!(isRight || this.isLength(left, list, use)) || !this.stability.keepsLength(list, test, use)) continue;
      const bound = relation === 'truthy' ? 0 : numberOf(isRight ? left : right);
      if (bound === undefined) continue;
      if (relation === 'truthy' || relation === '!=') least = Math.max(least, bound === 0 ? 1 : 0);
      else if (isRight || relation === '==') least = Math.max(least, relation === '<' ? Math.floor(bound) + 1 : bound);
    }
    return least;
  }

  isSame(first: Node, second: Node): boolean {
    return isSame(this.bindings, first, second);
  }

  private isAtMostLength(node: Node, list: Node): boolean {
    return this.isLength(node, list, node) || this.isBounded(node, list, false);
  }

  private isBounded(index: Node, list: Node, strictly: boolean, depth = 0): boolean {
    const isLimit = (limit: Node, isStrict: boolean): boolean => {
      const node = unwrap(limit);
      if (this.isLength(node, list, index)) return isStrict || !strictly;
      if (node.type === 'BinaryExpression' && node.operator === '-' && (numberOf(node.right) ?? 0) > 0)
        return isLimit(node.left, true);
      return depth < 2 && this.isBounded(node, list, strictly && !isStrict, depth + 1);
    };
    const isProven = this.about(index).some(
      ({ relation, left, right, test }) =>
        (relation === '<' || relation === '<=') &&
        this.isSame(left, index) &&
        this.stability.keepsLength(list, test, index) &&
        isLimit(right, relation === '<'),
    );
    if (isProven) return true;
    // A variable that starts in range and only counts down.
    const variable = this.bindings.variableOf(index);
    const [declaration] = variable?.declarations ?? [];
    if (declaration?.type !== 'VariableDeclarator' || !declaration.init || declaration.id.type !== 'Identifier')
      return false;
    const countsDown = (write: Node) => (this.bindings.parents.get(write) as { operator?: string }).operator === '--';
    return (
      variable!.writes.every(countsDown) &&
      this.stability.keepsLength(list, declaration, index) &&
      isLimit(declaration.init, false)
    );
  }

  /** `list.length`, a constant that holds it, or the size that the list was made with. */
  private isLength(wrapped: Node, list: Node, use: Node): boolean {
    const node = unwrap(wrapped);
    if (isMember(node) && writtenKey(node) === 'length' && this.isSame(node.object, list)) return true;
    const size = this.sizeGivenTo(list);
    if (size && this.isSame(size, node) && this.stability.isUnchanged(size, size, use))
      return !(isMember(size) && this.stability.mayGrow(size.object, size, use));
    const held = this.bindings.variableOf(node)?.constantValue;
    return !!held && isMember(held) && this.isLength(held, list, use) && this.stability.keepsLength(list, held, use);
  }

  /** The `n` of `new Array(n).fill(…)` or `Array.from({ length: n }, …)`. */
  private sizeGivenTo(list: Node): Node | undefined {
    const made = this.bindings.variableOf(list)?.constantValue;
    if (!isCall(made) || !isMember(made.callee) || this.stability.everShrinks(list)) return undefined;
    const [source, method] = [unwrap(made.callee.object), writtenKey(made.callee)];
    const isArray = (node: Node) =>
      node.type === 'Identifier' && node.name === 'Array' && !this.bindings.resolved.has(node);
    if (method === 'fill' && 'callee' in source && isArray(source.callee) && 'arguments' in source)
      return source.arguments[0];
    const [shape] = made.arguments;
    const [length] = method === 'from' && isArray(source) && shape?.type === 'ObjectExpression' ? shape.properties : [];
    return length?.type === 'ObjectProperty' && writtenKey(length) === 'length' ? length.value : undefined;
  }

  /** The conditions at `node` that its value has not changed since. */
  private about(node: Node): Known[] {
    const mentions = ({ left, right }: Known) => this.isSame(left, node) || this.isSame(right, node);
    return this.conditions
      .at(node)
      .filter((known) => mentions(known) && this.stability.isUnchanged(node, known.test, node));
  }
}

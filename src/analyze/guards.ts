// What the conditions around an expression prove about it: that it is not null, not zero, or an index in range.
import { isFunction, type Node } from '@babel/types';
import type { Bindings } from './scopes/bindings.ts';
import type { Routine, Variable } from './scopes/model.ts';
import {
  canComplete,
  contains,
  isCall,
  isLoop,
  isMember,
  numberOf,
  someNode,
  unwrap,
  writtenKey,
  type Member,
} from './syntax.ts';

/** A condition that held at `test`. `truthy` has no right side. `>` and `>=` are stored mirrored. */
interface Known {
  relation: 'truthy' | '<' | '<=' | '!=' | '==';
  left: Node;
  right: Node;
  test: Node;
}

const SHRINKING = new Set(['pop', 'shift', 'splice']);
const OPPOSITE: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=', '!=': '==' };
/** How many statements back an early exit is looked for. */
const REACH = 30;

const NONE: Node[] = [];

/** Sorts lists into groups, and remembers each. A list grows when a plugin adds code. */
function grouping<K>(): (nodes: Node[], keyOf: (node: Node) => K) => Map<K, Node[]> {
  const known = new Map<Node[], { groups: Map<K, Node[]>; count: number }>();
  return (nodes, keyOf) => {
    const entry = known.get(nodes) ?? { groups: new Map<K, Node[]>(), count: 0 };
    for (const node of nodes.slice(entry.count))
      if (!entry.groups.get(keyOf(node))?.push(node)) entry.groups.set(keyOf(node), [node]);
    known.set(nodes, Object.assign(entry, { count: nodes.length }));
    return entry.groups;
  };
}

export class Guards {
  private readonly cache = new Map<Node, Known[]>();
  private readonly shrinks = new Map<string, Node[]>();
  private readonly itemWrites = grouping<Variable | string>();
  private readonly eventsByRoutine = grouping<Routine>();

  constructor(private readonly bindings: Bindings) {
    for (const [node, parent] of bindings.parents) {
      if (!isMember(node) || !SHRINKING.has(writtenKey(node) ?? '') || !isCall(parent)) continue;
      const name = lastName(node.object);
      if (!this.shrinks.get(name)?.push(parent)) this.shrinks.set(name, [parent]);
    }
  }

  isPresent(node: Node): boolean {
    const isNullish = (other: Node) =>
      other.type === 'NullLiteral' || (other as { name?: string }).name === 'undefined';
    return this.about(node).some(({ relation, left, right }) => {
      if (relation === 'truthy') return this.isSame(left, node);
      return (
        relation === '!=' &&
        ((this.isSame(left, node) && isNullish(right)) || (this.isSame(right, node) && isNullish(left)))
      );
    });
  }

  /** The least value that a number can have here, as far as comparisons with literals tell. */
  lowerBound(node: Node): { least: number; isNonZero: boolean } {
    let least = -Infinity;
    let isNonZero = false;
    for (const { relation, left, right } of this.about(node)) {
      if (relation === 'truthy') {
        isNonZero ||= this.isSame(left, node);
        continue;
      }
      const isRight = this.isSame(right, node);
      const bound = isRight ? numberOf(left) : this.isSame(left, node) ? numberOf(right) : undefined;
      if (bound === undefined) continue;
      if (relation === '!=') isNonZero ||= bound === 0;
      else if (isRight || relation === '==') least = Math.max(least, relation === '<' ? bound + 0.5 : bound);
    }
    return { least, isNonZero: isNonZero || least > 0 };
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
    for (const { relation, left, right, test } of this.at(use)) {
      const isRight = relation !== 'truthy' && this.isLength(right, list, use);
      if (!(isRight || this.isLength(left, list, use)) || !this.keepsLength(list, test, use)) continue;
      const bound = relation === 'truthy' ? 0 : numberOf(isRight ? left : right);
      if (bound === undefined) continue;
      if (relation === 'truthy' || relation === '!=') least = Math.max(least, bound === 0 ? 1 : 0);
      else if (isRight || relation === '==') least = Math.max(least, relation === '<' ? Math.floor(bound) + 1 : bound);
    }
    return least;
  }

  /** Whether two expressions name the same variable, property or item, or compute the same from such. */
  isSame(first: Node, second: Node): boolean {
    const [a, b] = [unwrap(first), unwrap(second)];
    const variable = this.bindings.resolved.get(a);
    if (variable) return variable === this.bindings.resolved.get(b);
    if (isMember(a) && isMember(b)) {
      const key = writtenKey(a);
      return (
        key === writtenKey(b) &&
        (key !== undefined || this.isSame(a.property, b.property)) &&
        this.isSame(a.object, b.object)
      );
    }
    if (a.type === 'BinaryExpression' && b.type === 'BinaryExpression') {
      return a.operator === b.operator && this.isSame(a.left, b.left) && this.isSame(a.right, b.right);
    }
    return (
      a.type === b.type && (a.type === 'ThisExpression' || (a.type === 'NumericLiteral' && a.value === numberOf(b)))
    );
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
        this.keepsLength(list, test, index) &&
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
      this.keepsLength(list, declaration, index) &&
      isLimit(declaration.init, false)
    );
  }

  /** `list.length`, a constant that holds it, or the size that the list was made with. */
  private isLength(wrapped: Node, list: Node, use: Node): boolean {
    const node = unwrap(wrapped);
    if (isMember(node) && writtenKey(node) === 'length' && this.isSame(node.object, list)) return true;
    const size = this.sizeGivenTo(list);
    if (size && this.isSame(size, node) && this.isUnchanged(size, size, use)) return true;
    const held = this.bindings.variableOf(node)?.constantValue;
    return !!held && isMember(held) && this.isLength(held, list, use) && this.keepsLength(list, held, use);
  }

  /** The `n` of `new Array(n).fill(…)` or `Array.from({ length: n }, …)`. */
  private sizeGivenTo(list: Node): Node | undefined {
    const made = this.bindings.variableOf(list)?.constantValue;
    if (!isCall(made) || !isMember(made.callee) || this.shrinks.has(lastName(list))) return undefined;
    const [source, method] = [unwrap(made.callee.object), writtenKey(made.callee)];
    const isArray = (node: Node) =>
      node.type === 'Identifier' && node.name === 'Array' && !this.bindings.resolved.has(node);
    if (method === 'fill' && 'callee' in source && isArray(source.callee) && 'arguments' in source)
      return source.arguments[0];
    const [shape] = made.arguments;
    const [length] = method === 'from' && isArray(source) && shape?.type === 'ObjectExpression' ? shape.properties : [];
    return length?.type === 'ObjectProperty' && writtenKey(length) === 'length' ? length.value : undefined;
  }

  private keepsLength(list: Node, test: Node, use: Node): boolean {
    const isOther = (call: Node) => !contains(call, use);
    return (
      this.isUnchanged(list, test, use, false) &&
      !this.mayHappenBetween(this.shrinks.get(lastName(list)), test, use, isOther) &&
      !this.mayHappenBetween(this.bindings.propertyWrites.get('length'), test, use, isOther)
    );
  }

  /** The conditions at `node` that its value has not changed since. */
  private about(node: Node): Known[] {
    const mentions = ({ left, right }: Known) => this.isSame(left, node) || this.isSame(right, node);
    return this.at(node).filter((known) => mentions(known) && this.isUnchanged(node, known.test, node));
  }

  private isUnchanged(wrapped: Node, test: Node, use: Node, mindItems = true): boolean {
    const node = unwrap(wrapped);
    const variable: Variable | undefined = this.bindings.resolved.get(node);
    if (variable) return !this.mayHappenBetween(variable.writes, test, use);
    if (node.type === 'BinaryExpression')
      return this.isUnchanged(node.left, test, use) && this.isUnchanged(node.right, test, use);
    if (!isMember(node)) return true;
    const key = writtenKey(node);
    if (key === 'length') return this.keepsLength(node.object, test, use);
    const counts = (write: Node) => key !== undefined || (isMember(write) && this.isSame(write.object, node.object));
    const writes =
      key !== undefined
        ? this.bindings.propertyWrites.get(key)
        : mindItems
          ? this.itemWritesLike(node.object)
          : undefined;
    const isKeyFixed = key !== undefined || this.isUnchanged(node.property, test, use);
    return isKeyFixed && !this.mayHappenBetween(writes, test, use, counts) && this.isUnchanged(node.object, test, use);
  }

  /** The writes with a computed key, of which those to the same object as `object` are a part. */
  private itemWritesLike(object: Node): Node[] | undefined {
    const groupOf = (node: Node) => this.bindings.variableOf(node) ?? lastName(node);
    return this.itemWrites(this.bindings.propertyWrites.get('*') ?? NONE, (write) =>
      groupOf((write as Member).object),
    ).get(groupOf(object));
  }

  private mayHappenBetween(
    events: Node[] | undefined,
    test: Node,
    use: Node,
    counts: (event: Node) => boolean = () => true,
  ): boolean {
    if (!events?.some(counts)) return false;
    const { parents } = this.bindings;
    let end = use.start!;
    let common = use;
    for (; !contains(common, test); common = parents.get(common)!) {
      if (isFunction(common) || !parents.has(common)) return true;
      if (isLoop(common)) end = common.end!;
    }
    const routine = this.bindings.routineOf(test);
    // The step of a `for` stands between its test and its body, but runs before the test.
    const step =
      common.type === 'ForStatement' && common.update && !contains(common.update, use) ? common.update : undefined;
    const isBetween = (node: Node) =>
      node.end! > test.end! && node.end! <= end && contains(common, node) && !(step && contains(step, node));
    const byRoutine = this.eventsByRoutine(events, (event) => this.bindings.routineOf(event));
    // An assignment takes effect once its right side is done.
    const effectOf = (event: Node) => (isCall(event) ? event : this.bindings.consumerOf(event)[0]);
    if (byRoutine.get(routine)?.some((event) => counts(event) && isBetween(effectOf(event)))) return true;
    let isElsewhere = false;
    for (const [owner, own] of byRoutine) {
      isElsewhere = owner !== routine && (owner.node as { kind?: string }).kind !== 'constructor' && own.some(counts);
      if (isElsewhere) break;
    }
    const runsOtherCode = (node: Node) =>
      node.type === 'AwaitExpression' || node.type === 'YieldExpression' || isCall(node);
    return (
      isElsewhere &&
      someNode(
        common,
        (node) => runsOtherCode(node) && isBetween(node),
        (node) => node.end! <= test.end! || node.start! >= end,
      )
    );
  }

  private at(node: Node): Known[] {
    const chain: Node[] = [];
    let known: Known[] = [];
    for (let current: Node | undefined = node; current; current = this.bindings.parents.get(current)) {
      const cached = this.cache.get(current);
      if (cached) {
        known = cached;
        break;
      }
      chain.push(current);
    }
    for (const current of chain.toReversed()) {
      const added = this.onEntering(current);
      if (added.length > 0) known = [...known.slice(-2 * REACH), ...added];
      this.cache.set(current, known);
    }
    return known;
  }

  private onEntering(child: Node): Known[] {
    const parent = this.bindings.parents.get(child);
    switch (parent?.type) {
      case 'IfStatement':
      case 'ConditionalExpression':
        return child === parent.test ? [] : split(parent.test, child === parent.consequent);
      case 'LogicalExpression':
        return child === parent.right && parent.operator !== '??' ? split(parent.left, parent.operator === '&&') : [];
      case 'WhileStatement':
      case 'ForStatement':
        return child === parent.body && parent.test ? split(parent.test, true) : [];
      case 'BlockStatement':
      case 'SwitchCase': {
        const statements: Node[] = parent.type === 'SwitchCase' ? parent.consequent : parent.body;
        const index = statements.length > 20 * REACH ? 0 : statements.indexOf(child);
        return statements
          .slice(Math.max(index - REACH, 0), Math.max(index, 0))
          .flatMap((node) =>
            node.type === 'IfStatement' && !canComplete(node.consequent) ? split(node.test, false) : [],
          );
      }
      default:
        return [];
    }
  }
}

function split(wrapped: Node, holds: boolean): Known[] {
  const test = unwrap(wrapped);
  if (test.type === 'UnaryExpression' && test.operator === '!') return split(test.argument, !holds);
  if (test.type === 'LogicalExpression') {
    return test.operator === (holds ? '&&' : '||') ? [...split(test.left, holds), ...split(test.right, holds)] : [];
  }
  const written = test.type === 'BinaryExpression' ? test.operator.slice(0, 2) : '';
  if (test.type !== 'BinaryExpression' || !OPPOSITE[written]) {
    return holds ? [{ relation: 'truthy', left: test, right: test, test }] : [];
  }
  const operator = holds ? written : OPPOSITE[written];
  const [left, right] = operator.startsWith('>') ? [test.right, test.left] : [test.left, test.right];
  const relation = operator.replace('>', '<') as Known['relation'];
  return [{ relation, left: unwrap(left), right: unwrap(right), test }];
}

function lastName(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return node.name;
  return isMember(node) ? (writtenKey(node) ?? `${lastName(node.object)}[]`) : '';
}

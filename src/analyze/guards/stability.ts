// Whether what a condition tested is still the same where it is used.
import { isFunction, type Node } from '@babel/types';
import type { Bindings } from '../scopes/bindings.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import { contains, isCall, isLoop, isMember, someNode, unwrap, writtenKey, type Member } from '../../syntax/nodes.ts';
import { ChangingCalls } from './changing-calls.ts';
import { isSame, lastName } from './paths.ts';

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

export class Stability {
  private readonly changing: ChangingCalls;
  /** The names of the getters that assign, and so may give another value each time. */
  private readonly getters = new Set<string | undefined>();
  private readonly itemWrites = grouping<Variable | string>();
  private readonly eventsByRoutine = grouping<Routine>();

  constructor(private readonly bindings: Bindings) {
    this.changing = new ChangingCalls(bindings);
    for (const node of bindings.routines.keys())
      if ((node as { kind?: string }).kind === 'get' && someNode(node, (part) => bindings.isWritten(part)))
        this.getters.add(writtenKey(node));
  }

  keepsLength(list: Node, test: Node, use: Node): boolean {
    const isOther = (call: Node) => !contains(call, use);
    return (
      this.isUnchanged(list, test, use, false) &&
      !this.mayHappenBetween(this.changing.of('shrinks', list), test, use, isOther) &&
      !this.mayHappenBetween(this.bindings.propertyWrites.get('length'), test, use, isOther)
    );
  }

  isUnchanged(wrapped: Node, test: Node, use: Node, mindItems = true): boolean {
    const node = unwrap(wrapped);
    const variable: Variable | undefined = this.bindings.resolved.get(node);
    if (variable) return !this.mayHappenBetween(variable.writes, test, use);
    if (node.type === 'BinaryExpression')
      return this.isUnchanged(node.left, test, use) && this.isUnchanged(node.right, test, use);
    if (!isMember(node)) return true;
    const key = writtenKey(node);
    if (key === 'length') return this.keepsLength(node.object, test, use);
    if (key === undefined ? !this.isUnchanged(node.property, test, use) : this.getters.has(key)) return false;
    const isToSame = (write: Node) => isMember(write) && isSame(this.bindings, write.object, node.object);
    const isDisturbed =
      (key !== undefined && this.mayHappenBetween(this.bindings.propertyWrites.get(key), test, use)) ||
      (mindItems &&
        (this.mayHappenBetween(this.itemWritesLike(node.object), test, use, isToSame) ||
          this.mayHappenBetween(this.changing.of('contents', node.object), test, use)));
    return !isDisturbed && this.isUnchanged(node.object, test, use);
  }

  mayGrow(list: Node, test: Node, use: Node): boolean {
    return this.mayHappenBetween(this.changing.of('grows', list), test, use);
  }

  everShrinks(list: Node): boolean {
    return !!this.changing.of('shrinks', list);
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
}

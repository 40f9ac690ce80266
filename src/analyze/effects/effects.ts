// What can happen while a piece of code runs, through all the functions that it calls.
import type { ClassMethod, Node } from '@babel/types';
import type { Flow } from '../points-to/flow.ts';
import type { Invocation } from '../points-to/call-graph.ts';
import type { Site } from '../points-to/graph.ts';
import { contains, isActive, isCall, isMember, someNode, unwrap, type Member } from '../../syntax/nodes.ts';

/** A search through more functions than this assumes the worst. */
const MOST_ROUTINES = 200;

/** `near` is in a `try` block or called from one. `far` is reached from one through further calls. */
export type Catching = 'near' | 'far';

export class Effects {
  private readonly callsIn = new Map<Node, Invocation[]>();
  private readonly callsAt = new Map<Node, Invocation[]>();
  private readonly writers = new WeakMap<Node[], Set<Node>>();
  private changes?: Map<Site, Node[]>;
  private caught?: Map<Node, Catching>;

  constructor(private readonly flow: Flow) {
    for (const call of flow.callGraph.invocations) {
      const { node } = flow.bindings.routineOf(call.node);
      if (!this.callsIn.get(node)?.push(call)) this.callsIn.set(node, [call]);
      if (!this.callsAt.get(call.node)?.push(call)) this.callsAt.set(call.node, [call]);
    }
  }

  /** Whether evaluating `code` can assign to the variable or member `target`. */
  mayAssign(code: Node, target: Node): boolean {
    const { bindings } = this.flow;
    const variable = bindings.variableOf(target);
    const member = unwrap(target);
    const writes =
      variable?.writes ?? (isMember(member) ? bindings.propertyWrites.get(this.flow.keyOf(member) ?? '*') : undefined);
    return !!writes?.length && this.mayRun(code, writes, !variable || variable.isCaptured);
  }

  /**
   * Whether `a.b` may name another object by the time that `a.b.c = f()` or `a.b.push(f())` takes effect. JavaScript
   * finds the object before it runs `f`, and PHP after.
   */
  isRebound(receiver: Node): boolean {
    const { bindings } = this.flow;
    const [member] = bindings.consumerOf(receiver);
    if (!isMember(member)) return false;
    const [user, used] = bindings.consumerOf(member);
    // PHP finds the object of a method in time, but a built-in may become an access to an array or a string.
    const isBuiltin = !!this.flow.callGraph.calls.get(user)?.builtins.size;
    const later = [
      ...(member.computed ? [member.property] : []),
      ...(isCall(user) && user.callee === used && isBuiltin ? user.arguments : []),
      ...(user.type === 'AssignmentExpression' && user.left === used ? [user.right] : []),
    ];
    return this.mayReplace(later.filter(isActive), receiver);
  }

  /** Whether some of the code can make a name, or a path such as `a.b`, stand for something else. */
  mayReplace(later: Node[], place: Node): boolean {
    const { bindings } = this.flow;
    for (let link = unwrap(place); later.length > 0; link = unwrap(link.object)) {
      const variable = bindings.resolved.get(link);
      const writes = variable?.writes ?? (isMember(link) ? this.replacementsOf(link) : []);
      if (writes.length > 0 && later.some((code) => this.mayRun(code, writes, !variable || variable.isCaptured)))
        return true;
      if (variable || !isMember(link)) break;
    }
    return false;
  }

  /** The assignments that can give a named member another value. A constructor's are to an object that is new. */
  private replacementsOf(member: Member): Node[] {
    const { bindings, cells } = this.flow;
    const holders = cells.get(member.object)?.sites ?? [];
    return (bindings.propertyWrites.get(this.flow.keyOf(member)!) ?? []).filter((write) => {
      const { object } = write as Member;
      if (object.type === 'ThisExpression' && (bindings.routineOf(write).node as ClassMethod).kind === 'constructor')
        return false;
      return holders.length === 0 || !!cells.get(object)?.sites.some((site) => holders.includes(site));
    });
  }

  /** Whether evaluating `code` can change an array, Map or Set of the site. */
  mayChange(code: Node, site: Site): boolean {
    if (!this.changes) {
      this.changes = new Map();
      const all = [
        ...this.flow.uses.mutations.map(({ receiver, at }) => ({ cell: this.flow.cells.get(receiver), at })),
        ...this.flow.uses.hiddenMutations,
        ...this.flow.uses.collectionChanges,
      ];
      for (const { cell, at } of all)
        for (const each of cell?.sites ?? []) if (!this.changes.get(each)?.push(at)) this.changes.set(each, [at]);
    }
    return site.hasEscaped || this.mayRun(code, this.changes.get(site) ?? [], true);
  }

  private mayRun(code: Node, writes: Node[], isShared: boolean): boolean {
    const { bindings } = this.flow;
    const { calls } = this.flow.callGraph;
    const reached = new Set<Node>();
    const isDirect = someNode(code, (node) => {
      if ((calls.has(node) || bindings.isWritten(node) || node.type === 'UnaryExpression') && writes.includes(node))
        return true;
      if (!isShared) return false;
      if (bindings.routines.has(node)) reached.add(node);
      // Reading a property can be a call of its getter.
      for (const call of this.callsAt.get(node) ?? []) for (const callee of call.targets) reached.add(callee.node);
      return (
        node.type === 'AwaitExpression' || node.type === 'YieldExpression' || (calls.get(node)?.isUntraced ?? false)
      );
    });
    if (isDirect || reached.size === 0) return isDirect;
    if (!this.writers.has(writes))
      this.writers.set(writes, new Set(writes.map((write) => bindings.routineOf(write).node)));
    for (const routine of reached) {
      if (this.writers.get(writes)!.has(routine) || reached.size > MOST_ROUTINES) return true;
      for (const call of this.callsIn.get(routine) ?? []) {
        if (call.isUntraced) return true;
        for (const callee of call.targets) reached.add(callee.node);
      }
    }
    return false;
  }

  /** Whether the program can catch what is thrown at a node. */
  catchingAt(node: Node): Catching | undefined {
    return this.isInTry(node)
      ? 'near'
      : (this.caught ??= this.findCaught()).get(this.flow.bindings.routineOf(node).node);
  }

  private isInTry(node: Node): boolean {
    const { parents } = this.flow.bindings;
    for (let parent = parents.get(node); parent; parent = parents.get(parent)) {
      if (parent.type === 'TryStatement' && parent.handler && contains(parent.block, node)) return true;
    }
    return false;
  }

  private findCaught(): Map<Node, Catching> {
    const caught = new Map<Node, Catching>();
    let blind = [...this.flow.callGraph.callables.values()].filter(({ isUntraced }) => isUntraced);
    const follow = (call: Invocation, how: Catching) => {
      for (const { node } of [...call.targets, ...(call.isUntraced ? blind : [])])
        if (!caught.has(node)) caught.set(node, how);
      if (call.isUntraced) blind = [];
    };
    for (const call of this.flow.callGraph.invocations) if (this.isInTry(call.node)) follow(call, 'near');
    // What an async function throws becomes a rejection.
    if (
      this.flow.callGraph.invocations.some(
        ({ builtins }) => builtins.has('Promise.catch') || builtins.has('Promise.allSettled'),
      )
    ) {
      for (const node of this.flow.callGraph.callables.keys())
        if ((node as { async?: boolean }).async && !caught.has(node)) caught.set(node, 'far');
    }
    for (const routine of caught.keys()) for (const call of this.callsIn.get(routine) ?? []) follow(call, 'far');
    return caught;
  }
}

// What each routine does by itself: whom it calls, and whether it runs code that the analysis does not follow.
// `callersOf` closes that over the call graph: in `function a() { b() }`, whatever `b` does, `a` may do.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { isCall } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import type { Invocation } from '../points-to/call-graph.ts';
import type { Flow } from '../points-to/flow.ts';
import { UNKNOWN_FUNCTION, UNKNOWN_OBJECT } from '../points-to/traits.ts';

/** What one node calls, with the getters, conversions and callbacks that it runs. */
export interface Calls {
  routines: Set<Node>;
  runsUnknownCode: boolean;
}

/** Some routines, and all that can call them, directly or not. */
export interface Reach {
  routines: ReadonlySet<Node>;
  /** Unknown code can call one of them. */
  includesUnknownCode: boolean;
}

export class Summaries {
  private readonly byNode = new Map<Node, Calls>();
  private readonly callers = new Map<Node, Set<Node>>();
  private readonly callingUnknown = new Set<Node>();
  private reachingUnknown?: ReadonlySet<Node>;

  constructor(private readonly flow: Flow) {
    for (const call of flow.callGraph.invocations) this.addInvocation(call);
    for (const node of flow.classes.all.keys()) this.add(node, staticCodeOf(node as t.Class), false);
  }

  callsAt(node: Node): Calls | undefined {
    return this.byNode.get(node);
  }

  /** These routines, and all that call them. */
  callersOf(routines: Iterable<Node>): Reach {
    const reached = new Set(routines);
    let includesUnknownCode = false;
    for (const routine of reached) {
      const { isUntraced, isExposed } = this.flow.callGraph.callables.get(routine) ?? {};
      includesUnknownCode ||= !!isUntraced || !!isExposed || !!this.flow.heap.findSite(routine, 'Generator')?.isExposed;
      for (const caller of this.callers.get(routine) ?? []) reached.add(caller);
    }
    return { routines: reached, includesUnknownCode };
  }

  mayRunUnknownCode(routine: Node): boolean {
    return (this.reachingUnknown ??= this.callersOf(this.callingUnknown).routines).has(routine);
  }

  private addInvocation(call: Invocation): void {
    const routines = [...Array.from(call.targets, ({ node }) => node), ...call.alsoRuns];
    const runsUnknownCode = call.isUntraced || (call.builtins.has('PHP') && !this.isClosedHostCall(call));
    if (routines.length === 0 && !runsUnknownCode) return;
    this.add(call.node, routines, runsUnknownCode);
    // A callback is noted at its argument, and runs during the call.
    const parent = this.flow.bindings.parents.get(call.node);
    const isArgument = (isCall(parent) || parent?.type === 'NewExpression') && parent.callee !== call.node;
    if (isArgument && !call.isDirect) this.add(parent, routines, runsUnknownCode);
    // The operation of `a += b` is no child of it, and no step of its own.
    if (parent?.type === 'AssignmentExpression' && operationOf(parent) === call.node)
      this.add(parent, routines, runsUnknownCode);
  }

  /** A function of PHP's library cannot get back into the program, unless it is given a function or an object. */
  private isClosedHostCall({ node, args }: Invocation): boolean {
    const leadsBack = ({ bits, sites }: (typeof args)[0]) =>
      bits & (UNKNOWN_FUNCTION | UNKNOWN_OBJECT) ||
      sites.some(({ kind, every }) => kind !== 'array' || every.sites.length > 0);
    const name = isCall(node) ? globalNameOf(node.callee, this.flow.bindings) : undefined;
    return name !== undefined && !/^(require|include)/.test(name) && !args.some(leadsBack);
  }

  private add(node: Node, routines: Node[], runsUnknownCode: boolean): void {
    const calls = this.byNode.get(node) ?? { routines: new Set(), runsUnknownCode: false };
    const caller = this.flow.bindings.routineOf(node).node;
    this.byNode.set(node, calls);
    calls.runsUnknownCode ||= runsUnknownCode;
    if (runsUnknownCode) this.callingUnknown.add(caller);
    for (const routine of routines) {
      calls.routines.add(routine);
      if (!this.callers.get(routine)?.add(caller)) this.callers.set(routine, new Set([caller]));
    }
  }
}

const staticCodeOf = ({ body }: t.Class): Node[] =>
  body.body.filter((member) => member.type === 'StaticBlock' || (member.type.endsWith('Property') && member.static));

// The places where arrays are changed.
import type { Node } from '@babel/types';
import * as B from '../flow/bits.ts';
import type { Flow } from '../flow/flow.ts';
import type { Cell, Site } from '../flow/graph.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import { isMember, unwrap } from '../syntax.ts';

/** A change to the array in `chain[0]`. A PHP array is a value, so it changes the arrays around that one too. */
export interface Change {
  at: Node;
  chain: Cell[];
  /** The expression that holds the outermost array. */
  root: Node;
  variable?: Variable;
}

export const isArray = (site: Site): boolean => site.kind === 'array';

export function holdsArrays(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && ((cell.bits & B.OTHER_ARRAY) !== 0 || cell.sites.some(isArray));
}

export function changeOf(flow: Flow, receiver: Node, at: Node): Change | undefined {
  if (!holdsArrays(flow.cells.get(receiver))) return undefined;
  const chain = [flow.cells.get(receiver)!];
  let root = unwrap(receiver);
  while (
    isMember(root) &&
    root.computed &&
    !flow.bindings.resolved.has(root) &&
    holdsArrays(flow.cells.get(root.object))
  ) {
    chain.push(flow.cells.get(root.object)!);
    root = unwrap(root.object);
  }
  return { at, chain, root, variable: flow.bindings.resolved.get(root) };
}

/** Who calls whom. */
export class CallGraph {
  private readonly callsIn = new Map<Routine, Node[]>();
  private readonly blindCalls: Node[] = [];

  constructor(private readonly flow: Flow) {
    for (const call of flow.invocations) if (call.isBlind || call.builtins.has('PHP')) this.blindCalls.push(call.node);
  }

  /** The calls during which `routine` can run. */
  callsReaching(routine: Routine): Node[] {
    let calls = this.callsIn.get(routine);
    if (calls) return calls;
    this.callsIn.set(routine, (calls = []));
    const { bindings, callables, classes } = this.flow;
    const reached = new Set([routine]);
    let isBlind = false;
    for (const { node } of reached) {
      const callable = callables.get(node);
      const callers = [...(callable?.callers ?? [])].map((call) => call.node);
      if (callable?.isBlind && !isBlind) callers.push(...this.blindCalls);
      isBlind ||= callable?.isBlind ?? false;
      // A generator runs wherever it is resumed, and a field's initializer wherever the class is made.
      const isResumed =
        (node as { generator?: boolean }).generator || (node.type.endsWith('Property') && classes.around(node));
      if (isResumed)
        callers.push(...this.flow.invocations.map((call) => call.node), ...this.flow.walks.map((walk) => walk.at));
      for (const caller of callers) {
        calls.push(caller);
        reached.add(bindings.routineOf(caller));
      }
    }
    return calls;
  }
}

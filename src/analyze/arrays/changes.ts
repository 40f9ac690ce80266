// The places where arrays are changed.
import type { Node } from '@babel/types';
import * as Trait from '../points-to/traits.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell, Site } from '../points-to/graph.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import { isMember, unwrap } from '../../syntax/nodes.ts';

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
  return cell !== undefined && ((cell.bits & Trait.UNKNOWN_ARRAY) !== 0 || cell.sites.some(isArray));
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

/** The text of a file from after `start` up to `end`. */
export interface Span {
  file: string | undefined;
  start: number;
  end: number;
}

/** Where some nodes end, in order, by file. */
class Ends {
  private readonly byFile = new Map<string | undefined, number[]>();

  constructor(nodes: Node[]) {
    for (const { loc, end } of nodes)
      if (!this.byFile.get(loc?.filename)?.push(end!)) this.byFile.set(loc?.filename, [end!]);
    for (const ends of this.byFile.values()) ends.sort((a, b) => a - b);
  }

  someIn({ file, start, end }: Span): boolean {
    const ends = this.byFile.get(file) ?? [];
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (ends[middle] > start) high = middle;
      else low = middle + 1;
    }
    return low < ends.length && ends[low] <= end;
  }
}

/** Who calls whom. */
export class CallGraph {
  private readonly reaching = new Map<Routine, Ends[]>();
  private blindCalls?: Ends;
  private allCalls?: Ends;

  constructor(private readonly flow: Flow) {}

  /** Whether `routine` can run during a call that ends in the span. */
  mayRunIn(routine: Routine, span: Span): boolean {
    let calls = this.reaching.get(routine);
    if (!calls) {
      const { ends, isUntraced } = this.callsReaching([routine], []);
      this.reaching.set(routine, (calls = isUntraced ? [ends, this.reachingBlindly()] : [ends]));
    }
    return calls.some((ends) => ends.someIn(span));
  }

  private reachingBlindly(): Ends {
    if (this.blindCalls) return this.blindCalls;
    const { invocations } = this.flow.callGraph;
    const { bindings } = this.flow;
    const calls = invocations.filter((call) => call.isUntraced || call.builtins.has('PHP')).map((call) => call.node);
    const routines = calls.map((call) => bindings.routineOf(call));
    return (this.blindCalls = this.callsReaching(routines, calls).ends);
  }

  private callsReaching(routines: Routine[], calls: Node[]): { ends: Ends; isUntraced: boolean } {
    const { bindings, classes } = this.flow;
    const { callables, invocations } = this.flow.callGraph;
    const { walks } = this.flow.uses;
    const reached = new Set(routines);
    let isUntraced = false;
    for (const { node } of reached) {
      // A generator runs wherever it is resumed, and a field's initializer wherever the class is made.
      if ((node as { generator?: boolean }).generator || (node.type.endsWith('Property') && classes.around(node))) {
        this.allCalls ??= new Ends([...invocations.map((call) => call.node), ...walks.map((walk) => walk.at)]);
        return { ends: this.allCalls, isUntraced: false };
      }
      const callable = callables.get(node);
      isUntraced ||= callable?.isUntraced ?? false;
      for (const caller of callable?.callers ?? []) {
        calls.push(caller.node);
        reached.add(bindings.routineOf(caller.node));
      }
    }
    return { ends: new Ends(calls), isUntraced };
  }
}

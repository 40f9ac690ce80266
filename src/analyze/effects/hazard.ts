// A hazard is a set of writes that would spoil a fact, such as all the assignments to `this.next`. It answers whether
// a step can make one of them: by itself, through the functions that it calls, or by letting other code run.
import type { Node } from '@babel/types';
import type { Bindings } from '../scopes/bindings.ts';
import type { Reach, Summaries } from './summaries.ts';

export interface Writes {
  /** The targets of assignments, and the calls of built-ins that change something. */
  nodes: readonly Node[];
  /** Those that other routines can observe. The rest are to a local, or to an object that is being constructed. */
  shared: readonly Node[];
  /** Unknown code can make such a write by itself, as `list.push()` does on a value of unknown type. */
  byUnknownCode: boolean;
}

export class Hazard {
  private readonly nodes: Set<Node>;
  private knownReach?: Reach;

  constructor(
    private readonly writes: Writes,
    private readonly summaries: Summaries,
    private readonly bindings: Bindings,
  ) {
    this.nodes = new Set(writes.nodes);
  }

  get isEmpty(): boolean {
    return this.nodes.size === 0 && !this.writes.byUnknownCode;
  }

  /** It has writes that the source spells out. */
  get isWritten(): boolean {
    return this.nodes.size > 0;
  }

  /** The node is itself one of the writes. */
  includes(node: Node): boolean {
    return this.nodes.has(node);
  }

  /** Whether other code that the node runs, or waits for, can make one. */
  isCalledAt(node: Node): boolean {
    if (this.writes.shared.length === 0 && !this.writes.byUnknownCode) return false;
    if (suspends(node)) return true;
    const calls = this.summaries.callsAt(node);
    if (!calls) return false;
    if (calls.runsUnknownCode && this.isInUnknownCode) return true;
    for (const routine of calls.routines) if (this.isMadeBy(routine)) return true;
    return false;
  }

  /** Whether a call of the routine can make one. */
  isMadeBy(routine: Node): boolean {
    return this.reach.routines.has(routine) || (this.isInUnknownCode && this.summaries.mayRunUnknownCode(routine));
  }

  private get isInUnknownCode(): boolean {
    return this.writes.byUnknownCode || this.reach.includesUnknownCode;
  }

  private get reach(): Reach {
    const routineOf = (node: Node) => this.bindings.routineOf(node).node;
    return (this.knownReach ??= this.summaries.callersOf(this.writes.shared.map(routineOf)));
  }
}

/** Any other code can run before the routine goes on. */
export function suspends(node: Node): boolean {
  return (
    node.type === 'AwaitExpression' || node.type === 'YieldExpression' || (node.type === 'ForOfStatement' && node.await)
  );
}

// Where the program can catch what is thrown: in a `try` block, and in all that is called from one.
import type { Node } from '@babel/types';
import { contains } from '../../syntax/nodes.ts';
import type { Invocation } from '../points-to/call-graph.ts';
import type { Flow } from '../points-to/flow.ts';

/** `near` is in a `try` block or called from one. `far` is reached from one through further calls. */
export type Catching = 'near' | 'far';

export class Handlers {
  private readonly callsIn = new Map<Node, Invocation[]>();
  private caught?: Map<Node, Catching>;

  constructor(private readonly flow: Flow) {
    for (const call of flow.callGraph.invocations) {
      const { node } = flow.bindings.routineOf(call.node);
      if (!this.callsIn.get(node)?.push(call)) this.callsIn.set(node, [call]);
    }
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
    let untraced = [...this.flow.callGraph.callables.values()].filter(({ isUntraced }) => isUntraced);
    const follow = (call: Invocation, how: Catching) => {
      for (const { node } of [...call.targets, ...(call.isUntraced ? untraced : [])])
        if (!caught.has(node)) caught.set(node, how);
      if (call.isUntraced) untraced = [];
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

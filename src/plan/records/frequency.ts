// Which code is likely to run many times: that in a loop, in a callback or in a recursion, and all that such code calls.
// This only says where a plain form is worth having, never whether it is right.
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { isLoop } from '../../syntax/nodes.ts';

export class Frequency {
  private readonly repeated = new Set<Node>();

  constructor(private readonly analysis: Analysis) {
    const callees = new Map<Node, Node[]>();
    for (const { node, targets, isDirect } of analysis.flow.callGraph.invocations) {
      if (targets.size === 0) continue;
      const caller = analysis.bindings.routineOf(node).node;
      const isRepeated = !isDirect || this.isInLoop(node);
      for (const { node: callee } of targets) {
        if (isRepeated || callee === caller) this.repeated.add(callee);
        else if (!callees.get(caller)?.push(callee)) callees.set(caller, [callee]);
      }
    }
    for (const caller of this.repeated) for (const callee of callees.get(caller) ?? []) this.repeated.add(callee);
  }

  isRepeated(node: Node): boolean {
    return this.isInLoop(node) || this.repeated.has(this.analysis.bindings.routineOf(node).node);
  }

  private isInLoop(node: Node): boolean {
    const { bindings } = this.analysis;
    const { node: routine } = bindings.routineOf(node);
    for (let around = node; around !== routine; around = bindings.parents.get(around)!) if (isLoop(around)) return true;
    return false;
  }
}

// The control-flow graph of one routine. A block lists what happens, in JavaScript's order of evaluation:
//   if (a.b) c = 1;    [a] [a.b] ──truthy──► [1] [store c] ──► exit
//                                └──falsy────────────────────► exit
import type { Node } from '@babel/types';

export interface Step {
  /**
   * An expression, once its operands have been evaluated. Also a spread, a pattern or one of its properties as it is
   * taken apart, a class as it is defined, and a `for…of` or `for…in` as it gets its next value or is left.
   */
  node: Node;
  /** The node is a variable or member that gets a value here, or is deleted. Otherwise it is evaluated. */
  isStore: boolean;
  block: Block;
  /** Its position in the block. */
  index: number;
}

/** `returned` is the outcome of an assertion, such as `assertNumber(a)`, that has not thrown. */
export type Outcome = 'truthy' | 'falsy' | 'nullish' | 'present' | 'returned';

/** What `test` was found to be. It has no cast or `!` around it. A `case` is the `===` that it stands for. */
export interface Condition {
  test: Node;
  outcome: Outcome;
}

export interface Edge {
  from: Block;
  to: Block;
  condition?: Condition;
  /** An exception takes this edge, so it can leave `from` before or after any step. */
  isException?: boolean;
}

export class Block {
  readonly steps: Step[] = [];
  readonly predecessors: Edge[] = [];
  readonly successors: Edge[] = [];
}

export class ControlFlowGraph {
  readonly blocks: Block[] = [];
  readonly entry = this.addBlock();
  /** Where the routine returns. An exception that leaves the routine has no edge. */
  readonly exit = this.addBlock();
  /** The step that evaluates each node. */
  readonly evaluations = new Map<Node, Step>();
  /** The step that stores to each target. */
  readonly stores = new Map<Node, Step>();

  addBlock(): Block {
    const block = new Block();
    this.blocks.push(block);
    return block;
  }

  addStep(block: Block, node: Node, isStore: boolean): void {
    const step = { node, isStore, block, index: block.steps.length };
    block.steps.push(step);
    const steps = isStore ? this.stores : this.evaluations;
    if (!steps.has(node)) steps.set(node, step);
  }

  addEdge(edge: Edge): void {
    edge.from.successors.push(edge);
    edge.to.predecessors.push(edge);
  }
}

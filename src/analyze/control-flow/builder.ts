// The cursor that adds blocks and edges to a graph, while the expressions and statements of a routine are visited.
import type { Node } from '@babel/types';
import { ControlFlowGraph, type Block, type Condition } from './graph.ts';

/** A statement that `break` or `continue` can aim at. */
export interface JumpTarget {
  labels: string[];
  /** A `break` with no label leaves it. */
  isBreakable: boolean;
  onBreak: Block;
  onContinue?: Block;
}

/** A `finally` block. It is in the graph once, and leads on to wherever the jumps through it were going. */
export interface Finalizer {
  start: Block;
  pending: Jump[];
}

/** Goes to a block, through the finalizers that lie above `depth` in the list of enclosing statements. */
export interface Jump {
  to: Block;
  depth: number;
}

export class Builder {
  readonly graph = new ControlFlowGraph();
  /** The statements around the current one that matter to a jump, outermost first. */
  readonly enclosing: (JumpTarget | Finalizer)[] = [];
  /** Where an exception goes from here. */
  handler?: Block;
  private current = this.graph.entry;

  constructor(readonly isAssertion: (call: Node) => boolean) {}

  block(): Block {
    return this.graph.addBlock();
  }

  evaluate(node: Node): void {
    this.graph.addStep(this.current, node, false);
  }

  store(target: Node): void {
    this.graph.addStep(this.current, target, true);
  }

  /** Control can go from here to `to`. */
  link(to: Block, condition?: Condition): void {
    this.graph.addEdge({ from: this.current, to, condition });
  }

  /** Goes on in `block`, which only the edges that were made to it lead to. */
  moveTo(block: Block): void {
    this.current = block;
    if (this.handler) this.graph.addEdge({ from: block, to: this.handler, isException: true });
  }

  /** Runs on into `block`. */
  enter(block: Block): void {
    this.link(block);
    this.moveTo(block);
  }

  /** What follows cannot be reached from here. */
  stop(): void {
    this.current = this.block();
  }

  jump(jump: Jump): void {
    const finalizer = this.enclosing.slice(jump.depth).findLast((each) => 'pending' in each);
    finalizer?.pending.push(jump);
    this.link(finalizer?.start ?? jump.to);
  }

  within(statement: JumpTarget | Finalizer, visit: () => void): void {
    this.enclosing.push(statement);
    visit();
    this.enclosing.pop();
  }
}

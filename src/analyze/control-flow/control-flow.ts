// The control-flow graphs of a program. Each is built when it is first asked for.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { parametersOf, unwrap } from '../../syntax/nodes.ts';
import type { Bindings } from '../scopes/bindings.ts';
import { Builder } from './builder.ts';
import { addTarget } from './expressions.ts';
import type { Block, ControlFlowGraph, Step } from './graph.ts';
import { addStatement } from './statements.ts';

export class ControlFlow {
  private readonly graphs = new Map<Node, ControlFlowGraph>();

  constructor(
    private readonly bindings: Bindings,
    private readonly isAssertion: (call: Node) => boolean,
  ) {}

  /** `routine` is a function, a file's program, a field or a static block. */
  graphOf(routine: Node): ControlFlowGraph {
    let graph = this.graphs.get(routine);
    if (!graph) this.graphs.set(routine, (graph = build(routine, new Builder(this.isAssertion))));
    return graph;
  }

  /** The graph of the routine that a node is in. */
  graphAround(node: Node): ControlFlowGraph {
    return this.graphOf(this.bindings.routineOf(node).node);
  }

  /** The step that evaluates a node. `!`, `&&`, `||` and casts have none where they only form a test. */
  stepOf(node: Node): Step | undefined {
    return this.graphAround(node).evaluations.get(node);
  }

  /** The step that assigns to a variable or member, or declares the variable. */
  storeOf(target: Node): Step | undefined {
    return this.graphAround(target).stores.get(unwrap(target));
  }
}

function build(routine: Node, builder: Builder): ControlFlowGraph {
  for (const parameter of parametersOf(routine)) addTarget(builder, parameter);
  const isBlock = routine.type === 'Program' || routine.type === 'StaticBlock';
  addStatement(builder, isBlock ? routine : ((routine as t.Function).body ?? (routine as t.ClassProperty).value));
  builder.link(builder.graph.exit);
  cutOffUnreachable(builder.graph);
  return builder.graph;
}

/** The code after a `return` runs on into later blocks, which must not count as a way to them. */
function cutOffUnreachable({ entry, blocks }: ControlFlowGraph): void {
  const reached = new Set<Block>([entry]);
  for (const block of reached) for (const { to } of block.successors) reached.add(to);
  for (const { predecessors } of blocks)
    predecessors.splice(0, predecessors.length, ...predecessors.filter(({ from }) => reached.has(from)));
}

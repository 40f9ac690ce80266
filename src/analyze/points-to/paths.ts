// A path is a variable, or a chain of members that starts at one: `x`, `this.next`, `rows[i]`. This finds, for one
// routine, where each path is read, assigned and tested.
import type { Node } from '@babel/types';
import { isMember, numberOf, unwrap } from '../../syntax/nodes.ts';
import type { Block, ControlFlowGraph, Step } from '../control-flow/graph.ts';
import type { Variable } from '../scopes/model.ts';
import { subjectsOf } from './refinements.ts';
import type { Names } from './type-guards.ts';

export class Path {
  /** The steps that read or assign it, in order, by block. */
  readonly steps = new Map<Block, Step[]>();
  /** The nodes at which something is learnt about it: those that are assigned or tested. */
  readonly sources: Node[] = [];
  /** Those, and the nodes at which the checker learns about it from a test of a member: `a.b` in `a.b.kind === 1`. */
  readonly narrowedAt: Node[] = [];
  readonly members = new Map<string | Path, Path>();

  /** `variable` is given if the path is just that. */
  constructor(readonly variable?: Variable) {}
}

export class Paths {
  private readonly roots = new Map<Variable | 'this', Path>();

  constructor(
    graph: ControlFlowGraph,
    private readonly names: Names,
    private readonly keyOf: (member: Node) => string | undefined,
  ) {
    for (const { successors } of graph.blocks) {
      const test = successors.find(({ condition }) => condition)?.condition?.test;
      for (const subject of test ? subjectsOf(test, names) : []) this.addTested(subject);
    }
    for (const target of graph.stores.keys()) this.addSource(target);
    for (const block of graph.blocks) for (const step of block.steps) this.addStep(step);
  }

  /** Undefined if the node is no path, as `f().x` and `a[i + 1]` are not. */
  of(wrapped: Node): Path | undefined {
    const node = unwrap(wrapped);
    const variable = this.names.bindings.resolved.get(node);
    if (variable || node.type === 'ThisExpression') return obtain(this.roots, variable ?? 'this', variable);
    if (!isMember(node)) return undefined;
    const object = this.of(node.object);
    const key = object && (this.keyOf(node) ?? numberOf(node.property)?.toString() ?? this.of(node.property));
    return key === undefined ? undefined : obtain(object!.members, key);
  }

  private addSource(node: Node): void {
    const path = this.of(node);
    path?.sources.push(node);
    path?.narrowedAt.push(node);
  }

  private addTested(subject: Node): void {
    this.addSource(subject);
    if (isMember(subject)) this.of(subject.object)?.narrowedAt.push(unwrap(subject.object));
  }

  private addStep(step: Step): void {
    const path = step.node.type === 'Identifier' || isMember(step.node) ? this.of(step.node) : undefined;
    if (path?.sources.length && !path.steps.get(step.block)?.push(step)) path.steps.set(step.block, [step]);
  }
}

function obtain<Key>(paths: Map<Key, Path>, key: Key, variable?: Variable): Path {
  let path = paths.get(key);
  if (!path) paths.set(key, (path = new Path(variable)));
  return path;
}

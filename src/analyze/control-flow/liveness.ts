// Where a variable is live: where its routine can still read the value that it has. In `f(a); a = []; g(a)`, `a` is
// dead after its first read. What closures read is not counted, so ask `variable.isCaptured` too.
import type { Variable } from '../scopes/model.ts';
import type { ControlFlow } from './control-flow.ts';
import type { Block, Step } from './graph.ts';

interface Lifetime {
  /** The steps that read or assign the variable, in order, by block. */
  uses: Map<Block, Step[]>;
  liveAtStart: Set<Block>;
}

export class Liveness {
  private readonly lifetimes = new Map<Variable, Lifetime>();

  constructor(private readonly controlFlow: ControlFlow) {}

  /** `step` is in the variable's own routine. */
  isLiveAfter(variable: Variable, { block, index }: Step): boolean {
    const { uses, liveAtStart } = this.lifetimeOf(variable);
    const next = uses.get(block)?.find((use) => use.index > index);
    if (next && !next.isStore) return true;
    return block.successors.some(({ to, isException }) => (isException || !next) && liveAtStart.has(to));
  }

  /** The blocks in which the variable is live at the start. */
  liveBlocksOf(variable: Variable): ReadonlySet<Block> {
    return this.lifetimeOf(variable).liveAtStart;
  }

  private lifetimeOf(variable: Variable): Lifetime {
    let lifetime = this.lifetimes.get(variable);
    if (lifetime) return lifetime;
    const uses = this.usesOf(variable);
    const liveAtStart = new Set([...uses].flatMap(([block, [first]]) => (first.isStore ? [] : [block])));
    for (const block of liveAtStart)
      for (const { from, isException } of block.predecessors) if (isException || !uses.has(from)) liveAtStart.add(from);
    this.lifetimes.set(variable, (lifetime = { uses, liveAtStart }));
    return lifetime;
  }

  private usesOf(variable: Variable): Map<Block, Step[]> {
    const { evaluations, stores } = this.controlFlow.graphOf(variable.routine.node);
    const names = new Set([variable.identifier!, ...variable.references]);
    const steps = [...names].flatMap((name) => [evaluations.get(name) ?? [], stores.get(name) ?? []].flat());
    const uses = new Map<Block, Step[]>();
    for (const step of steps.toSorted((a, b) => a.index - b.index))
      if (!uses.get(step.block)?.push(step)) uses.set(step.block, [step]);
    return uses;
  }
}

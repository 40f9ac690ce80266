// The steps at which a confined variable's value is used, on the control-flow graph of its routine. A use in a closure
// counts at the calls that run the closure, and a change at the step that makes it: in `a.push(keep(a))`, the `a` that
// is written first is used last.
import type { Node } from '@babel/types';
import type { Block, Step } from '../control-flow/graph.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import type { Closures } from './closures.ts';
import type { Change } from './places.ts';

export interface Use {
  step: Step;
  /** The name of the variable in the source. It is absent where the step gives the variable another value. */
  name?: Node;
  change?: Change;
}

export class Lifetime {
  /** The uses that change the array. */
  readonly changes: Use[];
  private readonly uses = new Map<Block, Use[]>();
  private readonly liveAtStart = new Set<Block>();
  private live?: Set<Step>;

  /** `changes` are those that are made in the variable. */
  constructor(flow: Flow, closures: Closures, variable: Variable, changes: readonly Change[]) {
    const found = [...ownUses(flow, variable, changes), ...usesInClosures(flow, closures, variable, changes)];
    this.changes = found.filter(({ change }) => change);
    for (const use of found.toSorted((a, b) => a.step.index - b.step.index))
      if (!this.uses.get(use.step.block)?.push(use)) this.uses.set(use.step.block, [use]);
    for (const [block, [first]] of this.uses) if (first.name) this.liveAtStart.add(block);
    for (const block of this.liveAtStart)
      for (const { from, isException } of block.predecessors)
        if (isException || !this.uses.has(from)) this.liveAtStart.add(from);
  }

  /** Whether the value that the variable has at a step can be used after it. */
  isUsedAfter({ block, index }: Step): boolean {
    const next = this.firstUseAfter(block, index);
    if (next?.name) return true;
    return block.successors.some(({ to, isException }) => (isException || !next) && this.liveAtStart.has(to));
  }

  /** The later uses of the values that it has at some steps. */
  usesAfter(steps: readonly Step[]): Set<Use> {
    const found = new Set<Use>();
    const entered = new Set<Block>();
    const pending = steps.map(({ block, index }) => ({ block, index }));
    for (const { block, index } of pending) {
      const isKept = this.collect(block, index, found);
      for (const { to, isException } of block.successors) {
        if (!(isKept || isException) || !this.liveAtStart.has(to) || entered.has(to)) continue;
        entered.add(to);
        pending.push({ block: to, index: -1 });
      }
    }
    return found;
  }

  /** The steps that run while it has a value that is still to be used. */
  get liveSteps(): ReadonlySet<Step> {
    if (this.live) return this.live;
    this.live = new Set();
    for (const block of new Set([...this.liveAtStart, ...this.uses.keys()])) {
      const end = block.successors.some(({ to }) => this.liveAtStart.has(to))
        ? block.steps.length
        : (this.uses.get(block)?.findLast(({ name }) => name)?.step.index ?? -1) + 1;
      const start = this.liveAtStart.has(block) ? 0 : this.uses.get(block)![0].step.index;
      for (let index = start; index < end; index++) this.live.add(block.steps[index]);
    }
    return this.live;
  }

  /** Adds the uses in the rest of a block, and says whether the variable still has the value at its end. */
  private collect(block: Block, index: number, found: Set<Use>): boolean {
    const uses = this.uses.get(block) ?? [];
    for (let position = positionAfter(uses, index); position < uses.length; position++) {
      if (!uses[position].name) return false;
      // What follows has been collected from an earlier start.
      if (found.has(uses[position])) return false;
      found.add(uses[position]);
    }
    return true;
  }

  private firstUseAfter(block: Block, index: number): Use | undefined {
    const uses = this.uses.get(block) ?? [];
    return uses[positionAfter(uses, index)];
  }
}

function positionAfter(uses: readonly Use[], index: number): number {
  let low = 0;
  for (let high = uses.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (uses[middle].step.index > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

const rootOf = (change: Change): Node => change.places.at(-1)!.node;

function ownUses(flow: Flow, variable: Variable, changes: readonly Change[]): Use[] {
  const { evaluations, stores } = flow.controlFlow.graphOf(variable.routine.node);
  const names = [...new Set([variable.identifier!, ...variable.references])];
  const uses: Partial<Use>[] = [
    ...names.flatMap((name) => [{ step: evaluations.get(name), name }, { step: stores.get(name) }]),
    ...changes.map((change) => {
      return { step: stores.get(change.at) ?? evaluations.get(change.at), name: rootOf(change), change };
    }),
  ];
  return uses.filter((use): use is Use => use.step !== undefined);
}

function usesInClosures(flow: Flow, closures: Closures, variable: Variable, changes: readonly Change[]): Use[] {
  if (!variable.isCaptured) return [];
  const changeAt = new Map(changes.map((change) => [rootOf(change), change]));
  const calls = new Map<Routine, Node[]>();
  return variable.references.flatMap((name) => {
    const routine = flow.bindings.routineOf(name);
    if (!calls.has(routine)) calls.set(routine, closures.callsReaching([name], variable.routine)!);
    return calls
      .get(routine)!
      .map((call) => ({ step: flow.controlFlow.stepOf(call)!, name, change: changeAt.get(name) }));
  });
}

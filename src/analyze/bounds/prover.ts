// Proves a goal at a point by going back along every path that leads there, until it is evident. A loop is taken by
// induction: a goal that comes round to the same block again, no harder than it was, holds there.
import type { Block, Edge, Step } from '../control-flow/graph.ts';
import type { Routine } from '../scopes/model.ts';
import { provesWith } from './conditions.ts';
import { holdsOnEntry, type Surroundings } from './entries.ts';
import type { Goal } from './goal.ts';
import type { LengthsOfResults } from './lengths.ts';
import { replaceAll, replacementsAt } from './steps.ts';
import type { Point } from './substitution.ts';

/** A search that takes longer finds nothing. That keeps the analysis linear, and costs at most a check at run time. */
const EFFORT = 6000;
/** Each search that starts within another uses the stack. */
const COST_OF_SEARCH = 20;
/** How many calls back a goal is carried. A chain of functions would else be searched again from each of them. */
const MOST_CALLERS = 5;

interface Assumed {
  constant: number;
  isOpen: boolean;
}

export class Prover {
  private effort = EFFORT;
  private callers = 0;
  private readonly assumed = new Map<Block, Map<string, Assumed>>();
  private readonly failed = new Map<Block, Map<string, number>>();
  /** How to forget each assumption, in the order in which they were made. */
  private readonly undo: (() => void)[] = [];

  constructor(
    private readonly context: Pick<Surroundings, 'terms' | 'closures'> & { results: LengthsOfResults },
    /** Whether a goal may be carried on to the callers. */
    private readonly leavesRoutines: boolean,
  ) {}

  readonly placeAt = (step: Step, isAfter = false): Omit<Point, 'since'> =>
    this.place(this.context.terms.flow.bindings.routineOf(step.node), step.block, step.index + Number(isAfter));

  private place(routine: Routine, block: Block, end: number): Omit<Point, 'since'> {
    const { terms, results } = this.context;
    return { terms, results, prove: (goal) => this.holds(goal.relaxed, routine, block, end) };
  }

  /** Whether a goal holds after the first `end` steps of a block. */
  private holds(goal: Goal, routine: Routine, block: Block, end: number): boolean {
    if (goal.isEvident) return true;
    if (goal.parts.length === 0 || (this.effort -= COST_OF_SEARCH) < 0) return false;
    for (let index = end - 1; index >= 0; index--) {
      const step = block.steps[index];
      if (isInert(step)) continue;
      if (--this.effort < 0) return false;
      const place = this.place(routine, block, index);
      const replacements = replacementsAt(step, goal, place);
      if (replacements.size > 0) return replaceAll(goal, replacements, place.prove);
    }
    return this.holdsAtStart(goal, routine, block);
  }

  private holdsAtStart(goal: Goal, routine: Routine, block: Block): boolean {
    const { shape, constant } = goal;
    const [assumed, failed] = [obtain(this.assumed, block), obtain(this.failed, block)];
    const earlier = assumed.get(shape);
    if (earlier && (constant >= earlier.constant || earlier.isOpen)) return constant >= earlier.constant;
    if (constant <= (failed.get(shape) ?? -Infinity)) return false;
    const own = { constant, isOpen: true };
    const kept = this.undo.length;
    assumed.set(shape, own);
    this.undo.push(() => (earlier ? assumed.set(shape, earlier) : assumed.delete(shape)));
    const holds = this.holdsOnEachWay(goal, routine, block);
    own.isOpen = false;
    if (holds) return true;
    // What has been proven since may rest on this goal.
    for (const forget of this.undo.splice(kept).toReversed()) forget();
    failed.set(shape, constant);
    return false;
  }

  private holdsOnEachWay(goal: Goal, routine: Routine, block: Block): boolean {
    if (block !== this.context.terms.flow.controlFlow.graphOf(routine.node).entry)
      return block.predecessors.every((edge) => this.holdsAlong(goal, routine, edge));
    if (!this.leavesRoutines || this.callers === MOST_CALLERS) return false;
    this.callers++;
    const holds = holdsOnEntry(routine, goal, { ...this.context, placeAt: this.placeAt });
    this.callers--;
    return holds;
  }

  private holdsAlong(goal: Goal, routine: Routine, { from, condition, isException }: Edge): boolean {
    const place = this.place(routine, from, isException ? 0 : from.steps.length);
    if (!isException) return (!!condition && provesWith(condition, goal, place)) || place.prove(goal);
    this.effort -= from.steps.length;
    return from.steps.every((step) => replacementsAt(step, goal, place).size === 0) && place.prove(goal);
  }
}

const isInert = ({ node, isStore }: Step) =>
  !isStore && (node.type === 'Identifier' || node.type === 'NumericLiteral' || node.type === 'StringLiteral');

function obtain<Value>(maps: Map<Block, Map<string, Value>>, block: Block): Map<string, Value> {
  if (!maps.has(block)) maps.set(block, new Map());
  return maps.get(block)!;
}

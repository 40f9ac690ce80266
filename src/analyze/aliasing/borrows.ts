// A borrow is a copy, so it is right only if the array stays as it is, and where it is, for as long as the borrower
// needs it. That covers calls, getters, conversions and whatever runs during an `await` or a `yield`:
//   for (const task of this.tasks) this.run(task);    conflicts if `run` can reach `this.tasks.push(…)`
import { isFunction, type Node } from '@babel/types';
import { unwrap } from '../../syntax/nodes.ts';
import type { Step } from '../control-flow/graph.ts';
import type { Hazard } from '../effects/hazard.ts';
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import type { Variable } from '../scopes/model.ts';
import { append, type ArrayUses, type Read } from './array-uses.ts';
import type { Choices } from './choices.ts';
import type { Copy } from './copies.ts';
import type { HeapChanges } from './heap-changes.ts';
import type { Span } from './operands.ts';
import type { Owners } from './owners.ts';
import type { Passing } from './passing.ts';
import type { PlaceName } from './places.ts';

/** The time for which a borrow lasts: while it is an operand, and while the variables that get it are live. */
interface Duration {
  spans: Span[];
  borrowers: Variable[];
}

interface Borrow extends Duration {
  /** The borrow starts once this has been evaluated. */
  at: Node;
  cell: Cell;
  from: PlaceName;
}

export interface Conflict {
  sites: Iterable<Site>;
  /** A change that the borrower would miss. */
  at: Node;
}

export class Borrows {
  readonly conflicts: Conflict[] = [];
  private readonly readsOf = new Map<PlaceName, Read[]>();
  private readonly borrowersOf = new Map<PlaceName, Variable[]>();

  constructor(
    private readonly uses: ArrayUses,
    private readonly passing: Passing,
    private readonly choices: Choices,
    private readonly owners: Owners,
    private readonly heap: HeapChanges,
  ) {
    const references = new Set(uses.copies.filter((copy) => passing.isReference(copy)).map(({ source }) => source));
    const passed = new Set([...references].flatMap((source) => containersOf(source)));
    const reads = uses.reads.filter(({ source, cell }) => !passed.has(source) && choices.mayHoldValues(cell));
    const copies = uses.copies.filter((copy) => choices.mayHoldValues(copy.cell) && passing.isBorrow(copy));
    for (const read of reads) append(this.readsOf, read.from, read);
    for (const { from, receivers, argument } of copies)
      for (const receiver of argument ? [] : receivers!) append(this.borrowersOf, from, receiver);
    for (const { source, cell, from, span } of reads)
      this.check({ at: source, cell, from, spans: [span], borrowers: [] });
    for (const copy of copies) this.check({ ...copy, ...durationOf(copy) });
  }

  private check(borrow: Borrow): void {
    const { from, at } = borrow;
    if (borrow.borrowers.length === 0 && borrow.spans.every(({ code, steps }) => code.length + steps.length === 0))
      return;
    const isAtHand =
      typeof from === 'object' &&
      this.uses.closures.isConfined(from) &&
      !this.passing.references.has(from) &&
      this.uses.flow.bindings.routineOf(at) === from.routine;
    if (isAtHand) this.checkLocal(borrow, from);
    else this.checkHeap(borrow);
  }

  private checkHeap(borrow: Borrow): void {
    const { cell, from } = borrow;
    for (const { nodes, sites, hazards } of this.heap.to(cell, from))
      if (this.happensDuring(borrow, hazards)) this.conflicts.push({ sites, at: nodes[0] });
    // What `pop` gives is then a second owner.
    for (const { sites, hazards } of from === '*' ? this.heap.removing(cell) : [])
      if (this.happensDuring(borrow, hazards)) for (const site of sites) this.owners.aliasContents(site);
  }

  private checkLocal(borrow: Borrow, owner: Variable): void {
    const { owners } = this;
    const kept = owners.copiesKeptFrom(owner);
    if (kept.length + owners.changesMadeIn(owner).length === 0) return;
    const isDuring = this.stepTest(this.extended(borrow));
    for (const copy of kept) if (isDuring(owners.stepOf(copy)!)) owners.alias(copy.cell);
    const lifetime = owners.lifetimeOf(owner);
    if (!lifetime.changes.some(({ step }) => isDuring(step))) return;
    // `a.sort()` has been made by the time that its result is borrowed, and a later value of `a` is another array.
    const later = lifetime.usesAfter([owners.stepOf(borrow)!]);
    const missed = [...later].find(({ step, change }) => change && isDuring(step));
    if (missed) this.conflicts.push({ sites: this.choices.valuesIn(borrow.cell), at: missed.change!.at });
  }

  /** A borrower can pass the array on, to an operand or to another variable. */
  private extended({ spans, borrowers }: Duration): Duration {
    const all = new Set(borrowers);
    for (const variable of all) for (const next of this.borrowersOf.get(variable) ?? []) all.add(next);
    const reads = [...all].flatMap((variable) => this.readsOf.get(variable) ?? []);
    const { bindings } = this.uses.flow;
    // What a closure does with it is over when the step that calls the closure is.
    const own = reads.filter(({ source, from }) => bindings.routineOf(source) === (from as Variable).routine);
    const isAtHand = (variable: Variable) => variable.routine === borrowers[0].routine;
    return { spans: [...spans, ...own.map(({ span }) => span)], borrowers: [...all].filter(isAtHand) };
  }

  private stepTest({ spans, borrowers }: Duration): (step: Step) => boolean {
    const { parents } = this.uses.flow.bindings;
    const code = new Set(spans.flatMap((span) => span.code));
    const nodes = new Set(spans.flatMap((span) => span.steps));
    const isInCode = (start: Node) => {
      let node: Node | undefined = code.size > 0 ? start : undefined;
      while (node && !code.has(node)) node = parents.get(node);
      return node !== undefined;
    };
    return (step) =>
      nodes.has(step.node) ||
      isInCode(step.node) ||
      borrowers.some((variable) => this.owners.lifetimeOf(variable).liveSteps.has(step));
  }

  private happensDuring(borrow: Borrow, hazards: Hazard[]): boolean {
    const { effects } = this.uses;
    const { spans, borrowers } = this.extended(borrow);
    const isInSpan = ({ code, steps }: Span) =>
      steps.some((node) => effects.happensAt({ node, isStore: false }, hazards)) ||
      code.some((node) => !isFunction(unwrap(node)) && effects.happensIn(node, hazards));
    const isWhileLive = (variable: Variable) =>
      [...this.owners.lifetimeOf(variable).liveSteps].some((step) => effects.happensAt(step, hazards));
    return spans.some(isInSpan) || borrowers.some(isWhileLive);
  }
}

/** A parameter has the array for as long as the call lasts. */
function durationOf({ at, argument, receivers }: Copy): Duration {
  if (!argument) return { spans: [], borrowers: receivers! };
  // An argument in the source is an operand of its call, and is checked as such. This one is a built-in's, to a callback.
  return { spans: argument.call.isDirect ? [] : [{ code: [], steps: [at] }], borrowers: [] };
}

/** `grid[i]` and `grid`, for `grid[i]`. */
function containersOf(place: Node): Node[] {
  return place.type === 'MemberExpression' && place.computed ? [place, ...containersOf(unwrap(place.object))] : [place];
}

// Finds where a local is live, and which closures capture it. A closure copies a variable when it is made, so it needs
// a reference where the copy could go stale: `$f = function () use (&$n) { … }; $n++; $f();`.
import { isTransient, type Local } from '../php/locals.ts';
import type * as ast from '../php/nodes.ts';
import type { Frame, Loop, Span, Use } from './survey.ts';

/** A local with its live range: two locals whose ranges do not overlap can have one name. */
export interface Life extends Span {
  local: Local;
  uses: Use[];
  /** The innermost function that has all of its uses. */
  owner: Frame;
  /** The closures that use it, or hold one that does. */
  captors: Set<Frame>;
  /** The captors that need `use (&$name)`. */
  byReference: Set<Frame>;
  name?: string;
}

const within = (span: Span, position: number) => span.start <= position && position <= span.end;

export function lifeOf(local: Local, uses: Use[]): Life {
  let owner = uses[0].frame;
  for (const { position } of uses) while (!within(owner, position)) owner = owner.parent!;
  const captors = new Set<Frame>();
  for (const use of uses) for (let { frame } = use; frame !== owner; frame = frame.parent!) captors.add(frame);

  const life: Life = { local, uses, owner, captors, byReference: new Set(), ...liveRangeOf(uses) };
  for (const captor of captors) if (needsReference(life, captor)) life.byReference.add(captor);
  for (const captor of life.byReference)
    for (let frame = captor.parent!; frame !== owner; frame = frame.parent!) life.byReference.add(frame);

  const { arguments: parameters = [] } = owner.node as Partial<ast.Signature>;
  const isReference =
    parameters.some((parameter) => parameter.byref && parameter.name === uses[0].node) ||
    uses.some(({ node }) => (node as ast.Variable).byref);
  // Another variable of the same name would write through the reference.
  if (life.byReference.size > 0 || isReference) Object.assign(life, { start: owner.start, end: owner.end });
  return life;
}

/** From the first use to the last, and on to the end of each later loop that has a use, since that may run again. */
function liveRangeOf(uses: Use[]): Span {
  const { position: start, loop: firstLoop, statement } = uses[0];
  // The step of a `for` is written before its body, and runs after it.
  const isInHead = firstLoop?.node.kind === 'for' && statement?.[0] === firstLoop.node;
  let end = isInHead ? firstLoop.end : 0;
  for (const use of uses) {
    end = Math.max(end, use.end);
    for (let { loop } = use; loop && !within(loop, start); loop = loop.outer) end = Math.max(end, loop.end);
  }
  return { start, end };
}

/** Whether a copy, taken when the closure is made, could miss a write or hide one. */
function needsReference({ local, uses, owner, start }: Life, captor: Frame): boolean {
  // In `const f = () => f()`, the closure is made before the variable has its value.
  const isDeclaredWith = uses[0].write && within(uses[0].write, captor.start);
  if (local.capture) return local.capture === 'reference' || !!isDeclaredWith;
  let outermost = captor;
  let isBrief = isTransient(captor.node);
  for (; outermost.parent !== owner; outermost = outermost.parent!) isBrief &&= isTransient(outermost.parent!.node);

  return (
    uses.some(({ write, frame, position, loop }) => {
      if (!write) return false;
      // A closure assigns to it.
      if (frame !== owner) return true;
      // The closure is done when its call returns, so only a later argument of that call can get in between.
      if (isBrief) return position > outermost.end && position < (outermost.argumentsEnd ?? 0);
      if (local.isPerIteration && isInHeadOf(loop, position, start, uses)) return false;
      // The write comes after the closure is made, in the text or in the next round of a loop.
      if (write.end > outermost.start) return true;
      for (let around = outermost.loop; around && !within(around, start); around = around.outer)
        if (within(around, position)) return true;
      return (
        !local.isPerIteration &&
        outermost.loop !== undefined &&
        within(outermostLoop(outermost.loop, owner), position) &&
        position !== start
      );
    }) ||
    (!local.isPerIteration && !isBrief && isRedeclaredInLoop(uses[0], outermost, owner, local))
  );
}

function outermostLoop(loop: Loop, owner: Frame): Loop {
  return loop.outer && loop.outer.start > owner.start ? outermostLoop(loop.outer, owner) : loop;
}

/** A `var` that a loop declares is one variable for all rounds. */
function isRedeclaredInLoop(first: Use, captor: Frame, owner: Frame, local: Local): boolean {
  return (
    local.isPerIteration === false &&
    !!captor.loop &&
    captor.loop.start > owner.start &&
    within(outermostLoop(captor.loop, owner), first.position)
  );
}

/** The step of `for (let i…)` changes the next round's variable, not the one that closures have. */
function isInHeadOf(loop: Loop | undefined, position: number, start: number, uses: Use[]): boolean {
  if (loop?.node.kind !== 'for' || uses[0].loop !== loop || uses[0].statement?.[0] !== loop.node || position === start)
    return false;
  return uses.find((use) => use.position === position)!.statement?.[0] === loop.node;
}

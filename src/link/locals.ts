// Names the locals, and gives each closure its `use` list.
import * as php from '../php/builders.ts';
import { copyLayout } from '../php/layout.ts';
import { isTransient, localVariable, type Local } from '../php/locals.ts';
import type * as ast from '../php/nodes.ts';
import { isReservedVariable } from '../php/reserved.ts';
import { runtimeCall } from '../php/runtime-names.ts';
import { walk } from '../php/traverse.ts';
import { survey, type Frame, type Loop, type Span, type Use } from './survey.ts';

/** A local with its live range: two locals whose ranges do not overlap can have one name. */
interface Life extends Span {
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

export function nameLocals(program: ast.Program): void {
  const { roots } = survey(program);
  const captures = new Map<Frame, Life[]>();
  for (const locals of roots.values()) {
    const lives = Array.from(locals, ([local, uses]) => lifeOf(local, uses));
    const taken = new Map<Frame, Map<string, Life[]>>();
    const rank = (life: Life) => (life.local.isFixed ? -1 : life.owner.depth);
    for (const life of lives.toSorted((a, b) => rank(a) - rank(b))) {
      giveName(life, taken);
      for (const captor of life.captors) if (!captures.get(captor)?.push(life)) captures.set(captor, [life]);
      if (life.byReference.size > 0 && life.local.isPerIteration) renewEachRound(life);
    }
  }
  for (const [frame, lives] of captures) writeUses(frame, lives);
}

function lifeOf(local: Local, uses: Use[]): Life {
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
  let end = Math.max(uses.at(-1)!.position, isInHead ? firstLoop.end : 0);
  for (const use of uses)
    for (let { loop } = use; loop && !within(loop, start); loop = loop.outer) end = Math.max(end, loop.end);
  return { start, end };
}

/** Whether a copy, taken when the closure is made, could miss a write or hide one. */
function needsReference({ local, uses, owner, start }: Life, captor: Frame): boolean {
  const isDeclaredWith = uses[0].write && within(uses[0].write, captor.start);
  if (local.capture) return local.capture === 'reference' || !!isDeclaredWith;
  let outermost = captor;
  let isBrief = isTransient(captor.node);
  for (; outermost.parent !== owner; outermost = outermost.parent!) isBrief &&= isTransient(outermost.parent!.node);

  return (
    uses.some(({ write, frame, position, loop }) => {
      if (!write) return false;
      if (frame !== owner) return true;
      if (isBrief) return position > outermost.end && position < (outermost.argumentsEnd ?? 0);
      if (local.isPerIteration && isInHeadOf(loop, position, start, uses)) return false;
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

function giveName(life: Life, taken: Map<Frame, Map<string, Life[]>>): void {
  const frames = [life.owner, ...life.captors];
  const base = life.local.name
    .replaceAll('$', '_')
    .replace(/^_(?=[a-zA-Z])/, (mark) => (life.local.name[0] === '$' ? '' : mark));
  const clashes = (other: Life) => other.owner !== life.owner || (other.start <= life.end && life.start <= other.end);
  const isFree = (name: string) =>
    !isReservedVariable(name) &&
    frames.every((frame) => !frame.fixed.has(name) && !taken.get(frame)?.get(name)?.some(clashes));
  let name = life.local.isFixed ? life.local.name : base;
  for (let number = 2; !life.local.isFixed && !isFree(name); number++)
    name = /\d$/.test(base) ? `${base}_${number}` : base + number;
  life.name = name;
  for (const { node } of life.uses) node.name = name;
  for (const frame of frames) {
    const names = taken.get(frame) ?? new Map<string, Life[]>();
    // Lives come in order of their start, so those that have ended clash with no later one.
    const alive =
      names
        .get(name)
        ?.filter((other) => other.owner !== life.owner || other.end >= life.start || life.start === life.owner.start) ??
      [];
    taken.set(
      frame,
      names.set(
        name,
        life.end === life.owner.end ? [life] : [...alive.slice(0, 1), ...alive.slice(1).slice(-20), life],
      ),
    );
  }
}

/** A reference that a closure holds must be let go of before the next round assigns to the variable. */
function renewEachRound({ local, uses, owner, name }: Life): void {
  const [first] = uses;
  const variable = () => Object.assign(localVariable(local), { name });
  const loop = loopAround(first, owner);
  if (!loop || first.node.kind === 'identifier') return;

  const [statement, siblings] = first.frame === owner ? first.statement! : statementAround(owner, first.node);
  if (statement.kind === 'foreach' && statement === loop.node) {
    return renewInForeach(statement, statement.key === first.node ? 'key' : 'value', variable());
  }
  if (statement.kind === 'for' && statement === loop.node) {
    statement.increment.unshift(php.assignRef(variable(), runtimeCall('Value', 'fresh', variable())));
    if (!loop.outer || loop.outer.start < owner.start) return;
  }
  siblings.splice(siblings.indexOf(statement), 0, php.unset(variable()));
}

/** The innermost loop of `owner` itself that holds the use. */
function loopAround({ loop, frame }: Use, owner: Frame): Loop | undefined {
  while (loop && loop.start > owner.start && frame !== owner && loop.start > frameIn(frame, owner).start)
    loop = loop.outer;
  return loop && loop.start >= owner.start ? loop : undefined;
}

const standIns = new WeakSet<ast.Node>();

/** `foreach ($list as $x) {…}` → `foreach ($list as $x_) { unset($x); $x = $x_; … }` */
function renewInForeach(loop: ast.Foreach, part: 'key' | 'value', variable: ast.Variable): void {
  const body = loop.body?.kind === 'block' ? loop.body.children : [loop.body!];
  // One stand-in serves all the variables of a pattern.
  if (!standIns.has(loop[part]!)) {
    const item = php.variable(`${variable.name}_`);
    body.unshift(php.statement(php.assign(loop[part]!, item)));
    standIns.add((loop[part] = item));
  }
  loop.body = php.block([php.unset(variable), ...body]);
}

function frameIn(frame: Frame, owner: Frame): Frame {
  return frame.parent === owner ? frame : frameIn(frame.parent!, owner);
}

/** The innermost statement of `owner` itself that holds `target`. */
function statementAround(owner: Frame, target: ast.Node): [ast.Statement, ast.Statement[]] {
  const path: ast.Node[] = [];
  let found: ast.Node[] = [];
  walk(
    owner.node,
    (node) => void (path.push(node) && node === target && (found = [...path])),
    () => void path.pop(),
  );
  const closure = found.findIndex((node, index) => index > 0 && (node.kind === 'closure' || node.kind === 'arrowfunc'));
  const block = found.slice(0, closure).findLastIndex((node) => 'children' in node);
  return [found[block + 1] as ast.Statement, (found[block] as ast.Block).children];
}

function writeUses(frame: Frame, lives: Life[]): void {
  const node = frame.node as ast.Closure | ast.ArrowFunc;
  const uses = lives
    .toSorted((a, b) => a.uses[0].position - b.uses[0].position)
    .map(({ name, byReference }) => (byReference.has(frame) ? php.reference(name!) : php.variable(name!)));
  if (node.kind === 'closure') {
    node.uses = [...node.uses.filter((use) => !uses.some(({ name }) => name === use.name)), ...uses];
  } else if (uses.some(({ byref }) => byref)) {
    // An arrow function can only capture by value.
    const body = php.block([
      copyLayout(node.body, node.body.kind === 'throw' ? node.body : php.returnValue(node.body)),
    ]);
    Object.assign(node, { kind: 'closure', uses, body });
  }
}

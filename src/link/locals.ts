// Names the locals, and gives each closure its `use` list. PHP has no block scope, so two locals named `item` whose
// live ranges overlap become `$item` and `$item2`.
import * as php from '../php/builders.ts';
import { copyLayout } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { isReservedVariable } from '../php/reserved.ts';
import { lifeOf, type Life } from './live-ranges.ts';
import { renewEachRound } from './per-iteration.ts';
import { survey, type Frame } from './survey.ts';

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

// Carries a goal back over one step: what must have held before it, for the goal to hold after it.
//   list.length − i ≥ 0    after `i++` needs    list.length − i − 1 ≥ 0,    which after `list.push(x)` needs the first again
// A term that the step can change in any other way counts as the worst of its range.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { isCall, isMember, parametersOf, unwrap, type Call, type Member } from '../../syntax/nodes.ts';
import type { Step } from '../control-flow/graph.ts';
import { isOnlyArrays } from '../points-to/positions.ts';
import { worstOf, type Goal, type Part, type Then } from './goal.ts';
import { addLength, addRows } from './lengths.ts';
import { Substitution, type Point } from './substitution.ts';
import { startsWith, type Path } from './terms.ts';

/** Adds to a goal what takes the place of a part. */
export type Replacement = (goal: Goal, then: Then) => boolean;

type Place = Omit<Point, 'since'>;

export const byItsRange =
  (part: Part): Replacement =>
  (goal, then) =>
    Number.isFinite(worstOf(part)) && then(goal.plus(worstOf(part)));

/** All the parts are taken out first, since what is put in their place is read at an earlier time. */
export function replaceAll(goal: Goal, replacements: Map<Part, Replacement>, then: Then): boolean {
  const chain = [...replacements.values()].reduce(
    (next: Then, replace): Then =>
      (sum) =>
        replace(sum, next),
    then,
  );
  return chain(goal.without([...replacements.keys()]));
}

/** What takes the place of a part whose path starts with `path`, where that is given `value`. */
export function byValue(into: Substitution, { term, factor }: Part, path: Path, value: Node): Replacement {
  const { terms } = into.point;
  if (term.path.id !== path.id) {
    const source = terms.pathOf(value);
    return (goal, then) => !!source && into.addTerm(goal, factor, terms.moved(term, path, source), then);
  }
  if (term.levels.length === 0) return (goal, then) => into.addOperand(goal, factor, value, then);
  return (goal, then) => addLength(into, { goal, factor, node: value, rows: term.levels.slice(1) }, then);
}

/** The parts of a goal that a step bears on, and what takes the place of each. */
export function replacementsAt(step: Step, goal: Goal, place: Place): Map<Part, Replacement> {
  const { terms } = place;
  const found = new Map<Part, Replacement>();
  // A parameter gets its value from the caller, which is looked at where the routine starts.
  if (step.isStore && parametersOf(terms.flow.bindings.parents.get(step.node)!).includes(step.node)) return found;
  for (const part of goal.parts) {
    const known = step.isStore ? atStore(step.node, part, place) : isCall(step.node) && atCall(step.node, part, place);
    if (known) found.set(part, known);
    else if (terms.effects.happensAt(step, terms.spoiling(part.term, part.factor))) found.set(part, byItsRange(part));
  }
  return found;
}

const unchanged =
  ({ term, factor }: Part, change = 0): Replacement =>
  (goal, then) =>
    then(goal.with(term, factor).plus(factor * change));

const either =
  (...ways: Replacement[]): Replacement =>
  (goal, then) =>
    ways.some((way) => way(goal, then));

function atStore(target: Node, part: Part, place: Place): Replacement | undefined {
  const { terms } = place;
  const { path } = part.term;
  const own = terms.pathOf(target);
  // A declaration is no hazard to its variable, and yet gives it a new value in each round of a loop.
  const isUsed = (used?: Path): boolean =>
    !!used && (used.id === own?.id || isUsed(used.base) || (typeof used.key === 'object' && isUsed(used.key)));
  if (own && isUsed(path)) {
    const known = startsWith(path, own) ? atAssignment(target, own, part, place) : undefined;
    return known ? either(known, byItsRange(part)) : byItsRange(part);
  }
  const isInside = isMember(target) && part.term.levels.length > 0 && terms.pathOf(target.object)?.id === path.id;
  return isInside ? atItem(target, part, place) : undefined;
}

/** The expression whose value a target gets, if it gets all of it. */
function valueFor(target: Node, { terms }: Place): Node | undefined {
  const [parent, child] = terms.flow.bindings.consumerOf(target);
  if (parent.type === 'VariableDeclarator') return parent.init ?? undefined;
  return parent.type === 'AssignmentExpression' && parent.left === child
    ? (operationOf(parent) ?? parent.right)
    : undefined;
}

function atAssignment(target: Node, path: Path, part: Part, place: Place): Replacement | undefined {
  const { terms } = place;
  const [parent] = terms.flow.bindings.consumerOf(target);
  if (parent.type === 'UpdateExpression') {
    const into = new Substitution({ ...place, since: [] });
    const change = part.factor * Number(`${parent.operator[0]}1`);
    const isCounter = part.term.levels.length === 0 && part.term.path.id === path.id && into.isWhole(parent.argument);
    return isCounter ? (goal, then) => into.add(goal.plus(change), part.factor, target, then) : undefined;
  }
  const value = valueFor(target, place);
  if (!value) return part.term.path.id === path.id ? inLoop(target, part, place) : undefined;
  if (path.base && terms.effects.happensIn(value, terms.replacing(path))) return undefined;
  // A row can be reached, and shortened, while the rest of the value is being made.
  if (part.term.levels.length > 1 && terms.effects.happensIn(value, terms.effects.hazards.shrinking(part.term.cell)))
    return undefined;
  return byValue(new Substitution({ ...place, since: [value] }), part, path, value);
}

/** The `for…of` whose variable a target is, or the first of whose pattern. */
function loopDeclaring(target: Node, parents: ReadonlyMap<Node, Node>): { loop?: t.ForOfStatement; isFirst: boolean } {
  const pattern = parents.get(target)!;
  const isFirst = pattern.type === 'ArrayPattern' && pattern.elements[0] === target;
  const declarator = isFirst ? parents.get(pattern)! : pattern;
  const declaration = declarator.type === 'VariableDeclarator' ? parents.get(declarator) : undefined;
  const loop = declaration && parents.get(declaration);
  return {
    loop: loop?.type === 'ForOfStatement' && !loop.await && loop.left === declaration ? loop : undefined,
    isFirst,
  };
}

/** `for (const row of rows)`, `for (const i of list.keys())` and `for (const [i] of list.entries())`. */
function inLoop(target: Node, { term, factor }: Part, place: Place): Replacement | undefined {
  const { flow, effects } = place.terms;
  const { loop, isFirst } = loopDeclaring(target, flow.bindings.parents);
  if (!loop) return undefined;
  const into = new Substitution({ ...place, since: [] });
  const source = unwrap(loop.right);
  const isIndex =
    term.levels.length === 0 && factor < 0 && into.builtinAt(source) === (isFirst ? 'Array.entries' : 'Array.keys');
  const list = isIndex ? (unwrap((source as Call).callee) as Member).object : source;
  const path = place.terms.pathOf(list);
  if (!path || !isOnlyArrays(flow.cells.get(list)) || effects.happensIn(loop, place.terms.replacing(path)))
    return undefined;
  if (isIndex) return (goal, then) => addLength(into, { goal: goal.plus(-factor), factor, node: list, rows: [] }, then);
  const isRow = !isFirst && term.levels.length > 0 && factor > 0;
  return isRow ? (goal, then) => addLength(into, { goal, factor, node: list, rows: term.levels }, then) : undefined;
}

/** `list.length = n`, `list[i] = x` and `rows[i] = row`. */
function atItem(target: Member, part: Part, place: Place): Replacement | undefined {
  const { terms } = place;
  const { term, factor } = part;
  const value = valueFor(target, place);
  if (!value || !isOnlyArrays(term.levels[0]) || terms.effects.happensIn(value, terms.replacing(term.path)))
    return undefined;
  const into = new Substitution({ ...place, since: [value, target.property] });
  if (terms.flow.keyOf(target) === 'length')
    return term.levels.length > 1 ? unchanged(part) : (goal, then) => into.add(goal, factor, value, then);
  if (factor < 0 || !target.computed || !into.rangeOf(target.property)) return undefined;
  if (term.levels.length > 1) return withRows(into, part, [value]);
  const isIndex = terms.flow.numbers.isIndex(terms.flow.cells.get(target.property)!);
  return either(
    unchanged(part),
    (goal, then) => isIndex && into.addOperand(goal.plus(factor), factor, target.property, then),
  );
}

/** The goal must hold for the rows that were there, and for some new ones. */
function withRows(into: Substitution, part: Part, rows: readonly Node[]): Replacement {
  const { term, factor } = part;
  return (goal, then) =>
    addRows(into, { goal, factor, node: rows[0], rows: term.levels.slice(1) }, rows, then) &&
    unchanged(part)(goal, then);
}

function atCall(call: Call, part: Part, place: Place): Replacement | undefined {
  const { terms } = place;
  const { term, factor } = part;
  const callee = unwrap(call.callee);
  if (term.levels.length === 0 || call.type !== 'CallExpression' || !isMember(callee)) return undefined;
  if (!isOnlyArrays(term.levels[0]) || terms.pathOf(callee.object)?.id !== term.path.id) return undefined;
  if (call.arguments.some((argument) => terms.effects.happensIn(argument, terms.replacing(term.path))))
    return undefined;
  const into = new Substitution({ ...place, since: call.arguments });
  const name = into.builtinAt(call) ?? '';
  const isOwn = term.levels.length === 1;
  if (/^Array\.(push|unshift)$/.test(name))
    return isOwn ? unchanged(part, call.arguments.length) : withRows(into, part, call.arguments);
  const mindsShrinking = isOwn && factor > 0;
  if (/^Array\.(pop|shift)$/.test(name)) return unchanged(part, mindsShrinking ? -1 : 0);
  return mindsShrinking ? afterReduce(call, name, part, place) : undefined;
}

/** With no initial value, `reduce` throws on an empty array. */
function afterReduce(call: t.CallExpression, name: string, part: Part, { terms }: Place): Replacement | undefined {
  const isShortened = () => terms.effects.happensAt({ node: call, isStore: false }, terms.spoiling(part.term, 1));
  if (name !== 'Array.reduce' || call.arguments.length !== 1 || isShortened()) return undefined;
  return either((goal, then) => then(goal.plus(part.factor)), unchanged(part));
}

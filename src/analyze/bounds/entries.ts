// Carries a goal from the start of a routine to the places that lead there: the calls of a function, or the call of
// `map` that a callback is written in. In `list.map((x, i) => other[i])`, `i` is then below the length of `list`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isFunctionLiteral, isMember, parametersOf, unwrap, type Call, type Member } from '../../syntax/nodes.ts';
import type { Closures } from '../aliasing/closures.ts';
import type { Step } from '../control-flow/graph.ts';
import type { Invocation } from '../points-to/call-graph.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import type { Goal, Part } from './goal.ts';
import { addArrayLike, addLength } from './lengths.ts';
import { byItsRange, byValue, replaceAll, type Replacement } from './steps.ts';
import { Substitution, type Point } from './substitution.ts';
import { rootsOf, type Path, type Terms } from './terms.ts';

export interface Surroundings {
  terms: Terms;
  closures: Closures;
  /** The point just before a step, or just after it. */
  placeAt(step: Step, isAfter?: boolean): Omit<Point, 'since'>;
}

const VISITS = /^Array\.(forEach|map|flatMap|filter|some|every|find|findIndex|findLast|findLastIndex)$/;

export function holdsOnEntry(routine: Routine, goal: Goal, around: Surroundings): boolean {
  if (around.closures.isTransient(routine.node)) return holdsInCallback(routine, goal, around);
  return holdsForEver(routine, goal, around) || holdsInCallers(routine, goal, around);
}

/** A goal about constants, whose lengths nothing changes, holds from when the last of them is declared. */
function holdsForEver(routine: Routine, goal: Goal, { terms, placeAt }: Surroundings): boolean {
  const { controlFlow } = terms.flow;
  const variables = goal.parts.flatMap(({ term }) => rootsOf(term.path)).map(({ variable }) => variable);
  const isFixed = (variable?: Variable): variable is Variable =>
    !!variable?.identifier && variable.routine !== routine && /^(const|let|parameter)$/.test(variable.kind);
  if (!variables.every(isFixed) || goal.parts.some(({ term, factor }) => terms.spoiling(term, factor).length > 0))
    return false;
  const made = isFunctionLiteral(routine.node) ? controlFlow.stepOf(routine.node) : undefined;
  if (made && placeAt(made).prove(goal)) return true;
  const [last] = variables.toSorted((a, b) => b.identifier!.start! - a.identifier!.start!);
  const declared = variables.every(({ scope }) => scope === last.scope) && controlFlow.storeOf(last.identifier!);
  return !!declared && placeAt(declared, true).prove(goal);
}

function holdsInCallback(routine: Routine, goal: Goal, { terms, placeAt }: Surroundings): boolean {
  const call = terms.flow.bindings.consumerOf(routine.node)[0] as Call;
  const step = terms.flow.controlFlow.stepOf(call);
  if (!step) return false;
  const place = placeAt(step);
  const into = new Substitution({ ...place, since: [call] });
  const replacements = new Map<Part, Replacement>();
  for (const part of goal.parts) {
    const roots = rootsOf(part.term.path);
    const isOwn = ({ variable }: Path) => (variable ? variable.routine === routine : routine.node.type[0] !== 'A');
    if (roots.some(isOwn)) replacements.set(part, byArgument(into, call, routine, part) ?? byItsRange(part));
    else if (terms.effects.happensAt(step, terms.spoiling(part.term, part.factor)))
      replacements.set(part, byItsRange(part));
  }
  return replaceAll(goal, replacements, place.prove);
}

/** The item or the index that a built-in gives to its callback. */
function byArgument(into: Substitution, call: Call, routine: Routine, { term, factor }: Part): Replacement | undefined {
  const name = into.builtinAt(call) ?? '';
  const skipped = /^Array\.reduce(Right)?$/.test(name) ? 1 : 0;
  const position = parametersOf(routine.node).indexOf(term.path.variable?.identifier as Node) - skipped;
  const isIndex = position === 1 && term.levels.length === 0 && factor < 0;
  const below = (goal: Goal, node: Node) => ({ goal: goal.plus(-factor), factor, node, rows: [] });
  const [source] = call.arguments;
  if (name === 'Array.from')
    return isIndex ? (goal, then) => addArrayLike(into, below(goal, source), source, then) : undefined;
  if (!skipped && !VISITS.test(name)) return undefined;
  const list = (unwrap(call.callee) as Member).object;
  if (isIndex) return (goal, then) => addLength(into, below(goal, list), then);
  const isRow = position === 0 && term.levels.length > 0 && factor > 0 && !!into.point.terms.pathOf(list);
  return isRow ? (goal, then) => addLength(into, { goal, factor, node: list, rows: term.levels }, then) : undefined;
}

function holdsInCallers(routine: Routine, goal: Goal, around: Surroundings): boolean {
  const callable = around.terms.flow.callGraph.callables.get(routine.node);
  const { generator, kind } = routine.node as t.ClassMethod;
  // Between the call and the first step of these, other code runs.
  if (!callable || callable.isExposed || callable.isUntraced || generator || kind === 'constructor') return false;
  const isWritten = (call: Invocation) =>
    call.isDirect && call.spreadFrom === Infinity && /^(Optional)?Call/.test(call.node.type);
  const calls = [...callable.callers];
  return (
    calls.length > 0 &&
    calls.every(isWritten) &&
    calls.every(({ node }) => holdsAtCall(node as Call, routine, goal, around))
  );
}

function holdsAtCall(call: Call, routine: Routine, goal: Goal, { terms, placeAt }: Surroundings): boolean {
  const step = terms.flow.controlFlow.stepOf(call);
  if (!step) return false;
  const place = placeAt(step);
  const replacements = new Map<Part, Replacement>();
  for (const part of goal.parts) {
    const [root, ...indexes] = rootsOf(part.term.path);
    if ([root, ...indexes].every(isGlobal)) continue;
    const value = indexes.length === 0 ? givenFor(root, call, routine, terms) : undefined;
    const into = new Substitution({ ...place, since: call.arguments });
    replacements.set(part, value ? byValue(into, part, root, value) : byItsRange(part));
  }
  return replaceAll(goal, replacements, place.prove);
}

/** There is only one of it, so it is the same variable for the caller. */
const isGlobal = ({ variable }: Path) => variable?.scope.node.type === 'Program';

function givenFor({ variable }: Path, call: Call, { node }: Routine, { flow }: Terms): Node | undefined {
  if (variable) return call.arguments[parametersOf(node).indexOf(variable.identifier!)];
  const callee = unwrap(call.callee);
  const isByName = node.type === 'ClassMethod' && isMember(callee) && flow.keyOf(callee) === flow.keyOf(node);
  return isByName && !flow.callGraph.callables.get(node)!.isRebound ? callee.object : undefined;
}

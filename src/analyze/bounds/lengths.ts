// Puts the length of an expression into a goal, by how the array is made:
//   new Array(n).fill(0)                         has the length n
//   Array.from({ length: r }, () => row(c))      has the length r, and rows as long as what `row` returns
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isFunctionLiteral, isMember, stringOf, unwrap, writtenKey, type Call } from '../../syntax/nodes.ts';
import type { Cell } from '../points-to/graph.ts';
import { hasLength, isOnlyArrays } from '../points-to/positions.ts';
import type { Goal, Then } from './goal.ts';
import type { Substitution } from './substitution.ts';
import { leastLengthOf, rootsOf } from './terms.ts';

/** `factor` times the length of `node`, or of all of its rows, is to be added to `goal`. */
export interface Measure {
  goal: Goal;
  factor: number;
  node: Node;
  /** What its rows can be, then theirs, and so on. Empty where its own length is meant. */
  rows: readonly Cell[];
}

/** What a function returns is at least as long as one of its arguments, or as that argument's length, plus a constant. */
export interface ResultLength {
  argument: number;
  isLength: boolean;
  extra: number;
}

export type LengthsOfResults = (routine: Node, rows: readonly Cell[]) => ResultLength[];

const KEEPS_ITEMS = /^Array\.(sort|reverse|toSorted|toReversed)$/;

export function addLength(into: Substitution, measure: Measure, then: Then): boolean {
  const { terms } = into.point;
  const { goal, factor, rows } = measure;
  const node = unwrap(measure.node);
  const cell = terms.flow.cells.get(node);
  if (!cell || !hasLength(terms.flow, node)) return false;
  const path = terms.pathOf(node);
  if (path && into.addTerm(goal, factor, terms.length(path, [cell, ...rows]), then)) return true;
  if (addByShape(into, { ...measure, node }, then)) return true;
  return !path && factor > 0 && then(goal.plus(factor * leastLengthOf(rows.at(-1) ?? cell)));
}

function addByShape(into: Substitution, measure: Measure, then: Then): boolean {
  const { goal, factor, node, rows } = measure;
  const { flow } = into.point.terms;
  const text = stringOf(node);
  if (text !== undefined) return rows.length === 0 && then(goal.plus(factor * text.length));
  if (isMember(node)) {
    const isRow = factor > 0 && node.computed && isOnlyArrays(flow.cells.get(node.object));
    return isRow && addLength(into, { ...measure, node: node.object, rows: [flow.cells.get(node)!, ...rows] }, then);
  }
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].every((branch) => addLength(into, { ...measure, node: branch }, then));
    case 'ArrayExpression':
      return rows.length > 0 ? addRows(into, measure, node.elements, then) : addElements(into, measure, node, then);
    case 'CallExpression':
    case 'NewExpression':
      return addBuiltin(into, measure, node as Call, then) || addResult(into, measure, node as Call, then);
    default:
      return false;
  }
}

function addElements(into: Substitution, measure: Measure, { elements }: t.ArrayExpression, then: Then): boolean {
  const { flow } = into.point.terms;
  const spread = elements.flatMap((element) => (element?.type === 'SpreadElement' ? [element.argument] : []));
  const goal = measure.goal.plus(measure.factor * (elements.length - spread.length));
  const arrays = spread.filter((node) => isOnlyArrays(flow.cells.get(node)));
  if (measure.factor < 0 && arrays.length < spread.length) return false;
  const addNext =
    (next: Then, node: Node): Then =>
    (sum) =>
      addLength(into, { ...measure, goal: sum, node }, next);
  return arrays.reduce(addNext, then)(goal);
}

/** The goal holds for each of some rows. */
export function addRows(into: Substitution, measure: Measure, items: readonly (Node | null)[], then: Then): boolean {
  const addRow = (item: Node) =>
    item.type === 'SpreadElement'
      ? addLength(into, { ...measure, node: item.argument }, then)
      : addLength(into, { ...measure, node: item, rows: measure.rows.slice(1) }, then);
  return measure.factor > 0 && items.every((item) => !item || addRow(item));
}

function addBuiltin(into: Substitution, measure: Measure, call: Call, then: Then): boolean {
  const name = into.builtinAt(call) ?? '';
  const args = call.arguments;
  const ofReceiver = () =>
    addLength(into, { ...measure, node: (unwrap(call.callee) as t.MemberExpression).object }, then);
  const isOwn = measure.rows.length === 0;
  if (KEEPS_ITEMS.test(name) || (name === 'Array.slice' && args.length === 0)) return ofReceiver();
  if (name === 'Array' || name === 'new Array') return addEmpty(into, measure, args, then);
  if (name === 'Array.fill') return isOwn ? ofReceiver() : args.length === 1 && addRows(into, measure, args, then);
  if (name === 'Array.map') return isOwn ? ofReceiver() : addReturnedRows(into, measure, args[0], then);
  if (name !== 'Array.from') return false;
  return isOwn ? addArrayLike(into, measure, args[0], then) : addReturnedRows(into, measure, args[1], then);
}

/** `new Array(n)` has no rows, so anything holds for all of them. */
function addEmpty(into: Substitution, { goal, factor, rows }: Measure, args: Node[], then: Then): boolean {
  return args.length === 1 && isLength(into, args[0]) && (rows.length > 0 || into.add(goal, factor, args[0], then));
}

/** `new Array(undefined)` has one item. Any number but a length throws. */
function isLength(into: Substitution, node: Node): boolean {
  const { flow } = into.point.terms;
  const cell = flow.cells.get(node);
  return !!into.rangeOf(node) && flow.numbers.asNumber(cell!).hasNaN === flow.numbers.of(cell!).hasNaN;
}

/** The length of `Array.from(source)`, where `source` is an array or `{ length: n }`. */
export function addArrayLike(into: Substitution, measure: Measure, source: Node | undefined, then: Then): boolean {
  const literal = source && unwrap(source);
  if (literal?.type !== 'ObjectExpression')
    return (
      !!literal &&
      isOnlyArrays(into.point.terms.flow.cells.get(literal)) &&
      isWalkedAsItIs(into, measure, literal, then)
    );
  const [only, ...more] = literal.properties;
  const length = only?.type === 'ObjectProperty' && more.length === 0 && writtenKey(only) === 'length' && only.value;
  if (!length || !into.isInteger(length)) return false;
  return (measure.factor > 0 || into.rangeOf(length)!.min >= 0) && into.add(measure.goal, measure.factor, length, then);
}

/** `Array.from` sees what its callback does to the source, which only a path is checked for. */
function isWalkedAsItIs(into: Substitution, measure: Measure, node: Node, then: Then): boolean {
  const isOwn = !!into.point.terms.pathOf(node) || node.type === 'NewExpression';
  return isOwn && addLength(into, { ...measure, node }, then);
}

/** The rows that a callback makes. Their length can depend on what it captures, but not on its own variables. */
function addReturnedRows(into: Substitution, measure: Measure, given: Node | undefined, then: Then): boolean {
  const callback = given && unwrap(given);
  if (!isFunctionLiteral(callback) || callback.async || callback.generator) return false;
  const [last] = callback.body.type === 'BlockStatement' ? callback.body.body : [callback.body];
  const row = last?.type === 'ReturnStatement' ? last.argument : last;
  const { bindings } = into.point.terms.flow;
  const isOutside = (goal: Goal) =>
    goal.parts
      .flatMap(({ term }) => rootsOf(term.path))
      .every(({ variable }) =>
        variable ? variable.routine !== bindings.routines.get(callback) : callback.type[0] === 'A',
      );
  return !!row && addRows(into, measure, [row], (goal) => isOutside(goal) && then(goal));
}

function addResult(into: Substitution, { goal, factor, rows }: Measure, node: Call, then: Then): boolean {
  const call = into.point.terms.flow.callGraph.calls.get(node);
  const isSure = call?.targets.size === 1 && !call.isUntraced && call.builtins.size === 0;
  if (!isSure || factor < 0 || node.type !== 'CallExpression' || call.spreadFrom < Infinity) return false;
  return into.point.results([...call.targets][0].node, rows).some(({ argument, isLength: measures, extra }) => {
    const [given, sum] = [node.arguments[argument], goal.plus(factor * extra)];
    if (!given) return false;
    if (measures) return addLength(into, { goal: sum, factor, node: given, rows: [] }, then);
    // Nothing is known of the result for NaN, which the terms that the goal had before are not.
    const isNumber = (next: Goal) =>
      into.rangeOf(given)!.hasNaN === false || next.parts.every(({ term }) => goal.factorOf(term) !== 0);
    return into.add(sum, factor, given, (next) => isNumber(next) && then(next));
  });
}

// Uses the condition on an edge to make a goal easier. Where `i < n` has held,
//   list.length − i − 1 ≥ 0    follows from    list.length − n ≥ 0
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isMember, unwrap, type Member } from '../../syntax/nodes.ts';
import type { Condition } from '../control-flow/graph.ts';
import { hasOnlyItems } from '../points-to/positions.ts';
import * as Trait from '../points-to/traits.ts';
import { Goal, MARGIN, type Then } from './goal.ts';
import { addLength } from './lengths.ts';
import { Substitution, type Point } from './substitution.ts';

const OPPOSITES: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '==': '!=', '!=': '==' };

export function provesWith({ test, outcome }: Condition, goal: Goal, place: Omit<Point, 'since'>): boolean {
  const into = new Substitution({ ...place, since: [test] });
  const holds = outcome === 'truthy';
  if (test.type !== 'BinaryExpression') {
    const isThere = holds || outcome === 'present';
    return (holds && withUnequal(into, goal, test)) || (isThere && withItem(into, goal, test));
  }
  const written = test.operator.slice(0, 2);
  if (!Object.hasOwn(OPPOSITES, written) || /^(<<|>>)/.test(test.operator) || !(holds || outcome === 'falsy'))
    return false;
  const operator = holds ? written : OPPOSITES[written];
  const items = itemsFoundBy(into, test, operator, holds);
  return withComparison(into, goal, test, operator, holds) || items.some((item) => withItem(into, goal, item));
}

function withComparison(into: Substitution, goal: Goal, test: t.BinaryExpression, operator: string, holds: boolean) {
  const { left, right } = test;
  if (!into.rangeOf(left) || !into.rangeOf(right)) return false;
  if (operator === '!=') return withUnequal(into, goal, left, right);
  // NaN fails every comparison, so a failed one says something only of other numbers. `undefined` equals itself.
  const isNumber = (side: Node) => !into.rangeOf(side)!.hasNaN || isInGoal(into, goal, side);
  if (operator === '==' ? ![left, right].some(isNumber) : !holds && ![left, right].every(isNumber)) return false;
  const isStrict = operator.length === 1;
  return (
    (operator[0] !== '>' && withOrder(into, goal, left, right, isStrict)) ||
    (operator[0] !== '<' && withOrder(into, goal, right, left, isStrict))
  );
}

/** The terms of a goal are numbers, or it would not have been needed. */
function isInGoal({ point }: Substitution, goal: Goal, node: Node): boolean {
  const id = point.terms.pathOf(node)?.id;
  return goal.parts.some(({ term }) => term.id === id);
}

function withOrder(into: Substitution, goal: Goal, low: Node, high: Node, isStrict: boolean): boolean {
  const areWhole = into.isWhole(low) && into.isWhole(high);
  const eased = isStrict && !areWhole && goal.isWhole ? goal.plus(MARGIN) : goal;
  const start = Goal.EMPTY.plus(isStrict && areWhole ? 1 : 0);
  return into.addOperand(start, 1, low, (sum) => into.addOperand(sum, -1, high, cancelling(eased, into.point.prove)));
}

/** Adds to a goal a sum that is known not to be positive, as often as it takes for a term to drop out. */
const cancelling =
  (goal: Goal, prove: Then): Then =>
  (known) =>
    known.parts.some(({ term, factor }) => {
      const times = -goal.factorOf(term) / factor;
      const next = times > 0 && Number.isInteger(Math.log2(times)) ? goal.add(known, times) : undefined;
      return !!next && next.parts.length <= Math.max(goal.parts.length, 2) && prove(next);
    });

/** Whole numbers that differ are at least one apart, so `a - b - 1 ≥ 0` needs only `a - b ≥ 0`. */
function withUnequal(into: Substitution, goal: Goal, left: Node, right?: Node): boolean {
  const [first, second] = [exactly(into, left), right ? exactly(into, right) : Goal.EMPTY];
  if (!first || !second || !goal.isWhole) return false;
  return [1, -1].some((sign) => {
    const rest = goal.add(first.add(second, -1), sign);
    return rest.parts.length === 0 && Math.floor(rest.constant) === -1 && into.point.prove(goal.plus(1));
  });
}

/** A whole number as a sum of terms, if its lower and upper bound are the same. */
function exactly(into: Substitution, node: Node): Goal | undefined {
  const bounds: Goal[] = [];
  for (const sign of into.isWhole(node) ? [1, -1] : [])
    into.addOperand(Goal.EMPTY, sign, node, (sum) => bounds.push(sum) > 0);
  const difference = bounds.length === 2 ? bounds[0].add(bounds[1], 1) : undefined;
  return difference?.parts.length === 0 && difference.constant === 0 ? bounds[0] : undefined;
}

/** The operands of a comparison that it shows not to be `undefined`. */
function itemsFoundBy({ point }: Substitution, test: t.BinaryExpression, operator: string, holds: boolean): Node[] {
  const { left, right } = test;
  if (operator !== '==' && operator !== '!=') return holds ? [left, right] : [];
  const isLoose = test.operator.length === 2;
  const nothing = isLoose ? Trait.NULLISH : Trait.UNDEFINED | Trait.ABSENT;
  const excludes = (other: Node) => {
    const { bits = -1, sites = [] } = point.terms.flow.cells.get(other) ?? {};
    if (operator === '==') return !(bits & nothing);
    return sites.length === 0 && bits !== 0 && !(bits & ~nothing);
  };
  return [...(excludes(right) ? [left] : []), ...(excludes(left) ? [right] : [])];
}

/** Where `list[i]` is not `undefined`, `i` is from 0 up to the length. */
function withItem(into: Substitution, goal: Goal, wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (!isMember(node) || !node.computed || !into.rangeOf(node.property)) return false;
  const { object, property } = node as Member;
  if (!hasOnlyItems(into.point.terms.flow, object)) return false;
  const use = cancelling(goal, into.point.prove);
  const addList: Then = (sum) => addLength(into, { goal: sum, factor: -1, node: object, rows: [] }, use);
  return into.addOperand(Goal.EMPTY.plus(1), 1, property, addList) || into.addOperand(Goal.EMPTY, -1, property, use);
}

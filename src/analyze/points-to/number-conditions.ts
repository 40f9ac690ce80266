// What a branch's test says about the numbers in the path that it tests. Where `i < n` has held, `i` is below the greatest
// `n`; where `x` was truthy, it is neither zero nor NaN. A test that is not known here says nothing.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isCall, unwrap } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import { compared, tested, type Comparison, type Predicate } from '../ranges/conditions.ts';
import { ANY, meet, type Range } from '../ranges/range.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { valueOf, type Refinement } from './refinements.ts';
import * as Trait from './traits.ts';

export interface Restriction {
  /** What the numbers are compared with. With `isConverted`, that counts as the number that it converts to. */
  other?: Cell;
  isConverted?: boolean;
  apply(subject: Range, other: Range): Range;
}

const MIRRORED: Record<string, Comparison> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const PREDICATES: Record<string, Predicate> = {
  isNaN: 'isNaN',
  isFinite: 'isFinite',
  'Number.isNaN': 'isNaN',
  'Number.isFinite': 'isFinite',
  'Number.isInteger': 'isInteger',
  'Number.isSafeInteger': 'isSafeInteger',
};

export const byPredicate = (predicate: Predicate, outcome: boolean): Restriction => ({
  apply: (subject) => tested(subject, predicate, outcome),
});

export const byMask = (mask: Cell): Restriction => ({ other: mask, apply: meet });

export function byRefinement(flow: Flow, { test, outcome, reference }: Refinement): Restriction | undefined {
  if (outcome !== 'truthy' && outcome !== 'falsy') return undefined;
  const holds = outcome === 'truthy';
  if (valueOf(test) === reference) return byPredicate('truthy', holds);
  if (test.type === 'BinaryExpression') return byComparison(flow, test, holds, reference);
  if (!isCall(test) || !test.arguments[0] || valueOf(test.arguments[0]) !== reference) return undefined;
  const name = globalNameOf(unwrap(test.callee), flow.bindings) ?? '';
  return Object.hasOwn(PREDICATES, name) ? byPredicate(PREDICATES[name], holds) : undefined;
}

function byComparison(flow: Flow, test: t.BinaryExpression, holds: boolean, reference: Node): Restriction | undefined {
  const { operator, left, right } = test;
  const isLeft = valueOf(left) === reference;
  const other = isLeft || valueOf(right) === reference ? flow.cells.get(isLeft ? right : left) : undefined;
  if (!other || other.isEmpty) return undefined;
  if (operator in MIRRORED) {
    const comparison = isLeft ? (operator as Comparison) : MIRRORED[operator];
    return { other, isConverted: true, apply: (subject, others) => compared(subject, comparison, others, holds) };
  }
  if (!/^[=!]==?$/.test(operator)) return undefined;
  const isEqual = holds === (operator[0] === '=');
  // A number differs from `true` and from `null`, whatever they convert to.
  const isMixed = !isEqual && (other.bits & (Trait.BOOLEAN | Trait.NULL | Trait.SYMBOL)) !== 0;
  return {
    other,
    isConverted: true,
    apply: (subject, others) => compared(subject, '==', isMixed ? ANY : others, isEqual),
  };
}

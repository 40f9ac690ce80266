// What a test such as `a === null` or `typeof a === 'object'` gives for each kind of nothing, alone and with its neighbour.
import { isSame } from '../../analyze/scopes/same-place.ts';
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { stringOf, unwrap } from '../../syntax/nodes.ts';

export type Nothing = 'null' | 'undefined';

/**
 * - `alike`: both give the same, or the value is only passed on.
 * - `apart`: it tells them apart. Where only one arrives, the PHP can be written for that one.
 * - `seeksUndefined`: likewise, and it is `undefined` that it looks for.
 * - `runtime`: the runtime looks at it, and takes PHP's `null` for `undefined`.
 * - `null`, `undefined`: the condition around it comes out the same if both are taken for this one.
 */
export type Observer = 'alike' | 'apart' | 'seeksUndefined' | 'runtime' | Nothing;

export function nothingIn(wrapped: Node, analysis: Analysis): Nothing | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'NullLiteral') return 'null';
  const isVoid = node.type === 'UnaryExpression' && node.operator === 'void' && node.argument.type === 'NumericLiteral';
  return isVoid || analysis.globalNameOf(node) === 'undefined' ? 'undefined' : undefined;
}

/** A test of one value, and what it gives for each kind of nothing. */
interface Test extends Record<Nothing, boolean> {
  subject: Node;
}

export function observerInTest(node: Node, analysis: Analysis): Observer | undefined {
  const test = node.type === 'BinaryExpression' ? testOf(node, analysis) : undefined;
  if (!test) return undefined;
  if (test.null === test.undefined) return 'alike';
  const asksForUndefined = test.undefined === ((node as t.BinaryExpression).operator[0] === '=');
  return completedBy(node, test, analysis) ?? (asksForUndefined ? 'seeksUndefined' : 'apart');
}

/**
 * In `a === null || a === undefined`, the first test may as well hold for both, since the second would. This gives the
 * kind for which the first decides.
 */
function completedBy(node: Node, test: Test, analysis: Analysis): Nothing | undefined {
  const chain = chainAfter(node, analysis);
  const next = chain && testOf(chain.right, analysis);
  if (!next || !isSame(analysis.bindings, next.subject, test.subject) || analysis.effects.runsCode(test.subject))
    return undefined;
  const deciding = chain.operator === '||';
  const [decided, other] = test.null === deciding ? (['null', 'undefined'] as const) : (['undefined', 'null'] as const);
  const givesSame = chain.right.type === 'BinaryExpression' || chain.right.type === 'UnaryExpression';
  return next[other] === deciding && (givesSame || isOnlyTested(chain, analysis)) ? decided : undefined;
}

/** The `||` or `&&` whose right side is evaluated next, if the test does not decide. */
function chainAfter(test: Node, { bindings: { parents } }: Analysis): t.LogicalExpression | undefined {
  const own = parents.get(test)!;
  if (own.type !== 'LogicalExpression' || own.operator === '??') return undefined;
  if (own.left === test) return own;
  const outer = parents.get(own)!;
  return outer.type === 'LogicalExpression' && outer.operator === own.operator && outer.left === own
    ? outer
    : undefined;
}

function isOnlyTested(node: Node, analysis: Analysis): boolean {
  const [user, used] = analysis.bindings.consumerOf(node);
  if (user.type === 'LogicalExpression') return user.operator !== '??' && isOnlyTested(user, analysis);
  return (user as t.IfStatement).test === used || (user.type === 'UnaryExpression' && user.operator === '!');
}

function testOf(wrapped: Node, analysis: Analysis): Test | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'UnaryExpression' && node.operator === '!')
    return { subject: node.argument, null: true, undefined: true };
  if (node.type !== 'BinaryExpression') return { subject: node, null: false, undefined: false };
  if (!/^[=!]==?$/.test(node.operator)) return undefined;
  const equal = equalityOf(node.left, node.right, node, analysis) ?? equalityOf(node.right, node.left, node, analysis);
  return equal && node.operator[0] === '!' ? { ...equal, null: !equal.null, undefined: !equal.undefined } : equal;
}

function equalityOf(
  wrapped: Node,
  other: Node,
  { operator }: t.BinaryExpression,
  analysis: Analysis,
): Test | undefined {
  const subject = unwrap(wrapped);
  if (subject.type === 'UnaryExpression' && subject.operator === 'typeof') {
    const type = stringOf(other);
    return type === undefined
      ? undefined
      : { subject: subject.argument, null: type === 'object', undefined: type === 'undefined' };
  }
  const nothing = nothingIn(other, analysis);
  const isLoose = operator.length === 2;
  return nothing && { subject, null: isLoose || nothing === 'null', undefined: isLoose || nothing === 'undefined' };
}

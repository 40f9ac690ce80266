// Where PHP needs parentheses.
import { layoutOf } from '../php/layout.ts';
import type { Node } from '../php/nodes.ts';
import { precedence } from '../php/precedence.ts';

export const anyOperator = 0;
export const nothingFollows = -1;
/** The precedence of `=>` after a key. `(yield $a) => 1` needs its parentheses, or `$a` would be the yielded key. */
export const doubleArrow = precedence.yield + 0.5;
/** As the lowest precedence, this puts parentheses round anything. */
export const always = Infinity;

/**
 * An infix operator needs parentheses when it binds more loosely than its place allows. A prefix operator needs them
 * only when it would take in the operator that follows: `$a ?? throw $e` has none, and `(throw $e) ?? $a` has.
 */
export function needsParentheses(node: Node, lowest: number, follower: number): boolean {
  if (lowest === always || keepsParentheses(node)) return true;
  switch (node.kind) {
    case 'bin':
      return precedence[node.type] < lowest;
    case 'retif':
      return precedence['?'] < lowest;
    case 'assign':
    case 'assignref':
      return precedence['='] < lowest;
    default:
      return prefixPrecedence(node) < follower;
  }
}

function prefixPrecedence(node: Node): number {
  switch (node.kind) {
    case 'unary':
      return node.type === '!' ? precedence['!'] : precedence.unary;
    case 'cast':
    case 'silent':
      return precedence.unary;
    case 'number':
      return String(node.value).startsWith('-') ? precedence.unary : precedence.primary;
    case 'arrowfunc':
      return precedence.fn;
    case 'yieldfrom':
      return precedence.yield;
    case 'clone':
    case 'include':
    case 'print':
    case 'throw':
    case 'yield':
      return precedence[node.kind];
    default:
      return precedence.primary;
  }
}

/** Round these, parentheses could change the meaning (`($a->b)()`) or be an error (`($a) = 1`). */
const ignoresHint = /^(variable|name|list|call|.*lookup|.*reference)$/;

export function keepsParentheses(node: Node): boolean {
  return layoutOf(node).parenthesized === true && !ignoresHint.test(node.kind);
}

/** php-parser's mark, which tells `(A)::b()` from `A::b()` and `($a->b)()` from `$a->b()`. */
function isMarked(node: Node): boolean {
  return 'parenthesizedExpression' in node && node.parenthesizedExpression === true;
}

const alwaysDereferenceable = new Set<Node['kind']>([
  'variable',
  'offsetlookup',
  'call',
  'string',
  'array',
  'selfreference',
  'parentreference',
  'staticreference',
]);

/** Whether `node` can stand without parentheses before the `->`, `::`, `[` or `(` of `user`. */
export function isDereferenceable(node: Node, user: Node['kind']): boolean {
  switch (node.kind) {
    case 'propertylookup':
    case 'nullsafepropertylookup':
    case 'staticlookup':
      return user !== 'call' || !isMarked(node);
    case 'name':
      return (user !== 'call' && user !== 'staticlookup') || !isMarked(node);
    case 'encapsed':
      return node.type === 'string';
    default:
      return alwaysDereferenceable.has(node.kind);
  }
}

/** Whether `node` can follow `new` or `instanceof` without parentheses: a name, or a variable that has no call. */
export function isClassOperand(node: Node): boolean {
  for (let part = node, isClassPlace = true; ; part = part.what) {
    if (part.kind === 'variable') return true;
    if (part.kind === 'name' || part.kind.endsWith('reference')) return isClassPlace && !isMarked(part);
    if (part.kind === 'staticlookup') {
      if (part.offset.kind !== 'variable') return false;
    } else if (
      part.kind !== 'propertylookup' &&
      part.kind !== 'nullsafepropertylookup' &&
      part.kind !== 'offsetlookup'
    ) {
      return false;
    }
    isClassPlace = part.kind === 'staticlookup';
  }
}

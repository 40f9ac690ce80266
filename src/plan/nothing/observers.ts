// Which uses of a value tell `null` from `undefined`. `a ?? b`, `if (a)` and `f(a)` do not; a use that is not known to
// be like those does.
import { isSame } from '../../analyze/scopes/same-place.ts';
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { builtinNamed } from '../../builtins/catalogue.ts';
import { parameterAt, type Builtin } from '../../builtins/row.ts';
import { isCall, isMember, stringOf, unwrap } from '../../syntax/nodes.ts';

export type Nothing = 'null' | 'undefined';

/**
 * - `alike`: both give the same, or the value is only passed on.
 * - `apart`: it tells them apart. Where only one arrives, the PHP can be written for that one.
 * - `seeksUndefined`: likewise, and it is `undefined` that it looks for.
 * - `runtime`: the runtime looks at it, and takes PHP's `null` for `undefined`.
 * - `null`, `undefined`: the condition around it comes out the same if both are taken for this one.
 */
export type Observer = 'alike' | 'apart' | 'seeksUndefined' | 'runtime' | Nothing;

/** These hand the value on, ask only for its truth, or drop it. */
const ALIKE = new Set(
  `ExpressionStatement IfStatement WhileStatement DoWhileStatement ForStatement ForInStatement ConditionalExpression
  LogicalExpression SequenceExpression VariableDeclarator ReturnStatement ThrowStatement ArrowFunctionExpression
  ArrayExpression AwaitExpression YieldExpression ExportDefaultDeclaration TSExportAssignment AssignmentPattern
  ArrayPattern ObjectPattern RestElement CatchClause SwitchCase TSParameterProperty FunctionDeclaration FunctionExpression
  ClassMethod ClassPrivateMethod ObjectMethod`.split(/\s+/),
);
/** Their plugins write what the value's own kind of nothing gives. */
const WRITTEN_OUT = /^(String|Number|Boolean|console\.(log|info|debug|warn|error)|JSON\.stringify)$/;

export function observerOf(node: Node, analysis: Analysis): Observer {
  const [user, used] = analysis.bindings.consumerOf(node);
  if (ALIKE.has(user.type)) return (user as t.ObjectMethod).key === used ? 'apart' : 'alike';
  if (isCall(user) || user.type === 'NewExpression') return observerInCall(user, used, analysis);
  // The message of the TypeError names the kind.
  if (isMember(user) && user.object === used)
    return !user.optional && analysis.effects.catchingAt(user) ? 'apart' : 'alike';
  return observerInOperator(user, used, analysis);
}

function observerInOperator(user: Node, used: Node, analysis: Analysis): Observer {
  const { parents } = analysis.bindings;
  switch (user.type) {
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return user.value === used ? 'alike' : 'apart';
    case 'AssignmentExpression':
      return /^(&&|\|\||\?\?)?=$/.test(user.operator) ? 'alike' : 'apart';
    case 'TemplateLiteral':
      return parents.get(user)!.type === 'TaggedTemplateExpression' ? 'alike' : 'apart';
    case 'ForOfStatement':
    case 'SpreadElement':
      return 'alike';
    case 'SwitchStatement':
      return observerInSwitch(user, analysis);
    case 'UnaryExpression':
      if (user.operator === 'typeof') return observerInTest(analysis.bindings.consumerOf(user)[0], analysis) ?? 'apart';
      return /^(!|void|delete)$/.test(user.operator) ? 'alike' : 'apart';
    case 'BinaryExpression':
      // A comparison of two values is looked at as a whole, with the other comparisons by identity.
      return /^([=!]==?|instanceof)$/.test(user.operator) ? (observerInTest(user, analysis) ?? 'alike') : 'apart';
    default:
      return 'apart';
  }
}

function observerInSwitch({ cases }: t.SwitchStatement, analysis: Analysis): Observer {
  const sought = cases.map(({ test }) => test && nothingIn(test, analysis));
  if (sought.includes('undefined')) return 'seeksUndefined';
  return sought.includes('null') ? 'apart' : 'alike';
}

function observerInCall(
  call: t.CallExpression | t.OptionalCallExpression | t.NewExpression,
  used: Node,
  analysis: Analysis,
): Observer {
  const index = call.arguments.indexOf(used as t.Expression);
  const names = index < 0 ? [] : (analysis.flow.callGraph.calls.get(call)?.builtins ?? []);
  const observers = [...names].map((name) =>
    observerInBuiltin(builtinNamed(name), index, used.type === 'SpreadElement'),
  );
  return (['runtime', 'apart'] as const).find((observer) => observers.includes(observer)) ?? 'alike';
}

export function observerInBuiltin(builtin: Builtin | undefined, index: number, isIndirect: boolean): Observer {
  if (!builtin || builtin.name === 'Boolean') return 'alike';
  if (WRITTEN_OUT.test(builtin.name) && !isIndirect && (index === 0 || builtin.logs)) return 'apart';
  if (builtin.name === 'JSON.stringify' && index > 0) return 'alike';
  if (builtin.logs || WRITTEN_OUT.test(builtin.name)) return 'runtime';
  const { kind, isOptional } = parameterAt(builtin, index);
  if (kind === 'any') return /^(Object\.prototype\.toString|String\.|Symbol)/.test(builtin.name) ? 'runtime' : 'alike';
  return (kind === 'function' || kind === 'options') && !isOptional ? 'alike' : 'runtime';
}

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

function observerInTest(node: Node, analysis: Analysis): Observer | undefined {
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
  const { parents } = analysis.bindings;
  const own = parents.get(node)!;
  const chain = own.type === 'LogicalExpression' && own.right === node ? parents.get(own)! : own;
  if (
    chain.type !== 'LogicalExpression' ||
    chain.operator === '??' ||
    (own as t.LogicalExpression).operator !== chain.operator
  )
    return undefined;
  const next = chain.left === node || chain.left === own ? testOf(chain.right, analysis) : undefined;
  if (!next || !isSame(analysis.bindings, next.subject, test.subject) || analysis.effects.runsCode(test.subject))
    return undefined;
  const deciding = chain.operator === '||';
  const [decided, other] = test.null === deciding ? (['null', 'undefined'] as const) : (['undefined', 'null'] as const);
  const givesSame = chain.right.type === 'BinaryExpression' || chain.right.type === 'UnaryExpression';
  return next[other] === deciding && (givesSame || isOnlyTested(chain, analysis)) ? decided : undefined;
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

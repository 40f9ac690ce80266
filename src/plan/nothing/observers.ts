// Which uses of a value tell `null` from `undefined`. `a ?? b`, `if (a)` and `f(a)` do not; a use that is not known to
// be like those does.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { builtinNamed } from '../../builtins/catalogue.ts';
import { parameterAt, type Builtin } from '../../builtins/row.ts';
import { isCall, isField, isMember } from '../../syntax/nodes.ts';
import { nothingIn, observerInTest, type Observer } from './null-tests.ts';

/** These hand the value on, ask only for its truth, or drop it. */
const ALIKE = new Set(
  `ExpressionStatement IfStatement WhileStatement DoWhileStatement ForStatement ForInStatement ConditionalExpression
  LogicalExpression SequenceExpression VariableDeclarator ReturnStatement ThrowStatement ArrowFunctionExpression
  ArrayExpression AwaitExpression YieldExpression ExportDefaultDeclaration TSExportAssignment AssignmentPattern
  ArrayPattern ObjectPattern RestElement CatchClause SwitchCase TSParameterProperty FunctionDeclaration FunctionExpression
  ClassMethod ClassPrivateMethod ObjectMethod ForOfStatement SpreadElement`.split(/\s+/),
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
  if (user.type === 'SwitchStatement') return observerInSwitch(user, analysis);
  if (user.type === 'UnaryExpression' && user.operator === 'typeof')
    return observerInTest(analysis.bindings.consumerOf(user)[0], analysis) ?? 'apart';
  // A comparison of two values is looked at as a whole, with the other comparisons by identity.
  if (user.type === 'BinaryExpression' && /^([=!]==?|instanceof)$/.test(user.operator))
    return observerInTest(user, analysis) ?? 'alike';
  return isIndifferent(user, used, analysis) ? 'alike' : 'apart';
}

function isIndifferent(user: Node, used: Node, { bindings }: Analysis): boolean {
  if (user.type === 'ObjectProperty' || isField(user)) return user.value === used;
  if (user.type === 'AssignmentExpression') return /^(&&|\|\||\?\?)?=$/.test(user.operator);
  if (user.type === 'TemplateLiteral') return bindings.parents.get(user)!.type === 'TaggedTemplateExpression';
  return user.type === 'UnaryExpression' && /^(!|void|delete)$/.test(user.operator);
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
  return builtin.logs || WRITTEN_OUT.test(builtin.name) ? 'runtime' : observerInParameter(builtin, index);
}

function observerInParameter(builtin: Builtin, index: number): Observer {
  const { kind, isOptional } = parameterAt(builtin, index);
  if (kind === 'any') return /^(Object\.prototype\.toString|String\.|Symbol)/.test(builtin.name) ? 'runtime' : 'alike';
  return (kind === 'function' || kind === 'options') && !isOptional ? 'alike' : 'runtime';
}

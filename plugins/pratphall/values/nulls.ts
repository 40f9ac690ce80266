// PHP 5 took null for an empty string, zero or an empty array. PHP 8 objects, so a value that is seen to be null at
// times gets that default written out.
import {
  canComplete,
  contains,
  defaultOf,
  isCall,
  isFunction,
  isMember,
  php,
  targetOf,
  unwrap,
  type Expression,
  type Node,
  type PhpParameter,
  type State,
  type t,
  type Variable,
} from '../../compiler.ts';
import { returnsOf } from '../../functions/results.ts';
import { orElse } from '../../values/forms.ts';
import { isUndefined } from '../../values/operand.ts';
import { declarationOf, keyOfMember } from '../names/members.ts';
import { mayBeUnassigned } from '../statements/assigned.ts';
import { kindOf } from './kinds.ts';

const known = new WeakMap<object, boolean>();

/** A cycle adds no null of its own. */
function remembered(key: object, find: () => boolean): boolean {
  if (!known.has(key)) {
    known.set(key, false);
    known.set(key, find());
  }
  return known.get(key)!;
}

function assignsNull(write: Node, state: State): boolean {
  const [parent] = state.analysis.bindings.consumerOf(write);
  return parent.type === 'AssignmentExpression' && parent.operator === '=' && mayBeNull(parent.right, state);
}

function startsNull(parameter: Node, state: State): boolean {
  const fallback = defaultOf(parameter);
  return fallback ? mayBeNull(fallback, state) : !!(targetOf(parameter) as t.Identifier).optional;
}

function variableMayBeNull(variable: Variable, state: State): boolean {
  if (variable.isAmbient) return false;
  const starts = (node: Node) =>
    node.type === 'VariableDeclarator'
      ? node.init
        ? mayBeNull(node.init, state)
        : mayBeUnassigned(node, state)
      : variable.kind === 'parameter' && startsNull(node, state);
  return variable.declarations.some(starts) || variable.writes.some((write) => assignsNull(write, state));
}

function propertyMayBeNull(node: Node, holder: Node, state: State): boolean {
  const { bindings, classes } = state.analysis;
  const writes = (bindings.propertyWrites.get(keyOfMember(node)!) ?? []).filter(
    (write) => declarationOf(write, state)?.node === node,
  );
  if ((node as t.TSPropertySignature).optional || writes.some((write) => assignsNull(write, state))) return true;
  if (node.type === 'TSParameterProperty') return startsNull(node, state);
  const { value } = node as t.ClassProperty;
  const info = classes.all.get(holder);
  return value
    ? mayBeNull(value, state)
    : node.type === 'ClassProperty' &&
        !!info &&
        !writes.some((write) => info.constructorNode && contains(info.constructorNode, write));
}

/** Whether a function can end with no value, or with null. */
export function mayReturnNull(node: t.Function, state: State): boolean {
  if (node.body.type !== 'BlockStatement') return mayBeNull(node.body, state);
  return (
    !node.generator &&
    (canComplete(node.body) || returnsOf(node).some(({ argument }) => !argument || mayBeNull(argument, state)))
  );
}

/** The source shows a way for the value to be null. A parameter that is not optional is taken at its word. */
export function mayBeNull(wrapped: Node, state: State): boolean {
  const { bindings, classes } = state.analysis;
  const node = unwrap(wrapped);
  if (node.type === 'NullLiteral' || isUndefined(node, state) || node.type.startsWith('Optional')) return true;
  if (node.type === 'ConditionalExpression')
    return mayBeNull(node.consequent, state) || mayBeNull(node.alternate, state);
  if (node.type === 'AssignmentExpression') return node.operator === '=' && mayBeNull(node.right, state);
  const variable = bindings.resolved.get(node);
  if (variable) return remembered(variable, () => variableMayBeNull(variable, state));
  if (isCall(node)) {
    const callee = classes.functionIn(bindings.variableOf(node.callee)) ?? declarationOf(node.callee, state)?.node;
    return isFunction(callee) && remembered(callee, () => mayReturnNull(callee, state));
  }
  const member = isMember(node) ? declarationOf(node, state) : undefined;
  return (
    !!member &&
    !isFunction(member.node) &&
    remembered(member.node, () => propertyMayBeNull(member.node, member.holder, state))
  );
}

/** A test around the node has ruled null out. */
function isTested(node: Node, state: State): boolean {
  const { parents } = state.analysis.bindings;
  const textOf = (part: Node) => state.source.text.slice(unwrap(part).start!, unwrap(part).end!);
  const rulesOut = (test: Node, whenTrue: boolean): boolean => {
    if (test.type === 'LogicalExpression')
      return (
        test.operator === (whenTrue ? '&&' : '||') && (rulesOut(test.left, whenTrue) || rulesOut(test.right, whenTrue))
      );
    if (test.type === 'UnaryExpression') return test.operator === '!' && rulesOut(test.argument, !whenTrue);
    if (test.type === 'BinaryExpression')
      return (
        test.operator.startsWith(whenTrue ? '!=' : '==') &&
        test.right.type === 'NullLiteral' &&
        textOf(test.left) === textOf(node)
      );
    const isCheck =
      isCall(test) && (whenTrue ? /^(isset|is_(?!null)\w+)$/ : /^(empty|is_null)$/).test(textOf(test.callee));
    return isCheck
      ? test.arguments.some((argument) => textOf(argument) === textOf(node))
      : whenTrue && textOf(test) === textOf(node);
  };
  const leavesIfNull = (statement: Node) =>
    statement.type === 'IfStatement' && !canComplete(statement.consequent) && rulesOut(statement.test, false);
  for (let part = node, parent = parents.get(node); parent; part = parent, parent = parents.get(parent)) {
    if (
      parent.type === 'LogicalExpression' &&
      parent.right === part &&
      parent.operator !== '??' &&
      rulesOut(parent.left, parent.operator === '&&')
    )
      return true;
    if (
      (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') &&
      parent.test !== part &&
      rulesOut(parent.test, parent.consequent === part)
    )
      return true;
    if (
      parent.type === 'BlockStatement' &&
      parent.body.slice(0, parent.body.indexOf(part as t.Statement)).some(leavesIfNull)
    )
      return true;
  }
  return false;
}

/** `$text ?? ''`, where `node` may be null. */
export function orDefault(code: Expression, node: Node, fallback: Expression, state: State): Expression {
  const plain = unwrap(node);
  // `??` on a property asks `__isset`, which a class with `__get` need not have.
  const isUnknown = kindOf(plain, state) === 'any' && (plain.type === 'Identifier' || code.kind === 'offsetlookup');
  return (isUnknown || mayBeNull(node, state)) && !isTested(node, state) ? orElse(code, fallback) : code;
}

/** What PHP 5 made of null for a parameter of the library, if PHP 8 does not take null there. */
export function nullStandIn(functionName: string, { name, type }: PhpParameter): Expression | undefined {
  if (functionName === 'count') return name === 'value' ? php.array() : undefined;
  if (functionName.startsWith('ctype_')) return php.string('');
  const parts = type?.split('|') ?? [];
  if (parts.includes('null')) return undefined;
  // A needle was taken as a character code. An empty one is found everywhere.
  if (parts.includes('string')) return php.string(name === 'needle' ? '\0' : '');
  return parts.includes('int') || parts.includes('float')
    ? php.number(0)
    : type === 'bool'
      ? php.boolean(false)
      : undefined;
}

// PHP 5 took null for an empty string, zero or an empty array. PHP 8 objects, so a value that is seen to be null at
// times gets that default written out.
import {
  canComplete,
  contains,
  defaultOf,
  isCall,
  isFunction,
  isMember,
  isUndefined,
  keyOfMember,
  php,
  returnsOf,
  targetOf,
  unwrap,
  type Call,
  type Expression,
  type Node,
  type PhpParameter,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { orElse } from '../../shared/code/expressions.ts';
import { mayBeUnassigned } from './assigned.ts';
import { argumentsFor } from './call-sites.ts';
import { kindOf } from './kinds.ts';

/** These give null for an empty array, for the text `null`, or as the callback does. */
const NULL_FROM_LIBRARY = /^(array_pop|array_shift|json_decode|JSON\.parse|call_user_func(_array)?)$/;

const known = new WeakMap<object, boolean>();
const visited = new Set<object>();

/** A cycle adds no null of its own. A "no" inside one holds only once the whole search has found none. */
function remembered(key: object, find: () => boolean): boolean {
  if (known.has(key) || visited.has(key)) return known.get(key) ?? false;
  const isOutermost = visited.size === 0;
  visited.add(key);
  try {
    const found = find();
    if (found) known.set(key, true);
    else if (isOutermost) for (const each of visited) known.set(each, false);
    return found;
  } finally {
    if (isOutermost) visited.clear();
  }
}

/** Null, or a value that may be anything, with no test around it. */
function bringsNull(node: Node, state: State): boolean {
  // The test comes first, so that a null that is found always answers the outermost question.
  return !isTested(node, state) && (isUnknown(node, state) || mayBeNull(node, state));
}

/** The type says nothing, and the value is not the result of an operator or of PHP's library. */
function isUnknown(wrapped: Node, state: State): boolean {
  const node = unwrap(wrapped);
  if (kindOf(node, state) !== 'any') return false;
  if (isCall(node)) return state.facts.globalNameOf(node.callee) === undefined;
  return isMember(node) ? state.facts.keyOf(node) !== 'length' : node.type === 'Identifier';
}

function assignsNull(write: Node, state: State): boolean {
  const [parent] = state.facts.scopes.consumerOf(write);
  return parent.type === 'AssignmentExpression' && parent.operator === '=' && bringsNull(parent.right, state);
}

function startsNull(parameter: Node, state: State): boolean {
  const fallback = defaultOf(parameter);
  return (
    (fallback ? mayBeNull(fallback, state) : !!(targetOf(parameter) as t.Identifier).optional) ||
    argumentsFor(parameter, state).some((argument) => bringsNull(argument, state))
  );
}

function variableMayBeNull(variable: Variable, state: State): boolean {
  if (variable.isAmbient) return false;
  const starts = (node: Node) => {
    if (node.type !== 'VariableDeclarator') return variable.kind === 'parameter' && startsNull(node, state);
    return node.init ? bringsNull(node.init, state) : mayBeUnassigned(node, state);
  };
  return variable.declarations.some(starts) || variable.writes.some((write) => assignsNull(write, state));
}

function propertyMayBeNull(node: Node, container: Node, state: State): boolean {
  const { scopes, classes } = state.facts;
  const writes = (scopes.propertyWrites.get(keyOfMember(node)!) ?? []).filter(
    (write) => state.facts.members.declarationOf(write)?.node === node,
  );
  if ((node as t.TSPropertySignature).optional || writes.some((write) => assignsNull(write, state))) return true;
  if (node.type === 'TSParameterProperty') return startsNull(node, state);
  const { value } = node as t.ClassProperty;
  const info = classes.all.get(container);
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
    (canComplete(node.body) || returnsOf(node).some(({ argument }) => !argument || bringsNull(argument, state)))
  );
}

function mayGiveNull({ callee }: Call, state: State): boolean {
  const { scopes, classes, members, symbolOf, globalNameOf } = state.facts;
  const { origin, name } = symbolOf(callee) ?? {};
  if (origin === 'javascript' && /^(pop|shift|find)$/.test(name!)) return true;
  if (NULL_FROM_LIBRARY.test(globalNameOf(callee) ?? '')) return true;
  const target = classes.functionIn(scopes.variableOf(callee)) ?? members.declarationOf(callee)?.node;
  return isFunction(target) && remembered(target, () => mayReturnNull(target, state));
}

/** The source shows a way for the value to be null. Callers outside the program are taken at their word. */
export function mayBeNull(wrapped: Node, state: State): boolean {
  const { scopes } = state.facts;
  const node = unwrap(wrapped);
  if (node.type === 'NullLiteral' || isUndefined(node, state) || node.type.startsWith('Optional')) return true;
  if (node.type === 'ConditionalExpression')
    return bringsNull(node.consequent, state) || bringsNull(node.alternate, state);
  if (node.type === 'AssignmentExpression') return node.operator === '=' && mayBeNull(node.right, state);
  const variable = scopes.resolved.get(node);
  if (variable) return remembered(variable, () => variableMayBeNull(variable, state));
  if (isCall(node)) return mayGiveNull(node, state);
  const member = isMember(node) ? state.facts.members.declarationOf(node) : undefined;
  return (
    !!member &&
    !isFunction(member.node) &&
    remembered(member.node, () => propertyMayBeNull(member.node, member.container, state))
  );
}

/** A test around the node has ruled null out. */
function isTested(node: Node, state: State): boolean {
  const { parents } = state.facts.scopes;
  const { text } = state.facts.scopes.routineOf(node).file;
  const textOf = (part: Node) => text.slice(unwrap(part).start!, unwrap(part).end!);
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
  if (!bringsNull(node, state)) return code;
  // `??` on a property asks `__isset`, which a class with `__get` need not have.
  const mayBeMagic = code.kind === 'propertylookup' && !state.facts.symbolOf(unwrap(node));
  return orElse(mayBeMagic ? php.assign(state.temporary('value'), code) : code, fallback);
}

/** What PHP 5 made of null for a parameter of the library, if PHP 8 does not take null there. */
export function nullStandIn(functionName: string, { name, type }: PhpParameter): Expression | undefined {
  if (functionName === 'count') return name === 'value' ? php.array() : undefined;
  if (functionName.startsWith('ctype_')) return php.string('');
  const parts = type?.split('|') ?? [];
  if (parts.some((part) => /^(null|object|Closure)$/.test(part))) return undefined;
  // A needle was taken as a character code. An empty one is found everywhere.
  if (parts.includes('string')) return php.string(name === 'needle' ? '\0' : '');
  if (parts.includes('int') || parts.includes('float')) return php.number(0);
  return type === 'bool' ? php.boolean(false) : undefined;
}

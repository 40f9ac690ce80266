// The members of `Pct` that are statements.
import {
  child,
  children,
  inner,
  isFunction,
  isFunctionLiteral,
  isLoop,
  isMember,
  numberOf,
  php,
  returnsOf,
  stringOf,
  transient,
  writtenKey,
  type Expression,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { misuse, pctMemberOf, type PctCall, type PctMembers } from './call.ts';
import { exitFrom } from './exits.ts';

const DIRECTIVES = /^(ticks|encoding|strict_types)$/;

/** The call that a function is written in, directly or within the literals of its argument. */
function callAround(node: Node, state: State): Node | undefined {
  let [parent] = state.facts.scopes.consumerOf(node);
  while (/^(Object(Property|Expression)|ArrayExpression)$/.test(parent.type))
    [parent] = state.facts.scopes.consumerOf(parent);
  return parent.type === 'CallExpression' ? parent : undefined;
}

/** A function whose body `Pct.try` or `Pct.declare` writes in place. */
export function isPctBlock(node: Node, state: State): boolean {
  return isFunction(node) && /^(try|declare)$/.test(pctMemberOf(callAround(node, state), state) ?? '');
}

export function isForEach(node: Node | undefined): node is t.CallExpression {
  return node?.type === 'CallExpression' && isMember(node.callee) && writtenKey(node.callee) === 'forEach';
}

/** The `forEach` call whose callback holds the node, or else the nearest loop. */
function loopAround(node: Node, state: State): Node | undefined {
  const { parents } = state.facts.scopes;
  let loop: Node | undefined;
  for (let around = parents.get(node); around; around = parents.get(around)) {
    if (isLoop(around)) loop ??= around;
    if (!isFunction(around) || isPctBlock(around, state)) continue;
    const call = callAround(around, state);
    return isForEach(call) ? call : loop;
  }
  return loop;
}

function leaveLoop(call: PctCall): Expression | Statement[] {
  const loop = loopAround(call.path.node, call.state);
  return loop
    ? [exitFrom(loop, call.name as 'break', call.path.node)]
    : misuse(call, call.path, 'is not inside a `forEach` callback');
}

function bodyOf(block: Path, call: PctCall): Statement[] {
  const { state, dialect } = call;
  const node = block.node as t.Function;
  if ((!isFunctionLiteral(node) && node.type !== 'ObjectMethod') || node.async || node.generator) {
    return [php.statement(misuse(call, block, 'needs each block as a plain function that is written in place'))];
  }
  const body = state.lowerStatements(child(block, 'body'));
  if (dialect.returnsFromOuter || returnsOf(node).length === 0) return body;
  return [php.statement(php.invoke(transient(php.closure({ body }))))];
}

function catchClause(handler: Path, call: PctCall): Php.Catch {
  const { state, dialect } = call;
  const [parameter, ...more] = isFunction(handler.node) ? children(handler, 'params') : [];
  if (parameter?.node.type !== 'Identifier' || more.length > 0) {
    return php.catchClause('\\Throwable', null, [
      php.statement(misuse(call, handler, 'needs each catch as a function with one parameter')),
    ]);
  }
  const written = (parameter.node.typeAnnotation as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  const classes = (written?.type === 'TSUnionType' ? written.types : [written]).map((type) => {
    if (!type || type.type === 'TSAnyKeyword' || type.type === 'TSUnknownKeyword') return '\\Throwable';
    const named =
      type.type === 'TSTypeReference' ? state.facts.typeNames.typeNamed(type.typeName, parameter.node) : undefined;
    const name = named && dialect.className(named, state);
    if (!name) misuse(call, parameter, 'can catch only a class or interface that exists in PHP');
    return name || '\\Throwable';
  });
  return php.catchClause(classes, state.lower(parameter, 'place') as Php.Variable, bodyOf(handler, call));
}

/** `catch` takes one function, or a list of them. */
const itemsOf = (handlers: Path): Path[] =>
  handlers.node.type === 'ArrayExpression' ? children(handlers, 'elements').map(inner) : [handlers];

function tryStatement(call: PctCall): Expression | Statement[] {
  const literal = inner(call.args[0]);
  if (literal.node.type !== 'ObjectExpression') return misuse(call, literal, 'needs an object literal');
  const blocks = new Map<string | undefined, Path>();
  for (const property of children(literal, 'properties')) {
    const key = property.node.type === 'SpreadElement' ? undefined : writtenKey(property.node);
    if (!/^(try|catch|finally)$/.test(key ?? ''))
      return misuse(call, property, 'takes only `try`, `catch` and `finally`');
    blocks.set(key, property.node.type === 'ObjectMethod' ? property : inner(child(property, 'value')));
  }
  const [attempt, handlers, always] = ['try', 'catch', 'finally'].map((key) => blocks.get(key));
  if (!attempt) return misuse(call, literal, 'needs a `try` block');
  const body = bodyOf(attempt, call);
  const catches = (handlers ? itemsOf(handlers) : []).map((handler) => catchClause(handler, call));
  if (catches.length === 0 && !always) catches.push(php.catchClause('\\Throwable', null, []));
  return [php.tryCatch(body, catches, always && bodyOf(always, call))];
}

function declareStatement(call: PctCall): Expression | Statement[] {
  const [directive, setting, block] = call.args;
  const name = stringOf(directive.node);
  const value = numberOf(setting.node) ?? stringOf(setting.node);
  if (!name || !DIRECTIVES.test(name))
    return misuse(call, directive, "needs 'ticks', 'encoding' or 'strict_types' as a string literal");
  if (value === undefined) return misuse(call, setting, 'needs a number or string literal as the value');
  const isTopLevel = call.state.facts.scopes.parents.get(call.path.parent)?.type === 'Program';
  if (name !== 'ticks' && (block || !isTopLevel))
    return misuse(call, call.path, `can set '${name}' only for a whole file, at its top level`);
  const statement = php.declare({ [name]: value });
  return [block ? { ...statement, mode: 'block', children: bodyOf(inner(block), call) } : statement];
}

export const STATEMENTS: PctMembers = {
  break: leaveLoop,
  continue: leaveLoop,
  try: tryStatement,
  declare: declareStatement,
};

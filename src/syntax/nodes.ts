// Questions about the shape of TypeScript nodes that need no other facts.
import type * as t from '@babel/types';
import { isFunction, VISITOR_KEYS, type Node } from '@babel/types';

export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Cast = t.TSAsExpression | t.TSTypeAssertion | t.TSSatisfiesExpression | t.TSNonNullExpression;

const CASTS = new Set([
  'TSAsExpression',
  'TSTypeAssertion',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSInstantiationExpression',
  'ParenthesizedExpression',
]);
const LOOPS = new Set(['ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement']);
const TYPE_FIELDS = /^(typeAnnotation|returnType|(super)?[tT]ype(Parameters|Arguments)|decorators|directives)$/;
const valueKeys = new Map<string, string[]>();

export function isCast(node: Node): node is Cast {
  return CASTS.has(node.type);
}

/** The expression inside casts and `!`. */
export function unwrap(node: Node): Node {
  while (isCast(node)) node = node.expression;
  return node;
}

export function isMember(node: Node | null | undefined): node is Member {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
}

export function isCall(node: Node | null | undefined): node is Call {
  return node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
}

export function isFunctionLiteral(
  node: Node | null | undefined,
): node is t.ArrowFunctionExpression | t.FunctionExpression {
  return node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';
}

export function isLoop(node: Node): node is t.Loop {
  return LOOPS.has(node.type);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.start! <= inner.start! && inner.end! <= outer.end! && outer.loc?.filename === inner.loc?.filename;
}

/** The children that are code, not types. */
export function forEachChild(node: Node, action: (child: Node) => void): void {
  let keys = valueKeys.get(node.type);
  if (!keys) valueKeys.set(node.type, (keys = VISITOR_KEYS[node.type].filter((key) => !TYPE_FIELDS.test(key))));
  for (const key of keys) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (Array.isArray(child)) {
      for (const item of child) if (item) action(item);
    } else if (child) {
      action(child);
    }
  }
}

/** Whether `test` holds for the node or anything in it. `skip` keeps the search out of a node's children. */
export function someNode(root: Node, test: (node: Node) => boolean, skip?: (node: Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    if (!skip?.(node)) forEachChild(node, (child) => void pending.push(child));
  }
  return false;
}

/** The value of a number literal, with its sign. */
export function numberOf(wrapped: Node): number | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'NumericLiteral') return node.value;
  const inner = node.type === 'UnaryExpression' && node.operator === '-' ? numberOf(node.argument) : undefined;
  return inner === undefined ? undefined : -inner;
}

export function stringOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'StringLiteral') return node.value;
  return node.type === 'TemplateLiteral' && node.expressions.length === 0 ? node.quasis[0].value.cooked : undefined;
}

/** A string that looks like a private name or a symbol counts as computed. */
export const plainKey = (text: string | undefined): string | undefined =>
  /^(#|@@|\*$)/.test(text ?? '') ? undefined : text;

/** A property's name as written: `x`, `#x`, or `@@iterator` for `Symbol.iterator`. Undefined if it is computed. */
export function writtenKey(owner: Node): string | undefined {
  const { computed } = owner as Member;
  const key = unwrap(isMember(owner) ? owner.property : (owner as t.ObjectProperty).key);
  if (key.type === 'PrivateName') return `#${key.id.name}`;
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (isMember(key) && key.object.type === 'Identifier' && key.object.name === 'Symbol' && !key.computed) {
    return `@@${(key.property as t.Identifier).name}`;
  }
  return plainKey(stringOf(key)) ?? numberOf(key)?.toString();
}

/** The pattern of a parameter, without its modifiers and its default. */
export function targetOf(parameter: Node): Node {
  const node = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  if (node.type === 'AssignmentPattern') return node.left;
  return node.type === 'RestElement' ? node.argument : node;
}

export function defaultOf(parameter: Node): t.Expression | undefined {
  const node = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  return node.type === 'AssignmentPattern' ? node.right : undefined;
}

/** The parameters that take arguments: not TypeScript's `this: T`. */
export function parametersOf(node: Node): Node[] {
  const { params = [] } = node as { params?: Node[] };
  return params[0]?.type === 'Identifier' && params[0].name === 'this' ? params.slice(1) : params;
}

export const hasRest = (fn: Node): boolean => parametersOf(fn).at(-1)?.type === 'RestElement';

/** A field of a class, in any of its spellings. */
export const isField = (node: Node): node is t.ClassProperty => /^Class(Private|Accessor)?Property$/.test(node.type);

/** Whether control can reach the end of a statement. If that is not known, it can. */
export function canComplete(node: Node | null | undefined): boolean {
  if (!node) return true;
  switch (node.type) {
    case 'BlockStatement':
      return node.body.every(canComplete);
    case 'IfStatement':
      return canComplete(node.consequent) || canComplete(node.alternate);
    case 'TryStatement':
      return (
        [node.block, node.handler?.body].some((block) => block && canComplete(block)) && canComplete(node.finalizer)
      );
    case 'SwitchStatement':
      return (
        node.cases.every(({ test }) => test) || node.cases.at(-1)!.consequent.every(canComplete) || isLeftByBreak(node)
      );
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
      return !isEndless(node.test) || isLeftByBreak(node);
    default:
      return !JUMPS.has(node.type);
  }
}

const JUMPS = new Set(['ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement']);

function isEndless(test: Node | null | undefined): boolean {
  return !test || (test.type === 'BooleanLiteral' && test.value);
}

function isLeftByBreak(statement: Node): boolean {
  const takesBreaks = (node: Node) => node !== statement && (isLoop(node) || node.type === 'SwitchStatement');
  return someNode(statement, (node) => node.type === 'BreakStatement' && !node.label, takesBreaks);
}

/** The `name` of a function or class: its own, or that of what it is assigned to. */
export function inferredName(node: Node, parent: Node): string {
  const own = (node as t.FunctionExpression).id?.name ?? (node.type.endsWith('Method') ? writtenKey(node) : undefined);
  if (own !== undefined) return own;
  if (parent.type === 'ExportDefaultDeclaration') return 'default';
  if (/^(Object|Class|ClassPrivate)Property$/.test(parent.type)) return writtenKey(parent) ?? '';
  const assigned = parent.type.startsWith('Assignment') ? (parent as t.AssignmentPattern).left : undefined;
  const target = parent.type === 'VariableDeclarator' ? parent.id : assigned;
  return target?.type === 'Identifier' ? target.name : '';
}

/** The `length` of a function. */
export function arityOf(node: Node): number {
  const parameters = parametersOf(node);
  const first = parameters.findIndex((parameter) => parameter.type === 'RestElement' || defaultOf(parameter));
  return first < 0 ? parameters.length : first;
}

/** Whether evaluating it runs other code or assigns. Making a function does neither. */
export function isActive(code: Node): boolean {
  return (
    !isFunction(unwrap(code)) &&
    someNode(
      code,
      ({ type }) => /^(Call|OptionalCall|New|Assignment|Update|Await|Yield|TaggedTemplate)Expression$/.test(type),
      isFunction,
    )
  );
}

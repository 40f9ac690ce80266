// The checker is not asked for the type of an expression where that follows from the parts: `a < b` is a boolean, and
// `c ? a : b` has the types of `a` and `b`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { presentParts, simpleType, staticType, type StaticType } from '../check/static-type.ts';
import { entryFor, type ByType } from '../syntax/by-type.ts';
import { isCast } from '../syntax/nodes.ts';

type TypeOf = (part: Node) => StaticType;

export function deriveType(node: Node, typeOf: TypeOf): StaticType {
  const rule = entryFor(RULES, node);
  if (rule) return rule(node, typeOf);
  return isCast(node) ? typeOf(node.expression) : simpleType('any');
}

const UNARY_RESULTS = { '!': 'boolean', delete: 'boolean', typeof: 'string', void: 'undefined' } as const;

const RULES: ByType<[TypeOf], StaticType> = {
  StringLiteral: ({ value }) => staticType([{ kind: 'string', literal: value }]),
  NumericLiteral: ({ value }) => staticType([{ kind: 'number', literal: value }]),
  BooleanLiteral: ({ value }) => staticType([{ kind: 'boolean', literal: value }]),
  TemplateLiteral: () => simpleType('string'),
  NullLiteral: () => simpleType('null'),
  BigIntLiteral: () => simpleType('bigint'),
  ArrayExpression: () => simpleType('array'),
  ObjectExpression: () => simpleType('object'),
  RegExpLiteral: () => simpleType('object'),
  ArrowFunctionExpression: () => simpleType('function'),
  FunctionExpression: () => simpleType('function'),
  ClassExpression: () => simpleType('function'),
  UpdateExpression: () => simpleType('number'),
  UnaryExpression: ({ operator }) => simpleType(UNARY_RESULTS[operator as keyof typeof UNARY_RESULTS] ?? 'number'),
  TSNonNullExpression: ({ expression }, typeOf) => staticType(presentParts(typeOf(expression))),
  ConditionalExpression: ({ consequent, alternate }, typeOf) =>
    staticType([...typeOf(consequent).parts, ...typeOf(alternate).parts]),
  LogicalExpression: ({ operator, left, right }, typeOf) =>
    staticType([...(operator === '&&' ? typeOf(left).parts : presentParts(typeOf(left))), ...typeOf(right).parts]),
  SequenceExpression: ({ expressions }, typeOf) => typeOf(expressions.at(-1)!),
  AssignmentExpression: (node, typeOf) => (node.operator === '=' ? typeOf(node.right) : typeOfOperation(node, typeOf)),
  BinaryExpression: typeOfOperation,
};

function typeOfOperation(
  { operator, left, right }: t.BinaryExpression | t.AssignmentExpression,
  typeOf: TypeOf,
): StaticType {
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return simpleType('boolean');
  const sides = [typeOf(left), typeOf(right)].map(presentParts);
  const isAlways = (kind: string) => (parts: (typeof sides)[0]) =>
    parts.length > 0 && parts.every((part) => part.kind === kind);
  if (operator[0] === '+' && sides.some(isAlways('string'))) return simpleType('string');
  if (sides.every(isAlways('bigint'))) return simpleType('bigint');
  return simpleType(operator[0] !== '+' || sides.every(isAlways('number')) ? 'number' : 'any');
}

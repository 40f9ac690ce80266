// The children that do not run exactly once with their parent's statement, such as `b` in `a && b`. What a plugin
// wants to run before one of them cannot go before that statement.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';

const KEYS: Partial<Record<Node['type'], string[]>> = {
  LogicalExpression: ['right'],
  AssignmentPattern: ['right'],
  ConditionalExpression: ['consequent', 'alternate'],
  WhileStatement: ['test'],
  DoWhileStatement: ['test'],
  ForStatement: ['test', 'update'],
  SwitchCase: ['test'],
  ArrowFunctionExpression: ['body'],
  ClassProperty: ['value'],
  ClassPrivateProperty: ['value'],
  ClassAccessorProperty: ['value'],
  OptionalCallExpression: ['arguments'],
  OptionalMemberExpression: ['property'],
};

export function isConditional({ parent, key, listKey }: NodePath): boolean {
  if (parent.type === 'AssignmentExpression') return key === 'right' && /^(&&|\|\||\?\?)=$/.test(parent.operator);
  return KEYS[parent.type]?.includes(listKey ?? (key as string)) ?? false;
}

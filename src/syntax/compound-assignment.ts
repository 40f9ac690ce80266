import type * as t from '@babel/types';

const operations = new WeakMap<t.AssignmentExpression, t.BinaryExpression>();

/**
 * The `a + b` that `a += b` computes, as a node of its own with the same operands. It is always the same node, so
 * there are facts about it and plugins can visit it. Undefined for `=`, `&&=`, `||=` and `??=`.
 */
export function operationOf(assignment: t.AssignmentExpression): t.BinaryExpression | undefined {
  const { left, right, start, end, loc } = assignment;
  const operator = assignment.operator.slice(0, -1);
  if (/^(&&|\|\||\?\?)?$/.test(operator)) return undefined;
  if (!operations.has(assignment))
    operations.set(assignment, {
      type: 'BinaryExpression',
      operator,
      left,
      right,
      start,
      end,
      loc,
    } as t.BinaryExpression);
  return operations.get(assignment);
}

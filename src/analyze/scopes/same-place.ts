// Paths such as `a.b[i]`, compared by how they are written.
import type { Node } from '@babel/types';
import type { Bindings } from './bindings.ts';
import { isMember, numberOf, unwrap, writtenKey } from '../../syntax/nodes.ts';

/** Whether two expressions name the same variable, property or item, or compute the same from such. */
export function isSame(bindings: Bindings, first: Node, second: Node): boolean {
  const [a, b] = [unwrap(first), unwrap(second)];
  const variable = bindings.resolved.get(a);
  if (variable) return variable === bindings.resolved.get(b);
  if (isMember(a) && isMember(b)) {
    const key = writtenKey(a);
    return (
      key === writtenKey(b) &&
      (key !== undefined || isSame(bindings, a.property, b.property)) &&
      isSame(bindings, a.object, b.object)
    );
  }
  if (a.type === 'BinaryExpression' && b.type === 'BinaryExpression') {
    return a.operator === b.operator && isSame(bindings, a.left, b.left) && isSame(bindings, a.right, b.right);
  }
  return a.type === b.type && (a.type === 'ThisExpression' || (a.type === 'NumericLiteral' && a.value === numberOf(b)));
}

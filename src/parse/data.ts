// Recognises large literals of plain data, such as a table of 50,000 characters. The stages treat those in bulk.
import type { Node, ObjectExpression } from '@babel/types';

/** In characters. */
export const LARGE_DATA = 50_000;

/** Whether it holds only literals, and so many that the later stages look at one item of each shape, not at all. */
export function isLargeData(node: Node): boolean {
  return node.end! - node.start! > LARGE_DATA && /^(Array|Object)Expression$/.test(node.type) && isData(node);
}

/** Undefined for a key that is computed, or is more than a name. */
export function dataKeyOf(property: ObjectExpression['properties'][number]): string | undefined {
  if (property.type !== 'ObjectProperty' || property.computed) return undefined;
  const { key } = property;
  if (key.type === 'Identifier') return key.name;
  return key.type === 'StringLiteral' || key.type === 'NumericLiteral' ? String(key.value) : undefined;
}

function isData(node: Node | null): boolean {
  switch (node?.type) {
    case 'ArrayExpression':
      return node.elements.every(isData);
    case 'ObjectExpression':
      return node.properties.every((each) => dataKeyOf(each) !== undefined && isData((each as { value: Node }).value));
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral';
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
      return true;
    default:
      return false;
  }
}

// Shortens large data before the checker reads it. `[{ a: 1 }, { a: 2 }, { a: 3 }]` has the same type with fewer
// items, as long as one of each shape stays.
import type { Node, ObjectProperty } from '@babel/types';
import { dataKeyOf, isLargeData, LARGE_DATA } from '../parse/data.ts';
import { walk } from '../parse/walk.ts';

type Range = [start: number, end: number];

/** Blanks the items that repeat a shape in large data, unless a type is declared for it. Positions stay as they are. */
export function withThinData(text: string, program: Node): string {
  const blanks: Range[] = [];
  walk(program, (node) => {
    if (node.end! - node.start! <= LARGE_DATA || /^(Array|Object)Expression$/.test(node.type)) return false;
    const value = untypedValueOf(node);
    if (value && isLargeData(value)) shapeOf(value, blanks, new Map());
    return true;
  });
  let thinned = '';
  for (const [start, end] of blanks.toSorted((a, b) => a[0] - b[0]))
    thinned += text.slice(thinned.length, start) + ' '.repeat(end - start);
  return thinned + text.slice(thinned.length);
}

function untypedValueOf(node: Node): Node | null | undefined {
  if (node.type === 'ExportDefaultDeclaration') return node.declaration;
  const isUntyped = node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && !node.id.typeAnnotation;
  return isUntyped ? node.init : undefined;
}

/** A number that is the same for literals of the same type, once that is widened. */
function shapeOf(node: Node, blanks: Range[], numbers: Map<string, number>): number {
  let shape: string = node.type === 'UnaryExpression' ? 'NumericLiteral' : node.type;
  if (node.type === 'ObjectExpression') {
    const members = node.properties.map((each) => [
      dataKeyOf(each),
      shapeOf((each as ObjectProperty).value, blanks, numbers),
    ]);
    shape = JSON.stringify(members);
  } else if (node.type === 'ArrayExpression') {
    const items = node.elements as Node[];
    const seen = new Set<number>();
    items.forEach((item, index) => {
      const inner = blanks.length;
      const next = items[index + 1];
      const isRepeated = seen.size === seen.add(shapeOf(item, blanks, numbers)).size;
      if (!isRepeated || !next || item.extra?.parenthesized || next.extra?.parenthesized) return;
      blanks.length = inner;
      if (blanks.at(-1)?.[1] === item.start) blanks.at(-1)![1] = next.start!;
      else blanks.push([item.start!, next.start!]);
    });
    shape = `list ${[...seen].join()}`;
  }
  if (!numbers.has(shape)) numbers.set(shape, numbers.size);
  return numbers.get(shape)!;
}

// A name for the value that a pattern takes apart: `({ price }: CartLine)` is a `line`, and `[a, b]` a `pair`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';

export function nameForPattern(pattern: Node, hasDefault = false): string {
  const type = ((pattern as t.ObjectPattern).typeAnnotation as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  const isNamed = type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && !type.typeParameters;
  const word = isNamed ? /[A-Z][a-z\d]+$/.exec((type.typeName as t.Identifier).name)?.[0] : undefined;
  if (word) return word.toLowerCase();
  if (pattern.type === 'ArrayPattern') return pattern.elements.length <= 2 ? 'pair' : 'items';
  return hasDefault ? 'options' : 'item';
}

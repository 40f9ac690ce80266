// Questions about destructuring patterns.
import { Trait, child, type Node, type Operand, type Path, type State, type t } from 'tusk-php/plugin';

/** A name for the value that a pattern takes apart. */
export function nameForPattern(pattern: Node, hasDefault = false): string {
  const type = ((pattern as t.ObjectPattern).typeAnnotation as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  const name =
    type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && !type.typeParameters
      ? /[A-Z][a-z\d]+$/.exec(type.typeName.name)?.[0]
      : undefined;
  if (pattern.type === 'ArrayPattern') return name?.toLowerCase() ?? (pattern.elements.length <= 2 ? 'pair' : 'items');
  return name?.toLowerCase() ?? (hasDefault ? 'options' : 'item');
}

export const targetOfLoop = (path: Path<t.ForXStatement>): Path =>
  path.node.left.type === 'VariableDeclaration' ? child(path, 'left.declarations.0.id') : child(path, 'left');

/** The array is at least so long. */
export function hasItems({ value, node }: Operand, count: number, state: State): boolean {
  const isTuple =
    !!node &&
    !state.facts.scopes.isAsserted(node) &&
    state.facts.typeOf(node).parts.every(({ tupleLength = 0 }) => tupleLength >= count);
  return (
    isTuple ||
    (value.is('array') &&
      !value.has(Trait.UNKNOWN_ARRAY) &&
      value.sites.every((site) => site.length >= count && site.shrinking.isEmpty))
  );
}

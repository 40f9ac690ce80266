// The names of the object types that the program declares, by their keys. A member of a union is named after its tag:
// in `type Shape = { kind: 'circle'; r: number } | …`, the keys `kind` and `r` are a `CircleShape`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import { pascalCase } from '../names/identifiers.ts';

/** The same for any order. */
export const keySetOf = (keys: readonly string[]): string => keys.toSorted().join();

function variantOf(type: t.TSType, name: string): [string, Node[]][] {
  if (type.type !== 'TSTypeLiteral') return [];
  const tag = (type.members[0]?.typeAnnotation?.typeAnnotation as t.TSLiteralType | undefined)?.literal;
  return tag?.type === 'StringLiteral' ? [[pascalCase(tag.value) + name, type.members]] : [];
}

function typesIn(node: Node, name: string): [name: string, members: Node[]][] {
  if (node.type === 'TSInterfaceDeclaration') return node.extends?.length ? [] : [[name, node.body.body]];
  const type = node.type === 'TSTypeAliasDeclaration' ? node.typeAnnotation : undefined;
  if (type?.type === 'TSTypeLiteral') return [[name, type.members]];
  return type?.type === 'TSUnionType' ? type.types.flatMap((member) => variantOf(member, name)) : [];
}

export function typeNamesByKeys(analysis: Analysis): Map<string, string> {
  const names = new Map<string, string>();
  const own = analysis.bindings.variables.filter(({ isAmbient }) => !isAmbient);
  for (const [name, members] of own.flatMap((type) => type.declarations.flatMap((node) => typesIn(node, type.name)))) {
    const keys = members.map((member) => (member.type === 'TSPropertySignature' ? analysis.keyOf(member) : undefined));
    const keySet = keys.every((key) => key !== undefined) ? keySetOf(keys) : '';
    if (keySet && !names.has(keySet)) names.set(keySet, name);
  }
  return names;
}

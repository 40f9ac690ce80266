// Builders for PHP type hints, from text such as `?int` or `int|string`.
import type { Typed, TypeNode } from '../nodes.ts';
import { className, isIdentifier } from './names.ts';

/** A type as it is written in PHP, or as `type` gave it. */
export type Hint = string | TypeNode | null | undefined;

const builtIn = new Set(
  'array bool callable false float int iterable mixed never null object static string true void'.split(' '),
);

// php-parser keeps the `?` of `?Foo` on the owner of the type. Until it has one, the type is `Foo|null`.
const writtenWithQuestionMark = new WeakSet<TypeNode>();

/** Parses a type: `int|float|null`, `?Foo`, `\A\B`, `(A&B)|null`, `static`. */
export function type(hint: string): TypeNode {
  const text = hint.trim();
  if (text.startsWith('?')) {
    const union: TypeNode = { kind: 'uniontype', name: null, types: [namedType(text.slice(1)), namedType('null')] };
    writtenWithQuestionMark.add(union);
    return union;
  }
  if (text.includes('|')) return { kind: 'uniontype', name: null, types: text.split('|').map(type) };
  if (!text.includes('&')) return namedType(text);
  const members = text.replace(/^\((.*)\)$/, '$1').split('&');
  return { kind: 'intersectiontype', name: null, types: members.map(namedType) };
}

function namedType(hint: string): TypeNode {
  const text = hint.trim();
  if (builtIn.has(text)) return { kind: 'typereference', name: text, raw: text };
  if (!text.replace(/^\\/, '').split('\\').every(isIdentifier)) throw new Error(`"${text}" is not a PHP type`);
  return className(text);
}

/** Sets the type of a parameter, property or constant, or the return type of a function. */
export function withType<T extends Typed>(owner: T, hint: Hint): T {
  const node = typeof hint === 'string' ? type(hint) : (hint ?? null);
  const inner = node?.kind === 'uniontype' && writtenWithQuestionMark.has(node) ? node.types[0] : null;
  owner.type = inner ?? node;
  owner.nullable = inner !== null;
  return owner;
}

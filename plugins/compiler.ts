// All that the built-in plugins take from the compiler.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Analysis } from '../src/analyze/analysis.ts';
import type { State } from '../src/lower/state.ts';

export type * as t from '@babel/types';
export { isFunction, traverseFast, type Node } from '@babel/types';
export { OF_NODE, type ClassInfo, type ClassMember } from '../src/analyze/classes.ts';
export * as B from '../src/analyze/flow/bits.ts';
export type { Callable } from '../src/analyze/flow/flow.ts';
export type { Cell, Site } from '../src/analyze/flow/graph.ts';
export type { Routine, Variable } from '../src/analyze/scopes/model.ts';
export * from '../src/analyze/symbols.ts';
export * from '../src/analyze/syntax.ts';
export { formOf, Value, type ValueKind } from '../src/analyze/value.ts';
export { presentParts, type StaticType, type SymbolFact, type TypePart } from '../src/check/static-type.ts';
export { itemAt } from '../src/lower/paths.ts';
export { definePlugin } from '../src/lower/plugin.ts';
export * from '../src/parse/php-symbols.ts';
export * as php from '../src/php/builders.ts';
export * as layout from '../src/php/layout.ts';
export * from '../src/php/locals.ts';
export * from '../src/php/reserved.ts';
export type * as Php from '../src/php/nodes.ts';
export type { Argument, Expression, Statement } from '../src/php/nodes.ts';
export * from '../src/php/runtime-names.ts';
export * from '../src/php/scripts.ts';
export * as template from '../src/php/template.ts';
export { rewrite as rewritePhp, walk as walkPhp } from '../src/php/traverse.ts';
export { stemOf } from '../src/project/layout.ts';
export type { SourceFile } from '../src/project/source-file.ts';
export { runtimeClasses, runtimeMembers } from '../src/runtime-library.ts';
export type { State };

export type Path<T extends Node = Node> = NodePath<T>;

export function child<T extends Node = Node>(path: { get(key: string): unknown }, key: string): Path<T> {
  return path.get(key) as Path<T>;
}

export function children<T extends Node = Node>(path: { get(key: string): unknown }, key: string): Path<T>[] {
  return path.get(key) as Path<T>[];
}

/** The path inside casts and `!`. */
export function inner(path: Path): Path {
  return /^(TS(As|Satisfies|NonNull|Instantiation)|Parenthesized)Expression$|^TSTypeAssertion$/.test(path.node.type)
    ? inner(child(path, 'expression'))
    : path;
}

/** Something that is worked out once for the whole program. */
export function perProgram<T>(make: (state: State) => T): (state: State) => T {
  const made = new WeakMap<Analysis, T>();
  return (state) => {
    if (!made.has(state.analysis)) made.set(state.analysis, make(state));
    return made.get(state.analysis)!;
  };
}

export function append<K, V>(groups: Map<K, V[]>, key: K, item: V): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}

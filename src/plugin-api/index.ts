// `tusk-php/plugin`: what plugins are written with. The built-in ones import nothing else of the compiler.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { State } from '../lower/state.ts';

export type * as t from '@babel/types';
export { isFunction, traverseFast, type Node } from '@babel/types';
export type { ClassInfo, ClassMember } from '../analyze/declarations/class-info.ts';
export { OF_NODE } from '../analyze/declarations/globals.ts';
export { keyOfMember, type MemberDeclaration } from '../analyze/declarations/members.ts';
export * as Trait from '../analyze/points-to/traits.ts';
export type { Site } from '../analyze/points-to/site.ts';
export type { Range } from '../analyze/ranges/range.ts';
export type { Routine, Variable } from '../analyze/scopes/model.ts';
export * from '../analyze/declarations/symbols.ts';
export { builtinNamed, changesOfArrayMethod, functionNamed, methodOf, namesFunction } from '../builtins/catalogue.ts';
export { parameterAt, type Builtin, type Condition, type ParameterKind, type PlainFunction } from '../builtins/row.ts';
export type { BuiltinUse } from '../lower/builtin-use.ts';
export { tableKeyOf } from '../plan/tables.ts';
export {
  ERRORS,
  GLOBALS,
  PROTOTYPES,
  inheritsMember,
  isJavaScriptGlobal,
  numberNamed,
  type Prototype,
} from '../builtins/names.ts';
export { operationOf } from '../syntax/compound-assignment.ts';
export * from '../syntax/jumps.ts';
export * from '../syntax/nodes.ts';
export { nameForPattern } from '../syntax/pattern-names.ts';
export { typeDeclarationsOf, type NamedType, type TypeDeclaration } from '../analyze/declarations/type-names.ts';
export * from '../plan/declarations.ts';
export { toPcre, type Pcre } from '../plan/patterns/pcre/to-pcre.ts';
export type { SiteForm } from '../plan/arrays/forms.ts';
export { Value, type ValueKind } from '../plan/value.ts';
export { presentParts, type StaticType, type SymbolFact, type TypePart } from '../check/static-type.ts';
export { itemAt, operationPath } from '../lower/paths.ts';
export type { CallFacts, Facts, FunctionFacts } from '../lower/facts.ts';
export { listOf } from '../lower/lists.ts';
export * from '../lower/operands.ts';
export type { Access, Catching, Nothing, Operand, Operations, OptionalLink, Place } from '../lower/operations.ts';
export { isOnly, runtimeClassOf, type Slot } from '../plan/slots.ts';
export { definePlugin, type PresetFactory } from '../lower/plugin.ts';
export type { Plan } from '../plan/plan.ts';
export * from '../parse/php-symbols.ts';
export { php } from '../lower/plugin.ts';
export * as layout from '../php/layout.ts';
export * from '../php/locals.ts';
export * from '../php/reserved.ts';
export type * as Php from '../php/nodes.ts';
export type { Argument, Expression, Statement } from '../php/nodes.ts';
export * from '../php/runtime-names.ts';
export * from '../php/scripts.ts';
export * as template from '../php/template.ts';
export { rewrite as rewritePhp, walk as walkPhp } from '../php/traverse.ts';
export { stemOf } from '../project/layout.ts';
export type { SourceFile } from '../project/source-file.ts';
export { runtimeClasses, runtimeMembers } from '../runtime-library.ts';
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

export function append<K, V>(groups: Map<K, V[]>, key: K, item: V): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}

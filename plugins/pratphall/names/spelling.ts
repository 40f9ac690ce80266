// How Pratphall spells a name in PHP.
import { isKeyword, validName, type Variable } from 'tusk-php/plugin';
import type { Program } from './planned.ts';

/** PHP 5.4 allowed these, so old programs may use them. */
const NEW_KEYWORDS = /^(fn|match|readonly|yield|finally|true|false|null|assert)$/i;

/** `Db_` is `Db`, which lets a module and a class, or a property and a method, share a name in PHP. */
export const withoutUnderscore = (name: string): string => (name.startsWith('_') ? name : name.replace(/_$/, ''));

/** A leading `$` asks for a reference, and is no part of the name. */
export const plainName = (name: string): string => validName(withoutUnderscore(name.replace(/^[$#](?=.)/, '')));

export const isCapitalized = (name: string): boolean => /^[A-Z\d_]*[A-Z][A-Z\d_]*$/.test(name);

export const isOldKeyword = (name: string): boolean => isKeyword(name) && !NEW_KEYWORDS.test(name);

export function spellingOf(variable: Variable, state: Program): string {
  const tagged = variable.isAmbient
    ? variable.declarations.map((node) => state.plan.host.realName(node)).find(Boolean)
    : undefined;
  return (
    tagged ??
    (variable.kind === 'namespace' && variable.isAmbient
      ? withoutUnderscore(variable.name).replaceAll('/', '\\')
      : plainName(variable.name))
  );
}

/** The PHP namespace of a module's members, with no leading backslash. */
export function namespaceOf(module: Variable | undefined, state: Program): string {
  if (!module) return '';
  const outer = namespaceOf(module.scope.namespace, state);
  return (outer && `${outer}\\`) + spellingOf(module, state);
}

/** The innermost module around a declaration, however deep in a function that is. */
export function moduleOf(variable: Variable): Variable | undefined {
  let scope: Variable['scope'] | undefined = variable.scope;
  while (scope && !scope.namespace) scope = scope.parent;
  return scope?.namespace;
}

/** A global interface of one of these names adds to JavaScript's own type. */
const BASIC_TYPES = /^(Array|Boolean|Date|Function|JSON|Math|Number|Object|RegExp|String)$/;

/** It exists for the checker only. */
export function isErased(type: Variable, state: Program): boolean {
  const addsToBasicType = type.kind === 'interface' && !type.scope.namespace && BASIC_TYPES.test(type.name);
  return type.kind === 'type' || addsToBasicType || state.facts.typeNames.hasMarker(type, 'CompileTimeOnly');
}

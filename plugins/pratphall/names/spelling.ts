// How Pratphall spells a name in PHP.
import {
  isKeyword,
  isPhpClass,
  isPhpConstant,
  isPhpFunction,
  libraryType,
  NameTable,
  perProgram,
  validName,
  withUnderscores,
  type NamedType,
  type NameSpace,
  type Node,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';

/** PHP 5.4 allowed these, so old programs may use them. */
const NEW_KEYWORDS = /^(fn|match|readonly|yield|finally|true|false|null|assert)$/i;
const TYPE_WORDS = /^(_|int|float|bool|string|void|iterable|object|mixed|never|self|parent)$/i;
const IS_BUILT_IN = { class: isPhpClass, function: isPhpFunction, const: isPhpConstant };

/** `Db_` is `Db`, which lets a module and a class, or a property and a method, share a name in PHP. */
export const withoutUnderscore = (name: string): string => (name.startsWith('_') ? name : name.replace(/_$/, ''));

/** A leading `$` asks for a reference, and is no part of the name. */
export const plainName = (name: string): string => validName(withoutUnderscore(name.replace(/^[$#](?=.)/, '')));

export const isCapitalized = (name: string): boolean => /^[A-Z\d_]*[A-Z][A-Z\d_]*$/.test(name);

export const isOldKeyword = (name: string): boolean => isKeyword(name) && !NEW_KEYWORDS.test(name);

function spellingOf(variable: Variable, state: State): string {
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
export function namespaceOf(module: Variable | undefined, state: State): string {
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

const givenNames = perProgram(() => ({ names: new NameTable(), byVariable: new Map<Variable, string>() }));

export function isReserved(name: string, space: NameSpace): boolean {
  return isKeyword(name) || (space === 'class' && TYPE_WORDS.test(name));
}

/** The full PHP name of a class, function or constant. One that PHP has taken gets an underscore. */
export function fullName(variable: Variable, space: NameSpace, state: State): string {
  const namespace = namespaceOf(moduleOf(variable), state);
  const prefix = namespace ? `\\${namespace}\\` : '\\';
  const own = spellingOf(variable, state);
  if (state.facts.typeNames.isExternal(variable)) {
    return state.facts.typeNames.hasMarker(variable, 'OldStyleNamespace')
      ? withUnderscores(prefix + own)
      : prefix + own;
  }
  const { names, byVariable } = givenNames(state);
  if (!byVariable.has(variable)) {
    const isTaken = isReserved(own, space) || (!namespace && IS_BUILT_IN[space](own));
    byVariable.set(variable, prefix + names.unique(`${space} ${prefix}`, isTaken ? `${own}_` : own, space === 'const'));
  }
  return byVariable.get(variable)!;
}

/** A global interface of one of these names adds to JavaScript's own type. */
const BASIC_TYPES = /^(Array|Boolean|Date|Function|JSON|Math|Number|Object|RegExp|String)$/;

/** It exists for the checker only. */
export function isErased(type: Variable, state: State): boolean {
  const addsToBasicType = type.kind === 'interface' && !type.scope.namespace && BASIC_TYPES.test(type.name);
  return type.kind === 'type' || addsToBasicType || state.facts.typeNames.hasMarker(type, 'CompileTimeOnly');
}

/** The full PHP name of a class or interface, if it has one. */
export function className(type: NamedType, state: State): string | undefined {
  if (typeof type !== 'string') return isErased(type, state) ? undefined : fullName(type, 'class', state);
  const known = type.startsWith('JS.') ? undefined : libraryType(type);
  return known && type.endsWith(known.name.replaceAll('\\', '.')) ? `\\${known.name}` : undefined;
}

/** Reports a name that PHP does not allow for a type or a function. */
export function checkName(id: t.Identifier, space: NameSpace, state: State): void {
  const variable = state.facts.scopes.resolved.get(id as Node)!;
  const name = plainName(id.name);
  if (isOldKeyword(id.name)) {
    state.error(
      id,
      `"${id.name}" is a keyword of PHP, so it cannot name a ${space === 'const' ? 'constant' : space}.`,
      { code: 'PRATPHALL', hint: 'Rename it.' },
    );
  } else if (isReserved(name, space) && name === id.name) {
    state.warn(id, `PHP 8 reserves "${name}", so its name in PHP is ${fullName(variable, space, state).slice(1)}.`, {
      code: 'PRATPHALL',
      hint: 'Rename it if PHP code uses it.',
    });
  }
}

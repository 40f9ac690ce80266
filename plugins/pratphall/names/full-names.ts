// The full PHP names of classes, functions and constants. `module Db { class List {} }` is `\Db\List_`: a name that PHP
// has taken gets an underscore, and the second of two that PHP cannot tell apart gets a number.
import {
  isKeyword,
  isPhpClass,
  isPhpConstant,
  isPhpFunction,
  libraryType,
  NameTable,
  withUnderscores,
  type NamedType,
  type NameSpace,
  type Node,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { planned, type Program } from './planned.ts';
import { isErased, isOldKeyword, moduleOf, namespaceOf, plainName, spellingOf } from './spelling.ts';
import { isConstantVariable, isNamedFunction } from './storage.ts';

const TYPE_WORDS = /^(_|int|float|bool|string|void|iterable|object|mixed|never|self|parent)$/i;
const IS_BUILT_IN = { class: isPhpClass, function: isPhpFunction, const: isPhpConstant };

function isReserved(name: string, space: NameSpace): boolean {
  return isKeyword(name) || (space === 'class' && TYPE_WORDS.test(name));
}

function prefixOf(variable: Variable, program: Program): string {
  const namespace = namespaceOf(moduleOf(variable), program);
  return namespace ? `\\${namespace}\\` : '\\';
}

function wantedName(variable: Variable, space: NameSpace, program: Program): string {
  const own = spellingOf(variable, program);
  return isReserved(own, space) || (!moduleOf(variable) && IS_BUILT_IN[space](own)) ? `${own}_` : own;
}

function isDeclaredIn(space: NameSpace, variable: Variable, program: Program): boolean {
  if (space === 'const') return isConstantVariable(variable, program);
  if (space === 'function') return isNamedFunction(variable, program);
  const isType = variable.declarations.some(({ type }) => /^(Class|TSInterface|TSEnum)Declaration$/.test(type));
  return isType && !isErased(variable, program);
}

/** Of two that want one name, the one that the program mentions first gets it. */
function inOrderOfMention(variables: Variable[], { facts: { project, scopes } }: Program): Variable[] {
  const fileNumbers = new Map(project.files.map((file, index) => [file, index]));
  const compare = (a: number[], b: number[]) => a[0] - b[0] || a[1] - b[1];
  const placeOf = (node: Node) => [fileNumbers.get(scopes.routineOf(node).file)!, node.start!];
  return variables
    .map((variable) => {
      const [first] = [...variable.declarations, ...variable.references].map(placeOf).toSorted(compare);
      return { variable, first };
    })
    .toSorted((a, b) => compare(a.first, b.first))
    .map(({ variable }) => variable);
}

function namesIn(space: NameSpace, program: Program): Map<Variable, string> {
  const { scopes, typeNames } = program.facts;
  const names = new NameTable();
  const declared = scopes.variables.filter((each) => isDeclaredIn(space, each, program) && !typeNames.isExternal(each));
  return new Map(
    inOrderOfMention(declared, program).map((variable) => {
      const prefix = prefixOf(variable, program);
      return [variable, prefix + names.unique(prefix, wantedName(variable, space, program), space === 'const')];
    }),
  );
}

const declaredNames = planned((program) => ({
  class: namesIn('class', program),
  function: namesIn('function', program),
  const: namesIn('const', program),
}));

/** The full PHP name of a class, function or constant. */
export function fullName(variable: Variable, space: NameSpace, program: Program): string {
  const { typeNames } = program.facts;
  if (!typeNames.isExternal(variable)) {
    const declared = declaredNames(program)[space].get(variable);
    return declared ?? prefixOf(variable, program) + wantedName(variable, space, program);
  }
  const name = prefixOf(variable, program) + spellingOf(variable, program);
  return typeNames.hasMarker(variable, 'OldStyleNamespace') ? withUnderscores(name) : name;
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

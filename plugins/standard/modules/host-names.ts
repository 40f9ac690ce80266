// The PHP names of what the program declares with `declare`, or finds in PHP's library.
import { GLOBALS, isPhpClass, phpClass, type Node, type State, type SymbolFact, type Variable } from 'tusk-php/plugin';
import { hasMarker, withUnderscores } from '../../shared/pct/markers.ts';

/** The doc comment of a declaration, which may stand before the statement around it. */
export function docOf(declaration: Node | undefined, state: State): string {
  let text = '';
  for (
    let node = declaration, up = 0;
    node && up < 3 && !/Block$|Body$|^Program$/.test(node.type);
    node = state.facts.scopes.parents.get(node), up++
  ) {
    text += node.leadingComments?.at(-1)?.value ?? '';
  }
  return text;
}

/** `@php name` gives the real name of something that TypeScript cannot spell. */
export const realName = (declaration: Node | undefined, state: State): string | undefined =>
  /@php (\S+)/.exec(docOf(declaration, state))?.[1];

export function isHostConstant(declaration: Node | undefined, name: string, state: State): boolean {
  return /@const\b/.test(docOf(declaration, state)) || /^[A-Z][A-Z\d_]*$/.test(name);
}

export function ambientName(variable: Variable, state: State): string {
  const own =
    variable.declarations.map((node) => realName(node, state)).find(Boolean) ?? variable.name.replaceAll('/', '\\');
  const name = `${variable.owner ? ambientName(variable.owner, state) : ''}\\${own}`;
  return hasMarker(variable, 'OldStyleNamespace', state) ? withUnderscores(name) : name;
}

export function hostMemberName(symbol: SymbolFact | undefined, key: string, state: State): string | undefined {
  if (symbol?.origin === 'php') return key === 'toString' ? '__toString' : key;
  return symbol?.origin === 'ambient' || symbol?.origin === 'program'
    ? realName(symbol.declaredName, state)
    : undefined;
}

export const isJavaScriptName = (name: string): boolean =>
  GLOBALS.has(name) || /^(Iterator|ArrayIterator|Generator)$/.test(name);

/** The class of PHP's library that a global name stands for. Where JavaScript has the name too, that takes `PHP.`. */
export function libraryClass(globalName: string | undefined): string | undefined {
  const name = globalName?.replace(/^PHP\./, '').replaceAll('.', '\\');
  return name && !isJavaScriptName(globalName!) && isPhpClass(name) ? `\\${phpClass(name)!.name}` : undefined;
}

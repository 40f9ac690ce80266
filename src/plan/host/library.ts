// The classes of PHP's library, by the names that TypeScript has for them: `PHP.Random.Engine` is `\Random\Engine`.
import type * as t from '@babel/types';
import { GLOBALS } from '../../builtins/names.ts';
import { phpClass, type PhpClass } from '../../parse/php-symbols.ts';

const isJavaScriptName = (name: string) => GLOBALS.has(name) || /^(Iterator|ArrayIterator|Generator)$/.test(name);

/** The class or interface that has a dotted name. */
export function libraryType(name: string | undefined): PhpClass | undefined {
  return name === undefined ? undefined : phpClass(name.replace(/^PHP\./, '').replaceAll('.', '\\'));
}

/** The one that a global name stands for. Where JavaScript has the name too, that takes `PHP.`. */
export function globalLibraryType(name: string | undefined): PhpClass | undefined {
  return name && !isJavaScriptName(name) ? libraryType(name) : undefined;
}

/** A type as reflection spells it, with its classes in full: `?DateTime` → `?\DateTime`. */
export const libraryHint = (type: string | undefined): string | undefined => type?.replace(/\b(?=[A-Z])(?<!\\)/g, '\\');

/** `\A\B\C` → `\A_B_C` */
export const withUnderscores = (fullName: string): string => fullName.replace(/(?!^)\\/g, '_');

/** The names after `implements`. */
export function interfaceNamesOf(node: t.Class): t.TSEntityName[] {
  return (node.implements ?? []).map((item) => (item as t.TSExpressionWithTypeArguments).expression);
}

/** `A.B` in a type, as the expression that it would be in code. */
export function nameAsExpression(name: t.TSEntityName): t.Expression {
  return name.type === 'Identifier'
    ? name
    : { type: 'MemberExpression', object: nameAsExpression(name.left), property: name.right, computed: false };
}

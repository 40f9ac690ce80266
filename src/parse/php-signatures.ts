// PHP's types and signatures, written as TypeScript.
import { ASSOC, LIST_ITEMS, OVERLOADS, RESULT_FOLLOWS, RETURN_TYPES } from './php-refinements.ts';
import type { PhpFunction, PhpParameter } from './php-symbols.ts';

/** Gives the TypeScript name of a PHP class, and sees to it that the class is declared. */
export type ClassNamer = (phpName: string) => string;

const FUNCTION = '((...args: any[]) => any)';

const SAME_BOTH_WAYS: Record<string, string> = {
  int: 'number',
  float: 'number',
  string: 'string',
  bool: 'boolean',
  true: 'boolean',
  false: 'boolean',
  null: 'null',
  void: 'void',
  never: 'never',
  mixed: 'any',
  resource: 'Pct.PhpResource',
};
const ACCEPTED: Record<string, string> = {
  ...SAME_BOTH_WAYS,
  array: 'Pct.PhpArray',
  callable: 'Pct.PhpCallable',
  object: 'object',
};
const GIVEN: Record<string, string> = {
  ...SAME_BOTH_WAYS,
  array: ASSOC,
  callable: FUNCTION,
  object: 'any',
  iterable: 'any',
};

/** The words that cannot name a parameter, a function or a class. */
export const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for
  function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

function alternatives(type = 'mixed'): string[] {
  return type.replace(/^\?(.*)/, '$1|null').split('|');
}

/** The type of what PHP takes: everything that it accepts without a conversion. */
function acceptedType(type: string | undefined, nameOf: ClassNamer): string {
  const parts = alternatives(type).flatMap((part) => {
    if (part === 'iterable') return [ACCEPTED.array, nameOf('Traversable')];
    if (part === 'Closure') return [FUNCTION, nameOf(part)];
    return ACCEPTED[part] ?? nameOf(part);
  });
  return parts.includes('any') ? 'any' : [...new Set(parts)].join(' | ');
}

/**
 * The type of what PHP gives. The `false` of a failure is left out, and a choice of several types is `any`: either
 * would force a cast on nearly every call, and TypeScript 0.8 code has no way to narrow a union.
 */
export function givenAlternatives(type: string | undefined): string[] {
  const all = alternatives(type);
  const useful = all.filter((part) => !['null', 'false', 'true', 'bool'].includes(part));
  if (new Set(useful.map((part) => GIVEN[part] ?? part)).size > 1) return ['mixed'];
  const main = useful[0] ?? (all.some((part) => part !== 'null') ? 'bool' : 'null');
  return main !== 'null' && GIVEN[main] !== 'any' && all.includes('null') ? [main, 'null'] : [main];
}

export function givenType(type: string | undefined, nameOf: ClassNamer): string {
  return givenAlternatives(type)
    .map((part) => GIVEN[part] ?? nameOf(part))
    .join(' | ');
}

/** As `givenType`, but an `array` is a list of `item`, if that is known. */
export function resultType(type: string | undefined, item: string | undefined, nameOf: ClassNamer): string {
  const given = givenType(type, nameOf);
  return item === undefined ? given : given.replace(ASSOC, `${givenType(item, nameOf)}[]`);
}

export function parameterList(params: readonly PhpParameter[], nameOf: ClassNamer): string {
  const list = params.map(({ name, byRef, optional, variadic, type }) => {
    const safe = RESERVED.has(name) ? `${name}_` : name;
    const spelled = byRef ? `$${name}` : safe;
    const accepted = acceptedType(type, nameOf);
    if (variadic) return `...${spelled}: ${accepted.includes(' ') ? `(${accepted})` : accepted}[]`;
    return `${spelled}${optional ? '?' : ''}: ${accepted}`;
  });
  return `(${list.join(', ')})`;
}

/** One signature, or the overloads in order. */
export function functionSignatures({ name, params, returnType }: PhpFunction, nameOf: ClassNamer): string[] {
  const result = RETURN_TYPES.get(name) ?? resultType(returnType, LIST_ITEMS.get(name), nameOf);
  const general = `${parameterList(params, nameOf)}: ${result}`;
  const subject = RESULT_FOLLOWS.get(name);
  if (subject) {
    const narrowed = params.map((param) => (param.name === subject ? { ...param, type: 'string' } : param));
    return [`${parameterList(narrowed, nameOf)}: string`, general];
  }
  const usual = OVERLOADS.get(name);
  return usual ? [usual, general] : [general];
}

/** A doc comment for what the TypeScript signature does not show, or no line at all. */
export function remarks({ returnType, isDeprecated }: PhpFunction): string[] {
  const hidesBoolean = returnType?.includes('|') && /\b(false|true|bool)\b/.test(returnType);
  const notes = [hidesBoolean && `Returns \`${returnType}\`.`, isDeprecated && '@deprecated'].filter(Boolean);
  return notes.length > 0 ? [`/** ${notes.join(' ')} */`] : [];
}

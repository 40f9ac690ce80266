// Writes a type or a list of parameters as TypeScript.
import { RESERVED } from '../parse/php-signatures.ts';
import { freeName } from './names.ts';
import type { Parameter, Type } from './types.ts';

/** What a type needs from the place where it is written. */
export interface Site {
  className(name: string): string;
  global(name: string): string;
  /** What to write for `static`. */
  self: string;
}

const IN_PCT = { assoc: 'PhpAssocArray', callable: 'PhpCallable', resource: 'PhpResource' };

export function printType(type: Type, site: Site): string {
  switch (type.kind) {
    case 'class':
      return site.className(type.name);
    case 'this':
      return site.self;
    case 'assoc':
    case 'callable':
    case 'resource':
      return `${site.global('Pct')}.${IN_PCT[type.kind]}`;
    case 'list':
      return `${type.isReadonly ? 'readonly ' : ''}${printItem(type.item, site)}[]`;
    case 'array':
      return `${site.global('Pct')}.PhpArray${type.item.kind === 'any' ? '' : `<${printType(type.item, site)}>`}`;
    case 'tuple':
      return `[${type.items.map((item) => printType(item, site)).join(', ')}]`;
    case 'function':
      return `${printParameters(type.params, site)} => ${printType(type.result, site)}`;
    case 'union':
    case 'intersection': {
      const parts = type.parts.map((part) => (part.kind === 'function' ? printItem : printType)(part, site));
      return parts.join(type.kind === 'union' ? ' | ' : ' & ');
    }
    default:
      return type.kind;
  }
}

function printItem(type: Type, site: Site): string {
  const isLoose = type.kind === 'list' ? type.isReadonly : ['function', 'union', 'intersection'].includes(type.kind);
  return isLoose ? `(${printType(type, site)})` : printType(type, site);
}

export function printParameters(params: Parameter[], site: Site): string {
  // PHP treats a default before a required parameter as no default. Only a comment can put more after a variadic one.
  const usable = params.slice(0, params.findIndex(({ isVariadic }) => isVariadic) + 1 || undefined);
  const lastRequired = usable.findLastIndex(({ isOptional, isVariadic }) => !isOptional && !isVariadic);
  const taken = new Set(RESERVED);
  const list = usable.map(({ name, type, isByRef, isVariadic }, index) => {
    const sigil = isByRef ? '$' : '';
    const spelling = sigil + freeName(name, (candidate) => taken.has(sigil + candidate));
    taken.add(spelling);
    if (isVariadic) return `...${spelling}: ${printItem(type, site)}[]`;
    return `${spelling}${index > lastRequired ? '?' : ''}: ${printType(type, site)}`;
  });
  return `(${list.join(', ')})`;
}

/** A doc comment with the given lines, and the `@php` tag if the name had to change. */
export function printComment(notes: string[], name = '', spelling = name): string[] {
  const lines = name === spelling ? notes : [...notes, `@php ${name}`];
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`), ' */'];
}

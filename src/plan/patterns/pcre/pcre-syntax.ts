// Spells the characters and quantifiers of a JavaScript pattern for PCRE, between slashes and without `u`.
import type { AST } from '@eslint-community/regexpp';
import type { SingleCharacter } from './character-sets.ts';

const CONTROLS: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r' };

function printCode(code: number, special: string): string {
  const char = String.fromCodePoint(code);
  if (special.includes(char)) return `\\${char}`;
  if (/[ \p{L}\p{N}\p{P}\p{S}]/u.test(char)) return char;
  const bytes = [...Buffer.from(char)].map((byte) => `\\x${byte.toString(16).toUpperCase().padStart(2, '0')}`);
  return CONTROLS[char] ?? bytes.join('');
}

function printLiteral(code: number): string {
  return printCode(code, '\\/^$.*+?()[]{}|');
}

function printClass({ elements, negate }: AST.CharacterClass): string {
  if (elements.length === 0) return negate ? '[\\s\\S]' : '[^\\s\\S]';
  const members = elements.map((element, index) => {
    const special = `\\/[]${index === 0 ? '^' : ''}`;
    if (element.type === 'CharacterClassRange') {
      return [element.min, element.max].map(({ value }) => printCode(value, `${special}-`)).join('-');
    }
    if (element.type !== 'Character') return element.raw;
    return printCode(element.value, index === elements.length - 1 ? special : `${special}-`);
  });
  // PCRE would take `[:a:]`, `[.a.]` and `[=a=]` for POSIX syntax.
  return `[${negate ? '^' : ''}${members.join('').replace(/^([:.=]).*\1$/, '\\$&')}]`;
}

export function printCharacter(node: SingleCharacter, flags: string): string {
  if (node.type === 'Character') return printLiteral(node.value);
  if (node.type === 'CharacterClass') return printClass(node);
  // PCRE's dot takes a carriage return.
  return node.kind === 'any' && !flags.includes('s') ? '[^\\n\\r]' : node.raw;
}

export function printQuantifier({ min, max, greedy }: AST.Quantifier): string {
  const bounds = min === max ? `{${min}}` : `{${min},${max === Infinity ? '' : max}}`;
  return ({ '{0,}': '*', '{1,}': '+', '{0,1}': '?' }[bounds] ?? bounds) + (greedy ? '' : '?');
}

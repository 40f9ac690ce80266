// String literals: the choice of quotes, the escapes, interpolation and heredocs.
import { isIdentifier, string } from '../php/builders.ts';
import { isText } from '../php/interpolation.ts';
import type * as ast from '../php/nodes.ts';
import { quoteOf, stringValue, toBytes, type Quote, type StringValue } from '../php/string-value.ts';
import { boundary, flat, hardline, join, type Doc } from './document.ts';
import type { Printer, Rules } from './printer.ts';

/** Controls, lone surrogates, and characters that are invisible or reorder the code round them in an editor. */
const unprintable = /[\p{Cc}\p{Surrogate}\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/u;
const specialInText = new RegExp(`[\\\\$"\`]|${unprintable.source}`, 'gu');
const specialInBytes = /[\\$"`]|[^ -~]/g;
const namedEscapes: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
  '\f': '\\f',
  '\x1b': '\\e',
  '\\': '\\\\',
  $: '\\$',
};

export const stringRules = {
  string: (node, printer) => quoted(stringValue(node), node.isDoubleQuote, printer),
  nowdoc({ value, label }, printer) {
    if (unprintable.test(value.replace(/[\n\t]/g, ''))) return printer.print(string(value));
    const end = freeLabel(label, value);
    return [boundary, `<<<'${end}'`, hardline, value ? [join(hardline, value.split('\n')), hardline] : '', end];
  },
  encapsed(node, printer) {
    const quote = quoteOf(node);
    const pieces = node.value.map((part) => (isText(part) ? escape(stringValue(part.expression, quote), quote) : null));
    const parts = node.value.map((part, index): Doc => {
      const text = pieces[index];
      if (text !== null) return quote === 'heredoc' ? join(hardline, text.split('\n')) : text;
      // A comment after the brace would turn the interpolation into text.
      return interpolation(part, pieces[index - 1] ?? '', pieces[index + 1] ?? '', printer.withoutComments());
    });
    if (quote !== 'heredoc') return [quote, parts, quote];
    const end = freeLabel(node.label, pieces.join(''));
    return [boundary, `<<<${end}`, hardline, parts.length > 0 ? [parts, hardline] : '', end];
  },
  encapsedpart: (node, printer) =>
    isText(node) ? escape(stringValue(node.expression, '"'), '"') : ['{', printer.print(node.expression), '}'],
} satisfies Rules;

function quoted(value: StringValue, isDoubleQuote: boolean, printer: Printer): string {
  const { text } = value;
  const prefersDouble = isDoubleQuote || (text.includes("'") && !/["$\\]/.test(text));
  if (value.isBinary || unprintable.test(text) || (prefersDouble && !printer.options.preferSingleQuotes)) {
    return `"${escape(value, '"')}"`;
  }
  // A backslash on its own before an ordinary character needs no escape, which keeps patterns and names readable.
  return `'${text.replace(/\\{2,}|\\(?='|$)|'/g, (special) => (special === "'" ? "\\'" : special + special))}'`;
}

function escape({ text, isBinary }: StringValue, quote: Quote): string {
  return text.replace(isBinary ? specialInBytes : specialInText, (character) => {
    if (character === '"' || character === '`') return character === quote ? `\\${character}` : character;
    if (quote === 'heredoc' && character === '\n') return character;
    if (character in namedEscapes) return namedEscapes[character];
    if (isBinary || character < '\x80') return `\\x${hex(character)}`;
    if (!/\p{Surrogate}/u.test(character)) return `\\u{${hex(character)}}`;
    return Array.from(toBytes(character), (byte) => `\\x${hex(byte)}`).join('');
  });
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
}

/** A label that starts no line of the text, where it would end the string. */
function freeLabel(wanted: string | undefined, text: string): string {
  const stem = wanted && isIdentifier(wanted) ? wanted : 'TEXT';
  const starts = text.split('\n').map((row) => row.trimStart());
  let label = stem;
  for (let count = 1; starts.some((start) => start.startsWith(label)); count++) label = `${stem}_${count}`;
  return label;
}

function interpolation(part: ast.EncapsedPart, before: string, after: string, printer: Printer): Doc {
  const { expression } = part;
  const doc = flat(printer.print(expression));
  if (part.syntax !== 'simple' || part.curly || before.endsWith('{')) return ['{', doc, '}'];
  if (expression.kind === 'offsetlookup' && isPlainVariable(expression.what)) {
    // Here a bare word is a string, and so is a number such as `01`.
    const spelling = bareKey(expression.offset as ast.Node);
    if (/^(\w+|-\d+)$/.test(spelling)) return [printer.print(expression.what), `[${spelling}]`];
  }
  const runsOn = /^([\w[\x80-\uffff]|\??->)/.test(after);
  return isPlainVariable(expression) && !runsOn ? doc : ['{', doc, '}'];
}

function bareKey(key: ast.Node): string {
  if (key.kind === 'identifier') return key.name;
  return key.kind === 'number' ? String(key.value) : '';
}

function isPlainVariable(node: ast.Node): boolean {
  return node.kind === 'variable' && typeof node.name === 'string' && isIdentifier(node.name);
}

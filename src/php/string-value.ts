// What the spelling of a PHP string means. PHP's strings are bytes, and JavaScript's are UTF-16.
import type { Encapsed, StringLiteral } from './nodes.ts';

export interface StringValue {
  text: string;
  /** The string is not UTF-8, and `text` has one character for each byte. */
  isBinary: boolean;
}

/** The delimiter of a string. A heredoc has none to escape. */
export type Quote = '"' | "'" | '`' | 'heredoc';

const namedEscapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const escapeOrText = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|u\{([\da-fA-F]+)\}|([^]))|[^\\]+/gu;

/** UTF-8 with one character for each byte. A lone surrogate takes three bytes, as any other code point near it. */
export function toBytes(text: string): string {
  return text.replace(/(\p{Surrogate})|[^\0-\x7f\p{Surrogate}]+/gu, (run, surrogate?: string) => {
    if (!surrogate) return Buffer.from(run).toString('latin1');
    const unit = surrogate.charCodeAt(0);
    return String.fromCharCode(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  });
}

function fromBytes(bytes: string): StringValue {
  const text = bytes.replace(/\xed([\xa0-\xbf])([\x80-\xbf])|[\xc0-\xff][\x80-\xbf]*/g, (sequence, high, low) =>
    high
      ? String.fromCharCode(0xd000 | ((high.charCodeAt(0) & 0x3f) << 6) | (low.charCodeAt(0) & 0x3f))
      : Buffer.from(sequence, 'latin1').toString(),
  );
  return toBytes(text) === bytes ? { text, isBinary: false } : { text: bytes, isBinary: true };
}

/** Resolves the escapes in the text between the delimiters. */
export function unescape(body: string, quote: Quote): StringValue {
  if (quote === "'") return { text: body.replace(/\\([\\'])/g, '$1'), isBinary: false };
  if (!body.includes('\\')) return { text: body, isBinary: false };
  const bytes = body.replace(escapeOrText, (whole, hex?: string, octal?: string, point?: string, other?: string) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (octal) return String.fromCharCode(parseInt(octal, 8) & 0xff);
    if (point) return toBytes(String.fromCodePoint(parseInt(point, 16)));
    if (other === '\\' || other === '$' || other === quote) return other;
    return (other && namedEscapes[other]) || toBytes(whole);
  });
  return fromBytes(bytes);
}

/**
 * The value of a string node. `value` alone is ambiguous, as php-parser gives `ÿ` for both `"ÿ"` and `"\xFF"`, so the
 * spelling decides unless `value` has been changed since. `within` is the delimiter round a piece of interpolated text.
 */
export function stringValue({ value, raw }: StringLiteral, within?: Quote): StringValue {
  const plain = { text: value, isBinary: false };
  if (!raw?.includes('\\') || !/[^\0-\x7f]/.test(value)) return plain;
  if (!within && !raw.endsWith('"')) return plain;
  const body = within ? raw : raw.slice(raw.indexOf('"') + 1, -1);
  const spelled = unescape(body, within ?? '"');
  if (spelled.text === value) return spelled;
  // php-parser on its own makes a character of each escaped byte, and leaves the other characters as they are.
  const piecewise = body.replace(escapeOrText, (piece) => unescape(piece, within ?? '"').text);
  return piecewise === value ? spelled : plain;
}

export function quoteOf({ type }: Encapsed): Quote {
  if (type === 'heredoc') return type;
  return type === 'shell' ? '`' : '"';
}

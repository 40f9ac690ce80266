// php-parser resolves escapes in several passes, the same way for every kind of string, and takes bytes for
// characters. Here the values are worked out again from the source.
import type * as ast from '../nodes.ts';
import { quoteOf, unescape } from '../string-value.ts';
import type { Parser } from './engine.ts';

function sourceSince(parser: Parser, start: number): string {
  return parser.lexer._input.slice(start, parser.prev[2]);
}

/** Matches the indentation that the closing label of a heredoc takes off each line. */
function marginOf(source: string): string {
  return `[ \\t]{0,${/[\r\n]([ \t]*)[^\s]+$/.exec(source)?.[1].length ?? 0}}`;
}

export function readNowdoc(parser: Parser): ast.Nowdoc {
  const start = parser.lexer.yylloc.first_offset;
  const finish = parser.node('nowdoc');
  if (parser.next().token === parser.tok.T_ENCAPSED_AND_WHITESPACE) parser.next();
  parser.expect(parser.tok.T_END_HEREDOC);
  parser.next();
  const source = sourceSince(parser, start);
  const [, label, lines] = /'(.*)'([^]*?)(?:\r\n|\r|\n)[ \t]*\1$/.exec(source)!;
  const value = lines.replace(new RegExp(`([\\r\\n])${marginOf(source)}`, 'g'), '$1').replace(/^(\r\n|\r|\n)/, '');
  return finish(value, source, label);
}

export function correctString(node: ast.StringLiteral): void {
  const body = node.raw!.slice(node.unicode ? 2 : 1, -1);
  node.value = unescape(body, node.isDoubleQuote ? '"' : "'").text;
}

export function correctEncapsed(parser: Parser, node: ast.Encapsed, start: number): void {
  node.raw = sourceSince(parser, start);
  const quote = quoteOf(node);
  const margin = quote === 'heredoc' ? marginOf(node.raw) : '';
  node.value.forEach((part, index) => {
    const text = part.expression;
    if (part.syntax !== null || text.kind !== 'string') return;
    let raw = text.raw!;
    if (quote === 'heredoc') {
      if (index === node.value.length - 1) raw = raw.replace(/(\r\n|\r|\n)[ \t]*$/, '');
      raw = raw.replace(new RegExp(`(?<=${index === 0 ? '^|' : ''}[\\r\\n])${margin}`, 'g'), '');
    }
    text.raw = takeNullsafeLookup(node.value[index - 1], raw);
    text.value = unescape(text.raw, quote).text;
  });
}

/** php-parser reads `"$a?->b"` as `$a` and the text `?->b`. */
function takeNullsafeLookup(previous: ast.EncapsedPart | undefined, raw: string): string {
  if (previous?.syntax !== 'simple' || previous.curly || previous.expression.kind !== 'variable') return raw;
  const [lookup = '', name] = /^\?->([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)/.exec(raw) ?? [];
  if (name) {
    const offset: ast.Identifier = { kind: 'identifier', name };
    previous.expression = { kind: 'nullsafepropertylookup', what: previous.expression, offset };
  }
  return raw.slice(lookup.length);
}

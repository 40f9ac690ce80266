// Replaces php-parser's lexer for the insides of strings. That one loses track of the backslashes in a heredoc, and
// knows only some of the characters that may follow a closing label.
import type { Lexer, Token } from './engine.ts';

const variableStart = /\$[A-Za-z_\x80-\uffff]/y;
const margin = /[ \t]*/y;

export function correctLexer(lexer: Lexer): void {
  const quoteAt = (quote: string) => (offset: number) => (lexer._input[offset] === quote ? 1 : 0);
  const labelAt = (offset: number) => closingLabelLength(lexer, offset);
  Object.assign(lexer, {
    matchST_DOUBLE_QUOTES: () => readToken(lexer, quoteAt('"'), '"', true),
    matchST_BACKQUOTE: () => readToken(lexer, quoteAt('`'), '`', true),
    matchST_HEREDOC: () => readToken(lexer, labelAt, lexer.tok.T_END_HEREDOC, true),
    matchST_NOWDOC: () => readToken(lexer, labelAt, lexer.tok.T_END_HEREDOC, false),
  });
}

function isLineBreak(character: string): boolean {
  return character === '\n' || character === '\r';
}

/** With its indentation, or 0 if the heredoc does not end here. */
function closingLabelLength({ _input: input, heredoc_label: { label } }: Lexer, offset: number): number {
  if (!isLineBreak(input[offset - 1])) return 0;
  margin.lastIndex = offset;
  const start = offset + margin.exec(input)![0].length;
  const isClosed = input.startsWith(label, start) && !/[\w\x80-\uffff]/.test(input.charAt(start + label.length));
  return isClosed ? start + label.length - offset : 0;
}

function startsInterpolation(input: string, offset: number): boolean {
  variableStart.lastIndex = offset;
  return input.startsWith('{$', offset) || input.startsWith('${', offset) || variableStart.test(input);
}

function readToken(lexer: Lexer, endAt: (offset: number) => number, end: Token, interpolates: boolean): Token {
  const { _input: input, offset: start, tok } = lexer;
  if (endAt(start) > 0) {
    lexer.consume(endAt(start));
    lexer.popState();
    return end;
  }
  if (interpolates && startsInterpolation(input, start)) return readInterpolationStart(lexer);
  let offset = start;
  do {
    offset += interpolates && input[offset] === '\\' && !isLineBreak(input[offset + 1]) ? 2 : 1;
  } while (offset < input.length && !endAt(offset) && !(interpolates && startsInterpolation(input, offset)));
  lexer.consume(offset - start);
  return tok.T_ENCAPSED_AND_WHITESPACE;
}

function readInterpolationStart(lexer: Lexer): Token {
  if (lexer._input[lexer.offset] === '{') {
    lexer.consume(1);
    lexer.begin('ST_IN_SCRIPTING');
    return lexer.tok.T_CURLY_OPEN;
  }
  lexer.consume(2);
  if (lexer._input[lexer.offset - 1] !== '{') return lexer.consume_VARIABLE();
  lexer.begin('ST_LOOKING_FOR_VARNAME');
  return lexer.tok.T_DOLLAR_OPEN_CURLY_BRACES;
}

// The error for a source that cannot be decoded or parsed. Loading turns it into a diagnostic.
export type SourceErrorCode = 'SYNTAX' | 'ENCODING' | 'LIMIT';

/** A source file that cannot be read. `offset` counts UTF-16 units from 0; `line` and `column` count from 1. */
export class SourceError extends Error {
  readonly code: SourceErrorCode;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly hint?: string;

  constructor(code: SourceErrorCode, message: string, at: { text: string; offset: number }, hint?: string) {
    super(message);
    this.name = 'SourceError';
    this.code = code;
    this.offset = at.offset;
    this.hint = hint;

    let line = 1;
    let lineStart = 0;
    for (const lineBreak of at.text.slice(0, at.offset).matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      line++;
      lineStart = lineBreak.index + lineBreak[0].length;
    }
    this.line = line;
    this.column = at.offset - lineStart + 1;
  }
}

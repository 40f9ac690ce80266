// A diagnostic is plain data: a place, a severity, a code, a message and perhaps a hint. These errors carry them.
export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  file: string;
  /** Counts from 1. */
  line: number;
  /** Counts from 1. */
  column: number;
  hint?: string;
}

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

/** The text that each diagnostic points into, for code frames. It is kept aside so that a diagnostic is plain data. */
export const sourceTexts = new WeakMap<Diagnostic, string>();

/** `file.ts:3:7 - error CODE: text` */
export function headline({ file, line, column, severity, code, message }: Diagnostic): string {
  return `${file}:${line}:${column} - ${severity} ${code}: ${message}`;
}

/** The input has errors. `diagnostics` holds them, and the warnings too. */
export class CompileError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map(headline).join('\n'));
    this.name = 'CompileError';
    this.diagnostics = diagnostics;
  }
}

/** An error that concerns the options or a whole file. */
export function failure(code: string, message: string, file = 'options', hint?: string): CompileError {
  return new CompileError([{ severity: 'error', code, message, file, line: 1, column: 1, ...(hint && { hint }) }]);
}

/** A fault of Tusk's own. */
export class InternalError extends Error {
  constructor(cause: unknown, { file, line, column }: Place) {
    super(`${file}:${line}:${column} - internal error: ${cause instanceof Error ? cause.message : cause}`, { cause });
    this.name = 'InternalError';
  }
}

// Shows diagnostics and failures on stderr.
import { CompileError, InternalError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { EXIT, UsageError, type Context } from './command.ts';

export async function showDiagnostics(diagnostics: Diagnostic[], { terminal: { stderr } }: Context): Promise<void> {
  if (diagnostics.length === 0) return;
  const { formatDiagnostic } = await import('../diagnostics/format.ts');
  const color = Boolean(stderr.isTTY) && !process.env.NO_COLOR;
  // An error in the options has no file or line to show.
  const shown = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, color).replace(/^options:1:1 - /, ''));
  stderr.write(`${shown.join('\n\n')}\n`);
}

export function exitCodeOf(diagnostics: Diagnostic[]): number {
  const codes = diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  if (codes.includes('INTERNAL')) return EXIT.internal;
  if (codes.includes('CONFIG')) return EXIT.usage;
  return codes.length > 0 ? EXIT.inputErrors : EXIT.done;
}

/** Shows whatever was thrown, and gives the exit code. */
export async function showFailure(error: unknown, context: Context): Promise<number> {
  const { stderr } = context.terminal;
  if (error instanceof CompileError) {
    await showDiagnostics(error.diagnostics, context);
    return exitCodeOf(error.diagnostics);
  }
  if (error instanceof UsageError) {
    stderr.write(`error: ${error.message}\n`);
    return EXIT.usage;
  }
  const isLocated = error instanceof InternalError;
  stderr.write(`${isLocated ? error.message : `internal error: ${(error as Error)?.message ?? error}`}\n`);
  showTrace(isLocated ? error.cause : error, context);
  return EXIT.internal;
}

export function showTrace(error: unknown, { terminal: { stderr } }: Context): void {
  const frames = String((error as Error)?.stack)
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  stderr.write(
    `${['This is a fault in Tusk. Please report it, with the source and these lines:', ...frames].join('\n')}\n`,
  );
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

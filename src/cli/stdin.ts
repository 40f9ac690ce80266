// Reads the source of a command that takes one file, as in `cat a.ts | tusk -`.
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Options } from '../options/options.ts';
import { decode } from '../parse/decode.ts';
import { SourceError } from '../parse/source-error.ts';
import { checkSize } from '../project/limits.ts';
import type { Input } from '../project/load.ts';
import type { Terminal } from './command.ts';

/** The file that an argument names, or the standard input for `-`. */
export async function inputOf(
  argument: string,
  { filename = 'stdin.ts' }: Options,
  terminal: Terminal,
): Promise<Input> {
  if (argument !== '-') return { path: argument };
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of terminal.stdin) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
    return { path: filename, text: decode(Buffer.concat(chunks)) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { code, message, line, column, hint } = error;
    throw new CompileError([{ severity: 'error', code, message, file: filename, line, column, hint }]);
  }
}

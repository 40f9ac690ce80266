// The command that writes TypeScript declarations for PHP code, so that a program can call it.
import type { Command } from 'commander';
import { MARKER } from '../../output/marker.ts';
import { EXIT, type Context } from '../command.ts';
import { exitCodeOf, showDiagnostics } from '../messages.ts';
import { saveFile } from '../save.ts';

/** `tusk declare PATH... -o FILE` */
export function declareCommand(program: Command, context: Context): void {
  program
    .command('declare')
    .description('Write TypeScript declarations for PHP code')
    .argument('<paths...>', 'PHP files, folders or Composer packages')
    .option('-o, --out <file>', 'The .d.ts file to write, or - for stdout', '-')
    .option('--force', 'Overwrite a file that Tusk did not generate')
    .action(async (paths: string[], { out, force = false }: { out: string; force?: boolean }) => {
      const { declarePhp } = await import('../../declare/index.ts');
      const { text, diagnostics } = declarePhp(paths);
      await showDiagnostics(diagnostics, context);
      const exitCode = exitCodeOf(diagnostics);
      if (exitCode === EXIT.done) await saveFile(out, `${MARKER}\n${text}`, force, context);
      context.finish(exitCode);
    });
}

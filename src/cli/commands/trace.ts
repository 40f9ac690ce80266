// The command that rewrites a PHP log through the source maps: `cart.php:12` becomes `cart.ts:4`.
import fs from 'node:fs';
import type { Command } from 'commander';
import { UsageError, type Context } from '../command.ts';

/** `tusk trace [FOLDER...]` */
export function traceCommand(program: Command, { terminal }: Context): void {
  program
    .command('trace')
    .description('Copy a PHP log from stdin to stdout, with TypeScript lines in the place of PHP ones')
    .argument('[folders...]', 'Output folders with source maps, if the paths in the log are those of another machine')
    .action(async (folders: string[]) => {
      const wrong = folders.find((folder) => !fs.existsSync(folder) || !fs.statSync(folder).isDirectory());
      if (wrong) throw new UsageError(`"${wrong}" is not a folder. The log itself comes from stdin.`);
      const { LogMapper } = await import('../../trace/log-mapper.ts');
      const mapper = new LogMapper(folders, (map) => terminal.stderr.write(`warning: ${map} is no source map.\n`));
      const copy = (text: string) => {
        const lines = text.split('\n').map((line) => mapper.rewrite(line));
        terminal.stdout.write(Buffer.from(lines.join('\n'), 'latin1'));
      };

      // Whole lines go out at once, so that `tail -f` works.
      let rest = '';
      for await (const chunk of terminal.stdin) {
        const text = (chunk as Buffer).toString('latin1');
        const end = text.lastIndexOf('\n') + 1;
        if (end > 0) copy(rest + text.slice(0, end));
        rest = end > 0 ? text.slice(end) : rest + text;
      }
      copy(rest);
    });
}

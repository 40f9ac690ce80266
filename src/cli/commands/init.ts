// The command that writes a first `tusk.config.json`. It never replaces a config.
import fs from 'node:fs';
import type { Command } from 'commander';
import { failure } from '../../diagnostics/diagnostic.ts';
import { CONFIG_NAMES } from '../../options/config-file.ts';
import type { Context } from '../command.ts';
import { saveFile } from '../save.ts';

/** `tusk init` */
export function initCommand(program: Command, context: Context): void {
  // ppc looks for no config, so it would not read this one.
  if (context.dialect.isPratphall) return;
  program
    .command('init')
    .description('Write a tusk.config.json to start from')
    .action(async () => {
      const existing = CONFIG_NAMES.find((name) => fs.existsSync(name));
      if (existing) throw failure('OUTPUT', `${existing} exists already.`, existing, 'Edit it, or remove it first.');
      const config = {
        $schema: './node_modules/tusk-php/config.schema.json',
        ...(fs.existsSync('tsconfig.json')
          ? { project: 'tsconfig.json' }
          : { inputs: [fs.existsSync('src') ? 'src' : '.'] }),
        out: 'out',
        presets: ['standard'],
      };
      await saveFile(CONFIG_NAMES[0], `${JSON.stringify(config, null, 2)}\n`, false, context);
      context.terminal.stdout.write(
        `Wrote ${CONFIG_NAMES[0]}. Now "tusk" alone compiles the project to ${config.out}/.\n`,
      );
    });
}

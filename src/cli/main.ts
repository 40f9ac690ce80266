// Reads the arguments and runs the command that they name. It is given its streams, so tests run it in their process.
import { Command, CommanderError } from 'commander';
import { packageVersion } from '../package-files.ts';
import { EXIT, UsageError, type Context, type Dialect, type Terminal } from './command.ts';
import { compileCommand } from './commands/compile.ts';
import { declareCommand } from './commands/declare.ts';
import { initCommand } from './commands/init.ts';
import { runCommand } from './commands/run.ts';
import { traceCommand } from './commands/trace.ts';
import { showFailure } from './messages.ts';

const SUBCOMMANDS = [runCommand, declareCommand, traceCommand, initCommand];

/** Runs a command line, and gives its exit code. */
export async function main(args: string[], dialect: Dialect, terminal: Terminal): Promise<number> {
  let exitCode: number = EXIT.done;
  const context: Context = { dialect, terminal, finish: (code) => (exitCode = code) };
  const program = new Command(dialect.name)
    .description('Compiles TypeScript, with all that it imports or references, to PHP.')
    .usage('[options] FILE|DIR|GLOB...')
    .version(packageVersion(), '-v, --version', 'Show the version')
    .helpOption('-h, --help', 'Show this help')
    .helpCommand('help [command]', 'Show the help of a command')
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .enablePositionalOptions()
    .exitOverride()
    .hook('preSubcommand', (_, subcommand) => {
      if (args[0] !== subcommand.name()) throw new UsageError(`Options go after the word "${subcommand.name()}".`);
    });
  compileCommand(program, context);
  for (const addCommand of SUBCOMMANDS) addCommand(program, context);

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    return showFailure(error, context);
  }
}

// The command that compiles a program into a temporary folder, runs it on PHP and exits as PHP did.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Command } from 'commander';
import type { PluginFactory } from '../../lower/plugin.ts';
import type { Options } from '../../options/options.ts';
import { EXIT, type Context } from '../command.ts';
import { loadCompiler } from '../compiler.ts';
import { addOptionFlags } from '../flags.ts';
import { exitCodeOf, showDiagnostics } from '../messages.ts';
import { STOP_SIGNALS } from '../save.ts';
import { resolveSettings } from '../settings.ts';

/** The options that concern files on disk, of which a run leaves none. */
const NOT_FOR_RUN: (keyof Options)[] = [
  'out',
  'ignore',
  'runtime',
  'sourceMap',
  'organize',
  'single',
  'requireReferences',
  'excludeOutside',
  'composer',
  'manifest',
  'preload',
  'lint',
  'verbose',
  'watch',
  'watchDebounceMs',
];

/** `tusk run [options] FILE [ARGUMENTS...]` */
export function runCommand(program: Command, context: Context): void {
  const command = program
    .command('run')
    .description('Compile a program and run it on PHP')
    .argument('<file>', 'The program, or - for stdin')
    .argument('[arguments...]', 'Passed on to the program, flags included')
    .option('--php <command>', 'The PHP to run it on', 'php')
    .passThroughOptions();
  const steps = addOptionFlags(command, context.dialect, (key) => !NOT_FOR_RUN.includes(key));

  command.action(async (file: string, args: string[], { php }: { php: string }) => {
    const settings = await resolveSettings([file], steps, context.dialect);
    const options = Object.fromEntries(
      Object.entries(settings).filter(([key]) => !NOT_FOR_RUN.includes(key as keyof Options)),
    );
    const { compileOne } = await loadCompiler();
    const { inputOf } = await import('../stdin.ts');
    const input = await inputOf(file, options, context.terminal);
    const plugins = [...(settings.plugins ?? []), placedAt(path.resolve(input.path).replace(/\.\w+$/, '.php'))];
    const { files, outFolder, diagnostics } = compileOne(input, { ...options, plugins, sourceMap: true });
    (await import('../../check/session.ts')).stopChecker();
    await showDiagnostics(diagnostics, context);
    if (exitCodeOf(diagnostics) !== EXIT.done) return context.finish(exitCodeOf(diagnostics));

    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-run-'));
    try {
      const script = path.join(folder, path.basename(files[0].path));
      const { launcherFor } = await import('../../trace/launcher.ts');
      fs.writeFileSync(`${script}.inc`, files[0].code);
      fs.writeFileSync(script, launcherFor(files[0], outFolder, `${script}.inc`));
      context.finish(await execute(php, [script, ...(args[0] === '--' ? args.slice(1) : args)], context));
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** Makes `__DIR__` and `__FILE__` name the source's folder, not the temporary one, so the program finds its files. */
function placedAt(file: string): PluginFactory {
  const places: Record<string, string | undefined> = { __FILE__: file, __DIR__: path.dirname(file) };
  return ({ php }) => ({
    name: 'run',
    phpVisitor: { magic: ({ value }) => (places[value] ? php.string(places[value]) : undefined) },
  });
}

/** Gives the exit code, as a shell would report it. */
async function execute(php: string, args: string[], { terminal }: Context): Promise<number> {
  const child = spawn(php, args, { stdio: 'inherit' });
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  const exitCode = await new Promise<number>((resolve) => {
    child.on('exit', (code, signal) => resolve(code ?? 128 + os.constants.signals[signal!]));
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      const reason = code === 'ENOENT' ? `Cannot find "${php}"` : `Cannot start "${php}" (${code})`;
      terminal.stderr.write(
        `error: ${reason}. Install PHP 8.1 or later and put it on the PATH, or name it with --php.\n`,
      );
      resolve(EXIT.noPhp);
    });
  });
  for (const signal of STOP_SIGNALS) process.off(signal, forward);
  return exitCode;
}

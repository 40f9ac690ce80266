// The default command: `tusk src -o out` compiles once, or again after each change with `--watch`.
import { Option, type Command } from 'commander';
import type { Options } from '../../options/options.ts';
import { build, type Request, type Switches } from '../build.ts';
import { EXIT, UsageError, type Context } from '../command.ts';
import { addOptionFlags } from '../flags.ts';
import { flagsOf, resolveSettings } from '../settings.ts';

/** `tusk [options] FILE|DIR|GLOB...` */
export function compileCommand(program: Command, context: Context): void {
  program.argument('[inputs...]', 'Files, folders or globs; - reads stdin and writes stdout');
  const steps = addOptionFlags(program, context.dialect);
  for (const [flags, description] of [
    ['--dry-run', 'Write nothing, and show what would change as a diff'],
    ['--check', 'Write nothing, and exit 1 if the PHP on disk is out of date'],
    ['--force', 'Overwrite files that Tusk did not generate'],
    ['--report <file>', 'Write what became of each source, as JSON'],
  ]) {
    program.addOption(new Option(flags, description).helpGroup('Output:'));
  }

  program.action(async (inputs: string[], { dryRun, check, force, report }: Switches) => {
    // An unset shell variable must not come to mean the working directory.
    if ([...inputs, flagsOf(steps).out].includes('')) throw new UsageError('A path is empty.');
    const requestOf = async (onConfig?: (file: string) => void): Promise<Request> => {
      const options = await resolveSettings(inputs, steps, context.dialect, onConfig);
      return forStreams({ inputs, options, dryRun, check, force, report }, flagsOf(steps));
    };
    const request = await requestOf();
    if (inputs.length === 0 && !request.options.inputs?.length && !request.options.project) {
      if (steps.length > 0)
        throw new UsageError('There is no input. Name a file, a folder or a glob, or use --project.');
      const { terminal, dialect } = context;
      (dialect.isPratphall ? terminal.stdout : terminal.stderr).write(program.helpInformation());
      return context.finish(dialect.isPratphall ? EXIT.done : EXIT.usage);
    }
    if (!request.options.watch) return context.finish((await build(request, context)).exitCode);
    const { watch } = await import('../watch.ts');
    context.finish(await watch(requestOf, context));
  });
}

/** A config describes a project on disk, so only flags decide what happens to a stream. */
function forStreams(request: Request, flags: Options): Request {
  const { inputs, options, dryRun, check } = request;
  if (check && flags.watch) throw new UsageError('--check and --watch cannot be used together.');
  if (!inputs.includes('-') && flags.out !== '-')
    return check ? { ...request, options: { ...options, watch: false } } : request;

  const out = flags.out ?? '-';
  if (inputs.length !== 1) throw new UsageError('With - for stdin or stdout, there must be exactly one input.');
  if (flags.watch) throw new UsageError('--watch needs files to read and to write, not -.');
  if (out === '-' && (dryRun || check || flags.sourceMap || request.report === '-')) {
    throw new UsageError('--dry-run, --check, --source-map and --report - need the PHP to go to a file. Add --out.');
  }
  return { ...request, options: { ...options, out, watch: false } };
}

// One build: compile, compare with the disk, write, and say what happened.
import path from 'node:path';
import type { Compilation, Observer } from '../compile.ts';
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Options } from '../options/options.ts';
import { displayName, planOutput, type Change, type Plan } from '../output/plan.ts';
import { isFile } from '../project/resolve.ts';
import { isDeclarationFile } from '../project/source-file.ts';
import { EXIT, type Context } from './command.ts';
import { loadCompiler } from './compiler.ts';
import { exitCodeOf, showDiagnostics, showTrace } from './messages.ts';
import { Progress } from './progress.ts';
import { saveChanges, saveFile } from './save.ts';
import { reportOf, summaryOf, tallyOf } from './tally.ts';

/** What only the command line can ask for. */
export interface Switches {
  dryRun?: boolean;
  check?: boolean;
  force?: boolean;
  report?: string;
}

export interface Request extends Switches {
  inputs: string[];
  options: Options;
}

export interface Built {
  exitCode: number;
  /** What is on disk now, unless the build stopped or was not to write. */
  written?: { folder: string; changed: Change[]; unchanged: Change[] };
}

/** How far a build got. */
interface Outcome {
  /** The files that were read. */
  sources: string[];
  diagnostics: Diagnostic[];
  /** One file was named, and not several, a folder or a glob. */
  isOneFile: boolean;
  compilation?: Compilation;
  plan?: Plan;
}

type Watching = Pick<Observer, 'dependsOn' | 'cache'>;

export async function build(request: Request, context: Context, watching: Watching = {}): Promise<Built> {
  const { options, dryRun, check } = request;
  const outcome = await attempt(request, context, watching);
  const { sources, diagnostics, compilation, plan } = outcome;

  if (options.verbose) for (const source of sources) context.terminal.stderr.write(`Read ${displayName(source)}\n`);
  await showDiagnostics(diagnostics, context);
  if (compilation?.faults[0]) showTrace(compilation.faults[0].cause, context);
  if (plan) await showPlan(plan, request, context);
  await summarize(outcome, request, context);

  const exitCode = exitCodeOf(diagnostics);
  if (!plan) return { exitCode };
  if (check) return { exitCode: exitCode || (plan.changed.length > 0 ? EXIT.inputErrors : EXIT.done) };
  return { exitCode, written: dryRun || options.lint ? undefined : { ...plan, folder: compilation!.outFolder } };
}

/** Compiles and writes. Errors in the input end up in the diagnostics, and are not thrown. */
async function attempt(request: Request, context: Context, watching: Watching): Promise<Outcome> {
  const { inputs } = request;
  const isOneFile = inputs.length === 1 && (inputs[0] === '-' || isFile(inputs[0]));
  const outcome: Outcome = { sources: [], diagnostics: [], isOneFile };
  const progress = new Progress(context.terminal.stderr);
  const observer: Observer = {
    ...watching,
    source: (file) => outcome.sources.push(file),
    progress: (...state) => (!isOneFile || outcome.sources.length > 1) && progress.update(...state),
  };
  try {
    outcome.compilation = await compileRequest(request, context, observer).finally(() => progress.clear());
    outcome.diagnostics = outcome.compilation.diagnostics;
    outcome.plan = await deliver(outcome.compilation, request, context);
    outcome.diagnostics = [...outcome.diagnostics, ...outcome.plan.refusals];
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    outcome.diagnostics = [...outcome.diagnostics, ...error.diagnostics];
  }
  return outcome;
}

/** Shows the closing summary, and writes the `--report`. */
async function summarize(
  { sources, diagnostics, isOneFile, plan }: Outcome,
  { options, report, force = false }: Request,
  context: Context,
): Promise<void> {
  const converted = sources.filter((source) => !isDeclarationFile(source));
  const tally = tallyOf(converted, diagnostics, plan && [...plan.changed, ...plan.unchanged]);
  // Pratphall says nothing of a build that went well, and scripts count on that.
  const isBatch = !isOneFile && !context.dialect.isPratphall && !options.watch && converted.length > 1;
  const wantsSummary = isBatch || options.verbose || (options.keepGoing && diagnostics.length > 0);
  if (wantsSummary && converted.length > 0) context.terminal.stderr.write(summaryOf(tally));
  if (report) await saveFile(report, reportOf(tally, path.dirname(report)), force, context);
}

async function compileRequest(
  { inputs, options }: Request,
  { terminal }: Context,
  observer: Observer,
): Promise<Compilation> {
  const { compileOne, compileProject } = await loadCompiler();
  if (inputs[0] !== '-' && options.out !== '-') return compileProject(inputs, options, observer);
  const { inputOf } = await import('./stdin.ts');
  return compileOne(await inputOf(inputs[0], options, terminal), options, observer);
}

/** Sends the PHP where it is to go. */
async function deliver(compilation: Compilation, request: Request, { dialect, terminal }: Context): Promise<Plan> {
  const { options, dryRun, check, force } = request;
  if (options.lint || options.out === '-') {
    if (!options.lint) terminal.stdout.write(compilation.files[0]?.code ?? '');
    return { changed: [], unchanged: [], refusals: [] };
  }
  const { outputFiles } = await import('../output/files.ts');
  const files = outputFiles(compilation, !dialect.isPratphall);
  const plan = planOutput(compilation.outFolder, files, force || dialect.isPratphall);
  if (plan.refusals.length > 0 && !options.keepGoing) throw new CompileError(plan.refusals);
  if (!dryRun && !check) await saveChanges(plan.changed);
  return plan;
}

async function showPlan(
  { changed, unchanged }: Plan,
  { options, dryRun, check }: Request,
  { terminal }: Context,
): Promise<void> {
  const list = (label: string, changes: Change[]) =>
    changes.forEach(({ name }) => terminal.stderr.write(`${label} ${name}\n`));
  if (dryRun) {
    const { diffOf } = await import('./diff.ts');
    for (const change of changed) terminal.stdout.write(diffOf(change));
  }
  if (check) list('Out of date:', changed);
  else if (options.verbose) list(dryRun ? 'Would write' : 'Wrote', changed);
  if (options.verbose) list('Unchanged:', unchanged);
}

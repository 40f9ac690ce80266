// The pipeline: parse, check, analyze, plan, lower, link, print.
import path from 'node:path';
import { Analysis } from './analyze/analysis.ts';
import type { CheckCache } from './check/cache.ts';
import { check, startChecker } from './check/index.ts';
import { findTsConfig, readTsConfig, tsConfigAt, type TsConfig } from './check/tsconfig.ts';
import { CompileError, InternalError, type Diagnostic } from './diagnostics/diagnostic.ts';
import { placeOf, Reporter, type Source } from './diagnostics/reporter.ts';
import { link, type LinkedFile } from './link/index.ts';
import { isStackOverflow } from './lower/dispatcher.ts';
import { lowerFile, type LoweredFile } from './lower/index.ts';
import type { Setup } from './lower/resolve-plugins.ts';
import { trimNamespace, type Options } from './options/options.ts';
import { assumptionsOf } from './options/assumptions.ts';
import { Plan } from './plan/plan.ts';
import { explainUnknownObjects } from './plan/unknown-objects.ts';
import { print, type SourceMap } from './print/index.ts';
import { findClashes } from './project/clashes.ts';
import { rootOf } from './project/layout.ts';
import { loadProject, type Input } from './project/load.ts';
import { toSlashes } from './project/resolve.ts';
import type { Project } from './project/source-file.ts';

export interface CompiledFile extends LinkedFile {
  code: string;
  map: SourceMap | null;
}

export interface Compilation {
  project: Project;
  analysis: Analysis;
  plan: Plan;
  /** The options in force, with the presets' defaults. */
  options: Options;
  /** The folder that the files' paths are relative to. */
  outFolder: string;
  files: CompiledFile[];
  diagnostics: Diagnostic[];
  /** Tusk's own faults that `keepGoing` went past. Each is among the diagnostics too. */
  faults: InternalError[];
}

export type Stage = 'Reading' | 'Checking' | 'Converting' | 'Printing';

/** Follows a build, also one that fails. */
export interface Observer {
  /** A file or folder that is about to be read, or that was looked for in vain. */
  dependsOn?: (path: string) => void;
  /** A file of the program that is about to be read. */
  source?: (path: string) => void;
  progress?: (stage: Stage, done: number, total?: number) => void;
  /** Carries the checker's answers from one build to the next. */
  cache?: CheckCache;
}

const TOO_DEEP = { code: 'LIMIT', hint: 'Split the deepest expression or block into parts.' };

/** `root` is the folder that the output mirrors, if that is not just the one that holds all inputs. */
export function compile(inputs: Input[], setup: Setup, root?: string, observer: Observer = {}): Compilation {
  const options = { ...setup.options, namespace: trimNamespace(setup.options.namespace) };
  const reporter = new Reporter(options.keepGoing ?? false);
  const faults: InternalError[] = [];

  /** Under `keepGoing`, whatever goes wrong in `action` costs only this file. */
  function isolated<T>(file: Source, action: () => T): T[] {
    try {
      return [action()];
    } catch (error) {
      if (error instanceof CompileError) throw error;
      if (isStackOverflow(error)) {
        reporter.fail(file, 0, 'The code is nested too deeply to compile.', TOO_DEEP);
        return [];
      }
      const fault = error instanceof InternalError ? error : new InternalError(error, placeOf(file, 0));
      if (!options.keepGoing) throw fault;
      faults.push(fault);
      reporter.fail(file, 0, fault.message, { code: 'INTERNAL' });
      return [];
    }
  }

  /** For the stages that work on the whole program, and cannot go on without a part of it. */
  function whole<T>(action: () => T): T {
    const results = isolated({ name: toSlashes(path.relative('', inputs[0].path)), text: '' }, action);
    if (results.length === 0) throw faults.at(-1) ?? new CompileError(reporter.diagnostics);
    reporter.stopOnErrors();
    return results[0];
  }

  startChecker();
  const config = tsConfigFor(inputs[0], setup, observer);
  let read = 0;
  const onRead = (file: string, exists: boolean) => {
    observer.dependsOn?.(file);
    if (!exists) return;
    observer.source?.(file);
    observer.progress?.('Reading', ++read);
  };
  const project = whole(() => ({ ...loadProject(inputs, config?.paths ?? {}, reporter, onRead), root }));
  if (project.inputs.length === 0) throw new CompileError(reporter.diagnostics);

  observer.progress?.('Checking', project.files.length);
  const checkOptions = {
    checking: setup.checking,
    compilerOptions: config?.options,
    phpLib: options.phpLib,
    jsLib: options.jsLib,
  };
  const checked = whole(() => check(project, checkOptions, reporter, observer.cache));
  const analysis = whole(() => new Analysis(project, checked, options.optimize === false, assumptionsOf(options)));
  const plan = new Plan(analysis, options, new Set(setup.plugins.flatMap(({ plainForms = [] }) => plainForms)));

  const sources = project.files.filter((file) => !file.isDeclaration);
  const lowered = sources.flatMap((file, index) => {
    observer.progress?.('Converting', index + 1, sources.length);
    return isolated(file, () => lowerFile(file, plan, options, setup.plugins, reporter));
  });
  if (options.explain) whole(() => explain(plan, lowered, reporter));
  reporter.stopOnErrors();

  const linked = whole(() => link(lowered, project, options));
  const byPath = new Map(project.files.map((file) => [file.path, file]));
  const sourceOf = (file: LinkedFile) => byPath.get(file.source ?? '') ?? project.inputs[0];
  const clashes = findClashes(linked);
  for (const { file, message, hint } of clashes) reporter.fail(sourceOf(file), 0, message, { code: 'OUTPUT', hint });
  reporter.stopOnErrors();

  const outFolder = outFolderOf(project, options);
  const files = linked.flatMap((file, index) => {
    observer.progress?.('Printing', index + 1, linked.length);
    if (clashes.some((clash) => clash.file === file)) return [];
    return isolated(sourceOf(file), () => printed(file, outFolder, options));
  });
  reporter.stopOnErrors();
  return { project, analysis, plan, options, outFolder, files, diagnostics: reporter.diagnostics, faults };
}

function explain(plan: Plan, lowered: LoweredFile[], reporter: Reporter): void {
  const objects = lowered.flatMap(({ dynamicObjects }) => dynamicObjects);
  for (const { at, code, message } of [...plan.explanations(), ...explainUnknownObjects(objects, plan.analysis)])
    reporter.warn(plan.analysis.bindings.routineOf(at).file, at, message, { code });
}

function tsConfigFor(first: Input, { options, checking }: Setup, observer: Observer): TsConfig | undefined {
  // Text with no name belongs to no project on disk.
  const isOnDisk = first.text === undefined || options.filename !== undefined;
  const nearest = () => (isOnDisk && checking === 'strict' ? findTsConfig(first.path) : undefined);
  const file = options.project ? tsConfigAt(options.project) : nearest();
  if (file === undefined) return undefined;
  observer.dependsOn?.(file);
  return readTsConfig(file);
}

function outFolderOf(project: Project, { out }: Options): string {
  if (!out) return path.resolve(rootOf(project));
  return path.resolve(out.endsWith('.php') ? path.dirname(out) : out);
}

function printed(file: LinkedFile, outFolder: string, options: Options): CompiledFile {
  if (!file.program) return { ...file, code: file.text!, map: null };
  const { code, map } = print(file.program, { ...options, filename: path.basename(file.path) });
  const folder = path.dirname(path.join(outFolder, file.path));
  const sources = map?.sources.map((source) => path.relative(folder, source ?? '').replaceAll(path.sep, '/'));
  return { ...file, code: code + (file.text ?? ''), map: map && { ...map, sources: sources! } };
}

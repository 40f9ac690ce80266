// The pipeline: parse, check, analyze, lower, link, print.
import path from 'node:path';
import { Analysis } from './analyze/analysis.ts';
import { check, findTsConfig, readTsConfig, startChecker } from './check/index.ts';
import { CompileError, InternalError, type Diagnostic } from './diagnostics/diagnostic.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { link, type LinkedFile } from './link/index.ts';
import { isStackOverflow } from './lower/dispatcher.ts';
import { lowerFile, type LoweredFile } from './lower/index.ts';
import { trimNamespace, type Options } from './options/options.ts';
import type { Setup } from './options/resolve-plugins.ts';
import { print, type SourceMap } from './print/index.ts';
import { rootOf } from './project/layout.ts';
import { loadProject, type Input } from './project/load.ts';
import type { Project, SourceFile } from './project/source-file.ts';

export interface CompiledFile extends LinkedFile {
  code: string;
  map: SourceMap | null;
}

export interface Compilation {
  project: Project;
  analysis: Analysis;
  /** The options in force, with the presets' defaults. */
  options: Options;
  /** The folder that the files' paths are relative to. */
  outFolder: string;
  files: CompiledFile[];
  diagnostics: Diagnostic[];
}

const TOO_DEEP = { code: 'LIMIT', hint: 'Split the deepest expression or block into parts.' };

/** `root` is the folder that the output mirrors, if that is not just the one that holds all inputs. */
export function compile(inputs: Input[], setup: Setup, root?: string): Compilation {
  const options = { ...setup.options, namespace: trimNamespace(setup.options.namespace) };
  const reporter = new Reporter(options.keepGoing ?? false);
  startChecker();
  // Text with no name belongs to no project on disk.
  const isOnDisk = inputs[0].text === undefined || options.filename !== undefined;
  const configFile = options.project ?? (isOnDisk && setup.checking === 'strict' ? findTsConfig(inputs[0].path) : undefined);
  const config = configFile === undefined ? undefined : readTsConfig(configFile);

  const project = { ...loadProject(inputs, config?.paths ?? {}, reporter), root };
  reporter.stopOnErrors();
  if (project.inputs.length === 0) throw new CompileError(reporter.diagnostics);

  let current: SourceFile = project.inputs[0];
  try {
    const checked = check(project, { checking: setup.checking, compilerOptions: config?.options, phpLib: options.phpLib }, reporter);
    reporter.stopOnErrors();
    const analysis = new Analysis(project, checked);
    const lowered: LoweredFile[] = [];
    for (current of project.files) {
      if (!current.isDeclaration) lowered.push(lowerFile(current, analysis, options, setup.plugins, reporter));
    }
    reporter.stopOnErrors();
    const linked = link(lowered, project, options);
    reporter.stopOnErrors();
    const outFolder = outFolderOf(project, options);
    const files = linked.map((file) => printed(file, outFolder, options));
    return { project, analysis, options, outFolder, files, diagnostics: reporter.diagnostics };
  } catch (error) {
    if (error instanceof CompileError || error instanceof InternalError) throw error;
    if (!isStackOverflow(error)) throw new InternalError(error, { file: current.name, line: 1, column: 1 });
    reporter.fail(current, 0, 'The code is nested too deeply to compile.', TOO_DEEP);
    throw new CompileError(reporter.diagnostics);
  }
}

function outFolderOf(project: Project, { out }: Options): string {
  return path.resolve(out ? (out.endsWith('.php') ? path.dirname(out) : out) : rootOf(project));
}

function printed(file: LinkedFile, outFolder: string, options: Options): CompiledFile {
  if (!file.program) return { ...file, code: file.text!, map: null };
  const { code, map } = print(file.program, { ...options, filename: path.basename(file.path) });
  const folder = path.dirname(path.join(outFolder, file.path));
  const sources = map?.sources.map((source) => path.relative(folder, source ?? '').replaceAll(path.sep, '/'));
  return { ...file, code: code + (file.text ?? ''), map: map && { ...map, sources: sources! } };
}

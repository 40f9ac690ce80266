import path from 'node:path';
import { presets } from '../presets/index.ts';
import { readTsConfig, tsConfigAt } from './check/tsconfig.ts';
import { compile, type Compilation, type CompiledFile, type Observer } from './compile.ts';
import { CompileError, failure, type Diagnostic } from './diagnostics/diagnostic.ts';
import type { TypedOptions } from './lower/plugin.ts';
import { resolveSetup } from './lower/resolve-plugins.ts';
import { pluginNamesIn, validateOptions, type Options } from './options/options.ts';
import type { Program } from './php/nodes.ts';
import { parsePhp } from './php/parse.ts';
import type { SourceMap } from './print/index.ts';
import { findInputs } from './project/inputs.ts';
import type { Input } from './project/load.ts';
import { toSlashes } from './project/resolve.ts';
import { publishedFiles } from './publish/index.ts';

export interface Output {
  code: string;
  /** What php-parser makes of `code`. */
  readonly ast: Program;
  /** Null unless `sourceMap` is set. */
  map: SourceMap | null;
}

export interface TransformResult extends Output {
  diagnostics: Diagnostic[];
}

export interface ProjectResult {
  /** Each path is relative to the output folder. */
  files: (Output & { path: string })[];
  diagnostics: Diagnostic[];
}

/** Compiles TypeScript, with all that it imports, to one PHP file that runs on its own. */
export function transform(code: string, options: TypedOptions = {}): TransformResult {
  if (typeof code !== 'string') throw new TypeError('transform takes the source as a string');
  return transformOne({ path: options?.filename ?? 'input.ts', text: code }, options);
}

export function transformFile(file: string, options: TypedOptions = {}): TransformResult {
  if (typeof file !== 'string') throw new TypeError('transformFile takes a path');
  return transformOne({ path: file }, options);
}

/** Compiles files, folders and globs, with all that they import. It writes nothing. */
export function transformProject(inputs: string | readonly string[], options: TypedOptions = {}): ProjectResult {
  const patterns = [inputs].flat();
  if (patterns.some((pattern) => typeof pattern !== 'string'))
    throw new TypeError('transformProject takes paths or globs');
  const compilation = compileProject(patterns, options);
  const files = [...compilation.files, ...publishedFiles(compilation).map((file) => ({ ...file, map: null }))];
  return { files: files.map((file) => withAst(file, { path: file.path })), diagnostics: compilation.diagnostics };
}

/** @internal */
export function compileProject(patterns: string[], options: Options, observer: Observer = {}): Compilation {
  validateOptions(options);
  const setup = resolveSetup(options, presets);
  if (setup.options.requireReferences && setup.options.organize) {
    throw failure('CONFIG', '--require-references needs --no-organize: organized files are found by the autoloader.');
  }
  const named = patterns.length > 0 ? patterns : (options.inputs ?? []);
  const tsConfig = named.length === 0 && options.project ? tsConfigAt(options.project) : undefined;
  if (tsConfig) {
    observer.dependsOn?.(tsConfig);
    observer.dependsOn?.(path.dirname(tsConfig));
  }
  const { files, root } = findInputs({
    patterns: named,
    listed: tsConfig ? { ...readTsConfig(tsConfig), folder: toSlashes(path.dirname(tsConfig)) } : undefined,
    ignore: options.ignore ?? [],
    tools: pluginNamesIn(options),
    onFolder: observer.dependsOn,
  });
  return compile(
    files.map((file) => ({ path: file })),
    setup,
    root,
    observer,
  );
}

/** @internal */
export function compileOne(input: Input, options: Options, observer: Observer = {}): Compilation {
  validateOptions(options);
  // One file has no others beside it to hold the runtime.
  const runtime = options.runtime === undefined || options.runtime === 'inline' ? 'inline' : 'external';
  return compile(
    [input],
    resolveSetup({ ...options, single: true, organize: false, runtime }, presets),
    undefined,
    observer,
  );
}

function transformOne(input: Input, options: Options): TransformResult {
  const { files, diagnostics, faults } = compileOne(input, options);
  if (faults.length > 0) throw faults[0];
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new CompileError(diagnostics);
  return withAst(files[0], { diagnostics });
}

/** Parsing costs more than the rest of a small call, so it waits until `ast` is read. */
function withAst<T>({ code, map }: Pick<CompiledFile, 'code' | 'map'>, more: T): Output & T {
  let ast: Program | undefined;
  return {
    ...more,
    code,
    get ast() {
      return (ast ??= parsePhp(code));
    },
    map,
  };
}

import { presets } from '../presets/index.ts';
import { compile, type Compilation, type CompiledFile } from './compile.ts';
import { CompileError, type Diagnostic } from './diagnostics/diagnostic.ts';
import { validateOptions, type Options } from './options/options.ts';
import { resolveSetup } from './options/resolve-plugins.ts';
import type { Program } from './php/nodes.ts';
import { parsePhp } from './php/parse.ts';
import type { SourceMap } from './print/index.ts';
import { findInputs } from './project/inputs.ts';
import type { Input } from './project/load.ts';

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
export function transform(code: string, options: Options = {}): TransformResult {
  if (typeof code !== 'string') throw new TypeError('transform takes the source as a string');
  return transformOne({ path: options?.filename ?? 'input.ts', text: code }, options);
}

export function transformFile(path: string, options: Options = {}): TransformResult {
  if (typeof path !== 'string') throw new TypeError('transformFile takes a path');
  return transformOne({ path }, options);
}

/** Compiles files, folders and globs, with all that they import. It writes nothing. */
export function transformProject(inputs: string | readonly string[], options: Options = {}): ProjectResult {
  const { files, diagnostics } = compileProject([inputs].flat(), options);
  return { files: files.map((file) => withAst(file, { path: file.path })), diagnostics };
}

/** @internal */
export function compileProject(patterns: string[], options: Options): Compilation {
  validateOptions(options);
  const { files, root } = findInputs(patterns, options);
  return compile(files.map((path) => ({ path })), resolveSetup(options, presets), root);
}

/** @internal */
export function compileOne(input: Input, options: Options): Compilation {
  validateOptions(options);
  // One file has no others beside it to hold the runtime.
  const runtime = options.runtime === undefined || options.runtime === 'inline' ? 'inline' : 'external';
  return compile([input], resolveSetup({ ...options, single: true, organize: false, runtime }, presets));
}

function transformOne(input: Input, options: Options): TransformResult {
  const { files, diagnostics } = compileOne(input, options);
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new CompileError(diagnostics);
  return withAst(files[0], { diagnostics });
}

/** Parsing costs more than the rest of a small call, so it waits until `ast` is read. */
function withAst<T>({ code, map }: CompiledFile, more: T): Output & T {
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

// Finds and reads `tusk.config.json`, `.js` and `.ts`, and Pratphall's JSON files.
import fs from 'node:fs';
import path from 'node:path';
import type { Node } from '@babel/types';
import { CompileError, failure, sourceTexts, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { placeOf, type Source } from '../diagnostics/reporter.ts';
import { decode } from '../parse/decode.ts';
import { SourceError } from '../parse/source-error.ts';
import { isFile, toSlashes } from '../project/resolve.ts';
import { loadModule } from './load-module.ts';
import { validateOptions, type Options } from './options.ts';

export const CONFIG_NAMES = ['json', 'js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((type) => `tusk.config.${type}`);

/** The config in this folder or the nearest above it, within the repository. */
export function findConfig(from: string): string | undefined {
  for (let folder = path.resolve(from); ; folder = path.dirname(folder)) {
    const [found, rival] = CONFIG_NAMES.map((name) => path.join(folder, name)).filter(isFile);
    if (rival) {
      const message = `There is a ${path.basename(rival)} beside this file.`;
      throw failure('CONFIG', message, nameOf(found), 'Remove one of them, or choose with --config.');
    }
    if (found || folder === path.dirname(folder) || fs.existsSync(path.join(folder, '.git'))) return found;
  }
}

export async function readConfig(file: string): Promise<Options> {
  const source = { name: nameOf(file), text: '' };
  if (!isFile(file)) throw failure('CONFIG', `Cannot read ${source.name}: there is no such file.`, source.name);

  let config: unknown;
  try {
    source.text = decode(fs.readFileSync(file));
    config = /\.[cm]?[jt]s$/.test(file) ? loadModule(path.resolve(file), source.text) : await parseJsonc(source.text);
  } catch (error) {
    throw loadFailure(error, source);
  }

  if (typeof config !== 'object' || config === null || Array.isArray(config) || 'then' in config) {
    throw failure('CONFIG', 'A config must be an object of options.', source.name);
  }
  const options = Object.entries(config).filter(([key]) => key !== '$schema');
  for (const [key, value] of options) {
    try {
      validateOptions({ [key]: value }, source.name);
    } catch (error) {
      const written = new RegExp(`(["']?)(?<![\\w$])${key.replace(/\W/g, '\\$&')}\\1\\s*:`);
      throw located(source, (error as CompileError).diagnostics[0], Math.max(source.text.search(written), 0));
    }
  }
  return Object.fromEntries(options);
}

function loadFailure(error: unknown, source: Source): CompileError {
  const reason = String((error as Error)?.message ?? error).split('\n')[0];
  if (!(error instanceof SourceError)) {
    return located(source, failure('CONFIG', `Cannot load the config: ${reason}`, source.name).diagnostics[0], 0);
  }
  const [diagnostic] = failure('CONFIG', reason, source.name, error.hint).diagnostics;
  // A file that cannot be decoded has no text to show.
  if (!source.text) return new CompileError([{ ...diagnostic, line: error.line, column: error.column }]);
  return located(source, diagnostic, error.offset);
}

function located(source: Source, diagnostic: Diagnostic, offset: number): CompileError {
  const moved = { ...diagnostic, ...placeOf(source, offset) };
  sourceTexts.set(moved, source.text);
  return new CompileError([moved]);
}

/** Makes the paths in a config count from its own folder. */
export function withPathsFrom(folder: string, options: Options): Options {
  const resolve = (relative: string) => path.resolve(folder, relative);
  const item = <T>(given: T): T => {
    if (Array.isArray(given)) return [item(given[0]), ...given.slice(1)] as T;
    return typeof given === 'string' && (given.startsWith('.') || isFile(resolve(given)))
      ? (resolve(given) as T)
      : given;
  };
  const { out, project, inputs, extensions, ignore, plugins, presets } = options;
  return {
    ...options,
    ...(out && { out: resolve(out) }),
    ...(project && { project: resolve(project) }),
    ...(inputs && { inputs: inputs.map(resolve) }),
    ...(extensions && { extensions: extensions.map(resolve) }),
    ...(ignore && { ignore: ignore.map((glob) => resolve(/\/./.test(glob) ? glob : `**/${glob}`)) }),
    ...(plugins && { plugins: plugins.map(item) }),
    ...(presets && { presets: presets.map(item) }),
  };
}

function nameOf(file: string): string {
  return toSlashes(path.relative('', file));
}

/** JSON as people write it, with comments and trailing commas. */
async function parseJsonc(text: string): Promise<unknown> {
  if (text.trim() === '')
    throw new SourceError('SYNTAX', 'The file is empty.', { text, offset: 0 }, 'Write {} for no options.');
  try {
    return JSON.parse(text);
  } catch {
    // The parser takes long to load, so it is kept for the files that need it.
    const { parseSource } = await import('../parse/parse-source.ts');
    return valueOf(parseSource(text, 'config.json').ast.program.body[0]);
  }
}

function valueOf(node: Node): unknown {
  switch (node.type) {
    case 'ExportDefaultDeclaration':
      return valueOf(node.declaration);
    case 'ObjectExpression':
      return Object.fromEntries(node.properties.map(valueOf) as [string, unknown][]);
    case 'ObjectProperty':
      return [valueOf(node.key), valueOf(node.value)];
    case 'ArrayExpression':
      return node.elements.map((element) => valueOf(element!));
    case 'UnaryExpression':
      return -Number(valueOf(node.argument));
    default:
      return 'value' in node ? node.value : null;
  }
}

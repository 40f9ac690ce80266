// Reads and parses the inputs, and all that they import or reference.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Comment, Node } from '@babel/types';
import { InternalError } from '../diagnostics/diagnostic.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import { decode, parseSource, SourceError } from '../parse/index.ts';
import { walk } from '../parse/walk.ts';
import { checkSize, checkTree } from './limits.ts';
import { isFile, isRelative, packageNameOf, resolveImport, toSlashes, type PathMap } from './resolve.ts';
import { isDeclarationFile, specifierOf, type Project, type SourceFile } from './source-file.ts';

export interface Input {
  path: string;
  /** Stands in for what is on disk. */
  text?: string;
}

/** Pratphall's own declarations, which old projects refer to by path. Tusk always has its own at hand. */
export const BUILT_IN_REFERENCE = /(^|\/)(pratphall\/(bin|src)|tusk-php\/types)\/(php|pct|host|lib|pratphall)\.d\.ts$/;
const REFERENCE = /^\/\s*<reference\s+path\s*=\s*(["'])(.*?)\1/;

const READABLE = /\.([cm]?[jt]s|[jt]sx|json)$/;

/** `onRead` is called with each file before it is read, and with each path where a file was expected and is missing. */
export function loadProject(
  inputs: Input[],
  paths: PathMap,
  reporter: Reporter,
  onRead?: (file: string, exists: boolean) => void,
): Project {
  const texts = new Map(inputs.map((input) => [toSlashes(path.resolve(input.path)), input.text]));
  const loaded = new Map<string, SourceFile | undefined>();
  const files: SourceFile[] = [];
  const unresolved: [SourceFile, Node & { value: string }][] = [];

  function load(file: string): SourceFile | undefined {
    if (loaded.has(file)) return loaded.get(file);
    onRead?.(file, true);
    const source = read(file, texts.get(file), texts.has(file), reporter);
    loaded.set(file, source);
    if (!source) return undefined;

    for (const comment of source.ast.comments ?? []) {
      const found = findReference(source, comment);
      const dependency = found && load(found);
      if (dependency) source.references.push(dependency);
    }
    for (const specifier of specifiersIn(source)) {
      const found = findImport(source, specifier);
      const dependency = found && load(found);
      if (dependency) source.imports.set(specifier.value, dependency);
    }
    files.push(source);
    return source;
  }

  /** The file that a comment names, if it is a `/// <reference path>`. */
  function findReference(source: SourceFile, comment: Comment): string | undefined {
    const target = comment.type === 'CommentLine' && REFERENCE.exec(comment.value)?.[2].replaceAll('\\', '/');
    if (!target) return undefined;
    const referenced = toSlashes(path.resolve(path.dirname(source.path), target));
    if (BUILT_IN_REFERENCE.test(referenced)) return undefined;
    const found = [referenced, `${referenced}.ts`].find(isFile);
    if (found) return found;
    onRead?.(referenced, false);
    reporter.error(source, comment.start!, `Cannot find the referenced file "${target}".`, { code: 'IMPORT' });
    return undefined;
  }

  /** An import that is not found is reported later, since a file that is still to be read may declare the module. */
  function findImport(source: SourceFile, specifier: Node & { value: string }): string | undefined {
    const found = resolveImport(specifier.value, source.path, paths);
    if (found) return found;
    if (isRelative(specifier.value)) onRead?.(path.resolve(path.dirname(source.path), specifier.value), false);
    if (!source.isDeclaration) unresolved.push([source, specifier]);
    return undefined;
  }

  const roots = [...texts.keys()].map(load).filter((source) => source !== undefined);
  const declared = new Set(files.flatMap(ambientModulesOf));
  for (const [source, specifier] of unresolved) {
    // Pratphall ignored `import m = module('x')`, with a warning.
    const legacy = source.ast.program.body.find((node) => node.extra?.legacyModule && specifierOf(node) === specifier);
    if (declared.has(specifier.value)) continue;
    if (legacy) reporter.warn(source, legacy, 'An external module reference is ignored.', { code: 'PRATPHALL' });
    else reportUnresolved(source, specifier, reporter);
  }
  return { files, inputs: roots };
}

function read(file: string, given: string | undefined, isInput: boolean, reporter: Reporter): SourceFile | undefined {
  const name = toSlashes(path.relative(process.cwd(), file));
  let text = given ?? '';
  try {
    checkSize(given === undefined ? fs.statSync(file).size : Buffer.byteLength(given));
    if (!READABLE.test(file)) {
      reporter.fail({ name, text: '' }, 0, `${name} is not named as a TypeScript, JavaScript or JSON file.`, {
        code: 'INPUT',
      });
      return undefined;
    }
    text = given ?? decode(fs.readFileSync(file));
    const { ast, checkerText } = parseSource(text, file);
    checkTree(ast, text);
    const isDeclaration = isDeclarationFile(file);
    const isModule = /\.m[jt]s$/.test(file) || ast.program.body.some(makesModule);
    return {
      path: file,
      name,
      text,
      checkerText,
      ast,
      isInput,
      isDeclaration,
      isModule,
      imports: new Map(),
      references: [],
    };
  } catch (error) {
    if (error instanceof SourceError) {
      const at = { loc: { start: { line: error.line, column: error.column - 1 } } } as Node;
      reporter.fail({ name, text }, at, error.message, error);
      return undefined;
    }
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw new InternalError(error, { file: name, line: 1, column: 1 });
    const reason = { ENOENT: 'there is no such file', EISDIR: 'it is a folder', EACCES: 'permission is denied' }[code!];
    reporter.fail({ name, text }, 0, `Cannot read ${name}: ${reason ?? code}.`, { code: 'INPUT' });
    return undefined;
  }
}

function makesModule(node: Node): boolean {
  if (node.type === 'TSImportEqualsDeclaration') return node.isExport || specifierOf(node) !== undefined;
  return /^(Import|Export)/.test(node.type) || node.type === 'TSExportAssignment';
}

function specifiersIn({ ast, text }: SourceFile): (Node & { value: string })[] {
  const nodes: Node[] = [...ast.program.body];
  if (/\bimport\s*\(/.test(text)) walk(ast, (node) => void (node.type === 'CallExpression' && nodes.push(node)));
  return nodes.map(specifierOf).filter((specifier) => specifier !== undefined);
}

function ambientModulesOf({ ast }: SourceFile): string[] {
  return ast.program.body.flatMap((node) =>
    node.type === 'TSModuleDeclaration' && node.id.type === 'StringLiteral' ? [node.id.value] : [],
  );
}

function reportUnresolved(source: SourceFile, specifier: Node & { value: string }, reporter: Reporter): void {
  const [message, hint] = whyUnresolved(specifier.value);
  reporter.error(source, specifier, message, { code: 'IMPORT', hint });
}

function whyUnresolved(name: string): [message: string, hint?: string] {
  if (isRelative(name)) return [`Cannot find the module "${name}".`];
  if (isBuiltin(name)) {
    return [
      `"${name}" is a module of Node, which PHP does not have.`,
      "Call PHP's own functions, which need no import.",
    ];
  }
  return [
    `The package "${packageNameOf(name)}" is not installed, or ships no TypeScript or ES module source for "${name}".`,
    'Install it, or map the name to its source with "paths" in tsconfig.json.',
  ];
}

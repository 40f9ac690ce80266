// What the checker is given beside the program: its options, and the declarations of JavaScript, PHP and Pct.
import fs from 'node:fs';
import { getBindingIdentifiers, isDeclaration, isExpression, type Node } from '@babel/types';
import {
  ModuleDetectionKind,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
  type CompilerOptions,
} from 'typescript/sync';
import { packageFile } from '../package-files.ts';
import { libraryOfTypes } from '../parse/legacy-library.ts';
import { legacyLibrary, phpDeclarations } from '../parse/php-declarations.ts';
import { walk } from '../parse/walk.ts';
import { BUILT_IN_REFERENCE } from '../project/load.ts';
import { isRelative, toSlashes } from '../project/resolve.ts';
import type { Project, SourceFile } from '../project/source-file.ts';
import type { SymbolFact } from './static-type.ts';
import { withThinData } from './thin-data.ts';

export interface CheckOptions {
  /** `loose` is as lenient as TypeScript 0.8, and gives PHP the names that both languages have. */
  checking: 'strict' | 'loose';
  compilerOptions?: CompilerOptions;
  phpLib?: boolean;
  jsLib?: boolean;
}

export interface Environment {
  files: [path: string, text: string][];
  compilerOptions: CompilerOptions;
  origins: Map<string, SymbolFact['origin']>;
}

const LONGEST_NUMBER = 25;
const typesFolder = toSlashes(packageFile('types'));
const shipped = new Map<string, string>();

function shippedText(name: string): string {
  if (!shipped.has(name)) shipped.set(name, fs.readFileSync(`${typesFolder}/${name}`, 'utf8'));
  return shipped.get(name)!;
}

export function environmentFor(project: Project, freeNames: Iterable<string>, options: CheckOptions): Environment {
  const isLoose = options.checking === 'loose';
  const declared = new Set(project.files.flatMap(globalsOf));
  const wantsPhp = options.phpLib !== false || project.files.some(({ text }) => /php\.d\.ts/.test(text));
  const wantsJs = options.jsLib !== false;
  const libraries: [string, string, SymbolFact['origin']][] = [
    ['pct.d.ts', shippedText('pct.d.ts'), 'pct'],
    ['used.d.ts', phpDeclarations(wantsPhp ? freeNames : [], { declared, prefer: isLoose ? 'php' : 'js' }), 'php'],
    isLoose
      ? ['legacy.d.ts', legacyLibrary(declared, wantsJs), 'javascript']
      : ['host.d.ts', shippedText('host.d.ts'), 'javascript'],
  ];
  if (!isLoose && !wantsJs) libraries.push(['types.d.ts', libraryOfTypes(), 'javascript']);
  const packages = project.files.flatMap(({ imports }) => [...imports].filter(([name]) => !isRelative(name)));
  return {
    files: [
      ...libraries.map(([name, text]): [string, string] => [`${typesFolder}/${name}`, text]),
      ...project.files.map((file): [string, string] => [file.path, checkerTextOf(file)]),
    ],
    origins: new Map([
      ...libraries.map(([name, , origin]) => [`${typesFolder}/${name}`.toLowerCase(), origin] as const),
      ...project.files.map((file) => [file.path.toLowerCase(), file.isDeclaration ? 'ambient' : 'program'] as const),
    ]),
    compilerOptions: {
      ...(isLoose
        ? { strict: false, noLib: true }
        : { strict: true, lib: ['lib.es2024.d.ts'], ...options.compilerOptions }),
      ...(wantsJs ? {} : { noLib: true, lib: undefined }),
      target: ScriptTarget.ES2024,
      module: ModuleKind.Preserve,
      moduleResolution: ModuleResolutionKind.Bundler,
      // A lone file is a module on Node even with no import, so its names may hide built-in ones and it may `await`.
      moduleDetection: isLoose || sharesGlobals(project) ? ModuleDetectionKind.Legacy : ModuleDetectionKind.Force,
      paths: Object.fromEntries(packages.map(([name, file]) => [name, [file.path]])),
      types: [],
      allowJs: true,
      allowImportingTsExtensions: true,
      resolveJsonModule: true,
      noEmit: true,
      skipLibCheck: true,
    },
  };
}

function sharesGlobals({ files }: Project): boolean {
  const scripts = files.filter((file) => !file.isModule && !file.isDeclaration);
  return scripts.length > 0 && files.filter((file) => !file.isDeclaration).length > 1;
}

/** TypeScript 7.1 crashes on a number whose digits, written out, are more than the characters up to its end. */
function withoutEarlyLongNumbers({ checkerText, ast }: SourceFile): string {
  let text = checkerText;
  walk(ast.program, (node) => {
    const [start, end] = [node.start!, node.end!];
    if (node.type === 'NumericLiteral' && String(node.value).length > end)
      text = text.slice(0, start) + 'NaN'.padEnd(end - start) + text.slice(end);
    return start < LONGEST_NUMBER;
  });
  return text;
}

/** Blanks the references that the checker must not follow. Positions stay as they are. */
function checkerTextOf(file: SourceFile): string {
  const whole = withoutEarlyLongNumbers(file);
  // In JavaScript, a comment can declare a type.
  const checkerText =
    /\.[cm]?jsx?$/.test(file.path) && /@(type|satisfies)\b/.test(whole) ? whole : withThinData(whole, file.ast.program);
  // The pipe to the checker cannot carry half of a surrogate pair.
  return checkerText
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/\/\/\/\s*<reference\s+(path|lib|types)\s*=\s*["'](.*?)["']/g, (line, kind, target) =>
      kind !== 'path' || BUILT_IN_REFERENCE.test(target.replaceAll('\\', '/')) ? '//'.padEnd(line.length) : line,
    );
}

function globalsOf({ ast, isModule }: SourceFile): string[] {
  if (isModule) return [];
  const names = ast.program.body.flatMap(namesDeclaredBy);
  // A `var` in a loop or block is global too.
  walk(ast.program, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...namesDeclaredBy(node));
    return !isExpression(node) && !isDeclaration(node);
  });
  return names;
}

function namesDeclaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return Object.keys(getBindingIdentifiers(node));
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

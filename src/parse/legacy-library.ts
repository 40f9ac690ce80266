// TypeScript's own library for programs in which PHP's names win. It is read from the installed package, so that the
// built-ins have the same types under both presets, and the names that are taken move into `namespace JS`.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { SHARED_NAMES } from './php-refinements.ts';

/** A program that declares one of these adds to it, as it did in TypeScript 0.8; the checker cannot do without most. */
const EXTENSIBLE = new Set(
  'Array Boolean CallableFunction Date Function IArguments JSON Math NewableFunction Number Object RegExp String'.split(
    ' ',
  ),
);

/** `pct.d.ts` declares `Array` first, so it is by this base that the type is known for JavaScript's own. */
const ARRAY_BASE = 'interface Array<T> extends ReadonlyArray<T> {}\n';

/** With no generics, the total of `reduce` could be anything. The overload comes last, so a known type is kept. */
const LAST_REDUCE = /(reduce(?:Right)?)<U>\(callbackfn: \(previousValue: U, currentValue: T,.*\): U;/g;
const LOOSE_REDUCE = '$1(callbackfn: (total: any, item: T, index: number, array: T[]) => any, start?: any): any;';

const STATEMENT_START = /^(?=(?:declare|interface|type) )/m;
const DECLARED_NAME = /^(?:declare )?(?:abstract )?\w+ (\w+)/;

interface LibraryStatement {
  name: string | undefined;
  text: string;
}

let library: LibraryStatement[] | undefined;

/**
 * The text of a `.d.ts` file to check against under `noLib`. `declared` holds the program's own globals: old programs
 * have their own `Map` or `Promise`, which were free names at the time.
 */
export function legacyLibrary(declared: ReadonlySet<string> = new Set(), hasValues = true): string {
  const statements = libraryStatements().filter((each) => hasValues || !isValue(each));
  const root = declared.has('JS') ? 'JS_' : 'JS';
  const isTaken = (name: string) => SHARED_NAMES.has(name) || (declared.has(name) && !EXTENSIBLE.has(name));
  const moved = new Set(statements.flatMap(({ name }) => (name && isTaken(name) ? [name] : [])));
  // Only types and constructors are referred to. A name before a colon is that of a property.
  const referable = [...moved].filter((name) => /^[A-Z]/.test(name));
  const reference = new RegExp(String.raw`(?<![\w$."'])(?:${referable.join('|')})\b(?!\??:)`, 'g');
  const qualified = (text: string) => text.replace(reference, `${root}.$&`);

  let globals = '';
  let members = '';
  for (const { name, text } of statements) {
    if (!name || !moved.has(name)) {
      globals += text;
      continue;
    }
    const [head] = DECLARED_NAME.exec(text)!;
    members += head.replace(/^declare /, '') + qualified(text.slice(head.length));
  }
  return `${qualified(globals)}${ARRAY_BASE}declare namespace ${root} {\n${members}}\n`;
}

/** The library for `jsLib: false` where JavaScript's names win. The checker cannot do without the types. */
export function libraryOfTypes(): string {
  return (
    libraryStatements()
      .map((each) => (isValue(each) ? '' : each.text))
      .join('') + ARRAY_BASE
  );
}

/** `Symbol` names members of the types. */
function isValue({ name, text }: LibraryStatement): boolean {
  return name === 'Reflect' || (name !== 'Symbol' && /^declare (var|let|const|function) /.test(text));
}

/** The global types and values of JavaScript itself. */
export function javaScriptGlobals(): string[] {
  return libraryStatements().flatMap(({ name }) => name ?? []);
}

function libraryStatements(): LibraryStatement[] {
  return (library ??= readLibrary('es2024', libraryFolder(), new Set())
    .replace(LAST_REDUCE, `$&${LOOSE_REDUCE}`)
    .split(STATEMENT_START)
    .map((text) => ({ name: DECLARED_NAME.exec(text)?.[1], text })));
}

/** One library file after those that it references, without comments, which are most of the text. */
function readLibrary(name: string, folder: string, seen: Set<string>): string {
  if (seen.has(name)) return '';
  seen.add(name);
  const text = fs.readFileSync(path.join(folder, `lib.${name}.d.ts`), 'utf8');
  const references = Array.from(text.matchAll(/^\/\/\/ <reference lib="(.*?)"/gm), (match) => match[1]);
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').replace(/\n\s*\n/g, '\n');
  return `${references.map((reference) => readLibrary(reference, folder, seen)).join('')}${code}\n`;
}

/** The library files ship beside the checker's executable, in a package for each platform. */
function libraryFolder(): string {
  const typescript = createRequire(import.meta.url).resolve('typescript/package.json');
  const native = `@typescript/typescript-${process.platform}-${process.arch}/package.json`;
  return path.join(path.dirname(createRequire(typescript).resolve(native)), 'lib');
}

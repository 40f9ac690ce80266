// Turns files, folders and globs into the list of inputs, in an order that is the same on every machine.
import fs from 'node:fs';
import path from 'node:path';
import { failure } from '../diagnostics/diagnostic.ts';
import { hasWildcards, matcherOf, splitGlob } from './glob.ts';
import { commonFolder, isInside } from './layout.ts';
import { toSlashes } from './resolve.ts';
import { isDeclarationFile } from './source-file.ts';

export interface InputSearch {
  patterns: string[];
  /** What a `tsconfig.json` lists. */
  listed?: { folder: string; files: string[]; root?: string };
  ignore: string[];
  /** Plugins and the like, which lie among the sources but run in the compiler. */
  tools: string[];
  /** Called with each folder before it is listed. */
  onFolder?: (folder: string) => void;
}

export interface FoundInputs {
  files: string[];
  /** The folder that the output mirrors. */
  root?: string;
}

const CODE = /\.[cm]?[jt]sx?$/;
const TEST = /(^|\/)(tests?|__tests__|__mocks__|__fixtures__)\/|\.(test|spec)\.[^/]*$/;
const TUSK_CONFIG = /(^|\/)tusk\.config\.\w+$/;

export function findInputs({ patterns, listed, ignore, tools, onFolder }: InputSearch): FoundInputs {
  const ignores = ignore.map(ignoreTest);
  const files = new Set<string>();
  const bases: string[] = [];
  const toolFiles = new Set(tools.map((tool) => toSlashes(path.resolve(tool))));
  const isTool = (file: string) => toolFiles.has(file) || TUSK_CONFIG.test(file);
  const add = (found: string[], base: string, hasOutput = true) => {
    const kept = found.filter((file) => !ignores.some((isIgnored) => isIgnored(file, base)));
    for (const file of kept) files.add(file);
    if (kept.length > 0 && hasOutput) bases.push(base);
  };

  for (const pattern of patterns) {
    const { base, rest } = splitGlob(pattern);
    const isFolder = fs.statSync(base).isDirectory();
    if (!isFolder || (rest && !hasWildcards(rest))) {
      // If it is missing, loading says so.
      const file = path.posix.join(base, rest);
      add([file], path.posix.dirname(file), !isDeclarationFile(file));
      continue;
    }
    const found = sourcesIn(base, rest, onFolder).filter((file) => !isTool(file));
    const hint = 'Tests, declaration files and node_modules count only when they are named or imported.';
    if (found.length === 0) throw failure('INPUT', `No source file matches "${pattern}".`, pattern, hint);
    add(found, base);
  }

  if (listed) {
    const isWanted = (file: string) => !TEST.test(path.posix.relative(listed.folder, file)) && !isTool(file);
    const found = listed.files.map(toSlashes).filter(isWanted).toSorted();
    const code = found.filter((file) => !isDeclarationFile(file));
    if (code.length > 0) add(found, listed.root ?? commonFolder(code.map((file) => path.posix.dirname(file))));
  }

  if (files.size === 0) throw failure('INPUT', `There is nothing to compile${whyNoInputs(ignore, listed)}.`);
  return { files: [...files], root: bases.length > 0 ? commonFolder(bases) : undefined };
}

function whyNoInputs(ignore: string[], listed: InputSearch['listed']): string {
  if (ignore.length > 0) return ': all inputs are ignored';
  return listed ? ': the project lists no source file' : '';
}

/** Tests, declaration files and `node_modules` are skipped, unless the glob asks for them, as `*.test.ts` does. */
function sourcesIn(base: string, glob: string, onFolder: InputSearch['onFolder']): string[] {
  const matches = glob ? matcherOf(glob) : () => true;
  const isWanted = (relative: string) =>
    CODE.test(relative) &&
    (TEST.test(glob) || !TEST.test(relative)) &&
    (isDeclarationFile(glob) || !isDeclarationFile(relative)) &&
    matches(relative);
  const isForeign = (folder: string) =>
    /\/(node_modules|\.[^/]*)$/.test(folder) ||
    (folder.endsWith('/vendor') && fs.existsSync(`${folder}/composer/installed.json`));

  const found: string[] = [];
  const visit = (folder: string, ancestors: string[]) => {
    const real = fs.realpathSync(folder);
    if (ancestors.includes(real)) return;
    onFolder?.(folder);
    for (const entry of entriesOf(folder)) {
      const child = path.posix.join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? targetOf(child) : entry;
      if (kind?.isDirectory()) {
        if (!isForeign(child) || glob.split('/').includes(entry.name)) visit(child, [...ancestors, real]);
      } else if (kind?.isFile() && !entry.name.startsWith('.') && isWanted(path.posix.relative(base, child))) {
        found.push(child);
      }
    }
  };
  visit(base, []);
  return found.toSorted();
}

/** What a symbolic link leads to, unless it is broken. */
function targetOf(link: string): fs.Stats | undefined {
  return fs.existsSync(link) ? fs.statSync(link) : undefined;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const name = toSlashes(path.relative('', folder)) || '.';
    throw failure('INPUT', `Cannot list the folder ${name} (${(error as NodeJS.ErrnoException).code}).`, name);
  }
}

/** A name with no slash counts at any depth. A path counts from the working directory, or from the input folder. */
function ignoreTest(pattern: string): (file: string, inputFolder: string) => boolean {
  const plain = toSlashes(pattern).replace(/(?<=.)\/+$/, '');
  if (!plain) return () => false;
  const { base, rest } = splitGlob(plain);
  const fromBase = rest ? matcherOf(rest) : () => true;
  const fromInput = matcherOf(plain.includes('/') ? plain : `**/${plain}`);
  return (file, inputFolder) =>
    (isInside(base, file) && fromBase(path.posix.relative(base, file))) ||
    fromInput(path.posix.relative(inputFolder, file));
}

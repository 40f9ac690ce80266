// Turns the paths that the user gave into PHP files, in an order that is the same on every machine.
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from './model.ts';

export interface FoundFile {
  file: string;
  /** Whether the user named this very file, rather than a folder or a package that holds it. */
  isNamed: boolean;
}

const PHP_FILE = /\.(php|inc)$/i;
const PACKAGE_NAME = /^[a-z0-9][\w.-]*\/[a-z0-9][\w.-]*$/i;
const WILDCARDS: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*' };

export function findFiles(paths: readonly string[], report: Report): FoundFile[] {
  const found: FoundFile[] = [];
  const seen = new Set<string>();
  const isNew = (place: string) => seen.size < seen.add(fs.realpathSync(place)).size;
  let failures = 0;

  function fail(file: string, message: string, hint?: string): void {
    failures++;
    report({ severity: 'error', code: 'INPUT', message, file, line: 1, column: 1, ...(hint && { hint }) });
  }

  function addFolder(folder: string, excluded: RegExp[]): void {
    if (!isNew(folder)) return;
    for (const name of fs.readdirSync(folder).sort()) {
      const entry = path.join(folder, name);
      if (name.startsWith('.') || name === 'node_modules' || isExcluded(entry, excluded)) continue;
      if (isFolder(entry)) addFolderOrPackage(entry, excluded);
      else if (PHP_FILE.test(name)) addFile(entry, false);
    }
  }

  function addFile(file: string, isNamed: boolean): void {
    if (fs.existsSync(file) && isNew(file)) found.push({ file, isNamed });
  }

  /** A package is what it autoloads: its tests, its scripts and its own `vendor` folder are not part of it. */
  function addFolderOrPackage(folder: string, excluded: RegExp[]): void {
    const manifest = path.join(folder, 'composer.json');
    let autoload: Autoload | undefined;
    try {
      autoload = fs.existsSync(manifest) ? readAutoload(manifest) : undefined;
    } catch (error) {
      return fail(manifest, `This is not a valid Composer file: ${(error as Error).message}`);
    }
    if (!autoload) return addFolder(folder, excluded);
    for (const root of autoload.roots) {
      if (isFolder(root)) addFolder(root, autoload.excluded);
      else addFile(root, false);
    }
  }

  for (const given of paths) {
    const place = fs.existsSync(given) ? given : installedPackage(given);
    try {
      if (place === undefined) {
        const hint =
          PACKAGE_NAME.test(given) && !PHP_FILE.test(given) ? `Try \`composer require ${given}\`.` : undefined;
        fail(given, 'There is no such file, folder or installed Composer package.', hint);
      } else if (isFolder(place) || path.basename(place) === 'composer.json') {
        const folder = isFolder(place) ? place : path.dirname(place);
        const before = found.length + failures;
        addFolderOrPackage(folder, []);
        const isEmpty = found.length + failures === before && !found.some(({ file }) => isIn(folder, file));
        if (isEmpty) fail(given, 'There are no PHP files here.');
      } else addFile(place, true);
    } catch (error) {
      const { code, path: file = given } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      fail(file, `This cannot be read (${code}).`);
    }
  }
  return found;
}

interface Autoload {
  roots: string[];
  excluded: RegExp[];
}

function readAutoload(manifest: string): Autoload | undefined {
  const folder = path.dirname(manifest);
  const { autoload = {} } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { autoload?: Record<string, object> };
  const listed = (key: string) => Object.values(autoload[key] ?? {}).flat() as string[];
  const roots = ['psr-4', 'psr-0', 'classmap', 'files'].flatMap(listed).flatMap((root) => expand(folder, root));
  const excluded = [...listed('exclude-from-classmap'), 'vendor'].map((pattern) => {
    const literal = withSlashes(path.resolve(folder, `./${pattern}`)).replace(/[.+?^${}()|[\]\\]/g, '\\$&');
    return new RegExp(`^${literal.replace(/\*\*\/|\*\*?/g, (stars) => WILDCARDS[stars])}(/|$)`);
  });
  return roots.length > 0 ? { roots, excluded } : undefined;
}

/** A `classmap` entry may have `*` for any one folder. */
function expand(folder: string, pattern: string): string[] {
  const children = (parent: string) => (isFolder(parent) ? fs.readdirSync(parent).sort() : []);
  return pattern
    .split('/')
    .reduce(
      (parents, step) =>
        parents.flatMap((parent) => (step === '*' ? children(parent) : [step]).map((name) => path.join(parent, name))),
      [folder],
    );
}

/** `monolog/monolog`, in the nearest `vendor` folder that has it. */
function installedPackage(name: string): string | undefined {
  if (!PACKAGE_NAME.test(name)) return undefined;
  for (let folder = process.cwd(); ; folder = path.dirname(folder)) {
    const candidate = path.join(folder, 'vendor', name);
    if (isFolder(candidate)) return path.relative('', candidate) || '.';
    if (folder === path.dirname(folder)) return undefined;
  }
}

function isExcluded(entry: string, excluded: RegExp[]): boolean {
  return excluded.some((pattern) => pattern.test(withSlashes(path.resolve(entry))));
}

function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

function isIn(folder: string, file: string): boolean {
  return !path.relative(folder, file).startsWith('..');
}

function isFolder(place: string): boolean {
  return fs.existsSync(place) && fs.statSync(place).isDirectory();
}

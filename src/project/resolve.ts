// Finds the source that an import names. Unlike the checker, it prefers what can be compiled to what is declared.
import fs from 'node:fs';
import path from 'node:path';

/** `compilerOptions.paths`, with absolute targets. */
export type PathMap = Record<string, string[]>;

const SOURCE = ['.ts', '.tsx', '.mts', '.cts', '.js', '.mjs', '.jsx', '.d.ts'];

export function toSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || path.isAbsolute(specifier);
}

export function resolveImport(specifier: string, importer: string, paths: PathMap): string | undefined {
  const found = isRelative(specifier)
    ? resolveFile(path.resolve(path.dirname(importer), specifier))
    : (resolveMapped(specifier, paths) ?? resolvePackage(specifier, path.dirname(importer)));
  return found && toSlashes(found);
}

function resolveFile(base: string): string | undefined {
  const typed = base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2');
  const candidates = [
    ...(/\.([cm]?[jt]sx?|json)$/.test(base) ? [typed, base, typed.replace(/\.([cm]?ts)$/, '.d.$1')] : []),
    ...SOURCE.map((extension) => base + extension),
    ...SOURCE.map((extension) => path.join(base, `index${extension}`)),
  ];
  return candidates.find(isFile);
}

function resolveMapped(specifier: string, paths: PathMap): string | undefined {
  const exactness = (pattern: string) => (pattern.includes('*') ? pattern.indexOf('*') : Infinity);
  for (const pattern of Object.keys(paths).toSorted((a, b) => exactness(b) - exactness(a))) {
    const [prefix, suffix] = pattern.split('*');
    const matches =
      suffix === undefined ? specifier === prefix : specifier.startsWith(prefix) && specifier.endsWith(suffix);
    if (!matches) continue;
    const rest = specifier.slice(prefix.length, specifier.length - (suffix?.length ?? 0));
    for (const target of paths[pattern]) {
      const found = resolveFile(target.replace('*', () => rest));
      if (found) return found;
    }
  }
  return undefined;
}

export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function resolvePackage(specifier: string, from: string): string | undefined {
  const name = packageNameOf(specifier);
  for (let folder = from; ; folder = path.dirname(folder)) {
    const root = path.join(folder, 'node_modules', name);
    if (isFile(path.join(root, 'package.json'))) return sourceInPackage(root, specifier.slice(name.length));
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** A package's TypeScript source, or else its build as an ES module. CommonJS cannot be compiled. */
function sourceInPackage(root: string, subpath: string): string | undefined {
  let manifest: Record<string, unknown>;
  try {
    manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
  const exported = manifest.exports as Record<string, unknown> | undefined;
  const named = [
    ...targetsOf(exported?.[`.${subpath}`] ?? (subpath ? undefined : exported)),
    ...(subpath ? [`.${subpath}`] : [manifest.source, manifest.module, manifest.main, 'index']),
  ].filter((target) => typeof target === 'string');
  const inSource = named.map((target) => target.replace(/^(\.\/)?((dist|lib|build|out|esm?|cjs|types)\/)*/, 'src/'));
  const found = [...named, ...inSource, ...(subpath ? [] : ['src/index'])]
    .map((target) => resolveFile(path.join(root, target)))
    .filter((file): file is string => file !== undefined && !/\.d\.[cm]?ts$/.test(file));
  const isEsModule = (file: string) => /^\s*export\b|[;}]export\s*\{/m.test(fs.readFileSync(file, 'utf8'));
  return found.find((file) => /\.([cm]?ts|json)$/.test(file)) ?? found.find(isEsModule);
}

function targetsOf(entry: unknown): unknown[] {
  if (typeof entry !== 'object' || entry === null) return [entry];
  return Object.entries(entry).flatMap(([condition, target]) => (condition.startsWith('.') ? [] : targetsOf(target)));
}

// Finds and reads the `tsconfig.json` of a source. Tusk takes its inputs, its `paths` and its strictness from it.
import path from 'node:path';
import type { CompilerOptions } from 'typescript/sync';
import { failure } from '../diagnostics/diagnostic.ts';
import { isFile, type PathMap } from '../project/resolve.ts';
import { withChecker } from './session.ts';

export interface TsConfig {
  files: string[];
  /** `rootDir`. */
  root?: string;
  paths: PathMap;
  /** The options that say how strict to be. The rest concern JavaScript output, which Tusk does not make. */
  options: CompilerOptions;
}

const STRICTNESS =
  /^(strict.*|noImplicit(Any|This)|useUnknownInCatchVariables|exactOptionalPropertyTypes|noUncheckedIndexedAccess|checkJs|experimentalDecorators|useDefineForClassFields)$/;
/** That a config has no inputs, or has options that this checker has dropped, does not matter here. */
const HARMLESS = new Set([18002, 18003, 5023, 5025, 5101, 5102, 5107, 5108, 6046]);

export function findTsConfig(file: string): string | undefined {
  for (let folder = path.dirname(path.resolve(file)); ; folder = path.dirname(folder)) {
    if (isFile(path.join(folder, 'tsconfig.json'))) return path.join(folder, 'tsconfig.json');
    if (folder === path.dirname(folder) || path.basename(folder) === 'node_modules') return undefined;
  }
}

/** The file that the `project` option names, which may be its folder. */
export function tsConfigAt(project: string): string {
  const inFolder = path.resolve(project, 'tsconfig.json');
  return isFile(inFolder) ? inFolder : path.resolve(project);
}

export function readTsConfig(file: string): TsConfig {
  const name = path.relative(process.cwd(), file);
  if (!isFile(file)) throw failure('CONFIG', `Cannot read ${name}: there is no such file.`, name);
  const { fileNames, options, errors } = withChecker(name, (api) => api.parseConfigFile(path.resolve(file)));
  // A base config that is not installed only loses settings.
  const error = errors?.find(({ code }) => !HARMLESS.has(code) && code !== 6053);
  if (error) throw failure('CONFIG', error.text, name);

  const settings = options as { paths?: PathMap; rootDir?: string; baseUrl?: string; pathsBasePath?: string };
  const base = settings.baseUrl ?? settings.pathsBasePath ?? path.dirname(file);
  const mapped = Object.entries({ ...(settings.baseUrl && { '*': ['*'] }), ...settings.paths });
  return {
    files: [...fileNames],
    root: settings.rootDir,
    paths: Object.fromEntries(
      mapped.map(([pattern, targets]) => [pattern, targets.map((to) => path.resolve(base, to))]),
    ),
    options: Object.fromEntries(Object.entries(options).filter(([key]) => STRICTNESS.test(key))),
  };
}

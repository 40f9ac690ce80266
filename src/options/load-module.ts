import { createRequire } from 'node:module';
import path from 'node:path';
import { packageFile } from '../package-files.ts';

let load: ((name: string) => unknown) | undefined;
let loadedFrom: string | undefined;

/** Loads a plugin, preset or config file, in JavaScript or TypeScript, as seen from the working directory. */
export function loadModule(name: string): unknown {
  if (!load || loadedFrom !== process.cwd()) {
    loadedFrom = process.cwd();
    const { createJiti } = createRequire(import.meta.url)('jiti') as typeof import('jiti');
    // The alias serves a plugin that lies outside any project that has Tusk installed.
    const alias = { 'tusk-php': packageFile('dist/index.js') };
    load = createJiti(path.join(loadedFrom, 'tusk.config.js'), { alias, fsCache: false, moduleCache: false, interopDefault: false, nativeModules: ['tusk-php'] });
  }
  const loaded = load(name) as { default?: unknown } | null;
  return loaded?.default ?? loaded;
}

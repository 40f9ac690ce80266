import { createRequire } from 'node:module';
import path from 'node:path';
import type { Jiti } from 'jiti';
import { packageFile } from '../package-files.ts';

let load: Jiti | undefined;
let loadedFrom: string | undefined;

/**
 * Loads a plugin, preset or config file, in JavaScript or TypeScript, as seen from the working directory. `text` is
 * the file's content, if it has been decoded already.
 */
export function loadModule(name: string, text?: string): unknown {
  if (!load || loadedFrom !== process.cwd()) {
    loadedFrom = process.cwd();
    const { createJiti } = createRequire(import.meta.url)('jiti') as typeof import('jiti');
    // The alias serves a plugin that lies outside any project that has Tusk installed.
    const alias = { 'tusk-php/plugin': packageFile('dist/plugin.js'), 'tusk-php': packageFile('dist/index.js') };
    load = createJiti(path.join(loadedFrom, 'tusk.config.js'), {
      alias,
      fsCache: false,
      moduleCache: false,
      interopDefault: false,
      nativeModules: ['tusk-php'],
    });
  }
  const loaded = (
    text === undefined ? load(name) : load.evalModule(text, { filename: name, forceTranspile: true })
  ) as { default?: unknown } | null;
  return loaded?.default ?? loaded;
}

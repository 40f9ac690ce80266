// Gives the scripts a compiler. Node 20 cannot run the TypeScript sources, so compiler.js is bundled first.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** The compiler finds runtime/ and types/ from a folder that lies directly in the package. */
export const BUNDLE = path.join(root, 'dist-fuzz/compiler.js');

export async function bundleSources() {
  const options = { bundle: true, platform: 'node', format: 'esm', packages: 'external', logLevel: 'error' };
  await build({ ...options, absWorkingDir: root, entryPoints: ['test/fuzz/compiler.js'], outfile: BUNDLE });
}

/** `dist` is the folder of a build, such as a released one, to use in place of the bundled sources. */
export async function loadCompiler(dist) {
  if (dist === undefined) return { ...(await import(pathToFileURL(BUNDLE).href)) };
  const entry = path.resolve(dist, 'index.js');
  if (!fs.existsSync(entry)) throw new Error(`There is no build in ${dist}.`);
  const { transform, transformProject } = await import(pathToFileURL(entry).href);
  return { transform, compilerFor: () => transformProject, runtime: path.resolve(dist, '../runtime') };
}

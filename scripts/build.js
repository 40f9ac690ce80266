// Bundles the library and the commands into dist/, and writes their type declarations.
// `--out FOLDER` builds elsewhere in the package, and `--no-types` skips the declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const { values } = parseArgs({ options: { out: { type: 'string', default: 'dist' }, 'no-types': { type: 'boolean' } } });
const outdir = path.resolve(root, values.out);

fs.rmSync(outdir, { recursive: true, force: true });
buildSync({
  absWorkingDir: root,
  entryPoints: { index: 'src/index.ts', tusk: 'src/cli/tusk.ts', ppc: 'src/cli/ppc.ts' },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'error',
});

if (!values['no-types']) {
  const tsc = path.join(path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const flags = ['--emitDeclarationOnly', '--stripInternal', '--noCheck', '--outDir', path.join(outdir, 'types')];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
}

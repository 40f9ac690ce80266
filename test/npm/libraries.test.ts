// Libraries from npm, compiled from the TypeScript that they ship. Each driver imports its library from `./lib`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { transformProject } from '../../src/index.ts';
import { inFolder, root, runPhp } from '../harness/php.ts';

test.each([
  ['minisearch', 'minisearch/src'],
  ['ndx', 'ndx/src'],
  ['scure-base', '@scure/base'],
])('%s prints on PHP what it prints on Node', (name, sources) => {
  inFolder({ 'main.ts': fs.readFileSync(path.join(root, `__fixtures__/npm/${name}.ts`)) }, (folder) => {
    const [main, bundle] = ['main.ts', 'bundle.mjs'].map((file) => path.join(folder, file));
    fs.cpSync(path.join(root, 'node_modules', sources), path.join(folder, 'lib'), {
      recursive: true,
      filter: (file) => !file.endsWith('.js'),
    });
    buildSync({ entryPoints: [main], outfile: bundle, bundle: true, format: 'esm', target: 'node20' });
    const expected = execFileSync(process.execPath, [bundle], {
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    });
    const { files } = transformProject([main], { keepGoing: true, out: path.join(folder, 'out') });
    expect(expected.split('\n').length).toBeGreaterThan(10);
    expect(runPhp(Object.fromEntries(files.map((file) => [file.path, file.code])))).toBe(expected);
  });
});

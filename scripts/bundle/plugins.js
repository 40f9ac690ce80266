// What esbuild needs to bundle Babel and TypeScript's client well.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);
export const typescriptFolder = path.dirname(require.resolve('typescript/package.json'));

/** TypeScript finds its executable from the place of its own files, which is not where the bundle is. */
export const installedTypeScript = {
  name: 'installed-typescript',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]typescript[\\/].*[\\/](getExePath|options)\.js$/ }, ({ path: file }) => {
      if (!file.startsWith(typescriptFolder)) return undefined;
      const relative = JSON.stringify(path.relative(typescriptFolder, file).replaceAll(path.sep, '/'));
      const url = `new URL(${relative}, require('node:url').pathToFileURL(require.resolve('typescript/package.json'))).href`;
      return { contents: fs.readFileSync(file, 'utf8').replaceAll('import.meta.url', url) };
    });
  },
};

/** esbuild copies the exports of a CommonJS module for each file that imports it, and these are over a thousand. */
export const babelTypesOnce = {
  name: 'babel-types-once',
  setup(bundler) {
    bundler.onResolve({ filter: /^@babel\/types$/ }, ({ kind }) =>
      kind === 'import-statement' ? { path: 'babel-types', namespace: 'once' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'once' }, () => {
      const names = Object.keys(require('@babel/types'));
      const lines = names.map((name) => `const $${name} = types.${name}; export { $${name} as ${name} };`);
      return { contents: `const types = require('@babel/types');\n${lines.join('\n')}`, resolveDir: typescriptFolder };
    });
  },
};

/** V8 takes 25 ms to add Babel's 600 `isX` and `assertX` to a prototype, and 1 ms to add them to a table behind it. */
export const quickPathTests = {
  name: 'quick-path-tests',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]traverse[\\/]lib[\\/]path[\\/]index\.js$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, 'utf8').replace(
        /^for \(const type of t\.TYPES\) \{[^]*?^\}/m,
        (loop) => `const tests = Object.create(null);
          ${loop.replaceAll('NodePath_Final.prototype', 'tests')}
          Object.setPrototypeOf(NodePath_Final.prototype, Object.setPrototypeOf(tests, Object.prototype));`,
      ),
    }));
  },
};

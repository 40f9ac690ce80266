// Bundles the library and the commands into dist/, and writes their type declarations.
// `--out dist-NAME` builds into another folder of the package, and `--no-types` skips the declarations.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { babelTypesOnce, installedTypeScript, quickPathTests, typescriptFolder } from './bundle/plugins.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const options = { out: { type: 'string', default: 'dist' }, 'no-types': { type: 'boolean' } };
const { values } = parseArgs({ options });
const outdir = path.resolve(root, values.out);
if (!/^dist(-[^/\\]+)?$/.test(path.relative(root, outdir)))
  throw new Error('--out is emptied, so it must be dist or dist-NAME');

const ENTRIES = { api: 'index', plugin: 'plugin-api/index', main: 'cli/main', tusk: 'cli/tusk', ppc: 'cli/ppc' };
const shared = {
  absWorkingDir: root,
  platform: 'node',
  target: 'node20',
  metafile: true,
  write: false,
  logLevel: 'error',
};

// What every compile needs is bundled: loading the same code as hundreds of files takes longer than a small compile.
// Each module still runs only when it is first imported.
const [bundle, index, pluginApi] = await Promise.all([
  build({
    ...shared,
    stdin: {
      contents: Object.entries(ENTRIES)
        .map(([name, file]) => `exports.${name} = () => require('./src/${file}.ts');`)
        .join('\n'),
      resolveDir: root,
    },
    bundle: true,
    format: 'cjs',
    // Names and lines stay, for the stack trace of an internal error.
    minifyWhitespace: true,
    lineLimit: 200,
    external: ['diff', 'supports-color', 'typescript/package.json'],
    banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    define: { 'import.meta.url': 'bundleUrl' },
    plugins: [installedTypeScript, babelTypesOnce, quickPathTests],
  }),
  build({ ...shared, entryPoints: ['src/index.ts'], format: 'esm' }),
  build({ ...shared, entryPoints: ['src/plugin-api/index.ts'], format: 'esm', bundle: true, packages: 'external' }),
]).catch(() => process.exit(1));

const files = {
  // CommonJS loads with `import` and with `require`, and has types for both under every `module` setting.
  'package.json': '{ "type": "commonjs" }\n',
  'index.js': entryFor('api', index),
  'plugin.js': entryFor('plugin', pluginApi),
  'tusk.js': "#!/usr/bin/env node\nrequire('./load.js').load().tusk();\n",
  'ppc.js': "#!/usr/bin/env node\nrequire('./load.js').load().ppc();\n",
  'load.js': fs.readFileSync(path.join(root, 'scripts/bundle/load.cjs'), 'utf8'),
  'bundle.js': toAscii(bundle.outputFiles[0].text),
  'LICENSES.txt': licencesOf(Object.keys(bundle.metafile.inputs)),
};
fs.rmSync(outdir, { recursive: true, force: true });
fs.mkdirSync(outdir);
for (const [name, text] of Object.entries(files)) {
  fs.writeFileSync(path.join(outdir, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

const node = (script, ...args) => execFileSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' });
node('scripts/bundle/warm-up.js', outdir);
if (!values['no-types']) {
  const flags = ['--emitDeclarationOnly', '--stripInternal', '--noCheck', '--outDir', path.join(outdir, 'types')];
  node(path.join(typescriptFolder, 'bin/tsc'), ...flags);
}

/** Node finds the names of a CommonJS module in its text, so each is spelled out. */
function entryFor(entry, { metafile }) {
  const names = Object.values(metafile.outputs)[0].exports;
  return `const api = require('./bundle.js').${entry}();\n${names.map((name) => `exports.${name} = api.${name};\n`).join('')}`;
}

/** esbuild escapes strings and names. What it leaves is in comments and regular expressions, where this is the same. */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...packages].toSorted().map((folder) => {
    const read = (name) => fs.readFileSync(path.resolve(root, folder, name), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = fs.readdirSync(path.resolve(root, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`== ${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return `bundle.js includes code of these packages.\n\n${notices.join('\n\n')}\n`;
}

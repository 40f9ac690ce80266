// Packs the project and uses the tarball from an empty folder. To need no network, the dependencies that the package
// declares are linked from this checkout, and no others.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runtimeClasses } from '../../src/runtime-library.ts';
import { root, runPhp, runPhpFile } from '../harness/php.ts';

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-package-')));
const [checkout, app] = [path.join(folder, 'checkout'), path.join(folder, 'app')];
const installed = path.join(app, 'node_modules/tusk-php');

function link(target, place) {
  fs.mkdirSync(path.dirname(place), { recursive: true });
  fs.symlinkSync(target, place, 'junction');
}

function run(command, args, files = {}) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(app, name), text);
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: app, encoding: 'utf8' });
  expect({ status, stderr, stdout: status === 0 ? '' : stdout }).toEqual({ status: 0, stderr: '', stdout: '' });
  return stdout;
}

beforeAll(() => {
  // Packing builds dist/ anew, which must not happen under the feet of other tests.
  const isCopied = (file) => !/^(node_modules|dist.*|\.git|vendor)$/.test(path.relative(root, file));
  fs.cpSync(root, checkout, { recursive: true, filter: isCopied });
  link(path.join(root, 'node_modules'), path.join(checkout, 'node_modules'));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: checkout });
  fs.mkdirSync(installed, { recursive: true });
  const tarball = fs.readdirSync(folder).find((name) => name.endsWith('.tgz'));
  execFileSync('tar', ['xzf', path.join(folder, tarball), '--strip-components=1'], { cwd: installed });

  const { dependencies, bin } = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies))
    link(path.join(root, 'node_modules', name), path.join(app, 'node_modules', name));
  for (const [name, file] of Object.entries(bin))
    link(path.join(installed, file), path.join(app, 'node_modules/.bin', name));
  fs.writeFileSync(path.join(app, 'package.json'), '{}');
});

afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

test('it holds what users need, and no sources or tests', () => {
  const names = fs.readdirSync(installed);
  expect(names).toEqual(expect.arrayContaining(['config.schema.json', 'dist', 'docs', 'runtime', 'types']));
  for (const name of ['src', 'plugins', 'test', '__fixtures__']) expect(names).not.toContain(name);
  expect(fs.readFileSync(path.join(installed, 'dist/LICENSES.txt'), 'utf8')).toContain('== @babel/parser');
});

test('npx tusk works, with a config and a plugin that import the package', () => {
  run('npx', ['--offline', 'tusk', 'a*.ts', '--source-map', '--dry-run'], {
    'tusk.config.ts':
      "import type { Options } from 'tusk-php';\nexport default { plugins: ['./shout.ts'] } satisfies Options;",
    'shout.ts': `import { definePlugin } from 'tusk-php';
      export default definePlugin(({ php }) => ({
        visitor: { StringLiteral: (path) => php.expression\`strtoupper(\${php.string(path.node.value)})\` },
      }));`,
    'a.ts': "console.log(['hi', 1]);",
  });
  run('node_modules/.bin/tusk', ['a.ts']);
  expect(runPhpFile(path.join(app, 'a.php')).stdout).toBe("[ 'HI', 1 ]\n");
});

test('a PSR-4 autoloader finds the whole runtime in the package', () => {
  const files = fs.readdirSync(path.join(installed, 'runtime'));
  expect(files.toSorted()).toEqual([...[...runtimeClasses()].map((name) => `${name}.php`), 'manifest.json'].toSorted());
  run('node_modules/.bin/tusk', ['external.ts', '--no-config', '--runtime', 'external'], {
    'external.ts': 'console.log(new Map([[1, /a/]]));',
    'host.php': `<?php
      spl_autoload_register(fn ($class) => require __DIR__ . '/node_modules/tusk-php/runtime/' . substr($class, 5) . '.php');
      require __DIR__ . '/external.php';`,
  });
  expect(runPhpFile(path.join(app, 'host.php')).stdout).toBe('Map(1) { 1 => /a/ }\n');
  expect(run(process.execPath, ['-p', "require.resolve('tusk-php/runtime/Str.php')"])).toContain('Str.php');
});

test('npx ppc works', () => {
  run('npx', ['--offline', 'ppc', 'old.ts'], { 'old.ts': "var on: bool = true;\necho(on ? 'yes' : 'no');" });
  expect(runPhp(fs.readFileSync(path.join(app, 'old.php'), 'utf8'))).toBe('yes');
});

test.each([
  ['import.mjs', "import { transform, CompileError } from 'tusk-php';"],
  ['require.cjs', "const { transform, CompileError } = require('tusk-php');"],
])('%s works', (name, loading) => {
  const program = `${loading}
    try { transform('nothing;'); } catch (error) { if (!(error instanceof CompileError)) throw error; }
    const { code, ast } = transform('console.log(1 + 1)');
    process.stdout.write(ast.kind === 'program' && code);`;
  expect(runPhp(run(process.execPath, [name], { [name]: program }))).toBe('2\n');
});

test('both have types', () => {
  const program = `import { definePlugin, transform } from 'tusk-php';
    const plugin = definePlugin(({ php }) => ({ visitor: { StringLiteral: (path) => php.string(path.node.value) } }));
    export const code: string = transform('', { plugins: [plugin] }).code;
    // @ts-expect-error
    transform('', { runtime: 'nowhere' });
    // @ts-expect-error
    definePlugin(() => ({ visitor: { StringLiteral: (path) => void path.node.operator } }));`;
  const flags = ['--noEmit', '--strict', '--module', 'node16', 'typed.mts', 'typed.cts'];
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  expect(run(process.execPath, [tsc, ...flags], { 'typed.mts': program, 'typed.cts': program })).toBe('');
});

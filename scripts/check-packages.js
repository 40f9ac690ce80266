// Tries generated PHP with the real Composer, OPcache, Twig, Monolog and Symfony Console.
//   node scripts/check-packages.js [--cli dist/tusk.js]
// The libraries come from PHP's include path: apt-get install php-twig php-monolog php-symfony-console
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const root = fileURLToPath(new URL('..', import.meta.url));
const { values } = parseArgs({ options: { cli: { type: 'string', default: path.join(root, 'dist/tusk.js') } } });
const cli = path.resolve(values.cli);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-packages-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
fs.cpSync(path.join(root, 'test/interop'), scratch, { recursive: true });

const read = (file) => fs.readFileSync(path.join(scratch, file), 'utf8');
function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(scratch, file)), { recursive: true });
  fs.writeFileSync(path.join(scratch, file), text);
}

/** Gives all that the command prints, so that a warning spoils a comparison. */
function run(command, ...args) {
  const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd: scratch, env, encoding: 'utf8' });
  if (error) throw new Error(`"${command}" is not on the PATH.`);
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} ended with ${status}\n${stdout}${stderr}`);
  return stdout + stderr;
}
const tusk = (...args) => run(process.execPath, cli, ...args);
const composer = (folder, ...args) => run('composer', ...args, '--no-interaction', `--working-dir=${folder}`);
const php = (file, ...settings) =>
  run('php', ...['error_reporting=-1', 'display_errors=1', ...settings].flatMap((setting) => ['-d', setting]), file);

function located(name) {
  const found = run('php', '-r', `echo stream_resolve_include_path('${name}');`);
  if (!found) throw new Error(`${name} is not on PHP's include path. The top of this script says how to install it.`);
  return found;
}

function library(name, ...folders) {
  const declarations = `libraries/${name}.d.ts`;
  tusk('declare', ...folders.map(located), '-o', declarations);
  // Tusk reports no errors inside declaration files, so TypeScript itself checks them.
  const files = [declarations, ...['php', 'pct', 'host'].map((own) => path.join(root, `types/${own}.d.ts`))];
  write(
    'tsconfig.check.json',
    JSON.stringify({ compilerOptions: { strict: true, lib: ['es2024'], types: [] }, files }),
  );
  run(process.execPath, path.join(root, 'node_modules/typescript/bin/tsc'), '--noEmit', '-p', 'tsconfig.check.json');
  assert.equal(tusk(`libraries/${name}.ts`, '-o', 'libraries/out'), '');
  assert.equal(php(`libraries/out/${name}.php`), read(`libraries/${name}.out`));
}

function packaged(source, name, namespace) {
  const flags = ['--composer', `acme/${name}`, '--namespace', namespace, '--organize', '--preload'];
  assert.equal(tusk(source, '-o', `packages/${name}`, ...flags), '');
  composer(`packages/${name}`, 'validate', '--strict');
  composer(`packages/${name}`, 'dump-autoload', '-o', '--strict-psr');
  fs.rmSync(path.join(scratch, `packages/${name}/vendor`), { recursive: true });
}

function application() {
  packaged('package/shop.ts', 'shop', 'Acme\\Shop');
  write('errors.ts', 'declare class Local {}\nexport class Heir extends Local {}\nexport class Late extends Error {}');
  packaged('errors.ts', 'errors', 'Acme\\Errors');

  const repositories = [
    { type: 'path', url: '../packages/*', options: { symlink: false } },
    { 'packagist.org': false },
  ];
  const require = { 'acme/shop': '@dev', 'acme/errors': '@dev' };
  write('app/composer.json', JSON.stringify({ repositories, require, autoload: { classmap: ['Local.php'] } }));
  write('app/Local.php', '<?php class Local {}');
  assert.doesNotMatch(composer('app', 'update', '--classmap-authoritative'), /ambiguous/i);
  const preloads = ['shop', 'errors'].map((name) => `require __DIR__ . '/vendor/acme/${name}/preload.php';`);
  write('app/preload.php', `<?php ${preloads.join(' ')}`);
  write(
    'app/main.php',
    `<?php
    echo (int) class_exists('Acme\\Shop\\Cart', false), (int) class_exists('Acme\\Errors\\Heir', false), "\\n";
    require __DIR__ . '/vendor/autoload.php';
    new Acme\\Errors\\Late('x');
    require __DIR__ . '/../package/caller.php';`,
  );
}

const OPCACHE = ['opcache.enable_cli=1', 'opcache.file_update_protection=0'];
const PRELOAD = [...OPCACHE, 'opcache.preload=app/preload.php', `opcache.preload_user=${os.userInfo().username}`];
const calls = (preloaded, settings) =>
  assert.equal(php('app/main.php', ...settings), `${preloaded}\n${read('package/caller.out')}`);

const checks = {
  Twig: () => library('twig', 'Twig'),
  Monolog: () => library('monolog', 'Monolog', 'Psr/Log'),
  'Symfony Console': () => library('console', 'Symfony/Component/Console', 'Symfony/Contracts/Service'),
  'two packages pass Composer, and install together': application,
  'PHP calls them without OPcache': () => calls('00', ['opcache.enable_cli=0']),
  'PHP calls them with OPcache': () => calls('00', OPCACHE),
  'PHP calls them preloaded': () => calls('11', PRELOAD),
};
for (const [name, check] of Object.entries(checks)) {
  try {
    check();
    console.log(`ok: ${name}`);
  } catch (error) {
    console.log(`FAILED: ${name}\n${error.message}`);
    process.exitCode = 1;
  }
}

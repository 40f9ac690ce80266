// Runs phpcs (PSR-12) and PHPStan (level 5) on the runtime and on the PHP for some programs.
//   node scripts/check-php.js [--cli dist/tusk.js] [--keep FOLDER] [FOLDER...]
// In each folder, a program is a .ts file, or a folder with a main.ts. Composer installs both checkers.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { classFiles } from './runtime/class-files.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const tools = path.join(root, 'scripts/php-tools');
const options = { cli: { type: 'string', default: path.join(root, 'dist/tusk.js') }, keep: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folders = positionals.length > 0 ? positionals : [path.join(root, 'examples/shared-validation')];

function stop(message) {
  console.error(`check-php: ${message}`);
  process.exit(2);
}

function succeeds(command, ...args) {
  const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0;
}

function programsIn(folder) {
  if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) stop(`${folder} is not a folder.`);
  const entries = fs.readdirSync(folder).map((name) => path.join(folder, name));
  const programs = entries.flatMap((entry) => {
    if (/(?<!\.d|\.config)\.ts$/.test(entry)) return [entry];
    return fs.existsSync(path.join(entry, 'main.ts')) ? [path.join(entry, 'main.ts')] : [];
  });
  return programs.length > 0 ? programs : stop(`${folder} holds no program.`);
}

const programs = folders.flatMap(programsIn);
if (!fs.existsSync(values.cli)) stop(`${values.cli} is missing. Run "npm run build" first.`);
for (const command of ['php', 'composer']) {
  if (spawnSync(command, ['--version']).error) stop(`nothing was checked: "${command}" is not on the PATH.`);
}
if (!succeeds('composer', 'update', '--quiet', '--no-interaction', `--working-dir=${tools}`)) {
  stop('nothing was checked: Composer could not install PHPStan and PHP_CodeSniffer.');
}

const scratch = values.keep ?? fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-check-'));
if (!values.keep) process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
const generated = path.join(scratch, 'generated');

// Each program gets a namespace, so that one run of PHPStan can take them all.
const compiles = (program, index) => {
  const name = path.basename(program.replace(/([\\/]main)?\.ts$/, ''));
  const flags = ['--no-config', '--runtime', 'external', '--namespace', `Program${index + 1}`];
  return succeeds(process.execPath, values.cli, program, ...flags, '-o', path.join(generated, `${index + 1}-${name}`));
};
const phpcs = (...paths) =>
  succeeds('php', path.join(tools, 'vendor/bin/phpcs'), `--standard=${tools}/phpcs.xml`, '--report=emacs', ...paths);
const phpstan = (config, ...paths) => {
  const flags = ['--no-progress', '--memory-limit=2G', '--error-format=raw', '-v', '-c', path.join(tools, config)];
  return succeeds('php', path.join(tools, 'vendor/bin/phpstan'), 'analyse', ...flags, ...paths);
};

const runtime = classFiles().map(({ file }) => file);
const checks = {
  'phpcs on the runtime': () => phpcs(...runtime),
  'PHPStan on the runtime': () => phpstan('runtime.neon', ...runtime),
  [`compiling ${programs.length} programs`]: () => programs.map(compiles).every(Boolean),
  'phpcs on their PHP': () => phpcs(generated),
  'PHPStan on their PHP': () => phpstan('generated.neon', generated),
};
for (const [name, check] of Object.entries(checks)) {
  const isClean = check();
  console.log(`${isClean ? 'ok' : 'FAILED'}: ${name}`);
  if (!isClean) process.exitCode = 1;
}

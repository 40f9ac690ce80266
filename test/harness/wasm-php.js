// `node wasm-php.js VERSION FILE` runs a file on the WebAssembly PHP, much as `php FILE` would.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { PHP, loadPHPRuntime } from '@php-wasm/universal';

const [version, file] = process.argv.slice(2);
const { getPHPLoaderModule } = await import(`@php-wasm/node-${version.replace('.', '-')}`);
const php = new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));

function copyIn(folder) {
  php.mkdir(folder);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const child = path.join(folder, entry.name);
    if (entry.isDirectory()) copyIn(child);
    else if (entry.isFile()) php.writeFile(child, fs.readFileSync(child));
  }
}
// A file may require others from anywhere in its test's folder.
copyIn(/^.*[\\/]tusk-test-[^\\/]+/.exec(file)?.[0] ?? path.dirname(file));
copyIn(fileURLToPath(new URL('../../runtime', import.meta.url)));
php.chdir(path.dirname(file));

const settings = ['error_reporting=-1', 'display_errors=stderr', 'log_errors=0', 'memory_limit=512M', 'html_errors=0'];
const response = await php.cli(['php', ...settings.flatMap((setting) => ['-d', setting]), file]);
const [stdout, stderr, status] = await Promise.all([response.stdoutBytes, response.stderrText, response.exitCode]);
process.stderr.write(stderr);
process.stdout.write(stdout, () => process.exit(status));

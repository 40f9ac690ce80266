// Runs PHP for the tests: `php` from the PATH, or the WebAssembly build where there is none.
// TUSK_TEST_PHP=8.1 or 8.5 picks a WebAssembly build even where `php` exists.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const wasmVersion = process.env.TUSK_TEST_PHP ?? (spawnSync('php', ['-v']).error ? '8.5' : undefined);
const settings = ['error_reporting=-1', 'display_errors=stderr', 'log_errors=0', 'memory_limit=512M'];

/** Calls `action` with a new folder that holds `files` (relative path to content), then removes the folder. */
export function inFolder(files, action) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-test-')));
  const remove = () => fs.rmSync(folder, { recursive: true, force: true });
  let result;
  try {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
    }
    result = action(folder);
    return typeof result?.then === 'function' ? result.finally(remove) : result;
  } finally {
    if (typeof result?.then !== 'function') remove();
  }
}

/** Runs a PHP file from its own folder and gives `{ status, stdout, stderr }`. */
export function runPhpFile(file, version = wasmVersion) {
  // Optimizing the WebAssembly takes longer than most tests run.
  const [command, args] = version
    ? [process.execPath, ['--liftoff-only', path.join(root, 'test/harness/wasm-php.js'), version, file]]
    : ['php', [...settings.flatMap((setting) => ['-d', setting]), file]];
  const options = { cwd: path.dirname(file), encoding: 'utf8', maxBuffer: 1 << 28, timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  return { status, stdout, stderr };
}

/** Runs PHP source, or `main.php` of several files, and gives its output. A notice or a failure throws. */
export function runPhp(source, version = wasmVersion) {
  const files = typeof source === 'string' ? { 'main.php': source } : source;
  const { status, stdout, stderr } = inFolder(files, (folder) => runPhpFile(path.join(folder, 'main.php'), version));
  if (status !== 0 || stderr) throw new Error(`PHP ended with status ${status}\n${stderr}\n${stdout.slice(-2000)}`);
  return stdout;
}

const runtimeFolders = fs
  .readdirSync(path.join(root, 'runtime'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => path.join(root, 'runtime', name));

/** A PHP statement that makes the classes in the folders of `runtime/` load on demand. */
export const runtimeLoader = `spl_autoload_register(function ($class) {
  foreach (${JSON.stringify(runtimeFolders)} as $folder) {
    is_file($file = $folder . '/' . substr($class, 5) . '.php') && require $file;
  }
});`;

/** Runs PHP statements in the `Tusk` namespace, with the classes of `runtime/` at hand, and `files` beside them. */
export function runWithRuntime(statements, version = wasmVersion, files = {}) {
  return runPhp({ ...files, 'main.php': `<?php\nnamespace Tusk;\n${runtimeLoader}\n${statements}` }, version);
}

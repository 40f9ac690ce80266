// Runs the command line in this process, in a folder of its own. That keeps one checker for all tests of a file.
import fs from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { PPC, TUSK } from '../../src/cli/dialects.ts';
import { main } from '../../src/cli/main.ts';
import { inFolder, runPhpFile } from '../harness/php.ts';

export const say = (text) => `console.log('${text}');\n`;

/** A test body that runs in a new working directory with these files. */
export const within = (files, action) => () => inProject(files, action);

export function inProject(files, action) {
  return inFolder(files, async (folder) => {
    const before = process.cwd();
    process.chdir(folder);
    try {
      return await action(folder);
    } finally {
      process.chdir(before);
    }
  });
}

function commandOf(dialect) {
  return async (line, { stdin = '', isTTY = false } = {}) => {
    const said = { stdout: '', stderr: '' };
    const stream = (name) => ({ isTTY, write: (text) => (said[name] += text) });
    const terminal = { stdin: Readable.from([Buffer.from(stdin)]), stdout: stream('stdout'), stderr: stream('stderr') };
    const status = await main(Array.isArray(line) ? line : line.split(' ').filter(Boolean), dialect, terminal);
    return { status, ...said };
  };
}

export const tusk = commandOf(TUSK);
export const ppc = commandOf(PPC);
export const SILENT = { status: 0, stdout: '', stderr: '' };

export const read = (file) => fs.readFileSync(file, 'utf8');

export function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/** The files below a folder, apart from the runtime. */
export function listed(folder) {
  if (!fs.existsSync(folder)) return [];
  const names = fs.readdirSync(folder, { recursive: true }).map((name) => name.replaceAll(path.sep, '/'));
  return names
    .filter((name) => !name.includes('tusk-runtime') && fs.lstatSync(path.join(folder, name)).isFile())
    .toSorted();
}

export function contentsOf(folder) {
  return Object.fromEntries(listed(folder).map((name) => [name, read(path.join(folder, name))]));
}

/** What a PHP file prints. */
export function outputOf(file) {
  const { status, stdout, stderr } = runPhpFile(path.resolve(file));
  if (status !== 0 || stderr) throw new Error(`${file} ended with status ${status}\n${stderr}`);
  return stdout;
}

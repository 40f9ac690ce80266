// Many PHP files for one start of PHP. batch.php is the other half.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { inFolder } from './folder.js';

const MARK = '\u0001next job\u0002';
const here = (file) => fileURLToPath(new URL(file, import.meta.url));

function runInstalledPhp(file) {
  const settings = ['error_reporting=-1', 'log_errors=0', 'memory_limit=256M'].flatMap((setting) => ['-d', setting]);
  const { error, stdout, stderr } = spawnSync('php', [...settings, file], { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (error) throw error;
  return { stdout, stderr };
}

/**
 * What each job prints, with PHP's own messages among it. A job is the source of one file, or an object of sources by
 * path, of which main.php is run. `runFile` starts PHP.
 */
export function runBatch(jobs, tools = {}) {
  const outputs = [];
  while (outputs.length < jobs.length) outputs.push(...runUntilPhpEnds(jobs.slice(outputs.length), tools));
  return outputs;
}

function runUntilPhpEnds(jobs, { runFile = runInstalledPhp, compileOnly = false, runtime = here('../../runtime') }) {
  const entries = jobs.map((job, index) => (typeof job === 'string' ? `${index}.php` : `${index}/main.php`));
  const sources = jobs.flatMap((job, index) =>
    typeof job === 'string'
      ? [[entries[index], job]]
      : Object.entries(job).map(([name, code]) => [`${index}/${name}`, code]),
  );
  const files = {
    ...Object.fromEntries(sources),
    'batch.php': fs.readFileSync(here('batch.php')),
    'jobs.json': JSON.stringify({ files: entries, compileOnly, mark: MARK, runtime }),
  };
  return inFolder(files, (folder) => {
    const { stdout, stderr } = runFile(path.join(folder, 'batch.php'));
    const [, ...parts] = stdout.replaceAll(folder, '').split(MARK);
    if (parts.length === 0) throw new Error(`PHP ran no job: ${stdout}${stderr}`);
    // After the last mark comes nothing, or a job that ended PHP. Earlier jobs may be the cause, so it runs again first.
    return parts.length > 1 ? parts.slice(0, -1) : parts;
  });
}

/** The first of PHP's own messages in `output`, without the names and numbers that vary between cases of one fault. */
export function complaintIn(output) {
  const found = /^(?:Fatal error|Parse error|Warning|Notice|Deprecated): .*/m.exec(output)?.[0];
  return found && generalized(found.replace(/(, called)? in \/.*/, ''));
}

export function generalized(message) {
  return message
    .replace(/\$[\w\u0080-\uffff]+/g, '$x')
    .replace(/[\w\\{}]+(::\w+)?\(\)/g, 'f()')
    .replace(/\b[a-z]+\d+\b/g, 'x')
    .replace(/-?\d[\d.E+]*/g, 'N')
    .slice(0, 120);
}

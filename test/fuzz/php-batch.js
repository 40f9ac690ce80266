// Many PHP files for one start of PHP. batch.php is the other half.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const MARK = '\u0001next job\u0002';
const here = (file) => fileURLToPath(new URL(file, import.meta.url));

function runInstalledPhp(file) {
  const settings = ['error_reporting=-1', 'log_errors=0', 'memory_limit=256M'].flatMap((setting) => ['-d', setting]);
  const { error, stdout, stderr } = spawnSync('php', [...settings, file], { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (error) throw error;
  return { stdout, stderr };
}

/** What each source prints, with PHP's own messages among it. `runFile` starts PHP. */
export function runBatch(sources, { runFile = runInstalledPhp, compileOnly = false } = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tusk-fuzz-')));
  const outputs = [];
  try {
    fs.copyFileSync(here('batch.php'), path.join(folder, 'batch.php'));
    while (outputs.length < sources.length) {
      const files = sources.map((_, index) => `${index}.php`).slice(outputs.length);
      files.forEach((file) => fs.writeFileSync(path.join(folder, file), sources[parseInt(file)]));
      const jobs = { files, compileOnly, mark: MARK, runtime: here('../../runtime') };
      fs.writeFileSync(path.join(folder, 'jobs.json'), JSON.stringify(jobs));
      const { stdout, stderr } = runFile(path.join(folder, 'batch.php'));
      const [, ...parts] = stdout.replaceAll(folder, '').split(MARK);
      if (parts.length === 0) throw new Error(`PHP ran no job: ${stdout}${stderr}`);
      // After the last mark comes nothing, or a job that ended PHP. Earlier jobs may be the cause, so it runs again first.
      outputs.push(...(parts.length > 1 ? parts.slice(0, -1) : parts));
    }
    return outputs;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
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
    .replace(/-?\d[\d.E+]*/g, 'N')
    .slice(0, 120);
}

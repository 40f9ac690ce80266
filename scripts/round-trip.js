// Checks the printer on real code: node scripts/round-trip.js DIR...
// Each PHP file is parsed, printed and parsed again. It must keep its tree and its comments, and pass `php -l`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { createJiti } from 'jiti';

const jiti = createJiti(import.meta.url);
const { parsePhp, PhpSyntaxError } = await jiti.import('../src/php/parse.ts');
const { print, layoutOptions } = await jiti.import('../src/print/index.ts');
const { structureOf } = await jiti.import('../test/harness/php-tree.ts');

function phpFilesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => file.endsWith('.php') && fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .sort();
}

/** What `php -l` has against the code, or null. */
function lint(code) {
  const { status, stdout, stderr, error } = spawnSync('php', ['-n', '-l'], { input: code, encoding: 'utf8' });
  if (error) throw error;
  return status === 0 ? null : (stdout + stderr).trim().split('\n')[0];
}

function commentsOf(tree) {
  return tree.comments.map(({ value }) => value.replace(/\s+/g, '')).sort();
}

function faultOf(source, tree, style) {
  const { code } = print(tree, { style });
  const complaint = lint(code);
  if (complaint && !lint(source)) return complaint;
  const reparsed = parsePhp(code);
  if (!isDeepStrictEqual(structureOf(reparsed), structureOf(tree))) return 'the tree changed';
  return isDeepStrictEqual(commentsOf(reparsed), commentsOf(tree)) ? null : 'the comments changed';
}

function check(file) {
  const source = fs.readFileSync(file, 'utf8');
  let tree;
  try {
    tree = parsePhp(source);
    for (const style of layoutOptions.style.choices) {
      const fault = faultOf(source, tree, style);
      if (fault) return ['failed', `${fault} (${style})`];
    }
    return ['passed'];
  } catch (error) {
    return [!tree && error instanceof PhpSyntaxError ? 'unread' : 'failed', error.message];
  }
}

const folders = process.argv.slice(2);
if (folders.length === 0 || !folders.every((folder) => fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())) {
  console.error('Usage: node scripts/round-trip.js DIR...');
  process.exit(2);
}

const counts = { passed: 0, failed: 0, unread: 0 };
for (const file of folders.flatMap(phpFilesIn)) {
  const [outcome, reason] = check(file);
  counts[outcome]++;
  if (reason) console.log(`${outcome} ${file}: ${reason}`);
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.unread} not read by the parser`);
process.exitCode = counts.failed > 0 ? 1 : 0;

// One process that compiles again and again.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { unit } from '../inputs.js';
import { compare, inTurn, median, run, size, time, writeFiles } from '../measure.js';
import { copyRxjs } from '../peers.js';
import { build } from './cold-builds.js';

function callTransform({ tusk, work }, calls) {
  const script = path.join(import.meta.dirname, '../call-transform.js');
  const library = path.join(path.dirname(tusk), 'index.js');
  return JSON.parse(run(process.execPath, ['--expose-gc', script, library, String(calls)], work).stdout);
}

export function transform(bench) {
  const { tusk, work, rounds } = bench;
  writeFiles(work, { 'a.ts': unit(0) });
  const [later, cold] = inTurn(
    rounds,
    () => ({ seconds: median(callTransform(bench, 100).times) }),
    () => run(process.execPath, [tusk, 'a.ts'], work),
  );
  compare('median of 100 calls / command', later.seconds, cold.seconds, time, 0.05);
}

export function memory(bench) {
  const { samples } = callTransform(bench, 10_000);
  const parts = { 'JavaScript heap': 'heap', "Node's process": 'own', "the checker's process": 'checker' };
  for (const [label, key] of Object.entries(parts)) compare(label, samples.at(-1)[key], samples[0][key], size);
  const totals = samples.map(({ own, checker }) => own + checker);
  compare('both, last and first 1,000', Math.max(...totals.slice(-10)), Math.max(...totals.slice(0, 10)), size, 1.1);
}

const EDITED = 'src/internal/operators/take.ts';
const EDITS = 9;

export async function watch({ tusk, work, rounds }) {
  copyRxjs(work);
  const args = [tusk, 'src', '--keep-going', '-o'];
  const child = spawn(process.execPath, [...args, 'watched', '--watch', '--watch-debounce-ms', '0'], {
    cwd: work,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const lines = readline.createInterface(child.stderr)[Symbol.asyncIterator]();
  const built = async () => {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (/Wrote [1-9].* Watching/.test(line.value)) return;
    throw new Error('--watch has ended.');
  };
  const times = [];
  try {
    await built();
    const original = fs.readFileSync(path.join(work, EDITED), 'utf8');
    for (let edit = 1; edit <= EDITS; edit++) {
      const text = original.replace('let seen = 0;', `let seen = ${edit};`);
      if (text === original) throw new Error(`${EDITED} no longer has the line to edit.`);
      writeFiles(work, { draft: text });
      const start = performance.now();
      fs.renameSync(path.join(work, 'draft'), path.join(work, EDITED));
      await built();
      times.push((performance.now() - start) / 1000);
    }
  } finally {
    child.kill();
  }
  const [cold] = inTurn(rounds, () => build([...args, 'out'], work));
  if (contentOf(path.join(work, 'watched')) !== contentOf(path.join(work, 'out')))
    throw new Error('The rebuild differs from a cold build.');
  compare('first rebuild / cold build', times[0], cold.seconds, time);
  compare('median rebuild / cold build', median(times), cold.seconds, time, 0.125);
}

function contentOf(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.php'));
  return JSON.stringify(files.toSorted().map((file) => [file, fs.readFileSync(path.join(folder, file), 'latin1')]));
}

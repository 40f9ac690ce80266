// The command, started anew each time.
import fs from 'node:fs';
import path from 'node:path';
import { DATA_FILES, dataFile, program, TEN_LINES, userOf } from '../inputs.js';
import { compare, inTurn, run, runNode, show, size, time, writeFiles } from '../measure.js';
import { copyRxjs, peer } from '../peers.js';

/** Runs a compiler into an empty `out/`. */
export function build(args, work, exitCodes) {
  fs.rmSync(path.join(work, 'out'), { recursive: true, force: true });
  return runNode(args, work, exitCodes);
}

export function cold({ tusk, work, rounds }) {
  writeFiles(work, { 'a.ts': TEN_LINES });
  const ts2php = path.join(peer('ts2php'), 'dist/bin/ts2php.js');
  const [ours, theirs] = inTurn(
    rounds * 4,
    ...[tusk, ts2php].map((command) => () => run(process.execPath, [command, 'a.ts'], work)),
  );
  compare('tusk / ts2php', ours.seconds, theirs.seconds, time, 0.4);
}

export function rxjs({ tusk, work, rounds }) {
  copyRxjs(work);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    rootDir: 'src',
    outDir: 'out',
    types: [],
    skipLibCheck: true,
  };
  writeFiles(work, { 'tsc.json': JSON.stringify({ compilerOptions, include: ['src'] }) });
  const tsc = path.join(peer('typescript'), 'bin/tsc');
  const [ours, theirs] = inTurn(
    rounds,
    () => build([tusk, 'src', '-o', 'out', '--keep-going'], work),
    // It finds an error in rxjs, and emits all the same.
    () => build([tsc, '-p', 'tsc.json'], work, [0, 2]),
  );
  compare('tusk / tsc', ours.seconds, theirs.seconds, time, 1);
  compare('CPU time', ours.cpu, theirs.cpu, time);
  show('memory', `checker: ${size(ours.children)}`, ours.megabytes, 1024, ' MB');
}

export function scale({ tusk, work }) {
  for (const [label, isOneFile] of [
    ['many files', false],
    ['one file', true],
  ]) {
    const [small, large] = [20_000, 200_000].map((lines) => {
      const folder = `${label}-${lines}`;
      writeFiles(path.join(work, folder), program(lines, isOneFile));
      return build([tusk, folder, '-o', 'out'], work);
    });
    compare(`${label}, time`, large.seconds, small.seconds, time, 11);
    compare(`${label}, CPU time`, large.cpu, small.cpu, time);
    compare(`${label}, memory`, large.megabytes, small.megabytes, size, 11);
  }
}

export function data({ tusk, work }) {
  for (const name of DATA_FILES) {
    writeFiles(work, { [name]: dataFile(name, 5e6), 'main.ts': userOf(name) });
    const { seconds, megabytes, cpu, children } = build([tusk, 'main.ts', '-o', 'out'], work);
    show(name, `${time(seconds)}, CPU ${time(cpu)}, checker ${size(children)}`, megabytes, 1024, ' MB');
  }
}

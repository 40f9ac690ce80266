// Runs commands, and compares them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const REPORTER = path.join(import.meta.dirname, 'report-usage.cjs');

/** Gives the seconds that a command takes, and what it prints. `exitCodes` are those that count as success. */
export function run(command, args, cwd, exitCodes = [0]) {
  const start = performance.now();
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (!exitCodes.includes(result.status))
    throw new Error(
      `${command} ${args.join(' ')} failed:\n${result.error ?? (result.stderr + result.stdout).slice(-2000)}`,
    );
  return { seconds, stdout: result.stdout, stderr: result.stderr, extra: result.output[3] };
}

/** Also gives the peak megabytes and the CPU seconds of Node, with the processes that it started. */
export function runNode(args, cwd, exitCodes) {
  const { seconds, extra } = run(process.execPath, ['--require', REPORTER, ...args], cwd, exitCodes);
  const { own, children, cpu } = JSON.parse(extra);
  return { seconds, megabytes: own + children, children, cpu };
}

/** Runs the sides in turn, so that a busy moment hits all of them, and gives the quickest run of each. */
export function inTurn(rounds, ...sides) {
  const runs = Array.from({ length: rounds }, () => sides.map((side) => side()));
  return sides.map((_, index) => runs.map((round) => round[index]).reduce((a, b) => (b.seconds < a.seconds ? b : a)));
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function time(seconds) {
  if (seconds >= 1) return `${seconds.toFixed(2)} s`;
  return seconds >= 0.001 ? `${Number((seconds * 1e3).toPrecision(3))} ms` : `${(seconds * 1e6).toFixed(0)} µs`;
}

export const size = (megabytes) => `${megabytes.toFixed(megabytes < 10 ? 2 : 0)} MB`;

/** Prints one figure, and whether it is within its limit. */
export function show(label, detail, figure, limit, unit = '×') {
  const verdict = limit === undefined ? '' : `${figure <= limit ? 'within' : 'MISSES'} ${limit}${unit}`;
  console.log(
    `  ${label.padEnd(30)} ${detail.padEnd(26)} ${`${Number(figure.toPrecision(3))}${unit}`.padEnd(10)} ${verdict}`.trimEnd(),
  );
}

export function compare(label, ours, theirs, format, limit) {
  show(label, `${format(ours)} / ${format(theirs)}`, ours / theirs, limit);
}

export function writeFiles(folder, texts) {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(texts)) fs.writeFileSync(path.join(folder, name), text);
}

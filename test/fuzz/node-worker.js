// The thread in which programs run on Node, as real ES modules with real timers. on-node.js is the other half.
import { format } from 'node:util';
import vm from 'node:vm';
import { parentPort } from 'node:worker_threads';

const MOST_OUTPUT = 20_000;
const MOST_TIMERS = 200;
/** For the code that runs before the first pause. on-node.js limits the rest, at a higher cost. */
const TIME_LIMIT_MS = 500;
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/** The program that is running. */
let run;

function fail(error) {
  if (error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') run.failure ??= 'it does not end';
  run.failure ??= `it throws ${error instanceof Error ? error.name : 'a value'}`;
}

process.on('uncaughtException', fail);
process.on('unhandledRejection', fail);

console.log = (...values) => {
  run.output += `${format(...values)}\n`;
  if (run.output.length <= MOST_OUTPUT) return;
  run.failure ??= 'it prints too much';
  throw new RangeError('Too much output');
};

globalThis.setTimeout = (callback, ...rest) => {
  if (++run.timersStarted > MOST_TIMERS) run.failure ??= 'it starts too many timers';
  if (run.failure) return undefined;
  const timer = startTimer((...values) => run.timers.delete(timer) && callback(...values), ...rest);
  run.timers.add(timer);
  return timer;
};

globalThis.clearTimeout = (timer) => {
  run.timers.delete(timer);
  stopTimer(timer);
};

async function evaluate(files, entry) {
  const modules = new Map(files.map(({ name, code }) => [`./${name}`, new vm.SourceTextModule(code)]));
  const main = modules.get(`./${entry}`);
  await main.link((specifier) => modules.get(specifier));
  await main.evaluate({ timeout: TIME_LIMIT_MS });
}

parentPort.on('message', async ({ files, entry }) => {
  run = { output: '', timers: new Set(), timersStarted: 0 };
  let isEvaluated = false;
  evaluate(files, entry).then(() => (isEvaluated = true), fail);
  await new Promise((resolve) => setImmediate(resolve));
  while (run.timers.size > 0) await new Promise((resolve) => startTimer(() => setImmediate(resolve)));
  if (!isEvaluated) run.failure ??= 'it awaits forever';
  parentPort.postMessage({ output: run.output, failure: run.failure });
});

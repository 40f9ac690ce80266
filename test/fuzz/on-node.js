// Runs programs on Node, one after another in a kept thread. The thread is stopped if a program does not end.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { transform } from 'esbuild';
import { ENTRY, filesOf } from './program-files.js';

const TIME_LIMIT_MS = 3000;
/** V8 never frees a module. */
const RUNS_PER_THREAD = 2000;
const STRIP_TYPES = { loader: 'ts', target: 'esnext', logLevel: 'silent' };

let thread;

async function startThread() {
  const worker = new Worker(new URL('./node-worker.js', import.meta.url), {
    execArgv: ['--experimental-vm-modules', '--no-warnings'],
    resourceLimits: { maxOldGenerationSizeMb: 512, stackSizeMb: 1 },
  });
  await once(worker, 'online');
  return { worker, runs: 0 };
}

async function stopThread() {
  await thread.worker.terminate();
  thread = undefined;
}

async function run(files) {
  if (thread?.runs >= RUNS_PER_THREAD) await stopThread();
  thread ??= await startThread();
  thread.runs++;
  thread.worker.postMessage({ files, entry: ENTRY });
  try {
    const [result] = await once(thread.worker, 'message', { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    thread.worker.unref();
    return result;
  } catch (error) {
    await stopThread();
    if (!['ABORT_ERR', 'ERR_WORKER_OUT_OF_MEMORY'].includes(error.code)) throw error;
    return { failure: 'it does not end' };
  }
}

function withoutTypes(source) {
  const stripped = async ({ name, text }) => ({ name, code: (await transform(text, STRIP_TYPES)).code });
  return Promise.all(filesOf(source).map(stripped)).catch(() => undefined);
}

/** For each source its `output`, or the `failure` that makes it no fair test. */
export async function runOnNode(sources) {
  const results = [];
  for (const files of await Promise.all(sources.map(withoutTypes))) {
    const { output, failure } = files ? await run(files) : { failure: 'it does not parse' };
    // A lone surrogate becomes U+FFFD on its way to a real stdout.
    results.push(failure ? { failure } : { output: output.toWellFormed() });
  }
  return results;
}

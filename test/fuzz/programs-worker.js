// One thread of `judgedInThreads`. It sends each judged batch, and then `undefined`.
import { parentPort, workerData } from 'node:worker_threads';
import { loadCompiler } from './load-compiler.js';
import { judgedPrograms } from './programs.js';

const { dist, modes } = workerData;
for await (const batch of judgedPrograms(workerData, { ...(await loadCompiler(dist)), modes }))
  parentPort.postMessage(batch);
parentPort.postMessage(undefined);

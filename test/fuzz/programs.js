// Generates programs and judges them, a batch at a time, in this thread or in several.
import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { compare } from './compare.js';
import { generateProgram } from './generator/program.js';
import { Random } from './random.js';

const BATCH = 100;
/** With this much room, most of a compile's garbage dies young. */
const resourceLimits = { maxYoungGenerationSizeMb: 192 };

/**
 * Yields batches of judged programs, until `count` of them were fair tests. The others are yielded as `unfit`.
 * Of several `jobs`, each takes its own share of the seed's programs.
 */
export async function* judgedPrograms({ seed, count, features, job = 0, jobs = 1 }, tools) {
  for (let made = 0, fit = 0; fit < count;) {
    if (made > 2 * count + BATCH) throw new Error('Most generated programs are ill-typed or fail on Node');
    const cases = Array.from({ length: Math.min(BATCH, count - fit) }, () => {
      const index = made++ * jobs + job;
      return { name: `${seed}-${index}`, ...generateProgram(new Random(seed, index), features) };
    });
    const judged = (await compare(cases, tools)).map((verdict, at) => ({ ...cases[at], ...verdict }));
    fit += judged.filter(({ kind }) => kind !== 'unfit').length;
    yield judged;
  }
}

/** The same, with a thread for each of the `jobs`. Each thread loads the compiler for itself. */
export async function* judgedInThreads({ count, jobs, seed, features, modes, dist }) {
  const streams = Array.from({ length: jobs }, (_, job) => {
    const workerData = { count: Math.ceil((count - job) / jobs), job, jobs, seed, features, modes, dist };
    return on(new Worker(new URL('./programs-worker.js', import.meta.url), { workerData, resourceLimits }), 'message');
  });
  // Each stream keeps its batches until they are read, so the threads do not wait for one another.
  while (streams.length > 0) {
    const stream = streams.shift();
    const [batch] = (await stream.next()).value;
    if (batch === undefined) continue;
    streams.push(stream);
    yield batch;
  }
}

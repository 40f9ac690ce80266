// `node --expose-gc call-transform.js LIBRARY CALLS` calls `transform` on ever new sources, and prints what that takes.
import { createRequire } from 'node:module';
import { unit } from './inputs.js';
import { memoryOfChildren } from './children.cjs';

const [library, calls] = process.argv.slice(2);
const { transform } = createRequire(import.meta.url)(library);
const times = [];
const samples = [];
for (let call = 1; call <= Number(calls); call++) {
  const start = performance.now();
  transform(unit(call));
  times.push((performance.now() - start) / 1000);
  if (call % 100 !== 0) continue;
  globalThis.gc();
  const { heapUsed, rss } = process.memoryUsage();
  samples.push({ heap: heapUsed / 2 ** 20, own: rss / 2 ** 20, checker: memoryOfChildren(false) });
}
console.log(JSON.stringify({ times, samples }));

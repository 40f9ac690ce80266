// What both fuzzing scripts do with their verdicts: count, shrink, drop repeats, save and sum up.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as prettier from 'prettier';
import { shrinkAll } from './shrink.js';

/** Failures that are shrunk together share their starts of PHP. */
const SHRUNK_TOGETHER = 8;
const NUMBERS = ['count', 'seed', 'per-cause'];

/** Reads the flags that the scripts share, and loads the compiler. */
export async function readCommand(usage, count) {
  const stop = (message) => {
    console.error(`${message}\n\n${usage}
  --count N      how many cases (${count})
  --seed N       which cases (1)
  --keep DIR     where to write the shrunk failures
  --per-cause N  how many failures with one message to shrink (2); 0 only counts
  --dist DIR     the build to test (dist)`);
    process.exit(2);
  };
  const text = (value) => ({ type: 'string', default: value });
  const dist = text(fileURLToPath(new URL('../../dist', import.meta.url)));
  const options = { count: text(String(count)), seed: text('1'), 'per-cause': text('2'), keep: text(), dist };
  let values, positionals;
  try {
    ({ values, positionals } = parseArgs({ options, allowPositionals: true }));
  } catch (error) {
    stop(error.message);
  }
  for (const name of NUMBERS) if (!/^\d+$/.test(values[name])) stop(`--${name} takes a whole number.`);
  const entry = path.resolve(values.dist, 'index.js');
  if (!fs.existsSync(entry)) stop(`There is no build in ${values.dist}. Run "npm run build" first.`);
  const { transform } = await import(pathToFileURL(entry).href);
  const [cases, seed, perCause] = NUMBERS.map((name) => Number(values[name]));
  return { count: cases, seed, perCause, keep: values.keep, positionals, transform, stop };
}

/** `failing` lists the kinds of verdict that are failures, and `judge` is what gave `batches` their verdicts. */
export async function runCampaign(batches, { judge, failing, keep, perCause }) {
  const totals = new Map();
  const shapes = new Set();
  const waiting = [];
  const shrinkWaiting = async () => {
    const shrunk = [];
    shrinkAll(waiting.splice(0), judge, (failure) => shrunk.push(failure));
    for (const failure of shrunk) {
      const shape = shapeOf(failure.source);
      if (shapes.has(shape)) continue;
      shapes.add(shape);
      await report(await tidied(failure, judge), keep);
    }
  };
  for (const batch of batches) {
    for (const verdict of batch) {
      const { kind, cause = '', source } = verdict;
      const causes = totals.get(kind) ?? totals.set(kind, new Map()).get(kind);
      causes.set(cause, (causes.get(cause) ?? 0) + 1);
      // Wrong output has no message to group by, so each case of it is shrunk.
      const isWanted = perCause > 0 && (cause === 'output' || causes.get(cause) <= perCause);
      if (failing.includes(kind) && isWanted) waiting.push({ ...verdict, original: source });
    }
    if (waiting.length >= SHRUNK_TOGETHER) await shrinkWaiting();
  }
  await shrinkWaiting();
  for (const [kind, causes] of totals) {
    console.log(`${kind}: ${[...causes.values()].reduce((sum, count) => sum + count)}`);
    const commonest = [...causes].filter(([cause]) => cause).toSorted((a, b) => b[1] - a[1]);
    for (const [cause, count] of commonest.slice(0, 25)) console.log(`${String(count).padStart(8)}  ${cause}`);
  }
  console.log(`distinct shrunk failures: ${shapes.size}`);
  process.exitCode = failing.some((kind) => totals.has(kind)) ? 1 : 0;
}

/** The same for sources that differ only in layout, numbers, strings and numbered names. */
function shapeOf(source) {
  return source.replace(/"[^"\n]*"|-?\d[\d.e]*|[\s()]/g, '').replace(/\b(let|var)/g, 'const');
}

/** Formatting drops parentheses, which a fault can depend on. */
async function tidied(failure, judge) {
  const dense = failure.source.replace(/\n\s*\n/g, '\n');
  const formatted = await prettier.format(dense, { parser: 'babel-ts', printWidth: 120 }).catch(() => dense);
  const forms = [formatted, dense].map((source) => ({ ...failure, source }));
  const judged = judge(forms).map((verdict, index) => ({ ...forms[index], cause: undefined, ...verdict }));
  return judged.find(({ kind, cause }) => kind === failure.kind && cause === failure.cause) ?? failure;
}

async function report({ kind, cause, name, source, original, options, expected, detail }, keep) {
  console.log(`${kind}-${name}: ${cause}`);
  if (!keep) return console.log(source);
  fs.mkdirSync(keep, { recursive: true });
  const write = (extension, text) => fs.writeFileSync(path.join(keep, `${kind}-${name}.${extension}`), text);
  write('ts', source);
  // Shrinking can slip from one fault to another, so a fix is checked against the whole case too.
  write('original.txt', original);
  write('txt', `${cause}\n${options ? `Options: ${JSON.stringify(options)}\n` : ''}${detail}\n`);
  if (expected !== undefined) write('out', expected);
}

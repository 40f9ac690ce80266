// What both fuzzing scripts do with their verdicts: count, shrink, drop repeats, save and sum up.
import fs from 'node:fs';
import path from 'node:path';
import * as prettier from 'prettier';
import { filesOf, sourceOf } from './program-files.js';
import { shrinkAll } from './shrink.js';

/** Failures that are shrunk together share their starts of PHP. */
const SHRUNK_TOGETHER = 24;
const CAUSES_SHOWN = 25;
const PROGRESS_EVERY = 500;

/** `failing` lists the kinds of verdict that are failures, and `judge` is what gave `batches` their verdicts. */
export async function runCampaign(batches, { judge, failing, keep, perCause, most, meanings = {} }) {
  const started = performance.now();
  const seconds = () => Math.round((performance.now() - started) / 1000);
  const verdicts = [];
  for await (const batch of batches) {
    // Only a failure's text is needed later.
    verdicts.push(
      ...batch.map((each) => (failing.includes(each.kind) ? each : { kind: each.kind, cause: each.cause })),
    );
    for (const failure of keep ? batch.filter(({ kind }) => failing.includes(kind)) : []) keepWhole(failure, keep);
    if (verdicts.length % PROGRESS_EVERY < batch.length) printProgress(verdicts, seconds());
  }
  printTotals(verdicts, meanings);
  console.log(`${verdicts.length} cases in ${seconds()} s`);

  const failures = verdicts.filter(({ kind }) => failing.includes(kind));
  process.exitCode = failures.length > 0 ? 1 : 0;
  await shrinkAndReport(chosenOf(failures, perCause).slice(0, most), judge, keep);
}

/** A run that is stopped then loses nothing. And shrinking can slip to another fault, so a fix is tried on these too. */
function keepWhole({ kind, name, source }, keep) {
  fs.mkdirSync(path.join(keep, 'whole'), { recursive: true });
  fs.writeFileSync(path.join(keep, 'whole', `${kind}-${name}.ts`), source);
}

function printProgress(verdicts, seconds) {
  const counts = groupsOf(verdicts, ({ kind }) => kind).map(([kind, { length }]) => `${length} ${kind}`);
  console.error(`After ${seconds} s: ${counts.join(', ')}`);
}

function printTotals(verdicts, meanings) {
  for (const [kind, ofKind] of groupsOf(verdicts, (verdict) => verdict.kind)) {
    console.log(`${kind}: ${ofKind.length}${meanings[kind] ? ` (${meanings[kind]})` : ''}`);
    const withCause = ofKind.filter(({ cause }) => cause);
    for (const [label, group] of groupsOf(withCause, labelOf).slice(0, CAUSES_SHOWN))
      console.log(`${String(group.length).padStart(8)}  ${label}`);
  }
}

function labelOf({ cause, modes }) {
  return modes ? `${cause} [${modes.join(', ')}]` : cause;
}

/** Pairs of a key and its items, the largest group first. */
function groupsOf(items, keyOf) {
  const groups = new Map(items.map((item) => [keyOf(item), []]));
  for (const item of items) groups.get(keyOf(item)).push(item);
  return [...groups].toSorted(([, a], [, b]) => b.length - a.length);
}

/** The shortest failure of each cause, then the second shortest, and so on. */
function chosenOf(failures, perCause) {
  const ranked = groupsOf(failures, labelOf).flatMap(([, group]) => {
    // Wrong output has no message to group by, so each case of it may be another fault.
    const count = perCause > 0 && group[0].cause === 'output' ? group.length : perCause;
    const shortest = group.toSorted((a, b) => a.source.length - b.source.length).slice(0, count);
    return shortest.map((failure, rank) => ({ ...failure, rank }));
  });
  return ranked.toSorted((a, b) => a.rank - b.rank);
}

async function shrinkAndReport(failures, judge, keep) {
  const shapes = new Set();
  while (failures.length > 0) {
    // One mode that shows the fault is enough, and takes half the time.
    const next = failures.splice(0, SHRUNK_TOGETHER).map((each) => ({ ...each, modes: each.modes?.slice(0, 1) }));
    for (const failure of await shrinkAll(next, judge)) {
      const shape = shapeOf(failure.source);
      if (!shapes.has(shape)) report(await tidied(failure, judge), keep);
      shapes.add(shape);
    }
  }
  console.log(`distinct shrunk failures: ${shapes.size}`);
}

/** The same for sources that differ only in layout, numbers, strings and numbered names. */
function shapeOf(source) {
  return source.replace(/"[^"\n]*"|-?\d[\d.e]*|[\s()]/g, '').replace(/\b(let|var)/g, 'const');
}

/** Formatting drops parentheses, which a fault can depend on. */
async function tidied(failure, judge) {
  const dense = failure.source.replace(/\n\s*\n/g, '\n');
  const format = async ({ name, text }) => ({
    name,
    text: await prettier.format(text, { parser: 'babel-ts', printWidth: 120 }).catch(() => text),
  });
  const formatted = sourceOf(await Promise.all(filesOf(dense).map(format)));
  const forms = [formatted, dense].map((source) => ({ ...failure, source }));
  const judged = (await judge(forms)).map((verdict, index) => ({ ...forms[index], cause: undefined, ...verdict }));
  return judged.find(({ kind, cause }) => kind === failure.kind && cause === failure.cause) ?? failure;
}

function report(failure, keep) {
  const { kind, name, source, options, expected, detail } = failure;
  console.log(`${kind}-${name}: ${labelOf(failure)}`);
  if (!keep) return console.log(source);
  fs.mkdirSync(keep, { recursive: true });
  const write = (extension, text) => fs.writeFileSync(path.join(keep, `${kind}-${name}.${extension}`), text);
  write('ts', source);
  write('txt', `${labelOf(failure)}\n${options ? `Options: ${JSON.stringify(options)}\n` : ''}${detail}\n`);
  if (expected !== undefined) write('out', expected);
}

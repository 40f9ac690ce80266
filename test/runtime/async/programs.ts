// Random programs, each written in both languages as `{ js, php }`, and the comparison of what they log.
import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';

export const both = (js, php = js) => ({ js, php });

/** Builds a piece from the text of its parts: `js` and `php` each get them in their own language. */
export function piece(parts, js, php) {
  const text = (value, language) =>
    Array.isArray(value) ? value.map((item) => text(item, language)) : (value?.[language] ?? value);
  return fc.tuple(...parts).map((values) => both(js(...text(values, 'js')), php(...text(values, 'php'))));
}

export const number = fc.integer({ min: 1, max: 99 });

const prelude = String.raw`
  function show($value) {
    return match (true) {
      is_array($value) => '[' . implode(' ', array_map(show(...), $value)) . ']',
      $value instanceof AggregateError => show($value->errors),
      $value instanceof Error => $value->name,
      $value instanceof Promise, isset($value->then) => 'promise',
      isset($value->status) => $value->status . show($value->value ?? $value->reason ?? null),
      is_object($value) => show([$value->value, $value->done]),
      default => Value::toString($value),
    };
  }
  function note($label, $value = null) {
    echo $label, ':', show($value), ' ';
    return $value;
  }
  function quiet($promise) {
    $promise->catch(fn () => null);
    return $promise;
  }
  function ticks($count) {
    $count && EventLoop::queueMicrotask(fn () => ticks(note('t', $count) - 1));
  }`;

function show(value) {
  if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`;
  if (value?.errors) return show(value.errors);
  if (value?.stack) return value.name;
  if (value?.then) return 'promise';
  if (value?.status) return value.status + show(value.value ?? value.reason);
  return typeof value === 'object' ? show([value.value, Boolean(value.done)]) : String(value);
}

/** Runs each program to its end on both sides. A program may call `note`, `quiet` and `ticks`. */
export async function expectSameLogs(programs, finish = () => new Promise(setImmediate)) {
  const source = programs.map(({ php }) => `(function () { ${php} })(); EventLoop::run(); echo "\\n";`).join('\n');
  const lines = runWithRuntime(prelude + source).split('\n');
  const wrong = [];
  for (const [index, program] of programs.entries()) {
    let expected = '';
    const note = (label, value) => ((expected += `${label}:${show(value)} `), value);
    const quiet = (promise) => (promise.catch(() => {}), promise);
    const ticks = (count) => count && queueMicrotask(() => ticks(note('t', count) - 1));
    new Function('note', 'quiet', 'ticks', program.js)(note, quiet, ticks);
    await finish();
    if (lines[index] !== expected) wrong.push({ ...program, expected, actual: lines[index] });
  }
  expect(wrong.toSorted((a, b) => a.js.length - b.js.length).slice(0, 2)).toEqual([]);
}

export const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 20240607, numRuns });

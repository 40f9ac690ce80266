// One call of the compiler. It may give PHP or located diagnostics; anything else is a crash.
import { generalized } from './php-batch.js';

const isLocated = ({ file, line, column, message }) => file && message && line >= 1 && column >= 1;

/** Calls the compiler, and gives its result (only `diagnostics` after an error), or `{ fault }` with a verdict. */
export function attempt(transform, source, options) {
  let result;
  try {
    result = transform(source, options);
  } catch (error) {
    if (error.name !== 'CompileError') return { fault: crash(error.cause ?? error) };
    if (error.diagnostics.length === 0) return { fault: crash(new Error('A CompileError has no diagnostic')) };
    result = error;
  }
  const { code, files, diagnostics } = result;
  const bad = diagnostics.find((each) => ['INTERNAL', 'PLUGIN', 'CHECKER'].includes(each.code) || !isLocated(each));
  if (!bad) return { code, files, diagnostics };
  return { fault: { kind: 'crash', cause: generalized(`${bad.code}: ${bad.message}`), detail: JSON.stringify(bad) } };
}

function crash(error) {
  const thrower = /^\s+at (?:new )?([\w.#<>]+) \(/m.exec(error.stack)?.[1] ?? '';
  return {
    kind: 'crash',
    cause: `${generalized(String(error.message).split('\n')[0])} ${thrower}`,
    detail: error.stack,
  };
}

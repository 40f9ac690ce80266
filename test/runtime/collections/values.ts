// Writes JavaScript values as PHP source, and gives both languages one way to show a value.
import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';

/** A number that PHP is to hold as a float, even if it is whole. */
export class Float {
  constructor(value) {
    this.value = value;
  }
}

export function toJs(value) {
  if (Array.isArray(value)) return value.map(toJs);
  return value instanceof Float ? value.value : value;
}

export function toPhp(value) {
  if (value === undefined) return 'null';
  if (Array.isArray(value)) return `[${value.map(toPhp).join(', ')}]`;
  if (value instanceof Float) return `(float) ${toPhp(value.value)}`;
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (Object.is(value, -0)) return '-0.0';
  return String(value).replace('Infinity', 'INF').replace('NaN', 'NAN');
}

export function show(value) {
  if (Array.isArray(value)) return `[${Array.from(value, show).join(' ')}]`;
  if (typeof value === 'string') return `"${value}"`;
  return value?.label ?? String(value);
}

export function attempt(action) {
  try {
    return show(action());
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const prelude = String.raw`
  function show($value) {
    if (is_array($value) || $value instanceof JsArray) {
      $items = Arr::items($value);
      return array_is_list($items) ? '[' . implode(' ', array_map(show(...), $items)) . ']' : 'NOT A LIST';
    }
    return is_string($value) ? "\"$value\"" : $value->label ?? Value::toString($value);
  }
  function attempt($action) {
    try {
      return show($action());
    } catch (Error $error) {
      return "$error->name: $error->message";
    }
  }
  function say(...$values) {
    echo implode(' ', array_map(show(...), $values)), "\n";
  }`;

/** Runs PHP that has `show`, `attempt` and `say`, and gives the lines that it prints. */
export function phpLines(source) {
  return runWithRuntime(`${prelude}\n${source}`).split('\n').slice(0, -1);
}

/** Each case is `{ php, expected }`, where `php` is a function body and `expected` is its result, as shown. */
export function expectCases(cases, setup = '') {
  const lines = phpLines(setup + cases.map(({ php }) => `echo attempt(function () { ${php} }), "\\n";`).join('\n'));
  const wrong = cases
    .map((entry, index) => ({ ...entry, actual: lines[index] }))
    .filter((c) => c.actual !== c.expected);
  expect(wrong.slice(0, 3)).toEqual([]);
}

export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 20240607, numRuns });

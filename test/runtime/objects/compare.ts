// Runs the same cases on Node and on PHP, many to a launch.
import { inspect } from 'node:util';
import vm from 'node:vm';
import { runWithRuntime } from '../../harness/php.ts';

/** A PHP string literal, with a lone surrogate in its three-byte form. */
export function phpString(text) {
  const bytes = [...text].flatMap((character) => {
    const code = character.codePointAt(0);
    const isLone = code >= 0xd800 && code <= 0xdfff;
    return isLone ? [0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f)] : [...Buffer.from(character)];
  });
  const spell = (byte) =>
    /[\w ]/.test(String.fromCharCode(byte)) ? String.fromCharCode(byte) : `\\x${byte.toString(16).padStart(2, '0')}`;
  return `"${bytes.map(spell).join('')}"`;
}

function phpNumber(value) {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF').replace('NaN', 'NAN');
  if (Object.is(value, -0)) return '-0.0';
  return Number.isSafeInteger(value) && value % 3 !== 0 ? String(value) : value.toExponential();
}

/** A PHP expression for a tree of values. Arrays of odd length are shared ones, so that both forms occur. */
export function phpValue(value) {
  const list = (items) => `[${[...items].map(phpValue).join(', ')}]`;
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'string') return phpString(value);
  if (typeof value === 'number') return phpNumber(value);
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'bigint') return `BigInt::from('${value}')`;
  if (Array.isArray(value)) return value.length % 2 ? `new JsArray(${list(value)})` : list(value);
  if (value instanceof Map) return `new Map(${list(value)})`;
  if (value instanceof Set) return `new Set(${list(value)})`;
  if (value instanceof Date) return `new Date(${phpNumber(value.getTime())})`;
  if (ArrayBuffer.isView(value)) return `new ${value.constructor.name}(${list(value)})`;
  // Backwards, indexes are in an order that PHP must not keep.
  const isIndex = ([key]) => /^(0|[1-9]\d{0,8})$/.test(key);
  const entries = Object.entries(value);
  const shuffled = [...entries.filter((entry) => !isIndex(entry)), ...entries.filter(isIndex).toReversed()];
  return `(object) [${shuffled.map(([key, item]) => `${phpString(key)} => ${phpValue(item)}`).join(', ')}]`;
}

/**
 * The text of each PHP expression, or `Name: message` for what it throws.
 * `classes` are declared in the namespace `App`, where the runtime takes them for the program's.
 */
export function phpTexts(expressions, classes = '') {
  const output = runWithRuntime(`
    namespace App;
    ${classes}
    namespace Tusk;
    foreach ([${expressions.map((expression) => `fn () => ${expression}`).join(',\n')}] as $case) {
      try {
        $text = $case();
      } catch (\\Throwable $caught) {
        $text = Value::toString(Thrown::value($caught));
      }
      echo bin2hex(Str::forOutput($text)), "\\n";
    }`);
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => Buffer.from(line, 'hex').toString());
}

export function nodeText(action) {
  try {
    return action().toWellFormed();
  } catch (error) {
    return `${error.name}: ${error.message}`.toWellFormed();
  }
}

/** Expects each input to give the same text through `php` (which makes an expression) as through `node`. */
export function expectSameTexts(inputs, node, php) {
  const actual = phpTexts(inputs.map(php));
  const results = inputs.map((input, index) => ({ input, node: nodeText(() => node(input)), php: actual[index] }));
  expect(results.filter((result) => result.node !== result.php).slice(0, 5)).toEqual([]);
}

/**
 * Declares a test for each `[JavaScript, PHP]` pair: both must give values that look the same, or throw the same.
 * Each is an expression, or statements that end in `;` or start with `try`. Null and undefined count as one.
 */
export function testPairs(pairs, classes = { js: '', php: '' }) {
  const body = (code) => (/;$|^try /.test(code) ? code : `return ${code};`);
  let actual;
  beforeAll(() => {
    const expressions = pairs.map(([, php]) => `Console::inspect((function () { ${body(php)} })())`);
    actual = phpTexts(expressions, classes.php);
  });
  test.each(pairs.map(([js], index) => [js, index]))('%s', (js, index) => {
    const limit = Error.stackTraceLimit;
    // Outside jest's sandbox, values have the built-in classes that Node's own functions expect.
    const run = vm.runInThisContext(`(inspect) => { 'use strict'; Error.stackTraceLimit = 0;
      try { ${classes.js}; return inspect((() => { ${body(js)} })()); } finally { Error.stackTraceLimit = ${limit}; } }`);
    const expected = nodeText(() => run(inspect));
    // The longer word changes the layout too.
    const blur = (text) =>
      expected.includes('undefined') ? text.replaceAll('undefined', 'null').replace(/\s+/g, ' ') : text;
    expect(blur(actual[index])).toBe(blur(expected));
  });
}

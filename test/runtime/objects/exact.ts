// Applies an operation to sample values on Node and on PHP, with `null` and `undefined` kept apart.
// A sample is a pair of sources: `['[null]', 'new JsArray([JsNull::Value])']`.
import { inspect } from 'node:util';
import vm from 'node:vm';
import { nodeText, phpTexts } from './compare.ts';

export const NULL = ['null', 'JsNull::Value'];
export const same = (...sources) => sources.map((source) => [source, source]);

export const VALUES = [
  NULL,
  ['undefined', 'null'],
  ...same('true', 'false', '0', '-0.0', '1', '-7', '2.5', '33', '4294967297', '9007199254740992', "''", "'0'", "' 2 '"),
  ...same("'a'"),
  ['NaN', 'NAN'],
  ['-Infinity', '-INF'],
  ['3n', 'BigInt::from(3)'],
  ['-2n', 'BigInt::from(-2)'],
  ['Symbol.iterator', "Symbol::wellKnown('iterator')"],
  ['[null]', 'new JsArray([JsNull::Value])'],
  ['[2]', 'new JsArray([2])'],
  ['{}', '(object) []'],
  ['{ valueOf: () => 2 }', "(object) ['valueOf' => fn () => 2]"],
  ['{ valueOf: () => null }', "(object) ['valueOf' => fn () => JsNull::Value]"],
];

/** Each way to pick one sample from each list. */
export function combinations(...lists) {
  return lists.reduce((tuples, list) => tuples.flatMap((tuple) => list.map((sample) => [...tuple, sample])), [[]]);
}

/** Outside Jest's sandbox, values have the built-in classes that Node's own functions expect. */
const onNode = vm.runInThisContext(`(inspect, code) => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try { return inspect(Function('"use strict"; return (' + code + ');')()); } finally { Error.stackTraceLimit = limit; }
}`);

const inUtc = vm.runInThisContext(`(action) => {
  const zone = process.env.TZ;
  process.env.TZ = 'UTC';
  try { return action(); } finally { zone === undefined ? delete process.env.TZ : (process.env.TZ = zone); }
}`);

/**
 * The `[JavaScript, PHP]` pairs of expressions whose results look different.
 * `wording` says how much of an error counts: 'all', its 'kind', or 'none'.
 */
export function differences(pairs, { wording = 'all' } = {}) {
  const strict =
    "date_default_timezone_set('UTC'); set_error_handler(fn ($level, $text) => error_reporting() & $level ? exit($text) : true);";
  const guarded = (php) => `(function () {
    try { return Console::inspect(${php}, ['*']); } catch (\\Error $fault) { return "PHP: {$fault->getMessage()}"; }
  })()`;
  const actual = phpTexts(
    pairs.map(([, php]) => guarded(php)),
    strict,
  );
  const blur = (text) => text?.replace(/^(\w*Error): .*/s, { all: '$&', kind: '$1', none: 'Error' }[wording]);
  const expected = inUtc(() => pairs.map(([js]) => nodeText(() => onNode(inspect, js))));
  return pairs
    .map(([js], index) => ({ js, node: expected[index], php: actual[index] }))
    .filter(({ node, php }) => blur(node) !== blur(php));
}

// Runs the same cases through a JavaScript function and a PHP one, in one launch each, and compares the outcomes.
import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import v8 from 'node:v8';
import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';

export const sample = (count, ...parts) => fc.sample(fc.tuple(...parts), { numRuns: count, seed: 20240229 });
export const pairs = (left, right) => left.flatMap((a) => right.map((b) => [a, b]));
export const singles = (values) => values.map((value) => [value]);

/** A value as JSON, with a number as its bits. */
function encode(value) {
  if (typeof value === 'number') {
    const bits = Buffer.alloc(8);
    bits.writeDoubleBE(value);
    return { number: Number.isNaN(value) ? 'NaN' : bits.toString('hex') };
  }
  if (typeof value === 'bigint') return { bigint: (value < 0 ? '-' : '') + (value < 0 ? -value : value).toString(16) };
  if (ArrayBuffer.isView(value)) return { [value.constructor.name]: [...value].map(encode) };
  return Array.isArray(value) ? value.map(encode) : (value ?? null);
}

function decode(value) {
  if (value?.number) return value.number === 'NaN' ? NaN : Buffer.from(value.number, 'hex').readDoubleBE();
  if (Array.isArray(value)) return value.map(decode);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, decode(item)]));
}

const nodeRunner = `
  ${encode}
  function attempt(action) {
    try { return action(); } catch (error) { return error.name + (globalThis.messages ? ': ' + error.message : ''); }
  }
  const checks = require('v8').deserialize(require('fs').readFileSync(0));
  process.stdout.write(JSON.stringify(checks.map(({ js, cases, zone, messages }) => {
    process.env.TZ = zone;
    globalThis.messages = messages;
    const run = eval(js);
    return cases.map((args) => encode(attempt(() => run(...args))));
  })));`;

const phpRunner = String.raw`
  function encode($value) {
    return match (true) {
      is_int($value), is_float($value) => ['number' => is_nan($value) ? 'NaN' : bin2hex(pack('E', $value))],
      $value instanceof BigInt => ['bigint' => $value->toString(16)],
      $value instanceof TypedArray => [substr($value::class, 5) => encode([...$value])],
      is_array($value) => array_map(encode(...), $value),
      default => $value,
    };
  }
  function decode($value, $ints) {
    if (isset($value->number)) {
      $n = $value->number === 'NaN' ? NAN : unpack('E', hex2bin($value->number))[1];
      return $ints && abs($n) < 9e18 && floor($n) === $n && $value->number !== '8000000000000000' ? (int) $n : $n;
    }
    if (isset($value->bigint)) {
      $n = BigInt::from('0x' . ltrim($value->bigint, '-'));
      return $value->bigint[0] === '-' ? $n->negate() : $n;
    }
    return is_array($value) ? array_map(fn ($item) => decode($item, $ints), $value) : $value;
  }
  function attempt($action) {
    try { return $action(); } catch (Error $error) { return $error->name . ($GLOBALS['messages'] ? ": $error->message" : ''); }
  }
  function check($run, $cases, $zone, $messages) {
    date_default_timezone_set($zone);
    $GLOBALS['messages'] = $messages;
    foreach ([true, false] as $ints) {
      $results[] = array_map(fn ($args) => encode(attempt(fn () => $run(...decode($args, $ints)))), json_decode($cases));
    }
    echo json_encode($results), "\n";
  }
  // The runtime must not depend on these.
  ini_set('precision', '5');
  ini_set('serialize_precision', '5');`;

function agrees(actual, expected, ulps) {
  if (JSON.stringify(actual) === JSON.stringify(expected)) return true;
  if (!ulps || ![actual, expected].every((value) => Number.isFinite(decode(value)))) return false;
  return Math.abs(Number(BigInt(`0x${actual.number}`) - BigInt(`0x${expected.number}`))) <= ulps;
}

/**
 * Declares a test for each of `name: { js, php, cases, zone?, ulps?, messages? }`. A case is a list of arguments.
 * PHP gets each case twice: with whole numbers as `int`, and as `float`. Both sides can call `attempt(action)`.
 */
export function sameAsNode(table) {
  const checks = Object.entries(table).map(([name, check]) => {
    return { name, zone: 'UTC', messages: true, ...check, js: String(check.js) };
  });
  let expected, actual;
  beforeAll(() => {
    const flags = ArrayBuffer.prototype.transfer ? [] : ['--harmony-rab-gsab-transfer'];
    const options = { input: v8.serialize(checks), maxBuffer: 1 << 28, env: { LC_ALL: 'en_US.UTF-8' } };
    expected = JSON.parse(execFileSync(process.execPath, [...flags, '-e', nodeRunner], options));
    const calls = checks.map(({ php, cases, zone, messages }) => {
      const json = JSON.stringify(encode(cases)).replace(/['\\]/g, '\\$&');
      return `check(${php}, '${json}', '${zone}', ${messages});`;
    });
    const output = runWithRuntime([phpRunner, ...calls].join('\n'));
    actual = output.trimEnd().split('\n');
  });
  test.each(checks.map((check, at) => [check.name, check, at]))('%s', (_, { cases, ulps }, at) => {
    const wrong = JSON.parse(actual[at]).flatMap((results) =>
      cases.flatMap((args, i) =>
        agrees(results[i], expected[at][i], ulps)
          ? []
          : [{ args, php: decode(results[i]), node: decode(expected[at][i]) }],
      ),
    );
    expect(cases.length).toBeGreaterThan(0);
    if (wrong.length > 0) {
      const shown = wrong
        .slice(0, 6)
        .map((entry) => inspect(entry, { depth: 6, breakLength: Infinity, compact: true }));
      throw new Error(`${wrong.length} of ${cases.length * 2} results differ:\n${shown.join('\n')}`);
    }
  });
}

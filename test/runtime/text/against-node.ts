// Runs the same cases on Node and on PHP. Values travel as JSON, with strings in hex to keep their exact bytes.
import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';

export const sample = (arbitrary, numRuns) =>
  fc.sample(arbitrary, { seed: Number(process.env.TUSK_TEST_SEED ?? 1), numRuns });

const surrogateBytes = (code) => Buffer.from([0xed, 0x80 | ((code >> 6) & 63), 0x80 | (code & 63)]);
const bytesOf = (char) => (char.isWellFormed() ? Buffer.from(char) : surrogateBytes(char.charCodeAt(0)));

function pack(value) {
  if (typeof value === 'string') return `s${Buffer.concat([...value].map(bytesOf)).toString('hex')}`;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value : `n${value}`;
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value[Symbol.iterator] && !Object.hasOwn(value, 'groups')) return [...value].map(pack);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, pack(item)]));
}

const prelude = String.raw`
function toPhp($value) {
    if (is_string($value)) {
        $text = substr($value, 1);
        return $value[0] === 's' ? hex2bin($text) : ['NaN' => NAN, 'Infinity' => INF, '-Infinity' => -INF][$text] ?? (float) $text;
    }
    if (is_object($value)) return (object) toPhp((array) $value);
    return is_array($value) ? array_map(toPhp(...), $value) : $value;
}
function toJson($value) {
    if (is_string($value)) return 's' . bin2hex($value);
    if (is_float($value)) return 'n' . (is_nan($value) ? 'NaN' : $value);
    if ($value instanceof JsArray) {
        return (object) toJson($value->items + array_diff_key(get_object_vars($value), ['items' => 0]));
    }
    if ($value instanceof \Traversable) return toJson(iterator_to_array($value, false));
    if (is_object($value)) return (object) toJson((array) $value);
    return is_array($value) ? array_map(toJson(...), $value) : $value;
}`;

/** Expects the PHP closure `php` to give, or throw, for each list of arguments what `node` does. */
export function expectSame(cases, node, php, { messages = true } = {}) {
  const output = runWithRuntime(`${prelude}
    $run = ${php};
    foreach (json_decode('${JSON.stringify(pack(cases))}') as $case) {
        try {
            $result = $run(...toPhp($case));
        } catch (Error $error) {
            $result = $error->name . ${messages ? '": {$error->message}"' : "''"};
        }
        echo json_encode(toJson($result)), "\n";
    }`);
  const lines = output.trimEnd().split('\n');
  const readable = (json) => json.replace(/"s([0-9a-f]*)"/g, (_, hex) => JSON.stringify(`${Buffer.from(hex, 'hex')}`));
  const differences = cases.flatMap((args, index) => {
    let result;
    try {
      result = node(...args);
    } catch (error) {
      result = messages ? `${error.name}: ${error.message}` : error.name;
    }
    const expected = JSON.stringify(pack(result));
    if (expected === lines[index]) return [];
    return [`${JSON.stringify(args)}\n node ${readable(expected)}\n php  ${readable(lines[index])}`];
  });
  expect(differences.toSorted((a, b) => a.length - b.length).slice(0, 8)).toEqual([]);
}

export const textOf = (pieces, maxLength, minLength = 0) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength, size: 'max' }).map((parts) => parts.join(''));

/** One character of each width in UTF-8, both halves of a pair, and the neighbours of the surrogates. */
export const WIDE = ['é', '€', '😀', '😁', '\ud83d', '\ude00', '한', '\ufffd'];

// JavaScript's global functions and constants that PHP has a counterpart for.
import { php, stringOf, template, type Expression } from 'tusk-php/plugin';
import { isArray } from '../types/kinds.ts';
import { entriesOf, keysOf } from '../values/keys.ts';
import { newPattern } from './regexps.ts';
import { Use, type Row, type Rows } from './use.ts';

const same =
  (name: string): Row =>
  (use) =>
    php.call(name, ...use.args);
/** PHP's rounding gives a float, which `===` tells from an integer. */
const whole =
  (name: string): Row =>
  (use) =>
    php.cast('int', php.call(name, use.amount(0)));
const extreme =
  (name: string): Row =>
  (use) =>
    use.count === 1 && use.node(0).type !== 'SpreadElement'
      ? use.arg(0)
      : php.call(name, ...(use.count === 1 ? [php.array(use.args as Expression[])] : use.args));
const isAbsent = (use: Use, index: number) => index >= use.count || use.arg(index).kind === 'nullkeyword';

/** Calls a reviver from the leaves up, or a replacer from the root down. */
function visited(value: Expression, callback: Expression, isReviver: boolean): Expression {
  const visit = template.statements`$value = $callback((string) $key, $value);`;
  return template.expression`(function ($root, callable $callback) {
    $visit = function ($key, $value) use (&$visit, $callback) {
      ${isReviver ? [] : visit};
      if (is_array($value) || $value instanceof \stdClass) {
        $items = (array) $value;
        foreach ($items as $name => $item) $items[$name] = $visit($name, $item);
        $value = is_array($value) ? $items : (object) $items;
      }
      ${isReviver ? visit : []};
      return $value;
    };
    return $visit('', $root);
  })(${value}, ${callback})`;
}

function stringify(use: Use): Expression {
  const listed = () =>
    template.expression`fn ($key, $value) => $value instanceof \stdClass ? (object) array_intersect_key((array) $value, array_flip(${use.arg(1)})) : $value`;
  const value = isAbsent(use, 1)
    ? use.arg(0)
    : visited(use.arg(0), isArray(use.kind(1)) ? listed() : use.arg(1), false);
  if (isAbsent(use, 2) || use.number(2) === 0 || stringOf(use.node(2)) === '') return php.call('json_encode', value);
  const pretty = php.call('json_encode', value, php.constant('JSON_PRETTY_PRINT'));
  if (use.number(2) === 4) return pretty;
  // PHP always indents by four spaces.
  const indent = use.kind(2) === 'string' ? use.arg(2) : php.call('str_repeat', php.string(' '), use.arg(2));
  return template.expression`preg_replace('/(?:^|\G) {4}/m', ${indent}, ${pretty})`;
}

function newArray(use: Use): Expression {
  return use.count === 1 && use.kind(0) === 'number'
    ? php.call('array_fill', php.number(0), use.arg(0), php.nullValue())
    : php.array(use.args as Expression[]);
}

export const FUNCTIONS: Rows = {
  String: (use) => (use.count > 0 ? php.call('strval', use.arg(0)) : php.string('')),
  Number: (use) => php.call('floatval', use.arg(0)),
  Boolean: (use) => php.call('boolval', use.arg(0)),
  Array: newArray,
  Object: (use) => php.cast('object', use.count > 0 ? use.arg(0) : php.array()),
  RegExp: newPattern,
  parseInt: same('intval'),
  parseFloat: same('floatval'),
  isNaN: same('is_nan'),
  isFinite: same('is_finite'),
  encodeURIComponent: same('rawurlencode'),
  decodeURIComponent: same('rawurldecode'),
  'String.fromCharCode': (use) =>
    use.count === 1 ? php.call('chr', use.arg(0)) : php.call('pack', php.string('C*'), ...use.args),
  'Array.isArray': same('is_array'),
  'Object.keys': (use) => keysOf(use.paths[0], use.state),
  'Object.getOwnPropertyNames': (use) => keysOf(use.paths[0], use.state),
  'Object.values': (use) => php.call('array_values', entriesOf(use.paths[0], use.state)),
  'Object.entries'(use) {
    const [first, again] = use.twice(entriesOf(use.paths[0], use.state), 'entries');
    return php.call('array_map', php.nullValue(), php.call('array_keys', first), again);
  },
  'Object.create': (use) => use.count === 1 && isAbsent(use, 0) && php.cast('object', php.array()),
  'JSON.parse': (use) =>
    isAbsent(use, 1)
      ? php.call('json_decode', use.given(0, ''))
      : visited(php.call('json_decode', use.given(0, '')), use.arg(1), true),
  'JSON.stringify': stringify,
  'Date.now': () => template.expression`(int) (microtime(true) * 1000)`,
  ...Object.fromEntries(
    'abs sqrt pow exp log log10 sin cos tan asin acos atan atan2'
      .split(' ')
      .map((name) => [`Math.${name}`, same(name)]),
  ),
  ...Object.fromEntries(['floor', 'ceil', 'round'].map((name) => [`Math.${name}`, whole(name)])),
  'Math.trunc': (use) => php.cast('int', use.arg(0)),
  'Math.min': extreme('min'),
  'Math.max': extreme('max'),
  'Math.random': () => template.expression`mt_rand() / (mt_getrandmax() + 1)`,
};

/** By JavaScript's name, the PHP constant. */
export const CONSTANTS: Record<string, string> = {
  NaN: 'NAN',
  Infinity: 'INF',
  'Number.MAX_VALUE': 'PHP_FLOAT_MAX',
  'Number.EPSILON': 'PHP_FLOAT_EPSILON',
  ...Object.fromEntries(
    'PI E LN2 LN10 LOG2E LOG10E SQRT2 SQRT1_2'.split(' ').map((name) => [`Math.${name}`, `M_${name}`]),
  ),
};

/** The functions that can be passed as callbacks. */
export const CALLABLES: Record<string, string> = {
  String: 'strval',
  Number: 'floatval',
  Boolean: 'boolval',
  parseFloat: 'floatval',
  parseInt: 'intval',
};

// The console and JSON, which show `null` and `undefined` differently.
import {
  Trait,
  perProgram,
  php,
  runtimeCall,
  stringOf,
  type Argument,
  type Expression,
  type Operand,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { orElse } from '../../shared/code/expressions.ts';
import { meaningOfNull, undefinedKeys, withNullAs } from '../values/nullish.ts';
import type { Row, Rows, Use } from './use.ts';

const usesGroups = perProgram(({ analysis }) =>
  analysis.flow.callGraph.invocations.some(
    ({ builtins }) => builtins.has('console.group') || builtins.has('console.groupCollapsed'),
  ),
);

const keyList = (keys: string[]) => php.array(keys.map(php.string));

function shown(operand: Operand, state: State): Expression {
  const { code, value, node } = withNullAs(operand, php.string('null'), state);
  const keys = value.mayBeObject ? undefinedKeys(value, node!, state, true) : [];
  const isNull = value.mayBeNull && meaningOfNull(value, node, state) === 'null';
  const given = isNull ? orElse(code, php.string('null')) : code;
  if (keys.length === 0) return given;
  return runtimeCall('Console', 'show', given, keyList(keys));
}

/** A line of text and integers, with no `%` to fill in. */
function echo(use: Use) {
  if (use.state.usage !== 'statement' || Number.isNaN(use.count) || usesGroups(use.state)) return undefined;
  const values = use.paths.map((_, index) => use.value(index));
  if (!values.every((value) => value.present.is('string', 'number') && !value.has(Trait.FLOAT | Trait.INTEGER_NAN)))
    return undefined;
  if (use.count > 1 && (stringOf(use.node(0))?.includes('%') ?? values[0].mayBe('string'))) return undefined;
  const texts = values.map((value, index) =>
    value.has(Trait.LONE_SURROGATE)
      ? runtimeCall('Str', 'forOutput', use.state.operations.toText(use.arg(index)))
      : use.state.operations.toText(use.arg(index)),
  );
  const flatten = (code: Expression): Expression[] =>
    code.kind === 'bin' && code.type === '.' ? [...flatten(code.left), code.right] : [code];
  const pieces =
    texts.flatMap(flatten).length > 200
      ? undefined
      : texts.flatMap((text, index): (string | Expression)[] => [...(index > 0 ? [' '] : []), ...flatten(text)]);
  const parts = pieces?.flatMap((piece): (string | Expression)[] =>
    typeof piece !== 'string' && piece.kind === 'encapsed' ? piece.value.map(({ expression }) => expression) : [piece],
  );
  if (parts?.length === 1 && typeof parts[0] !== 'string' && parts[0].kind !== 'string' && parts[0].kind !== 'variable')
    return [php.echo(parts[0], php.string('\n'))];
  return parts && [php.echo(php.interpolate([...parts, '\n']))];
}

const print: Row = (use) => {
  const line = /log|info|debug/.test(use.key) ? echo(use) : undefined;
  if (line || Number.isNaN(use.count)) return line;
  const hasFormat = use.count > 1 && /%[oOjs]/.test(stringOf(use.node(0)) ?? '');
  return runtimeCall(
    'Console',
    use.key.slice('console.'.length),
    ...use.paths.map((_, index) => (hasFormat ? use.code(index) : shown(use.arg(index), use.state))),
  );
};

/** ASCII, integers and booleans, in lists and in objects with fixed keys: `json_encode` writes those as JavaScript does. */
function isPlainData(value: Value, state: State, depth = 0): boolean {
  if (
    value.has(
      Trait.FLOAT |
        Trait.INTEGER_NAN |
        Trait.UNDEFINED |
        Trait.ABSENT |
        Trait.UNKNOWN_REFERENCE |
        Trait.BIGINT |
        Trait.SYMBOL,
    ) ||
    !value.isAscii ||
    depth > 5 ||
    value.sites.length > 8
  )
    return false;
  return value.sites.every((site) => {
    const hasPlainKeys =
      site.kind === 'object' &&
      !site.accessors &&
      site.anyKey.isEmpty &&
      !state.plan.memberAccess.lockedSites.has(site) &&
      [...site.fields.keys()].every((key) => /^[a-z_$][ -~]*$/i.test(key));
    return (
      (site.kind === 'array' || hasPlainKeys) &&
      !site.isExposed &&
      isPlainData(state.plan.values.in(site.every), state, depth + 1)
    );
  });
}

export const outputFunctions: Rows = {
  ...Object.fromEntries(['log', 'info', 'debug', 'warn', 'error'].map((name) => [`console.${name}`, print])),
  'JSON.parse': (use) =>
    runtimeCall('Json', use.state.plan.arrays.sharesUnknown ? 'parseShared' : 'parse', ...use.args),
  'JSON.stringify'(use) {
    if (!(use.count > 0)) return undefined;
    const value = use.value(0);
    const keys = value.mayBeObject ? undefinedKeys(value, use.node(0), use.state, false) : [];
    if (use.count === 1 && isPlainData(value, use.state))
      return php.call('json_encode', use.code(0), php.constant('JSON_UNESCAPED_SLASHES'));
    const args: Argument[] = [...use.args, ...(keys.length > 0 ? [php.namedArgument('undefined', keyList(keys))] : [])];
    const text = runtimeCall('Json', 'stringify', ...args);
    return value.mayBeNull && meaningOfNull(value, use.node(0), use.state) === 'null'
      ? orElse(text, php.string('null'))
      : text;
  },
};

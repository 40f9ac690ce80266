// The built-ins that show `null` and `undefined` differently: the console, JSON and `Object.prototype.toString`.
import { php, runtimeCall, stringOf, type Expression, type Operand, type State } from 'tusk-php/plugin';
import type { Form, Forms } from '../../shared/code/builtins.ts';
import { orElse } from '../../shared/code/expressions.ts';
import { undefinedKeys } from '../values/nullish.ts';
import { callRuntime } from './runtime-calls.ts';

const keyList = (keys: string[]) => php.array(keys.map(php.string));

const meansNull = (operand: Operand, state: State) =>
  operand.value.mayBeNull && state.operations.meaningOfNull(operand) === 'null';

function shown(given: Operand, state: State): Expression {
  const operand = state.operations.withNullAs(given, php.string('null'));
  const keys = operand.value.mayBeObject ? undefinedKeys(operand.value, operand.node!, state, true) : [];
  const code = meansNull(operand, state) ? orElse(operand.code, php.string('null')) : operand.code;
  return keys.length === 0 ? code : runtimeCall('Console', 'show', code, keyList(keys));
}

const print: Form = (use, state) => {
  const hasFormat = use.count > 1 && /%[oOjs]/.test(stringOf(use.node(0)) ?? '');
  if (Number.isNaN(use.count) || hasFormat) return undefined;
  return runtimeCall('Console', use.key, ...use.paths.map((_, index) => shown(use.arg(index), state)));
};

const stringify: Form = (use, state) => {
  if (!(use.count > 0)) return undefined;
  const keys = use.value(0).mayBeObject ? undefinedKeys(use.value(0), use.node(0), state, false) : [];
  const text = callRuntime(use, state, ...(keys.length > 0 ? [php.namedArgument('undefined', keyList(keys))] : []))!;
  return meansNull(use.arg(0), state) ? orElse(text, php.string('null')) : text;
};

const tag: Form = (use, state) =>
  use.count === 1 &&
  meansNull(use.arg(0), state) &&
  php.call('str_replace', php.string('Undefined'), php.string('Null'), callRuntime(use, state)!);

export const outputForms: Forms = {
  ...Object.fromEntries(['log', 'info', 'debug', 'warn', 'error'].map((name) => [`console.${name}`, print])),
  'JSON.parse': (use, state) => state.plan.arrays.sharesUnknown && runtimeCall('Json', 'parseShared', ...use.args),
  'JSON.stringify': stringify,
  'Object.prototype.toString.call': tag,
};

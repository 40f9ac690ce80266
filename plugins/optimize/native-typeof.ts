// `typeof a === 'string'` → `is_string($a)`, and so for the other types, as far as PHP's tests agree on the value.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Site,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { quietOperand } from '../shared/code/operands.ts';
import { reusable } from '../shared/code/expressions.ts';

/** Gives the test of some code that has this value, if there is one. */
type Test = (value: Value, state: State) => ((code: Expression) => Expression) | false;

const calling = (name: string) => (code: Expression) => php.call(name, code);

function isNumber(value: Value, state: State) {
  if (!value.mayBe('string')) return calling('is_numeric');
  if (!value.has(Trait.FLOAT | Trait.INTEGER_NAN)) return calling('is_int');
  return (code: Expression) => {
    const [first, again] = reusable(code, state, 'value');
    return php.bin('||', php.call('is_int', first), php.call('is_float', again));
  };
}

function isCallable(value: Value, state: State) {
  const isClosure = ({ kind, node }: Site) =>
    kind !== 'class' &&
    (kind !== 'function' || !(state.plan.functions.isObject(node) || node.type.startsWith('Class')));
  if (!value.has(Trait.UNKNOWN_FUNCTION) && value.sites.every(isClosure))
    return (code: Expression) => php.instanceOf(code, '\\Closure');
  // PHP can call a string or an array that names a function.
  return !value.mayBe('string', 'array') && calling('is_callable');
}

const TESTS = new Map<string, Test>([
  ['string', () => calling('is_string')],
  ['boolean', () => calling('is_bool')],
  ['bigint', () => (code) => php.instanceOf(code, runtimeClass('BigInt'))],
  ['symbol', () => (code) => php.instanceOf(code, runtimeClass('Symbol'))],
  ['number', isNumber],
  ['function', isCallable],
  ['object', (value) => !value.mayBe('function') && ((code) => runtimeCall('Value', 'isObject', code))],
]);

export default definePlugin(() => ({
  name: 'native-typeof',
  isOptimization: true,
  operations: {
    hasType(state, subject, type) {
      const value = state.facts.valueOf(subject);
      if (type === 'object' && value.mayBe('null')) return;
      const test = TESTS.get(type)?.(value, state);
      return test && test(quietOperand(subject, state).code);
    },
  },
}));

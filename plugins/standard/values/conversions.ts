// JavaScript's conversions, for any value: `${a}` → `Value::toString($a)`, and `if (a)` → `if (Value::truthy($a))`.
import {
  definePlugin,
  operandOf,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { isBoolean, orElse } from '../../shared/code/expressions.ts';

/** `forNull` is the result for JavaScript's `null`, which the runtime must be told where PHP's `null` stands for that. */
function convert(method: string, given: Operand, forNull: Expression, state: State): Expression {
  const operand = state.operations.withNullAs(given, forNull);
  const isNull = operand.value.mayBeNull && state.operations.meaningOfNull(operand) === 'null';
  return runtimeCall('Value', method, operand.code, ...(isNull ? [forNull] : []));
}

function withValue(code: Expression, { node }: Path, state: State): Operand {
  return { code, node, value: state.facts.valueOf(node) };
}

export default definePlugin(() => ({
  name: 'conversions',
  operations: {
    toText: (state, operand) => convert('toString', operand, php.string('null'), state),
    toPhpString: (state, operand) => convert('toString', operand, php.string('null'), state),
    toNumber: (state, operand) => convert('toNumber', operand, php.number(0), state),
    toCondition: (_, { code }) => (isBoolean(code) ? code : runtimeCall('Value', 'truthy', code)),
    toBoolean(state, operand) {
      const condition = state.operations.toCondition(operand);
      return isBoolean(condition) ? condition : php.cast('bool', condition);
    },
    toKey(state, { code, value }) {
      const isNull = value.mayBeNull && state.operations.meaningOfNull({ code, value }) === 'null';
      return runtimeCall('Value', 'toKey', isNull ? orElse(code, php.string('null')) : code);
    },
    toIterable: (_, { code }) => runtimeCall('Iter', 'of', code),
    spread: (state, argument) => state.operations.toIterable(operandOf(argument, state)),
  },
  conversions: {
    string: (code, path, state) => state.operations.toPhpString(withValue(code, path, state)),
    number: (code, path, state) => state.operations.toNumber(withValue(code, path, state)),
    boolean: (code, path, state) => state.operations.toCondition(withValue(code, path, state)),
  },
}));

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
function convert(method: string, { code, value }: Operand, forNull: Expression): Expression {
  return runtimeCall('Value', method, code, ...(value.nullMeans === 'null' ? [forNull] : []));
}

function withValue(code: Expression, { node }: Path, state: State): Operand {
  return { code, node, value: state.facts.valueOf(node) };
}

export default definePlugin(() => ({
  name: 'conversions',
  operations: {
    toText: (_, operand) => convert('toString', operand, php.string('null')),
    toPhpString: (_, operand) => convert('toString', operand, php.string('null')),
    toNumber: (_, operand) => convert('toNumber', operand, php.number(0)),
    toCondition: (_, { code }) => (isBoolean(code) ? code : runtimeCall('Value', 'truthy', code)),
    toBoolean(state, operand) {
      const condition = state.operations.toCondition(operand);
      return isBoolean(condition) ? condition : php.cast('bool', condition);
    },
    toKey: (_, { code, value }) =>
      runtimeCall('Value', 'toKey', value.nullMeans === 'null' ? orElse(code, php.string('null')) : code),
    toIterable: (_, { code }) => runtimeCall('Iter', 'of', code),
    spread: (state, argument) => state.operations.toIterable(operandOf(argument, state)),
  },
  conversions: {
    string: (code, path, state) => state.operations.toPhpString(withValue(code, path, state)),
    number: (code, path, state) => state.operations.toNumber(withValue(code, path, state)),
    boolean: (code, path, state) => state.operations.toCondition(withValue(code, path, state)),
  },
}));

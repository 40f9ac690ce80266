// The general form of `<`, `<=`, `>` and `>=`: `a < b` → `Value::compare($a, $b) < 0`. That gives NaN for values that have
// no order, so all four are false for them.
import { child, definePlugin, operandsOf, php, runtimeCall } from 'tusk-php/plugin';
import { isOrdering, nullAsZero } from '../../shared/code/numbers.ts';

export default definePlugin(() => ({
  name: 'ordering',
  operations: {
    binary(state, operator, left, right) {
      if (!isOrdering(operator)) return undefined;
      const order = runtimeCall('Value', 'compare', nullAsZero(left), nullAsZero(right));
      return php.bin(operator, order, php.number(0));
    },
  },
  visitor: {
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (!isOrdering(operator)) return;
      return state.operations.binary(operator, ...operandsOf(child(path, 'left'), path.get('right'), state), path.node);
    },
  },
}));

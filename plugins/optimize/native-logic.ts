// `a || b` → `$a || $b` between booleans, `$a ?? $b` where `a` is an object or nothing, and `$a ?: $b` where PHP's truth is right.
import { definePlugin, php, type Expression, type Operand, type State } from 'tusk-php/plugin';
import { hasPhpTruth, isTruthyIfPresent } from '../shared/code/operands.ts';

function either(left: Operand, right: Operand, state: State): Expression | undefined {
  const isEmptyText = left.value.present.is('string') && right.code.kind === 'string' && right.code.value === '';
  if (isTruthyIfPresent(left) || isEmptyText) return state.operations.logical('??', left, right);
  return hasPhpTruth(left) ? php.ternary(left.code, null, right.code) : undefined;
}

/** The left side has only one false value, so it need not be kept. */
function both(left: Operand, right: Operand, state: State): Expression | undefined {
  if (!left.value.is('boolean') && !isTruthyIfPresent(left)) return undefined;
  const otherwise = left.value.is('boolean') ? php.boolean(false) : php.nullValue();
  return php.ternary(state.operations.toCondition(left), right.code, otherwise);
}

export default definePlugin(() => ({
  name: 'native-logic',
  isOptimization: true,
  operations: {
    logical(state, operator, left, right) {
      if (operator !== '&&' && operator !== '||') return;
      if (left.value.is('boolean') && right.value.is('boolean')) return php.bin(operator, left.code, right.code);
      return (operator === '||' ? either : both)(left, right, state);
    },
  },
}));

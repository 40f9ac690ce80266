// `if (user)` → `if ($user)` where PHP finds the same values true, and `if (name)` → `if ($name !== '')`.
import { Trait, definePlugin, php, type Expression, type Operand, type State } from 'tusk-php/plugin';
import { hasPhpTruth, isTruthyIfPresent } from '../shared/code/operands.ts';
import { bare, isBoolean, isSimple, negate, orElse } from '../shared/code/expressions.ts';

function toCondition(operand: Operand, state: State): Expression | undefined {
  const { code, value } = operand;
  if (isBoolean(code) || hasPhpTruth(operand)) return code;
  if (value.present.is('string'))
    return php.bin('!==', value.mayBeNull || bare(code) !== code ? orElse(code, php.string('')) : code, php.string(''));
  if (isTruthyIfPresent(operand)) return negate(state.operations.isNullish(operand));
  const isUnsigned = value.is('number') && !value.has(Trait.NEGATIVE);
  return isUnsigned && isSimple(code) ? php.bin('>', code, php.number(0)) : undefined;
}

export default definePlugin(() => ({
  name: 'native-truth',
  isOptimization: true,
  operations: {
    toCondition: (state, operand) => toCondition(operand, state),
    toBoolean(state, operand) {
      if (operand.value.is('boolean')) return operand.code;
      return isTruthyIfPresent(operand) && !isBoolean(operand.code) && negate(state.operations.isNullish(operand));
    },
  },
}));

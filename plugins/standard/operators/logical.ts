import {
  child,
  children,
  definePlugin,
  operandOf,
  php,
  type Expression,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import {
  inOrder,
  isNull,
  isPure,
  isUnused,
  negate,
  orElse,
  reusable,
  sequence,
} from '../../shared/code/expressions.ts';
import { hasPhpTruth } from '../../shared/code/operands.ts';

const isObjectOrNull = ({ value }: Operand) => value.present.is('array', 'object', 'function', 'symbol');

/** The value of `left || right` and its kin, which is one of the operands. */
export function choose(operator: string, left: Operand, right: Operand, state: State): Expression {
  if (operator === '??' || (operator === '||' && isObjectOrNull(left))) return orElse(left.code, right.code);
  if (left.value.is('boolean') && right.value.is('boolean')) return php.bin(operator as '&&', left.code, right.code);
  if (operator === '||' && hasPhpTruth(left)) return php.ternary(left.code, null, right.code);
  if (operator === '&&' && (left.value.is('boolean') || isObjectOrNull(left))) {
    return php.ternary(
      state.operations.toCondition(left),
      right.code,
      left.value.is('boolean') ? php.boolean(false) : php.nullValue(),
    );
  }
  if (operator === '||' && left.value.present.is('string') && right.code.kind === 'string' && right.code.value === '')
    return orElse(left.code, right.code);
  const [first, again] = reusable(left.code, state, 'value');
  const test = state.operations.toCondition({ ...left, code: first });
  return operator === '||' ? php.ternary(test, again, right.code) : php.ternary(test, right.code, again);
}

/** `&&`, `||`, `??`, `!`, `?:`, `void` and the comma. */
export default definePlugin(() => ({
  name: 'logical',
  visitor: {
    LogicalExpression(path, state) {
      const { operator } = path.node;
      const [left, right] = [child(path, 'left'), child(path, 'right')];
      if (state.usage === 'statement') {
        const test = operator === '??' ? isNull(state.lower(left)) : state.lowerCondition(left);
        return php.ifElse(operator === '||' ? negate(test) : test, state.lowerStatements(right));
      }
      if (operator !== '??' && state.usage === 'condition')
        return php.bin(operator, state.lowerCondition(left), state.lowerCondition(right));
      return choose(operator, operandOf(left, state), operandOf(right, state), state);
    },
    ConditionalExpression(path, state) {
      const test = state.lowerCondition(path.get('test'));
      const branches = [path.get('consequent'), path.get('alternate')];
      if (state.usage === 'statement')
        return php.ifElse(test, state.lowerStatements(branches[0]), state.lowerStatements(branches[1]));
      return php.ternary(test, state.lower(branches[0]), state.lower(branches[1]));
    },
    UnaryExpression(path, state) {
      const argument = path.get('argument');
      if (path.node.operator === '!' && argument.isUnaryExpression({ operator: '!' }))
        return state.operations.toBoolean(operandOf(child(argument, 'argument'), state));
      if (path.node.operator === '!') return negate(state.lowerCondition(argument));
      if (path.node.operator !== 'void') return;
      if (state.usage === 'statement') return state.lowerStatements(argument);
      const code = state.lower(argument, 'discard');
      return isUnused(state) ? code : isPure(code) ? php.nullValue() : sequence([code, php.nullValue()]);
    },
    SequenceExpression(path, state) {
      const parts = children(path, 'expressions');
      if (state.usage === 'statement') return parts.flatMap((part) => state.lowerStatements(part));
      return inOrder(
        parts.map((part) => state.lower(part, part === parts.at(-1) && !isUnused(state) ? 'value' : 'discard')),
        state,
      );
    },
  },
}));

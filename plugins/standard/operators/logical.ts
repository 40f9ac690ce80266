// `&&`, `||`, `??`, `!`, `void`, the comma, and `?:` as a statement. `a || b` gives one of its operands:
// `Value::truthy($a) ? $a : $b`.
import { child, children, definePlugin, operandOf, php } from 'tusk-php/plugin';
import { inOrder, isPure, isUnused, negate, reusable, sequence } from '../../shared/code/expressions.ts';

export default definePlugin(() => ({
  name: 'logical',
  operations: {
    logical(state, operator, left, right) {
      if (operator === '??') return;
      const [first, again] = reusable(left.code, state, 'value');
      const test = state.operations.toCondition({ ...left, code: first });
      return operator === '||' ? php.ternary(test, again, right.code) : php.ternary(test, right.code, again);
    },
  },
  visitor: {
    LogicalExpression(path, state) {
      const { operator } = path.node;
      const [left, right] = [child(path, 'left'), child(path, 'right')];
      if (state.usage === 'statement') {
        const test =
          operator === '??' ? state.operations.isNullish(operandOf(left, state)) : state.lowerCondition(left);
        return php.ifElse(operator === '||' ? negate(test) : test, state.lowerStatements(right));
      }
      if (operator !== '??' && state.usage === 'condition')
        return php.bin(operator, state.lowerCondition(left), state.lowerCondition(right));
      return state.operations.logical(operator, operandOf(left, state), operandOf(right, state));
    },
    ConditionalExpression(path, state) {
      if (state.usage !== 'statement') return;
      const test = state.lowerCondition(path.get('test'));
      return php.ifElse(
        test,
        state.lowerStatements(path.get('consequent')),
        state.lowerStatements(path.get('alternate')),
      );
    },
    UnaryExpression(path, state) {
      const argument = path.get('argument');
      if (path.node.operator === '!' && argument.isUnaryExpression({ operator: '!' }))
        return state.operations.toBoolean(operandOf(child(argument, 'argument'), state));
      if (path.node.operator === '!') return negate(state.lowerCondition(argument));
      if (path.node.operator !== 'void') return;
      if (state.usage === 'statement') return state.lowerStatements(argument);
      const code = state.lower(argument, 'discard');
      if (isUnused(state)) return code;
      return isPure(code) ? php.nullValue() : sequence([code, php.nullValue()]);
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

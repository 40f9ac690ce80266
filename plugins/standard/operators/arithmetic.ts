// The general form of the operators of arithmetic and bits: `a * b` → `Value::multiply($a, $b)`, which converts any
// operands as JavaScript does, and calculates in doubles or bigints.
import {
  Trait,
  child,
  definePlugin,
  numberOf,
  operandOf,
  operandsOf,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import { isJavaScriptNull, nullAsZero } from '../../shared/code/numbers.ts';

const BINARY: Record<string, string> = {
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'power',
  '&': 'bitAnd',
  '|': 'bitOr',
  '^': 'bitXor',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '>>>': 'shiftRightUnsigned',
};
const UNARY: Record<string, string> = { '+': 'plus', '-': 'negate', '~': 'bitNot' };

function add(left: Operand, right: Operand, state: State): Expression {
  const isNull = [left, right].some(
    (operand) => isJavaScriptNull(operand, state) && !operand.value.has(Trait.UNTRACED),
  );
  const meaning = isNull ? [php.namedArgument('isNull', php.boolean(true))] : [];
  return runtimeCall('Value', 'add', left.code, right.code, ...meaning);
}

export default definePlugin(() => ({
  name: 'arithmetic',
  operations: {
    binary(state, operator, left, right) {
      if (operator === '+') return add(left, right, state);
      const method = BINARY[operator];
      return method ? runtimeCall('Value', method, nullAsZero(left, state), nullAsZero(right, state)) : undefined;
    },
    unary: (state, operator, operand) => runtimeCall('Value', UNARY[operator], nullAsZero(operand, state)),
  },
  visitor: {
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (operator !== '+' && !BINARY[operator]) return;
      return state.operations.binary(operator, ...operandsOf(child(path, 'left'), path.get('right'), state), path.node);
    },
    UnaryExpression(path, state) {
      const { operator, argument } = path.node;
      if (!UNARY[operator]) return;
      const literal = numberOf(path.node);
      if (literal === undefined)
        return state.operations.unary(operator, operandOf(path.get('argument'), state), path.node);
      if (literal === 0 || argument.type !== 'NumericLiteral') return php.number(literal);
      const digits = state.lower(path.get('argument'));
      return operator === '-' ? php.unary('-', digits) : digits;
    },
  },
}));

// The general form of the operators of arithmetic and bits: `a * b` → `Value::multiply($a, $b)`, which converts any
// operands as JavaScript does, and calculates in doubles or bigints.
import {
  child,
  definePlugin,
  numberOf,
  operandOf,
  operandsOf,
  php,
  runtimeCall,
  type Expression,
  type Operand,
} from 'tusk-php/plugin';
import { orElse } from '../../shared/code/expressions.ts';
import { nullAsZero } from '../../shared/code/numbers.ts';
import { taggedNull } from '../../shared/code/operands.ts';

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

/** The runtime takes PHP's `null` for `undefined`, unless it is told otherwise for both operands at once. */
function add(left: Operand, right: Operand): Expression {
  const meanings = [left, right].map(({ value }) => value.mayBeNull && value.nullMeans);
  if (!meanings.includes('null')) return runtimeCall('Value', 'add', left.code, right.code);
  if (meanings.every((meaning) => !meaning || meaning === 'null'))
    return runtimeCall('Value', 'add', left.code, right.code, php.namedArgument('isNull', php.boolean(true)));
  const tagged = [left, right].map(({ code }, at) => (meanings[at] === 'null' ? orElse(code, taggedNull()) : code));
  return runtimeCall('Value', 'add', ...tagged);
}

export default definePlugin(() => ({
  name: 'arithmetic',
  operations: {
    binary(state, operator, left, right) {
      if (operator === '+') return add(left, right);
      const method = BINARY[operator];
      return method ? runtimeCall('Value', method, nullAsZero(left), nullAsZero(right)) : undefined;
    },
    unary: (state, operator, operand) => runtimeCall('Value', UNARY[operator], nullAsZero(operand)),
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

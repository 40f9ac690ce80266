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
  type Node,
  type Operand,
  type Php,
  type State,
} from 'tusk-php/plugin';
import { bitwise, complement } from './bitwise.ts';
import { meaningOfNull } from '../values/nullish.ts';
import { isPure } from '../../shared/code/expressions.ts';

const BIGINT_METHODS: Record<string, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '**': 'power',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
};

const isBig = ({ value }: Operand) => value.present.is('bigint');
const isNumeric = ({ value }: Operand) => value.is('number', 'boolean', 'null', 'undefined');

const isFloatCode = (code: Expression): boolean =>
  (code.kind === 'cast' && code.type === 'float') ||
  (code.kind === 'bin' && /^[-+*/]$/.test(code.type) && isFloatCode(code.left));

function asFloat(code: Expression): Expression {
  if (isFloatCode(code)) return code;
  if (code.kind === 'number' && /^\d+$/.test(code.value)) return php.float(Number(code.value));
  return php.cast('float', code);
}

/** Any operator of arithmetic or bits. `at` is the node whose result the analysis knows. */
function calculate(operator: string, left: Operand, right: Operand, at: Node, state: State): Expression {
  if (
    (isBig(left) || isBig(right)) &&
    operator in BIGINT_METHODS &&
    (operator !== '+' || (isBig(left) && isBig(right)))
  ) {
    return php.methodCall(left.code, BIGINT_METHODS[operator], right.code);
  }
  if (operator === '+' && !(isNumeric(left) && isNumeric(right))) {
    const isNull = [left, right].some(
      ({ value, node }) =>
        value.has(Trait.NULL) && meaningOfNull(value, node, state) === 'null' && !value.has(Trait.UNTRACED),
    );
    return runtimeCall(
      'Value',
      'add',
      left.code,
      right.code,
      ...(isNull ? [php.namedArgument('isNull', php.boolean(true))] : []),
    );
  }
  if (/^([&|^]|<<|>>>?)$/.test(operator)) return bitwise(operator, left, right, state.facts.valueOf(at), state);

  // PHP's integers are more precise than a double, and have no negative zero.
  const isInexact = state.analysis.flow.inexact.has(at);
  const isFloat = ({ value }: Operand) => value.is('number') && !value.has(Trait.INT);
  const b = state.operations.toNumber(right);
  const a =
    isInexact && !isFloat(left) && !isFloat(right)
      ? asFloat(state.operations.toNumber(left))
      : state.operations.toNumber(left);
  const mayBeZero = !right.value.without(Trait.MISSING | Trait.UNDEFINED).is('number') || right.value.has(Trait.ZERO);
  switch (operator) {
    case '/':
      return mayBeZero ? php.call('fdiv', state.operations.toNumber(left), b) : php.bin('/', a, b);
    case '%': {
      const areIntegers = left.value.isInteger && right.value.isInteger;
      const [consumer] = state.facts.scopes.consumerOf(at);
      const isOnlyCompared =
        consumer.type === 'BinaryExpression' &&
        /^([=!]==?|[<>]=?)$/.test(consumer.operator) &&
        state.facts.valueOf(at).has(Trait.FLOAT);
      if (isInexact || isFloat(left) || isFloatCode(a) || (isOnlyCompared && !areIntegers))
        return php.call('fmod', state.operations.toNumber(left), b);
      if (areIntegers && mayBeZero && isPure(b) && isPure(a) && !left.value.has(Trait.NEGATIVE))
        return php.ternary(b, php.bin('%', a, b), php.float(NaN));
      return areIntegers && !mayBeZero ? php.bin('%', a, b) : runtimeCall('Num', 'mod', a, b);
    }
    case '**': {
      const isTame = right.value.isInteger && (!right.value.has(Trait.NEGATIVE) || !left.value.has(Trait.ZERO));
      return isTame || (left.node && numberOf(left.node)! > 1) ? php.bin('**', a, b) : runtimeCall('Num', 'pow', a, b);
    }
    default:
      return php.bin(operator as Php.BinaryOperator, a, b);
  }
}

function sign(operator: string, operand: Operand, at: Node, state: State): Expression {
  if (isBig(operand) && operator !== '+') return php.methodCall(operand.code, operator === '-' ? 'negate' : 'not');
  if (operator === '~') return complement(operand, state);
  const number = state.operations.toNumber(operand);
  return operator === '+' ? number : php.unary('-', state.analysis.flow.inexact.has(at) ? asFloat(number) : number);
}

const isArithmetic = (operator: string) => operator in BIGINT_METHODS || operator === '>>>';

/** `a % b` → `$a % $b` on integers, and a call where PHP's operator would throw or round. */
export default definePlugin(() => ({
  name: 'arithmetic',
  operations: {
    binary: (state, operator, left, right, at) => isArithmetic(operator) && calculate(operator, left, right, at, state),
    unary: (state, operator, operand, at) => sign(operator, operand, at, state),
  },
  visitor: {
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (!isArithmetic(operator)) return;
      return state.operations.binary(operator, ...operandsOf(child(path, 'left'), path.get('right'), state), path.node);
    },
    UnaryExpression(path, state) {
      const { operator } = path.node;
      if (!'+-~'.includes(operator)) return;
      const literal = numberOf(path.node);
      if (literal === 0) return php.number(literal);
      return state.operations.unary(operator, operandOf(path.get('argument'), state), path.node);
    },
  },
}));

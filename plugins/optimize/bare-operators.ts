// `Value::multiply($a, $b)` → `$a * $b`, where the plan finds that PHP's operator gives the same, and
// `(float) $a * $b` where it does so only on floats. `/`, `%` and `**` also keep clear of what makes PHP throw.
import {
  Trait,
  definePlugin,
  operationOf,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Operand,
  type Php,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { isPure, reusable } from '../shared/code/expressions.ts';

interface Sides {
  left: Operand;
  right: Operand;
  /** The operands as PHP numbers. */
  a: Expression;
  b: Expression;
  at: Node;
}

const isWholeLiteral = (code: Expression) => code.kind === 'number' && /^\d+$/.test(code.value);
const isFloat = ({ value }: Operand) => value.present.is('number') && !value.has(Trait.INT | Trait.NULL);

function asFloat(code: Expression): Expression {
  return code.kind === 'number' && isWholeLiteral(code) ? php.float(Number(code.value)) : php.cast('float', code);
}

/** One float is enough. A literal is the neatest, and a cast on the right leaves `$a *= …` as it is. */
function inFloats(sides: Sides, state: State): Sides {
  const { left, right, a, b, at } = sides;
  if (state.plan.numbers.methodOf(at) !== 'float' || isFloat(left) || isFloat(right)) return sides;
  const parent = state.facts.scopes.parents.get(at);
  const isCompound = parent?.type === 'AssignmentExpression' && operationOf(parent) === at;
  const isOnRight = !isWholeLiteral(a) && (isWholeLiteral(b) || (isCompound && b.kind === 'variable'));
  return isOnRight && at.type !== 'UpdateExpression' ? { ...sides, b: asFloat(b) } : { ...sides, a: asFloat(a) };
}

/** An `int`, or else the NaN that a missing value or an earlier remainder by zero has made. */
const isIntegerOrNaN = ({ present }: Value) => present.is('number') && !present.has(Trait.FLOAT);
const mayBeZero = (value: Value) =>
  !value.without(Trait.ABSENT | Trait.UNDEFINED).is('number') || value.has(Trait.ZERO);

/** `$b ? $a % $b : NAN`, and `is_int($a) ? $a % $b : NAN`. */
function guardedRemainder({ left, right, a, b }: Sides, state: State): Expression | undefined {
  if (!isIntegerOrNaN(left.value) || !right.value.isInteger) return undefined;
  if (left.value.isInteger && !mayBeZero(right.value)) return php.bin('%', a, b);
  if (!isPure(b)) return undefined;
  if (left.value.isInteger) return isPure(a) ? php.ternary(b, php.bin('%', a, b), php.float(NaN)) : undefined;
  const [first, again] = reusable(a, state, 'dividend');
  const isInteger = php.call('is_int', first);
  const test = mayBeZero(right.value) ? php.bin('&&', isInteger, b) : isInteger;
  return php.ternary(test, php.bin('%', again, b), php.float(NaN));
}

function remainder(sides: Sides, state: State): Expression {
  const { a, b, at } = sides;
  const { numbers } = state.plan;
  const result = state.facts.valueOf(at);
  const inFloat = php.call('fmod', a, b);
  if (numbers.methodOf(at) === 'float' || numbers.narrows(at) || !result.has(Trait.INT)) return inFloat;
  const guarded = guardedRemainder(sides, state);
  if (result.isInteger) return guarded ?? php.cast('int', inFloat);
  return result.has(Trait.FLOAT) && isOnlyCompared(at, state) ? inFloat : (guarded ?? runtimeCall('Num', 'mod', a, b));
}

function isOnlyCompared(node: Node, state: State): boolean {
  const { parents } = state.facts.scopes;
  const consumer = parents.get(node);
  return consumer?.type === 'BinaryExpression' && /^([=!]==?|[<>]=?)$/.test(consumer.operator);
}

/** PHP differs for a negative power of zero, and for one to an infinite power. */
function power(sides: Sides, state: State): Expression {
  const { left, right, at } = sides;
  const { min, max, hasNaN } = left.value.range;
  const isWhole = right.value.isInteger && (!right.value.has(Trait.NEGATIVE) || !mayBeZero(left.value));
  const isTame = isWhole || (left.value.is('number') && min > 1 && max < Infinity && !hasNaN);
  const { a, b } = isTame ? inFloats(sides, state) : sides;
  if (isTame) return php.bin('**', a, b);
  const general = runtimeCall('Num', 'pow', a, b);
  return state.facts.valueOf(at).has(Trait.INT) ? general : php.cast('float', general);
}

function calculate(operator: string, sides: Sides, state: State): Expression {
  if (operator === '%') return remainder(sides, state);
  if (operator === '**') return power(sides, state);
  if (operator === '/' && !state.facts.valueOf(sides.at).has(Trait.INT) && mayBeZero(sides.right.value))
    return php.call('fdiv', sides.a, sides.b);
  const { a, b } = inFloats(sides, state);
  return php.bin(operator as Php.BinaryOperator, a, b);
}

export default definePlugin(() => ({
  name: 'bare-operators',
  isOptimization: true,
  plainForms: ['bareOperator'],
  operations: {
    binary(state, operator, left, right, at) {
      if (!/^([-+*/%]|\*\*)$/.test(operator) || state.plan.numbers.methodOf(at) === 'general') return undefined;
      const [a, b] = [left, right].map((operand) => state.operations.toNumber(operand));
      const code = calculate(operator, { left, right, a, b, at }, state);
      return state.plan.numbers.narrows(at) ? runtimeCall('Num', 'narrow', code) : code;
    },
    unary(state, operator, operand, at) {
      const method = state.plan.numbers.methodOf(at);
      if (operator === '~' || method === 'general') return undefined;
      const number = state.operations.toNumber(operand);
      if (operator === '+') return number;
      return php.unary('-', method === 'float' && !isFloat(operand) ? asFloat(number) : number);
    },
  },
}));

// `Value::bitAnd($a, 255)` → `$a & 255`. JavaScript's bit operators work on 32 bits and PHP's on 64, so a result whose
// range does not show that it fits is cut: `$a << 8` → `$a << 8 << 32 >> 32`.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type Range,
  type State,
} from 'tusk-php/plugin';
import { orElse } from '../shared/code/expressions.ts';
import { liesWithin } from '../shared/code/numbers.ts';

const INT32 = 2 ** 31;
const LOW_BITS: Expression = { kind: 'number', value: '0xFFFFFFFF' };

interface Integer {
  /** An `int` with the right low 32 bits. */
  code: Expression;
  min: number;
  max: number;
}

const fits = ({ min, max }: Integer) => min >= -INT32 && max < INT32;
const isMask = ({ min, max }: Integer) => min >= 0 && max < INT32;

function integerOf(operand: Operand, state: State): Integer {
  const { code, value } = operand;
  const { min, max } = value.range;
  if (value.present.isInteger && value.mayBeNull)
    return { code: orElse(code, php.number(0)), min: Math.min(min, 0), max: Math.max(max, 0) };
  if (value.isInteger) return { code, min, max };
  if (value.is('boolean')) return { code: php.cast('int', code), min: 0, max: 1 };
  if (value.is('number') && !value.has(Trait.NON_FINITE | Trait.INTEGER_NAN) && isExact(value.range))
    return { code: php.cast('int', code), min: Math.trunc(min), max: Math.trunc(max) };
  const number = value.present.is('number') ? code : state.operations.toNumber(operand);
  return { code: runtimeCall('Num', 'int32', number), min: -INT32, max: INT32 - 1 };
}

const isExact = (range: Range) => liesWithin(range, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

/** Shifting up and back again copies bit 31 into the upper half. */
const cut = (code: Expression) => php.bin('>>', php.bin('<<', code, php.number(32)), php.number(32));
const signed = (integer: Integer) => (fits(integer) ? integer.code : cut(integer.code));

function combine(operator: '&' | '|' | '^', a: Integer, b: Integer): Expression {
  if (operator !== '&' && b.code.kind === 'number' && b.max === 0) return signed(a);
  const code = php.bin(operator, a.code, b.code);
  return (fits(a) && fits(b)) || (operator === '&' && (isMask(a) || isMask(b))) ? code : cut(code);
}

function countOf(count: Integer): Integer {
  if (count.min >= 0 && count.max < 32) return count;
  if (count.code.kind !== 'number') return { code: php.bin('&', count.code, php.number(31)), min: 0, max: 31 };
  const bits = count.min & 31;
  return { code: php.number(bits), min: bits, max: bits };
}

function shift(operator: string, a: Integer, count: Integer): Expression {
  const shifted = (direction: '<<' | '>>', code: Expression) =>
    count.code.kind === 'number' && count.max === 0 ? code : php.bin(direction, code, count.code);
  const factor = 2 ** count.max;
  if (operator === '<<') return signed({ code: shifted('<<', a.code), min: a.min * factor, max: a.max * factor });
  if (operator === '>>') return shifted('>>', signed(a));
  return shifted('>>', a.min >= 0 && a.max < 2 * INT32 ? a.code : php.bin('&', a.code, LOW_BITS));
}

export default definePlugin(() => ({
  name: 'bit-operators',
  isOptimization: true,
  operations: {
    binary(state, operator, left, right, at) {
      if (!/^([&|^]|<<|>>>?)$/.test(operator) || state.plan.numbers.methodOf(at) === 'general') return undefined;
      const [a, b] = [integerOf(left, state), integerOf(right, state)];
      return operator.length === 1 ? combine(operator as '&', a, b) : shift(operator, a, countOf(b));
    },
    unary: (state, operator, operand, at) =>
      operator === '~' &&
      state.plan.numbers.methodOf(at) !== 'general' &&
      php.unary('~', signed(integerOf(operand, state))),
  },
}));

// JavaScript's bit operators work on 32 bits, and PHP's on 64.
import {
  Trait,
  php,
  runtimeCall,
  unwrap,
  type Expression,
  type Operand,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { orElse } from '../../shared/code/expressions.ts';

const INT32 = 2 ** 31;
const LOW_BITS: Expression = { kind: 'number', value: '0xFFFFFFFF' };

interface Integer {
  code: Expression;
  /** It is within the range of a signed 32-bit integer. */
  fits: boolean;
}

/** An `int` with the right low 32 bits. */
function integerOf(operand: Operand, state: State): Integer {
  const { code, value } = operand;
  const node = operand.node && unwrap(operand.node);
  const isBitwise =
    (node?.type === 'BinaryExpression' && /^([&|^]|<<|>>)$/.test(node.operator)) ||
    (node?.type === 'UnaryExpression' && node.operator === '~');
  const fits = isBitwise || value.magnitude < INT32;
  if (value.present.isInteger) return { code: value.mayBeNull ? orElse(code, php.number(0)) : code, fits };
  if (value.is('boolean') || (value.is('number') && fits && !value.has(Trait.NON_FINITE | Trait.INTEGER_NAN)))
    return { code: php.cast('int', code), fits: true };
  return {
    code: runtimeCall('Num', 'int32', value.present.is('number') ? code : state.operations.toNumber(operand)),
    fits: true,
  };
}

/** Shifting up and back again copies bit 31 into the upper half. */
function signed({ code, fits }: Integer): Expression {
  return fits ? code : php.bin('>>', php.bin('<<', code, php.number(32)), php.number(32));
}

export function complement(operand: Operand, state: State): Expression {
  return php.unary('~', signed(integerOf(operand, state)));
}

export function bitwise(operator: string, left: Operand, right: Operand, result: Value, state: State): Expression {
  const [a, b] = [integerOf(left, state), integerOf(right, state)];
  const literal = b.code.kind === 'number' ? Number(b.code.value.replaceAll('_', '')) : undefined;
  const isSmall = result.magnitude < INT32;
  if (operator === '&' || operator === '|' || operator === '^') {
    if (literal === 0 && operator !== '&') return signed(a);
    return signed({
      code: php.bin(operator, a.code, b.code),
      fits: (a.fits && b.fits) || (operator === '&' && isSmall),
    });
  }
  const isInRange = right.value.isInteger && !right.value.has(Trait.NEGATIVE) && right.value.magnitude < 32;
  const count =
    literal !== undefined ? php.number(literal % 32) : isInRange ? b.code : php.bin('&', b.code, php.number(31));
  const shifted = (direction: '<<' | '>>', code: Expression) =>
    literal === 0 ? code : php.bin(direction, code, count);
  if (operator === '<<') return signed({ code: shifted('<<', a.code), fits: isSmall && a.fits });
  if (operator === '>>') return shifted('>>', signed(a));
  const isUnsigned =
    left.value.present.isInteger && !left.value.has(Trait.NEGATIVE) && left.value.magnitude < 2 * INT32;
  return shifted('>>', isUnsigned ? a.code : php.bin('&', a.code, LOW_BITS));
}

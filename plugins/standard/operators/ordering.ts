import {
  Trait,
  child,
  definePlugin,
  operandsOf,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type Php,
  type State,
} from 'tusk-php/plugin';
import { bare, isNull, isSimple, negate, orElse } from '../../shared/code/expressions.ts';
import { meaningOfNull } from '../values/nullish.ts';

/** PHP compares two strings as numbers if both look like one. */
const isWord = ({ code }: Operand) => code.kind === 'string' && /^[^\d\s.+-]/.test(code.value);

function compareStrings(operator: Php.BinaryOperator, left: Operand, right: Operand): Expression | undefined {
  const nullable = [left, right].filter(({ value }) => value.mayBeNull);
  if (!nullable.every(({ code }) => isSimple(bare(code)))) return undefined;
  const [a, b] = [left, right].map(({ code }) => bare(code));
  // UTF-8 and UTF-16 order differently only between astral characters and those just below them.
  const isBytewise =
    left.value.isAscii ||
    right.value.isAscii ||
    ![left, right].some(({ value }) => value.has(Trait.ASTRAL | Trait.LONE_SURROGATE));
  const order = isBytewise ? php.call('strcmp', a, b) : runtimeCall('Str', 'compare', a, b);
  const test =
    isBytewise && (isWord(left) || isWord(right)) ? php.bin(operator, a, b) : php.bin(operator, order, php.number(0));
  return nullable.reduceRight<Expression>((rest, { code }) => php.bin('&&', negate(isNull(code)), rest), test);
}

function compare(operator: Php.BinaryOperator, left: Operand, right: Operand, state: State): Expression {
  const sides = [left, right];
  const isNumeric = ({ value }: Operand) => value.is('number', 'boolean', 'null', 'undefined');
  if (sides.some(isNumeric) && !sides.some(({ value }) => value.mayBe('bigint')))
    return php.bin(operator, state.operations.toNumber(left), state.operations.toNumber(right));
  const strings = sides.every(({ value }) => value.present.is('string') && !value.has(Trait.NULL))
    ? compareStrings(operator, left, right)
    : undefined;
  const withZero = ({ code, value, node }: Operand) =>
    value.has(Trait.NULL) && meaningOfNull(value, node, state) === 'null' ? orElse(code, php.number(0)) : code;
  const order =
    left.value.is('bigint') && right.value.is('bigint', 'number')
      ? php.methodCall(left.code, 'compareTo', right.code)
      : runtimeCall('Value', 'compare', ...sides.map(withZero));
  return strings ?? php.bin(operator, order, php.number(0));
}

const isOrdering = (operator: string): operator is '<' | '<=' | '>' | '>=' => /^[<>]=?$/.test(operator);

/** `a < b` → `$a < $b` on numbers, and `strcmp($a, $b) < 0` on strings. */
export default definePlugin(() => ({
  name: 'ordering',
  operations: {
    binary: (state, operator, left, right) => isOrdering(operator) && compare(operator, left, right, state),
  },
  visitor: {
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (!isOrdering(operator)) return;
      return state.operations.binary(operator, ...operandsOf(child(path, 'left'), path.get('right'), state), path.node);
    },
  },
}));

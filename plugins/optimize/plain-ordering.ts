// `Value::compare($a, $b) < 0` → `$a < $b` where one side is a number, and `strcmp($a, $b) < 0` where both are strings.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type Php,
  type State,
} from 'tusk-php/plugin';
import { bare, isNull, isSimple, negate } from '../shared/code/expressions.ts';
import { isOrdering } from '../shared/code/numbers.ts';

/** PHP compares two strings as numbers if both look like one. */
const isWord = ({ code }: Operand) => code.kind === 'string' && /^[^\d\s.+-]/.test(code.value);

function compareStrings(operator: Php.BinaryOperator, sides: Operand[]): Expression | undefined {
  if (!sides.every(({ value }) => value.present.is('string') && !value.has(Trait.NULL))) return undefined;
  const nullable = sides.filter(({ value }) => value.mayBeNull);
  if (nullable.length > 0 && !sides.every(({ code }) => isSimple(bare(code)))) return undefined;
  const [a, b] = sides.map(({ code }) => bare(code));
  // UTF-8 and UTF-16 order differently only between astral characters and those just below them.
  const isBytewise =
    sides.some(({ value }) => value.isAscii) ||
    !sides.some(({ value }) => value.has(Trait.ASTRAL | Trait.LONE_SURROGATE));
  const order = isBytewise ? php.call('strcmp', a, b) : runtimeCall('Str', 'compare', a, b);
  const test = isBytewise && sides.some(isWord) ? php.bin(operator, a, b) : php.bin(operator, order, php.number(0));
  return nullable.reduceRight<Expression>((rest, { code }) => php.bin('&&', negate(isNull(code)), rest), test);
}

/** A side that is a number decides that both are compared as numbers. */
function comparesNumbers(side: Operand, other: Operand, state: State): boolean {
  if (!side.value.is('number', 'boolean', 'null', 'undefined') || other.value.mayBe('bigint')) return false;
  return !other.value.mayBeObject || (!!side.node && state.plan.numbers.isSteady(side.node));
}

export default definePlugin(() => ({
  name: 'plain-ordering',
  isOptimization: true,
  operations: {
    binary(state, operator, left, right) {
      if (!isOrdering(operator)) return undefined;
      if (!comparesNumbers(left, right, state) && !comparesNumbers(right, left, state))
        return compareStrings(operator, [left, right]);
      return php.bin(operator, state.operations.toNumber(left), state.operations.toNumber(right));
    },
  },
}));

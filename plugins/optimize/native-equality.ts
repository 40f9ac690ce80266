// `a === b` → `$a === $b` where no `int` can meet a `float`, and `$a == $b` between numbers.
import { Trait, definePlugin, php, type Expression, type Operand, type Value, type ValueKind } from 'tusk-php/plugin';
import { orElse } from '../shared/code/expressions.ts';

const KINDS: ValueKind[][] = [['string'], ['number'], ['boolean'], ['bigint'], ['array', 'object', 'function']];

/** Between values of one kind, `==` converts nothing. */
const areAlike = (left: Value, right: Value) =>
  KINDS.some((kind) => left.present.is(...kind) && right.present.is(...kind));

function strictlyEqual(left: Operand, right: Operand): Expression | undefined {
  const values = [left.value, right.value];
  const both = (test: (value: Value) => boolean) => values.every(test);
  if (both((value) => value.is('bigint'))) return php.methodCall(left.code, 'equals', right.code);
  const mayMixNumbers = both((value) => value.mayBe('number')) && values.some((value) => value.has(Trait.FLOAT));
  if (!mayMixNumbers && !both((value) => value.mayBe('bigint'))) return php.bin('===', left.code, right.code);
  if (!both((value) => value.present.is('number')) || both((value) => value.mayBeNull)) return undefined;
  // PHP finds null and 0 loosely equal.
  const [a, b] = [left, right].map(({ code, value }) => (value.mayBeNull ? orElse(code, php.float(NaN)) : code));
  return php.bin('==', a, b);
}

export default definePlugin(() => ({
  name: 'native-equality',
  isOptimization: true,
  operations: {
    binary(state, operator, left, right, at) {
      if (operator === '===') return strictlyEqual(left, right);
      return operator === '==' && areAlike(left.value, right.value) && state.operations.binary('===', left, right, at);
    },
  },
}));

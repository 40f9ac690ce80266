// `Value::multiply($a, $b)` → `$a->multiply($b)`, where both are bigints.
import { definePlugin, php } from 'tusk-php/plugin';
import { isOrdering } from '../shared/code/numbers.ts';

const METHODS: Record<string, string> = {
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

export default definePlugin(() => ({
  name: 'bigint-operators',
  isOptimization: true,
  operations: {
    binary(_, operator, left, right) {
      if (!left.value.is('bigint') || !right.value.is('bigint')) return undefined;
      if (isOrdering(operator))
        return php.bin(operator, php.methodCall(left.code, 'compareTo', right.code), php.number(0));
      return METHODS[operator] ? php.methodCall(left.code, METHODS[operator], right.code) : undefined;
    },
    unary: (_, operator, { code, value }) =>
      operator !== '+' && value.is('bigint') && php.methodCall(code, operator === '-' ? 'negate' : 'not'),
  },
}));

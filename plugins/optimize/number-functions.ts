// `Math.max(a, b)` → `max($a, $b)` where neither is NaN, and `n.toString(16)` → `dechex($n)` where `n` is a natural number.
import { definePlugin, numberOf, php, runtimeCall } from 'tusk-php/plugin';
import { everyArgument, plainByName, type Form } from '../shared/code/builtins.ts';
import { isOffset } from '../shared/code/operands.ts';

const DIGITS = new Map([
  [2, 'decbin'],
  [16, 'dechex'],
]);

const extreme: Form = (use, state) => {
  if (!(use.count >= 2) || !everyArgument(use, ({ mayBeObject }) => !mayBeObject)) return undefined;
  const args = use.paths.map((_, index) => state.operations.toNumber(use.arg(index)));
  // PHP gives the first of two zeros, whatever their signs.
  const isOrdered =
    state.plan.numbers.isBare(use.path.node) &&
    everyArgument(use, (value) => value.is('number') && !value.range.hasNaN);
  return isOrdered ? php.call(use.key, ...args) : use.count === 2 && runtimeCall('Math', `${use.key}Of`, ...args);
};

const toText: Form = (use, state) => {
  if (use.count === 0) return state.operations.toPhpString(use.receiver);
  const name = use.count === 1 && DIGITS.get(numberOf(use.node(0))!);
  return !!name && isOffset(use.receiver) && php.call(name, use.receiver.code);
};

export default definePlugin(() => ({
  name: 'number-functions',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'Math.max': extreme,
      'Math.min': extreme,
      'Number.toString': toText,
      'Boolean.toString': (use, state) => use.count === 0 && state.operations.toPhpString(use.receiver),
    }),
  },
}));

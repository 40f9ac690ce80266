// `list.map(f)` → `array_map($f, $list)`, and so for `filter`, `reduce` and `Array.from({ length }, f)`, where the callback
// looks at no more than PHP gives it and cannot change the array.
import {
  child,
  definePlugin,
  inner,
  listOf,
  operandOf,
  php,
  unwrap,
  type BuiltinUse,
  type State,
} from 'tusk-php/plugin';
import { arityOf, plainByName, returnedBy, swapping, type Form } from '../shared/code/builtins.ts';
import { isSimple } from '../shared/code/expressions.ts';
import { hasPhpTruth, isOffset } from '../shared/code/operands.ts';

const list = (use: BuiltinUse) => listOf(use.receiver);

const walks = (use: BuiltinUse, count: number, arity: number, state: State) =>
  use.count === count && arityOf(use, 0, state) <= arity && state.facts.staysUnchanged(use.receiver.value, use.path);

const map: Form = (use, state) => {
  if (walks(use, 1, 1, state)) return php.call('array_map', use.code(0), list(use));
  const takesIndex = walks(use, 1, 2, state) && isSimple(use.receiver.code);
  return takesIndex && php.call('array_map', use.code(0), list(use), php.call('array_keys', list(use)));
};

const filter: Form = (use, state) =>
  walks(use, 1, 1, state) &&
  hasPhpTruth({ ...use.receiver, value: returnedBy(use, 0, state) }) &&
  php.call('array_values', php.call('array_filter', list(use), use.code(0)));

const tabulate: Form = (use, state) => {
  const source = use.count === 2 ? unwrap(use.node(0)) : undefined;
  const [only, ...more] = source?.type === 'ObjectExpression' ? source.properties : [];
  if (only?.type !== 'ObjectProperty' || more.length > 0 || state.facts.keyOf(only) !== 'length') return undefined;
  if (!isOffset({ code: php.nullValue(), value: state.facts.valueOf(only.value) }) || arityOf(use, 1, state) > 1)
    return undefined;
  const length = operandOf(child(inner(use.paths[0]), 'properties.0.value'), state);
  return php.call('array_map', use.code(1), php.call('array_fill', php.number(0), length.code, php.nullValue()));
};

export default definePlugin(() => ({
  name: 'array-callbacks',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'Array.map': swapping(map),
      'Array.filter': filter,
      'Array.reduce': (use, state) =>
        walks(use, 2, 2, state) && php.call('array_reduce', list(use), use.code(0), use.code(1)),
      'Array.from': swapping(tabulate),
    }),
  },
}));

// `list.push(item)` → `$list[] = $item`, and `list.pop()` → `array_pop($list)`: the methods that change an array in place.
import {
  child,
  definePlugin,
  inner,
  listOf,
  operandOf,
  php,
  runtimeCall,
  unwrap,
  type BuiltinUse,
  type Node,
} from 'tusk-php/plugin';
import { plainByName, returnedBy, type Form } from '../shared/code/builtins.ts';
import { byReference, isAssignable, isUnused } from '../shared/code/expressions.ts';

const hasOneForm = (use: BuiltinUse) => use.receiver.value.arrayForm !== 'either';

/** A queue has methods of its own. */
const inPlace =
  (name: string, fits: (count: number) => boolean): Form =>
  (use) => {
    if (!fits(use.count)) return undefined;
    if (use.receiver.value.isQueue) return php.methodCall(use.receiver.code, use.key, ...use.args);
    return hasOneForm(use) && php.call(name, byReference(listOf(use.receiver)), ...use.args);
  };

const adding = (name: string) => inPlace(name, (count) => count !== 0);
const taking = (name: string) => inPlace(name, (count) => count === 0);

const append: Form = (use, state) => {
  if (use.count !== 1 || !isUnused(state) || use.receiver.value.isQueue) return adding('array_push')(use, state);
  const target = hasOneForm(use) ? listOf(use.receiver) : use.receiver.code;
  return isAssignable(target) && php.assign(php.offset(target, null), use.code(0));
};

/** Nothing else holds the array, so a changed copy does as well. */
const isTemporary = ({ receiver }: BuiltinUse) => receiver.value.arrayForm === 'native' && !isAssignable(receiver.code);

const isDifference = (node: Node): boolean =>
  node.type === 'LogicalExpression' && node.operator === '||'
    ? isDifference(node.left) && isDifference(node.right)
    : node.type === 'BinaryExpression' && node.operator === '-';

/** `usort` cuts the comparator's result to an integer, and needs it to be consistent. */
const sortByDifference: Form = (use, state) => {
  const compare = use.count === 1 && isUnused(state) ? unwrap(use.node(0)) : undefined;
  const isPlain =
    compare?.type === 'ArrowFunctionExpression' &&
    isDifference(compare.body) &&
    returnedBy(use, 0, state).isInteger &&
    !state.facts.itemsOf(use.receiver.value).mayBeNull;
  return isPlain && hasOneForm(use) && php.call('usort', byReference(listOf(use.receiver)), use.code(0));
};

const sortCopy: Form = (use) =>
  (use.count === 0 || (use.count === 1 && use.value(0).is('function'))) &&
  isTemporary(use) &&
  runtimeCall('Arr', 'toSorted', use.receiver.code, ...use.args);

/** `new Array(n).fill(item)` */
const fillNew: Form = (use, state) => {
  const made = inner(use.object!);
  const { node } = made;
  const isNew =
    (node.type === 'NewExpression' || node.type === 'CallExpression') &&
    node.arguments.length === 1 &&
    node.arguments[0].type !== 'SpreadElement' &&
    state.facts.globalNameOf(node.callee) === 'Array';
  if (!isNew || use.count !== 1 || !state.facts.valueOf(node.arguments[0]).isInteger) return undefined;
  // A negative length throws in PHP too, but no RangeError.
  if (state.facts.valueOf(node.arguments[0]).range.min < 0 && state.facts.effects.catchingAt(node)) return undefined;
  const length = operandOf(child(made, 'arguments.0'), state);
  return state.operations.newArray(php.call('array_fill', php.number(0), length.code, use.code(0)), node);
};

export default definePlugin(() => ({
  name: 'array-edits',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'Array.push': append,
      'Array.unshift': adding('array_unshift'),
      'Array.pop': taking('array_pop'),
      'Array.shift': taking('array_shift'),
      'Array.sort': (use, state) => sortByDifference(use, state) || sortCopy(use, state),
      'Array.reverse': (use) => use.count === 0 && isTemporary(use) && php.call('array_reverse', use.receiver.code),
      'Array.fill': fillNew,
    }),
  },
}));

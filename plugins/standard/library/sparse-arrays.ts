// The methods that skip the holes of an array.
import { definePlugin, isUndefined, listOf, php, runtimeCall, type Expression } from 'tusk-php/plugin';
import { plainForms, arityOf, type Form } from '../../shared/code/builtins.ts';
import { hasHoles, presentItems } from '../values/holes.ts';

const skipping =
  (otherwise: () => Expression): Form =>
  (use) =>
    use.count === 1 &&
    runtimeCall('Arr', use.key, use.receiver.code, runtimeCall('Arr', 'skippingHoles', use.code(0), otherwise()));

const onPresent: Form = (use) =>
  runtimeCall('Arr', use.key, php.call('array_values', presentItems(listOf(use.receiver))), ...use.args);

const folding: Form = (use, state) => use.count > 0 && arityOf(use, 0, state) <= 2 && onPresent(use, state);
const searching: Form = (use, state) => use.count === 1 && isUndefined(use.node(0), state) && php.number(-1);

const skipHoles = plainForms({
  'Array.forEach': skipping(php.nullValue),
  'Array.map': skipping(php.nullValue),
  'Array.filter': skipping(() => php.boolean(false)),
  'Array.some': skipping(() => php.boolean(false)),
  'Array.every': skipping(() => php.boolean(true)),
  'Array.flatMap': skipping(() => php.array()),
  'Array.flat': onPresent,
  'Array.reduce': folding,
  'Array.reduceRight': folding,
  'Array.indexOf': searching,
  'Array.lastIndexOf': searching,
});

export default definePlugin(() => ({
  name: 'sparse-arrays',
  operations: {
    builtin: (state, use) =>
      use.builtin.receiver === 'Array' &&
      hasHoles(state.facts.valueOf(use.object!).present, state) &&
      skipHoles(state, use),
  },
}));

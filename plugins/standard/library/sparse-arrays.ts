// The methods that skip the holes of an array.
import { isUndefined, listOf, php, runtimeCall, type Expression } from 'tusk-php/plugin';
import { presentItems } from '../values/holes.ts';
import type { Row, Rows } from './use.ts';

const skipping =
  (otherwise: () => Expression): Row =>
  (use) =>
    use.count === 1 &&
    runtimeCall('Arr', use.key, use.receiver.code, runtimeCall('Arr', 'skippingHoles', use.code(0), otherwise()));

const onPresent: Row = (use) =>
  runtimeCall('Arr', use.key, php.call('array_values', presentItems(listOf(use.receiver))), ...use.args);

const folding: Row = (use) => use.count > 0 && use.arity(0) <= 2 && onPresent(use);
const searching: Row = (use) => use.count === 1 && isUndefined(use.node(0), use.state) && php.number(-1);

export const sparseMethods: Rows = {
  forEach: skipping(php.nullValue),
  map: skipping(php.nullValue),
  filter: skipping(() => php.boolean(false)),
  some: skipping(() => php.boolean(false)),
  every: skipping(() => php.boolean(true)),
  flatMap: skipping(() => php.array()),
  flat: onPresent,
  reduce: folding,
  reduceRight: folding,
  indexOf: searching,
  lastIndexOf: searching,
};

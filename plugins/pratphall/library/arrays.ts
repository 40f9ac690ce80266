// The methods of arrays, which are values as in PHP.
import { php, type Expression } from 'tusk-php/plugin';
import { isAssignable, isPure, orNull, sequence } from '../../shared/code/expressions.ts';
import { isArray, kindOf } from '../types/kinds.ts';
import { orDefault } from '../types/nulls.ts';
import { CALLBACKS } from './callbacks.ts';
import { orMinusOne, slice } from './ranges.ts';
import { Use, type Row, type Rows } from './use.ts';

const TRUE = php.boolean(true);

/** PHP changes an array only through a variable. Any other goes in as the item of a list, which PHP does not mind. */
const changing =
  (name: string, rest = (use: Use) => use.args): Row =>
  (use) =>
    isAssignable(use.self)
      ? php.call(name, use.self, ...rest(use))
      : php.call(name, php.spread(php.array([use.self, ...(rest(use) as Expression[])])));

/** A change in place, whose value in JavaScript is the array. */
function thenArray(use: Use, change: (array: Expression) => Expression): Expression {
  const isPlace = isAssignable(use.self) && (use.isStatement || isPure(use.self));
  if (isPlace) return use.isStatement ? change(use.self) : sequence([change(use.self), use.self]);
  const copy = use.state.temporary('items');
  return sequence([php.assign(copy, use.self), change(copy), copy]);
}

function listOf(use: Use, index: number): Expression {
  if (use.node(index).type === 'SpreadElement' || isArray(use.kind(index))) return use.arg(index);
  if (use.kind(index) !== 'any') return php.array([use.arg(index)]);
  const [first, again] = use.twice(use.arg(index), 'item');
  return php.ternary(php.call('is_array', first), again, php.array([again]));
}

const search = (use: Use, items: Expression) => orMinusOne(php.call('array_search', use.arg(0), items, TRUE), use);
const from = (use: Use) =>
  use.count > 1 ? php.call('array_slice', use.self, use.arg(1), php.nullValue(), TRUE) : use.self;

export const ARRAYS: Rows = {
  ...CALLBACKS,
  push(use) {
    const isAppend =
      use.isStatement && use.count === 1 && use.node(0).type !== 'SpreadElement' && isAssignable(use.self);
    return isAppend ? php.assign(php.offset(use.self, null), use.arg(0)) : changing('array_push')(use);
  },
  pop: changing('array_pop'),
  shift: changing('array_shift'),
  unshift: changing('array_unshift'),
  splice: changing('array_splice', (use) =>
    use.count > 2
      ? [use.arg(0), use.arg(1), php.array(use.paths.slice(2).map((_, index) => use.arg(index + 2)))]
      : use.args,
  ),
  sort: (use) =>
    thenArray(use, (array) => (use.count > 0 ? php.call('usort', array, use.arg(0)) : php.call('sort', array))),
  reverse: (use) =>
    isAssignable(use.self) && isPure(use.self)
      ? php.assign(use.self, php.call('array_reverse', use.self))
      : php.call('array_reverse', use.self),
  concat: (use) => php.call('array_merge', use.self, ...use.paths.map((_, index) => listOf(use, index))),
  join: (use) => php.call('implode', use.given(0, ','), orDefault(use.self, use.object.node, php.array(), use.state)),
  toString: (use: Use) => php.call('implode', php.string(','), use.self),
  slice: (use) => slice(use, use.self, 'array_slice', 'count'),
  at: (use) => orNull(php.offset(php.call('array_slice', use.self, use.arg(0), php.number(1)), php.number(0))),
  includes: (use) => php.call('in_array', use.arg(0), from(use), TRUE),
  indexOf: (use) => search(use, from(use)),
  lastIndexOf(use) {
    const end = use.count > 1 ? php.ternary(php.bin('+', use.arg(1), php.number(1)), null, php.nullValue()) : undefined;
    return search(
      use,
      php.call('array_reverse', end ? php.call('array_slice', use.self, php.number(0), end, TRUE) : use.self, TRUE),
    );
  },
  keys: (use) => php.call('array_keys', use.self),
  values: (use) => (kindOf(use.object.node, use.state) === 'list' ? use.self : php.call('array_values', use.self)),
};

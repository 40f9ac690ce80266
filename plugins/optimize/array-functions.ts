// `list.join(', ')` → `implode(', ', $list)`, and so for the other methods that only read an array.
import {
  Trait,
  definePlugin,
  listOf,
  numberOf,
  php,
  runtimeCall,
  stringOf,
  type BuiltinUse,
  type Expression,
  type State,
} from 'tusk-php/plugin';
import { everyArgument, plainByName, swapping, type Form } from '../shared/code/builtins.ts';
import { isSimple, orNull } from '../shared/code/expressions.ts';
import { isOffset } from '../shared/code/operands.ts';

const list = (use: BuiltinUse) => listOf(use.receiver);
const items = (use: BuiltinUse, state: State) => state.facts.itemsOf(use.receiver.value);

/** Two halves of a pair must not meet, since their bytes would not make the character. */
const join: Form = (use, state) => {
  const values = items(use, state);
  const isText = values.present.is('string', 'number') && !values.has(Trait.FLOAT | Trait.INTEGER_NAN);
  if (!isText || !(use.count === 0 || (use.count === 1 && use.value(0).is('string')))) return undefined;
  const keepsApart = use.count === 0 || /^\P{Cs}+$/u.test(stringOf(use.node(0)) ?? '');
  const hasHalves = values.has(Trait.LONE_SURROGATE) || (use.count === 1 && use.value(0).has(Trait.LONE_SURROGATE));
  return (keepsApart || !hasHalves) && php.call('implode', use.count === 0 ? php.string(',') : use.code(0), list(use));
};

/** PHP's `===` tells 1 from 1.0, and compares bigints by identity. */
const includes: Form = (use, state) => {
  if (use.count !== 1) return undefined;
  const both = [items(use, state), use.value(0)];
  const mayDiffer =
    both.every((value) => value.mayBe('bigint')) ||
    (both.every((value) => value.mayBe('number')) && both.some((value) => value.has(Trait.FLOAT | Trait.INTEGER_NAN)));
  return !mayDiffer && php.call('in_array', use.code(0), list(use), php.boolean(true));
};

const STORING = new Set(['VariableDeclarator', 'ReturnStatement', 'AssignmentExpression', 'ObjectProperty']);

const slice: Form = (use) => {
  // PHP copies on assignment. Anything else might change the array itself.
  if (use.count === 0) return STORING.has(use.path.parent.type) ? list(use) : php.array([php.spread(list(use))]);
  if (use.count > 2 || !everyArgument(use, ({ isInteger }) => isInteger)) return undefined;
  const [start, end] = use.paths.map(({ node }) => numberOf(node));
  if (use.count === 1 || start === 0 || end! < 0) return php.call('array_slice', list(use), ...use.args);
  return start! > 0 && end! >= start! && php.call('array_slice', list(use), use.code(0), php.number(end! - start!));
};

const concat: Form = (use) =>
  everyArgument(use, (value) => value.is('array') || !value.mayBe('array')) &&
  php.array([
    php.spread(list(use)),
    ...use.paths.map((_, index) =>
      use.value(index).is('array') ? php.spread(listOf(use.arg(index))) : use.code(index),
    ),
  ]);

const at: Form = (use) => {
  if (use.count !== 1 || use.receiver.value.arrayForm === 'either') return undefined;
  if (isOffset(use.arg(0))) return orNull(php.offset(list(use), use.code(0)));
  const back = -numberOf(use.node(0))!;
  if (!Number.isInteger(back) || back <= 0 || !isSimple(use.receiver.code)) return undefined;
  return orNull(php.offset(list(use), php.bin('-', php.call('count', list(use)), php.number(back))));
};

const from: Form = (use, state) => {
  if (use.count !== 1) return undefined;
  const value = use.value(0);
  const isIterable =
    value.is('array', 'string', 'object') &&
    !value.has(Trait.UNKNOWN_OBJECT) &&
    value.sites.every(({ kind }) => kind === 'array' || kind === 'builtin');
  return isIterable && php.array([php.spread(state.operations.toIterable(use.arg(0)))]);
};

const isArray: Form = (use) => {
  if (use.count !== 1) return undefined;
  return use.value(0).arrayForm === 'native'
    ? php.call('is_array', use.code(0))
    : runtimeCall('Value', 'isArray', use.code(0));
};

export default definePlugin(() => ({
  name: 'array-functions',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'Array.join': swapping(join),
      'Array.includes': swapping(includes),
      'Array.slice': slice,
      'Array.concat': concat,
      'Array.at': at,
      'Array.from': from,
      'Array.of': (use) => php.array(use.args as Expression[]),
      'Array.isArray': isArray,
    }),
  },
}));

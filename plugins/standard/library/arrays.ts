// The methods of arrays that PHP has a function for.
import {
  Trait,
  child,
  inner,
  listOf,
  numberOf,
  operandOf,
  php,
  runtimeCall,
  unwrap,
  type Expression,
  type Node,
} from 'tusk-php/plugin';
import { byReference, isAssignable, isSimple, isUnused, orNull } from '../../shared/code/expressions.ts';
import { swapping, type Row, type Rows, type Use } from './use.ts';
import { hasPhpTruth } from '../../shared/code/operands.ts';

const list = (use: Use) => listOf(use.receiver);
const items = (use: Use) => use.state.facts.itemsOf(use.receiver.value);
const isCount = (use: Use, index: number) => use.value(index).isInteger && !use.value(index).has(Trait.NEGATIVE);

/** A function that changes its array in place. A queue has methods of its own. */
const inPlace =
  (name: string, least: number): Row =>
  (use) => {
    if (use.receiver.value.isQueue) return php.methodCall(use.receiver.code, use.key, ...use.args);
    return (
      use.receiver.value.arrayForm !== 'either' &&
      !(use.count < least) &&
      php.call(name, byReference(list(use)), ...use.args)
    );
  };

/** The callback gets what it looks at, and cannot change the array. */
const walks = (use: Use, count: number, arity: number) =>
  use.count === count && use.arity(0) <= arity && use.state.facts.staysUnchanged(use.receiver.value, use.path.node);

/** A method that works in place, on an array that nothing else holds. */
const onTemporary =
  (copy: (use: Use) => Expression): Row =>
  (use) =>
    use.receiver.value.arrayForm === 'native' && !isAssignable(use.receiver.code) && copy(use);

const isDifference = (node: Node): boolean =>
  node.type === 'LogicalExpression' && node.operator === '||'
    ? isDifference(node.left) && isDifference(node.right)
    : node.type === 'BinaryExpression' && node.operator === '-';

/** `usort` cuts the comparator's result to an integer, and needs it to be consistent. */
const sortByDifference: Row = (use) => {
  const compare = use.count === 1 && isUnused(use.state) ? unwrap(use.node(0)) : undefined;
  const isPlain =
    compare?.type === 'ArrowFunctionExpression' &&
    isDifference(compare.body) &&
    use.returned(0).isInteger &&
    !items(use).mayBeNull;
  return isPlain && use.receiver.value.arrayForm !== 'either' && php.call('usort', byReference(list(use)), use.code(0));
};

export const arrayMethods: Rows = {
  push(use) {
    if (use.count !== 1 || !isUnused(use.state) || use.receiver.value.isQueue) return inPlace('array_push', 1)(use);
    const target = use.receiver.value.arrayForm === 'either' ? use.receiver.code : list(use);
    return isAssignable(target) && php.assign(php.offset(target, null), use.code(0));
  },
  pop: inPlace('array_pop', 0),
  shift: inPlace('array_shift', 0),
  unshift: inPlace('array_unshift', 1),
  sort: (use) =>
    sortByDifference(use) || onTemporary(() => runtimeCall('Arr', 'toSorted', list(use), ...use.args))(use),
  reverse: onTemporary((use) => php.call('array_reverse', list(use))),
  toReversed: (use) => php.call('array_reverse', list(use)),
  fill(use) {
    const made = inner(use.object!);
    const isNew =
      (made.node.type === 'NewExpression' || made.node.type === 'CallExpression') &&
      made.node.arguments.length === 1 &&
      use.state.facts.globalNameOf(made.node.callee) === 'Array';
    const length =
      isNew && use.count === 1 && use.state.facts.valueOf(child(made, 'arguments.0').node).isInteger
        ? operandOf(child(made, 'arguments.0'), use.state)
        : undefined;
    return (
      length &&
      use.state.operations.newArray(php.call('array_fill', php.number(0), length.code, use.code(0)), made.node)
    );
  },
  map: swapping((use) => {
    if (walks(use, 1, 1)) return php.call('array_map', use.code(0), list(use));
    return (
      walks(use, 1, 2) &&
      isSimple(use.receiver.code) &&
      php.call('array_map', use.code(0), list(use), php.call('array_keys', list(use)))
    );
  }),
  filter: (use) =>
    walks(use, 1, 1) &&
    hasPhpTruth({ ...use.receiver, value: use.returned(0) }) &&
    php.call('array_values', php.call('array_filter', list(use), use.code(0))),
  reduce: (use) => walks(use, 2, 2) && php.call('array_reduce', list(use), use.code(0), use.code(1)),
  join: swapping((use) => {
    const isText = items(use).present.is('string', 'number') && !items(use).has(Trait.FLOAT | Trait.INTEGER_NAN);
    const isGlued = use.count === 0 || (use.count === 1 && use.value(0).is('string'));
    const keepsApart =
      use.count === 0 ||
      (use.count === 1 && use.code(0).kind === 'string' && /^\P{Cs}+$/u.test((use.code(0) as { value: string }).value));
    return (
      isText &&
      isGlued &&
      (keepsApart || !items(use).has(Trait.LONE_SURROGATE)) &&
      php.call('implode', use.count === 0 ? php.string(',') : use.code(0), list(use))
    );
  }),
  includes: swapping((use) => {
    const both = use.count === 1 ? [items(use), use.value(0)] : [];
    const isExact =
      !both.every((value) => value.mayBe('bigint')) &&
      !(
        both.every((value) => value.mayBe('number')) && both.some((value) => value.has(Trait.FLOAT | Trait.INTEGER_NAN))
      );
    return use.count === 1 && isExact && php.call('in_array', use.code(0), list(use), php.boolean(true));
  }),
  slice(use) {
    // PHP copies on assignment. Anything else might change the array itself.
    const isStored = /^(VariableDeclarator|ReturnStatement|AssignmentExpression|ObjectProperty)$/.test(
      use.path.parent.type,
    );
    if (use.count === 0) return isStored ? list(use) : php.array([php.spread(list(use))]);
    if (!use.paths.every((_, index) => use.count <= 2 && use.value(index).isInteger)) return undefined;
    const [start, end] = use.paths.map(({ node }) => numberOf(node));
    if (use.count === 1 || start === 0 || end! < 0) return php.call('array_slice', list(use), ...use.args);
    return start! > 0 && end! >= start! && php.call('array_slice', list(use), use.code(0), php.number(end! - start!));
  },
  concat(use) {
    if (
      Number.isNaN(use.count) ||
      !use.paths.every((_, index) => use.value(index).is('array') || !use.value(index).mayBe('array'))
    )
      return undefined;
    return php.array([
      php.spread(list(use)),
      ...use.paths.map((_, index) =>
        use.value(index).is('array') ? php.spread(listOf(use.arg(index))) : use.code(index),
      ),
    ]);
  },
  at(use) {
    if (use.count !== 1 || use.receiver.value.arrayForm === 'either') return undefined;
    if (isCount(use, 0)) return orNull(php.offset(list(use), use.code(0)));
    const back = -numberOf(use.node(0))!;
    return (
      Number.isInteger(back) &&
      isSimple(use.receiver.code) &&
      orNull(php.offset(list(use), php.bin('-', php.call('count', list(use)), php.number(back))))
    );
  },
};

function makeArray(use: Use): Expression {
  if (use.count === 1 && use.value(0).mayBe('number'))
    return use.value(0).present.is('number')
      ? runtimeCall('Arr', 'create', use.code(0))
      : php.methodCall(runtimeCall('JsClass', 'of', php.string('array')), 'construct', use.code(0));
  return php.array(use.args as Expression[]);
}

export const arrayFunctions: Rows = {
  Array: makeArray,
  'new Array': makeArray,
  'Array.of': (use) => php.array(use.args as Expression[]),
  'Array.isArray': (use) =>
    use.count === 1 &&
    (use.value(0).arrayForm === 'native'
      ? php.call('is_array', use.code(0))
      : runtimeCall('Value', 'isArray', use.code(0))),
  'Array.from'(use) {
    if (!(use.count <= 2) || use.count === 0) return undefined;
    const source = unwrap(use.node(0));
    if (source.type === 'ObjectExpression') {
      const [only, ...more] = source.properties;
      const isLength =
        only?.type === 'ObjectProperty' &&
        more.length === 0 &&
        use.state.facts.keyOf(only) === 'length' &&
        use.count === 2;
      const length = isLength ? operandOf(child(inner(use.paths[0]), 'properties.0.value'), use.state) : undefined;
      return (
        length?.value.isInteger &&
        !length.value.has(Trait.NEGATIVE) &&
        use.arity(1) <= 1 &&
        php.call('array_map', use.code(1), php.call('array_fill', php.number(0), length.code, php.nullValue()))
      );
    }
    const value = use.value(0);
    const isIterable =
      !value.has(Trait.UNKNOWN_OBJECT) &&
      !value.mayBeNull &&
      value.sites.every(({ kind }) => kind === 'array' || kind === 'builtin');
    return use.count === 1 && isIterable && php.array([php.spread(use.state.operations.toIterable(use.arg(0)))]);
  },
};

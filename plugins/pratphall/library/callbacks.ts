// The methods of arrays that take a callback. Where PHP 8.1 has no function for one, it is a loop in a closure.
import { php, template, type Expression, type Php, type Statement } from 'tusk-php/plugin';
import { isAssignable, isSimple, negate, orNull } from '../../shared/code/expressions.ts';
import { isArray, kindOf } from '../types/kinds.ts';
import { Use, type Row, type Rows } from './use.ts';

const isList = (use: Use) => kindOf(use.object.node, use.state) === 'list';
const checked =
  (row: Row): Row =>
  (use) =>
    use.count > 0 && (use.refuseThis(1) ?? row(use));

/** The call of `$callback` in a loop, with as many of the arguments as it takes. */
function callWith(use: Use, ...first: Expression[]): Expression {
  const all = [...first, ...['item', 'key', 'items'].map((name) => php.variable(name))];
  return php.call(php.variable('callback'), ...all.slice(0, Math.max(use.arity(0), first.length + 1)));
}

/** Gives `found` for the first item that the callback finds true, or false if `negated`, and else `missing`. */
function searching(use: Use, negated: boolean, found: Expression, missing: Expression): Expression {
  const test = negated ? negate(callWith(use)) : callWith(use);
  return template.expression`(function (array $items, callable $callback) {
    foreach ($items as $key => $item) if (${test}) return ${found};
    return ${missing};
  })(${use.self}, ${use.arg(0)})`;
}

/** `a.every((x) => x > 0)` → `array_reduce($a, fn ($result, $x) => $result && $x > 0, true)` */
function quantifier(operator: '&&' | '||'): Row {
  return (use) => {
    const start = php.boolean(operator === '&&');
    const callback = use.arg(0);
    const [only, ...more] =
      callback.kind === 'closure' && callback.arguments.length === 1 ? callback.body.children : [];
    if (only?.kind !== 'return' || !only.expr || more.length > 0)
      return searching(use, start.value, php.boolean(!start.value), start);
    const result = use.state.temporary('result');
    const step = php.arrowFunction({
      params: [use.parameter(result), (callback as Php.Closure).arguments[0]],
      body: php.bin(operator, result, only.expr),
    });
    return php.call('array_reduce', use.self, step, start);
  };
}

function map(use: Use): Expression {
  if (use.arity(0) < 2) return php.call('array_map', use.arg(0), use.self);
  if (use.arity(0) === 2 && isList(use)) {
    const [first, again] = use.twice(use.self, 'items');
    return php.call('array_map', use.arg(0), first, php.call('array_keys', again));
  }
  return template.expression`(function (array $items, callable $callback) {
    $mapped = [];
    foreach ($items as $key => $item) $mapped[$key] = ${callWith(use)};
    return $mapped;
  })(${use.self}, ${use.arg(0)})`;
}

/** `array_filter` keeps the keys, which would leave gaps in a list. */
function filter(use: Use): Expression {
  const kept =
    use.arity(0) > 2
      ? template.expression`(fn (array $items, callable $callback) => array_filter($items, fn ($item, $key) => ${callWith(use)}, ARRAY_FILTER_USE_BOTH))(${use.self}, ${use.arg(0)})`
      : php.call(
          'array_filter',
          use.self,
          use.arg(0),
          ...(use.arity(0) === 2 ? [php.constant('ARRAY_FILTER_USE_BOTH')] : []),
        );
  return isList(use) ? php.call('array_values', kept) : kept;
}

function reducer(isRight: boolean): Row {
  return (use) => {
    if (use.arity(0) > 2) {
      const items = isRight ? template.expression`array_reverse($items, true)` : php.variable('items');
      return template.expression`(function (array $items, callable $callback, ...$result) {
        foreach (${items} as $key => $item) $result = [$result ? ${callWith(use, template.expression`$result[0]`)} : $item];
        return $result[0] ?? null;
      })(${use.self}, ${use.args})`;
    }
    const items = isRight ? php.call('array_reverse', use.self) : use.self;
    if (use.count > 1) return php.call('array_reduce', items, use.arg(0), use.arg(1));
    // With no start value, the first item is that.
    const [first, again] = use.twice(isList(use) ? items : php.call('array_values', items), 'items');
    return php.call(
      'array_reduce',
      php.call('array_slice', first, php.number(1)),
      use.arg(0),
      orNull(php.offset(again, php.number(0))),
    );
  };
}

/** `list.forEach(f)` → `array_walk($list, $f)`, or a loop that calls `$f`. */
export function callEach(use: Use): Expression | Statement[] {
  const { state } = use;
  const arity = use.arity(0);
  // `array_walk` takes a variable, and passes two arguments, which PHP's own functions may refuse.
  const isWalkable =
    isArray(kindOf(use.object.node, state)) && isAssignable(use.self) && arity <= 2 && !use.isLibraryFunction(0);
  if (isWalkable) return php.call('array_walk', use.self, use.arg(0));
  const [item, key, callback] = [
    state.temporary('item'),
    state.temporary('key'),
    isSimple(use.arg(0)) ? use.arg(0) : state.temporary('callback'),
  ];
  const items = arity > 2 && !isSimple(use.self) ? state.temporary('items') : use.self;
  const loop = php.foreach(
    items === use.self ? items : php.assign(items, use.self),
    arity > 1 ? key : null,
    item,
    php.statement(php.invoke(callback, ...[item, key, items].slice(0, arity))),
  );
  const statements = callback === use.arg(0) ? [loop] : [php.statement(php.assign(callback, use.arg(0))), loop];
  return use.isStatement ? statements : php.invoke(php.closure({ body: statements }));
}

export const CALLBACKS: Rows = {
  forEach: checked(callEach),
  map: checked(map),
  filter: checked(filter),
  every: checked(quantifier('&&')),
  some: checked(quantifier('||')),
  find: checked((use) => searching(use, false, php.variable('item'), php.nullValue())),
  findIndex: checked((use) => searching(use, false, php.variable('key'), php.number(-1))),
  reduce: reducer(false),
  reduceRight: reducer(true),
};

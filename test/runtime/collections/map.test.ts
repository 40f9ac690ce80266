import fc from 'fast-check';
import { attempt, expectCases, Float, phpLines, sample, toJs, toPhp } from './values.ts';

const plainKeys = [0, -0, 1, new Float(1), '1', '01', '', -1, 1.5, '1.5', NaN, 'NaN', Infinity, true, 'true', false];
const keys = [
  ...[...plainKeys, undefined, 'NULL', 1e21, new Float(2 ** 53)].map((key) => [toJs(key), toPhp(key)]),
  [2 ** 53, '2 ** 53 + 1'],
  [-(2 ** 63), 'PHP_INT_MIN'],
  [1n, 'BigInt::from(1)'],
  [1n, 'BigInt::from(1)'],
  [{ label: 'first' }, "(object) ['label' => 'first']"],
  [{ label: 'second' }, "(object) ['label' => 'second']"],
  ...Array.from({ length: 12 }, (_, n) => [100 - n, String(100 - n)]),
];

test.each(['Map', 'Set'])('a %s and its live iterators follow Node through random changes', (kind) => {
  const isMap = kind === 'Map';
  const open = (name) => [(c, key, n, its) => void (its[n % 3] = c[name]()), `!($its[$n % 3] = $c->${name}()) ?: null`];
  const operations = [
    [(c, key, n) => (isMap ? c.set(key, n) : c.add(key)).size, `$c->${isMap ? 'set' : 'add'}($key, $n)->size`, 40],
    [(c, key) => c.delete(key), '$c->delete($key)', 50],
    [(c, key) => [c.has(key), c.get?.(key)], `[$c->has($key), ${isMap ? '$c->get($key)' : 'null'}]`, 10],
    [(c, key, n, its) => its[n % 3]?.next().value, 'isset($its[$n % 3]) ? Iter::next($its[$n % 3])->value : null', 15],
    [(c) => [...c], '[...$c]', 1],
    [(c, key, n) => (n < 5 ? c.clear() : c.size), '$n < 5 ? $c->clear() : count($c)', 1],
    ...['keys', 'values', 'entries'].map((name) => [...open(name), 1]),
  ];
  const choice = fc.constantFrom(...operations.flatMap(([, , weight], index) => Array(weight).fill(index)));
  const step = fc.noBias(fc.tuple(choice, fc.nat(keys.length - 1), fc.nat(20)));
  const cases = sample(fc.array(step, { minLength: 600, maxLength: 600 }), 40).map((steps) => {
    const collection = new globalThis[kind]();
    const iterators = [];
    return {
      php: `return play(new ${kind}(), ${toPhp(steps)});`,
      expected: attempt(() => steps.map(([op, key, n]) => operations[op][0](collection, keys[key][0], n, iterators))),
    };
  });
  expectCases(
    cases,
    `function play($c, $steps) {
      $keys = [${keys.map(([, php]) => php).join(', ')}];
      foreach ($steps as [$op, $index, $n]) {
        $key = $keys[$index];
        $log[] = match ($op) { ${operations.map(([, php], index) => `${index} => ${php}`).join(', ')} };
      }
      return $log;
    }`,
  );
});

test('construction, grouping and bad input', () => {
  const pairs = [
    ["[...new Map([[1, 2], new JsArray(['a']), [1.0, 3]])]", () => [...new Map([[1, 2], ['a'], [1, 3]])]],
    ["[...new Map(new Map([['a', 1]]))]", () => [...new Map(new Map([['a', 1]]))]],
    ["[...new Set('ab😀a')]", () => [...new Set('ab😀a')]],
    ['[...new Set([[1], [1]])]', () => [...new Set([[1], [1]])]],
    ['fdiv(1, [...new Set([-0.0])][0])', () => 1 / [...new Set([-0])][0]],
    ['new Map([1])', () => new Map([1])],
    ['(new WeakMap())->set(1, 1)', () => new WeakMap().set(1, 1)],
    ["(new WeakSet())->add(Symbol::for('a'))", () => new WeakSet().add(Symbol.for('a'))],
    [
      "[...Map::groupBy([5, 6, 7, 8, 9], fn ($n, $i) => $i % 2 ? '1' : 1)]",
      () => [
        [1, [5, 7, 9]],
        ['1', [6, 8]],
      ],
    ],
  ];
  expectCases(pairs.map(([php, action]) => ({ php: `return ${php};`, expected: attempt(action) })));
});

test('a subclass may override methods and use ordinary property names', () => {
  const lines = phpLines(`
    class Doubling extends Map {
      public array $keys = ['own'];
      public function set($key, $value): static { return parent::set($key, $value * 2); }
      public function forEach($callback): void { parent::forEach($callback); }
    }
    $map = new Doubling([['a', 1]]);
    $map->forEach(function ($value, $key, $self) {
      say($key, $value, $self->keys);
      $value > 2 || $self->set('b', $value);
    });`);
  expect(lines).toEqual(['"a" 2 ["own"]', '"b" 4 ["own"]']);
});

test('evicting the oldest key takes constant time and frees its memory', () => {
  const lines = phpLines(`
    $map = new Map();
    $start = microtime(true);
    for ($n = 0; $n < 300000; $n++) {
      $map->set("k$n", $n);
      if ($map->size > 60000) $map->delete(Iter::next($map->keys())->value);
    }
    $oldest = Iter::next($map->values())->value;
    $full = memory_get_usage();
    foreach ($map->keys() as $key) $map->delete($key);
    say($oldest, $map->size, microtime(true) - $start < 15, memory_get_usage() <= $full / 2);`);
  expect(lines).toEqual(['240000 0 true true']);
});

test('the weak collections let go of their keys', () => {
  const lines = phpLines(String.raw`
    $key = new \stdClass();
    $map = new WeakMap([[$key, null]]);
    $set = new WeakSet([$key]);
    say($map->has($key), $map->get($key), $map->set($key, 1)->get($key), $map->get('a'), $map->has(new \stdClass()));
    say($set->delete($key), $set->delete($key), $set->add($key)->has($key), (new WeakSet())->has($key));
    $ref = new WeakRef($key);
    $key = null;
    say($ref->deref() !== null);
    EventLoop::run();
    say($ref->deref() !== null);`);
  expect(lines).toEqual(['true undefined 1 undefined false', 'true false true false', 'true', 'false']);
});

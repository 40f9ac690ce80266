import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { both, expectSameLogs, number, piece, sample } from './programs.ts';

const call = fc.tuple(fc.constantFrom('next', 'next', 'next', 'next', 'return', 'throw'), number);
const calls = fc.array(call, { minLength: 1, maxLength: 7 });

/** An iterator that is no generator, which counts to two and may have `return` and `throw`. */
function plainIterator(isAsync) {
  const key = isAsync ? 'asyncIterator' : 'iterator';
  const extras = fc.subarray(['return', 'throw']);
  const wrap = (text) => (isAsync ? `Promise.resolve(${text})` : text);
  const wrapPhp = (text) => (isAsync ? `Promise::resolve((object) ${text})` : `(object) ${text}`);
  return piece(
    [extras, fc.boolean()],
    (names, done) => `{ [Symbol.${key}]() { let n = 0; return {
      next: (v) => ${wrap(`(note('next', v), ++n > 2 ? { done: true } : { value: n })`)},
      ${names.map((name) => `${name}: (v) => ${wrap(`({ value: note('${name}', v), done: ${done} })`)}`)} } } }`,
    (names, done) => `(object) ["\\xFF${key}" => function () { $n = 0; return (object) [
      'next' => function ($v = null) use (&$n) {
        note('next', $v); return ${wrapPhp(`(++$n > 2 ? ['done' => true] : ['value' => $n])`)}; },
      ${names.map((m) => `'${m}' => fn ($v = null) => ${wrapPhp(`['value' => note('${m}', $v), 'done' => ${done}]`)}`)}
    ]; }]`,
  );
}

function generators(isAsync) {
  const promises = [
    both('Promise.resolve(5)', 'Promise::resolve(5)'),
    both('quiet(Promise.reject(6))', 'quiet(Promise::reject(6))'),
  ];
  const operand = isAsync ? fc.oneof(number, fc.constantFrom(...promises)) : number;
  const statement = (depth) => {
    const simple = [
      piece(
        [operand],
        (x) => `note('sent', yield ${x});`,
        (x) => `note('sent', yield ${x});`,
      ),
      piece(
        [operand],
        (x) => `yield ${x};`,
        (x) => `yield ${x};`,
      ),
      piece(
        [number],
        (n) => `return ${n};`,
        (n) => `return ${n};`,
      ),
      piece(
        [number],
        (n) => `throw ${n};`,
        (n) => `throw Thrown::wrap(${n});`,
      ),
    ];
    if (isAsync) {
      simple[2] = fc.constant(both('return;'));
      simple.push(
        piece(
          [operand],
          (x) => `note('got', await ${x});`,
          (x) => `note('got', yield new Await(${x}));`,
        ),
      );
    }
    if (depth === 0) return fc.oneof(...simple);
    const inner = block(depth - 1);
    const source = iterable(depth - 1);
    const delegate = isAsync ? 'AsyncGenerator::delegate' : 'Iter::wrap';
    return fc.oneof(
      ...simple.slice(0, 2),
      fc.oneof(...simple),
      piece(
        [inner, inner],
        (a, b) => `try { ${a} } catch (e) { note('caught', e); ${b} }`,
        (a, b) => `try { ${a} } catch (\\Exception $e) { note('caught', Thrown::value($e)); ${b} }`,
      ),
      piece(
        [inner, inner],
        (a, b) => `try { ${a} } finally { note('finally'); ${b} }`,
        (a, b) => `try { ${a} } finally { note('finally'); ${b} }`,
      ),
      piece(
        [source],
        (x) => `note('inner', yield* ${x});`,
        (x) => `note('inner', yield from ${delegate}(${x}));`,
      ),
    );
  };
  const block = (depth) =>
    piece(
      [fc.array(statement(depth), { maxLength: 3 })],
      (all) => all.join(' '),
      (all) => all.join(' '),
    );
  const generator = (depth) =>
    piece(
      [block(depth), fc.constantFrom('', 'return 8;')],
      (body, end) => `(${isAsync ? 'async ' : ''}function* () { note('start'); ${body} ${end} })()`,
      (body, end) =>
        isAsync
          ? `new AsyncGenerator(function () { note('start'); ${body} ${end} })`
          : `(function () { note('start'); yield from []; ${body} ${end} })()`,
    );
  const iterable = (depth) =>
    fc.oneof(
      generator(depth),
      plainIterator(isAsync),
      isAsync ? generators(false).iterable(0) : generator(depth),
      piece(
        [number, operand],
        (a, b) => `[${a}, ${b}]`,
        (a, b) => `[${a}, ${b}]`,
      ),
    );
  return { generator, iterable };
}

// PHP runs the `finally` blocks of a generator that is dropped half way, so every program runs its own to the end.
const drain = Array.from({ length: 25 }, () => ['next', 0]);

test('next, return and throw drive a generator as on Node', async () => {
  const program = piece(
    [generators(false).generator(2), calls],
    (generator, steps) => `const g = ${generator}; note('made');
      for (const [name, n] of ${JSON.stringify([...steps, ...drain])})
        try { note(name, g[name](n)); } catch (e) { note('threw', e); }`,
    (generator, steps) => `$g = ${generator}; note('made');
      foreach (${JSON.stringify([...steps, ...drain])} as [$name, $n])
        try { note($name, Iter::$name($g, $n)); } catch (\\Exception $e) { note('threw', Thrown::value($e)); }`,
  );
  await expectSameLogs(sample(program, 500));
});

test('loops and destructuring go on where an iterator stands, and close it', async () => {
  const program = piece(
    [generators(false).iterable(1), fc.nat(2), fc.nat(3), fc.boolean()],
    (source, skip, count, loops) => `const it = (${source})[Symbol.iterator](), all = { [Symbol.iterator]: () => it };
      try {
        for (let i = 0; i < ${skip}; i++) it.next();
        if (${loops}) { let n = 0; for (const x of all) { note('item', x); if (n++ === ${count}) break; } }
        else { const [${['a', 'b', 'c'].slice(0, count)}] = all; note('took', [${['a', 'b', 'c'].slice(0, count)}]); }
      } catch (e) { note('threw', e); }
      try { note('rest', [...all]); } catch (e) { note('threw', e); }`,
    (source, skip, count, loops) => `$it = Iter::iterator(${source});
      try {
        for ($i = 0; $i < ${skip}; $i++) Iter::next($it);
        if (${loops}) { $n = 0; foreach (Iter::of($it) as $x) { note('item', $x); if ($n++ === ${count}) break; } }
        else note('took', Iter::take($it, ${count}));
      } catch (\\Exception $e) { note('threw', Thrown::value($e)); }
      try { note('rest', Iter::toArray($it)); } catch (\\Exception $e) { note('threw', Thrown::value($e)); }`,
  );
  await expectSameLogs(sample(program, 400));
});

test('an async generator answers queued requests at the same microtask as on Node', async () => {
  const program = piece(
    [generators(true).generator(2), calls],
    (generator, steps) => `const g = ${generator}; ticks(40);
      for (const [name, n] of ${JSON.stringify([...steps, ...drain])})
        g[name](n).then((r) => note(name, r), (e) => note('threw', e));`,
    (generator, steps) => `$g = ${generator}; ticks(40);
      foreach (${JSON.stringify([...steps, ...drain])} as [$name, $n])
        $g->$name($n)->then(fn ($r) => note($name, $r), fn ($e) => note('threw', $e));`,
  );
  await expectSameLogs(sample(program, 400));
});

test('an async generator answers spaced requests at the same microtask as on Node', async () => {
  const program = piece(
    [generators(true).generator(2), calls],
    (generator, steps) => `const g = ${generator}; ticks(40); (async () => {
      for (const [name, n] of ${JSON.stringify([...steps, ...drain])})
        try { note(name, await g[name](n)); } catch (e) { note('threw', e); } })();`,
    (generator, steps) => `$g = ${generator}; ticks(40); Promise::run(function () use ($g) {
      foreach (${JSON.stringify([...steps, ...drain])} as [$name, $n])
        try { note($name, yield $g->$name($n)); } catch (\\Exception $e) { note('threw', Thrown::value($e)); } });`,
  );
  await expectSameLogs(sample(program, 300));
});

test('for await takes as many microtasks as on Node, and closes on break', async () => {
  const program = piece(
    [generators(true).iterable(0), fc.nat(3)],
    (source, count) => `ticks(25); (async () => { let n = 0;
      for await (const x of ${source}) { note('item', x); if (n++ === ${count}) break; }
    })().then(() => note('end'), (e) => note('threw', e));`,
    (source, count) => `ticks(25); Promise::run(function () { $n = 0; $it = AsyncIter::of(${source});
      try { while (!($r = yield $it->next())->done) { note('item', $r->value); if ($n++ === ${count}) break; } }
      finally { if ($it->open) yield $it->close(); }
    })->then(fn () => note('end'), fn ($e) => note('threw', $e));`,
  );
  // With no `return` method, JavaScript has nothing to await where `yield $it->close()` takes a microtask.
  const closable = ({ js }) => !js.includes('Symbol.asyncIterator') || js.includes('return:');
  await expectSameLogs(sample(program.filter(closable), 300));
});

test('classes, strings and things that are not iterable', () => {
  const output = runWithRuntime(String.raw`
    class Countdown {
      private $left = 3;
      public function symbolIterator() { return $this; }
      public function next() { return (object) ($this->left ? ['value' => $this->left--] : ['done' => true]); }
      public function return() { echo 'closed '; return (object) []; }
    }
    $bag = new class implements \IteratorAggregate {
      public function getIterator(): \Generator { yield from [7]; yield from Iter::wrap(new Countdown()); }
    };
    foreach (Iter::of($bag) as $n) if ($n === 3) break;
    try {
      foreach (Iter::of(new Countdown()) as $n) throw new Error('body ');
    } catch (Error $error) { echo $error->message; }
    echo json_encode([Iter::toArray($bag), Iter::take('ab', 3), Iter::toArray(new \ArrayIterator(['k' => 1]))]);
    echo ' ', implode('|', array_map('bin2hex', Iter::toArray("a\xED\xA0\xBD😀"))), ' ', count(Iter::toArray(''));
    $self = (function () use (&$self) { yield Iter::next($self); })();
    foreach ([fn () => Iter::of(null), fn () => Iter::of(new \stdClass()), fn () => Iter::next($self)] as $action) {
      try { $action(); } catch (TypeError $error) { echo "\n", $error->message; }
    }`);
  expect(output.split('\n')).toEqual([
    'closed closed body [[7,3,2,1],["a","b",null],[1]] 61|eda0bd|f09f9880 0',
    'undefined is not iterable',
    'object is not iterable',
    'Generator is already running',
  ]);
});

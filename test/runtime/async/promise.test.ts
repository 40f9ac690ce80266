import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { both, expectSameLogs, number, piece, sample } from './programs.ts';

function value(depth) {
  if (depth === 0) return number;
  const inner = value(depth - 1);
  const thenable = piece(
    [inner, fc.constantFrom('yes', 'no')],
    (x, first) => `({ then: (yes, no) => { note('then'); ${first}(${x}); yes(0); throw 1; } })`,
    (x, first) =>
      `(object) ['then' => function ($yes, $no) { note('then'); $${first}(${x}); $yes(0); throw new Error(); }]`,
  );
  return fc.oneof(number, thenable, promise(depth - 1), promise(depth - 1));
}

function promise(depth) {
  const x = value(depth);
  const handler = fc.oneof(
    fc.constant(both('undefined', 'null')),
    piece(
      [number, x],
      (n, r) => `(v) => (note(${n}, v), ${r})`,
      (n, r) => `fn ($v = null) => [note(${n}, $v), ${r}][1]`,
    ),
    piece(
      [number],
      (n) => `() => { throw ${n}; }`,
      (n) => `fn () => throw Thrown::wrap(${n})`,
    ),
  );
  const makers = [
    piece(
      [fc.constantFrom('resolve', 'reject'), x],
      (m, a) => `Promise.${m}(${a})`,
      (m, a) => `Promise::${m}(${a})`,
    ),
    piece(
      [x],
      (a) => `new Promise((yes) => yes(${a}))`,
      (a) => `new Promise(fn ($yes) => $yes(${a}))`,
    ),
    piece(
      [x],
      (a) => `(async () => ${a})()`,
      (a) => `Promise::run(fn () => ${a})`,
    ),
    piece(
      [x, x],
      (a, b) => `(async () => { try { note('got', await ${a}); } catch (e) { note('caught', e); } return ${b}; })()`,
      (a, b) => `Promise::run(function () {
        try { note('got', yield ${a}); } catch (\\Exception $e) { note('caught', Thrown::value($e)); } return ${b}; })`,
    ),
    piece(
      [fc.constantFrom('all', 'allSettled', 'any', 'race'), fc.array(x, { maxLength: 3 })],
      (m, all) => `Promise.${m}([${all}])`,
      (m, all) => `Promise::${m}([${all}])`,
    ),
  ];
  const link = fc.oneof(
    piece(
      [handler, handler],
      (a, b) => `.then(${a}, ${b})`,
      (a, b) => `->then(${a}, ${b})`,
    ),
    piece(
      [fc.constantFrom('catch', 'finally'), handler],
      (m, h) => `.${m}(${h})`,
      (m, h) => `->${m}(${h})`,
    ),
  );
  return piece(
    [fc.oneof(...makers), fc.array(link, { maxLength: 2 })],
    (start, links) => `quiet((${start})${links.join('')})`,
    (start, links) => `quiet((${start})${links.join('')})`,
  );
}

test('promises settle at the same microtask as on Node', async () => {
  const program = piece(
    [fc.array(promise(2), { minLength: 1, maxLength: 2 })],
    (all) => `ticks(20); for (const p of [${all}]) quiet(p.then((v) => note('yes', v), (e) => note('no', e)));`,
    (all) =>
      `ticks(20); foreach ([${all}] as $p) quiet($p->then(fn ($v) => note('yes', $v), fn ($e) => note('no', $e)));`,
  );
  await expectSameLogs(sample(program, 400));
});

test('cycles, bad input, subclasses and withResolvers', async () => {
  await expectSameLogs([
    both(
      "const p = Promise.resolve().then(() => p); p.catch((e) => note('cycle', e));",
      "$p = Promise::resolve()->then(function () use (&$p) { return $p; }); $p->catch(fn ($e) => note('cycle', $e));",
    ),
    both("Promise.all(1).catch((e) => note('all', e));", "Promise::all(1)->catch(fn ($e) => note('all', $e));"),
    both(
      "try { new Promise(1); } catch (e) { note('new', e); }",
      "try { new Promise(1); } catch (Error $e) { note('new', $e); }",
    ),
    both(
      "(async () => null.f())().catch((e) => note('fault', e));",
      "Promise::run(fn ($x = null) => $x->f())->catch(fn ($e) => note('fault', $e));",
    ),
    both(
      'class Sub extends Promise {} ticks(5); (async () => note(await Sub.resolve(1), Sub.all([]).then() instanceof Sub))();',
      'class Sub extends Promise {} ticks(5); Promise::run(fn () => note(yield Sub::resolve(1), Sub::all([])->then() instanceof Sub));',
    ),
    both(
      "note('kept', 1);",
      "$r = Promise::withResolvers(); ($r->resolve)(1); ($r->reject)(2); $r->promise->then(fn ($v) => note('kept', $v));",
    ),
  ]);
});

test('timers, immediates and microtasks interleave as on Node', () => {
  const task = (kind, body, delays = ['']) => {
    const clear = kind.replace('set', 'clear');
    const kept = kind === 'queueMicrotask' ? fc.constant(1) : fc.nat(5);
    return piece(
      [number, body, fc.constantFrom(...delays), kept],
      (n, rest, ms, keep) => `${keep ? '' : clear}(${kind}(() => { log.push(${n}); ${rest} }, ${ms}));`,
      (n, rest, ms, keep) => `${keep ? '' : `EventLoop::${clear}`}(
        EventLoop::${kind}(function () use ($log) { $log[] = ${n}; ${rest} }, ${ms}));`,
    );
  };
  const several = (...kinds) =>
    piece(
      [fc.array(fc.oneof(...kinds), { maxLength: 4 })],
      (all) => all.join(''),
      (all) => all.join(''),
    );
  // On Node, timers that are nearly due together race with each other and with the immediates that they set.
  const nothing = fc.constant('');
  const inTimer = several(task('queueMicrotask', nothing), task('setTimeout', nothing, [1300]));
  const early = several(inTimer, task('setImmediate', nothing));
  const programs = sample(
    several(task('queueMicrotask', early), task('setImmediate', early), task('setTimeout', inTimer, [300, 650])),
    60,
  );
  const js = programs.map((p) => `setTimeout(() => { const log = []; logs.push(log); ${p.js} });`).join('\n');
  const php = programs.map(
    (p) => `EventLoop::setTimeout(function () use ($logs) { $logs[] = $log = new JsArray(); ${p.php} });`,
  );
  const input = `const logs = []; ${js} process.on('exit', () => console.log(JSON.stringify(logs)));`;
  const expected = spawnSync(process.execPath, { input, encoding: 'utf8' }).stdout;
  const actual = runWithRuntime(`$logs = new JsArray(); ${php.join('\n')} EventLoop::run(); echo json_encode($logs);`);
  expect(JSON.parse(actual)).toEqual(JSON.parse(expected));
});

test('intervals repeat, timers take real time, and immediates do not starve them', () => {
  const output = runWithRuntime(`
    $start = microtime(true);
    $count = 0;
    $id = EventLoop::setInterval(function ($word) use (&$id, &$count) {
      echo $word, ++$count, ' ';
      $count < 3 || EventLoop::clearInterval($id);
    }, 20, 'tick');
    EventLoop::setTimeout(fn () => print('between '), 30.9);
    EventLoop::setImmediate(fn () => print('immediate '));
    EventLoop::setTimeout(fn () => print('first '), NAN);
    EventLoop::clearTimeout(null);
    $poll = function () use (&$poll, &$count) { $count < 2 ? EventLoop::setImmediate($poll) : print('polled '); };
    $poll();
    EventLoop::run();
    echo microtime(true) - $start >= 0.058 ? 'waited' : 'too early';`);
  expect(output).toBe('first immediate tick1 between tick2 polled tick3 waited');
});

test('a top-level await resumes at its own microtask, and gives the value or throws', () => {
  const output = runWithRuntime(String.raw`
    Promise::resolve()->then(fn () => print('a '))->then(fn () => print('c '));
    echo Promise::wait('b ');
    echo Promise::wait(new Promise(fn ($resolve) => EventLoop::setTimeout($resolve, 1, 'd ')));
    try { Promise::wait(Promise::reject('e ')); } catch (Thrown $thrown) { echo $thrown->value; }
    try { Promise::wait(new Promise(fn () => null)); } catch (\Error $error) { echo $error->getMessage(); }
    Promise::reject(new Error(', elsewhere'));
    try { Promise::wait(new Promise(fn () => null)); } catch (\Error $error) { echo $error->getPrevious()->message; }`);
  expect(output).toBe('a b c d e A top-level await never settled, elsewhere');
});

test('a rejection is unhandled only once the microtasks have run out', () => {
  const output = runWithRuntime(`
    $late = Promise::reject('late');
    EventLoop::queueMicrotask(fn () => $late->catch(fn ($reason) => print("$reason ")));
    $tooLate = Promise::reject('too late')->then(fn () => null);
    EventLoop::setTimeout(fn () => $tooLate->catch(fn () => null));
    try { EventLoop::run(); } catch (Thrown $thrown) { echo $thrown->value; }`);
  expect(output).toBe('late too late');
});

test('long chains neither overflow the stack nor pile up', () => {
  const output = runWithRuntime(`
    for ($chain = Promise::resolve(0), $n = 0; $n < 30000; $n++) $chain = $chain->then(fn ($sum) => $sum + 1);
    $before = Promise::wait($chain) ? memory_get_usage() : 0;
    $growth = Promise::wait(Promise::run(function () use ($before) {
      for ($n = 0; $n < 100000; $n++) yield Promise::resolve($n);
      return memory_get_usage() - $before;
    }));
    $stream = new AsyncGenerator(fn () => 1);
    for ($n = 0; $n < 30000; $n++) $last = $stream->next();
    echo Promise::wait($chain), ' ', json_encode([$growth < 1e6, Promise::wait($last)->done]);`);
  expect(output).toBe('30000 [true,true]');
});

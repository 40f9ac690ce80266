// `JsNull::Value` must be JavaScript's `null` to every part of the runtime. In the PHP below it is written `N`.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format } from 'node:util';
import { runtimeClosure } from '../../../src/runtime-library.ts';
import { runWithRuntime } from '../../harness/php.ts';
import { differences } from './exact.ts';

const spelled = (php) => php.replace(/\bN\b/g, 'JsNull::Value');
const differing = (pairs, options) =>
  differences(
    pairs.map(([js, php]) => [js, spelled(php)]),
    options,
  );
const caught = (php) => `(function () { try { ${php}; } catch (\\Throwable $e) { return Thrown::value($e); } })()`;
const DATA = ['{ a: null, b: undefined, c: [null, undefined] }', "(object) ['a' => N, 'b' => null, 'c' => [N, null]]"];

test('properties and objects', () => {
  const pairs = [
    ['null.name', "Dynamic::get(N, 'name')"],
    ['null.length', 'Dynamic::length(N)'],
    ['null.a', "Value::notNull(N, 'a')"],
    ['undefined.a', "Value::notNull(null, 'a')"],
    ['null.a = 1', "Dynamic::put(N, 'a', 1)"],
    ['null.jsonSerialize()', "Dynamic::call(N, 'jsonSerialize')"],
    ['delete null.a', "Dynamic::remove(N, 'a')"],
    ["'a' in null", "Dynamic::has(N, 'a')"],
    ['({ null: 1 })[null]', "Dynamic::get((object) ['null' => 1], N)"],
    ['null instanceof Object', 'Dynamic::instanceOf(N, JsClass::of(\\stdClass::class))'],
    ['null()', 'Func::call(N)'],
    ['new null()', 'Dynamic::construct(N)'],
    ['((...a) => a).apply(null, null)', 'Func::apply(fn (...$a) => $a, N, N)'],
    ['({ ...null })', 'Obj::spread(N)'],
    ['Object.assign({}, null)', 'Obj::assign((object) [], N)'],
    ['Object.prototype.toString.call(null)', 'Obj::tag(N)'],
    ['Object.fromEntries([null])', 'Obj::fromEntries([N])'],
    ['Object.defineProperty({}, "a", { get: null })', "Obj::defineProperty((object) [], 'a', (object) ['get' => N])"],
    ...'keys values entries assign create freeze seal isFrozen isExtensible getPrototypeOf setPrototypeOf'
      .concat(' getOwnPropertyNames getOwnPropertySymbols getOwnPropertyDescriptors')
      .split(' ')
      .map((name) => [`Object.${name}(null)`, `Obj::${name}(N)`]),
    ['[]', 'Obj::forIn(N)'],
    [`structuredClone(${DATA[0]})`, `Structured::clone(${DATA[1]})`],
  ];
  expect(differing(pairs)).toEqual([]);
});

test('arrays, collections, text, numbers and dates', () => {
  const pairs = [
    ["[null, 1, [null, undefined]].join('-')", "Arr::join([N, 1, [N, null]], '-')"],
    ['[null, 1].toLocaleString()', 'Arr::toLocaleString([N, 1])'],
    ["[undefined, 'o', null, 'm'].toSorted()", "Arr::toSorted([null, 'o', N, 'm'])"],
    [
      '[[undefined].includes(null), [undefined, null].indexOf(null)]',
      '[Arr::includes([null], N), Arr::indexOf([null, N], N)]',
    ],
    ['[null, 0, 1].filter((a) => a)', 'Arr::filter([N, 0, 1], fn ($a) => $a)'],
    ['new Set([null, undefined, null])', 'new Set([N, null, N])'],
    ['new Map([[null, 1], [undefined, 2]]).get(null)', '(new Map([[N, 1], [null, 2]]))->get(N)'],
    ...['Map', 'Set', 'WeakMap', 'WeakSet', 'Date', 'Uint8Array', 'Error'].map((name) => [
      `new ${name}(null)`,
      `new ${name}(N)`,
    ]),
    ['new Map([null])', 'new Map([N])'],
    ['new Uint8Array([null, 1]).join(null)', '(new Uint8Array([N, 1]))->join(N)'],
    ['new Float64Array([null, undefined])', 'new Float64Array([N, null])'],
    ['new Uint8Array(1).set(null)', '(new Uint8Array(1))->set(N)'],
    ['new BigInt64Array([null])', 'new BigInt64Array([N])'],
    ['BigInt(null)', 'BigInt::from(N)'],
    ['Date.UTC(2000, null)', 'Date::UTC(2000, N)'],
    ["'a null'.search(null)", "Str::search('a null', N)"],
    ["'a null'.replace(null, () => null).split(null)", "Str::split(Str::replace('a null', N, fn () => N), N)"],
    ["new DOMException('a', null).name", "(new DOMException('a', N))->name"],
    ['new Promise(null)', 'new Promise(N)'],
    ['null', 'Promise::wait(Promise::resolve(N)->then(N)->finally(N))'],
  ];
  expect(differing(pairs)).toEqual([]);
});

test('iteration and weak keys', () => {
  const iterable = (result) => `(object) ["\\xFFiterator" => fn () => (object) ['next' => fn () => ${result}]]`;
  const pairs = [
    ['[...null]', 'Iter::toArray(N)'],
    ['Array.from(null)', 'Arr::from(N)'],
    ['Uint8Array.from(null)', 'Uint8Array::from(N)'],
    ['[...{ [Symbol.iterator]: () => null }]', 'Iter::toArray((object) ["\\xFFiterator" => fn () => N])'],
    ['[...{ [Symbol.iterator]: () => ({ next: () => null }) }]', `Iter::toArray(${iterable('N')})`],
    [
      '(([a]) => [a])({ [Symbol.iterator]: () => ({ next: () => ({ done: null, value: 1 }) }) })',
      `Iter::take(${iterable("(object) ['done' => N, 'value' => 1]")}, 1)`,
    ],
    ['new WeakSet().add(null)', '(new WeakSet())->add(N)'],
    ['new WeakRef(null)', 'new WeakRef(N)'],
  ];
  expect(differing(pairs, { wording: 'kind' })).toEqual([]);
});

test('what a catch sees', () => {
  const inJs = (js) => `(() => { try { ${js}; } catch (e) { return e; } })()`;
  const pairs = [
    [inJs('throw null'), caught('throw Thrown::wrap(N)')],
    [inJs('null.run()'), caught('$a = N; $a->run()')],
    [inJs('null.b = 1'), caught('$a = N; $a->b = 1')],
    [inJs('null()'), caught('$a = N; $a()')],
  ];
  expect(differing(pairs)).toEqual([]);
});

test('JSON', () => {
  const text = `'{"a":null,"b":[null,{"1":null}],"c":"null"}'`;
  const pairs = [
    ["JSON.parse('null')", "Json::parse('null', null: N)"],
    [`JSON.parse(${text})`, `Json::parse(${text}, null: N)`],
    [`JSON.parse(${text})`, `Json::parseShared(${text}, null: N)`],
    [
      `JSON.parse(${text}, (key, value) => (key === 'a' ? undefined : key === 'c' ? null : value))`,
      `Json::parse(${text}, fn ($key, $value) => match ($key) { 'a' => null, 'c' => N, default => $value }, N)`,
    ],
    ["['1', '[2]'].map(JSON.parse)", "Arr::map(['1', '[2]'], Json::parse(...))"],
    ['JSON.stringify(null)', 'Json::stringify(N)'],
    ['JSON.stringify({ a: null, c: [null] }, null, null)', "Json::stringify((object) ['a' => N, 'c' => [N]], N, N)"],
    [`JSON.stringify([${DATA[0]}])`, `Json::stringify([${DATA[1]}], null, null, ['*'])`],
    [`JSON.stringify(${DATA[0]}, (_, v) => v)`, `Json::stringify(${DATA[1]}, fn ($_, $v) => $v, null, ['*'])`],
    [`JSON.stringify(${DATA[0]}, ['a', 'b'])`, `Json::stringify(${DATA[1]}, ['a', 'b'], null, ['*'])`],
    [
      'JSON.stringify({ a: { toJSON() {} }, b: { toJSON: () => null }, c: new Date(NaN) })',
      `Json::stringify((object) [
        'a' => (object) ['toJSON' => fn () => null], 'b' => (object) ['toJSON' => fn () => N], 'c' => new Date(NAN),
      ], null, null, ['*', '()'])`,
    ],
  ];
  expect(differing(pairs)).toEqual([]);
});

test('a built-in gives the case only when asked', () => {
  const pairs = [
    ["/a/.exec('b')", "Dynamic::callOr(N, new RegExp('a'), 'exec', 'b')"],
    ["'b'.match(/a/)", "Dynamic::callOr(N, 'b', 'match', new RegExp('a'))"],
    ['new Date(NaN).toJSON()', "Dynamic::callOr(N, new Date(NAN), 'toJSON')"],
    ["''.match.call('b', /a/)", "Dynamic::callOr(N, Dynamic::get('', 'match'), 'call', 'b', new RegExp('a'))"],
    ['({ exec() {} }).exec()', "Dynamic::callOr(N, (object) ['exec' => fn () => null], 'exec')"],
    ['[].pop()', "Dynamic::callOr(N, new JsArray(), 'pop')"],
    ['undefined', "Dynamic::call(new RegExp('a'), 'exec', 'b')"],
  ];
  expect(differing(pairs)).toEqual([]);
});

test('the console, where * makes every stored null undefined', () => {
  const data = { a: null, b: undefined, c: [null, undefined] };
  let expected = '';
  const node = new Console(new Writable({ write: (chunk, _, done) => ((expected += chunk), done()) }));
  const template = '%s %d %i %j %O %j';
  node.log(format(template, null, null, null, null, data, data, new Map([[undefined, undefined]]), null));
  node.table([data, null]);
  node.dir([[[[data]]]], { depth: null });
  const php = `$data = ${DATA[1]};
    Console::log(Console::formatWith(['*'], '${template}', N, N, N, N, $data, $data, new Map([[null, null]]), N));
    Console::table([$data, N], null, ['*']);
    Console::dir([[[[$data]]]], (object) ['depth' => N], ['*']);`;
  expect(runWithRuntime(spelled(php))).toBe(expected);
});

test('PHP code gets its own null', () => {
  const php = `$data = (object) ['a' => N, 'b' => new JsArray([N])];
    echo json_encode([
      Host::toArray($data) === ['a' => null, 'b' => [null]],
      (array) Host::toLists($data) === ['a' => null, 'b' => [null]],
      JsArray::toNative($data->b) === [null],
      [JsNull::unwrap(N), JsNull::unwrap(0)] === [null, 0],
      $data,
    ]);`;
  expect(runWithRuntime(spelled(php))).toBe('[true,true,true,true,{"a":null,"b":[null]}]');
});

test('no other class ships it', () => {
  expect(runtimeClosure(['Console', 'Dynamic', 'Json', 'Host', 'Promise', 'Structured'])).not.toContain('JsNull');
});

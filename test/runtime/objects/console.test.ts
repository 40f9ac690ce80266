import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format, inspect } from 'node:util';
import fc from 'fast-check';
import { inFolder, runPhpFile, runtimeLoader } from '../../harness/php.ts';
import { expectSameTexts, phpTexts, phpValue, testPairs } from './compare.ts';
import { number, primitive, record, sample, text, tree } from './samples.ts';

const inspectsAsNode = (values) =>
  expectSameTexts(
    values,
    (value) => inspect(value),
    (value) => `Console::inspect(${phpValue(value)})`,
  );

test('inspect lays out nested values as Node does', () => {
  const leaf = fc.oneof({ weight: 8, arbitrary: primitive }, fc.bigInt(), fc.date());
  const collections = (member) => [
    fc.array(fc.tuple(text, member), { maxLength: 3 }).map((entries) => new Map(entries)),
    fc.array(member, { maxLength: 3 }).map((items) => new Set(items)),
  ];
  inspectsAsNode(sample(tree(leaf, 4, collections), 900).filter((value) => value !== null));
});

test('inspect groups long arrays as Node does', () => {
  const long = (item) => fc.oneof(...[12, 40, 130].map((maxLength) => fc.array(item, { maxLength, size: 'max' })));
  const lists = fc.oneof(
    ...[fc.nat(9), fc.nat(100000), number, text, primitive, fc.constantFrom('中文', 'é', '😀', 'abc')].map(long),
    long(fc.array(fc.nat(99), { maxLength: 2 })),
    long(fc.nat(255)).map((items) => new Uint8Array(items)),
    long(fc.nat()).map((items) => new Set(items)),
  );
  const hundreds = [100, 101, 102].map((length) => Array.from({ length }, (_, index) => index));
  inspectsAsNode([...sample(fc.oneof(lists, record(lists)), 300), ...hundreds, ['x'.repeat(10002)]]);
});

test('format fills placeholders as Node does', () => {
  const template = fc.string({
    unit: fc.constantFrom(...'%s %d %i %f %j %o %O %c %% % %x a'.split(' '), ' '),
    maxLength: 4,
  });
  const argument = fc.oneof(text, number, fc.constantFrom('12.5px', true, undefined, 5n, [1, [2]], { a: { b: 1 } }));
  expectSameTexts(
    sample(fc.tuple(template, fc.array(argument, { maxLength: 3 })), 800).map(([first, rest]) => [first, ...rest]),
    (args) => format(...args),
    (args) => `Console::format(${args.map(phpValue).join(', ')})`,
  );
});

test('a null is shown as undefined only where told', () => {
  const value = `(object) ['a' => null, 'b' => null, 'c' => [null], 'd' => new Set([null])]`;
  expect(phpTexts([`[]`, `['a']`, `['[]']`, `['*']`].map((names) => `Console::inspect(${value}, ${names})`))).toEqual(
    [
      [null, null, null],
      [undefined, null, null],
      [null, null, undefined],
      [undefined, undefined, undefined],
    ].map(([a, b, item]) => inspect({ a, b, c: [item], d: new Set([item]) })),
  );
});

test('each method writes what Node writes, to the same stream', () => {
  const calls = [
    ['log'],
    ['log', 'a', 1.5, -0, true, undefined, '\ud83d'],
    ['group', 'title'],
    ['info', 'two\nlines'],
    ['warn', { a: 1 }],
    ['groupCollapsed'],
    ['debug', '%d%%', 5],
    ['groupEnd'],
    ['groupEnd'],
    ['groupEnd'],
    ['error', 'bad'],
    ['assert', 1, 'unseen'],
    ['assert', 0, 'seen %s', 'here'],
    ['assert', ''],
    ['count'],
    ['count', 'x'],
    ['count'],
    ['countReset'],
    ['count'],
    ['dir', { a: { b: { c: { d: 1 } } } }, { depth: null }],
    ['dir', { a: { b: 1 } }, { depth: 0 }],
    ['table', [{ a: 1, b: '中' }, { a: [1, 2, 3, 4], c: { x: 1, y: 2, z: 3 } }, 5]],
    ['table', { first: { a: 1, b: 2 }, second: { b: null } }, ['b', 'z']],
    ['table', new Map([['k', { v: 1 }]])],
    ['table', new Set([1])],
    ['table', []],
    ['table', 'text'],
  ];
  const expected = { status: 0, stdout: '', stderr: '' };
  const stream = (name) => new Writable({ write: (chunk, _, done) => ((expected[name] += chunk), done()) });
  const node = new Console(stream('stdout'), stream('stderr'));
  for (const [method, ...args] of calls) node[method](...args);
  const source = `<?php namespace Tusk;
    ${runtimeLoader}
    ${calls.map(([method, ...args]) => `Console::${method}(${args.map(phpValue).join(', ')});`).join('\n')}`;
  expect(inFolder({ 'main.php': source }, (folder) => runPhpFile(`${folder}/main.php`))).toEqual(expected);
});

describe('particular values', () => {
  testPairs(
    [
      [
        `[new Point(), new Empty(), [[new Point(), new Empty()]], new List()]`,
        `[new \\App\\Point(), new \\App\\Empty_(), [[new \\App\\Point(), new \\App\\Empty_()]], new \\App\\Items()]`,
      ],
      [
        `[Point, List, Map, new (class {})()]`,
        `[JsClass::of(\\App\\Point::class), JsClass::of(\\App\\Items::class), JsClass::of(Map::class), new class {}]`,
      ],
      [`[new Registry([[1, 2]]), new Tagged()]`, `[new \\App\\Registry([[1, 2]]), new \\App\\Tagged()]`],
      [
        `[() => 1, { run: () => 1 }, helper, helper.bind(null)]`,
        `[fn () => 1, (object) ['run' => fn () => 1], Func::named('App\\helper'), Func::bind(Func::named('App\\helper'))]`,
      ],
      [`Object.assign(helper, { a: 1 })`, `Obj::assign(Func::named('App\\helper'), (object) ['a' => 1])`],
      [
        `({ [Symbol('k')]: Symbol.iterator, b: Symbol(), ['__proto__']: 1 })`,
        `(object) [(new Symbol('k'))->key => Symbol::wellKnown('iterator'), 'b' => new Symbol(), '__proto__' => 1]`,
      ],
      [
        `({ get a() {}, b: 1, set c(v) {}, get d() {}, set d(v) {} })`,
        `$f = fn () => 1; return new JsObject(['a' => new Accessor($f), 'b' => 1, 'c' => new Accessor(set: $f), 'd' => new Accessor($f, $f)]);`,
      ],
      [
        `const a = { list: [] }; a.list.push(a, a.list); return [a];`,
        `$a = (object) ['list' => new JsArray()]; $a->list->items = [$a, $a->list]; return [$a];`,
      ],
      [`const a = {}; return [a, a];`, `$a = new \\stdClass(); return [$a, $a];`],
      [`Object.assign([1, 2], { extra: true })`, `Obj::assign(new JsArray([1, 2]), (object) ['extra' => true])`],
      [
        `[Object.create(null), [[Object.assign(Object.create(null), { a: 1 })]]]`,
        `[Obj::create(null), [[Obj::assign(Obj::create(null), (object) ['a' => 1])]]]`,
      ],
      [
        `[/a\\/b/gi, [[/c/]], /(?<x>b)/.exec('abc')]`,
        `[new RegExp('a\\/b', 'gi'), [[new RegExp('c')]], (new RegExp('(?<x>b)'))->exec('abc')]`,
      ],
      [`[new WeakMap(), new WeakSet(), (function* () {})()]`, `[new WeakMap(), new WeakSet(), (fn () => yield)()]`],
      [
        `[new ArrayBuffer(2), new DataView(new ArrayBuffer(1)), new ArrayBuffer(101)]`,
        `[new ArrayBuffer(2), new DataView(new ArrayBuffer(1)), new ArrayBuffer(101)]`,
      ],
      [
        `[new Float64Array([0.5, -0]), new BigInt64Array(1), new Int8Array(0)]`,
        `[new Float64Array([0.5, -0.0]), new BigInt64Array(1), new Int8Array(0)]`,
      ],
      [
        `['Promise { <rejected> 1 }', 'Promise { [ 2 ] }', 'Promise { <pending> }']`,
        `$p = Promise::reject(1); $p->catch(fn () => 1); return array_map(Console::inspect(...), [$p, Promise::resolve([2]), new Promise(fn () => 1)]);`,
      ],
      [
        `[new Error('m'), new TypeError('two\\nlines'), new Plain('m'), new HttpError(404)]`,
        `[new Error('m'), new TypeError("two\\nlines"), new \\App\\Plain('m'), new \\App\\HttpError(404)]`,
      ],
      [
        `new AggregateError([1], 'all', { cause: new RangeError('why') })`,
        `new AggregateError([1], 'all', (object) ['cause' => new RangeError('why')])`,
      ],
      [
        `'1970-01-01T00:00:00.000Z tagged Point { x: 1, y: [Array] } Symbol(s)'`,
        `Console::format('%s %s %s %s', new Date(0), new \\App\\Tagged(), new \\App\\Point(), new Symbol('s'))`,
      ],
    ],
    {
      js: `class Point { static count = 0; x = 1; y = [2]; #z = 3; } class Empty {} class List extends Array {}
        class Registry extends Map { label = 'r'; } class Tagged { get [Symbol.toStringTag]() { return 'T'; } }
        class Plain extends Error {} function helper() {}
        class HttpError extends Error { status; constructor(s) { super('failed'); this.name = 'HttpError'; this.status = s; } }`,
      php: `class Point { static $count = 0; public $x = 1; public $y = [2]; private $z = 3; public int $unset; }
        class Empty_ { const JS_NAME = 'Empty'; } class Items extends \\Tusk\\JsArray { const JS_NAME = 'List'; }
        class Registry extends \\Tusk\\Map { public $label = 'r'; }
        class Tagged { function symbolToStringTag() { return 'T'; } function toString() { return 'tagged'; } }
        class Plain extends \\Tusk\\Error {} function helper() {}
        class HttpError extends \\Tusk\\Error {
          function __construct(public $status) { parent::__construct('failed'); $this->name = 'HttpError'; }
        }`,
    },
  );
});

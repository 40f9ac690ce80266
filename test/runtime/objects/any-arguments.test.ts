// Every method of every built-in, called through `Dynamic` with arguments of every kind, against Node.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { builtinNamed } from '../../../src/builtins/catalogue.ts';
import { PROTOTYPES } from '../../../src/builtins/names.ts';
import { root } from '../../harness/php.ts';
import { combinations, differences, NULL, same } from './exact.ts';

/** In PHP it needs more arguments than any built-in passes. In JavaScript it has the text that PHP gives it. */
const FUNCTION = [
  "Object.defineProperty((...a) => a[0], 'toString', { value: () => 'function () { [native code] }' })",
  'fn ($a, $b, $c, $d, $e) => $a',
];
const FEW = [
  NULL,
  ['undefined', 'null'],
  ...same("'1'", '2'),
  ['{ valueOf: () => 1 }', "(object) ['valueOf' => fn () => 1]"],
];
const MANY = [
  ...FEW,
  ...same('true', '-1.5', "'trim'"),
  ['NaN', 'NAN'],
  ['1n', 'BigInt::from(1)'],
  ['Symbol.iterator', "Symbol::wellKnown('iterator')"],
  ['[1]', 'new JsArray([1])'],
  ['/1/g', "new RegExp('1', 'g')"],
  FUNCTION,
];
const ARGUMENTS = [
  [],
  ...combinations(MANY),
  ...combinations([FEW[2], FUNCTION], MANY),
  ...FEW.map((value) => [value, value, value, value, value]),
];

const RECEIVERS = [
  ["'a1 null2'", "'a1 null2'"],
  ['12.5', '12.5'],
  ['true', 'true'],
  ['12n', 'BigInt::from(12)'],
  ['Symbol.iterator', "Symbol::wellKnown('iterator')"],
  ["[2, '1', null, 1]", "new JsArray([2, '1', JsNull::Value, 1])"],
  ['new Map([[2, 1]])', 'new Map([[2, 1]])'],
  ['new Set([2])', 'new Set([2])'],
  ['new WeakMap()', 'new WeakMap()'],
  ['new WeakSet()', 'new WeakSet()'],
  ['/1|n/', "new RegExp('1|n')"],
  ['new Date(1e12)', 'new Date(1e12)'],
  ["new RangeError('a')", "new RangeError('a')"],
  ['new Int8Array([2, 1])', 'new Int8Array([2, 1])'],
  ['new ArrayBuffer(4)', 'new ArrayBuffer(4)'],
  ['new DataView(new ArrayBuffer(16))', 'new DataView(new ArrayBuffer(16))'],
  ['(...a) => a', 'fn (...$a) => $a'],
  ['{ 1: 2 }', '(object) [1 => 2]'],
];

const STATICS = [
  ['String', "JsClass::of('string')"],
  ['Number', "JsClass::of('number')"],
  ['Array', "JsClass::of('array')"],
  ...['Math', 'Symbol', 'BigInt', 'Date', 'Int8Array'].map((name) => [name, `JsClass::of(${name}::class)`]),
];

/** What the manual says is missing or differs, what only later versions of Node have, and what is never the same. */
const LEFT_OUT = new RegExp(
  [
    'constructor|caller|arguments|__.*|compile|[gs]etYear|toGMTString|toLocale.*|localeCompare',
    [...PROTOTYPES.String].filter((name) => /^\w+$/.test(name) && !builtinNamed(`String.${name}`)).join('|'),
    'union|intersection|.*[dD]ifference|is(Subset|Superset)Of|isDisjointFrom|.*Float16|f16round|fromAsync|getOrInsert.*',
    'transfer.*|random|now|a?(sin|cos|tan)h?|atan2|exp.*|log.*|cbrt|sumPrecise',
  ]
    .map((names) => `^(${names})$`)
    .join('|'),
);

const methodsOf = vm.runInThisContext(`(code) => {
  const names = new Set();
  const value = eval('(' + code + ')');
  for (let owner = Object(value); owner; owner = Object.getPrototypeOf(owner))
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (typeof value === 'function') names.add(name);
  return [...names];
}`);

/** An iterator is shown as its values, a function as its type, and the receiver after the result. */
const SHOWN = {
  js: "(r) => typeof r === 'function' ? 'function' : typeof r?.next === 'function' ? [...r] : r",
  php: "fn ($r) => Value::typeOf($r) === 'function' ? 'function' : ($r instanceof \\Generator ? Iter::toArray($r) : $r)",
};

function calls([js, php], names, withReceiver) {
  // A filler that is not needed is converted all the same.
  const isLazy = ([name, args]) => name.startsWith('pad') && args[1]?.[0] === 'Symbol.iterator';
  return combinations(names, ARGUMENTS)
    .filter((call) => !isLazy(call))
    .map(([name, args]) => {
      const [jsCall, phpCall] = [
        `o.${name}(${args.map(([source]) => source)})`,
        `Dynamic::callOr(JsNull::Value, $o, ${[`'${name}'`, ...args.map(([, source]) => source)]})`,
      ];
      return [
        `((o) => [${jsCall}, ${withReceiver ? 'o' : ''}].map(${SHOWN.js}))(${js})`,
        `(fn ($o) => array_map(${SHOWN.php}, [${phpCall}, ${withReceiver ? '$o' : ''}]))(${php})`,
      ];
    });
}

/** Where two arguments are at fault, the runtime may find the other one first. */
const wordingFor = (js) => (/DataView|^String|^BigInt/.test(js) ? 'none' : 'kind');
const inherited = new Set(methodsOf('{}'));
const isAlike = (js) => (name) => !LEFT_OUT.test(name) && !(js.includes('=>') && name === 'toString');

test.each(RECEIVERS)('the methods of %s', (js, php) => {
  const names = methodsOf(js).filter(isAlike(js));
  const own = names.filter((name) => !inherited.has(name) || /^(toString|valueOf)$/.test(name) || js.startsWith('{'));
  expect(own.length).toBeGreaterThan(1);
  expect(differences(calls([js, php], own, true), { wording: wordingFor(js) }).slice(0, 6)).toEqual([]);
});

test.each(STATICS)('the functions of %s', (js, php) => {
  const ofFunctions = new Set(methodsOf('() => 1'));
  const names = methodsOf(js).filter((name) => !LEFT_OUT.test(name) && !ofFunctions.has(name));
  expect(names.length).toBeGreaterThan(1);
  expect(differences(calls([js, php], names, false), { wording: wordingFor(js) }).slice(0, 6)).toEqual([]);
});

const method = (js, php, name) => [`${js}.${name}`, `Dynamic::get(${php}, '${name}')`];
const OWNERS = {
  string: ["''", "''"],
  array: ['[]', '[]'],
  number: ['(1)', '1'],
  map: ['new Map()', 'new Map()'],
  date: ['new Date()', 'new Date()'],
};

test('a method that is taken off its owner accepts any receiver', () => {
  const methods = [
    method(...OWNERS.string, 'padStart'),
    method(...OWNERS.array, 'slice'),
    method(...OWNERS.array, 'join'),
    method(...OWNERS.number, 'toFixed'),
    method(...OWNERS.map, 'get'),
    method(...OWNERS.date, 'setTime'),
  ];
  const receivers = [
    ...MANY.filter((sample) => sample !== FUNCTION),
    ["{ length: '2', 0: 'a', 1: 'b' }", "(object) ['length' => '2', 'a', 'b']"],
    ["new Map([['1', 7]])", "new ArrayMap([['1', 7]])"],
    ['new Date(0)', 'new Date(0)'],
  ];
  const pairs = combinations(methods, receivers).map(([f, self]) => [
    `${f[0]}.call(${self[0]}, '1')`,
    `Dynamic::call(${f[1]}, 'call', ${self[1]}, '1')`,
  ]);
  expect(differences(pairs, { wording: 'kind' })).toEqual([]);
});

test('constructors convert their arguments, with `new` and without', () => {
  const classes = [
    ...STATICS.filter(([js]) => js !== 'Math' && js !== 'Date'),
    ...['RegExp', 'Map', 'Set', 'TypeError'].map((name) => [name, `JsClass::of(${name}::class)`]),
  ];
  const args = [[], ...combinations(MANY.filter((sample) => sample !== FUNCTION))];
  const shown = (js, php) => [
    `((r) => [typeof r, String(r)])(${js})`,
    `(fn ($r) => [Value::typeOf($r), JsClass::of('string')($r)])(${php})`,
  ];
  const pairs = combinations(classes, args).flatMap(([[js, php], values]) => {
    const [jsArgs, phpArgs] = [0, 1].map((side) => values.map((value) => value[side]));
    const called = shown(`${js}(${jsArgs})`, `Func::call(${php}, null, ${phpArgs})`);
    const constructed = shown(`new ${js}(${jsArgs})`, `Dynamic::construct(${php}, ${phpArgs})`);
    return js === 'String' || js === 'Number' ? [called] : [called, constructed];
  });
  expect(differences(pairs, { wording: 'kind' })).toEqual([]);
});

test('particular cases', () => {
  const generator = ['(function* () { yield 1; })()', '(function () { yield 1; })()'];
  const pairs = [
    ...['next', 'return'].map((name) => [
      `${generator[0]}.${name}(2, 3)`,
      `Dynamic::call(${generator[1]}, '${name}', 2, 3)`,
    ]),
    ['[].keys().return', "Dynamic::get(Arr::keys([]), 'return')"],
    ['[...new Map([["a", 1]]).entries()]', "Iter::toArray(Dynamic::call(new ArrayMap([['a', 1]]), 'entries'))"],
    [
      '[1, 2].map(Math.abs).concat([1, 2].map(parseInt))',
      "[...Dynamic::call(['1', '2'], 'map', Math::abs(...)), ...Dynamic::call([1, 2], 'map', Num::parseInt(...))]",
    ],
    ["Math.max('3', null)", "Builtin::of(Math::class, 'max')('3', JsNull::Value)"],
    ['[3, 1, 2].toSorted((a, b) => [a - b])', "Dynamic::call([3, 1, 2], 'toSorted', fn ($a, $b) => [$a - $b])"],
    ["' a'", "Promise::wait(Dynamic::call(Promise::resolve(' a'), 'then', 'trim'))"],
    ['1', "Promise::wait(Dynamic::call(Promise::resolve(1), 'then', fn ($a, $b) => $a))"],
    [
      "'a'.split({ [Symbol.split]: (text, limit) => [text, limit] }, 2)",
      `Dynamic::call('a', 'split', (object) ["\\xFFsplit" => fn ($text, $limit) => [$text, $limit]], 2)`,
    ],
    [
      '((o) => [[].push.call(o, 2), o])({ length: 0 })',
      "(fn ($o) => [Func::call(Dynamic::get([], 'push'), $o, 2), $o])((object) ['length' => 0])",
    ],
    ['new Map().size = 1', "Dynamic::put(new Map(), 'size', 1)"],
    [
      "((r) => (r.lastIndex = '1', r.exec('aa').index))(/a/g)",
      "(fn ($r) => [Dynamic::put($r, 'lastIndex', '1'), $r->exec('aa')->index][1])(new RegExp('a', 'g'))",
    ],
    ['new Set()[Symbol.toStringTag]', "Dynamic::get(new Set(), Symbol::wellKnown('toStringTag'))"],
    [
      '[Number.EPSILON, Math.PI, Symbol.split, String.trim]',
      "[Dynamic::get(JsClass::of('number'), 'EPSILON'), Dynamic::get(JsClass::of(Math::class), 'PI'), Dynamic::get(JsClass::of(Symbol::class), 'split'), Dynamic::get(JsClass::of('string'), 'trim')]",
    ],
  ];
  expect(differences(pairs)).toEqual([]);
});

test('no built-in shows a method that only the runtime has', () => {
  const names = Object.values(JSON.parse(fs.readFileSync(path.join(root, 'runtime/manifest.json'), 'utf8')))
    .flatMap(({ members }) => members)
    .flatMap((member) => /^(?:::)?([a-z]\w*)\(\)$/.exec(member)?.[1] ?? [])
    .filter((name) => !LEFT_OUT.test(name) && !/^(groupBy|withResolvers|captureStackTrace)$/.test(name));
  const list = JSON.stringify([...new Set(names)]);
  const owners = [
    ...RECEIVERS,
    ...STATICS,
    ['Promise.resolve()', 'Promise::resolve()'],
    ['Promise', 'JsClass::of(Promise::class)'],
  ];
  const pairs = owners.map(([js, php]) => [
    `${list}.filter((name) => typeof (${js})[name] === 'function').join()`,
    `implode(',', array_filter(${list}, fn ($name) => Value::typeOf(Dynamic::get(${php}, $name)) === 'function'))`,
  ]);
  expect(differences(pairs).map(({ node, php }) => ({ node, php }))).toEqual([]);
});

test('each built-in function has its length', () => {
  const owners = [
    ...RECEIVERS,
    ...STATICS,
    ['Promise.resolve()', 'Promise::resolve()'],
    ['Object', 'JsClass::of(\\stdClass::class)'],
    ...['Promise', 'Reflect', 'JSON'].map((name) => [name, `JsClass::of(${name.replace('JSON', 'Json')}::class)`]),
  ];
  const isThere = (js) => (name) =>
    !LEFT_OUT.test(name) &&
    !name.endsWith('JSON') &&
    `${js}.${name}` !== 'Reflect.setPrototypeOf' &&
    `${js}.${name}` !== 'Promise.try';
  const pairs = owners.flatMap(([js, php]) =>
    methodsOf(js)
      .filter(isThere(js))
      .map((name) => [`(${js}).${name}.length`, `Dynamic::length(Dynamic::get(${php}, '${name}'))`]),
  );
  expect(differences(pairs)).toEqual([]);
});

test('Math and JSON are objects', () => {
  const pairs = ['Math', 'JSON'].map((name) => [
    `((o) => [typeof o, String(o), o.name, 'call' in o])(${name})`,
    `(fn ($o) => [Value::typeOf($o), Value::toString($o), Dynamic::get($o, 'name'), Dynamic::has($o, 'call')])(
      JsClass::of(${name.replace('JSON', 'Json')}::class))`,
  ]);
  expect(differences(pairs)).toEqual([]);
});

test('`line` is written where a subclass of Error keeps it, whatever its __set does', () => {
  const error = 'new class extends Error { public $line_; public function __set(string $name, mixed $value): void {} }';
  expect(
    differences([['3', `(fn ($e) => [Dynamic::put($e, 'line', 3), Dynamic::get($e, 'line')][1])(${error})`]]),
  ).toEqual([]);
});

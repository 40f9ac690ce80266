import { inspect } from 'node:util';
import { expectSameTexts, phpValue, testPairs } from './compare.ts';

const strings = ['', '0', ' 1 ', '1e3', '0x10', 'a', '10', '9', '\uffff', '😀', '\ud83d', '\ude00', '9007199254740993'];
const numbers = [0, -0, 1, 3, 1.5, NaN, Infinity, 2 ** 53 - 1, 1e21];
const values = [...strings, ...numbers, undefined, true, false, 0n, 1n, 9007199254740993n, [], [1], [1, 2], {}];

test('conversions', () => {
  expectSameTexts(
    values,
    (v) => inspect([Boolean(v), typeof v, String(v), Number(v)]),
    (v) =>
      `Console::inspect([Value::truthy($v = ${phpValue(v)}), Value::typeOf($v), Value::toString($v), Value::toNumber($v)])`,
  );
});

describe('operators', () => {
  const pairs = values.flatMap((a) => values.map((b) => [a, structuredClone(b)]));
  test.each([
    ['+', (a, b) => a + b, 'Value::add(%)'],
    ['===', (a, b) => a === b, 'Value::strictEquals(%)'],
    // oxlint-disable-next-line eqeqeq
    ['==', (a, b) => a == b, 'Value::looseEquals(%)'],
    ['Object.is', Object.is, 'Obj::is(%)'],
    ['<', (a, b) => a < b, 'Value::compare(%) < 0'],
    ['>=', (a, b) => a >= b, 'Value::compare(%) >= 0'],
  ])('%s', (_, operator, php) => {
    expectSameTexts(
      pairs,
      ([a, b]) => inspect(operator(a, b)),
      (pair) => `Console::inspect(${php.replace('%', pair.map(phpValue).join(', '))})`,
    );
  });
});

describe('objects as primitives', () => {
  testPairs([
    [
      `const o = { valueOf: () => 2, toString: () => 't' }; return [o + 1, String(o), Number(o)];`,
      `$o = (object) ['valueOf' => fn () => 2, 'toString' => fn () => 't']; return [Value::add($o, 1), Value::toString($o), Value::toNumber($o)];`,
    ],
    [
      `const o = { [Symbol.toPrimitive]: (hint) => hint }; return [o + '', String(o)];`,
      `$o = (object) ["\\xFFtoPrimitive" => fn ($hint) => $hint]; return [Value::add($o, ''), Value::toString($o)];`,
    ],
    [
      `const a = [1, null]; a.push(a); return String(a);`,
      `$a = new JsArray([1, null]); $a[] = $a; return Value::toString($a);`,
    ],
    [
      `[new Date(5) < new Date(6), typeof (new Date(5) + 1), String(new Map())]`,
      `[Value::compare(new Date(5), new Date(6)) < 0, Value::typeOf(Value::add(new Date(5), 1)), Value::toString(new Map())]`,
    ],
    [`String(Object.create(null))`, `Value::toString(Obj::create(null))`],
    [`Symbol() + ''`, `Value::add(new Symbol(), '')`],
    [
      `[Symbol('a') === Symbol('a'), Symbol.for('a') === Symbol.for('a'), Symbol.keyFor(Symbol.for('a')), Symbol.keyFor(Symbol('a')), Symbol.iterator.description]`,
      `[new Symbol('a') === new Symbol('a'), Symbol::for('a') === Symbol::for('a'), Symbol::keyFor(Symbol::for('a')), Symbol::keyFor(new Symbol('a')), Symbol::wellKnown('iterator')->description]`,
    ],
  ]);
});

describe('errors', () => {
  const kinds = ['Error', 'EvalError', 'RangeError', 'ReferenceError', 'SyntaxError', 'TypeError', 'URIError'];
  const caught = (js, php) => [
    `try { ${js} } catch (e) { return e instanceof Error ? String(e) : e; }`,
    `try { ${php} } catch (\\Throwable $e) { $e = Thrown::value($e); return $e instanceof Error ? $e->toString() : $e; }`,
  ];
  testPairs([
    ...kinds.map((kind) => [
      `const e = new ${kind}('m'); return [e.name, String(e), e.stack.split('\\n')[0], Object.getOwnPropertyNames(e)];`,
      `$e = new ${kind}('m'); return [$e->name, Value::toString($e), strtok($e->stack, "\\n"), Obj::getOwnPropertyNames($e)];`,
    ]),
    [
      `[undefined, 1.5, -0, 1e21, 1e-7, true, [1, 2], {}].map((m) => new Error(m).message)`,
      `array_map(fn ($m) => (new Error($m))->message, [null, 1.5, -0.0, 1e21, 1e-7, true, [1, 2], new \\stdClass()])`,
    ],
    [
      `const e = new Error('m', { cause: 1 }); e.name = 'Mine'; e.message = 'n'; return [e.cause, String(e), Object.keys(e), 'cause' in new Error()];`,
      `$e = new Error('m', (object) ['cause' => 1]); $e->name = 'Mine'; $e->message = 'n'; return [$e->cause, $e->toString(), Obj::keys($e), Dynamic::has(new Error(), 'cause')];`,
    ],
    [`new AggregateError(new Set([1, 2])).errors`, `(new AggregateError(new Set([1, 2])))->errors`],
    [
      `const e = new DOMException('m', 'AbortError'); return [e.code, String(e), Object.keys(e)];`,
      `$e = new DOMException('m', 'AbortError'); return [$e->code, $e->toString(), Obj::keys($e)];`,
    ],
    caught(`throw { a: 1 };`, `throw Thrown::wrap((object) ['a' => 1]);`),
    caught(`throw new RangeError('m');`, `throw Thrown::wrap(new RangeError('m'));`),
    caught(`undefined.run();`, `$o = null; $o->run();`),
    caught(`undefined.a = 1;`, `$o = null; $o->a = 1;`),
    caught(`undefined.a;`, `Value::notNull(null, 'a');`),
  ]);
});

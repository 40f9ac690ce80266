import fc from 'fast-check';
import { expectSameTexts, phpString, phpValue, testPairs } from './compare.ts';
import { primitive, sample, tree } from './samples.ts';

const values = sample(tree(primitive, 4), 700).filter((value) => value !== null);
const gaps = [undefined, 2, '\t', 0, 4, '$0-', 20, 'é'.repeat(12)];

test('stringify writes what Node writes', () => {
  expectSameTexts(
    values.map((value, index) => [value, gaps[index % gaps.length]]),
    ([value, gap]) => JSON.stringify(value, null, gap),
    ([value, gap]) => `Json::stringify(${phpValue(value)}, null, ${phpValue(gap)})`,
  );
});

test('parse reads what Node reads, and refuses the rest in the same words', () => {
  const junk = fc.constantFrom(...'{}[]",:\\0-.eEtTu x\n\0é中😀', '', '\\u', '\\ud83d', 'NULL', '1e999');
  const edits = sample(fc.tuple(fc.nat(), junk, fc.nat(2)), 3000);
  const valid = values.map((value, index) => JSON.stringify(value, null, index % 2)).filter((s) => s.length < 300);
  const damaged = edits.map(([at, insert, cut], index) => {
    const text = valid[index % valid.length];
    const position = at % (text.length + 1);
    return text.slice(0, position) + insert + (index % 9 ? text.slice(position + cut) : '');
  });
  const special = [
    '',
    ' ',
    'undefined',
    'NaN',
    '[object Object]',
    'TRUE',
    '[truE]',
    'Null',
    '-0',
    '-',
    '01',
    '\ufeff1',
  ];
  const deep = '['.repeat(600) + ']'.repeat(600);
  expectSameTexts(
    [...valid, ...damaged, ...special, deep, '"\\ud83d\\ude00\\ud83d"', '{"a":1,"b":2,"a":3}', '9007199254740993'],
    (text) => JSON.stringify([JSON.parse(text)]),
    (text, index) => `Json::stringify([Json::${index % 2 ? 'parse' : 'parseShared'}(${phpString(text)})])`,
  );
});

describe('particular cases', () => {
  testPairs(
    [
      [
        `Object.keys(JSON.parse('{"b":1,"2":1,"\\\\u0031":1}'))`,
        `array_map('strval', array_keys((array) Json::parse('{"b":1,"2":1,"\\u0031":1}')))`,
      ],
      [
        `[true, true]`,
        `[is_array(Json::parse('{"a":[]}')->a), Json::parseShared('[{"a":[]}]')[0]->a instanceof JsArray]`,
      ],
      [`JSON.parse('[-0, 1.0, 9007199254740993]')`, `Json::parse('[-0, 1.0, 9007199254740993]')`],
      [`JSON.parse(12)`, `Json::parse(12)`],
      [
        `const seen = []; return [JSON.parse('{"a":[1,{"b":2}],"c":null,"d":3}', (k, v) => (seen.push(k), k === 'd' ? undefined : typeof v === 'number' ? v * 2 : v)), seen];`,
        `$seen = []; return [Json::parse('{"a":[1,{"b":2}],"c":null,"d":3}', function ($k, $v) use (&$seen) { $seen[] = $k; return $k === 'd' ? null : (is_int($v) ? $v * 2 : $v); }), $seen];`,
      ],
      [
        `JSON.parse('{"a":1,"b":2}', function (k, v) { return k === 'b' ? this.a : v; })`,
        `Json::parse('{"a":1,"b":2}', JsFunction::withThis(fn ($self, $k, $v) => $k === 'b' ? $self->a : $v))`,
      ],
      [
        `[undefined, () => 1, Symbol()].map((v) => JSON.stringify(v))`,
        `array_map(Json::stringify(...), [null, fn () => 1, new Symbol()])`,
      ],
      [
        `JSON.stringify({ f() {}, s: Symbol(), [Symbol()]: 1, list: [() => 1, Symbol()], map: new Map([[1, 2]]) })`,
        `Json::stringify((object) ['f' => fn () => 1, 's' => new Symbol(), (new Symbol())->key => 1, 'list' => [fn () => 1, new Symbol()], 'map' => new Map([[1, 2]])])`,
      ],
      [
        `JSON.stringify({ a: undefined, b: null, c: [{ a: undefined }] })`,
        `Json::stringify((object) ['a' => null, 'b' => null, 'c' => [(object) ['a' => null]]], null, null, ['a'])`,
      ],
      [
        `JSON.stringify({ a: undefined, b: [undefined] })`,
        `Json::stringify((object) ['a' => null, 'b' => [null]], null, null, ['*'])`,
      ],
      [
        `JSON.stringify([new Date(0), new Date(NaN), { key: { toJSON: (key) => key } }, new Money(), new Uint8Array(2)])`,
        `Json::stringify([new Date(0), new Date(NAN), (object) ['key' => (object) ['toJSON' => fn ($key) => $key]], new \\App\\Money(), new Uint8Array(2)])`,
      ],
      [
        `JSON.stringify({ a: 1, b: null, c: 2 }, (k, v) => (v === 1 ? undefined : v))`,
        `Json::stringify((object) ['a' => 1, 'b' => null, 'c' => 2], fn ($k, $v) => $v === 1 ? null : $v)`,
      ],
      [
        `JSON.stringify({ a: { a: 1, z: 2 }, 1: null, b: [3] }, ['b', 'a', 1, 'x', 'a'])`,
        `Json::stringify((object) ['a' => (object) ['a' => 1, 'z' => 2], 1 => null, 'b' => [3]], ['b', 'a', 1, 'x', 'a'])`,
      ],
      [
        `JSON.stringify({ a: 1, get b() { return this.a + 1; }, c: 3 })`,
        `Json::stringify(new JsObject(['a' => 1, 'b' => new Accessor(get: fn ($self) => $self->a + 1), 'c' => 3]))`,
      ],
      [
        `JSON.stringify(Object.defineProperty({ a: 1 }, 'b', { value: 2 }))`,
        `Json::stringify(Obj::defineProperty((object) ['a' => 1], 'b', (object) ['value' => 2]))`,
      ],
      [
        `JSON.stringify(Object.assign(new Error('m'), { code: 1 }))`,
        `Json::stringify(Obj::assign(new Error('m'), (object) ['code' => 1]))`,
      ],
      [`JSON.stringify([1n])`, `Json::stringify([BigInt::from(1)])`],
      [
        `const a = {}; return JSON.stringify([a, a], (k, v) => v);`,
        `$a = new \\stdClass(); return Json::stringify([$a, $a], fn ($k, $v) => $v);`,
      ],
      [
        `const a = {}; a.x = a.y = a; return JSON.stringify(a);`,
        `$a = new \\stdClass(); $a->x = $a->y = $a; return Json::stringify($a);`,
      ],
      [
        `const a = {}; a.b = [{ c: { d: [a] } }]; return JSON.stringify({ a });`,
        `$a = new \\stdClass(); $a->b = [(object) ['c' => (object) ['d' => [$a]]]]; return Json::stringify((object) ['a' => $a]);`,
      ],
      [`JSON.stringify([0.1, 1 / 3])`, `ini_set('serialize_precision', '5'); return Json::stringify([0.1, 1 / 3]);`],
    ],
    { js: `class Money { toJSON() { return [5]; } }`, php: `class Money { function toJSON() { return [5]; } }` },
  );
});

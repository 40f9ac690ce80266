import { inspect } from 'node:util';
import fc from 'fast-check';
import { expectSameTexts, phpValue, testPairs } from './compare.ts';
import { primitive, record, sample, text } from './samples.ts';

test('keys, values, entries and copies keep the order of JavaScript', () => {
  const source = fc.oneof(record(primitive), fc.array(primitive, { maxLength: 3 }), text, fc.nat());
  expectSameTexts(
    sample(fc.tuple(source, source), 200),
    ([a, b]) =>
      inspect([Object.keys(a), Object.values(a), Object.entries(b), Object.getOwnPropertyNames(a), { ...a, ...b }]),
    ([a, b]) => `Console::inspect([Obj::keys($a = ${phpValue(a)}), Obj::values($a), Obj::entries($b = ${phpValue(b)}),
      Obj::getOwnPropertyNames($a), Obj::spread($a, $b)])`,
  );
});

const classes = {
  js: `class Base { a = 1; #hidden = 2; get twice() { return this.a * 2; } method() {} } class Derived extends Base { b = null; }
    class Options { size; constructor(given) { Object.assign(this, given); } }`,
  php: `class Base { public $a = 1; private $hidden = 2; function __get($k) { return $this->a * 2; }
      function __isset($k) { return $k === 'twice'; } function method() {} }
    class Derived extends Base { public $b = null; }
    class Options { public readonly int $size; function __construct($given) { \\Tusk\\Obj::assign($this, $given); } }`,
};

describe('Obj', () => {
  testPairs(
    [
      [
        `[new Derived(), new Map([[1, 2]]), new Uint8Array(2), new Error('m'), new Date(), () => 1].map(Object.keys)`,
        `array_map(Obj::keys(...), [new \\App\\Derived(), new Map([[1, 2]]), new Uint8Array(2), new Error('m'), new Date(), fn () => 1])`,
      ],
      [`Object.keys(null)`, `Obj::keys(null)`],
      [
        `['a', 'b', 'twice', 'method', 'hidden'].map((k) => Object.hasOwn(new Derived(), k))`,
        `array_map(fn ($k) => Obj::hasOwn(new \\App\\Derived(), $k), ['a', 'b', 'twice', 'method', 'hidden'])`,
      ],
      [
        `[0, 1, '00', -1, 'length'].map((k) => [Object.hasOwn([null], k), Object.hasOwn('é', k)])`,
        `array_map(fn ($k) => [Obj::hasOwn([null], $k), Obj::hasOwn('é', $k)], [0, 1, '00', -1, 'length'])`,
      ],
      [
        `Object.fromEntries(new Map([['b', 1], [2, 2], [1.5, 3], [true, 4]]))`,
        `Obj::fromEntries(new Map([['b', 1], [2.0, 2], [1.5, 3], [true, 4]]))`,
      ],
      [`Object.fromEntries([1])`, `Obj::fromEntries([1])`],
      // Node 20 has no Object.groupBy.
      [
        `Object.assign(Object.create(null), { odd: [1, 3], 1: [2] })`,
        `Obj::groupBy([1, 2, 3], fn ($n, $i) => $n % 2 ? 'odd' : $i)`,
      ],
      [
        `[Object.assign([1, 2], [3]), new Options({ size: 2, more: 3 }), Object.assign({}, null, 'ab', 5)]`,
        `[Obj::assign([1, 2], [3]), new \\App\\Options((object) ['size' => 2, 'more' => 3]), Obj::assign(new \\stdClass(), null, 'ab', 5)]`,
      ],
      [
        `const s = Symbol('s'); const o = { [s]: 1, a: 2 }; return [Object.keys(o), Object.getOwnPropertySymbols(o)[0] === s, { ...o }];`,
        `$s = new Symbol('s'); $o = (object) [$s->key => 1, 'a' => 2]; return [Obj::keys($o), Obj::getOwnPropertySymbols($o)[0] === $s, Obj::spread($o)];`,
      ],
      [
        `const { a, 1: one, ...rest } = { a: 1, 1: 2, c: 3 }; return rest;`,
        `Obj::rest((object) ['a' => 1, 1 => 2, 'c' => 3], ['a', 1])`,
      ],
      [
        `const o = { a: 1 }; const copies = [{ ...o }, Object.values(o)]; o.a = 2; return copies;`,
        `$o = (object) ['a' => 1]; $held = &$o->a; $copies = [Obj::spread($o), Obj::values($o)]; $o->a = 2; return $copies;`,
      ],
      [`[[], ['0']]`, `[Obj::forIn(null), Obj::forIn([5])]`],
      [
        `[undefined, 1, 'a', true, 1n, Symbol(), [], {}, () => 1, Base, new Base(), new Map(), new Date(), new TypeError(), new Uint8Array()].map((v) => ({}).toString.call(v))`,
        `array_map(Obj::tag(...), [null, 1, 'a', true, BigInt::from(1), new Symbol(), [], new \\stdClass(), fn () => 1, JsClass::of(\\App\\Base::class), new \\App\\Base(), new Map(), new Date(), new TypeError(), new Uint8Array()])`,
      ],
      [
        `[Object.freeze({ a: 1 }), Object.seal({ a: 1 }), Object.preventExtensions({}), {}, 1].map((o) => [Object.isFrozen(o), Object.isSealed(o), Object.isExtensible(o)])`,
        `array_map(fn ($o) => [Obj::isFrozen($o), Obj::isSealed($o), Obj::isExtensible($o)], [Obj::freeze((object) ['a' => 1]), Obj::seal((object) ['a' => 1]), Obj::preventExtensions(new \\stdClass()), new \\stdClass(), 1])`,
      ],
      [
        `Object.assign(Object.freeze({ a: 1 }), { a: 2 })`,
        `Obj::assign(Obj::freeze((object) ['a' => 1]), (object) ['a' => 2])`,
      ],
      [
        `Object.assign(Object.seal({ a: 1 }), { a: 2, b: 3 })`,
        `Obj::assign(Obj::seal((object) ['a' => 1]), (object) ['a' => 2, 'b' => 3])`,
      ],
      [
        `const o = Object.defineProperties({ a: 1 }, { b: { value: 2 }, a: { writable: false } }); return [o, o.b, Object.getOwnPropertyDescriptors(o)];`,
        `$o = Obj::defineProperties((object) ['a' => 1], (object) ['b' => (object) ['value' => 2], 'a' => (object) ['writable' => false]]); return [$o, $o->b, Obj::getOwnPropertyDescriptors($o)];`,
      ],
      [
        `Object.defineProperty(Object.freeze({ a: 1 }), 'a', { value: 2 })`,
        `Obj::defineProperty(Obj::freeze((object) ['a' => 1]), 'a', (object) ['value' => 2])`,
      ],
      [
        `const o = Object.defineProperty({ a: 1 }, 'b', { get() { return this.a; }, enumerable: true }); return [o, o.b];`,
        `$o = Obj::defineProperty(new JsObject(['a' => 1]), 'b', (object) ['get' => JsFunction::withThis(fn ($self) => $self->a), 'enumerable' => true]); return [$o, $o->b];`,
      ],
      [
        `const p = Object.getPrototypeOf; return [p({ get a() {} }) === Object.prototype, p(p(new Derived())) === Base.prototype, p(Derived) === Base, p([]) === p({}), p(Object.create(null)), p(p({})), Object.create(p(new Base())) instanceof Base];`,
        `$p = Obj::getPrototypeOf(...); $base = JsClass::of(\\App\\Base::class); return [$p(new JsObject()) === JsClass::of(\\stdClass::class)->prototype, $p($p(new \\App\\Derived())) === $base->prototype, $p(JsClass::of(\\App\\Derived::class)) === $base, $p([]) === $p(new \\stdClass()), $p(Obj::create(null)), $p($p(new \\stdClass())), Obj::create($p(new \\App\\Base())) instanceof \\App\\Base];`,
      ],
    ],
    classes,
  );
});

describe('JsObject', () => {
  const js = `const o = { a: 1, get b() { return this.a++; }, set b(v) { this.a = v; }, get c() { return 0; }, d: [] };`;
  const php = `$o = new JsObject(['a' => 1, 'b' => new Accessor(fn ($self) => $self->a++, fn ($self, $v) => $self->a = $v), 'c' => new Accessor(fn () => 0), 'd' => []]);`;
  testPairs(
    [
      [
        `o.b = 5; o.d.push(1); return [o.b ?? 0, Object.keys(o), o.a, { ...o }, o.none];`,
        `$o->b = 5; $o->d[] = 1; return [$o->b ?? 0, Obj::keys($o), $o->a, Obj::spread($o), $o->none];`,
      ],
      [
        `o.z = 1; delete o.a; delete o.c; o.a = 2; o.c = 3; o[0] = 4; return o;`,
        `$o->z = 1; unset($o->a, $o->c); $o->a = 2; $o->c = 3; $o->{0} = 4; return $o;`,
      ],
      [`return o.c = 1;`, `return $o->c = 1;`],
      [
        `return Object.defineProperty(o, 'b', { value: 7 });`,
        `return Obj::defineProperty($o, 'b', (object) ['value' => 7]);`,
      ],
    ].map((pair) => [`${js} ${pair[0]}`, `${php} ${pair[1]}`]),
  );
});

describe('structuredClone', () => {
  testPairs(
    [
      [
        `const a = { list: [1] }; a.list.push(a); a.map = new Map([[a, new Set([a.list])]]); const b = structuredClone(a); return [b, b !== a, b.list !== a.list, b.map.has(b)];`,
        `$a = (object) ['list' => new JsArray([1])]; $a->list[] = $a; $a->map = new Map([[$a, new Set([$a->list])]]); $b = Structured::clone($a); return [$b, $b !== $a, $b->list !== $a->list, $b->map->has($b)];`,
      ],
      [
        `structuredClone([new Derived(), new Date(5), 1n, { get a() { return 1; }, [Symbol()]: 2 }])`,
        `Structured::clone([new \\App\\Derived(), new Date(5), BigInt::from(1), new JsObject(['a' => new Accessor(fn () => 1), (new Symbol())->key => 2])])`,
      ],
      [
        `const a = new Uint8Array([1, 2, 3]); const [b, c] = structuredClone([a, a.subarray(1)]); c[0] = 9; return [a, b, c];`,
        `$a = new Uint8Array([1, 2, 3]); [$b, $c] = Structured::clone([$a, $a->subarray(1)]); $c[0] = 9; return [$a, $b, $c];`,
      ],
      [
        `structuredClone(Object.assign(new RangeError('m', { cause: [1] }), { lost: 1 }))`,
        `Structured::clone(Obj::assign(new RangeError('m', (object) ['cause' => [1]]), (object) ['lost' => 1]))`,
      ],
      [
        `[true, true]`,
        `[is_array(Structured::clone([[1]])[0]), Structured::clone([new JsArray()])[0] instanceof JsArray]`,
      ],
      [`structuredClone({ a: Symbol('s') })`, `Structured::clone((object) ['a' => new Symbol('s')])`],
      [`structuredClone(new WeakMap())`, `Structured::clone(new WeakMap())`],
    ],
    classes,
  );
});

import { phpTexts, testPairs } from './compare.ts';

const classes = {
  js: `class Shape {
      static made = 0; static UNIT = 'cm'; static of(n) { return new this(n); } static get label() { return 'L' + Shape.made; }
      static set label(n) { Shape.made = n; }
      size; #secret = 1; constructor(size) { this.size = size; } get area() { return this.size ** 2; }
      scale(by, more) { return [this.size * by, more]; } pure(n) { return n + 1; } $get() { return 'renamed'; }
      *[Symbol.iterator]() { yield this.size; }
    }
    class Square extends Shape {} class Even { static [Symbol.hasInstance](n) { return n % 2 === 0; } }
    function add(a, b, c = 0) { return [a, b]; }
    const shape = new Square(3);`,
  php: `class Shape implements \\IteratorAggregate {
      const JS_METHODS = ['$get' => 'dollarGet'];
      static $made = 0; const UNIT = 'cm'; static function of($n) { return new static($n); }
      static function getLabel() { return 'L' . self::$made; } static function setLabel($n) { self::$made = $n; }
      private $secret = 1; function __construct(public $size) {}
      function __get($key) { return $this->size ** 2; } function __isset($key) { return $key === 'area'; }
      function scale($by, $more) { return [$this->size * $by, $more]; } function pure($n) { return $n + 1; }
      function dollarGet() { return 'renamed'; } function getIterator(): \\Generator { yield $this->size; }
    }
    class Square extends Shape {} class Even { static function symbolHasInstance($n) { return $n % 2 === 0; } }
    function add($a, $b, $c = 0) { return [$a, $b]; }`,
};
const prelude = `$shape = new \\App\\Square(3); $Shape = JsClass::of(\\App\\Shape::class); $Square = JsClass::of(\\App\\Square::class);
  $add = Func::named('App\\add'); $iterator = Symbol::wellKnown('iterator');`;
const withPrelude = (pairs) =>
  pairs.map(([js, php]) => [js, `${prelude} ${php.endsWith(';') ? php : `return ${php};`}`]);

describe('Dynamic', () => {
  const receivers = `[{ a: 1, 0: null }, [7], [7], shape, new Map(), new Uint8Array([7]), Object.create(null), add, Shape]`;
  const phpReceivers = `[(object) ['a' => 1, 0 => null], [7], new JsArray([7]), $shape, new Map(), new Uint8Array([7]), Obj::create(null), $add, $Shape]`;
  const keys = `'a' 0 '0' 1.5 'length' 'size' 'area' 'secret' 'items' 'count' 'scale' 'SCALE' '$get' 'map' 'call' 'toString' 'made' 'UNIT' 'name' 'class' 'offsetGet'`;
  const everyKey = keys.split(' ').flatMap((key) => [
    [`${receivers}.map((o) => ${key} in o)`, `array_map(fn ($o) => Dynamic::has($o, ${key}), ${phpReceivers})`],
    [
      `[...${receivers}, 'é😀', 5].map((o) => typeof o[${key}] === 'function' || o[${key}])`,
      `array_map(fn ($o) => is_object($v = Dynamic::get($o, ${key})) ? is_callable($v) : $v, [...${phpReceivers}, 'é😀', 5])`,
    ],
  ]);
  testPairs(
    withPrelude([
      ...everyKey,
      [
        `[{}, [], 'a', 1, true, add, shape, new TypeError()].map((v) => v.constructor.name)`,
        `array_map(fn ($v) => Dynamic::get(Dynamic::get($v, 'constructor'), 'name'), [new JsObject(), new JsArray(), 'a', 1, true, $add, $shape, new TypeError()])`,
      ],
      [`undefined.a`, `Dynamic::get(null, 'a')`],
      [`undefined.length`, `Dynamic::length(null)`],
      [`undefined[Symbol('s')]()`, `Dynamic::call(null, new Symbol('s'))`],
      [`undefined.a = 1`, `$o = null; return Dynamic::set($o, 'a', 1);`],
      [`'text'.a = 1`, `$o = 'text'; return Dynamic::set($o, 'a', 1);`],
      [`'a' in 'text'`, `Dynamic::has('text', 'a')`],
      [
        `const a = [1]; a[1] = 2; a['2'] = 3; a.push(4); a.length = 3; return [a.pop(), a];`,
        `$a = [1]; Dynamic::set($a, 1.0, 2); Dynamic::set($a, '2', 3); Dynamic::invoke($a, 'push', 4); Dynamic::set($a, 'length', 3); return [Dynamic::invoke($a, 'pop'), $a];`,
      ],
      [
        `const a = [3, 1]; a.note = 'n'; a.sort(); a[2] = 5; return a;`,
        `$a = new JsArray([3, 1]); Dynamic::set($a, 'note', 'n'); Dynamic::call($a, 'sort'); Dynamic::set($a, 2, 5); return $a;`,
      ],
      [
        `const o = { a: 1 }; return [(o[1.5] = 2), delete o.a, delete o.none, o];`,
        `$o = (object) ['a' => 1]; return [Dynamic::set($o, 1.5, 2), Dynamic::delete($o, 'a'), Dynamic::delete($o, 'none'), $o];`,
      ],
      [`delete Object.seal({ a: 1 }).a`, `$o = Obj::seal((object) ['a' => 1]); return Dynamic::delete($o, 'a');`],
      [
        `const e = new Error('m'); const before = e.code; e.code = 'E'; return [before, e.getMessage, e];`,
        `$e = new Error('m'); $before = Dynamic::get($e, 'code'); Dynamic::set($e, 'code', 'E'); return [$before, Dynamic::get($e, 'getMessage'), $e];`,
      ],
      [`add.calls = 1; return [add.calls, add(1)];`, `Dynamic::set($add, 'calls', 1); return [$add->calls, $add(1)];`],
      [
        `[shape.scale(2), shape.$get(), Square.of(2), '5'.padStart(3, 0), (1.25).toFixed(1), (255).toString(16), true.toString(), [1, [2]].toString(), 'a'.valueOf(), add.call(null, 1), new Map([[1, 2]]).get(1)]`,
        `[Dynamic::call($shape, 'scale', 2), Dynamic::call($shape, '$get'), Dynamic::call($Square, 'of', 2), Dynamic::call('5', 'padStart', 3, 0), Dynamic::call(1.25, 'toFixed', 1), Dynamic::call(255, 'toString', 16), Dynamic::call(true, 'toString'), Dynamic::call([1, [2]], 'toString'), Dynamic::call('a', 'valueOf'), Dynamic::call($add, 'call', null, 1), Dynamic::call(new Map([[1, 2]]), 'get', 1)]`,
      ],
      [
        `const o = { n: 1, f() { return this.n; }, g: (a) => a }; return [o.f(), o.g(), o.hasOwnProperty('n'), o.toString(), [1].propertyIsEnumerable('length')];`,
        `$o = (object) ['n' => 1, 'f' => JsFunction::withThis(fn ($self) => $self->n), 'g' => fn ($a) => $a]; return [Dynamic::call($o, 'f'), Dynamic::call($o, 'g'), Dynamic::call($o, 'hasOwnProperty', 'n'), Dynamic::call($o, 'toString'), Dynamic::call([1], 'propertyIsEnumerable', 'length')];`,
      ],
      [
        `[[7], '😀', shape, new Set([1]), [8].values()].map((v) => v[Symbol.iterator]().next())`,
        `array_map(fn ($v) => Dynamic::call(Dynamic::call($v, $iterator), 'next'), [[7], '😀', $shape, new Set([1]), Arr::values([8])])`,
      ],
      [
        `[Object.prototype.toString.call([]), Array.prototype.slice.call([1, 2], 1), Shape.prototype.scale === shape.scale]`,
        `[Func::call(Dynamic::get(JsClass::of('stdClass')->prototype, 'toString'), []), Func::call(Dynamic::get(JsClass::of('array')->prototype, 'slice'), [1, 2], 1), Dynamic::get($Shape->prototype, 'scale') === Dynamic::get($shape, 'scale')]`,
      ],
      [
        `function F(a) { this.a = a; } return [new Square(), new F(1).a, new F() instanceof F, {} instanceof F, shape instanceof Shape, 2 instanceof Even, [] instanceof Object];`,
        `$F = JsFunction::withThis(function ($self, $a) { $self->a = $a; }); return [Dynamic::construct($Square), Dynamic::construct($F, 1)->a, Dynamic::instanceOf(Dynamic::construct($F), $F), Dynamic::instanceOf(new \\stdClass(), $F), Dynamic::instanceOf($shape, $Shape), Dynamic::instanceOf(2, JsClass::of(\\App\\Even::class)), Dynamic::instanceOf([], JsClass::of('stdClass'))];`,
      ],
      [`shape instanceof 1`, `Dynamic::instanceOf($shape, 1)`],
      [`shape instanceof {}`, `Dynamic::instanceOf($shape, new \\stdClass())`],
    ]),
    classes,
  );

  test('what is not a function is not called, even if PHP could call it', () => {
    const calls = [
      `Dynamic::call((object) ['f' => 'phpversion'], 'f')`,
      `Dynamic::call('a', 'heal')`,
      `Func::call('phpversion')`,
      `Dynamic::construct(1)`,
    ];
    expect(phpTexts(calls)).toEqual([
      'TypeError: f is not a function',
      'TypeError: heal is not a function',
      'TypeError: "phpversion" is not a function',
      'TypeError: 1 is not a constructor',
    ]);
  });
});

describe('functions and classes as values', () => {
  testPairs(
    withPrelude([
      [
        `[add.apply(null, [1]), add.apply(null), add.apply(null, { length: 2, 1: 5 }), add.bind(null, 1)(2), 'A']`,
        `[Func::apply($add, null, new JsArray([1])), Func::apply($add), Func::apply($add, null, (object) ['length' => 2, 1 => 5]), Func::bind($add, null, 1)(2), Func::call(Func::named('strtoupper'), null, 'a', 0)]`,
      ],
      [
        `[add, add.bind(null, 1), shape.scale, shape.$get, Shape, function (a) {}].map((f) => [f.name, f.length])`,
        `array_map(fn ($f) => [Func::name($f), Func::length($f)], [$add, Func::bind($add, null, 1), Dynamic::get($shape, 'scale'), Func::method(\\App\\Shape::class, 'dollarGet'), $Shape, JsFunction::withThis(fn ($self, $a) => 1)])`,
      ],
      [
        `const { scale, pure } = shape; return [scale.call(new Shape(5), 2), scale.bind(shape, 2)(1), pure(1)];`,
        `$scale = Dynamic::get($shape, 'scale'); return [Func::call($scale, new \\App\\Shape(5), 2), Func::bind($scale, $shape, 2)(1), Dynamic::get($shape, 'pure')(1)];`,
      ],
      [
        `function f() { return this; } return [f(), f.call(1), f.bind(2).call(3)];`,
        `$f = JsFunction::withThis(fn ($self) => $self); return [$f(), Func::call($f, 1), Func::call(Func::bind($f, 2), 3)];`,
      ],
      [
        `[add === add, shape.constructor === Square, Square.of === Square.of]`,
        `[$add === Func::named('\\App\\add'), JsClass::of($shape::class) === JsClass::of('\\App\\Square'), $Square->of === $Square->of]`,
      ],
      [
        `Shape.label = 4; Shape.extra = 1; return [Square.made, Square.label, Square.UNIT, Square.extra, Square.none, Object.keys(Shape).sort()];`,
        `$Shape->label = 4; $Shape->extra = 1; return [$Square->made, $Square->label, $Square->UNIT, $Square->extra, $Square->none, Arr::toSorted(Obj::keys($Shape))];`,
      ],
      [`Shape()`, `$Shape()`],
      [`Shape.none()`, `$Shape->none()`],
      [
        `[String(1), Number('2'), Boolean(''), new Array(1, 2), TypeError('m')]`,
        `[JsClass::of('string')(1), JsClass::of('number')('2'), JsClass::of('boolean')(''), JsClass::of('array')->construct(1, 2), JsClass::of(TypeError::class)('m')]`,
      ],
    ]),
    classes,
  );
});

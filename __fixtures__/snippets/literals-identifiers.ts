//// object-key-forms
const k = "c", d = 4; console.log({ a: 1, "b b": 2, [k]: 3, d, 0x10: 5, 1e3: 6, "": 7, [1 + 0.5]: 8 });

//// object-evaluation-order
function t() { let i = 0; return { ["k" + i++]: i++, z: i++, ["k" + i++]: i++, [i]: i }; } console.log(t());

//// object-coerced-keys
const o: any = {}; o[null as any] = 1; o[undefined as any] = 2; o[true as any] = 3; o[[1, 2] as any] = 4; o[{} as any] = 5; o[-0] = 6; o[1.0] = 7; console.log(o, o["1"]);

//// object-accessors
function t() { const o = { _v: 1, get v() { return this._v; }, set v(n) { this._v = n + 1; } }; o.v = 5; return [JSON.stringify(o), Object.keys(o)]; } console.log(t());

//// object-method-kinds
const o = { *g() { yield this.n; }, async a() { return this.n; }, n: 2, ["c" + 1]() { return 3; }, get: 4, set() { return 5; } }; console.log([...o.g()], (o as any).c1(), o.get, o.set()); o.a().then(console.log);

//// object-nested-this
const o = { n: 1, i: { n: 2, m() { return this.n; } }, m() { return { n: 3, a: () => this.n, f() { return this.n; } }; } }; console.log(o.i.m(), o.m().a(), o.m().f());

//// object-self-reference
function t() { const o: any = { f: () => o.v, v: 1 }; o.me = o; o.me.me.v++; return o.f(); } console.log(t());

//// literal-accessed-directly
console.log({ a: 1 }.a, [1, 2][1], "abc"[2], [[1]][0].length, ({ f: () => 3 }).f(), 1.5.toFixed(0), 10..toString(2), [3, 1].sort()[0], [1, 2].pop());

//// number-literals
console.log(0b101, 0o17, 0xFF, 1_000, .5, 5., 1e21, 1e-7, 123456789012345680000, 0xFFFFFFFFFFFFFFFF, 1e999, -0, 9007199254740993);

//// string-escapes
console.log(JSON.stringify(["\0", "\x41\u0042\u{43}", "\b\f\v\t\r\n", 'a\'b"', "\\n", "\a\e\$", "\xe9", "a\
b"]));

//// dollars-in-strings
const a = 1; console.log("$a {$a} ${a}", `$a {$a} \${a} $${a} {${a}} ${a}[0] ${a}->b ${a}a \\${a}`, "?> <?php");

//// template-values
function t(v: any) { return `<${v}>`; } console.log([null, undefined, true, false, 1e21, -0, [1, [2, null]], {}, new Error("e"), new Map()].map(t).join(""));

//// template-nested-order
function t() { let i = 0; return `${i}${i++}${`[${i++}${i ? `${++i}` : ""}]`}${i}`; } console.log(t());

//// template-multiline
console.log(`a
  b\
c\n\`d\``, ``.length, typeof `${1}`, `${1}${2}` + 3);

//// tag-basic
function tag(s: TemplateStringsArray, ...v: any[]) { return JSON.stringify([s, s.raw, v]); } console.log(tag``, tag`${1}${"x"}`, tag`a\n${[1]}\u0041`);

//// tag-method-this
function t() { const o = { p: ">", tag(s: TemplateStringsArray, n: number) { return this.p + s[0] + n; } }; return o.tag`a${1}` + o["tag"]`b${2}`; } console.log(t());

//// tag-chained-and-raw
const a = (s: TemplateStringsArray) => (u: TemplateStringsArray) => s[0] + u[0]; console.log(a`x``y`, String.raw`\n${1 + 1}\t`, String.raw({ raw: ["a", "b", "c"] }, 1));

//// keyword-variables
function t() { const echo = 1, list = 2, array = 3, fn = 4, GLOBALS = 5, _GET = 6, argv = 7; return (() => ({ echo, list, array, fn, GLOBALS, _GET, argv }))(); } console.log(t());

//// keyword-functions
function list() { return 1; } function echo() { return 2; } function isset() { return 3; } function strlen() { return 4; } function die() { return 5; } function match() { return 6; } function count(a: any[]) { return -a.length; } console.log(list(), echo(), isset(), strlen(), die(), match(), count([1]));

//// keyword-classes
class List {} class Exception { m = 1; } class Closure {} class stdClass {} class Parent {} class Self extends Parent {} class Int {} class Static {} console.log(new List(), new Exception(), new Closure(), new stdClass(), new Self(), Int.name, Static.name);

//// keyword-namespaces-enums
namespace Global { export namespace Use { export const print = 1; } } enum Empty { default, new } interface Callable { x: 1 } class Mixed implements Callable { x = 1 as const; } console.log(Global.Use.print, Empty.new, new Mixed().x);

//// keyword-constants
const TRUE = 0, NULL = 1, PHP_EOL = 2, __LINE__ = 3, INF = 4, E_ALL = 5; function t() { return [TRUE, NULL, PHP_EOL, __LINE__, INF, E_ALL]; } console.log(t());

//// dollar-names
function t() { const $ = 1, $$ = 2, a$ = 3, a_ = 4, $this = 5, _ = 6; function $f($a: number) { return $a + $; } return { $, $$, a$, a_, $this, _, r: $f($$) }; } console.log(t());

//// dollar-members
class $A { $p = 1; static $s = 2; $m() { return this.$p; } constructor(public q$ = 3) {} } const { $p } = new $A(); console.log(new $A(), $A.$s, new $A().$m(), $p, (new $A() as any)["$m"]());

//// non-ascii-names
const é = 1, 変数 = 2, \u0061b = 3; function ñ(π: number) { return π + é; } class Ü { ß = 変数; } console.log(ñ(ab), new Ü(), { é });

//// names-differ-by-case
function foo() { return 1; } function Foo() { return 2; } class bar { v = 3; } class Bar { v = 4; } const FOO = 5; console.log(foo(), Foo(), new bar().v, new Bar().v, FOO);

//// reserved-property-names
function t() { const o = { this: 1, class: 2, function: 3, null: 4, new() { return 5; }, constructor: 6 }; const { this: a, class: b } = o; return [a, b, o.function, o.null, o.new(), o.constructor]; } console.log(t());

//// temporary-like-names
function t() { const tmp = 1, _tmp = 2, tmp1 = 3, value = 4, args = 5, e = 6, self = 7; const { a = tmp, ...rest } = { b: _tmp } as any; try { throw 0; } catch {} return [a, rest, tmp1 || value, args, e, self]; } console.log(t());

//// comments-with-php-tags
// closes ?> here
/** doc *\/ ?> <?php */
function f(/* a */ a: number /* ?> */) { return ( // why ?>
  a ); }
console.log(f(1));

//// console-shapes
console.log([], {}, [[]], ["a'b"], { a: { b: { c: { d: 1 } } } }, [undefined, null], () => {}, class A {}, new Set([1]), new Map([["a", {}]])); console.log(); console.log("%s=%d%%", "a", 4, "x");

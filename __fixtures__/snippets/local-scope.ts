//// local-class-static-fresh (DIFFERENCE)
function t() { class A { static n = 0; static inc() { return ++A.n; } } A.inc(); return A.inc(); } console.log(t(), t());

//// local-class-writes-local
function t() { let log = ""; class A { constructor() { log += "A"; } set v(s: string) { log += s; } static s() { log += "s"; } } class B extends A {} new B().v = "v"; B.s(); return log; } console.log(t());

//// local-class-calls-local-function
function t() { class A { v = twice(2); m(n = twice(1)) { return twice(n); } } function twice(n: number) { return n * k; } let k = 2; const a = new A(); k = 3; return [a.v, a.m()]; } console.log(t());

//// local-class-in-loop (DIFFERENCE)
const cs = []; for (let i = 0; i < 2; i++) { class A { m() { return i; } } cs.push(A); } console.log(new cs[0]().m(), new cs[1]().m(), new cs[0]() instanceof cs[1]);

//// local-class-extends-parameter
function t(B: new () => { v: number }) { class D extends B { w = this.v + 1; } return new D().w; } console.log(t(class { v = 1; }), t(class { v = 5; }));

//// class-inside-method
class O { n = 1; m() { const self = this; class I { n = 2; f = () => this.n + self.n; } return new I().f(); } } console.log(new O().m());

//// inner-class-reads-private
class O { #p = 1; private q = 2; static I = class { r(o: O) { return o.#p + o.q; } }; lit() { const s = this; return { r() { return s.#p + s.q; } }; } } console.log(new O.I().r(new O()), new O().lit().r());

//// class-variable-reassigned
let K = class { m() { return 1; } }; const make = () => new K(); const a = make(); K = class { m() { return 2; } }; console.log(a.m(), make().m(), a instanceof K);

//// class-shadows-outer
class A { v = "outer"; } function t() { const O = globalA(); class A extends O { v = "inner"; } return [new A().v, new O().v]; } function globalA() { return A; } console.log(t());

//// local-enum-in-class
function t() { enum E { A, B } class C { e = E.B; static d = E[0]; n(e = E.A) { return E[e] + E[this.e]; } } return new C().n() + C.d; } console.log(t());

//// local-generator-captures
function t() { let n = 0; function* g() { while (n < 3) yield n++; } const r = []; for (const v of g()) { r.push(v); n++; } return [r, n]; } console.log(t());

//// local-error-hierarchy (DIFFERENCE)
function t() { let made = 0; class A extends Error { constructor() { super("m" + ++made); } } class B extends A {} try { throw new B(); } catch (e) { return [e instanceof A, e instanceof B, (e as Error).message]; } } console.log(t(), t());

//// local-symbol-method (DIFFERENCE)
function t() { const s = Symbol(); class A { [s] = 1; static [s]() { return 2; } } return new A()[s] + A[s](); } console.log(t(), t());

//// static-function-field
function t() { class A { static n = 1; static f = function (this: any) { return this.n; }; g = function (this: any) { return this.k; }; k = 3; } class B extends A { static n = 2; } return [A.f(), B.f(), new B().g()]; } console.log(t());

//// field-and-method-across-hierarchy
function t() { class A { m() { return "method"; } call() { return this.m(); } } class B extends A { m = () => "field+" + super.m(); } return [new A().call(), new B().call()]; } console.log(t());

//// bound-in-constructor
class A { n = 1; constructor() { this.m = this.m.bind(this); } m() { return this.n++; } } const { m } = new A(); console.log(m(), m());

//// class-as-object
function t() { class A { static a = 1; static m() {} } (A as any).b = 2; const k: string = "a"; (A as any)[k]++; return [Object.keys(A), { ...A }, (A as any).zz]; } console.log(t());

//// static-members-named-like-function-ones
class A { static call() { return 1; } static apply = 2; static bind(n: number) { return n; } static toString() { return "cls"; } } console.log(A.call(), A.apply, A.bind(3), `${A}`);

//// uninitialised-fields-listed
class A { a?: number; b = 1; c: string; constructor() { this.c = "c"; } } console.log(JSON.stringify(new A()), new A().a);

//// super-in-static-and-field
function t() { class A { static s = 1; static m() { return this.s; } get g() { return 5; } } class B extends A { static s = super.s + 1; static k = super.m(); v = super.g; } return [B.s, B.k, new B().v]; } console.log(t());

//// super-method-as-value (DIFFERENCE)
class A { n = 1; m(k: number) { return this.n + k; } } class B extends A { m(k: number) { const f = super.m; return f.call({ n: 10 }, k) + super.m.apply(this, [k]); } } console.log(new B().m(1));

//// protected-widened-and-static-override
function t() { class A { protected v = 1; protected m() { return 1; } static make(a: number) { return "A" + a; } } class B extends A { public v = 2; public m() { return super.m() + this.v; } static make() { return "B"; } } return [new B().m(), B.make(), A.make(1)]; } console.log(t());

//// accessor-differing-types
class A { #v = 0; get v(): number { return this.#v; } set v(s: string | number) { this.#v = Number(s); } } const a = new A(); [a.v] = ["4"]; ({ x: a.v } = { x: a.v + "1" }); for (a.v of [a.v + 1]); console.log(a.v);

//// iterator-like-method-names
function t() { class A { count() { return 1; } current() { return 2; } getIterator() { return 3; } offsetGet() { return 4; } *[Symbol.iterator]() { yield 5; } toJSON() { return 6; } jsonSerialize() { return 7; } } const a = new A(); return [a.count(), a.current(), a.getIterator(), a.offsetGet(), ...a, JSON.stringify(a), a.jsonSerialize()]; } console.log(t());

//// literal-getter-captures
function t() { let n = 0; const o = { get next() { return ++n; }, set next(v) { n = v; }, get ["c" + 1]() { return -n; } }; o.next += 10; return [o.next, (o as any).c1, n]; } console.log(t());

//// literal-to-string
function t() { const o = { n: 2, toString() { return "o" + this.n; } }; const p = { toString: () => "p" }; return [`${o}`, o + "!", [o, p].join(), String(p), "x".concat(o as any), p.toString()]; } console.log(t());

//// mutual-arrows
function t() { const even = (n: number): boolean => !n || odd(n - 1), odd = (n: number): boolean => !!n && even(n - 1); return [even(10), odd(10)]; } console.log(t());

//// local-overloads-and-guard
function t() { function f(): string; function f(a: undefined): string; function f(...a: any[]) { return "n" + a.length; } return [f(), f(undefined)]; } console.log(t());

//// this-in-default-of-function
function t() { function f(this: { d: number }, a = this.d, ...r: number[]) { return a + r.length; } const o = { d: 5, f }; return [o.f(), o.f(1, 2), f.apply(o), f.call(o, undefined, 1)]; } console.log(t());

//// callback-with-this-parameter
function run(cb: (this: { v: number }, n: number) => number) { return cb.call({ v: 2 }, 3); } console.log(run(function (n) { return this.v * n; }), run(n => n), run(Math.abs), run({ m(this: any) { return this.v; } }.m));

//// returned-method-and-tuple-of-functions
function t() { class A { m(s: string) { return s + 1; } } const get = (): [(s: string) => string, { f(s: string): string }] => [new A().m, { f: new A().m }]; const [f, o] = get(); return f("a") + o.f("b"); } console.log(t());

//// function-constructs-with-new-target (UNSUPPORTED)
function F(this: any): any { if (!new.target) return "called"; this.v = 1; } console.log(F(), new (F as any)().v);

//// deep-recursion
function t() { const sum = (n: number): number => n ? n + sum(n - 1) : 0; return sum(3000); } console.log(t());

//// memoised-on-itself
function t() { const f = (n: number): number => f.c[n] ??= n < 2 ? n : f(n - 1) + f(n - 2); f.c = [] as number[]; return [f(10), f.c.length]; } console.log(t());

//// module-state-from-everywhere
let n = 0; function f() { n++; } class A { static s = n++; v = n++; } namespace N { n++; export const g = () => n++; } f(); new A(); N.g(); ({ m() { n++; } }).m(); console.log(n);

//// block-level-class-and-enum
{ class A { v = 1; } enum E { X = 1 } console.log(new A().v, E.X); } { class A { v = 2; } enum E { X = 2 } console.log(new A().v, E.X); }

//// generator-closures-per-iteration
function* g() { for (let i = 0; i < 3; i++) yield () => i; } function t() { return [...g()].map(f => f()); } console.log(t());

//// generator-this-and-arguments
function t() { function* g(this: any, ..._: any[]) { yield this.v; yield arguments.length; } return [...g.call({ v: 1 }, 0, 0), ...{ v: 2, g }.g()]; } console.log(t());

//// local-async-state
function t() { const l: any[] = []; let go!: (v: string) => void; const p = new Promise<string>(r => { go = r; }); (async () => { l.push("a"); l.push(await p); })(); go("b"); l.push("c"); return l; } const l = t(); console.log(l); Promise.resolve().then(() => console.log(l));

//// boxed-primitives (BUILTIN)
console.log(typeof new String("a"), new Number(1).valueOf(), new Boolean(false) ? "truthy" : "falsy", new String("ab").length);

//// object-and-array-constructors
function t() { const o: any = new Object(); o.a = new Array<number>(); o.a.push(1); return [o, o.constructor === Object, o.a.constructor === Array, Object(o) === o]; } console.log(t());

//// builtin-namespace-aliased
function t() { const M = Math, O = Object, A = Array, S = Set; const { stringify } = JSON; const log = console.log; log("x"); return [M.abs(-1), O.keys({ a: 1 }), A.isArray([]), new S([1]).size, stringify([1]), Math["floor"](1.5)]; } console.log(t());

//// empty-statements-and-bodies
function t() { ; {} ;; if (t as any) {} else; for (const _ of [1]) {} while (false as boolean); try {} finally {} l: ; class A { ; } debugger; return new A(); } console.log(t());

//// shorthand-of-everything
function t() { function f() { return 1; } class C {} enum E { A } const o = { f, C, E, undefined, NaN }; return [o.f(), new o.C() instanceof C, o.E[0], o.undefined, o.NaN]; } console.log(t());

//// copies-through-identity-function
function t() { const id = <T>(v: T) => v; const a = [1]; id(a).push(2); const o = { a }; id(o).a.push(3); let b: number[]; (b = a).push(4); return [a, b === o.a]; } console.log(t());

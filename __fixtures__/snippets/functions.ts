//// default-null-kept
function f(a: any = "d") { return a; } console.log(f(), f(undefined), f(null), f(0));

//// default-uses-this
class A { n = 4; m(a = this.n, b = () => this.n + a) { return b(); } } console.log(new A().m(), new A().m(1));

//// missing-arguments-via-any
function t() { function f(a: number, b: string) { return `${a} ${b}`; } return [(f as any)(), (f as any)(1), (f as any)("x", 2, 3)]; } console.log(t());

//// arguments-object
function f(a?: any, ..._: any[]) { a = "changed"; return [arguments.length, arguments[0], Array.from(arguments), [...arguments].length]; } console.log(f(), f(1, undefined));

//// arguments-in-arrow
function f(..._: number[]) { return ((..._x: number[]) => arguments[1] + arguments.length)(100, 200, 300); } console.log(f(1, 2));

//// arguments-slice
function f(..._: any[]) { return Array.prototype.slice.call(arguments, 1); } console.log(f(1, 2, 3));

//// overloads
function f(a: string): string; function f(a: number, b: number): number; function f(a: any, b?: any) { return b === undefined ? a + "!" : a * b; } console.log(f("a"), f(2, 3));

//// length
function a(this: any, x: any, y?: any) {} function b(x: any, y = 1, z?: any) {} const c = (...r: any[]) => {}; class K { constructor(a: any) {} m({}: any, []: any) {} }
console.log(a.length, b.length, c.length, K.length, new K(1).m.length, a.bind(null, 1).length);

//// names
function a() {} const b = () => {}; const c = function d() {}; const o = { m() {}, p: () => {} }; console.log(a.name, b.name, c.name, o.m.name, o.p.name, a.bind(null).name);

//// call-apply-bind
function f(this: { n: number }, a: number, b: number) { return this.n + a * b; } const o = { n: 1 };
console.log(f.call(o, 2, 3), f.apply(o, [4, 5]), f.bind(o)(1, 1), f.bind(o, 6)(7));

//// bind-twice
function t() { function f(this: any, ...a: any[]) { return [this.n, ...a]; } return f.bind({ n: 1 }, "a").bind({ n: 2 }, "b").call({ n: 3 }, "c"); } console.log(t());

//// primitive-this
function f(this: any) { return typeof this + ":" + this; } console.log(f.call("s"), f.call(4), f.apply(null), f.call(undefined), f.bind(true)());

//// arrow-ignores-this
function t(this: { n: number }) { const a = () => this.n; return [a.call({ n: 2 }), a.bind({ n: 3 })(), { n: 4, a }.a()]; } console.log(t.call({ n: 1 }));

//// function-as-method-of-many
function who(this: { id: string }) { return this.id; } const a = { id: "a", who }, b = { id: "b", w: who }; console.log(a.who(), b.w(), b["w"](), a.who === b.w);

//// method-borrowed (DIFFERENCE)
class A { n = 1; m(k: number) { return this.n + k; } } const a = new A(); const o = { n: 10, m: a.m }; console.log(o.m(1), a.m.call({ n: 20 }, 1), A.prototype.m.apply(o, [5]));

//// method-detached
function t() { class A { m(s: string) { return s + "m"; } static s(s: string) { return s + "s"; } } let f: (s: string) => string = new A().m; const r = [f("1")]; f = A.s; r.push(f("2")); return r; } console.log(t());

//// detached-this-undefined
const o = { m(this: any) { return this === undefined; } }; const m = o.m; console.log(o.m(), m(), (o.m)(), (true as boolean ? o.m : m)(), (m || o.m)());

//// method-replaced-on-instance
class A { n = 2; m(s: string) { return "m" + s; } run() { return this.m("!"); } } const a = new A(); a.m = function (this: A, s) { return s + this.n; }; console.log(a.run(), new A().run());

//// method-replaced-by-arrow
function t() { class A { static s(x: string) { return x + "s"; } } const o = { m(x: string) { return x + "m"; } }; const old = A.s; A.s = o.m; o.m = x => x + "a"; return [A.s("1"), o.m("2"), old("3")]; } console.log(t());

//// interface-method-or-property
interface I { f(s: string): string } class M implements I { f(s: string) { return s + "M"; } } class P implements I { f = (s: string) => s + "P"; } class S { static f(s: string) { return s + "S"; } } namespace N { export function f(s: string) { return s + "N"; } }
const all: I[] = [new M(), new P(), S, N, { f: s => s + "L" }, { f: function (s) { return s + "F"; } }]; console.log(all.map(i => i.f("-")));

//// this-void-assignability
function t() { const v = function (this: void, s: string) { return s + "v"; }; const o: { m(this: any, s: string): string } = { m: v }; const back: (this: void, s: string) => string = o.m; return o.m("a") + back("b"); } console.log(t());

//// function-in-array-this
const a: any[] = [function (this: any[]) { return this.length; }, 2, 3]; console.log(a[0]());

//// properties
function f() { return ++f.count; } f.count = 0; f.reset = () => { f.count = 0; }; f(); f(); console.log(f.count, Object.keys(f)); f.reset(); console.log(f());

//// callable-object
function t() { const c = Object.assign((n: number) => n * 2, { tag: "x", m() { return this.tag; } }); return [c(2), c.tag, c.m(), typeof c, [1].map(c)]; } console.log(t());

//// named-expression
const f = function self(n: number): number { return n < 2 ? 1 : n * self(n - 1); }; const g = function me(me: number) { return me; }; console.log(f(5), g(3));

//// named-expression-identity
function t() { const me = "outer"; const f = function me(): any { return me; }; return [f() === f, me]; } console.log(t());

//// iife-forms
console.log((function () { return 1; })(), (function (n) { return n; }(2)), (() => ({ a: 3 }))(), new (class { v = 4; })().v, (function (this: any) { return this.k; }).call({ k: 5 }));

//// identity
class A { m() {} } function f() {} const mk = () => () => 0; console.log(f === f, new A().m === new A().m, mk() === mk(), f.bind(null) === f, [f].indexOf(f), new Set([f, f]).size);

//// implicit-undefined
function a() {} function b(): any { return; } const c = (n: number) => { if (n) return n; }; console.log(a(), b(), c(0), [a()], `${b()}`);

//// void-typed-still-returns
const f: () => void = () => 5; function g(cb: () => void): void { return cb(); } console.log(f(), g(f));

//// constructor-function
function t() { function P(this: any, x: number) { this.x = x; this.get = () => this.x; } const p = new (P as any)(3); return [p.x, p.get(), p instanceof P]; } console.log(t());

//// builtins-as-values
console.log(["1", "2", "11"].map(parseInt), ["1", ""].map(Number), [0, 1, ""].filter(Boolean), [1, null].map(String), [1.5].map(Math.floor), Math.max.apply(null, [1, 3]));

//// builtin-method-call
const a = [1]; Array.prototype.push.apply(a, [2, 3]); console.log(a, "".toUpperCase.call("x"), [].concat.apply([], [[1], [2]] as any), Object.prototype.toString.call(a));

//// call-non-function
function t(v: any) { try { return v(); } catch (e) { return e instanceof TypeError; } } console.log(t(undefined), t(1), t("time"), t({}));

//// assertion-and-guard
function ok(v: unknown): asserts v is string { if (typeof v !== "string") throw "no"; } const isN = (v: unknown): v is number => typeof v === "number"; const u: unknown = "s"; ok(u); console.log(u.length, [1, "a"].filter(isN));

//// own-call-and-bind-members
const o = { call(a: number) { return a + 1; }, bind: (a: number) => a + 2, length: 7, push(a: number) { return a + 3; } }; const d: any = o; console.log(o.call(1), d.bind(1), d.length, d.push(1));

//// parameter-rebinding-versus-mutation
function t() { function f(a: number[], b: number[]) { a.push(1); a = [9]; a.push(2); b.push(3); return a; } const x: number[] = []; return [f(x, x), x]; } console.log(t());

//// nested-function-own-this
const o = { n: 1, m() { const self = this; function inner(this: any) { return [this?.n, self.n]; } return [inner(), inner.call({ n: 2 })]; } }; console.log(o.m());

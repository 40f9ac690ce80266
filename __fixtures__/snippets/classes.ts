//// initialisation-order
const l = (s: string) => (console.log(s), s); class A { a = l("A field"); constructor() { l("A ctor"); } } class B extends A { b = l("B field"); constructor(public p = l("default")) { l("before"); super(); l("B ctor"); } } new B();

//// virtual-call-in-constructor
class A { seen: any; constructor() { this.seen = this.m(); } m(): any { return 0; } } class B extends A { v = 5; m() { return this.v; } } console.log(new B().seen, new B().m());

//// field-overrides
function t() { class A { v = "a"; w = this.v + "!"; } class B extends A { v = "b"; } return new B(); } console.log(JSON.stringify(t()));

//// implicit-constructor-forwards
class A { constructor(public a: number, public b = 2) {} } class B extends A { c = this.a + this.b; } class C extends B {} console.log(new C(1), new C(1, 5));

//// super-without-base-constructor
class A {} class B extends A { v: number; constructor() { super(); this.v = 1; } } console.log(new B, new A);

//// per-instance-arrays
function t() { class A { l: number[] = []; o = { n: 0 }; } const a = new A(), b = new A(); a.l.push(1); a.o.n++; return [a, b]; } console.log(t());

//// accessors-inherited
class A { protected _v = 1; get v() { return this._v; } set v(n) { this._v = n; } } class B extends A { get v() { return super.v * 2; } set v(n) { super.v = n + 1; } } const b = new B(); b.v = 2; b.v++; console.log(b.v);

//// getter-only-write
class A { get v() { return 1; } set w(_: number) {} } const a: any = new A(); try { a.v = 2; } catch (e) { console.log(e instanceof TypeError); } console.log(a.v, a.w);

//// static-accessors
function t() { class A { static _n = 1; static get n() { return this._n; } static set n(v) { this._n = v * 2; } } class B extends A {} A.n = 2; B.n += 1; return [A.n, B.n]; } console.log(t());

//// static-inheritance-write
class A { static n = 1; static l = [1]; } class B extends A {} A.n = 2; console.log(B.n); B.n = 3; B.l.push(2); console.log(A.n, B.n, A.l);

//// static-this
class A { static make<T>(this: new () => T) { return new this(); } static who() { return this.name; } } class B extends A { static who() { return super.who() + "!"; } } console.log(B.make() instanceof B, A.who(), B.who());

//// static-block-order
function t() { const r: any[] = []; class A { static a = r.push("a"); static { var v = 1; r.push(this.a + v); } static b = this.a + 10; static { r.push(A.b); } } return r; } console.log(t());

//// static-instance-of-self
class A { static n = 0; static first = new A(); id = ++A.n; static f = () => this.n; } console.log(A.first.id, new A().id, A.f());

//// same-name-static-and-instance
class A { static v = 1; v = 2; static m() { return "s"; } m() { return "i"; } } console.log(A.v, new A().v, A.m(), new A().m());

//// members-differ-by-case
class A { get() { return 1; } Get() { return 2; } GET = 3; } class B extends A { gET() { return 4; } } const b = new B(); console.log(b.get(), b.Get(), b.GET, b.gET());

//// super-in-arrow-and-skipping
function t() { class A { m(n: number) { return "A" + n; } } class B extends A {} class C extends B { f = () => super.m(0); m(n: number) { return [1].map(k => super.m(n + k)) + super["m"](9); } } return [new C().m(1), new C().f()]; } console.log(t());

//// abstract-members
abstract class A { abstract n: number; abstract get g(): string; abstract m(): number; run() { return this.g + (this.n + this.m()); } } class B extends A { n = 1; g = "g"; m = () => 2; } console.log(new B().run());

//// override-changes-signature
class A { m(a: number, b: string): unknown { return a + b; } k(a?: number) { return 1; } } class B extends A { m() { return "none"; } k(a?: number | string, b = 2, ...r: any[]) { return b; } } const a: A = new B(); console.log(a.m(1, "x"), a.k());

//// private-names-per-class
class A { #v = 1; #m() { return "A"; } a() { return this.#m() + this.#v; } } class B extends A { #v = 2; v = 3; #m() { return "B"; } b() { return this.#m() + this.#v; } } const b = new B(); console.log(b.a(), b.b(), b);

//// private-brand
function t() { class A { #x = 0; get #g() { return this.#x + 1; } static is(o: object) { return #x in o; } g(o: A) { return o.#g; } } return [A.is(new A()), A.is({ x: 1 }), new A().g(new A())]; } console.log(t());

//// soft-private-access
class A { private p = 1; protected q() { return 2; } private static s = 3; readonly r = 4; } const a = new A(); (a as any).r = 5; a["p"]++; console.log(a["p"], (a as any).q(), A["s"], JSON.stringify(a));

//// private-constructor
class S { private static i?: S; private constructor(public n = 0) {} static get() { return (this.i ??= new S()); } } S.get().n++; console.log(S.get().n, S.get() === S.get());

//// expression-names
const A = class {}; const B = class Inner { n() { return Inner.name; } }; const o = { K: class {} }; console.log(A.name, B.name, new B().n(), o.K.name, new A().constructor.name);

//// extends-expression
function t() { let n = 0; const base = () => (n++, class { m() { return "base"; } }); class A extends base() { m() { return super.m() + n; } } class B extends class { v = 7; } {} return [new A().m(), new A().m(), new B().v]; } console.log(t());

//// mixin-twice
type C = new (...a: any[]) => { m(): string }; const mix = <T extends C>(B: T, s: string) => class extends B { m() { return super.m() + s; } }; class A { m() { return "a"; } } console.log(new (mix(mix(A, "1"), "2"))().m());

//// computed-members
const k = "dyn", s = Symbol(); class A { [k] = 1; ["a b"]() { return 2; } [s]() { return 3; } 5 = 4; static [k + "2"]() { return 5; } get "x-y"() { return 6; } } const a = new A(); console.log(a.dyn, a["a b"](), a[s](), a[5], (A as any).dyn2(), a["x-y"]);

//// extends-array (UNSUPPORTED)
class Stack extends Array<number> { top() { return this[this.length - 1]; } } const s = new Stack(); s.push(1, 2); console.log(s.top(), s.length, Array.isArray(s), s instanceof Stack, [...s], s.map(x => x * 2).join());

//// extends-map
function t() { class D extends Map<string, number> { get(k: string) { return super.get(k) ?? 0; } inc(k: string) { return this.set(k, this.get(k) + 1); } } const d = new D([["a", 1]]); d.inc("a").inc("b"); return [[...d], d.size]; } console.log(t());

//// extends-set
class U extends Set<string> { add(s: string) { return super.add(s.toUpperCase()); } } console.log([...new U(["a", "A", "b"])]);

//// to-string-and-value-of
class A { toString() { return "str"; } valueOf() { return 4; } } class B extends A {} const b: any = new B(); console.log(`${b}`, b + "", b * 2, String(b), [b].join(), b == 4, { str: 1 }[b as "str"]);

//// to-primitive-and-tag
class A { [Symbol.toPrimitive](h: string) { return h === "number" ? 1 : h; } } class T { get [Symbol.toStringTag]() { return "Tag"; } } console.log(+new A(), `${new A()}`, new A() + "", new T().toString());

//// constructor-returns-object (UNSUPPORTED)
function t() { class A { v = 1; constructor(other: boolean) { if (other) return { v: 2 }; } } return [new A(true).v, new A(true) instanceof A, new A(false).v]; } console.log(t());

//// new-target
class A { n: string; constructor() { this.n = new.target.name; } } class B extends A {} console.log(new A().n, new B().n);

//// this-constructor
class A { static k = "a"; clone(): this { return new (this.constructor as any)(); } kind() { return (this.constructor as typeof A).k; } } class B extends A { static k = "b"; } console.log(new B().clone().kind(), new B().constructor === B);

//// dynamic-properties
function t() { class A { [k: string]: any; m() { return "m"; } } const a = new A(); a.x = 1; a["y z"] = 2; const k: string = "m"; delete a.x; return [a[k](), a.nope, Object.keys(a)]; } console.log(t());

//// php-magic-names
class A { __construct() { return 1; } __get(k: string) { return k; } __toString() { return 5; } __destruct() { console.log("never"); } class() { return 6; } static new() { return 7; } } const a = new A(); console.log(a.__construct(), a.__get("k"), a.__toString(), a.class(), A.new(), (a as any).zz);

//// class-called-without-new
class A {} try { (A as any)(); } catch (e) { console.log((e as Error).name); }

//// classes-as-keys
function t() { class A {} class B {} const m = new Map<Function, string>([[A, "a"], [B, "b"]]); return [m.get(new B().constructor), m.has("A" as any), [A, B].map(C => new C())]; } console.log(t());

//// parameter-property-reassigned
class A { r: number; constructor(public a: number, readonly l: number[] = [], private o?: string) { a++; this.r = a; l.push(a); } } const a = new A(1); console.log(a.a, a.r, a.l);

//// branching-super
class A { constructor(public v: string) {} } class B extends A { constructor(n: number) { if (n) super("yes"); else super("no"); } } console.log(new B(1).v, new B(0).v);

//// interface-merges-with-class
interface A { extra?: number } class A { declare d: string; m(a: string): string; m(a: number): number; m(a: any) { return a + a; } } const a = new A(); a.extra = 1; console.log(a.m("a"), a.m(1), a.extra, "d" in a);

//// getter-returns-shared-array
function t() { class A { private l = [1]; get items() { return this.l; } get fn() { return (n: number) => n + this.l.length; } } const a = new A(); a.items.push(2); a.items[0]++; return [a.items, a.fn(1)]; } console.log(t());

//// private-name-of-a-frozen-object
class Tally { #count = 0; add() { this.#count += 1; return this.#count; } }
const tally = new Tally();
Object.freeze(tally);
console.log(tally.add(), tally.add(), tally);

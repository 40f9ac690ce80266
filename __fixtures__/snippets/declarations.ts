//// field-declared-again
class Shape { label?: string = "shape"; sides = 0; }
class Square extends Shape {
  // @ts-expect-error It overwrites the field of the base.
  override label?: string;
  override sides = 4;
}
console.log(new Square().label ?? "none", new Shape().label, JSON.stringify(new Square()));

//// field-declared-again-and-assigned-later
class Base { size = 1; }
class Sub extends Base {
  override size: number;
  constructor() { super(); console.log(this.peek()); this.size = 2; }
  peek() { return String(this.size); }
}
console.log(new Sub().size, new Base().size);

//// field-set-by-the-base-constructor
class Base { constructor() { this.setUp(); } setUp() {} }
class Sub extends Base { name?: string; declare kept: string; override setUp() { this.name = "early"; this.kept = "kept"; } }
console.log(new Sub().name ?? "reset", new Sub().kept);

//// field-of-an-error-declared-again
class Failure extends Error {
  override cause?: unknown;
  constructor() { super("m", { cause: 1 }); }
}
console.log(String(new Failure().cause));

//// hints-take-what-any-gives
function twice(n: number): number { return n + n; }
class Box { constructor(public size: number) {} label: string = "a"; grow(by: number): number { return (this.size += by); } }
const text: any = "4";
console.log(twice(text), twice(2));
const box = new Box(text);
box.label = 7 as any;
console.log(box.grow(JSON.parse('"1"')), box.label, typeof box.label);

//// hints-take-another-class
class Id { private tag = 1; show() { return "id" + this.tag; } }
function show(id: Id): Id { return id; }
console.log(show(JSON.parse('{"a":1}')), show({ b: 2 } as unknown as Id), show(new Id()).show());
function size(map: Map<string, number>, list: number[], f: () => void): string { return typeof map + typeof list + typeof f; }
console.log(size(1 as any, "a" as any, {} as any));

//// switch-is-not-exhaustive-for-any
function name(kind: "a" | "b"): string { switch (kind) { case "a": return "A"; case "b": return "B"; } }
console.log(name("a"), String(name(JSON.parse('"c"'))), String(name("d" as any)));

//// never-returning-call-that-returns
const fail = (() => {}) as unknown as () => never;
function stop(): never { return fail(); }
function pick(n: number): string { if (n > 0) return "p"; stop(); }
console.log(pick(1), String(pick(0)));

//// too-few-arguments-by-name
function pair(a: string, b: string) { return `${a} ${b}`; }
class P { constructor(public a: string, public b: string) {} static of(a: string, b: string) { return `${a}/${b}`; } #m(a: string, b: string) { return `${a}#${b}`; } m() { return (this.#m as any).call(this, "x"); } }
class Q extends P { constructor(...all: string[]) { super(...(all as [string, string])); } }
const one = ["x"] as unknown as [string, string];
console.log((pair as any)("x"), pair(...one), String(new (P as any)("x").b), P.of(...one), String(new Q("x").b));

//// too-few-arguments-through-any
class A { m(a: number, b: number) { return `${a} ${b}`; } }
const loose: any = { f: (a: number, b: number) => `${a} ${b}`, a: new A() };
const f: (a: number) => string = loose.f;
const a: { m(a: number): string } = loose.a;
console.log(f(1), a.m(1), [1].map(loose.f));

//// method-copied-from-an-unknown-object
const original = { n: 1, get() { return this.n; } };
const lost = [original, JSON.parse("{}")][0];
const copy = { ...lost, n: 2 };
console.log(copy.get(), lost.get.call({ n: 3 }), original.get());

//// function-value-keeps-name-length-and-properties
function add(a: number, b = 1) { return a + b; }
const sub = (a: number, b: number) => a - b;
const all: any[] = [add, sub, function () {}, function own(a: number) {}];
console.log(all.map((f) => `${f.name}/${f.length}`).join(), all[0] === add);
all[0].tag = "t"; console.log((add as any).tag);

//// private-static-function-field
class A { private static make = (n: number) => n + 1; static #hidden = () => 2; static #m() { return 3; } static run() { return [A.make(1), this.make(2), A.#hidden(), A.#m(), this.#m()]; } }
console.log(A.run());

//// private-members-hold-functions
class A { #f = function (this: A) { return this.n; }; private g = () => this.n + 1; n = 1; get #h() { return () => 5; } run(other: A) { return [this.#f(), other.#f(), this.g(), this.#h()]; } }
console.log(new A().run(new A()));

//// static-method-replaced
class A { static m() { return 1; } }
class B extends A {}
console.log(A.m(), A.m === A.m);
A.m = () => 2;
console.log(A.m(), B.m());

//// arguments-beside-this
function f(this: any, a = 5) { return [this.n, arguments.length, arguments[0], a]; }
console.log(f.call({ n: 1 }, 2));

//// error-with-an-accessor-and-a-subclass
class A extends Error { override get name() { return "A!"; } }
class B extends A { constructor() { super("b"); } }
console.log(new B().name, new B().message);

//// default-reads-parameter-property
class A { constructor(public a: number, public b = a++) {} }
console.log(new A(1));

//// namespace-of-classes-as-a-value
namespace Outer { export namespace Inner { export class C { v = 1; } } export const n = 2; }
const o = Outer;
console.log(new o.Inner.C().v, o.n, o.Inner === Outer.Inner);

//// static-getter-without-setter
class A { static get v() { return 1; } static set w(x: number) { console.log(x); } }
A.w = A.v;
try { (A as any).v = 2; } catch (e) { console.log(e instanceof TypeError); }
console.log(A.v);

//// method-without-this-on-another-object
class Text { shout(s: string) { return s + "!"; } }
console.log(new Text().shout.call({}, "a"), new Text().shout.apply(5, ["b"]), Object.keys(Text));

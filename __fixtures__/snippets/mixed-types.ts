//// lying-cast-field
class A { n: number = "s" as any; s: string = 1 as any; b: boolean = null!; } console.log(new A());

//// structural-class-parameter
class P { x = 1; m() { return this.x; } } function f(p: P): P { return p; } console.log(f({ x: 2, m() { return 9; } }).m(), f(new P()).m());

//// definite-assignment-unset
function t() { class A { v!: number; o?: string; static s: number; } let x!: number; return [new A().v, new A().o, A.s, x, x + 1]; } console.log(t());

//// empty-cast-filled-later
interface I { a: number; l: string[]; f(): number } const o = {} as I; console.log(o.a); o.a = 1; o.l = []; o.l.push("x"); o.f = function () { return this.a; }; console.log(o.f(), o.l);

//// out-of-range-typed
function t() { const a = ["x"]; const s: string = a[3]; const d: Record<string, number> = {}; d.k++; return [s, s + "!", typeof s, d.k, d.z === undefined]; } console.log(t());

//// length-structural
function len(v: { length: number }) { return v.length; } console.log(len("é"), len([1, 2]), len({ length: 7 }), len((a: any) => a));

//// array-as-object-type
function t(o: object, e: {}, r: Record<number, string>) { return [Object.keys(o), e.toString(), r[0]]; } console.log(t([1], 5, ["a"]), t({ a: 1 }, "s", { 0: "b" }));

//// iterable-parameter
function t<T>(i: Iterable<T>) { const r: T[] = []; for (const v of i) r.push(v); return r; } console.log(t("ab"), t([1]), t(new Set([2])), t(new Map([[1, 2]])));

//// array-like-parameter
function last<T>(a: ArrayLike<T>) { return a[a.length - 1]; } console.log(last("abc"), last([1, 2]), last({ length: 1, 0: true }));

//// generic-plus
function add<T extends string | number>(a: T, b: T) { return (a as any) + b; } console.log(add<number>(1, 2), add<string>("1", "2"));

//// branded-primitives
type Id = string & { b: 1 }; type N = number & { b: 2 }; const i = "ab" as Id, n = 2 as N; console.log(i.length, i + n, n + n, i.toUpperCase(), n.toFixed(1));

//// interface-extends-array
interface L extends Array<number> { tag?: string } function t() { const l: L = [1]; l.push(2); l.tag = "t"; return [l.length, l.tag, l.map(v => v * 2)]; } console.log(t());

//// tuple-methods
const p: [number, string, boolean?] = [1, "a"]; p[0]++; p.push(true); const r: readonly number[] = [1, 2] as const; console.log(p, p.length, r.concat(3), r.indexOf(2));

//// null-or-undefined-union
function t(v: string | null | undefined) { return v === null ? "null" : v === undefined ? "undefined" : v; } console.log(t(null), t(undefined), t(""));

//// null-undefined-in-data
const o = { n: null, u: undefined, l: [null, undefined] }; console.log(o, JSON.stringify(o), typeof o.n, typeof o.u, o.l.map(String));

//// any-returning-null
function t(): any { return null; } function u(): any {} console.log(t(), u(), t() === u(), t() == u(), t() + 1, u() + 1);

//// evolving-let
function t() { let v; const r = []; r.push(typeof v); v = 1; r.push(v + 1); v = "1"; r.push(v + 1); v = [1]; v.push(2); r.push(v.length); v = null; r.push(v); return r; } console.log(t());

//// narrowing-stale-after-call
let v: string | number = 1; function change() { v = "a"; } change(); console.log(v + 1);

//// union-of-callables
function t(f: (() => number) | (new () => { v: number }) | number) { return typeof f === "number" ? f : f.name === "K" ? new (f as any)().v : (f as any)(); } console.log(t(1), t(() => 2), t(class K { v = 3; }));

//// getter-satisfies-property
interface I { v: number } class G { get v() { return 1; } set v(n) { console.log("set", n); } } function bump(i: I) { return i.v++; } console.log(bump(new G()), bump({ v: 5 }));

//// number-index-on-record
function t() { const r: Record<number, string> = {}; r[2] = "b"; r[1] = "a"; r[-1] = "n"; r[0.5] = "h"; return [Object.keys(r), r[4 / 2]]; } console.log(t());

//// keyof-access
function get<T, K extends keyof T>(o: T, k: K) { return o[k]; } console.log(get([1, 2], "length"), get([1, 2], 1), get("abc", "length"), get({ a: 1 }, "a"), get(new Set([1]), "size"));

//// never-function
function fail(m: string): never { throw m; } function t(v?: number) { try { return v ?? fail("none"); } catch (e) { return e; } } console.log(t(0), t());

//// local-type-declarations
function t() { type A = number; interface B { a: A } abstract class C implements B { abstract a: A; static make(): C { return new (class extends C { a = 3; })(); } } return C.make().a; } console.log(t());

//// literal-index-of-unknown-typed-array
type Bytes = Uint8Array & { brand?: 1 };
const made: any = JSON.parse('1') ? new Uint8Array([5, 6]) : 0;
const bytes: Bytes = [made].map((item: any) => item as unknown as Bytes).pop()!;
const pass = (value: any): Bytes => (globalThis as any).held = value;
pass(bytes)[1] ^= 1; console.log(pass(bytes)[0], bytes[1]);

//// typed-array-through-any-into-list-parameter
function fill(out: number[], at: number) { out[at] = 300; return out.length; }
const bytes = new Uint8Array(2); console.log(fill(bytes as any, 1), fill([], 0), bytes[1]);

//// async-iterator-that-is-a-plain-generator
const source = { *[Symbol.asyncIterator]() { yield 1; yield 2; } };
(async () => { for await (const n of source as any) console.log(n); })();

//// sum-of-any-as-a-string
const same = <T>(value: T): T => value;
let count: any = 1;
const label = same<string>((count += 1));
console.log(label >= '"', label + 1);

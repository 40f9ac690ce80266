//// enum-numbering
enum E { A, B = 5, C, D = -1, F, G = 1.5, H } console.log(E.A, E.C, E.F, E.H, E[0], E[-1], E[2.5], E[99]);

//// enum-whole
enum E { A, B = "b", C = 3 } console.log(E, JSON.stringify(E), Object.keys(E), Object.values(E));

//// enum-constant-expressions
function t() { enum F { N = 0, A = 1 << 0, B = 1 << 1, AB = A | B, X = ~AB, Y = F.B * 10 % 7 } return [F.AB, F.X, F.Y, F[F.A | F.B]]; } console.log(t());

//// enum-computed
let n = 10; enum E { A = n++, B = "abc".length, C = A + n, D = Math.max(A, B) } console.log(E.A, E.B, E.C, E[3], E[10], n);

//// enum-merged
enum E { A, B } enum E { C = 5, D = B + C } console.log(E.D, E[1], E[5], Object.keys(E).length);

//// enum-const
function t() { const enum E { A = 2, B = A * 2, S = "s", "x-y" = 9 } return { [E.S]: E.B, v: E["A"], w: E["x-y"], f: E.A.toFixed(1) }; } console.log(t());

//// enum-string-behaviour
enum S { A = "alpha", B = `beta`, C = A + "!" } const k = "B" as keyof typeof S; console.log(S[k], S.A.length, S.C, S.A.toUpperCase(), (S as any)["alpha"], typeof S.A);

//// enum-odd-member-names
enum E { class, "a b", name, length, $x, value, cases, Class } console.log(E.class, E["a b"], E.name, E.length, E.$x, E.Class, E[0], E[4]);

//// enum-for-in
function t() { enum E { X, Y } const r = []; for (const k in E) r.push(k); return [r, "X" in E, 1 in E, 2 in E]; } console.log(t());

//// enum-as-argument
enum E { A = 1, B } function names(e: Record<string, string | number>) { return Object.keys(e).filter(k => isNaN(+k)); } const alias = E; console.log(names(E), alias.B, alias === E);

//// enum-arithmetic
function t() { enum E { A, B, C } let e = E.A; const r = [e ? "t" : "f"]; e++; r.push(E[e]); e += 1; r.push(E[e], `${e}`); return r; } console.log(t());

//// enum-empty-and-duplicate
enum Z {} enum D { A = 1, B = 1 } console.log(Z, D[1], D.A === D.B);

//// enum-from-other-enum
enum A { X = 3 } enum B { Y = A.X + 1, Z } const m: Record<B, string> = { [B.Y]: "y", [B.Z]: "z" }; console.log(m, m[B.Z]);

//// enum-with-namespace
enum C { R, G } namespace C { export function parse(s: string) { return s === "r" ? C.R : C.G; } export const all = [C.R, C.G]; } console.log(C[C.parse("g")], C.all, Object.keys(C));

//// enum-fresh-per-call
function t(n: number) { enum E { A = n, B = A * 2 } return E.B; } console.log(t(1), t(4));

//// namespace-dotted
namespace A.B.C { export const v = 1; } namespace A { export const w = B.C.v + 1; } namespace A.B { export const f = () => w + C.v; } console.log(A.B.f(), JSON.stringify(A));

//// namespace-merged-privates
namespace N { const p = "one"; export const a = () => p; } namespace N { const p = "two"; export const b = () => p + a(); } console.log(N.b(), (N as any).p, Object.keys(N));

//// namespace-with-class
class A { static s = 1; i = new A.Inner().v; } namespace A { export class Inner { v = A.s + k; } export const k = 2; } console.log(new A().i, A.k);

//// namespace-with-function
function f(): number { return f.base + f.g(); } namespace f { export let base = 1; export function g() { return base * 10; } } f.base = 2; console.log(f());

//// namespace-as-value
namespace N { export let v = 1; export function get() { return v; } } const alias = N; alias.v = 5; const k = "get" as const; console.log(N[k](), N.v, typeof N, "v" in N);

//// namespace-import-alias
namespace A { export namespace B { export class K { v = 1; } export enum E { X = 4 } export const f = () => 2; } } import B = A.B; import K = A.B.K; console.log(new K().v, B.f(), B.E.X, new B.K() instanceof K);

//// namespace-statements
console.log("before"); namespace N { export const l: number[] = []; for (let i = 0; i < 2; i++) l.push(i); if (l.length) console.log("inside"); } N.l.push(7); console.log(N.l);

//// namespace-shadowing
const v = "top"; namespace A { export const v = "a"; export namespace A { export const w = v; } export function f(v: string) { return v + A.w; } } console.log(v, A.f("p"), A.A.w);

//// namespace-uninitialised-export
namespace N { export let x: number | undefined; export function set() { [x] = [3]; x++; } } console.log(N.x); N.set(); console.log(N.x);

//// namespace-types-only
namespace T { export interface I { a: number } export type U = string; } declare namespace D { const z: number; } const i: T.I = { a: 1 }; console.log(i);

//// namespace-same-class-names
namespace A { export class K { m() { return "a"; } } } namespace B { export class K extends A.K { m() { return super.m() + "b"; } } } console.log(new B.K().m(), B.K.name, new B.K());

//// namespace-function-this
namespace N { export const v = 3; export function f(this: any) { return this.v; } } console.log(N.f());

//// namespace-export-import
namespace A { export const v = [1]; } namespace B { export import X = A; } B.X.v.push(2); console.log(A.v, B.X === A);

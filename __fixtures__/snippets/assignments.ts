//// chain-mixed-targets
function t() { let a: number; const o = { p: 0 }; const r = [0]; a = o.p = r[0] = 7; return [a, o, r]; }
console.log(t());

//// all-compound-local
let x = 13;
console.log(x += 2, x -= 1, x *= 3, x /= 4, x %= 4, x **= 3, x |= 16, x &= 29, x ^= 6, x <<= 28, x >>= 2, x >>>= 1);

//// all-compound-nested-property
function t() { const o = { a: { n: -9 } }; return [o.a.n %= 5, o.a.n **= 3, o.a.n >>= 1, o.a.n >>>= 4, o.a.n ^= -1, o.a.n /= 0, o]; }
console.log(t());

//// target-evaluated-once
let c = 0; const r = [1, 2]; const arr = () => (c++, r); const ix = () => (c += 10, 1);
arr()[ix()] += 5; arr()[ix()]++; --arr()[ix()]; arr()[ix()] **= 2;
console.log(c, r);

//// index-before-value
function t() { let i = 0; const r = [9, 9, 9]; r[i] = ++i; r[i++] = i; r[i] = i = 0; return r; }
console.log(t());

//// compound-reads-left-first
let x = 1; function bump() { x = 100; return 1; }
x += bump(); console.log(x);
x = 2; x *= x += 3; console.log(x);

//// object-rebound-in-right-side
let a: any = { n: 1 }; const b = a;
a.x = a = { n: 2 };
console.log(a, b);

//// increments-in-one-expression
function t() { let i = 1; return [i + i++, i++ + ++i, i-- - --i, i * (i = 2), i]; }
console.log(t());

//// increment-any-values
let s: any = "5", n: any = null, u: any, b: any = true, z: any = "az";
console.log(s++, s, --n, ++u, b--, b, ++z);

//// setter-expression-value
function t() { const o = { v: 0, get p() { return this.v; }, set p(n) { this.v = n * 10; } }; return [o.p = 1, o.p += 1, o.p++, ++o.p, o.v]; }
console.log(t());

//// logical-assign-falsy
for (const v of [0, "", "0", null, false, NaN, []] as any[]) { let a = v, b = v, c = v; a ||= "or"; b &&= "and"; c ??= "nul"; console.log(a, b, c); }

//// logical-assign-skips-setter
let sets = 0; const o = { get p(): any { return 1; }, set p(v: any) { sets++; } };
o.p ||= 2; o.p ??= 3; console.log(sets); o.p &&= 4; console.log(sets);

//// nullish-assign-then-push
function t() { const g: Record<string, number[]> = {}; for (const n of [1, 2, 3]) (g[n % 2 ? "odd" : "even"] ??= []).push(n); return g; }
console.log(t());

//// cast-targets
let x: unknown = 1; const o: { p?: number } = { p: 1 };
(x as number) += 2; (<number>x)++; o.p! *= 4; (o.p) = o.p! + 1; (o as any)["q"] = x;
console.log(x, o);

//// string-plus-assign
function t() { let s = ""; s += 1; s += null; s += undefined; s += true; s += [1, [2]]; s += {}; s += 0.1 + 0.2; s += -0; return s; }
console.log(t());

//// number-becomes-string
const o: any = { v: 1 }; o.v += 1; o.v += "1"; o.v -= 1; o.w += 1; o.z += "a";
console.log(o);

//// static-and-private-targets
class A { static s = 1; static #t = 2; #p = 3; run() { return [A.s += 2, A.#t **= 3, this.#p++, this.#p <<= 1, A.#t--]; } }
console.log(new A().run(), new A().run());

//// assign-in-conditions
function t() { const q = [3, 2, 0, 1]; let v: number | undefined; let s = 0; while ((v = q.shift())) s += v; if ((v = q.pop()) === 1) s *= 2; return { s, v, q }; }
console.log(t());

//// array-length-compound
const a = [1, 2, 3, 4, 5];
console.log(a.length--, --a.length, a.length -= 1, (a.length = 1), a);

//// namespace-variable-target
namespace N { export let n = 1; export const inc = () => n++; }
N.n += 5; N.inc(); console.log(N.n++, ++N.n, N.inc(), N.n);

//// arguments-see-old-values
function t() { let i = 0; const f = (...a: number[]) => a.join(); return f(i, i++, i, (i += 5), i, --i); }
console.log(t());

//// assignment-as-callee
let f: (n: number) => number; let o: { a: number };
console.log((f = n => n + 1)(1), f(5), (o = { a: 2 }).a++, o);

//// uninitialised-let
function t() { let a; let b: string | undefined; var c: any; return `${a} ${b} ${typeof c} ${a === undefined}`; }
console.log(t());

//// let-reset-each-iteration
for (let i = 0; i < 3; i++) { let x: any; var y: any; if (i === 0) x = y = "set"; console.log(x, y); }

//// multiple-declarators
function t() { let a = 1, b = a++ + 1, c = () => a + b, d = c(); a = 10; return [a, b, c(), d]; }
console.log(t());

//// callee-before-arguments
let f = (_: any) => "old"; console.log(f((f = () => "new")), f(0));
let o = { n: 1, m(_: any) { return this.n; } }; console.log(o.m((o = { ...o, n: 2 })));

//// elisions-and-rest
const [, a, , b = 9, ...r] = [1, 2, 3, undefined, 5, 6]; const [] = [1]; const {} = { a: 1 };
console.log(a, b, r);

//// default-null-versus-undefined
function t() { const { a = 1, b = 2, c = 3, d = 4 } = { a: null, b: undefined, d: false } as any; return [a, b, c, d]; }
console.log(t());

//// array-default-null
const [a = 1, b = 2, c = 3] = [null, 0] as any[]; console.log(a, b, c);

//// defaults-lazy-and-ordered
let n = 0; const { a = ++n, b = ++n, c = a + b + ++n } = { b: 10 } as { a?: number; b?: number; c?: number };
console.log(a, b, c, n);

//// nested-with-defaults
function t({ p: { x = 1, y: [z = 2] = [] } = {} }: { p?: { x?: number; y?: number[] } } = {}) { return x + ":" + z; }
console.log(t(), t({}), t({ p: { x: 5 } }), t({ p: { y: [7] } }));

//// computed-key-rest
function t() { let k = "a"; const { [k]: v, [k = "b"]: w, ...r } = { a: 1, b: 2, c: 3 } as Record<string, number>; return { v, w, r }; }
console.log(t());

//// quoted-and-numeric-keys
const { "a-b": x, 0: y, 1.5: z } = { "a-b": 1, 0: 2, 1.5: 3 }; console.log(x, y, z);

//// object-pattern-on-array
const { length, 0: first, [length - 1]: last } = [4, 5, 6]; const { length: n } = "héllo"; console.log(length, first, last, n);

//// rest-as-pattern
function t() { const [a, ...[b, ...{ length }]] = [1, 2, 3, 4, 5]; return [a, b, length]; }
console.log(t());

//// swap-elements
const r = [1, 2, 3]; let i = 0;
[r[0], r[2]] = [r[2], r[0]]; [i, r[i]] = [1, 9]; console.log(r, i);

//// assignment-value-is-source
function t() { let a, b; const src = [1, 2, 3]; const got = ([a, b] = src); got.push(4); return [a, b, got === src, src]; }
console.log(t());

//// chained-patterns
let a, b, c; const o = ({ a } = { b, c = 5 } = { a: 1, b: 2 } as any); console.log(a, b, c, o);

//// into-properties
function t() { const o: any = { r: [] }; ({ a: o.x, b: o.r[0], c: o.y = 3, ...o.rest } = { a: 1, b: 2, z: 26 } as any); [o.h, ...o.t] = [1, 2, 3]; return o; }
console.log(JSON.stringify(t()));

//// source-is-reassigned
let n: any = { v: 1, next: { v: 2, next: null } }; let v;
({ next: n, v } = n); console.log(v, n);
let p: any = [[1, 2], 3], q; [p, q] = p; console.log(p, q);

//// from-string
const [a, b, ...c] = "x😀yz"; console.log(a, b, c);

//// from-set-and-map
function t() { const [a, ...b] = new Set([3, 3, 4, 5]); const [[k, v]] = new Map([["k", 1]]); return [a, b, k, v]; }
console.log(t());

//// from-endless-generator
function* g() { let i = 0; try { for (;;) { console.log("pull"); yield i++; } } finally { console.log("closed"); } }
const [a, , b] = g(); console.log(a, b);

//// getter-order
const log: string[] = []; const o = { get a() { log.push("a"); return 1; }, get b() { log.push("b"); return 2; }, get c() { log.push("c"); return 3; } };
const { b, a, b: again, ...r } = o; console.log(log.join(), a, b, again, r);

//// for-of-patterns
function t() { let s = ""; for (const { k, v: [x, y = 0] } of [{ k: "a", v: [1] }, { k: "b", v: [2, 3] }]) s += k + x + y; return s; }
console.log(t());

//// for-of-existing-variables
let a = 0, b = 0; for ([a, b = -1] of [[1, 2], [3]]) console.log(a, b); for ({ a } of [{ a: 8 }]); console.log(a, b);

//// for-initialiser-pattern
function t() { const r = []; for (let [a, b] = [0, 1]; a < 20; [a, b] = [b, a + b]) r.push(() => a); return r.map(f => f()); }
console.log(t());

//// catch-pattern
try { throw { code: 4, info: ["x"] }; } catch ({ code, info: [i], more = "none" }: any) { console.log(code, i, more); }

//// parameters-depend-on-earlier
const f = ([a, b]: number[], { c = a + b }: { c?: number } = {}, ...[d = c * 2]: number[]) => [a, b, c, d];
console.log(f([1, 2]), f([1, 2], { c: 0 }, 7));

//// null-source-throws
function t(v: any) { try { const { a } = v; return "ok " + a; } catch (e) { return e instanceof TypeError; } }
console.log(t(null), t(undefined), t(5));

//// class-instance-rest
class P { x = 1; y = 2; private z = 3; get s() { return this.x + this.y; } m() { return "m"; } }
const { s, m, x, ...r } = new P(); console.log(s, m(), x, r);

//// nested-array-stays-shared
function t() { const o = { l: [1], m: [[2]] }; const { l, m: [inner] } = o; l.push(5); inner.push(6); return o; }
console.log(t());

//// from-enum-namespace-class
enum E { A, B } namespace N { export const v = 3; export function f() { return 4; } } class C { static s = 5; }
const { B } = E, { v, f } = N, { s } = C, { max, PI } = Math; console.log(B, v, f(), s, max(1, PI));

//// tuple-return-forms
function two(): [number, string?] { return [1]; }
let a: number, b: string | undefined = "x"; [a, b] = two(); const whole = two(); console.log(a, b, whole, two()[0]);

//// exported-pattern
namespace N { export const [a, { b }, ...c] = [1, { b: 2 }, 3, 4] as const; export let { d = 5 } = {} as { d?: number }; }
console.log(N.a, N.b, N.c, N.d);

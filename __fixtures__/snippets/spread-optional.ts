//// spread-in-middle-of-call
function f(...a: any[]) { return a.length + ":" + a.join(); }
console.log(f(0, ...[1, 2], 3, ...[], ...new Set([4]), ..."ab", 5));

//// spread-tuple-extra
function t() { const f = (a: number, b = 5) => a + b; const x: [number, undefined] = [1, undefined]; return [f(...x), (f as any)(...[1, 2, 3])]; }
console.log(t());

//// spread-into-new-and-super
class A { a: number[]; constructor(...a: number[]) { this.a = a; } } class B extends A { constructor(...a: number[]) { super(0, ...a, 9); } }
console.log(new B(...[1, 2], 3).a);

//// spread-snapshot-order
function t() { const a = [1, 2]; return [...a, a.push(3), ...a, a.pop(), ...a]; }
console.log(t());

//// spread-shallow-copy
const a = [[1], [2]]; const b = [...a]; b[0].push(5); b.pop(); console.log(a, b);

//// spread-object-order
console.log({ a: 1, ...({ b: 2, a: 3 } as object), c: 4, ...{ 2: "x", 1: "y" } });

//// spread-object-primitives
function t() { return { ...(null as any), ...(undefined as any), ...(5 as any), ...(false as any), ...("hi" as any), ...[7] }; }
console.log(JSON.stringify(t()));

//// spread-undefined-overrides
const d = { a: 1, b: 2 }; const o: { a?: number } = { a: undefined }; console.log({ ...d, ...o });

//// spread-getter-frozen
function t() { let n = 0; const c = { ...{ get v() { return ++n; } } }; return [c.v, c.v, n]; }
console.log(t());

//// spread-method-this
const a = { n: 1, m() { return this.n; } }; const b = { ...a, n: 2 }; console.log(a.m(), b.m());

//// spread-builtins
const a = [3, 1, 2]; a.push(...a); a.splice(...([1, 2, 7] as [number, number, number])); a.unshift(...[8, 9]);
console.log(a, Math.max(...a, 4), Math.min(...[]), String.fromCharCode(...[72, 105]), "a".concat(...["b", "c"]));

//// rest-is-a-copy
function t() { const a = [1]; function f(...r: number[]) { r.push(2); return r; } return [f(...a), a, f(...a) === a]; }
console.log(t());

//// rest-forwarded-in-closure
function outer(...a: string[]) { return (...b: string[]) => { try { return [...a, ...b]; } finally { a.shift(); } }; }
const f = outer("x", "y"); console.log(f("1"), f("2"));

//// spread-holes
const a = [...[1, , 3]]; console.log(a, 1 in a, [...Array(2)].map((_, i) => i));

//// optional-deep
function t(o?: { a?: { b: { c: number } } } | null) { return o?.a?.b.c; }
console.log(t(), t(null), t({}), t({ a: { b: { c: 0 } } }));

//// optional-skips-effects
let n = 0; const o: any = undefined; o?.[n++]; o?.m(n++).x[n++]; o?.(n++); console.log(n);

//// optional-call-keeps-this
function t() { const o: { v: number; m?(): number; z?(): number } = { v: 3, m() { return this.v; } }; return [o.m?.(), o["m"]?.(), o?.m!(), (o?.m)!(), o.z?.()]; }
console.log(t());

//// optional-parentheses-end-chain
const o: any = null; try { console.log((o?.a).b); } catch (e) { console.log(e instanceof TypeError); } console.log(o?.a!.b);

//// optional-on-falsy
function t(s: any) { return s?.toString(); } console.log(t(0), t(""), t(false), t(NaN), t(null));

//// optional-builtins
function t(a?: number[], s?: string, m?: Map<string, number[]>) { return [a?.length, a?.map(x => x + 1).join(), s?.[0], s?.trim().length, m?.get("k")?.[0]]; }
console.log(t(), t([1], " a", new Map([["k", [4]]])));

//// optional-mutation
const o: { l?: number[]; k?: number[] } = { l: [1] }; console.log(o.l?.push(2), o.k?.push(2), o.l?.shift(), o);

//// optional-delete
function t(o?: { a?: { b?: number } }) { return [delete o?.a?.b, o]; } console.log(t(), t({}), t({ a: { b: 1 } }));

//// optional-receiver-once
let n = 0; const get = (): { f?: (x: number) => number } | undefined => (n++, { f: x => x + n });
console.log(get()?.f?.(n++), n);

//// optional-super-and-private
class A { m?(): string; k() { return "k"; } } class B extends A { #p = 1; t(o?: B) { return [super.m?.(), super.k?.(), o && o.#p]; } }
console.log(new B().t(), new B().t(new B()));

//// nullish-chain-lazy
let n = 0; const f = (v: any) => (n++, v); console.log(f(null) ?? f(undefined) ?? f(false) ?? f(1), n);

//// nullish-does-not-hide-errors
function t(o: any) { try { return o.a.b ?? "default"; } catch { return "threw"; } } console.log(t({}), t({ a: {} }));

//// optional-generic-callback
function run<T>(v: T, cb?: <U>(u: U) => U[]) { return cb?.<T>(v)[0] ?? "none"; } console.log(run(1), run(0, u => [u]));

//// optional-item-of-undefined
let c = 0; console.log((undefined as number[] | undefined)?.[c++], c);

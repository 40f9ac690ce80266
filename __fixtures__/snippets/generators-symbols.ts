//// next-results
function* g() { yield 1; yield; return 3; } const i = g(); console.log(i.next(), i.next(), i.next(), i.next());

//// lazy-start-and-resume
function* g() { console.log("start"); yield 1; console.log("middle"); yield 2; console.log("end"); } const i = g(); console.log("made"); i.next(); console.log("one"); i.next(); console.log("two");

//// sent-values
function t() { function* g(): Generator<number, string, number> { const a = yield 1; return `${a}:${(yield a) + (yield 3)}`; } const i = g(); return [i.next(9), i.next(2), i.next(4), i.next(5)]; } console.log(t());

//// early-return
function* g(): Generator<number, any> { try { yield 1; yield 2; } finally { console.log("fin"); } } const i = g(); i.next(); console.log(i.return(7), i.next(), g().return(8));

//// yield-in-finally
function* g(): Generator<string, any> { try { yield "a"; } catch { yield "wrong"; } finally { yield "f"; } } const i = g(); i.next(); console.log(i.return(1), i.next(), i.next());

//// throw-into
function t() { function* g() { for (;;) try { yield "ok"; } catch (e) { yield "got " + e; } } const i = g(); i.next(); const r: any[] = [i.throw("x"), i.next()]; try { g().throw("early"); } catch (e) { r.push(e); } return r; } console.log(t());

//// delegate-kinds
function* a() { yield 1; return "r"; } function* g() { const r = yield* a(); yield r; yield* [2, 3]; yield* "hé"; yield* new Set([4]); yield* new Map([[5, 6]]); } console.log([...g()]);

//// delegate-passes-values
function* a(): Generator<any, any, any> { try { return yield yield 1; } finally { console.log("a"); } } function* g(): Generator<any, any, any> { return [yield* a()]; } const i = g(); console.log(i.next(), i.next("x"), i.next("y"));

//// no-yield
function t() { function* g() { return 1; } function* h() {} return [g().next(), [...g()], h().next()]; } console.log(t());

//// break-closes
function* g() { yield 1; yield 2; yield 3; } const i = g(); for (const _ of i) break; console.log(i.next()); const j = g(); j.next(); console.log([...j], [...j], j[Symbol.iterator]() === j);

//// eager-parameter-defaults
let n = 0; function* g(a = ++n) { yield a; } const i = g(); console.log(n, i.next().value);

//// generator-methods
class A { constructor(public l: number[]) {} *[Symbol.iterator]() { yield* this.l; } static *s() { yield this.name; } } class B extends A { *[Symbol.iterator]() { yield* super[Symbol.iterator](); yield 0; } } console.log([...new B([1, 2])], [...B.s()]);

//// recursive-expression
function t() { const g = function* walk(v: any): Generator<number> { if (Array.isArray(v)) for (const x of v) yield* walk(x); else yield v; }; return Array.from(g([1, [2, [3]], []])); } console.log(t());

//// yield-in-expressions
function* g(): Generator<any, any, any> { return { a: yield 1, b: [yield 2], c: `${yield 3}`, d: (yield 4) ? yield 5 : 0, e: (yield) ?? "n" }; } const i = g(); let r = i.next(), n = 0; while (!r.done) r = i.next(++n); console.log(r.value);

//// generator-throws-then-done
function* g() { yield 1; throw "bad"; } const i = g(); i.next(); try { i.next(); } catch (e) { console.log(e); } console.log(i.next());

//// manual-iterator
function t() { const o = { [Symbol.iterator]() { let n = 0; return { next: () => ({ done: n > 2, value: n++ }) }; } }; const [a, b] = o; return [[...o], a, b, new Set(o).size, Math.max(...o)]; } console.log(t());

//// iterator-return-called
const it: IterableIterator<number> = { [Symbol.iterator]() { return this; }, next: () => ({ value: 1 }), return() { console.log("closed"); return { done: true, value: 0 }; } };
for (const _ of it) break; (() => { for (const _ of it) return; })(); try { for (const _ of it) throw 1; } catch {} const [x] = it;

//// builtin-iterators
const a = [1][Symbol.iterator](), s = "ab"[Symbol.iterator](); console.log(a.next(), a.next(), s.next(), [...s], ["x"].entries().next(), new Map([[1, 2]])[Symbol.iterator]().next());

//// is-iterable
function t(v: any) { return typeof v?.[Symbol.iterator] === "function"; } console.log([[], "", new Set(), {}, 1, null, (function* () {})()].map(t));

//// symbol-basics
const a = Symbol("d"), b: symbol = Symbol("d"); console.log(a === b, a.toString(), a.description, Symbol().description, String(Symbol(1)), a, typeof Symbol.iterator);

//// symbol-registry
function t() { const a: symbol = Symbol.for("k"); return [a === Symbol.for("k"), Symbol.keyFor(a), Symbol.keyFor(Symbol("k"))]; } console.log(t());

//// symbol-keys
const s = Symbol("s"), u = Symbol("s"); const o = { [s]: 1, [u]: 2, a: 3 }; o[s]++; const { [u]: v } = o; console.log(o[s], v, Object.keys(o), JSON.stringify(o), s in o, { ...o }[s], Object.getOwnPropertySymbols(o).length, o);

//// symbol-in-switch-and-map
function t() { const A = Symbol(), B = Symbol(); const m = new Map<symbol, number>([[A, 1], [B, 2]]); switch (B as symbol) { case A: return 0; case B: return m.get(B); } } console.log(t());

//// symbol-to-string-throws
try { console.log("" + (Symbol() as any)); } catch (e) { console.log((e as Error).name); }

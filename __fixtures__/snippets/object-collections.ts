//// keys-values-entries
const o = { b: 1, 2: undefined, a: null, 1: [0] }; console.log(Object.keys(o), Object.values(o), JSON.stringify(Object.entries(o)));

//// keys-of-non-objects
function t() { return [Object.keys("ab"), Object.entries(["x"]), Object.values(5), Object.keys(new Map([[1, 2]])), Object.keys(() => 0)]; } console.log(JSON.stringify(t()));

//// assign
const a = { x: 1 }; const r = Object.assign(a, null, { y: 2 }, undefined, { x: undefined }); console.log(r === a, a, Object.assign([1, 2], [9]), Object.assign({}, "hi"));

//// assign-runs-setters
function t() { class A { l: number[] = []; set v(n: number) { this.l.push(n); } constructor(o: object) { Object.assign(this, o); } } return new A({ v: 1, w: 2 }); } console.log(t());

//// from-entries
console.log(Object.fromEntries([["a", 1], [2, 2], ["a", 3]]), Object.fromEntries(new Map([["k", [1]]])), Object.fromEntries([]));

//// has-own
function t() { class A { f = undefined; m() {} } const a = new A(); return [a.hasOwnProperty("f"), a.hasOwnProperty("m"), Object.hasOwn({ 1: 0 }, 1), Object.prototype.hasOwnProperty.call([1], 0), [].hasOwnProperty("length"), a.propertyIsEnumerable("f")]; } console.log(t());

//// object-is
console.log(Object.is(NaN, NaN), Object.is(0, -0), Object.is(1, 2 / 2), Object.is({}, {}), Object.is("a", "a"), Object.is([], []));

//// freeze
function t() { const o: any = Object.freeze({ a: 1, n: { b: 1 } }); let r; try { o.a = 2; } catch (e) { r = (e as Error).name; } o.n.b++; return [r, o, Object.isFrozen(o), Object.isFrozen({ a: 1 })]; } console.log(t());

//// seal
const o: any = Object.seal({ a: 1 }); o.a = 2; try { o.b = 1; } catch { console.log("sealed"); } console.log(o, Object.isSealed(o), Object.isExtensible(Object.preventExtensions({})));

//// define-property
function t() { const o: any = { a: 1 }; Object.defineProperty(o, "h", { value: 2 }); Object.defineProperty(o, "g", { get() { return this.a + this.h; }, enumerable: true }); return [o.h, o.g, Object.keys(o), Object.getOwnPropertyNames(o)]; } console.log(t());

//// descriptor
console.log(Object.getOwnPropertyDescriptor({ a: 1 }, "a"), Object.getOwnPropertyDescriptor({}, "a"));

//// bare-dictionary
const d = Object.create(null); d.x = 1; d["toString"] ??= 2; console.log(Object.entries(d), "valueOf" in d);

//// json-stringify
console.log(JSON.stringify({ u: undefined, f() {}, n: NaN, z: -0, l: [undefined, () => 0], e: {}, s: "é/\"", m: new Map() }), JSON.stringify(undefined), JSON.stringify({ a: [1], b: [] }, null, 1));

//// json-replacer-reviver
function t() { return [JSON.stringify({ a: 1, b: 2 }, ["b"]), JSON.stringify({ a: 1 }, (_, v) => typeof v === "number" ? v + 1 : v), JSON.parse('{"a":[1.0,{}],"":2}', (_, v) => v === 2 ? undefined : v)]; } console.log(t());

//// map-key-kinds
const o = {}, a: any[] = []; const m = new Map<any, number>(); [1, "1", true, null, NaN, NaN, 0, -0, 1.5, 2 / 2, o, {}, a, [], ""].forEach((k, i) => m.set(k, i)); console.log(m.size, [...m.values()].join(), m.get(o), m.get(a), m.get([]));

//// map-null-undefined-keys
function t() { const m = new Map<any, string>([[null, "n"], [undefined, "u"]]); return [m.size, m.get(null), m.get(undefined)]; } console.log(t());

//// map-order
function t() { const m = new Map([["a", 1], ["2", 2], ["c", 3]]); m.set("a", 9); const r = [m.delete("2"), m.delete("2")]; m.set("2", 0); return [r, [...m.keys()], m]; } console.log(t());

//// map-live-iteration
const m = new Map([[1, "a"], [2, "b"], [3, "c"]]); for (const [k, v] of m) { console.log(k, v); if (k === 1) { m.delete(2); m.set(3, "C").set(4, "d"); } }

//// map-for-each
function t() { const r: any[] = []; const m = new Map([["k", 1]]); m.forEach(function (this: any, v, k, mm) { r.push(v, k, mm === m, this.z); }, { z: 2 }); return r; } console.log(t());

//// map-undefined-value-and-clear
const m = new Map<string, undefined>([["a", undefined]]); const c = new Map(m); console.log(m.has("a"), m.get("b"), m.clear(), m.size, c.size, new Map(null).size, m.entries().next());

//// map-of-arrays
function t() { const m = new Map<string, number[]>(); const l = [1]; m.set("a", l).set("b", l); m.get("a")!.push(2); for (const v of m.values()) v.push(0); return [l, m.get("b")]; } console.log(t());

//// set-basics
const s = new Set<any>([1, "1", 1, NaN, NaN, 0, -0]); console.log(s.size, s.add(2) === s, s.has("2"), s.delete(1), s.delete(1), s, new Set("hello").size);

//// set-iterators
function t() { const s = new Set(["a", "1"]); const r: any[] = []; s.forEach((v, k, ss) => r.push(v + k + ss.size)); return [r, [...s.entries()], [...s.keys()], s.values().next()]; } console.log(t());

//// set-worklist
const s = new Set([1]); for (const v of s) { if (v < 4) s.add(v + 1); s.delete(v); console.log(v); } s.add(7); const i = s.values(); s.clear(); s.add(8); console.log([...i]);

//// weak-map
function t() { const a = {}, b = [1], f = () => 0; const w = new WeakMap<object, any>([[a, 1]]); w.set(b, undefined).set(f, 3); return [w.get(a), w.has(b), w.has([1]), w.get(f), w.delete(a), w.delete(a), w.get(a), w.has(1 as any)]; } console.log(t());

//// weak-set
class K {} const k = new K(); const w = new WeakSet<object>([k]); console.log(w.has(k), w.has(new K()), w.add(K).has(K), w.delete(k), w.has(k));

//// weak-primitive-key
for (const f of [() => new WeakMap().set(1 as any, 1), () => new WeakSet().add("s" as any)]) try { f(); } catch (e) { console.log(e instanceof TypeError); }

//// collections-through-any
function t(c: any) { return [c.size, c.has(1), [...c].length, c.delete(1), c.size]; } console.log(t(new Set([1])), t(new Map([[1, 2]])));

//// global-this
(globalThis as any).shared = 1; function t() { return ++(globalThis as any).shared; } console.log(t(), typeof globalThis);

//// at
const a = [1, 2, 3]; console.log([0, -1, 3, -4, 1.9, NaN, -0.5].map(i => a.at(i)));

//// concat
function t() { const a: any[] = [1]; return [a.concat(), a.concat(2, [3, [4]], "ab", [], null, { length: 1 }), a.concat() === a]; } console.log(JSON.stringify(t()));

//// copy-within
const m = () => [1, 2, 3, 4, 5]; console.log(m().copyWithin(0, 3), m().copyWithin(1, 0), m().copyWithin(-2, -4, -3), m().copyWithin(9, 0));

//// entries-keys-values
function t() { const a = ["a", "b"]; const k = a.keys(); a.push("c"); return [[...k], [...a.entries()], Array.from(a.values())]; } console.log(t());

//// every-some
let n = 0; console.log([].every(() => false), [].some(() => true), [1, 2, 3].every(v => (n++, v < 2)), ["", "0"].some(v => v), [1].every(() => []), n);

//// fill
const m = () => [1, 2, 3]; console.log(m().fill(0), m().fill(0, 1), m().fill(0, -2, -1), m().fill(0, 2, 1), m().fill(0, NaN, 99), m().fill(0, undefined, undefined));

//// fill-shares
function t() { const g = new Array<number[]>(2).fill([]); g[0].push(1); return g; } console.log(t());

//// filter
console.log([5, 6, 7].filter((v, i, a) => i === a.length - 1 || v === 5), ["0", "", NaN, []].filter(v => v), [1, 2].filter(v => v > 1)[0]);

//// find-family
function t() { const a = [1, 2, 3, 2]; return [a.find(v => v > 1), a.find(v => v > 5), a.findIndex(v => v === 2), a.findIndex(() => false), a.findLast((_, i) => i < 3), a.findLastIndex(v => v === 2)]; } console.log(t());

//// flat
const a = [1, [2, [3, [4]]], [], , 5]; console.log(JSON.stringify([a.flat(), a.flat(0), a.flat(2), a.flat(-1), (a as any[]).flat(Infinity)]));

//// flat-map
function t() { return [1, 2, 3].flatMap((v, i): any => v === 1 ? [] : v === 2 ? v : [[v], i]); } console.log(t());

//// for-each-mutation
const a = [1, 2, 3]; a.forEach((v, i, r) => { console.log(v); if (!i) { r.push(9); r[2] = 7; } }); const b = [1, 2, 3]; console.log(b.forEach(() => b.pop()), b);

//// for-each-return
function t() { let s = 0; [1, 2, 3].forEach(v => { for (const k of [1, 2]) if (v === k) return; s += v; }); return s; } console.log(t());

//// this-arg
const c = { k: 2 }; function f(this: typeof c, v: number) { return v === this.k; } const a = [1, 2]; console.log(a.map(f, c), a.filter(f, c), a.find(f, c), a.some(f, c), a.every(f, c), a.findIndex(f, c), a.flatMap(f, c));

//// includes
const a: any[] = [1, NaN, "2", null, 0]; console.log(a.includes(NaN), a.includes(2), a.includes(-0), a.includes(1, 1), a.includes(0, -1), a.includes(1, -99), a.includes(2 / 2), [[1]].includes([1]));

//// index-of
function t() { const a = [1, 2, 1, NaN]; return [a.indexOf(1, 1), a.indexOf(1, -2), a.indexOf(1, 9), a.indexOf(NaN), a.indexOf(0.5 * 4), a.indexOf(1, undefined)].join(); } console.log(t());

//// last-index-of
const a = [1, 2, 1]; console.log(a.lastIndexOf(1), a.lastIndexOf(1, 1), a.lastIndexOf(1, -2), a.lastIndexOf(1, -9), a.lastIndexOf(1, undefined), a.lastIndexOf(5));

//// join
console.log([[].join(), [1, null, undefined, true, false].join(), [1, [2, [3]]].join("-"), [1, 2].join(undefined), [0.1 + 0.2, 1e21].join(""), [{}].toString(), Array(3).join("x")]);

//// map-holes
function t() { let n = 0; const r = [1, , 3].map(v => (n++, v! * 2)); return [n, r.length, JSON.stringify(r), Object.keys(r)]; } console.log(t());

//// print-holes
console.log([1, , 3], new Array(3), [, ,].length, [undefined]);

//// push-pop
function t() { const a: any[] = []; return [a.pop(), a.push(), a.push(1, [2]), a.push(undefined), a.pop(), a.pop(), a.push(a.length, a.length), a]; } console.log(t());

//// shift-unshift
const a: number[] = []; console.log(a.shift(), a.unshift(), a.unshift(1, 2), a.unshift(0), a.shift(), a, a[0]);

//// reduce
function t() { const a = ["a", "b", "c"]; return [a.reduce((s, v, i) => s + i + v), a.reduceRight((s, v, i, r) => s + i + v + r.length), a.reduce<any>((s, v) => s + v, undefined), [7].reduce(() => 0)]; } console.log(t());

//// reduce-empty
try { ([] as number[]).reduce((a, b) => a + b); } catch (e) { console.log(String(e)); } console.log([].reduceRight(a => a, null));

//// reduce-into-seed
function t() { const seed: number[] = []; const r = [1, 2].reduce((a, v) => (a.unshift(v), a), seed); return [seed, r === seed]; } console.log(t());

//// reverse
const a = [1, 2, 3]; const b = a.reverse(); b.push(0); console.log(a, a === b, [].reverse());

//// slice
const a = [0, 1, 2, 3]; console.log(JSON.stringify([a.slice(), a.slice(-2), a.slice(1, -1), a.slice(3, 1), a.slice(-9, 9), a.slice(NaN, 1.9), a.slice(1, undefined), a.slice(0, 0), a.slice(Infinity), a.slice(-1, -2)]));

//// sort-default
console.log([10, 9, 1, -1, -2].sort(), ["b", "B", "10", "9", ""].sort(), [undefined, null, true, 2, "z"].sort());

//// sort-comparator
function t() { return [[0.3, 0.1, 0.2].sort((a, b) => a - b), ["bb", "a", "aa", "b"].sort((a, b) => a.length - b.length), [2, undefined, 1].sort((a, b) => a! - b!), [2, 1].sort(() => NaN), [2, 10].sort(undefined)]; } console.log(t());

//// splice-removal
for (const args of [[], [1], [-1], [1, 0], [1, -1], [1, 99], [9, 1], [-9, 1], [1, undefined], [undefined], [NaN, 1.7]] as any[]) { const a = [0, 1, 2]; console.log(a.splice(...(args as [number])), a); }

//// splice-insertion
function t() { const a: any[] = [0, 1, 2]; a.splice(1, 0, [7], null); a.splice(-1, 1, "x", "y"); a.splice(99, 0, { o: 1 }); a.splice(0, 2, [8, 9]); return a; } console.log(JSON.stringify(t()));

//// copying-methods
const a = [3, 1, 2]; console.log(a.toSorted(), a.toReversed(), a.toSpliced(1, 1, 7, 8), a.with(-1, 0), a); try { a.with(3, 0); } catch (e) { console.log((e as Error).name); }

//// constructors
console.log(Array.of(3), Array.of(), Array(1, 2), new Array("3"), new Array(2).length, new Array<number>(), Array(0));

//// out-of-order-writes
const a: string[] = []; a[2] = "c"; a[0] = "a"; a[1] = "b"; console.log(a, a.join(""), a.pop());

//// odd-indexes
function t() { const a: any = [1, 2]; a["1"] = 5; a[-1] = 9; a.tag = "t"; return [a.length, a[1], a[-1], a[0.5], a[2 / 2], a["length"], a.tag, Object.keys(a)]; } console.log(t());

//// methods-through-any
const a: any = [3, 1, 2]; const m = "push"; a[m](0); console.log(a.sort().map((v: any) => v * 2).slice(1).join("|"), a.length, a.indexOf(2), a);

//// string-or-array
function t(v: string | string[]) { return [v.length, v.indexOf("b"), v.slice(1), v.includes("a"), v[0], v.at(-1), v.concat("c")]; } console.log(t("ab"), t(["a", "b"]));

//// array-like-generic
const o = { 0: "a", 1: "b", length: 2 }; console.log(Array.prototype.join.call(o, "+"), Array.prototype.map.call("xy", c => c + c), [].slice.call(o));

//// contains-itself
function t() { const a: any[] = [1]; a.push(a); a[1][0] = 2; return [a[0], a[1] === a, a.indexOf(a)]; } console.log(t());

//// mutate-selected-array
const a = [1], b = [2]; for (const c of [true, false]) (c ? a : b).push(0); (a || b)[0]++; [a, b].find(x => x[0] === 2)!.push(5); console.log(a, b);
//// holes-keys
const a = new Array<number>(3); a[1] = 1; console.log(a, 0 in a, 1 in a, Object.keys(a), Object.entries(a), a.hasOwnProperty(2), a.indexOf(undefined!));
const b = [1]; b[4] = 4; console.log(b, b.length); delete b[0]; console.log(b); b.forEach((v) => console.log(v));
for (const k in b) console.log(k);
const c = [1, 2]; c.length = 4; console.log(c, Object.values(c), JSON.stringify(c), [...c], Array.from(c));
console.log(new Array(200), { inner: new Array<string>(2) });
//// holes-spread
const a = new Array<number>(2);
console.log([...a]); console.log(Array.from(a)); console.log(a.concat([1])); console.log(a.map((x) => x)); console.log([...a.values()]); console.log(a.toReversed());
const [p] = a; console.log([p]); console.log([a[0]]); console.log([a.pop()]); for (const v of a) console.log([v]);
//// tagged-identity
const tag = (s: TemplateStringsArray) => s; const get = () => tag`a`; console.log(get() === get(), get() === tag`a`);
const cache = new WeakMap<object, number>(); let made = 0;
const counted = (s: TemplateStringsArray) => { if (!cache.has(s)) cache.set(s, ++made); return cache.get(s); };
for (let i = 0; i < 2; i++) console.log(counted`x`, counted`y`);
//// holes-literal
const a = [1, , 3] as number[];
console.log(a, a.flat(), a.join(), a.map((v) => v * 2), a.filter(() => true), a.every((v) => v > 0), a.some((v) => v === undefined));
console.log(a.reduce((s, v) => s + v), a.reduceRight((s, v) => s + v, 0), a.flatMap((v) => [v]), a.includes(undefined!), a.findIndex((v) => v === undefined));
console.log(a.map((v, i, all) => v + i + all.length), a.filter((v, i) => i >= 0), a.lastIndexOf(undefined!), a.slice().sort(), a.slice().reverse());
a.forEach((v, i) => console.log(v, i));
const show = (v: number) => console.log(v); a.forEach(show);

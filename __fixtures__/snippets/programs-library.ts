//// array-flat-concat-join
const deep = [1, [2, [3, [4, []]]], [], "ab"];
console.log(JSON.stringify([deep.flat(), deep.flat(2), deep.flat(0), (deep as unknown[]).flat(Infinity)]));
console.log(["a b", "", "c"].flatMap((s) => s.split(" ")), [1, 2, 3].flatMap((n, i) => (n === 2 ? [] : i ? [n, n] : n)));
console.log([1].flatMap((n) => [[n]]), [1].concat(2, [3, 4], []), ([] as number[][]).concat([[1], [2]], [[3]]));
const either = (x: string | string[]) => ([] as string[]).concat(x);
console.log(either("ab"), either(["a", "b"]));
console.log([1.5, 1e21, -0, 0.1 + 0.2, NaN].join(" "), [true, false].join(), [null, undefined, 0].join("|"));
console.log(String(deep), `${[[1, 2], [3]]}`, [[1, 2], [3]].join(";"), [{}, { toString: () => "me" }].join());
console.log([].join("x") === "", new Array(4).join("-"), ["a", "b"].join(undefined), ["a", "b"].join(""));
const s = [0, 1, 2, 3, 4];
for (const [a, b] of [[1, 3], [-2, 5], [3, 1], [0, -1], [-9, -4], [2, 0], [-1, -2]]) console.log(s.slice(a, b));
console.log(s.slice(-0), s.slice(2, undefined), s.slice(7));

//// array-higher-order-chains
const range = (n: number) => [...Array(n).keys()];
const chunk = <T>(xs: T[], n: number) => range(Math.ceil(xs.length / n)).map((i) => xs.slice(i * n, i * n + n));
const zip = <T>(...lists: T[][]) => lists[0].map((_, i) => lists.map((l) => l[i]));
console.log(chunk(range(5), 2), zip([1, 2], [3, 4], [5, 6]), range(0));
const product = (...sets: string[][]) => sets.reduce<string[][]>((acc, s) => acc.flatMap((a) => s.map((x) => [...a, x])), [[]]);
console.log(product(["a", "b"], ["1", "2"]).map((p) => p.join("")), product());
let running = 0;
console.log([1, 2, 3].map((n) => (running += n)).filter((n) => n !== running).concat(running));
const order: string[] = [];
[1, 2].map((n) => (order.push("m" + n), n)).filter((n) => order.push("f" + n)).forEach((n) => order.push("e" + n));
console.log(order.join());
console.log([...Array(3)].map((_, i) => i), Array(3).map((_, i) => i).join(), Array(2).fill(0).map(() => [] as number[]));
console.log([[1, 2], [3]].reduceRight((a, b) => a.concat(b)), [3, 1, 2].filter((n) => n > 1).sort().reverse()[0]);

//// array-search-equality
const nums = [1, 2.0, NaN, 0, 0.5 * 6, 2];
console.log(nums.indexOf(3), nums.includes(3), nums.indexOf(NaN), nums.includes(NaN), nums.indexOf(-0), nums.includes(4 / 2));
console.log(nums.indexOf(2, 2), nums.indexOf(2, -1), nums.lastIndexOf(2), nums.lastIndexOf(2, -2), nums.includes(1, 1), nums.indexOf(1, 99));
const mixed: (string | number | boolean | null)[] = ["1", "1e1", 0, false, null, ""];
console.log([1, "10", false, null, "", "0"].map((x) => mixed.indexOf(x)));
const p = { x: 1 }, row = [1];
console.log([p].includes({ x: 1 }), [p].includes(p), [row].includes([1]), [[1], row].indexOf(row));
let calls = 0;
console.log(nums.some((n) => (calls++, n > 1)), nums.every((n) => (calls++, n)), calls);
const none: number[] = [];
console.log(none.every((n) => n > 0), none.some((n) => n > 0), none.findIndex((n) => n > 0));
const texts = ["", "0", "a", "0", "00"];
console.log(texts.find((t) => t), texts.filter((t) => t), texts.filter((t, i, all) => all.indexOf(t) === i));
const kept = texts.filter((_, i) => i % 2);
console.log(kept[0], kept.length, JSON.stringify(kept));

//// array-sort-comparators
const people = [{ n: "bo", a: 30, s: 0.3 }, { n: "Al", a: 25, s: 0.1 }, { n: "cy", a: 30, s: 0.25 }, { n: "Di", a: 25, s: 0.2 }];
const names = (l: typeof people) => l.map((p) => p.n).join();
console.log(names([...people].sort((x, y) => x.s - y.s)), names([...people].sort((x, y) => y.a - x.a)));
console.log(names([...people].sort((x, y) => x.a - y.a || y.n.localeCompare(x.n))));
console.log(names([...people].sort((x, y) => (x.n < y.n ? -1 : x.n > y.n ? 1 : 0))));
console.log(names([...people].sort((x, y) => Number(y.a > 26) - Number(x.a > 26))));
console.log([Infinity, 1, -Infinity, Infinity, 0.5].sort((a, b) => a - b), [1e19, -1e19, 0].sort((a, b) => a - b));
const many = Array.from({ length: 40 }, (_, i) => i);
console.log(many.sort((a, b) => (a % 3) - (b % 3)).join());
console.log([3, undefined, 1].sort((a, b) => a! - b!).map(String));
const by = <T>(...keys: ((x: T) => string | number)[]) => (a: T, b: T) => {
  for (const k of keys) if (k(a) !== k(b)) return k(a) < k(b) ? -1 : 1;
  return 0;
};
console.log(["10", "9", "1e1", "100"].sort(by<string>((t) => t.length, (t) => t)));
console.log(["b", "a", "B", "é", "A", "z", "_x", "10", "2"].sort((a, b) => a.localeCompare(b)).join(" "));
console.log(["f10", "f2", "F1"].sort((a, b) => a.localeCompare(b, undefined, { numeric: true })));

//// array-splice-queue
const fresh = () => ["a", "b", "c", "d", "e"];
for (const [start, count] of [[1, 2], [-2, 1], [9, 1], [-9, 2], [2, -1], [1.9, Infinity], [NaN, 1]]) {
  const list = fresh();
  console.log(list.splice(start, count, "X", "Y").join(""), list.join(""));
}
const list = fresh();
console.log(list.splice(3), list.splice(list.indexOf("zz"), 1), list.splice(1, 0, ...list), list);
const nested: number[][] = [[1], [2]];
nested.splice(1, 0, [7, 8]);
nested.splice(0, 1, []);
console.log(nested);
const q: number[] = [];
console.log(q.shift(), q.pop(), q.push(), q.push(1, 2, 3), q.unshift(-1, 0), q.shift(), q[0], q.length);
q.pop();
q.push(9);
q[q.length] = 10;
q.splice(0, 0, ...q.splice(3, 1));
console.log(q, [1, 2, 3, 4, 5].copyWithin(0, 3), [1, 2, 3, 4, 5].copyWithin(1, 0, -2));

//// binary-dataview
const buffer = new ArrayBuffer(24), view = new DataView(buffer), bytes = new Uint8Array(buffer);
const hex = () => Array.from(bytes, (b) => b.toString(16).padStart(2, "0")).join("");
view.setUint16(0, 0x1234);
view.setInt16(2, -2, true);
view.setUint32(4, 0xdeadbeef);
view.setFloat64(8, Math.PI);
view.setFloat32(16, 0.1, true);
view.setInt8(20, 200);
console.log(hex());
console.log(view.getUint16(0, true), view.getUint16(2, true), view.getInt32(4), view.getUint32(4), view.getFloat64(8), view.getFloat32(16, true), view.getInt8(20));
view.setBigInt64(16, -2n);
console.log(view.getBigUint64(16), new Uint32Array(buffer)[1].toString(16));
const part = new DataView(buffer, 4, 4), copy = buffer.slice(4, 8);
part.setUint8(0, 1);
console.log(part.byteOffset, part.byteLength, bytes[4], new Uint8Array(copy)[0], ArrayBuffer.isView(part));
try { part.getUint32(1); } catch (e) { console.log((e as Error).name); }

//// binary-wraparound-text
const input = [256, -1, 1.5, 2.5, 300.7, NaN, 2 ** 31, -129];
for (const Kind of [Uint8Array, Int8Array, Uint8ClampedArray, Int16Array, Uint32Array, Int32Array, Float32Array, Float64Array]) {
  console.log(Kind.name, Kind.BYTES_PER_ELEMENT, new Kind(input).join(" "));
}
const b = new Uint8Array([255, 0, 16]);
b[0]++;
b[1] -= 1;
console.log((b[2] *= 17), b[2], ++b[1]);
b[7] = 1;
console.log(b, b[7], b.length, Array.isArray(b));
const encoded = new TextEncoder().encode("aé日😀\ud800");
console.log(encoded.length, encoded.join());
const decoder = new TextDecoder();
console.log(decoder.decode(encoded.subarray(0, 4)), decoder.decode(new Uint8Array([0xef, 0xbb, 0xbf, 65, 0xff])));
console.log(decoder.decode(encoded.slice(0, 4), { stream: true }) + decoder.decode(encoded.slice(4, 10)));
try { new TextDecoder("utf-8", { fatal: true }).decode(new Uint8Array([0xc3])); } catch (e) { console.log((e as Error).name); }

//// collections-map-order-weak
const m = new Map([["a", 1], ["b", 2], ["c", 3]]);
m.set("a", 9);
m.delete("b");
m.set("b", 0);
console.log(m, [...m.keys()], Object.fromEntries(m));
const keys = m.keys();
console.log(keys.next().value);
m.delete("c");
m.set("d", 4);
console.log([...keys], keys.next().done);
console.log(new Map([...m].sort(([, x], [, y]) => x - y)), Array.from(m, ([k, v], i) => k + v + i));
const k1 = { id: 1 }, k2 = { id: 1 }, fn = () => 1, list = [1];
class A {}
const byRef = new Map<object, string>([[k1, "one"], [fn, "fn"], [list, "list"], [A, "class"]]);
console.log(byRef.get(k1), byRef.get(k2), byRef.get(fn), byRef.get(list), byRef.get([1]), byRef.get(new A().constructor));
const meta = new WeakMap<object, number[]>(), seen = new WeakSet<object>();
meta.set(k1, []).get(k1)!.push(1);
seen.add(list);
console.log(meta.get(k1), meta.has(k2), meta.delete(k1), meta.has(k1), seen.has(list), seen.has([1]), new WeakRef(k1).deref() === k1);

//// collections-object-reflection
const dict: Record<string, number> = Object.create(null);
for (const w of ["constructor", "toString", "length", "constructor"]) dict[w] = (dict[w] ?? 0) + 1;
console.log(JSON.stringify(dict), "valueOf" in dict);
const o = { a: 1, none: null };
console.log(Object.hasOwn(o, "none"), o.hasOwnProperty("b"), "toString" in o, Object.hasOwn(o, "toString"));
Object.defineProperty(o, "hidden", { value: 5, enumerable: false });
Object.defineProperty(o, "twice", { get() { return this.a * 2; }, enumerable: true });
console.log(JSON.stringify(o), (o as any).hidden, Object.getOwnPropertyNames(o));
try { (o as any).hidden = 6; } catch (e) { console.log((e as Error).name); }
const isPlain = (x: unknown) => typeof x === "object" && x !== null && Object.getPrototypeOf(x) === Object.prototype;
class P { x = 1; m() {} }
console.log([{}, [], new P(), new Date(0), null].map(isPlain));
console.log([[], {}, "", 1, null, new Date(0), /a/, new Map()].map((x) => Object.prototype.toString.call(x).slice(8, -1)).join());
console.log([[], {}, "", 1, new Map()].map((x) => x.constructor.name).join(), ({}).constructor === Object);
console.log(Reflect.ownKeys(new P()), Reflect.has(new P(), "m"), Reflect.get(o, "a"));

//// collections-set-operations
const a = new Set([3, 1, 2, 1]), b = new Set("2324");
console.log(a, b, a.size, [...a].filter((n) => b.has(String(n))));
a.delete(3);
a.add(3).add(1).add(6 / 2);
console.log([...a], a.delete(9), [...a.entries()], a.values().next().value);
const mixed = new Set<unknown>([1, "1", true, NaN, NaN, 0, -0, [], [], null, "", {}]);
console.log(mixed.size, mixed.has([]), mixed.has(null), mixed.has(false));
const work = new Set([12]);
for (const n of work) { if (n % 2 === 0) work.add(n / 2); if (n % 3 === 0) work.add(n / 3); }
console.log([...work].join());
work.forEach((v, k, set) => { if (v === k && v > 3) set.delete(v); });
const copy = new Set(work);
work.clear();
console.log(work, copy, new Set([...copy, ...a]).size, Math.min(...copy));
const path = [1], seen = new Set([path]);
path.push(2);
console.log(seen.has(path), [...seen][0]);

//// date-uri-encode-query
for (const s of ["a b+c", "!'()*~-_.", ";/?:@&=$,#", "é日😀", "100%", "[x]|\"<>\n"]) {
  console.log(encodeURIComponent(s), encodeURI(s), decodeURIComponent(encodeURIComponent(s)) === s);
}
const params = { q: "x&y", page: 2, exact: true, ratio: 0.1 + 0.2 };
const query = Object.entries(params).map(([k, v]) => `${k}=${encodeURIComponent(v)}`).join("&");
console.log(query, Object.fromEntries(query.split("&").map((p) => p.split("=").map(decodeURIComponent))));
try { encodeURIComponent("\ud800"); } catch (e) { console.log((e as Error).name); }
console.log(btoa("hello"), btoa("é\xff"), atob("6f8=").length, atob("aGk"), atob("6f8=").charCodeAt(0));
try { btoa("日"); } catch (e) { console.log((e as Error).name); }
const toBase64 = (s: string) => btoa(String.fromCharCode(...new TextEncoder().encode(s)));
const fromBase64 = (s: string) => new TextDecoder().decode(Uint8Array.from(atob(s), (c) => c.charCodeAt(0)));
console.log(toBase64("日本😀"), fromBase64(toBase64("日本😀")));

//// json-parse-reviver-errors
for (const text of ["", "{a:1}", "[1,]", "01", "'x'", "TRUE", "NaN", "1.", '"\n"', " 1 ", "null", "-0", "1E2", "1e999", '"\\ud83d\\ude00"', '"\\ud83d"', '{"":1,"a":1,"a":2}', "12345678901234567890", '{"b":1,"2":1,"1":1}']) {
  try {
    const v = JSON.parse(text);
    console.log(typeof v, typeof v === "number" ? v : JSON.stringify(v));
  } catch (e) {
    console.log("bad", e instanceof SyntaxError);
  }
}
const order: string[] = [];
const revived = JSON.parse('{"at":"2020-01-02T00:00:00Z","list":[1,{"n":2}],"secret":1,"none":null}', (key, value) => {
  order.push(key + ":" + typeof key);
  if (key === "secret") return undefined;
  if (key === "at") return new Date(value);
  return typeof value === "number" ? value * 2 : value;
});
console.log(order.join(), revived.at.getUTCDate(), JSON.stringify(revived));
console.log(JSON.stringify(JSON.parse("[".repeat(600) + "]".repeat(600))).length);

//// json-round-trip-collections
interface Saved { when: Date; tags: Set<string>; scores: Map<number, number[]>; note?: string }
const state: Saved = { when: new Date(1e12), tags: new Set(["a"]), scores: new Map([[2, [1.5]], [1, []]]) };
const text = JSON.stringify(state, function (key, value) {
  if (this[key] instanceof Date) return { $date: +this[key] };
  if (value instanceof Set) return { $set: [...value] };
  return value instanceof Map ? { $map: [...value] } : value;
});
console.log(text);
const back: Saved = JSON.parse(text, (_, v) => (v?.$date ? new Date(v.$date) : v?.$set ? new Set(v.$set) : v?.$map ? new Map(v.$map) : v));
back.scores.get(1)!.push(3);
console.log(back.when.getUTCFullYear(), back.tags.has("a"), [...back.scores], state.scores.get(1), back.note);
const stable = (v: unknown): string =>
  Array.isArray(v) ? `[${v.map(stable)}]`
  : v && typeof v === "object" ? `{${Object.entries(v).sort(([a], [b]) => (a < b ? -1 : 1)).map(([k, x]) => `${JSON.stringify(k)}:${stable(x)}`)}}`
  : JSON.stringify(v);
console.log(stable({ b: [{}, []], a: null, 10: 1, 9: "x" }));

//// json-stringify-format
const doc = { url: "a/b", text: 'é"\\\n\t\u0001\u2028\x7f😀<&>', empty: {}, list: [], nested: [{ a: [1, []] }], n: [1.0, -0, 1e21, 1e-7, NaN, Infinity, 0.1 + 0.2] };
console.log(JSON.stringify(doc));
console.log(JSON.stringify(doc, null, 2));
for (const gap of ["\t", "--", 0, 1, 20]) console.log(JSON.stringify({ a: ["    x"] }, null, gap));
console.log(JSON.stringify({ f() {}, u: undefined, s: Symbol("s"), k: null }), JSON.stringify([() => 1, undefined]));
console.log(JSON.stringify(new Map([[1, 2]])), JSON.stringify(new Set([1])), JSON.stringify(/a/), JSON.stringify(new Uint8Array(2)));
console.log(JSON.stringify("\ud83d"), JSON.stringify(null), JSON.stringify(() => 1), JSON.stringify({ 0: "a", 1: "b" }));
const loop: { self?: unknown } = {};
loop.self = [loop];
for (const bad of [loop, { big: 1n }]) {
  try { JSON.stringify(bad); } catch (e) { console.log((e as Error).name); }
}
const shared = [1];
console.log(JSON.stringify([shared, shared]));

//// number-math-formatting
for (const n of [0, -0, 0.5, 1.005, 2.5, -1.5, -0.001, 1234.5678, 0.000001234, 1e21, 123456789012345680000, NaN]) {
  console.log(n.toFixed(0), n.toFixed(2), n.toPrecision(3), n.toExponential(1), n.toExponential(), `${n}`);
}
console.log((0.1).toFixed(20), (8.345).toFixed(2), (1.45).toFixed(1), (99.99).toPrecision(3), (999.9).toPrecision(3));
console.log((255).toString(16), (-255).toString(2), (0.75).toString(2), (0.1).toString(3), (2 ** 53).toString(36), (-1 >>> 0).toString(16));
for (const bad of [() => (1).toFixed(101), () => (1).toString(1), () => (1).toPrecision(0)]) {
  try { bad(); } catch (e) { console.log((e as Error).name); }
}
function bytes(n: number) {
  const i = Math.floor(Math.log(n) / Math.log(1024));
  return `${parseFloat((n / 1024 ** i).toFixed(1))} ${["B", "KB", "MB", "GB"][i]}`;
}
console.log([1, 1024, 1536, 5e9].map(bytes), 1e15, 1e15 + 0.5, 100 / 3, 5e-324, Number.MAX_VALUE);

//// number-math-locale-text
const amounts = [0, 1234.5, -9876543.21, 0.12345, 1e6];
for (const n of amounts) {
  console.log(n.toLocaleString("en-US"));
  console.log(n.toLocaleString("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 }));
}
console.log("a".localeCompare("A"), "a".localeCompare("á", "en", { sensitivity: "base" }), "É".toLocaleLowerCase());

//// number-math-radix-bits
const roman = (n: number) => Object.entries({ M: 1000, CM: 900, X: 10, IX: 9, V: 5, I: 1 }).reduce((s, [r, v]) => { s += r.repeat(n / v); n %= v; return s; }, "");
console.log(roman(1929), roman(0) === "");
const rgb = (hex: string) => hex.slice(1).match(/../g)!.map((h) => parseInt(h, 16));
const [r, g, b] = rgb("#0aFf80");
console.log(r, g, b, "#" + ((1 << 24) + (r << 16) + (g << 8) + b).toString(16).slice(1), (g / 2).toString(16));
const ip = "192.168.1.20".split(".").reduce((n, p) => (n << 8) | +p, 0);
console.log(ip, ip >>> 0, [24, 16, 8, 0].map((s) => ((ip & (~0 << 8)) >>> s) & 255).join("."));
console.log(parseInt("zz", 36), parseInt("102", 2), parseInt("-ff", 16), parseInt("9", 8), Number("0x" + "f".repeat(14)));
const clock = (s: number) => [s / 3600, (s / 60) % 60, s % 60].map((n) => `${Math.floor(n)}`.padStart(2, "0")).join(":");
console.log(clock(3725.9), clock(0), clock(-1));
const clamp = (n: number, lo: number, hi: number) => Math.min(Math.max(n, lo), hi);
console.log(clamp(NaN, 0, 1), clamp(-0.5, 0, 1), clamp(Infinity, 0, 1), Number(Math.round(Number(1.005 + "e2")) + "e-2"));

//// regexp-last-index
const re = /o/g;
console.log(re.test("foo"), re.lastIndex, re.test("foo"), re.lastIndex, re.test("foo"), re.lastIndex);
console.log(["o", "o", "o"].filter((s) => re.test(s)).length);
re.lastIndex = 2;
console.log("foo".replace(re, "0"), re.lastIndex, "foo".match(re), "x".match(re));
const word = /[a-zé]+/g;
let m: RegExpExecArray | null;
while ((m = word.exec("été 😀 ok, fin")) !== null) console.log(m[0], m.index, word.lastIndex);
const empty = /x*/g;
while ((m = empty.exec("axb"))) { console.log(m.index, m[0].length); if (!m[0]) empty.lastIndex++; }
const fresh = () => /a/g;
console.log(fresh().test("a"), fresh().test("a"), fresh() === fresh());
const plain = /a/;
plain.lastIndex = 5;
console.log(plain.test("a"), plain.lastIndex, "aXbX".search(/X/g), "abc".replace(/x*/g, "-"));
class Scanner { static RE = /\d/g; next(s: string) { return Scanner.RE.exec(s)?.[0] ?? "end"; } }
console.log([1, 2, 3].map(() => new Scanner().next("1a2")));

//// regexp-lookaround-unicode
console.log("1234567.891".replace(/\B(?=(\d{3})+(?!\d))/g, ","), "$10 €20 30".match(/(?<![$€\d])\d+/g), "$10 €20".match(/(?<=[$€])\d+/g));
console.log("key:  value".match(/(?<=key:\s*)\w+/)?.[0], "ab12".match(/(?<=a|bb|ab)\d/)?.[0]);
console.log(/^\w+$/.test("café"), /\d/.test("٣"), /\s/.test("\u00a0"), "café au".match(/\b\w+\b/g), "éa".replace(/\W/g, "_"));
console.log("Ünï 日本 x1".match(/\p{L}+/gu), "aÉb".match(/\p{Lu}/u)?.index, /\p{Script=Greek}/u.test("λ"), "a1!".replace(/[^\p{L}\p{N}]/gu, ""));
console.log(/^.$/.test("😀"), /^.$/u.test("😀"), "a😀".match(/./gu), "a😀".match(/./g)!.length);
console.log("hi 😀".replace(/[\u{1F600}-\u{1F64F}]/gu, ":)"), "hi 😀".replace(/[\ud800-\udbff][\udc00-\udfff]/g, "?"));
console.log("é😀a".replace(/[^\x00-\x7f]/g, "?"), "Crème".normalize("NFD").replace(/[\u0300-\u036f]/g, ""));
console.log(/\p{So}/u.test("😀"), /[\u4e00-\u9fff]+/.exec("a日本b")![0]);
console.log(/a\/b[/#~]/.test("a/b#"), /[[\]]/.test("]"), /a{,2}/.test("a{,2}"), /[]/.test("a"), /\v/.test("\n"), /[\b]/.test("\b"));
const strong = /^(?=.*[a-z])(?=.*\d)(?!.*(.)\1).{4,}$/;
console.log(["ab12", "aa12", "abcd"].map((s) => strong.test(s)));
console.log(/^(?:[^"\\]|\\.)*$/.test("ab\\n".repeat(5000)));

//// regexp-named-groups
const date = /(?<year>\d{4})-(?<month>\d\d)(?:-(?<day>\d\d))?/;
const m = date.exec("é on 2024-05!")!;
console.log(m.index, m.length, m[3], m.groups!.day, m.input, JSON.stringify(m.groups), JSON.stringify(m));
const { year, day = "01" } = m.groups!;
console.log(year, day, Object.keys(m.groups!), "day" in m.groups!, /a/.exec("a")!.groups);
console.log("2024-05-09".replace(date, "$<day>/$<month>/$<year>"), "2024-05".replace(date, "[$<day>]"));
console.log("2024-05".replace(date, (...args) => args.at(-1).month + args.length));
console.log(/(?<q>['"]).*?\k<q>/.exec(`say "it's" ok`)![0], /(a)?\1b/.test("b"), /(\w)\1/.exec("hello")![1]);
for (const t of ["12", "ab"]) {
  const [, num, word] = t.match(/(\d+)|([a-z]+)/)!;
  console.log(num === undefined, word === undefined, num ?? word);
}
console.log(JSON.stringify("b".match(/(a*)(x)?b/)), JSON.stringify("ab".match(/(?:(a)|(b))+/)));
console.log(/b(c)/d.exec("ébc")!.indices![1]);
console.log("abc".match(/b(c)/));

//// string-case-conversions
const words = (s: string) => s.replace(/([a-z\d])([A-Z])/g, "$1 $2").replace(/([A-Z]+)([A-Z][a-z])/g, "$1 $2").split(/[\s_-]+/).filter(Boolean);
const cap = ([first = "", ...rest]: string) => first.toUpperCase() + rest.join("").toLowerCase();
for (const s of ["parseHTTPResponse2Xml", "  école_du-soir ", "", "0"]) {
  console.log(JSON.stringify([words(s).map(cap).join(""), words(s).join("_").toLowerCase(), s.charAt(0).toUpperCase() + s.slice(1)]));
}
function wrap(text: string, width: number) {
  const lines = [""];
  for (const word of text.split(" ")) {
    if ((lines.at(-1) + word).length > width) lines.push("");
    lines[lines.length - 1] += word + " ";
  }
  return lines.map((l) => l.trimEnd());
}
console.log(wrap("où est le café très célèbre près d’ici", 12));
console.log("aaabééc".replace(/(.)\1*/g, (run, ch) => run.length + ch), "3a2é".replace(/(\d)(\D)/g, (_, n, ch) => ch.repeat(n)));
console.log("4111111111111111".replace(/.(?=.{4})/g, "•"), "abcdefg".match(/.{1,3}/g), "a.b".replaceAll(".", "$&$&"), "ab".replaceAll("", "-"));

//// string-pad-trim-repeat
const q = (s: string) => JSON.stringify(s);
console.log(q("5".padStart(3, "0")), q("abc".padStart(8, "12")), q("abc".padEnd(2)), q("x".padEnd(4, "")), q("é".padStart(3)), q("a".padEnd(4, "→·")));
console.log(q("😀".padEnd(4, ".")), q("a".padStart(3.9, "-")), q("a".padStart(-1)), q(String(-5).padStart(4, "0")));
for (const s of ["\t a \n", "\u00a0a\u2003", "\ufeffa\u3000", "\0a\0", "\fa\v", "à ", "\u200ba", "…\u0085"]) {
  console.log(s.trim().length, s.trimStart().length, s.trimEnd().length);
}
console.log(q("ab".repeat(0)), q("ab".repeat(2.9)), q("".repeat(5)), q("-".repeat(NaN)));
for (const n of [-1, Infinity]) {
  try { "x".repeat(n); } catch (e) { console.log(String(e)); }
}
const rows: [string, number][] = [["Café", 3.5], ["日本茶", 12], ["Tea", 0.125]];
const width = Math.max(...rows.map(([n]) => n.length));
for (const [name, price] of rows) console.log(`|${name.padEnd(width)}|${price.toFixed(2).padStart(7)}|`);
const centre = (s: string, w: number) => s.padStart((s.length + w) / 2, "*").padEnd(w, "*");
console.log(centre("abc", 8));

//// string-search-chars
const text = "naïve café naïve";
console.log(text.indexOf("café"), text.indexOf("naïve", 1), text.lastIndexOf("ï"), text.lastIndexOf("naïve", 10), text.indexOf("z"));
console.log(text.indexOf(""), text.indexOf("", 99), text.lastIndexOf(""), text.indexOf("n", -5), text.indexOf("n", 99), text.lastIndexOf("n", -1));
console.log(text.startsWith("café", 6), text.endsWith("café", 10), text.includes("é", 10), text.startsWith(""), text.search(/c.f./));
console.log(JSON.stringify(text.charAt(99)), text[99], text[-1], text.charCodeAt(99), text.codePointAt(99), text.at(-3), text.charAt(-1) === "");
const hits: number[] = [];
for (let at = text.indexOf("a"); at !== -1; at = text.indexOf("a", at + 1)) hits.push(at);
console.log(hits);
const rot = (s: string) => s.replace(/[a-z]/gi, (c) => { const b = c <= "Z" ? 65 : 97; return String.fromCharCode(((c.charCodeAt(0) - b + 13) % 26) + b); });
console.log(rot("Hello, é!"), String.fromCharCode(233, 0x10041, 65.9), "a".concat("b", "c"));
function number(src: string) { let i = 0; while (src[i] >= "0" && src[i] <= "9") i++; return i; }
console.log(number("123"), number("12 x"), number(""));
console.log("0123456789".includes("ab"[5]), /\w/.test("ab"[5]), "x" + "ab"[5]);
console.log(String.raw`a\n${1 + 1}\u`, `$${5} {$a} \${x} ${`in${"ner"}`}`);

//// string-split-join
const show = (x: unknown) => console.log(JSON.stringify(x));
show(["a,b,,c,".split(","), "".split(","), "".split(""), "abc".split(""), "né日".split("")]);
show(["a,b,c".split(",", 2), "a,b".split(",", 0), "abc".split("", 2), "aaa".split("aa")]);
show([" a  b ".split(" "), " a  b ".split(/\s+/), "a1b22c".split(/(\d)+/), "camelCaseText".split(/(?=[A-Z])/)]);
show(["a\r\nb\n".split(/\r?\n/), "abc".split(/(?:)/), "".split(/,/), "a-b".split(/(-)|(\+)/), "ab".split(/x*/)]);
show("One. Two! Three".split(/(?<=[.!])\s/));
for (const sep of ["", ".", "..", "é"]) show("a.é..b".split(sep));
const [key, ...rest] = "k=v=w".split("=");
show([key, rest.join("=")]);
const [h, m, s = 0] = "09:05".split(":").map(Number);
show([h, m, s]);
show("a/b/c.txt".split("/").pop()!.split(".").reverse().join("|"));
show("1,2,10".split(",").map((x) => x + 1));
show("a😀b".split("").length);

//// symbol-keys-registry
const id = Symbol("id"), other = Symbol("id");
console.log(id.toString(), id.description, (id as symbol) === other, typeof id, Symbol().description, id);
console.log(Symbol.for("app") === Symbol.for("app"), Symbol.keyFor(Symbol.for("app")), Symbol.keyFor(id));
const o = { [id]: 1, [other]: 2, id: 3 };
o[id]++;
console.log(o[id], o[other], Object.keys(o), JSON.stringify(o), id in o, Object.getOwnPropertySymbols(o).length, { ...o }[id]);
console.log(o);
class Money {
  [id] = "m";
  constructor(private n: number) {}
  [Symbol.toPrimitive](hint: string) { return hint === "number" ? this.n : `${hint}:${this.n}`; }
  get [Symbol.toStringTag]() { return "Money"; }
  static [Symbol.hasInstance](x: unknown) { return typeof x === "string"; }
}
const m = new Money(5);
console.log(+m, `${m}`, m + "", m[id], Object.prototype.toString.call(m), ("s" as any) instanceof Money);
const iterable = (x: any) => typeof x?.[Symbol.iterator] === "function";
console.log([[], "", new Map(), {}, 1, null].map(iterable), new Map<symbol, number>([[id, 1]]).get(other));

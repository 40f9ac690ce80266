//// narrowed-field-goes-into-a-list
class J { r: string | null = 'p'; fin() { this.r = null; } run() { if (this.r === null) return ''; this.fin(); const l = [this.r]; return `${l[0]}`; } } console.log(new J().run());

//// narrowed-field-is-destructured
class J { r: string | number = 'p'; fin() { this.r = 42; } run() { this.r = 'r'; this.fin(); const { r } = this; return r + 1; } } console.log(new J().run());

//// narrowed-variant-is-replaced
type S = { k: 'a'; v: number } | { k: 'b'; v: string }; class M { s: S = { k: 'a', v: 1 }; go() { this.s = { k: 'b', v: 'x' }; } f() { if (this.s.k === 'a') { this.go(); const { v } = this.s; console.log(v + 1); } } } new M().f();

//// written-through-a-wider-type
const o = { v: 1 }; const p: { v: number | string } = o; p.v = 'a'; console.log(o.v + 1);

//// null-written-through-a-wider-type
const o = { v: 'a' }; function clear(p: { v: string | null }) { p.v = null; } clear(o); console.log(`${o.v}`);

//// undefined-written-through-an-optional-type
const o = { v: 'a' }; function clear(p: { v?: string }) { p.v = undefined; } clear(o); console.log(`${o.v}`);

//// assign-stores-another-kind
const o = { v: 1 }; Object.assign(o, { v: '5' }); console.log(o.v + 1);

//// written-through-a-dictionary
function put(o: Record<string, unknown>, k: string) { o[k] = 's'; } const o = { v: 1 }; put(o, 'v'); console.log(o.v + 1);

//// closure-runs-before-the-assignment
function h() { let n: number; const g = () => n + 1; console.log(g()); n = 1; console.log(g()); } h();

//// function-runs-before-the-assignment
let s: string; function init() { s = 'a'; } function g() { return s + '!'; } console.log(g()); init();

//// constructor-returns-before-it-assigns
class A { n!: number; constructor(k: boolean) { if (k) return; this.n = 1; } } console.log(new A(true).n + 1);

//// key-that-is-added-later
interface P { a: number; é?: number } function ks(p: P) { return Object.keys(p).map((k) => k.length); } function set(p: P) { p.é = 1; } const l: P[] = [{ a: 1 }]; const g = () => () => l.map((x) => x)[0]; set(g()()); console.log(ks(l[0]));

//// switch-on-an-absent-key
interface C { p: string | null } const c: C = JSON.parse('{}'); switch (c.p) { case null: console.log('null'); break; default: console.log('other'); }

//// switch-on-a-call-that-gives-either-nothing
function g(k: number) { return k ? null : k === 0 ? undefined : 1; } for (const k of [0, 1, NaN]) switch (g(k)) { case null: console.log('n'); break; case undefined: console.log('u'); break; default: console.log('d'); }

//// search-visits-a-hole
const a = [1]; a.length = 2; a.findIndex((x) => { console.log(x + 1); return false; });

//// search-visits-what-its-callback-removed
const a = [1, 2, 3]; console.log(a.findLast((x) => { a.length = 0; console.log(`${x}`); return false; })); const b = ['a', 'b']; b.findIndex((x) => { b.pop(); console.log(x + '!'); return false; });

//// bound-method-changes-its-array
const d = [1, 2]; const p = d.pop.bind(d); p(); console.log(d[1] + 1);

//// for-in-skips-a-removed-item
const b = ['x', 'y']; for (const k in b) { b.pop(); console.log(k); }

//// error-text-runs-a-getter
const xs = [1]; class E extends Error { get message() { if (xs.length < 3) xs.push(2); return 'm'; } } const e = new E(); for (const x of xs) console.log(x, `${e}`);

//// assign-runs-a-defined-getter
const log = [1];
const source = Object.defineProperty({ n: 1 }, 'n', { get: () => log.length < 3 && log.push(2) });
for (const item of log) console.log(item, Object.assign({}, source).n);

//// narrowed-item-is-destructured
const t: [string | number] = ['a']; function s() { t[0] = 1; } t[0] = 'b'; s(); const [x] = t; console.log(x + 1);

//// narrowed-field-becomes-an-array
class J { r: number[] | string = 'p'; fin() { this.r = [1, 2]; } run() { this.r = 'r'; this.fin(); const l = [this.r]; return l[0].length + ':' + l[0]; } } console.log(new J().run());

//// narrowed-variable-becomes-an-object
let v: string | { a: number } = 'p'; function s() { v = { a: 1 }; } v = 'q'; s(); const o = { v }; console.log(o.v + 1, typeof o.v);

//// array-like-has-no-items
const a = Array.from<string>({ length: 1 }); console.log(a[0] + '!');

//// super-runs-a-static-getter
const a = [1]; class T { static get n() { if (a.length < 3) a.push(2); return 1; } } class U extends T { static f() { return super.n; } } for (const x of a) console.log(U.f(), x);

//// super-runs-a-getter
const a = [1]; class T { get n() { if (a.length < 3) a.push(2); return 1; } } class U extends T { override get n() { return super.n; } } const u = new U(); for (const x of a) console.log(u.n, x);

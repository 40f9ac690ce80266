//// guard-undefined-leaves-null
function f(o: { a?: string | null }) { if (o.a !== undefined) return 'has ' + typeof o.a; return 'none'; } console.log(f({ a: 'x' }), f({}));

//// hoisted-function-after-guard
function t(xs: number[]) { const early = first(); if (xs.length === 0) return early; function first() { return xs[0]; } return first(); } console.log(t([]), t([4]));

//// shrunk-through-alias
function t(a: number[], b: number[]) { if (a.length > 0) { b.pop(); return a[0]; } return -1; } const l = [1]; console.log(t(l, l));

//// getter-changes-between-guard-and-use
class A { n = 0; get d() { return this.n++ === 0 ? 1 : 0; } } function t(a: A) { return a.d !== 0 ? 5 / a.d : 0; } console.log(t(new A()));

//// assign-after-guard
function t(o: { d: number }) { if (o.d !== 0) { Object.assign(o, { d: 0 }); return 1 / o.d; } return 0; } console.log(t({ d: 2 }));

//// getter-runs-once
class A { calls = 0; get v(): string { this.calls++; return 'v'; } get o(): { k: number[] } | undefined { this.calls++; return { k: [1] }; } }
const a = new A(); console.log(a.v || 'none', a.v && 1, a.o?.k.length, a.o?.k.join(), a.calls);

//// optional-chain-changes-in-place
function t(m: Record<string, number[] | undefined>, key: () => string) { m[key()]?.push(2); return m; } console.log(t({ a: [1] }, () => 'a'), t({}, () => 'a'));

//// narrowed-across-calls
function t() { let v: string | number = 'a'; const set = () => { v = 1; }; set(); return v + v; } console.log(t());

//// loose-type-guard
function isLong(v: unknown): v is string { return typeof v === 'string' && v.length > 2; }
function t(v: string | number) { return isLong(v) ? 'long' : v + v; } console.log(t('a'), t(2), t('abcd'));

//// parsed-data-lacks-a-field
interface C { name: string; port: number; tags: string[] } const c: C = JSON.parse('{"port":"80"}');
console.log(c.name || 'anonymous', c.tags && c.tags.length, typeof c.port, Number(c.port) + 1, String(c.port));

//// asserted-key
const table = { a: 1, b: 2 }; function t(name: string) { const key = name as keyof typeof table; return [table[key], table[name as 'a']]; } console.log(t('a'), t('z'));

//// asserted-tuple
function t(text: string) { const [a, b] = text.split('=') as [string, string]; return [a, b]; } console.log(t('a=b'), t('a'));

//// for-each-returns-a-template
let n = 0; [1, 2].forEach((x) => { return `${(n += x)}`; }); console.log(n);

//// negative-zero-through-choice
function t(a: number, b: number) { return [Math.min(a * b, 3), Math.max(a * b, -3), Math.trunc(a * b), Math.sign(a * b)]; } console.log(t(0, -2));

//// default-of-escaped-function
const api: any = { f(a: number = 5, b = 'x') { return a + b; } }; JSON.stringify(api, (k, v) => v); const data = JSON.parse('{"n":null}');
console.log(api.f(undefined, 'y'), api.f(data.none), api.f());

//// missing-array-is-not-made-by-passing-it
function add(list?: number[]) { if (list) list.push(1); } const o: { l?: number[]; m?: number[] } = { m: [] }; add(o.l); add(o.m);
const rows: number[][] = [[0]]; add(rows[2]); console.log(Object.keys(o), o, rows);

//// create-from-class-prototype
class P { items: number[] = [1]; constructor(public x: number) {} twice() { return this.x * 2; } }
const copy: P = Object.assign(Object.create(P.prototype), new P(2)); const other: P = Object.assign(Object.create(Object.getPrototypeOf(copy)), copy); other.items.push(2);
console.log(copy.twice(), other.twice(), other instanceof P, copy.items);

//// readonly-field-assigned-around-the-checker
class O { readonly size: number = 1; readonly name: string; constructor(given: Partial<O>) { this.name = 'n'; Object.assign(this, given); } }
class K { readonly a: number; constructor() { this.a = 1; } set(key: string, v: number) { (this as any)[key] = v; } }
const k = new K(); k.set('a', 3); console.log(new O({ size: 2, name: 'm' }), k);

//// write-past-the-end-of-a-copy
function t(a: number[], i: number) { const b = [...a]; b[i] = 9; const c = a.slice(); c[i] = 8; return [b.length, c.length, b.join(), c.join()]; } console.log(t([1], 3));

//// closures-over-key-and-value
function t(m: Map<string, number>, o: Record<string, number>) { const fs: (() => string)[] = [];
  for (let [k, v] of m) fs.push(() => (k += '!') + ++v);
  for (let [k, v] of Object.entries(o)) fs.push(() => (k += '?') + ++v);
  for (let [i, v] of [5, 6].entries()) fs.push(() => `${++i}:${++v}`);
  [7, 8].forEach((v, i) => { fs.push(() => `${++i}:${++v}`); });
  return fs.map((f) => f()); } console.log(t(new Map([['a', 1], ['b', 2]]), { c: 3, d: 4 }));

//// error-with-line-and-file
class ParseError extends Error { constructor(public line: number, public file?: string) { super('bad'); } }
try { throw new ParseError(3, 'a.txt'); } catch (e: any) { console.log(e.line, e.file, Object.keys(e), JSON.stringify(e)); }
const plain: any = new Error('x'); console.log(plain.line); plain.line = 7; plain['fi' + 'le'] = 'f'; console.log(plain.line, plain.file, Object.keys(plain));
const made = Object.assign(new Error('y'), { line: 1 }); console.log(made.line);

//// create-from-object (BUILTIN)
const base = { a: 1 }; console.log(Object.create(base).a);

//// group-sorted-in-place
function t(m: Map<string, number[]>) { for (const g of m.values()) g.sort((a, b) => a - b); return m; } console.log(t(new Map([['a', [3, 1]]])));

//// list-added-to-an-error
const e: any = new Error('x'); e.items = [1]; e.items.push(2); e.count = 0; e.count++; e.more ??= []; e.more.push(1); e.line = 1; e.line++; console.log(e.items, e.count, e.more, e.line, 'line' in e, 'file' in e, e.none);

//// typed-json-read-in-try
interface Cfg { db: { url: string } } const cfg = JSON.parse('{}') as Cfg;
try { console.log(cfg.db.url); } catch (e) { console.log('caught', e instanceof TypeError); }
interface U { name: string; tags: string[] } const u: U = JSON.parse('{}');
try { console.log(u.name.toUpperCase()); } catch { console.log('caught'); }
try { console.log(u.tags.length); } catch { console.log('caught'); }
function load(text: string): string { try { const c: Cfg = JSON.parse(text); return c.db.url; } catch { return 'default'; } } console.log(load('{}'), load('null'), load('{"db":{"url":"u"}}'));

//// item-out-of-range-in-optional-chain
function t(i: number) { const rows = [[1]]; return [[[0]][i]?.push(1), rows[i]?.push(2), rows]; } console.log(t(2), t(0));

//// call-of-a-number
try { const f: any = 1; f(); } catch (e) { console.log('caught'); }

//// console-beyond-log
console.table([{ a: 1 }]); console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null }); console.groupCollapsed('g'); console.count(); console.countReset(); console.count(); console.groupEnd();

//// parameter-property-named-as-a-superglobal
class A { static readonly __halt_compiler = 2; constructor(readonly _GET: string, public GLOBALS = 1) {} } console.log(new A('a'), A.__halt_compiler);

//// negative-zero-of-an-amount
let v = -7; const product = v * (v -= v); console.log(product); v /= 0;
function t(n: number) { let w = n || 0; const flip = () => { w *= [1].indexOf(2); }; flip(); return w; } console.log(t(NaN));

//// shared-receiver-rebound-by-its-argument
class Cell<T> { constructor(public value: T) {} swap(next: T): T { const old = this.value; this.value = next; return old; } }
function t() { let list = [1]; const cell = new Cell<number[]>({ held: list }.held); const rebind = (next: number[]) => { list = next; return 0; };
  list.fill(rebind([])); console.log(cell); rebind(cell.value); } t();

//// item-of-a-tuple-taken-by-a-pattern
function declared() { const pair: [number, number[]] = [2, []]; const [, list] = pair; pair[1].push(0); console.log(list); }
function assigned() { const rows = [[1], [2]]; let first: number[]; [first] = rows; rows[0].push(0); console.log(first); }
function defaulted() { const rows = [[1], [2]]; const [first = []] = rows; rows[0][0] = 5; console.log(first); }
function walked() { const rows = [[1], [2]]; for (const row of rows) { rows[0].push(0); console.log(row); } }
function nested() { const rows = [[[1]]]; const [[deep]] = rows; rows[0][0].push(0); console.log(deep); }
function rest() { const rows = [[1], [2]]; const [, ...others] = rows; rows[1].push(0); console.log(others); }
function keyed() { const rows = [[1], [2]]; const { 0: first } = rows; rows[0].push(0); console.log(first); }
declared(); assigned(); defaulted(); walked(); nested(); rest(); keyed();

//// operand-that-comes-down-to-a-variable
function t() { let n = 1; return [Math.floor(n) << n++, +n + n++, Number(n) * n++]; } console.log(t());

//// rounding-keeps-negative-zero
let v: number = -7 * 0; console.log(Math.round(v), Math.floor(v), Math.ceil(v), Math.trunc(v));

//// holder-gets-another-array-during-the-call
class Cell<T> { constructor(public value: T) {} swap(next: T): T { const old = this.value; this.value = next; return old; } } function append<T>(list: T[], value: T): T[] { return list; } let v3 = [1]; let v4 = new Cell<number[]>([]); let v9: Cell<number[]> = v4; const f10 = (p11: number[]): number => { [v9.value] = [v3]; p11.shift(); return 0; }; f10(v9.value); console.log(v4); 

//// position-that-grows-by-a-variable-factor
let factor = 65536; let n = 1; const grow = () => (n *= factor); console.log("ab".substring(0, n)); grow(); const last = grow(); n |= last; console.log(n);

//// later-argument-assigns-what-a-callback-reads
function t() { let n = 2; return [1].reduce(() => n, (n <<= 1)); } console.log(t());

//// root-keeps-negative-zero
let v = 0; v *= Math.sqrt(Math.trunc(-0.5)); console.log(v);

//// function-with-properties-changes-its-argument
function t() { const add = (list: number[]) => list.push(1); add.calls = 0; const named = (list: number[]) => list.push(2); const a: number[] = []; add(a); named(a); console.log(a, add.calls, named.name); } t();

//// row-of-a-shared-list-changed-under-another-name
const grid: number[][] = [[]]; const same = grid; const row = same[0];
function grow() { const own = grid; own[0].push(0); } grow(); console.log(row);
function t() { const a = [[1]]; const b = a; const first = a[0]; b.push([]); b[0].push(2); console.log(first, a); } t();

//// large-power-that-is-also-a-position
const big: number = 2 ** 63 - 1; function t() { let n = big; console.log('a'.slice(big).length, big + Math.ceil(n)); } t();

//// remainder-of-a-number-that-wrapped-round
function t(d: number) { let n = 1e15; n ^= 0; console.log((n %= d)); } t(3);

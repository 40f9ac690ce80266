//// loop-variable-shadowed
const seen: number[] = [];
for (let i = 0; i < 2; i++) { seen.push(i); for (let i = 5; i < 7; i++) seen.push(i); }
for (let k = 0; k < 2; k++) { const k = [1]; seen.push(k.length); }
for (let j = 0, step = 1; j < 2; j += step) { const step = 9; seen.push(step); }
console.log(seen.join());
//// receiver-changed-by-argument
const a = [1, 2, 3];
console.log(a.indexOf(a.pop()!), a.length);
const b = [1, 2, 3];
console.log(b.slice(b.shift()).join());
const c = [1, 2];
console.log(c.concat(c.splice(0, 1)).join());
const d = [1, 2];
console.log(d.includes(d.push(3)));
const e = ['x'];
console.log(e.join(String(e.push('y'))));
//// argument-changed-by-argument
const a = [1, 2, 3];
console.log(a, a.pop(), a);
const b = [3, 1, 2];
console.log([0].concat(b, b.pop()!).join());
const c = [1];
console.log(JSON.stringify(c, null, c.push(2)));
const d = [2, 1];
console.log(d, d.sort());
//// argument-changed-by-call
const log: string[] = [];
function note(text: string) { log.push(text); return text.length; }
console.log(log, note('a'));
console.log(log.at(note('') + 1));
class Stack { items: number[] = [1]; take() { return this.items.pop(); } show() { console.log(this.items, this.take()); } }
new Stack().show();
//// index-changes-array
const a = [1, 2];
console.log(a[a.push(7) - 1]);
const o = { list: [4, 5] };
console.log(o.list[o.list.push(6) - 1], o.list[o.list.shift()! - 4]);
//// receiver-assigned-by-argument
let list: number[] = [];
function reset() { list = []; return 1; }
list.push(reset());
console.log(list);
function main() {
  let row: number[] = [0];
  const rows: number[][] = [];
  const flush = () => { rows.push(row); row = []; return 5; };
  row.push(flush());
  row[0] = flush();
  row.unshift(flush(), 2);
  console.log(JSON.stringify([rows, row]));
}
main();
//// field-assigned-by-argument
class Lines {
  done: string[][] = [];
  line: string[] = [];
  wrap(word: string) { if (this.line.length > 1) { this.done.push(this.line); this.line = []; } return word; }
  add(word: string) { this.line.push(this.wrap(word)); }
}
const lines = new Lines();
for (const word of 'a b c d e'.split(' ')) lines.add(word);
console.log(JSON.stringify(lines));
//// object-assigned-by-argument
let cur = { n: 0, inner: { v: 0 } };
const first = cur;
function next() { cur = { n: 9, inner: { v: 9 } }; return 1; }
cur.n = next();
cur = first;
cur.inner.v = next();
console.log(first, cur);
let m = new Map<string, number>();
const m0 = m;
function renew() { m = new Map(); return 1; }
m.set('a', renew());
console.log(m.size, m0.size);
class P { node = { left: 0 }; step() { this.node = { left: 5 }; return 1; } run() { const n = this.node; this.node.left = this.step(); console.log(n, this.node); } }
new P().run();
//// large-rounded
const big: number = 1e19;
console.log(Math.trunc(Math.ceil(big)), Math.floor(Math.round(big)) + 1, Math.abs(Math.floor(big)));
//// while-temp-shadow
let out = '';
let n = 0;
while (n < 2) { out += n; n++; { let n = 7; out += n; } }
do { let out2 = 1; { let out2 = 2; n += out2; } n += out2; } while (n < 9);
console.log(out, n);
for (const x of [1, 2]) { { const x = 9; out += x; } out += x; }
for (const [k, v] of Object.entries({ a: 1, b: 2 })) { for (const [k] of Object.entries({ z: 1 })) out += k; out += k + v; }
console.log(out);
//// param-shadow-loop
function f(a: number, list: number[]) {
  let s = 0;
  for (const item of list) { s += a; { const a = item * 100; s += a; } }
  return s;
}
function g(a: number) { let r = ''; for (let i = 0; i < 2; i++) { r += a; const b = 1; { let a = 'x'; r += a + b; } } return r; }
console.log(f(1, [1, 2]), g(5));
//// catch-shadow
let e = 'outer';
try { throw new Error('in'); } catch (e) { console.log((e as Error).message); }
console.log(e);
function h() { let r = 1; try { try { return r; } finally { r = 2; { let r = 3; console.log(r); } } } finally { console.log(r); } }
console.log(h());
//// let-without-init-in-loop
for (let i = 0; i < 3; i++) { let x: number | undefined; if (i === 0) x = 5; console.log(x); }
for (let i = 0; i < 2; i++) { var y: number | undefined; if (i === 0) y = 5; console.log(y); }
{ let z = 4; console.log(z); } { let z: number | undefined; console.log(z); }
//// switch-scope-shadow
function s(k: number) { let v = 'o'; for (let i = 0; i < 2; i++) { switch (k) { case 1: { let k = 2; v += k; break; } case 2: v += 'two'; } } return v; }
console.log(s(1));
//// foreach-inline-shadow
const xs = [1, 2]; let t = '';
function run(x: string) { xs.forEach((x) => { t += x; }); t += x; xs.forEach((v, i) => { xs.forEach((v, i) => { t += v + ':' + i; }); t += v + '/' + i; }); }
run('p'); console.log(t);
//// foreach-var-per-call
const r: (number | undefined)[] = [];
[1, 2].forEach((v) => { var keep: number | undefined; r.push(keep); keep = v; });
console.log(r);
//// foreach-assign-index
const r: number[] = [];
[5, 6, 7].forEach((v, i) => { i++; v *= 2; r.push(i, v); });
console.log(r.join());
//// swap-order
const a = [1, 2, 3]; let i = 0;
[a[i], i] = [9, 2]; [i, a[i]] = [1, 8];
a[i++] = a[i++] + 10;
console.log(a, i);
let k = 0; const o: Record<number, number> = {};
o[k] = k = 5; o[k++] += 1;
console.log(o, k);
//// concat-order
let s = 'a';
function m() { s += 'b'; return 'c'; }
console.log(s + m() + s, `${s}${m()}${s}`, [s, m(), s].join());
function local() { let s = 'a'; const m = () => (s += 'b', 'c'); return [s + m() + s, `${s}|${m()}|${s}`, s.concat(m()), s === m().replace('c', s)]; }
console.log(local());
//// compare-order
function main() {
  let n = 1; const bump = () => ++n;
  console.log(n < bump(), n === bump() - 1, n % bump(), n ** bump(), n << bump(), n - (n = 1), Math.max(n, -bump()), n > 0 ? n : bump());
  const o = { a: n, b: bump(), c: n }; console.log(o);
  let list = [1]; const sw = () => (list = [7, 8], 0); console.log(list[sw()]);
  let text = 'ab'; const st = () => (text = 'xy', 0); console.log(text[st()]); text = 'ab'; console.log(text.charAt(st()));
  let rec: Record<string, number> = { a: 1 }; const sr = () => (rec = { a: 2 }, 'a'); console.log(rec[sr()]);
}
main();
//// callee-reassigned
function main() {
  let f = (x: number) => x + 1;
  console.log(f((f = (x) => x * 100, 2)), f(2));
  let o = { m(x: number) { return x + 1; } };
  console.log(o.m((o = { m: (x) => -x }, 2)));
}
main();
//// by-ref-same-twice
function add(a: number[], b: number[]) { a.push(1); b.push(a.length); return b.length; }
const x: number[] = []; console.log(add(x, x), x);
const g: number[] = [];
function viaGlobal(a: number[]) { a.push(1); g.push(2); return a.length; }
console.log(viaGlobal(g), g);
//// by-ref-then-rebound
class C { items: number[] = []; fill(a: number[]) { this.items = [9]; a.push(1); } run() { this.fill(this.items); return this.items; } }
console.log(new C().run());
let g: number[] = [];
function f(a: number[]) { g = [5]; a.push(1); return a.length; }
console.log(f(g), g);
//// by-ref-element
function add(a: number[]) { a.push(1); }
const grid: number[][] = [[], []];
add(grid[0]); const copy = grid.slice(); add(grid[0]);
console.log(grid, copy);
const rows = [[1]]; function wipe(a: number[]) { rows.length = 0; a.push(2); return a.length; } console.log(wipe(rows[0]), rows);
//// by-ref-throw
function f(a: number[]) { a.push(1); throw new Error('x'); }
const a: number[] = []; try { f(a); } catch { console.log(a); }
//// by-ref-default
function collect(n: number, acc: number[] = []): number[] { if (n === 0) return acc; acc.push(n); return collect(n - 1, acc); }
const mine = [0]; console.log(collect(2), collect(2, mine), mine);
//// return-finally-mutate
function f() { const a = [1]; try { return a; } finally { a.push(2); } }
console.log(f());
function* g() { const a = [1]; yield a; a.push(2); yield a; }
console.log([...g()]);
//// closure-then-mutate
function f() { const a = [1]; const get = () => a; const b = get(); a.push(2); return [b, get()]; }
console.log(f());
//// for-of-reassign-source
let src = [1, 2, 3];
for (const v of src) { src = [9]; console.log(v); }
const grow = [1]; for (const v of grow) { if (v < 3) grow.push(v + 1); } console.log(grow);
//// sort-stable-mutating
const a = [3, 1, 2]; const b = a.sort(); b.push(0); console.log(a);
const c = [1, 2].reverse().concat(); console.log(c);
//// object-spread-array
const o = { list: [1] }; const p = { ...o }; p.list.push(2); console.log(o);
const { list } = o; list.pop(); console.log(p);
const q = Object.assign({}, o); q.list.length = 0; console.log(o);
//// getter-side-effects
let n = 0;
class G { get next() { return ++n; } get list() { return this.data; } data = [1]; }
const g = new G();
console.log(n + g.next + n); g.list.push(2); console.log(g.data);
function main() { let k = 0; const o = { get up() { return ++k; } }; console.log(k + o.up, k - o.up, [k, o.up, k]); let s = 'a'; const t = { toString() { s = 'z'; return 't'; } }; console.log(s + t); }
main();
//// optional-call-order
let c = 0; const next = () => ++c;
const none = undefined as { f(x: number): number; a: number[] } | undefined;
console.log(none?.f(next()), none?.a[next()], c);
//// default-uses-later-mutation
function f(a: number[], b = a) { b.push(1); return a.length; }
console.log(f([]));
function g({ list = [] }: { list?: number[] }) { list.push(1); return list; }
const arg = { list: [0] }; g(arg); console.log(arg, g({}));
//// static-array
class R { static all: R[] = []; static names: string[] = []; constructor(public n: string) { R.all.push(this); R.names.push(n); } }
const names = R.names; new R('a'); console.log(names, R.all.length);
//// map-get-mutate
const m = new Map<string, number[]>();
for (const k of ['a', 'b', 'a']) { if (!m.has(k)) m.set(k, []); m.get(k)!.push(1); }
const copy = new Map(m); copy.get('a')!.push(2); console.log(m);
for (const [, v] of m) v.pop(); m.forEach((v) => v.push(7)); console.log(copy);
//// await-in-args
async function main() {
  const a = [1]; let n = 1;
  const later = async () => { await null; a.push(2); n = 5; return 10; };
  console.log(n + await later(), a.length);
  n = 1; n += await later(); console.log(n);
  console.log(a.concat(await later()), a[a.length - 1]);
}
main();
//// yield-in-expr
function* g() { let n = 1; const bump = () => n++; const got: number = n + ((yield bump) as number); return [got, n]; }
const it = g(); (it.next().value as () => number)(); console.log(it.next(10 as never).value);
//// const-table-mutated-copy
const BASE = [1, 2]; function make() { const l = BASE; l.push(3); return l.length; } make(); console.log(BASE);
const CONF = { tags: ['a'] }; function tags() { return CONF.tags; } tags().push('b'); console.log(CONF.tags);
//// integer-overflow-loop
let h = 0; for (const c of 'hello world, hello') h = h * 31 + c.charCodeAt(0); console.log(h);
let f = 1; for (let i = 1; i <= 25; i++) f *= i; console.log(f);
function fib(n: number) { let [a, b] = [0, 1]; while (n--) [a, b] = [b, a + b]; return a; } console.log(fib(90));
const fact = (n: number): number => n ? n * fact(n - 1) : 1; console.log(fact(20), fact(22) % 1000);
console.log([1e5, 1e5, 1e5, 123457].reduce((p, v) => p * v + 1, 1));

//// built-in-reads-a-variable-before-later-arguments
function main() {
  let s = 'abcd', n = 1, sep = '-'; const change = () => { s = 'wxyz'; sep = '+'; return ++n; };
  console.log(s.slice(n, change() + 1), Math.min(n, change())); s = 'abcd'; sep = '-';
  console.log(s.startsWith((change(), 'a'))); s = 'abcd'; console.log(s.indexOf((change(), 'c'))); s = 'a-b'; sep = '-';
  console.log(s.replaceAll(sep, String(change())), `${n} ${change()}`);
}
main();

//// conversion-assigns-the-other-operand
function t() {
  let s = 'a';
  const o = { toString() { s += '!'; return 'o'; } };
  const log = () => { console.log(s); return 'x'; };
  const results = [s + o, o + s, `${s}${o}`, `${o}${s}`, o + log()];
  s += o;
  console.log(results, s);
}
t();

//// type-error-caught-far-away
const lengthOf = (names: string[], at: number) => names[at].length;
const total = (names: string[]) => lengthOf(names, 0) + lengthOf(names, 1);
function attempt(names: string[]) { try { return total(names); } catch { return -1; } }
console.log(attempt(['a', 'bc']), attempt(['a']));

//// key-deleted-from-an-unknown-object-during-for-in
const data = JSON.parse('{"a":1,"b":2,"c":3}');
for (const key in data) { console.log(key); delete data.b; }

//// increment-of-a-value-that-may-be-a-bigint
function step(n: number | bigint) { const old = n++; --n; n++; return [old, n]; }
console.log(step(1), step(2n));

//// conversion-in-a-compound-assignment
function t() { let n = 1; let s = 'a'; const o = { toString() { n++; return 'o'; } }; console.log(n + (s += o).length, n); } t();

//// method-replaced-by-its-argument
class Greeter { greet(name: string) { return 'hello ' + name; } }
function louder(target: Greeter) { target.greet = (name) => 'HEY ' + name; return 'you'; }
const [one, two, three] = [new Greeter(), new Greeter(), new Greeter()];
console.log(one.greet(louder(one)), one.greet('again'));
const maybe = (greeter?: Greeter) => greeter?.greet?.(louder(greeter));
console.log(maybe(two), maybe(two), maybe());
const byName = (target: any, key: string) => target[key](louder(target));
console.log(byName(three, 'greet'), byName(three, 'greet'));

//// stored-function-replaced-by-its-argument
const log: string[] = [];
const make = () => ({ id: 'a', run(n: number) { return this.id + n; }, get lazy() { log.push('get'); return function (this: any, n: number) { return this.id + n; }; } });
const objects = [make()], first = () => objects[0];
console.log(first().run((objects[0].run = () => 'other', 1)), first().lazy(log.push('argument')), log);
const steps = [(n: number) => n + 1];
console.log(steps[0]((steps[0] = (n) => n * 10, 2)), steps[0](2));

//// pattern-that-writes-into-its-source
function shift(row: number[]) { let rest: number[]; [row[1], row[2], ...rest] = row; return [row, rest]; }
console.log(shift([1, 2, 3, 4]));
const grid = { row: [1, 2, 3] };
let last = 0;
({ row: [grid.row[2], , last] } = grid);
console.log(grid, last);
const queue: (number | undefined)[] = [undefined];
const [head = queue.push(7), next] = queue;
console.log(head, next);
const pair = { a: 1, b: 2 };
({ a: pair.b, b: last } = pair);
console.log(pair, last);

//// pattern-and-iterator-take-turns
const log: string[] = [];
let a = 0, b = 0;
function* source() { try { log.push('one'); yield undefined; log.push('two after ' + a); yield 2; yield 3; } finally { log.push('closed'); } }
const sink = { set value(n: number | undefined) { log.push('set ' + n); } };
[a = log.push('default'), sink.value] = source();
[a = 9, b = 0] = source();
const [x = log.push('default'), ...others] = source();
console.log(log, a, b, x, others);

//// to-string-assigned-later
let count = 0;
const counter = {};
counter.toString = () => String(++count);
console.log(count + `${counter}`, count);
let text: string | null = 'a';
const eraser = {};
eraser.valueOf = () => {
  text = null;
  return 1;
};
function erase() {
  if (text !== null) console.log(+eraser, text);
}
erase();

//// getter-of-a-literal-under-an-item
const o = { get log(): number[] { console.log("-"); return [1]; } };
o.log[0] += 1; o.log[0]++; o.log[0] ||= 2;
class A { get log(): number[] { console.log("+"); return [1]; } } const a = new A(); a.log[0] += 1; a.log[0]++;
const p = { get inner() { console.log("*"); return { n: 1 }; } }; p.inner.n += 1; p.inner.n++;

//// conversion-after-a-later-getter
let calls = 0;
const gauge = { get level() { return ++calls; } };
const odd: any = { valueOf() { return gauge.level * 0; } };
console.log(Math.max(odd, gauge.level));

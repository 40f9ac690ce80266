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

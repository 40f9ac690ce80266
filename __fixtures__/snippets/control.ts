//// switch-default-in-middle
function t(n: number) { let s = ""; switch (n) { case 0: s += "a"; default: s += "d"; case 1: s += "b"; break; case 2: s += "c"; } return s; } console.log([0, 1, 2, 3].map(t));

//// switch-is-strict
function t(v: any) { switch (v) { case 0: return "zero"; case "0": return "str"; case false: return "false"; case null: return "null"; case NaN: return "nan"; default: return "other"; } }
console.log([0, -0, "0", "00", "", false, null, NaN].map(t));

//// switch-case-effects
let log = ""; const c = (n: number) => (log += n, n); switch (c(2)) { case c(1): log += "A"; default: log += "D"; case c(2): log += "B"; case c(3): log += "C"; } console.log(log);

//// switch-subject-changed
function t() { let x: number = 0; switch (x) { case ++x: return "a"; case x - 1: return "b" + x; default: return "c"; } } console.log(t());

//// switch-empty-and-default-only
let n = 0; switch (n++) {} switch (n++) { default: n += 10; } switch (n) { case 12: } console.log(n);

//// switch-continue
function t() { const r = []; for (let i = 0; i < 4; i++) { switch (i) { case 1: continue; case 2: switch (i % 2) { case 0: continue; } break; } r.push(i); } return r; } console.log(t());

//// switch-shared-scope
function t(n: number) { let x = "outer"; switch (n) { case 0: case 1: let x = "case"; { let x = "block"; } if (n) return x; } return x; } console.log(t(0), t(1), t(2));

//// switch-true
const t = (n: any) => { switch (true) { case n > 5: return "big"; case n: return "itself"; default: return "no"; } }; console.log(t(6), t(1), t(true));

//// switch-on-identity
const a = [1], b = [1], o = {}; for (const v of [b, a, o, {}]) switch (v) { case a: console.log("a"); break; case b: console.log("b"); break; case o: console.log("o"); }

//// switch-conditional-break
function t(n: number, stop: boolean) { let s = ""; switch (n) { case 1: { s += 1; if (stop) break; } case 2: try { s += 2; break; } finally { s += "f"; } case 3: s += 3; } return s; } console.log(t(1, true), t(1, false), t(3, true));

//// switch-computed-float
function t(n: number) { switch (n / 2) { case 1: return "one"; case 1.5: return "half"; } } console.log(t(2), t(3), t(4), t(0.5 * 4));

//// do-while-continue
function t() { let i = 0; const r = []; do { if (i % 2) continue; r.push(i); } while (++i < 5); do r.push(9); while (false); return r; } console.log(t());

//// do-while-shadow
let x = 0, n = 0; do { let x = 100; n += x; } while (++x < 3); console.log(x, n);

//// while-condition-with-pattern
function t() { const q = [[1, 2], [3, 4], [0, 0]]; let a, b, s = 0; while (([a, b] = q.shift()!, a)) { if (a === 1) continue; s += a * b; } return s; } console.log(t());

//// for-missing-parts
let i = 0; for (;;) if (++i > 2) break; for (; i < 5;) i++; for (i *= 2; ; i++) if (i % 7 === 0) break; for (; i < 20; i += 4); console.log(i);

//// for-two-variables
function t() { const r = []; for (let i = 0, j = 5; i < j; i++, j--) { if (i === 1) continue; r.push(`${i}${j}`); } return r; } console.log(t());

//// for-closures-and-mutation
const f: (() => number)[] = []; for (let i = 0; i < 6; i++) { f.push(() => i++); i++; } console.log(f.map(g => g()), f.map(g => g()));

//// for-var-shared
function t() { const f = []; for (var i = 0; i < 3; i++) f.push(() => i); return [i, f.map(g => g())]; } console.log(t());

//// for-fractional
for (let x = 0; x < 0.4; x += 0.1) console.log(x); for (let i = 3; i--;) console.log(i);

//// for-of-growing
function t() { const a = [1, 2]; for (const v of a) if (v < 4) a.push(v + 2); return a; } console.log(t());

//// for-of-shrinking
const a = [1, 2, 3, 4]; for (const v of a) { console.log(v); a.shift(); }

//// for-of-rebinding
function t() { let a = [1, 2, 3], s = 0; for (let v of a) { a = []; v *= 2; s += v; } return [s, a]; } console.log(t());

//// for-of-property-target
const o = { v: 0, k: "" }; for (o.v of [1, 2]) console.log(o.v); for (o.k in { a: 1, b: 2 }); console.log(o);

//// for-of-string
function t() { const r = []; for (const c of "a€😀") r.push(c.length); for (const c of "") r.push(c); return r; } console.log(t());

//// for-in-key-order
const o = { b: 1, 10: 1, a: 1, 2: 1, "-1": 1, "01": 1 }; const r = []; for (const k in o) r.push(k + typeof k); console.log(r.join());

//// for-in-array
function t() { const r = []; const a = ["x", "y"]; for (const i in a) r.push(i + 1, a[i]); for (const i in "ab" as any) r.push(i); for (const i in null as any) r.push(i); return r; } console.log(t());

//// for-in-delete-ahead
const o: any = { a: 1, b: 2, c: 3 }; for (const k in o) { console.log(k); delete o.b; }

//// for-in-instance
class A { a = 1; protected b = 2; #c = 3; m() {} } class B extends A { private d = 4; get g() { return 1; } } let k; for (k in new B()) console.log(k); console.log(k);

//// labelled-loops
function t() { let s = ""; a: for (let i = 0; i < 4; i++) { let j = 0; b: while (true) { do { if (++j > i) continue a; if (i === 3) break a; s += `${i}${j} `; continue b; } while (true); } } return s; } console.log(t());

//// labelled-block
function t(n: number) { let s = ""; out: { s += "a"; inner: if (n) { if (n === 1) break inner; for (;;) break out; } s += "b"; } return s; } console.log(t(0), t(1), t(2));

//// continue-through-labelled-block
for (let i = 0; i < 4; i++) { blk: { if (i === 0) continue; if (i === 1) break blk; if (i === 3) break; console.log("in", i); } console.log("after", i); }

//// double-label-and-reuse
let n = 0; a: b: for (let i = 0; i < 3; i++) { for (;;) { n++; if (i) break a; continue b; } } a: switch (n) { case 3: while (true) break a; default: n = -1; } console.log(n);

//// else-if-effects
function t(n: number) { let a: number[]; if (n++ === 0) return "a" + n; else if ((a = [n++, n++])[0] === 2) return "b" + a; else if (n-- > 5) return "c" + n; else return "d" + n; } console.log([0, 1, 2, 3].map(t));

//// dangling-else
function t(a: boolean, b: boolean) { if (a) if (b) return 1; else return 2; if (b) {} else return 3; } console.log(t(true, true), t(true, false), t(false, false), t(false, true));

//// array-literal-with-pattern-assignment
function t() { let a = 1, b = 2; return [a, ([a, b] = [b, a])[0], a, b]; } console.log(t());

//// binary-left-before-pattern
let a = 1; console.log(a + ({ a } = { a: 10 }).a + a);

//// short-circuit-guards-pattern
function t(c: boolean) { let a = 0; c && ([a] = [1]); c || ({ a } = { a: 2 }); return a; } console.log(t(true), t(false));

//// default-parameter-with-comma
let n = 0; function f(a = (n++, n++, n), b = ([n] = [a * 2])[0]) { return [a, b, n]; } console.log(f(), f(1, 1));

//// field-initialiser-with-comma
let n = 0; class A { a = (n++, n * 2); static s = (n += 5, n); b = ([n] = [1]); } console.log(new A(), A.s, n);

//// loop-update-with-comma-and-continue
function t() { const r = []; const o = { i: 0 }; const g = () => o; for (let k = 0; (k++, g().i < 4); g().i += 1, k++) { if (o.i % 2) continue; r.push(k); } return r; } console.log(t());

//// do-while-pattern-condition
let a = 0, b = 1; do { if (a % 2) continue; console.log(a); } while (([a, b] = [b, a + b])[0] < 10);

//// new-argument-order
function t() { const l: string[] = []; const k = () => (l.push("class"), class { constructor(..._: number[]) { l.push("ctor"); } }); new (k())(l.push("a"), l.push("b")); return l; } console.log(t());

//// method-key-order
const l: string[] = []; const e = <T>(s: string, v: T) => (l.push(s), v); e("obj", { m(n: number) { l.push("call"); } })[e("key", "m" as const)](e("arg", 1)); console.log(l);

//// greater-than-order
function t() { let s = ""; const v = (c: string) => (s += c, 1); v("a") > v("b"); v("c") >= v("d"); v("e") ** v("f"); v("g") in [v("h")]; return s; } console.log(t());

//// builtin-argument-order
let s = ""; const e = <T>(c: string, v: T) => (s += c, v); e("a", [1]).join(e("b", ",")); e("c", "x").split(e("d", "")); e("e", [1]).includes(e("f", 1)); e("g", [1]).map(e("h", (n: number) => n)); e("i", "x").replace(e("j", "x"), e("k", "y")); console.log(s);

//// element-target-before-call
function t() { let i = 0; const a = [0, 0]; const f = () => ++i + 5; a[i] = f(); const o: any = {}; let k = "x"; o[k] = (k = "y"); return [a, o]; } console.log(t());

//// push-argument-pops
function t() { const a = [1, 2, 3]; a.push(a.pop()! + a.pop()!); a[a.length] = a.push(0); return a; } console.log(t());

//// concat-then-mutate
let s = "a"; const f = () => (s += "b"); console.log(s + f() + s, `${s}${f()}`, s === f());

//// delete-key-effects
function t() { let i = 0; const o: any = { 0: "a", 1: "b" }; const r = delete o[i++] && delete o[i++ + 5]; return [r, i, o]; } console.log(t());

//// value-of-order
let s = ""; const v = (c: string, n: number): any => ({ valueOf() { s += c; return n; } }); console.log(v("a", 1) + v("b", 2), v("c", 1) > v("d", 2), -v("e", 3), v("f", 4) | 1, s);

//// logical-assign-key-once
function t() { let i = 0; const a: any[] = [0, 1, null]; a[i++] ||= i; a[i++] &&= i; a[i++] ??= i; return [a, i]; } console.log(t());

//// pattern-target-order
const l: string[] = []; const o: any = {}; const g = (s: string) => (l.push(s), o); [g("a").x, g("b").y = l.push("default")] = (l.push("source"), [1] as number[]); console.log(l, o);

//// for-of-subject-once
function t() { let n = 0; const src = () => (n++, [1, 2]); for (const _ of src()); for (const _ in src()); for (let i = 0; i < src().length; i++); return n; } console.log(t());

//// typeof-with-effects
let n = 0; const f = () => n++; console.log(typeof f(), typeof n++ === "number", typeof (n += 1) === "string", Array.isArray([f()]), (f(), [null][0]) ?? n);

//// unused-extra-arguments
function t() { let n = 0; function f() {} (f as any)(n++, n++); (Math.abs as any)(1, n++); new (class {} as any)(n++); return n; } console.log(t());

//// strict-equal-different-types-effects
let n = 0; const a = (): any => ++n; console.log(a() === undefined, a() == null, a() !== "3", a() === true, n);

//// default-in-pattern-assigns-outer
function t() { let n = 0; const [a = n++, b = n++, [c = n++] = [n++]] = [] as any[]; return [a, b, c, n]; } console.log(t());

//// super-arguments-order
let n = 0; class A { constructor(public l: number[]) { n += 10; } } class B extends A { f = n++; constructor(public p = n++) { super([n++, p, (n++, n)]); } } console.log(JSON.stringify([new B().l, n]));

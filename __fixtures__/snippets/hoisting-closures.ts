//// function-after-return
function t() { return a(3); function a(n: number): string { return n ? b(n - 1) : "a"; } function b(n: number): string { return n ? a(n - 1) : "b"; } } console.log(t());

//// var-before-declaration
function t() { const r = [x]; x = 2; r.push(x); var x: any = 3; var x: any; r.push(x); return r; } console.log(t());

//// var-in-dead-branch
var v: any = "outer"; function t() { if (false as boolean) { var v: any = 1; } return v; } console.log(t(), v);

//// function-sees-later-const
function t() { function f() { return k * 2; } const g = () => k + 1; const k = 4; return [f(), g()]; } console.log(t());

//// function-sees-later-class
function t() { const make = () => new C().v + E.B + N.x; class C { v = 1; } enum E { A, B } return make(); } namespace N { export const x = 10; } console.log(t());

//// block-function-shadow
function f() { return "outer"; } { console.log(f()); function f() { return "inner"; } } console.log(f());

//// function-in-loop-body
function t() { const r = []; for (const n of [1, 2]) { r.push(f); function f() { return n; } } return [r[0](), r[1](), r[0] === r[1]]; } console.log(t());

//// var-redeclares-parameter
function t(a: number) { var a: number; const before = a; var a = 5; return [before, a]; } console.log(t(1));

//// property-before-function
function t() { f.n = 2; return f(); function f(): number { return f.n * 2; } } console.log(t());

//// function-in-namespace-hoisted
namespace N { export const a = f() + g(); function f() { return 1; } export function g() { return 2; } } console.log(N.a);

//// class-refers-to-later-class
class A { b() { return new B(); } static n() { return B.s; } } class B extends A { static s = 3; } console.log(new A().b() instanceof A, A.n());

//// const-enum-before-declaration
console.log(E.B); const enum E { A = 4, B }

//// var-out-of-try-and-loop
function t() { try { var a: any = 1; throw 0; } catch { var b: any = 2; } for (var k in { z: 1 }) var [c] = [k] as any[]; return [a, b, k!, c]; } console.log(t());

//// shadow-levels
let x = 1; { let x = 2; { const x = 3; console.log(x); } x++; console.log(x); } ((x: number) => x++)(x); console.log(x);

//// sibling-blocks-captured
function t() { const f = []; { let v = 1; f.push(() => v++); } { let v = 10; f.push(() => v++); } return [f[0](), f[1](), f[0](), f[1]()]; } console.log(t());

//// counters-independent
function mk() { let n = 0; return { inc: () => ++n, get: function () { return n; }, get v() { return n; } }; } const a = mk(), b = mk(); a.inc(); a.inc(); b.inc(); console.log(a.get(), b.v);

//// three-level-write
function t() { let n = 0; (() => { (function () { (() => n += 5)(); })(); })(); return n; } console.log(t());

//// captured-parameter-reassigned
function t(p: number) { const g = () => p; p = 9; return g(); } console.log(t(1));

//// recursive-arrow-rebound
let f = (n: number): number => n ? n + f(n - 1) : 0; const old = f; f = () => 100; console.log(old(3));

//// while-body-binding
function t() { const r = []; let i = 0; while (i < 3) { let j = i++; r.push(() => j += 10); } r[0](); return r.map(f => f()); } console.log(t());

//// catch-binding-captured
const f = []; let e = "outer"; for (const v of [1, 2]) try { throw v; } catch (e) { f.push(() => e); } console.log(f[0](), f[1](), e);

//// class-captures-locals (DIFFERENCE)
function mk(n: number) { return class { static s = n; v = n++; m() { return n; } }; } const A = mk(1), B = mk(50); new A(); console.log(new A().v, new B().m(), A.s, B.s, A === B);

//// captured-array-mutated
function t() { const a: number[] = []; const add = (n: number) => a.push(n); const len = () => a.length; add(1); a.push(2); return [add(3), len(), a]; } console.log(t());

//// curry
const c = (a: number) => (b: number) => function (d: number) { return a++ * 100 + b * 10 + d; }; const p = c(1)(2); console.log(p(3), p(4), c(1)(0)(0));

//// shadow-builtins
function t() { const Math = { max: () => "mine" }; const parseInt = (s: string) => s + "!"; class Map { size = -1; } const NaN = 1; return [Math.max(), parseInt("1"), new Map().size, NaN]; } console.log(t());

//// var-read-by-hoisted-function
function direct() {
  const early = read();
  var a = 1;
  function read() {
    return a;
  }
  return [early, read()];
}
function indirect() {
  var a: number[] = [outer()?.length ?? -1];
  function inner(): () => number[] {
    return () => a;
  }
  function outer() {
    return inner()();
  }
  return [a, outer()];
}
console.log(direct(), indirect());

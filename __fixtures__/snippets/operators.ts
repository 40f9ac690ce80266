//// typeof-everything
class C {} enum E { A } namespace N { export const a = 1; }
console.log([1, "s", true, undefined, null, {}, [], () => 0, C, new C(), Symbol(), NaN, E, N, Math.abs].map(v => typeof v).join());

//// typeof-function-name-string
function t(v: any) { return typeof v === "function"; } console.log(t("strlen"), t(["a", "b"]), t(t), t(class {}));

//// typeof-comparison-forms
function t(v: unknown) { const k = "object"; const ty = typeof v; return ["number" == typeof v, typeof v !== k, ty > "o", typeof typeof v]; }
console.log(t(1), t(null), t([]));

//// typeof-undeclared
declare const nowhere: any; console.log(typeof nowhere, typeof nowhere === "undefined");

//// instanceof-builtins
function t(v: any) { return [v instanceof Object, v instanceof Array, v instanceof Function, v instanceof Map, v instanceof Error].map(Number).join(""); }
console.log(t({}), t([]), t(t), t(new Map()), t(new RangeError()), t("s"), t(null));

//// instanceof-dynamic
class A {} class B extends A {} const cs = [A, B]; let i = 0; console.log(new A() instanceof cs[i++], new A() instanceof cs[i++], new B() instanceof (() => A)());

//// has-instance
class Even { static [Symbol.hasInstance](v: any) { return v % 2 === 0; } } console.log((2 as any) instanceof Even, (3 as any) instanceof Even);

//// instanceof-bad-right
try { console.log({} instanceof (undefined as any)); } catch (e) { console.log((e as Error).name); }

//// in-objects
function t() { const o = { u: undefined, n: null, 1: 0 }; return ["u" in o, "n" in o, 1 in o, "1" in o, "x" in o, "toString" in o]; } console.log(t());

//// in-arrays-and-classes
class A { f = 1; static s = 1; m() {} get g() { return 1; } } const a = new A();
console.log(0 in [1], 1 in [1], "length" in [], "m" in a, "g" in a, "s" in a, "s" in A, "M" in a);

//// delete-results
function t() { const o: any = { a: 1, b: { c: 2 } }; const r = [delete o.a, delete o.zz, delete o["b"].c]; o.a = 3; return [r, o]; } console.log(t());

//// delete-element
const a = [1, 2, 3]; delete a[1]; console.log(a.length, a[1], a.join(), JSON.stringify(a));

//// void-forms
let n = 0; const f = () => void n++; void f(); void (n += 10); console.log(f(), void 0 === undefined, n);

//// comma-forms
function t() { let a = 0, b = 0; a++, b--; const c = (a++, b += 5, a + b); return a++, [a, b, c]; } console.log(t());

//// loose-equality-table
const v: any[] = [0, "", "0", false, null, undefined, [], "1", 1, true, "1.0", NaN, [1]];
for (const a of v) console.log(v.map(b => +(a == b)).join(""));

//// strict-equality
function eq(a: any, b: any) { return a === b; } const r = [1];
console.log(eq(1, 2 / 2), eq(0, -0), eq(NaN, NaN), eq([], []), eq(r, r), eq({}, {}), eq("1e1", "10"), eq(null, undefined));

//// relational-mixed
function lt(a: any, b: any) { return `${+(a < b)}${+(a >= b)}`; }
console.log(lt("10", "9"), lt("10", 9), lt("a", 1), lt(null, 1), lt(undefined, 1), lt([2], [10]), lt("B", "a"), lt(false, true));

//// plus-mixed
const add = (a: any, b: any) => a + b; console.log([add(1, "2"), add(true, true), add(null, 1), add(undefined, 1), add([], []), add([1], 1), add({}, "")]);

//// plus-associativity
const a = 1, b = 2, s = "x"; console.log(a + b + s, s + a + b, s + (a + b), s + a * b, a - b + s, s + -a + +b);

//// modulo-signs
const m = (a: number, b: number) => a % b; console.log(m(-7, 3), m(7, -3), m(5.5, 2), m(1, 0), m(-4, 2), m(3, Infinity));

//// exponent
function t(a: number) { return [a ** 3 ** 2, (-a) ** 2, -(a ** 2), a ** -1, a ** 0.5, a ** 64, (-8) ** (1 / 3), 0 ** -a]; } console.log(t(2));

//// bit-edges
console.log(1 << 31, 1 << 32, 1 << -1, -1 >>> 0, -8 >> 1, 2 ** 32 | 0, 3.9 | 0, ~~-3.9, NaN | 0, 0xffffffff & 0xf0000000, 1e21 | 0);

//// logical-values
function t(a: any, b: any) { return [a && b, a || b, !a && !b, (a && b) || "z"]; } console.log(t(0, "0"), t("0", []), t("", NaN));

//// logical-statements
let s = ""; const f = (c: string, v: boolean) => (s += c, v); f("a", true) && f("b", false) || f("c", true) || f("d", true); !f("e", false) && (s += "!"); console.log(s);

//// nested-ternary
const t = (n: number) => n < 0 ? "neg" : n === 0 ? false : n < 10 ? n % 2 ? null : "even" : undefined; console.log([-1, 0, 1, 2, 10].map(t));

//// ternary-lazy-effects
function t(c: boolean) { let a = 0, b = 0; const r = c ? [a++, a++] : ([a, b] = [5, 6]); return [r, a, b]; } console.log(t(true), t(false));

//// truthiness-typed
function t(s: string, n: number, a: number[], o: {}) { let r = ""; if (s) r += "s"; if (n) r += "n"; if (a) r += "a"; if (o) r += "o"; return r; }
console.log(t("0", NaN, [], {}), t("", -0, [0], ""), t("0.0", 0.1, [], 0));

//// bare-expression-statements
function t() { let n = 0; const o = { get g() { return n++; } }; 1; "s"; n; o.g; -o.g; [o.g]; ({ a: o.g }); `${o.g}`; o.g + o.g; typeof o.g; (() => n++); return n; } console.log(t());

//// comparison-chains
const a: any = 3, b: any = 2, c: any = 1; console.log((a > b as any) > c, a == b == false, a < b === b < c, !a === !b, a & b | c ^ a, - -a, a - -b, + +a);

//// satisfies-and-const
const o = { a: [1, 2] } as const satisfies { a: readonly number[] }; function id<T>(v: T) { return v; } const num = id<number>; console.log(o, num(3), <any>(<unknown>"s"));

//// overflow-to-double
function t() { let n = 1; for (let i = 1; i <= 25; i++) n *= i; const m = Number.MAX_SAFE_INTEGER; return [n, m + 2, m * m, 0 * -1, 1 / (0 * -1)]; } console.log(t());

//// sum-of-strings-that-are-absent
const words: string[] = [];
console.log('a'[1] + 1, words[0] + words[1], words[0] + 'x', ['a'][0] + words[1]);

//// number-conversion
console.log(["", " 12 ", "1e3", "0x1f", "0b11", "1_0", "12px", ".5", "5.", "-Infinity", "+1", null, undefined, true, [], [7], [1, 2], {}].map(v => Number(v)).join(), Number());

//// parse-int
function t() { return [parseInt(" 42px"), parseInt("-0x1F"), parseInt("z", 36), parseInt("12", 2), parseInt("9", 8), parseInt("1", 1), parseInt("1e3"), parseInt(""), parseInt("010", 0), Number.parseInt("-3.9")].join(); } console.log(t());

//// parse-float
console.log(["1.5.2", ".5e1x", "-", "1e", "Infinityx", " -0", "0x10", "e5"].map(s => parseFloat(s)).join(), Number.parseFloat("2.50"));

//// predicates
function t(v: any) { return [Number.isNaN(v), isNaN(v), Number.isFinite(v), isFinite(v), Number.isInteger(v), Number.isSafeInteger(v)].map(Number).join(""); } console.log([NaN, "a", "1", null, undefined, 1.5, 4 / 2, 2 ** 53, Infinity].map(t).join());

//// to-fixed
console.log((1.005).toFixed(2), (2.5).toFixed(), (-1.5).toFixed(0), (-0.001).toFixed(2), (1e21).toFixed(1), NaN.toFixed(1), (1234.5).toFixed(3), (0.1).toFixed(20));

//// to-precision-exponential
function t(n: number) { return [n.toPrecision(2), n.toPrecision(), n.toExponential(1), n.toExponential()].join(" "); } for (const n of [0, 123.456, -0.00000012, 99.9, Infinity]) console.log(t(n));

//// radix
console.log((255).toString(16), (-255).toString(2), (0.5).toString(2), (35.25).toString(36), NaN.toString(2), (2 ** 53).toString(16), (10).toString(undefined), (5).valueOf());

//// constants
console.log(Number.EPSILON, Number.MAX_VALUE, Number.MIN_VALUE, Number.MIN_SAFE_INTEGER, Number.NaN, Number.NEGATIVE_INFINITY, Math.PI, Math.E, Math.LN2, Math.LN10, Math.LOG2E, Math.LOG10E, Math.SQRT2, Math.SQRT1_2);

//// printing
function t() { return [1 / 3, 100 / 10, 1e15, 1e20, 1e21, 0.000001, 1.5e-7, 2 ** 63, -1e-320, 0 / 0].map(n => "" + n).join(" "); } console.log(t());

//// rounding
function t(n: number) { return [Math.round(n), Math.floor(n), Math.ceil(n), Math.trunc(n), Math.sign(n), Math.abs(n)]; } for (const n of [2.5, -2.5, -0.2, 0.49999999999999994, NaN, -Infinity, 1e21]) console.log(t(n));

//// min-max
console.log(Math.max(), Math.min(), Math.max(1), Math.max(1, NaN), Math.min(NaN, 1), Math.min(0, -0), Math.max("3" as any, 2), Math.max(undefined as any, 1), Math.min(null as any, 1));

//// powers-and-roots
function t() { return [Math.pow(0, 0), Math.pow(1, Infinity), Math.pow(NaN, 0), Math.pow(2, -2), Math.sqrt(-1), Math.sqrt(16), Math.cbrt(-27), Math.hypot(), Math.hypot(2, 3, 6), Math.exp(0), Math.expm1(0)].join(); } console.log(t());

//// logs
console.log(Math.log(0), Math.log(-1), Math.log(Math.E), Math.log2(8), Math.log10(1000), Math.log1p(-1), Math.log2(2 ** 29));

//// trigonometry
function t() { return [Math.sin, Math.cos, Math.tan, Math.asin, Math.acos, Math.atan, Math.sinh, Math.cosh, Math.tanh, Math.asinh, Math.acosh, Math.atanh].map(f => f(0.5).toFixed(6)).join(); } console.log(t(), Math.atan2(0, -1));

//// integer-helpers
console.log(Math.imul(0xffffffff, 5), Math.imul(2 ** 30, 7), Math.clz32(0), Math.clz32(-1), Math.clz32(1.9), Math.fround(0.1), Math.fround(1e40));

//// floor-as-key
function t() { const a = ["x", "y"]; const m = new Map([[1, "one"]]); const i = Math.floor(1.7); const r = Math.random(); return [a[i], m.get(i), i === 1, { 1: "k" }[i], JSON.stringify(i), r >= 0 && r < 1]; } console.log(t());

//// boolean-conversion
console.log(["0", "", "false", 0, NaN, [], {}, null, -1].map(v => Boolean(v)).join(), Boolean());

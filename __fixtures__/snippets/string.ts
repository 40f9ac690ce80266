//// index-and-char-at
const s = "abc"; console.log([s[-1], s[3], s[1.5], s.charAt(-1), s.charAt(3), s.charAt(1.5), s.charAt(NaN), s.at(-1), s.at(5)]);

//// char-codes
function t(s: string) { return [s.length, s.charCodeAt(0), s.charCodeAt(1), s.charCodeAt(9), s.codePointAt(0), s.codePointAt(1), s.codePointAt(-1)].join(); } console.log(t("é"), t("😀"), t(""));

//// from-codes
console.log(String.fromCharCode(), String.fromCharCode(65.9, 65536 + 66, 0x20ac), String.fromCharCode(0xd83d, 0xde00), String.fromCodePoint(0x1f600, 97));

//// concat
function t() { return "a".concat() + "b".concat("c", 1 as any, null as any, [1, 2] as any); } console.log(t());

//// index-of
const s = "abcabc"; console.log(s.indexOf("b", 2), s.indexOf("b", -5), s.indexOf("", 99), s.indexOf("a", 99), s.indexOf("a", NaN), "é€x".indexOf("x"), "undefined".indexOf(undefined as any));

//// last-index-of
const s = "abcabc"; console.log(s.lastIndexOf("b"), s.lastIndexOf("bc", 3), s.lastIndexOf("a", -1), s.lastIndexOf(""), s.lastIndexOf("c", NaN), s.lastIndexOf("z"));

//// starts-ends-includes
function t(s: string) { return [s.startsWith("b", 1), s.startsWith("a", -1), s.startsWith("", 9), s.endsWith("b", 2), s.endsWith("c", 9), s.endsWith("a", 0), s.includes("a", 1), s.includes("")]; } console.log(t("abc").join());

//// slice
const s = "héllo"; console.log(JSON.stringify([s.slice(), s.slice(-2), s.slice(1, -1), s.slice(3, 1), s.slice(-9, 2), s.slice(9), s.slice(NaN, 2.9), s.slice(1, undefined), s.slice(0, -0)]));

//// substring
function t(s: string) { return [s.substring(3, 1), s.substring(-2), s.substring(2, -1), s.substring(2, NaN), s.substring(1, undefined), s.substring(9), s.substring(1.9, Infinity)]; } console.log(t("hello"));

//// substr
const s = "hello"; console.log([s.substr(1, 2), s.substr(-2), s.substr(-9, 2), s.substr(1, -1), s.substr(1, 0), s.substr(9), s.substr(NaN, undefined)]);

//// split
console.log(JSON.stringify(["a,b,".split(","), "".split(","), "".split(""), "aé".split(""), "a,b,c".split(",", 2), "a,b".split(",", 0), "a,b".split(",", -1), "ab".split(undefined as any), "aaa".split("aa")]));

//// split-regex
function t() { return ["a1b22c".split(/\d+/), "a1b".split(/(\d)/), "abc".split(/(?:)/), " a b".split(/\s/, 2)]; } console.log(t());

//// replace-string
console.log("a.a".replace(".", "-"), "aa".replace("a", "b"), "ab".replace("", "_"), "abc".replace("b", "[$&$`$'$$$1]"), "ab".replace("z", "y"), "a%b".replace("%", "\\0"));

//// replace-callback
function t() { let n = 0; return ["abab".replace("b", (m, i, s) => m + i + s), "a1b2".replace(/([a-z])(\d)/g, (_, a, b) => b + a + n++), "a".replace("a", () => "$&")]; } console.log(t());

//// replace-all
console.log("a.b.c".replaceAll(".", "$&$&"), "ab".replaceAll("", "-"), "aaa".replaceAll("aa", "b"), "xx".replaceAll("x", (_, i) => i), "aA".replaceAll(/a/gi, "0"));

//// match-and-search
const m = "x 12-34".match(/(?<a>\d+)-(\d+)(z)?/)!; console.log(m[0], m.groups!.a, m[3], m.index, m.length, "a1b2".match(/\d/g), "a".match(/z/g), "éb".search(/b/), [..."a1b2".matchAll(/\d/g)].map(x => x.index));

//// pad
function t(s: string) { return [s.padStart(5), s.padEnd(7, "xy"), s.padStart(1, "x"), s.padStart(5, ""), s.padEnd(NaN), s.padStart(4.9, "€"), s.padEnd(-1), s.padEnd(3, undefined)]; } console.log(JSON.stringify(t("é1")));

//// repeat
console.log(["ab".repeat(0), "ab".repeat(2.9), "".repeat(5), "a".repeat(NaN)]);

//// trim
function t(s: string) { return JSON.stringify([s.trim(), s.trimStart().length, s.trimEnd().length]); } console.log(t(" \t\n\f\va b\r "), t("\u00a0\ufeffx\u2003"), t("\0a\0"), t("  "));

//// case
console.log("éßa1".toUpperCase(), "ÉΣA".toLowerCase(), "aB".toLocaleUpperCase(), "aB".toLocaleLowerCase());

//// compare
console.log("a".localeCompare("b"), "b".localeCompare("a"), "a".localeCompare("a"), "a".localeCompare("B"), "10" < "9", "1e3" < "999", "" < "a", "é" > "z");

//// conversion
function t() { return [String(), String(null), String(undefined), String([]), String([[], 1]), String(-0), String(false), "s".toString(), "s".valueOf(), true.toString()].join("|"); } console.log(t());

//// surrogate-halves
const s = "😀"; console.log(s[0] + s[1] === s, s.split("").length, s.slice(1).length, [..."a😀"].reverse().join(""));

//// through-any
const s: any = "abc"; console.log(s.length, s[1], s.toUpperCase(), s["slice"](1), s.nope, s.split("").reverse().join(""));

//// receiver-evaluated-once
function t() { let n = 0; const s = () => (n++, "hello"); return [s().slice(n, n + 2), s().at(-n), s()[n], s().endsWith("o"), s().substring(n--, n), n]; } console.log(t());

//// uri-functions
console.log(encodeURIComponent("a b&é!*'()~"), encodeURI("/a b?x=é#h"), decodeURIComponent("%C3%A9+%20"), decodeURI("%2F%20"));

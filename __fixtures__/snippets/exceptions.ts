//// throw-any-value
for (const v of ["s", 0, null, undefined, false, [1], { a: 1 }, () => 1]) try { throw v; } catch (e) { console.log(typeof e, e === v); }

//// finally-overrides-return
function a() { try { return 1; } finally { return 2; } } function b() { try { throw 1; } finally { return 3; } } console.log(a(), b());

//// return-value-fixed-before-finally
function t() { let n = 1; try { return n; } finally { n = 2; } } function u() { const a = [1]; try { return a; } finally { a.push(2); } } console.log(t(), u());

//// finally-on-break-continue
function t() { let s = ""; for (let i = 0; i < 4; i++) try { if (i === 0) continue; if (i === 2) break; s += "b"; } finally { s += i; } return s; } console.log(t());

//// break-out-of-finally
function t() { for (;;) { try { return "try"; } finally { break; } } return "after"; } console.log(t());

//// continue-swallows-throw
let n = 0; outer: for (let i = 0; i < 2; i++) for (;;) try { throw new Error("x"); } finally { n++; continue outer; } console.log(n);

//// throw-in-finally-replaces
function t() { try { try { throw new Error("a"); } finally { throw new Error("b"); } } catch (e: any) { return [e.message, e.cause]; } } console.log(t());

//// nested-rethrow
let s = ""; try { try { throw "x"; } catch (e) { s += "c1"; throw e + "y"; } finally { s += "f1"; } } catch (e) { s += e; } finally { s += "f2"; } console.log(s);

//// try-inside-finally
function t() { try { return "kept"; } finally { try { throw 1; } catch { console.log("inner"); } } } console.log(t());

//// bare-return-in-catch
function t(l: string[]) { try { throw 1; } catch { l.push("c"); return; } finally { l.push("f"); } } const l: string[] = []; console.log(t(l), l);

//// catch-variable-reassigned
function t() { const e = "outer"; try { throw 1; } catch (e) { e = (e as number) + 1; try { throw 5; } catch (e) {} console.log(e); } return e; } console.log(t());

//// error-basics
const e = new Error("m"); console.log(e.name, e.message, String(e), `${new Error()}`, Error("x") instanceof Error, typeof e.stack, JSON.stringify(e), Object.keys(e));

//// error-kinds
for (const K of [Error, TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError]) { const e = new K("m"); console.log(e + "", e instanceof Error, e instanceof TypeError, K("n").name); }

//// error-subclass-name
class A extends Error {} class B extends A { name = "B"; } console.log(`${new A("a")}`, `${new B("b")}`, new A().constructor.name, new B().message === "");

//// error-subclass-php-members
function t() { class E extends Error { constructor(public code: string, public line: number[], public file?: object) { super("m" + code); } getMessage() { return "own"; } getCode() { return this.code; } } try { throw new E("X", [1]); } catch (e) { return e instanceof E && [e.code, e.line, e.file, e.message, e.getMessage(), e.getCode()]; } } console.log(t());

//// error-cause
const e = new Error("o", { cause: new TypeError("i") }); console.log((e.cause as Error).name, new Error("x", { cause: 0 }).cause, "cause" in new Error("y"));

//// error-mutated
function t() { const e: any = new Error("a"); e.message += "b"; e.name = ""; e.extra = [1]; try { throw e; } catch (c: any) { return [String(c), c.extra, c === e]; } } console.log(t());

//// error-own-to-string
class E extends RangeError { toString() { return "<" + super.toString() + ">"; } } console.log(`${new E("m")}`);

//// throw-plain-instance
class P { v = 1; } function t() { try { [1].forEach(() => { throw new P(); }); } catch (e) { return [e instanceof P, e instanceof Error, e]; } } console.log(t());

//// native-type-errors
const u: any = undefined; for (const f of [() => u.a, () => { u.a = 1; }, () => u[0], () => [...u], () => new u(), () => u.length, () => ({} as any).m(), () => "a" in u]) try { f(); console.log("none"); } catch (e) { console.log((e as Error).name); }

//// native-range-errors
for (const f of [() => new Array(-1), () => "a".repeat(-1), () => (1).toFixed(101), () => (1).toString(1), () => String.fromCodePoint(-1), () => JSON.parse("{")]) try { f(); } catch (e) { console.log((e as Error).name); }

//// partial-effects-before-throw
function t() { let a = 0, b = 0; const boom = (): number => { throw 0; }; try { a = 1; b = a++ + boom(); } catch {} return [a, b]; } console.log(t());

//// aggregate-error
const e = new AggregateError([1, new Error("a")], "many"); console.log(e.name, e.message, e.errors.length, e instanceof Error);

//// accessors-in-place-of-message-and-name
class Failure extends Error { constructor(private parts: string[]) { super(); } get message() { return this.parts.join("+"); } get name() { return "Failure"; } }
try { throw new Failure(["a", "b"]); } catch (e) { console.log((e as Error).message, (e as Error).name, String(e)); }

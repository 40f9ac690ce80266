import { compile, diagnosticsOf } from './programs.ts';

/** `»` marks where the error is. */
test.each([
  ['function f(s: string) {} f(»1);', 'not assignable'],
  ["var »n: number = 'a';", 'not assignable'],
  ["var n = »<number>'a';", 'may be a mistake'],
  ['class A {} new A().»missing();', 'does not exist'],
  ['count(»5);', 'not assignable'],
  ['function f($a: number) {} f(»1 + 1);', 'passed by reference'],
  ['class A { constructor($a: any) {} } class B extends A {} new B(»1);', 'passed by reference'],
  ['var f = ($a: any) => {}; f(»time());', 'passed by reference'],
  ['sort(»[2, 1]);', 'passed by reference'],
  ['var a = Pct.byRef(»1);', 'needs a variable'],
  ['var o = {}; Pct.newAssocArray(»o);', 'only an object literal'],
  ['var f = () => {}; Pct.try({ try: »f });', 'written in place'],
  ['Pct.try({ try: () => {}, catch: »() => {} });', 'one parameter'],
  ['Pct.try({ try: () => {}, catch: (»e: string) => {} });', 'can catch only'],
  ['var r = »Pct.try({ try: () => {} });', 'is a statement'],
  ["var d = 'ticks'; Pct.declare(»d, 1);", 'string literal'],
  ["function f() { »Pct.declare('strict_types', 1); }", 'whole file'],
  ['»Pct.break();', 'not inside'],
  ['var r = [1].forEach(() => { »Pct.break(); });', 'cannot leave the loop'],
  ['Pct.typeName(»1);', 'name of a class'],
  ['Pct.const(»1 + 1);', 'needs a name'],
  ['var f = »Pct.castInt;', 'can only be called'],
  ['interface I extends Pct.CompileTimeOnly {} var b = {} instanceof »I;', 'only for the checker'],
  ['class C implements Pct.CompileTimeOnly {} new »C();', 'only for the checker'],
  ['var NOW = »time();', 'known when compiling'],
  ['class A { static NOW = »time(); }', 'known when compiling'],
  ['var N = 1; »N = 2;', 'is a constant'],
  ['class A { static N = 1; } »A.N++;', 'is a constant'],
  ['class »List {}', 'keyword of PHP'],
  ['function »ECHO() {}', 'keyword of PHP'],
  ['class A { »__construct() {} }', 'is written `constructor`'],
  ["class A { »__toString() { return ''; } }", 'is written `toString`'],
  ['class A { private »__get(name: string) {} }', 'must be public'],
  ['class A { »__set(name: string) {} }', 'takes 2 parameters'],
  ['class A { x = 1; } class »B extends A { static x = 2; }', 'static in only one'],
  ['class Box {} var »b: Box[] = 7;', 'not assignable'],
  ['class »A { run() {} RUN() {} }', 'both run()'],
  ["class E extends Exception { »getMessage() { return ''; } }", 'is final'],
  ['/** @final */ class A {} class B extends »A {}', 'is final'],
  ['function f() { var g; function »g() {} }', /another named|Duplicate/],
  ['»break inside; while (true) { inside: echo(1); }', 'cannot enter a loop'],
  ["»throw 'text';", 'only exceptions'],
  ['var o = { f() { return »this; } };', 'only in a class'],
  ['var o = { »get a() { return 1; } };', 'cannot have an accessor'],
  ['[1].map((n) => n, »{});', 'Only `this`'],
  ['»Object.freeze({});', 'Plain PHP has nothing'],
  ['new »Date();', 'Plain PHP has nothing'],
  ["/a/g.»exec('a');", 'Plain PHP has nothing'],
  ['»async function f() {}', 'need a runtime'],
])('%s', (marked, message) => {
  const errors = diagnosticsOf(marked.replace('»', '')).filter(({ severity }) => severity === 'error');
  const expected = typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message);
  expect(errors).toContainEqual(
    expect.objectContaining({ line: 1, column: marked.indexOf('»') + 1, message: expected }),
  );
});

test.each([
  ['string-concat', "var a = 'x' + 1;", "'x' + 1"],
  ['for-each', 'var a = [1]; a.forEach((n) => { echo(n); });', 'array_walk'],
  ['optional-params', 'function f(a = 1) {}', '$a = null'],
  ['by-ref', 'function f($a) {}', 'f($a)'],
])('without the plugin %s, its rewrite is not made', (name, source, code) => {
  expect(compile(source).code).not.toContain(code);
  expect(compile(source, { presets: [['pratphall', { exclude: [name] }]] }).code).toContain(code);
});

import { runPhp } from '../harness/php.ts';
import { compile, diagnosticsOf } from './programs.ts';

const FAULTY = [
  'var r = [1].forEach(() => { Pct.break(); });',
  'interface I extends Pct.CompileTimeOnly {} var b = {} instanceof I;',
  'class C implements Pct.CompileTimeOnly {} new C();',
  'class A { __set(name: string) {} __destruct(a) {} static __get(a) {} }',
  'class A { run() {} RUN() {} x; x; }',
  "class E extends Exception { getMessage() { return ''; } }",
  '/** @final */ class A { m() {} } class B extends A { m() { super.m(); } }',
  'class A extends Missing { constructor() { super(); } m() { super.m(); } }',
  'class A { m() {} x = 1; } class B extends A { static m() {} static x = 1; }',
  'class A { m() {} x = 1; } class B extends A { private m() {} private x = 2; }',
  'function f() {} function f() {}',
  'missing = 1; missing.x++; delete missing; missing[1] = 2; for (missing in {}) {}',
  'var a = [1]; a.length++; unset(a.length);',
  'class A { static N = 1; } delete A.N; sort(A.N); var r = Pct.byRef(A.N);',
  'var o = { f() { this.x = 1; this.y++; } };',
  'new Date().x = 1; Math.PI = 3; undefined = 1;',
];

test('under keepGoing, a program with errors gives PHP that loads, and throws only where it is faulty', () => {
  const files = FAULTY.map((source, index) => {
    expect(diagnosticsOf(source).map(({ severity }) => severity)).toContain('error');
    const { code } = compile(`module M${index} { echo('${index} '); ${source} }`, { keepGoing: true, single: true });
    return [`${index}.php`, code];
  });
  const main = `<?php for ($n = 0; $n < ${FAULTY.length}; $n++) {
    try { require __DIR__ . "/$n.php"; } catch (LogicException) {}
  }`;
  expect(runPhp({ ...Object.fromEntries(files), 'main.php': main })).toBe(FAULTY.map((_, n) => `${n} `).join(''));
});

describe.each(['pratphall', 'standard'])('jsLib: false under %s', (preset) => {
  const options = { presets: [preset], jsLib: false };

  test("JavaScript's globals are not declared", () => {
    expect(
      diagnosticsOf("parseInt('1');\nMath.abs(1);", options).map(({ line, severity }) => [line, severity]),
    ).toEqual([
      [1, 'error'],
      [2, 'error'],
    ]);
  });

  test('strings, arrays and PHP still work', () => {
    const { code } = compile("for (const word of 'a b'.split(' ')) echo(ucfirst(word));", options);
    expect(runPhp({ 'main.php': code })).toBe('AB');
  });
});

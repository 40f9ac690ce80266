import { transform } from '../../src/api.ts';
import { runPhpFile } from '../harness/php.ts';
import { judgedMutants, judgeInputs, readSeeds } from './inputs.js';

test('a mutated fixture gives PHP that compiles, or a located diagnostic', () => {
  const judged = [...judgedMutants({ seeds: readSeeds(), seed: 1, count: 50, transform, runFile: runPhpFile })].flat();
  const failures = judged.filter(({ kind }) => kind !== 'compiled' && kind !== 'diagnosed');
  // `node scripts/fuzz-inputs.js --count 50` shrinks these.
  expect(failures.map(({ name, cause }) => `${name}: ${cause}`)).toEqual([]);
  expect(new Set(judged.map(({ kind }) => kind))).toEqual(new Set(['compiled', 'diagnosed']));
});

test.each([
  '(step: number) {{ next: () => () => count }}',
  'class A { constructor(private a: string) {} constructor() {} }',
  'class A { constructor(protected readonly _GET: string, public GLOBALS = 1) {} }',
  'class A { constructor(readonly this: string) {} }',
  'function f(step: number) { (step: number += step); }',
  'class A { constructor(private [] = 0) {} }',
  'class A { constructor(private a: string[]) {} a() { this.a.push("b"); } } const l: string[] = []; new A(l); l();',
  'abstract class A { abstract get a(): number; abstract b(): void; } class B extends A {}',
  'count();',
  'a: switch (0) { case 0: module break a; }',
  'a: { module break a; }',
  'module while (0);',
  'if (1) module while (0);',
  'GLOBALS++;',
  'class A { static readonly __halt_compiler = 1; }',
  'namespace N { export function f() {} } namespace N { export function f() {} }',
  'namespace N { export declare const DEFAULT = 0; } console.log(N.DEFAULT, 1);',
])('so does %s', (source) => {
  const cases = [{ source }, { source, options: { keepGoing: true } }];
  for (const { kind } of judgeInputs(cases, { transform, runFile: runPhpFile }))
    expect(kind).toMatch(/^(compiled|diagnosed)$/);
});

test('PHP compiles the output and does not run it', () => {
  const expected = [
    ['<?php echo 1; function f() {}', 'compiled'],
    ['<?php /* a */ declare(strict_types=1); namespace A\\B; echo 1; function f() {}', 'compiled'],
    ['<?php namespace { echo 1; function f() {} } namespace A { echo 2; }', 'compiled'],
    ['<?php echo (;', 'invalid'],
    ['<?php class A { public $a; public $a; }', 'invalid'],
    ['<?php function f($a = 1, $b) {}', 'notice'],
  ];
  const cases = expected.map(([source]) => ({ source }));
  const verdicts = judgeInputs(cases, { transform: (code) => ({ code, diagnostics: [] }), runFile: runPhpFile });
  expect(verdicts.map(({ code, kind }) => [code, kind])).toEqual(expected);
});

test('a throw that is not a CompileError is a crash', () => {
  const [verdict] = judgeInputs([{ source: '' }], { transform: () => null.code });
  expect(verdict.kind).toBe('crash');
});

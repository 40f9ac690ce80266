import fs from 'node:fs';
import forbidFunctions from '../../examples/forbid-functions/forbid-functions.ts';
import observer from '../../examples/observer/observer.ts';
import { transform } from '../../src/index.ts';
import { root, runPhp } from '../harness/php.ts';

const example = (file) => fs.readFileSync(`${root}/examples/${file}`, 'utf8');

describe('observer', () => {
  function observed(source) {
    const { code } = transform(source, { plugins: [observer] });
    const main = '<?php require "Span.php"; require "program.php";';
    const output = runPhp({ 'main.php': main, 'Span.php': example('observer/Span.php'), 'program.php': code });
    const lines = output.trimEnd().split('\n');
    return lines
      .map((line) =>
        line
          .trim()
          .replace(/^begin (.*)/, '$1(')
          .replace(/^end .*/, ')'),
      )
      .join(' ');
  }

  test('reports the demo: a generator, returns and a throw', () => {
    expect(observed(example('observer/demo.ts'))).toBe(
      'squares( square( ) ) 1 squares( square( ) ) 4 squares( square( ) ) Too large',
    );
  });

  test('reports methods and closures, which still see their variables', () => {
    const source = `class Counter { constructor(private step: number) {} next(n: number) { return n + this.step; } }
      function run() { let total = 0; const add = () => (total = new Counter(2).next(total)); add(); return total; }
      console.log(run());`;
    expect(observed(source)).toBe('run( add( Counter.constructor( ) Counter.next( ) ) ) 2');
  });

  test('stays balanced when a generator is dropped, delegates or is thrown into', () => {
    const source = `function* inner() { try { yield 1; } catch { console.log('caught'); } }
      function* outer() { yield* inner(); }
      for (const n of outer()) { console.log(n); break; }
      const thrown = inner(); thrown.next(); thrown.throw(new Error('x'));`;
    expect(observed(source)).toBe('outer( ) inner( ) 1 inner( ) inner( caught )');
  });

  test('ends an async function at each await', () => {
    const source = `async function work() { console.log('a'); await null; console.log('c'); } work(); console.log('b');`;
    expect(observed(source)).toBe('work( a ) b work( c )');
  });
});

describe('forbid-functions', () => {
  const compile = (source, options = {}) => transform(source, { plugins: [[forbidFunctions, options]] });

  test('refuses the demo, at the call', () => {
    expect(() => compile(example('forbid-functions/demo.ts'))).toThrow(
      'input.ts:2:10 - error PLUGIN: The PHP function shell_exec() is forbidden in this project.',
    );
  });

  test.each(['md5("a");', 'PHP.md5("a");', 'const hash = md5;', '["a"].map((text) => md5(text));'])(
    'refuses %s',
    (source) => {
      expect(() => compile(source, { functions: ['md5'] })).toThrow('md5() is forbidden');
    },
  );

  test("allows other functions, and the program's own of the same name", () => {
    const source = `function system(n: number) { return n; }
      console.log(system(1), /a/.exec('a')![0], strrev('ab')); export {};`;
    expect(runPhp(compile(source).code)).toBe('1 a ba\n');
  });
});

import { transformFromAstSync } from '@babel/core';
import fc from 'fast-check';
import { parseSource, SourceError } from '../../src/parse/index.ts';

function failureOf(text, fileName = 'main.ts') {
  try {
    parseSource(text, fileName);
  } catch (error) {
    expect(error).toBeInstanceOf(SourceError);
    return { ...error, message: error.message };
  }
  throw new Error('The text was accepted.');
}

describe('modern syntax', () => {
  test.each([
    'const a = { b: 1 } as const satisfies object;',
    'abstract class A<in out T, const U> { static #n = 0n; static { A.#n ??= 1n; } accessor x = 1; declare y: T }',
    'function f(a: string): void; function f(a: unknown): asserts a is string {}',
    'interface A {} class A {} namespace A { export const b = 1; } enum E { X } enum E { Y = 1 }',
    "import data from './a.json' with { type: 'json' }; import { type T } from './t'; export * as n from './n';",
    'for await (const x of await y) { using r = x; await using s = x; }',
    '@sealed class A { @logged m(@inject a: A) {} }',
    'type Keys<T> = { [K in keyof T as `get${K & string}`]-?: T[K] extends infer U extends string ? U : never };',
    'const id = <T,>(x: T) => x, n = <number>id<any>(1_000), r = /[\\p{L}--[a-z]]/v, g = id<string>;',
    '#!/usr/bin/env node\nexport default async function* () { yield* a?.[0]!.b?.(); }',
    'const module = { exports: 1 }, declare = 2; module.exports = new Array<string[]>(declare)[0];',
  ])('%s', (text) => {
    expect(parseSource(text, 'main.ts').checkerText).toBe(text);
  });

  test('the extension chooses the language', () => {
    const expressionOf = (text, name) => parseSource(text, name).ast.program.body[0].expression.type;
    expect(expressionOf('f<a>(b)', 'a.ts')).toBe('CallExpression');
    expect(expressionOf('f<a>(b)', 'a.mjs')).toBe('BinaryExpression');
    expect(expressionOf('<a />', 'a.tsx')).toBe('JSXElement');
    expect(parseSource('const a: number;', 'a.d.ts').ast.program.body).toHaveLength(1);
    expect(failureOf('const a: number;').code).toBe('SYNTAX');
    expect(failureOf('new string[]', 'a.js').code).toBe('SYNTAX');
  });

  test('a byte order mark moves no offset', () => {
    for (const text of ['\uFEFFlet a;', '\uFEFF#!/bin/sh\nlet a;']) {
      const { ast, checkerText } = parseSource(text, 'main.ts');
      expect(ast.program.body[0].start).toBe(text.indexOf('let'));
      expect(checkerText.indexOf('let')).toBe(text.indexOf('let'));
      expect(checkerText).not.toContain('\uFEFF');
    }
  });
});

describe('syntax errors', () => {
  test.each([
    ['let a = 1;\r\nlet b = ;', 2, 9],
    ["let s = '🐘' +\u2028'open", 2, 1],
    ['f() = 1;', 1, 1],
    ['<any>f() = 1;', 1, 1],
    ['while (a) break nowhere;', 1, 11],
    ['a: ;\nfunction f() { break a; }', 2, 16],
    ['a: ;\nwhile (b) continue a;', 2, 11],
    ['var list = new string[];\nlet a b;', 2, 6],
    ['let a b;\nlet c = (;', 1, 6],
    ['class A {', 1, 10],
  ])('%j is at %d:%d', (text, line, column) => {
    const failure = failureOf(text);
    expect(failure).toMatchObject({ code: 'SYNTAX', line, column });
    expect(failure.message).not.toMatch(/\(\d+:\d+\)/);
  });

  test('any text gives a tree or a located error', () => {
    const words = `new string [ ] < > ( ) { } declare export import m = module( 'x' 017 += break a: ; function class , \n`;
    const texts = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 12 }).map((list) => list.join(' '));
    const holds = (text) => {
      try {
        return parseSource(text, 'main.ts').checkerText.length === text.length;
      } catch (error) {
        return error instanceof SourceError && error.offset <= text.length;
      }
    };
    fc.assert(fc.property(texts, holds), { seed: 1, numRuns: 1500 });
  });
});

describe('limits', () => {
  test.each([
    ['brackets', `${'['.repeat(20_000)}${']'.repeat(20_000)}`],
    ['a chain of operators', `${'a ? b : '.repeat(30_000)}c`],
  ])('%s too deep for the stack', (_, expression) => {
    expect(failureOf(`let a;\nlet b = ${expression};\nlet c;`)).toMatchObject({ code: 'LIMIT', line: 2 });
  });

  test('long is not deep', () => {
    const { ast } = parseSource(`let a = [${'017, '.repeat(20_000)}];`, 'main.ts');
    expect(ast.program.body[0].declarations[0].init.elements).toHaveLength(20_000);
  });
});

describe('JSON', () => {
  const valueOf = (text) => {
    const { ast } = parseSource(text, 'data.json');
    const { code } = transformFromAstSync(ast, text, { configFile: false, comments: false });
    return new Function(code.replace(/^export default/, 'return'))();
  };

  test('has the value that JSON.parse gives', () => {
    const agrees = (text) => JSON.stringify(valueOf(text)) === JSON.stringify(JSON.parse(text));
    fc.assert(fc.property(fc.json(), agrees), { seed: 1 });
    expect(Object.keys(valueOf('{ "__proto__": 1, "__proto__": { "a": 2 } }'))).toEqual(['__proto__']);
  });

  test('may have comments, trailing commas and a byte order mark', () => {
    expect(valueOf('\uFEFF// note\n{ "a": [1, -2e3,], }')).toEqual({ a: [1, -2000] });
  });

  test.each(['', '{ a: 1 }', "['a']", '[0x10]', '[01]', '[1,,2]', '[(1)]', '[+1]', '[f()]', '{} {}', '{ ...{} }'])(
    'is not %j',
    (text) => expect(failureOf(text, 'data.json').code).toBe('SYNTAX'),
  );
});

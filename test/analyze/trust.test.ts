// Which values are taken to be of their declared types.
import { NUMBER, STRING, UNTRUSTED } from '../../src/analyze/points-to/traits.ts';
import { analyse } from './harness.ts';

function bitsOfX(source) {
  const { analysis, node } = analyse(`${source} x;`);
  return analysis.flow.cells.get(node('x', -1)).bits;
}

test.each([
  ['a typed literal', 'const o = { n: 1 }; const x = o.n;'],
  ['a const assertion', 'const x = [1] as const;'],
  ['an empty list with a type', 'const x = [] as number[];'],
  ['a cast that the value bears out', 'const a: unknown = 1; const x = a as number;'],
  ['a value that is tested', 'const a: any = Date.now() ? 1 : "a"; const x = typeof a === "number" ? a : 0;'],
  ['the result of a generic function', 'function id<T>(a: T) { return a; } const x = id(1);'],
  ['a value beside one that is not', 'const o = { m: JSON.parse("1"), n: 1 }; const x = o.n;'],
])('%s is trusted', (_, source) => expect(bitsOfX(source) & UNTRUSTED).toBe(0));

test.each([
  ['a value from any', 'const a: any = 1; const x: number = a;'],
  ['a cast of an object', 'const x = {} as { n: number };'],
  ['a cast that the value belies', 'const a: unknown = "a"; const x = a as number;'],
  ['a null that is asserted away', 'const a = Date.now() ? 1 : null; const x = a!;'],
  ['what is read from parsed data', 'const o: { list: number[] } = JSON.parse("{}"); const x = o.list[0];'],
  ['what a function passes on', 'function f(n: number) { return n; } const x = f(JSON.parse("1"));'],
  ['what is stored through any', 'const o = { n: 1 }; const f = () => ((o as any).n = 2); f(); const x = o.n;'],
])('%s is not trusted', (_, source) => expect(bitsOfX(source) & UNTRUSTED).toBe(UNTRUSTED));

test.each([
  ['1', false],
  ['1 as any', true],
])('where a generic function gets text and %s, whether its number can be text is %s', (argument, expected) => {
  const bits = bitsOfX(`function id<T>(a: T) { return a; } id("a"); const x = id<number>(${argument});`);
  expect(bits & NUMBER).not.toBe(0);
  expect((bits & STRING) !== 0).toBe(expected);
});

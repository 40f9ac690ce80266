// Which objects an expression can be, who else can get at them, and what a call calls.
import { analyse } from './harness.ts';

test.each([
  ['a field', 'const o = { a: [1], b: [2] }; const x = o.a;', ['[1]']],
  [
    'a field that is assigned through an alias',
    'const o = { a: [1] }; const p = o; p.a = [2]; const x = o.a;',
    ['[1]', '[2]'],
  ],
  ['a computed key', 'const o: Record<string, number[]> = { a: [1], b: [2] }; const x = o[String(3)];', ['[1]', '[2]']],
  ['an item of a tuple', 'const [, x] = [[1], [2]];', ['[2]']],
  ['a result', 'function f(a: number[], b: number[]) { return b; } const x = f([1], [2]);', ['[2]']],
  ['a getter', 'const x = { get a() { return [1]; }, b: [2] }.a;', ['[1]']],
  ['a value of a Map', 'const m = new Map<object, object>(); m.set([1], [2]); const x = m.get([3]);', ['[2]']],
  ['what a generator yields', 'function* g() { yield [1]; return [2]; } for (const x of g());', ['[1]']],
  [
    'what a promise gives',
    'async function f() { return [1]; } async function g() { const x = await f(); } g();',
    ['[1]'],
  ],
  ['what is caught', 'try { throw [1]; } catch (x) {}', ['[1]']],
])('the sites of %s', (_, source, expected) => {
  const { analysis, textOf, variable } = analyse(source);
  const { sites } = analysis.flow.cellOf(variable('x'));
  expect(sites.map(({ node }) => textOf(node)).toSorted()).toEqual(expected);
});

test.each([
  ['private', 'const a = [1]; console.log(a);'],
  ['private', 'export class A { private a = [1]; }'],
  ['exposed', 'export class A { a = [1]; }'],
  ['exposed', 'export const box = { inner: { a: [1] } };'],
  ['exposed', 'export function f() { return [1]; }'],
  ['exposed', 'declare function host(a: number[]): void; host([1]);'],
  ['escaped', 'export function f(g: (a: number[]) => void) { g([1]); }'],
  ['exposed', 'export function f(g: (o: object) => void, o: any) { g({ a: [1] }); return o.b; }'],
  ['escaped', 'export function f(g: (o: object) => void, o: any) { g({ a: [1] }); return o.a; }'],
])('the array is %s in %s', (expected, source) => {
  const { analysis, node } = analyse(source);
  const { isExposed, hasEscaped } = analysis.flow.heap.findSite(node('[1]'), 'array');
  expect({ isExposed, hasEscaped }).toEqual({ isExposed: expected !== 'private', hasEscaped: expected === 'escaped' });
});

const CLASSES = 'class A { m() { 1; } } class B extends A { m() { 2; } } class C extends A {}';

test.each([
  ['x()', 'const f = () => 1, g = () => 2; const x = f; x(); g();', ['() => 1'], false],
  ['x()', 'function run(x: () => number) { x(); } run(() => 1); run(() => 2);', ['() => 1', '() => 2'], false],
  ['x.m()', `${CLASSES} new A(); const x: A = new B(); x.m();`, ['m() { 2; }'], false],
  ['x.m()', `${CLASSES} for (const x of [new B(), new C()]) x.m();`, ['m() { 1; }', 'm() { 2; }'], false],
  ['x()', 'export function run(x: () => number) { x(); } run(() => 1);', ['() => 1'], true],
])('the targets of %s in %s', (call, source, expected, mayBeOthers) => {
  const { analysis, node, textOf } = analyse(source);
  const { targets, isUntraced } = analysis.flow.callGraph.calls.get(node(call));
  expect(Array.from(targets, (target) => textOf(target.node)).toSorted()).toEqual(expected);
  expect(isUntraced).toBe(mayBeOthers);
});

test.each([
  ['[1]', ['Array.includes']],
  ['"a"', ['String.includes']],
  ['{ includes(_: never) {} }', []],
])('includes() of %s reaches the built-ins %j', (receiver, expected) => {
  const { analysis, node } = analyse(`declare const y: never; const x = ${receiver}; x.includes(y);`);
  expect([...analysis.flow.callGraph.calls.get(node('x.includes(y)')).builtins]).toEqual(expected);
});

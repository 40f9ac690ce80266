// What running a piece of code can do, through all that it calls.
import { NULL } from '../../src/analyze/points-to/traits.ts';
import { analyse } from './harness.ts';

function mayAssign(declarations, code) {
  const { analysis, node } = analyse(`let n = 0; function bump() { return ++n; } ${declarations}; (${code});`);
  return analysis.effects.mayAssign(node(code, -1), node('n'));
}

test.each([
  ['f()', 'function f() { g(); } function g() { bump(); }', true],
  ['f()', 'function f() { g(); } function g() { return n; }', false],
  ['f()', 'function f() { return () => bump(); }', false],
  ['f(2)', 'function f(i: number) { if (i) g(i - 1); } function g(i: number) { f(i); bump(); }', true],
  ['[1].map(bump)', '', true],
  ['[1].map(String)', '', false],
  ['new A()', 'class A { a = bump(); }', true],
  ['new A()', 'class A { m() { bump(); } }', false],
  ['host()', 'declare function host(): void; export { bump }', true],
  ['host()', 'declare function host(): void; bump()', false],
])('whether %s can assign n, given %s, is %s', (code, declarations, expected) =>
  expect(mayAssign(declarations, code)).toBe(expected),
);

test.each([
  ['`${o}`', '{ toString() { return String(bump()); } }', true],
  ['`${[o]}`', '{ toString() { return String(bump()); } }', true],
  ['`${o}`', '{}; o.toString = () => String(bump())', true],
  ['+o', '{ valueOf: bump }', true],
  ['o === o', '{ valueOf: bump }', false],
  ['o.a', '{ get a() { return bump(); }, b: 1 }', true],
  ['o.b', '{ get a() { return bump(); }, b: 1 }', false],
  ['{ ...o }', '{ get a() { return bump(); } }', true],
  ['o.a = 1', '{ set a(_: number) { bump(); } }', true],
  ['[...o]', '{ *[Symbol.iterator]() { yield bump(); } }', true],
  ['JSON.stringify([o])', '{ toJSON: bump }', true],
  ['JSON.stringify([o])', '{ other: bump }', false],
])('whether %s can assign n by an implicit call on %s is %s', (code, object, expected) =>
  expect(mayAssign(`const o = ${object}`, code)).toBe(expected),
);

test.each([
  ['add(a)', true],
  ['add(b)', true],
  ['b.push(3)', false],
  ['a.slice().pop()', false],
  ['a.sort()', true],
])('whether %s can change the array a is %s', (code, expected) => {
  // A function has one summary for all of its calls, so `add(b)` counts too.
  const { analysis, node } = analyse(
    `const a = [1], b = [2]; const add = (to: number[]) => to.push(3); add(a); ${code};`,
  );
  const site = analysis.flow.heap.findSite(node('[1]'), 'array');
  expect(analysis.effects.mayChange(node(code, -1), site)).toBe(expected);
});

test.each([
  ['this.count++;', true],
  ['this.look();', true],
  ['this.clear();', false],
  ['other.next = null;', false],
  ['await 0;', false],
])('whether a test of this.next still holds after %s is %s', (between, expected) => {
  const { analysis, node } = analyse(`class A {
    next: A | null = null;
    count = 0;
    look() { return this.count; }
    clear() { this.next = null; }
    async run(other: A) { if (this.next !== null) { ${between} return this.next; } }
  }
  const a = new A(); a.next = a; a.run(a); a.clear();`);
  expect((analysis.flow.cells.get(node('this.next', -1)).bits & NULL) === 0).toBe(expected);
});

test.each([
  ['try { f(); } catch {}', 'near'],
  ['const g = () => f(); try { g(); } catch {}', 'far'],
  ['try { f(); } finally {}', undefined],
  ['try {} catch { f(); }', undefined],
])('in %s, the handler for what f throws is %s', (source, expected) => {
  const { analysis, node } = analyse(`function f() { throw 1; } ${source}`);
  expect(analysis.effects.catchingAt(node('1'))).toBe(expected);
});

import { holdsOnAllPaths, reaches } from '../../src/analyze/control-flow/search.ts';
import { analyse } from './harness.ts';

const DECLARED = 'declare function A(): any; declare function B(): any; declare function C(): any; declare let t: any;';

function program(body) {
  const { analysis, node, textOf, variable } = analyse(`${DECLARED} export function f() { ${body} }`);
  const step = (...where) => analysis.controlFlow.stepOf(node(...where));
  const is = (written) => (each) => textOf(each.node) === written;
  return { analysis, step, is, textOf, variable };
}

test.each([
  ['t[A()] = B();', 't, A, A(), B, B(), store t[A()], t[A()] = B()'],
  ['t.x += A();', 't, t.x, A, A(), t.x += A(), store t.x, t.x += A()'],
  ['const { [A()]: x } = B();', 'B, B(), { [A()]: x }, A, A(), [A()]: x, store x'],
])('the steps of %s are in the order of evaluation', (body, expected) => {
  const { step, textOf } = program(body);
  const steps = step('A()').block.steps.map(({ node, isStore }) => (isStore ? 'store ' : '') + textOf(node));
  expect(steps.join(', ')).toBe(expected);
});

test.each([
  ['A(); B();', true],
  ['if (t) A(); B();', false],
  ['if (t) A(); else return; B();', true],
  ['t && A(); B();', false],
  ['t?.[A()]; B();', false],
  ['while (t) { B(); A(); }', false],
  ['do { A(); } while (t); B();', true],
  ['for (;;) { A(); if (t) break; } B();', true],
  ['out: { if (t) break out; A(); } B();', false],
  ['switch (t) { case 1: A(); case 2: B(); }', false],
  ['switch (t) { case 1: throw t; default: A(); } B();', true],
  ['try { A(); } catch { B(); }', false],
  ['A(); try { C(); } catch { B(); }', true],
  ['try { if (t) return; A(); } finally { B(); }', false],
  ['const [x = A()] = t; B();', false],
])('in %s, whether A() has always run before B() is %s', (body, expected) => {
  const { step, is } = program(body);
  expect(holdsOnAllPaths(step('B()'), { atStep: (each) => (is('A()')(each) ? 'proven' : undefined) })).toBe(expected);
});

test.each([
  ['A(); B();', true],
  ['B(); A();', false],
  ['while (t) { B(); A(); }', true],
  ['A(); C(); B();', false],
  ['try { A(); C(); } catch { B(); }', true],
  ['for (;;) { try { A(); break; } finally { t = 1; } } B();', true],
])('in %s, whether B() can follow A() with no C() between is %s', (body, expected) => {
  const { step, is } = program(body);
  expect(reaches(step('A()'), is('B()'), is('C()'))).toBe(expected);
});

test.each([
  ['let v = 1; A(); return v;', true],
  ['let v = 1; A(); v = 2; return v;', false],
  ['let v = 1; A(); v++;', true],
  ['let v = 1; while (t) { t = v; A(); }', true],
  ['while (t) { let v = 1; t = v; A(); }', false],
  ['let v = 1; try { A(); v = 2; } catch {} return v;', true],
])('in %s, whether v is live after A() is %s', (body, expected) => {
  const { analysis, step, variable } = program(body);
  expect(analysis.liveness.isLiveAfter(variable('v'), step('A()'))).toBe(expected);
});

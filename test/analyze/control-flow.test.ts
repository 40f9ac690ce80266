// The steps and edges of control-flow graphs.
import { analyse } from './harness.ts';

const DECLARED = 'declare function A(): any; declare function B(): any; declare function C(): any; declare let t: any;';

function program(body) {
  const { analysis, node, textOf } = analyse(`${DECLARED} export function f() { ${body} }`);
  const step = (written) => analysis.controlFlow.stepOf(node(written));
  const is = (written) => (each) => textOf(each.node) === written;
  return { step, is, textOf, entry: analysis.controlFlow.graphAround(node('A()')).entry };
}

/** Whether a path leads from a position in a block to a wanted step, past no step that bars it. */
function hasPath(block, first, isWanted, bars, seen = new Set()) {
  const met = block.steps.slice(first).find((step) => isWanted(step) || bars(step));
  if (met && isWanted(met)) return true;
  // An exception can leave the block before the step that bars the way.
  const edges = block.successors.filter(({ isException }) => !met || isException);
  return edges.some(({ to }) => !seen.has(to) && hasPath(to, 0, isWanted, bars, seen.add(to)));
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
  const { entry, is } = program(body);
  expect(hasPath(entry, 0, is('B()'), () => false)).toBe(true);
  expect(!hasPath(entry, 0, is('B()'), is('A()'))).toBe(expected);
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
  const { block, index } = step('A()');
  expect(hasPath(block, index + 1, is('B()'), is('C()'))).toBe(expected);
});

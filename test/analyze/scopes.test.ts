// Which declaration each name stands for.
import { analyse } from './harness.ts';

test.each([
  ['a block hides a let', 'let a = 1; { let a = 2; a; }', 'a = 2'],
  ['a let ends with its block', 'let a = 1; { let a = 2; } a;', 'a = 1'],
  ['a var rises to its function', 'let a = 1; function f() { { var a = 2; } a; }', 'a = 2'],
  ['a var ends with its function', 'let a = 1; function f() { var a = 2; } a;', 'a = 1'],
  ['a parameter hides the name of its function', '(function a(a: number) { a; })(1);', 'a: number'],
  ['a loop has a scope', 'let a = 1; for (let a = 2; a < 3; a++); a;', 'a = 1'],
  ['a type hides no value', 'const a = 1; { type a = string; a; }', 'a = 1'],
  ['a computed key is outside its method', 'const a = "k"; ({ [a](a: 1) {} });', 'a = "k"'],
  ['a namespace sees its other parts', 'namespace N { export const a = 1; } namespace N { a; }', 'a = 1'],
  ['but only what they export', 'const a = 1; namespace N { const a = 2; } namespace N { a; }', 'a = 1'],
  ['an alias is what it names', 'namespace N { export const b = 1; } import a = N.b; a;', 'b = 1'],
])('%s', (_, source, declaration) => {
  const { analysis, node, textOf } = analyse(source);
  expect(analysis.bindings.variableOf(node('a', -1)).declarations.map(textOf)).toEqual([declaration]);
});

test('a member of a namespace is a variable, and a member of an object is not', () => {
  const { analysis, node, variable } = analyse('namespace N { export let a = 1; } const o = { a: 1 }; N.a = o.a = 2;');
  expect(variable('a').writes).toEqual([node('N.a')]);
  expect(analysis.bindings.variableOf(node('o.a'))).toBeUndefined();
  expect(analysis.bindings.propertyWrites.get('a')).toEqual([node('o.a')]);
});

test.each([
  ['interface a {} class a {}', { kind: 'class', isTypeOnly: false }],
  ['function a() {} namespace a { export const b = 1; }', { kind: 'function' }],
  ['interface a {} interface a {}', { kind: 'interface', isTypeOnly: true }],
  ['declare const a: number;', { isAmbient: true, isExported: false }],
  ['const a = 1; export { a as b };', { isAmbient: false, isExported: true }],
  ['let a = 1; (() => a)();', { isCaptured: true }],
  ['let a = 1; { a; }', { isCaptured: false }],
])('%s declares one variable with %j', (source, expected) => {
  const { variables } = analyse(source).analysis.bindings;
  expect(variables.filter(({ name }) => name === 'a')).toMatchObject([expected]);
});

test('the writes of a variable are all assignments but its first declaration', () => {
  const { variable } = analyse('var a = 1; a++; [a] = [2]; ({ b: a } = { b: a }); for (a of [3]); var a = 4;');
  expect(variable('a').writes).toHaveLength(5);
});

test.each([
  ['var a = 1; return a;', false],
  ['if (c) { var a = 1; return a; }', false],
  ['g(); var a = 1; function g() { return a; }', true],
  ['h(); var a = 1; function g() { return () => a; } function h() { g()(); }', true],
  ['var a = 1; h(); function g() { return a; } function h() { g(); h(); }', false],
  ['if (c) { var a: unknown = 1; } return a;', true],
])('in %s, whether a can be read before it is assigned is %s', (body, expected) => {
  const { analysis, variable } = analyse(`export function f(c: boolean) { ${body} }`);
  expect(analysis.bindings.isUsedUnassigned(variable('a'))).toBe(expected);
});

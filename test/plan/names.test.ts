import { analyse } from '../analyze/harness.ts';

const storageOf = (source, name, options) => {
  const { plan, variable } = analyse(source, options);
  return plan.names.storageOf(variable(name));
};
const explanationsOf = (source) =>
  analyse(source)
    .plan.explanations()
    .filter(({ code }) => code === 'GENERAL');

describe('storage', () => {
  const inModule = (kind, name) => ({ kind, className: '\\InputModule', name });

  test.each([
    ['let n = 0; n++;', { kind: 'local' }],
    ['let n = 0; [1].forEach(() => n++);', { kind: 'local' }],
    ['let n = 0; function next() { return ++n; } next();', inModule('property', 'n')],
    ['const n = 2 * 3; function get() { return n; } get();', { kind: 'constant', name: '\\n' }],
    ['const n = Date.now(); function get() { return n; } get();', inModule('property', 'n')],
    ['export const n = () => 1;', { kind: 'function', name: '\\n' }],
    ['namespace A { export const n = 1; }', { kind: 'classConstant', className: '\\A', name: 'n' }],
    ['namespace A { export function n() {} }', { kind: 'method', className: '\\A', name: 'n' }],
    ['function f(n: number) { return new (class { get() { return n; } })(); } f(1);', inModule('property', 'n')],
  ])('%s', (source, expected) => expect(storageOf(source, 'n')).toEqual(expected));

  test('a list that is changed is no constant', () => {
    expect(storageOf('export const ALL = [1]; ALL.push(2);', 'ALL').kind).toBe('property');
    expect(storageOf('export const ALL = [1];', 'ALL').kind).toBe('constant');
  });

  test('a function with properties is kept in a variable', () => {
    expect(storageOf('export function f() {} f.calls = 0;', 'f').kind).toBe('property');
  });

  test('a static property is explained at the variable, with the use that causes it', () => {
    const [only, ...others] = explanationsOf('let n = 0;\nfunction next() {\n  return ++n;\n}\nnext();');
    expect(others).toEqual([]);
    expect(only.at.loc.start.line).toBe(1);
    expect(only.message).toMatch(/^"n" is a static property, because .* \(input\.ts:3\)\.$/);
  });

  test('what is exported or constant needs no explanation', () => {
    expect(explanationsOf('export let n = 0; const K = 1; export function f() { return n + K; }')).toEqual([]);
  });
});

describe('names', () => {
  test('an export keeps its name before a namesake that differs in case', () => {
    const source = 'function Total() {} Total(); export function total() {}';
    expect(storageOf(source, 'total').name).toBe('\\total');
    expect(storageOf(source, 'Total').name).toBe('\\Total_2');
  });

  test("PHP's own functions are in the way only outside a namespace", () => {
    expect(storageOf('export function count() {}', 'count').name).toBe('\\count_');
    expect(storageOf('export function count() {}', 'count', { namespace: 'App' }).name).toBe('\\App\\count');
  });

  test('a method keeps its name before an accessor, and has one name in every class', () => {
    const { plan } = analyse('class A { get size() { return 1; } getSize() {} } class B { get size() { return 2; } }');
    expect(plan.memberNames.method('getSize')).toBe('getSize');
    expect(plan.memberNames.accessor('get', 'size')).toBe('getSize_');
  });

  test('a record takes a name that no class has', () => {
    const source = 'interface Token { a: number } class token {} for (const a of [1]) { const t: Token = { a }; t.a; }';
    const { plan, node } = analyse(source);
    expect(plan.records.classOf(node('{ a }')).name).toBe('\\Token_2');
  });
});

describe('constants', () => {
  test.each([
    ['const A = 2; const x = A ** 3 - 1;', 'A ** 3 - 1', 7],
    ["enum E { A = 4, B } const x = 'n' + E.B;", "'n' + E.B", 'n5'],
    ['const x = -Math.PI;', '-Math.PI', -Math.PI],
    ['let a = 2; const x = a + 1;', 'a + 1', undefined],
    ['const Math = { PI: 3 }; const x = -Math.PI;', '-Math.PI', undefined],
  ])('%s', (source, written, expected) => {
    const { plan, node } = analyse(source);
    expect(plan.constants.of(node(written))).toBe(expected);
  });
});

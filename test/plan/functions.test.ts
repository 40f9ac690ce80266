import { analyse } from '../analyze/harness.ts';

const without = (name) => ({ presets: [['standard', { exclude: [name] }]] });

/** The signature of the function `f`. */
function signatureOf(source, options) {
  const { plan, analysis, variable } = analyse(source, options);
  return plan.signatures.of(analysis.classes.functionIn(variable('f')));
}

describe('the form of a function', () => {
  const METHOD = 'get() { return this.n; }';

  test.each([
    ['only called on its literal', `const o = { n: 1, ${METHOD} }; o.get();`, false],
    ['called on a copy', `const o = { n: 1, ${METHOD} }; ({ ...o }).get();`, true],
    ['given another this', `const o = { n: 1, ${METHOD} }; o.get.call({ n: 2 });`, true],
    ['not followed', `const o = { n: 1, ${METHOD} }; declare function lose(o: object): any; lose(o).get();`, true],
  ])('a method that is %s', (_, source, takesThis) => {
    const { plan, node } = analyse(source);
    expect(plan.functions.takesThis(node(METHOD))).toBe(takesThis);
  });

  test.each([
    ['const f = (a: number) => a;\nconsole.log(f.length);', 'its name or length is looked at'],
    ['const f = (a: number) => a;\nf.calls = 0;', 'it is given a property'],
    ['function f(this: { n: number }) {\nreturn this.n; } f.call({ n: 1 });', 'its `this` depends on how it is called'],
  ])('%s', (source, reason) => {
    const messages = analyse(source)
      .plan.explanations()
      .map(({ message }) => message);
    expect(messages).toContain(`This function is an object, because ${reason} (input.ts:2).`);
  });

  test('every function is an object unless a plugin writes closures', () => {
    const isObject = (options) => {
      const { plan, node } = analyse('[1].map((n) => n);', options);
      return plan.functions.isObject(node('(n) => n'));
    };
    expect([isObject({}), isObject(without('closures')), isObject({ optimize: false })]).toEqual([false, true, true]);
  });
});

describe('parameters', () => {
  test.each([
    ['function f(a: number) {} f(1);', 'int'],
    ['function f(a: number) {} f(1); f(0.5);', 'int|float'],
    ['export function f(a: number) {}', 'int|float'],
    ['function f(a?: string) {} f();', '?string'],
    ["function f(a: number) {} f(1); f('1' as any);", 'string|int'],
    ["function f(a: number) {} f(JSON.parse('1'));", 'object|array|string|int|float|bool|null'],
    ['declare function get(): any; function f(a: number) {} f(get());', undefined],
    ['class A { n = 1 } function f(a: A) {} f(new A());', '\\A'],
    ['class A { n = 1 } function f(a: A) {} f(new A()); f({ n: 2 });', 'object'],
  ])('the hint in %s', (source, hint) => expect(signatureOf(source).parameters[0].hint).toBe(hint));

  test.each([
    ['function f(a = 1) {} f();', {}, 'signature'],
    ['const K = [1]; function f(a = K.length) {} f();', {}, 'body'],
    ['function f(a = 1) {} f(undefined);', {}, 'body'],
    ['function f(a = 1, b: number) {} f(1, 2);', {}, 'body'],
    ['function f(a = 1) {} f();', without('optional-params'), 'body'],
    ['function f(a = undefined) {} f();', {}, 'nowhere'],
  ])('the default in %s %j', (source, options, place) => {
    expect(signatureOf(source, options).parameters[0].defaultIn).toBe(place);
  });

  test('an override shares its hints and its length with its base', () => {
    const { plan, node } = analyse(`class A { m(x: number, y = 1) {} } class B extends A { m(x: number) {} }
      new A().m(0.5); new B().m(1);`);
    const { parameters, unused } = plan.signatures.of(node('m(x: number) {}'));
    expect(parameters.map(({ hint }) => hint)).toEqual(['int|float']);
    expect(unused).toEqual([{ name: 'y', isVariadic: false }]);
  });
});

describe('results', () => {
  const SHARED = 'const all: number[] = []; const same = all; same.push(1); console.log(all);';

  test.each([
    ['function f() {} f();', 'void'],
    ['async function f() {} f();', '\\Tusk\\Promise'],
    ["function f(a: boolean) { if (a) return 'a'; } f(true);", '?string'],
  ])('the hint of %s', (source, hint) => expect(signatureOf(source).result.hint).toBe(hint));

  test('a function that only PHP code calls converts its own result', () => {
    const { result, conversion, entryForPhp } = signatureOf(`${SHARED} export function f() { return all; }`);
    expect([result.hint, conversion.kind, entryForPhp]).toEqual(['array', 'lists', undefined]);
  });

  test('one that the program calls too gets an entry for PHP code', () => {
    const { result, conversion, entryForPhp } = signatureOf(`${SHARED} export function f() { return all; } f().pop();`);
    expect([result.hint, conversion, entryForPhp.result.hint]).toEqual(['\\Tusk\\JsArray', undefined, 'array']);
  });

  test.each([{}, { optimize: false }])('one that PHP code cannot call converts nothing: %j', (options) => {
    const { conversion, entryForPhp } = signatureOf(`${SHARED} function f() { return all; } f().pop();`, options);
    expect([conversion, entryForPhp]).toEqual([undefined, undefined]);
  });
});

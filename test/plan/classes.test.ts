import { analyse } from '../analyze/harness.ts';

/** The plan, and the last class of the source. */
function planned(source, options) {
  const { plan, analysis, node } = analyse(source, options);
  const info = [...analysis.classes.all.values()].toSorted((a, b) => a.node.start - b.node.start).at(-1);
  const field = (key) => plan.classes.fieldOf(info.members.get(key) ?? info.statics.get(key));
  return { plan, info, field, node, messages: () => plan.explanations().map(({ message }) => message) };
}

describe('fields', () => {
  test.each([
    ['class A { x = 1 } new A();', { declaration: 'property', hint: 'int', hasDefault: true, isAssigned: false }],
    ['class A { x = Date.now() } new A();', { hasDefault: false, isAssigned: true }],
    ['class A { static readonly x = 1 }', { declaration: 'constant' }],
    ['class A { static readonly x = 1 } (A as any).x = 2;', { declaration: 'property' }],
    ['class A { readonly x = String(1) } new A();', { isReadonly: true }],
    ["class A { readonly x = String(1) } Object.assign(new A(), { x: 'b' });", { isReadonly: false }],
    ['class A { x?: string } new A();', { hint: '?string', startsAsNull: true, isAssigned: false }],
    ['class A { x = 1 } class B extends A { x = 2 } new B();', { declaration: 'none', isAssigned: true }],
    ['class A { x? = 1 } class B extends A { x?: number } new B();', { declaration: 'none', isAssigned: true }],
    ['class A { x? = 1 } class B extends A { declare x?: number } new B();', { isAssigned: false }],
  ])('%s', (source, expected) => expect(planned(source, { keepGoing: true }).field('x')).toMatchObject(expected));
});

describe('visibility', () => {
  const CLASS = 'class A { private x = 1; get() { return this.x; } }\n';

  test('a private field stays private where only its class uses it', () => {
    const { field, messages } = planned(`${CLASS}new A().get();`);
    expect([field('x').visibility, messages()]).toEqual(['private', []]);
  });

  test.each([
    ["console.log(new A()['x']);", /^"x" is public, because it is reached from outside .*input\.ts:2/],
    ['console.log(JSON.stringify(new A()));', /^"x" is public, because the keys of its object may be listed/],
  ])('%s makes it public', (use, reason) => {
    const { field, messages } = planned(CLASS + use);
    expect(field('x').visibility).toBe('public');
    expect(messages()).toEqual([expect.stringMatching(reason)]);
  });

  test('a private name stays private without any proof', () => {
    const { field } = planned('class A { #x = 1; private y = 2 } console.log(new A());', { optimize: false });
    expect([field('#x').visibility, field('y').visibility]).toEqual(['private', 'public']);
  });
});

describe('constructors', () => {
  test.each([
    ['class A { constructor(public a: number, public b = 1) {} } new A(1);', ['a', 'b']],
    ['class A { constructor(public a: number, public b = a + 1) {} } new A(1);', ['a']],
    ['class A { constructor(public a: number, public b = a++) {} } new A(1);', []],
    ['class A { constructor(public b = Date.now(), public a = 1) {} } console.log(new A());', []],
  ])('what is promoted in %s', (source, keys) => {
    const { plan, info } = planned(source);
    expect(plan.classes.constructorOf(info).promoted.map(({ key }) => key)).toEqual(keys);
  });
});

describe('classes', () => {
  test('a write to an undeclared property is the reason for dynamic properties', () => {
    const { plan, info, messages } = planned('class A {}\n(new A() as any).extra = 1;');
    expect(plan.classes.of(info).allowsDynamicProperties).toBe(true);
    expect(messages()).toEqual([expect.stringMatching(/^This class allows dynamic .*"extra".*input\.ts:2/)]);
  });

  test.each([
    ['console.log(new A().area);', undefined],
    ["for (const key of ['area'] as const) console.log(new A()[key]);", ['area']],
  ])('the accessors that answer as properties after %s', (use, keys) => {
    const { plan, info } = planned(`class A { get area() { return 1; } } ${use}`);
    expect(plan.classes.of(info).magic?.accessors.map(({ key }) => key)).toEqual(keys);
  });

  test.each([
    ['f();', false],
    ['f(); f();', true],
    ['for (;;) f();', true],
  ])('a local class with a static, after %s', (calls, isWronglyShared) => {
    const { plan, info } = planned(`function f() { class A { static n = 0 } return A.n++; } ${calls}`);
    expect(plan.classes.of(info).isWronglyShared).toBe(isWronglyShared);
  });
});

describe('records', () => {
  const MAKE = 'interface Point { x: number } const make = (x: number): Point => ({ x });';
  const calls = Array.from({ length: 8 }, (_, index) => `const f${index + 1} = () => f${index}();`).join(' ');

  test.each([
    ['made in a loop', 'for (let i = 0; i < 9; i++) make(i).x;', true],
    ['made many calls below a loop', `const f0 = () => make(1).x; ${calls} for (;;) f8();`, true],
    ['made once', 'make(1).x;', false],
    ['printed', 'for (let i = 0; i < 9; i++) console.log(make(i));', false],
    ['frozen', 'for (let i = 0; i < 9; i++) Object.freeze(make(i));', false],
    ['given to PHP code', 'export const all = [1, 2].map(make);', false],
  ])('a literal that is %s', (_, use, isRecord) => {
    const { plan, node } = planned(`${MAKE} ${use}`);
    expect(!!plan.records.classOf(node('{ x }'))).toBe(isRecord);
  });
});

// What a read gives, after the assignments and tests on the way to it. Each program ends in a read of `x`.
import * as Trait from '../../src/analyze/points-to/traits.ts';
import { analyse } from './harness.ts';

const KINDS = {
  array: Trait.UNKNOWN_ARRAY,
  null: Trait.NULL,
  number: Trait.NUMBER,
  string: Trait.STRING,
  undefined: Trait.UNDEFINED,
};

function kindsAtEnd(body, declarations = '') {
  const calls = 'f([1], true); f(null, false); f(1, true); f("a", true); f(undefined, true);';
  const type = 'number[] | null | number | string | undefined';
  const { analysis, node } = analyse(`${declarations} function f(x: ${type}, c: boolean) { ${body} } ${calls}`);
  const { bits, sites } = analysis.flow.cells.get(node('x', -1));
  const all = sites.reduce((sum, site) => sum | site.unknownTrait, bits);
  return Object.keys(KINDS)
    .filter((kind) => all & KINDS[kind])
    .join(' ');
}

const ALL = 'array null number string undefined';

test.each([
  ['x = 1; x = "a"; return x;', 'string'],
  ['x = 1; if (c) x = "a"; return x;', 'number string'],
  ['x ??= 1; return x;', 'array number string'],
  ['x = 1; for (let i = 0; i < 2; i++, x = "a") console.log(x);', 'number string'],
  ['x = 1; try { x = "a"; JSON.parse(""); x = null; } catch { return x; }', 'null number string'],
  ['const g = () => { x = null; }; g(); x = 1; return x;', 'number'],
  ['const g = () => { x = null; }; x = 1; g(); return x;', ALL],
])('after the assignments in %s, x is %s', (body, expected) => expect(kindsAtEnd(body)).toBe(expected));

test.each([
  ['if (typeof x === "string") return x;', 'string'],
  ['if (typeof x === "object") return x;', 'array null'],
  ['if (typeof x !== "number") return x;', 'array null string undefined'],
  ['if (x === null) return; return x;', 'array number string undefined'],
  ['if (x == null) return x;', 'null undefined'],
  ['if (!x) return x;', 'null number string undefined'],
  ['if (Array.isArray(x)) return x;', 'array'],
  ['if (x !== null) return () => x;', 'array number string undefined'],
  ['if (typeof x === "string" || c) return x;', ALL],
  ['const Array = { isArray: (_: unknown) => true }; if (Array.isArray(x)) return x;', ALL],
])('after the test in %s, x is %s', (body, expected) => expect(kindsAtEnd(body)).toBe(expected));

test.each([
  ['v is string { return typeof v === "string"; }', 'if (guard(x)) return x;', 'string'],
  ['v is string { return typeof v === "number"; }', 'if (guard(x)) return x;', 'number'],
  ['v is string { return true; }', 'if (guard(x)) return x;', ALL],
  ['v is string { return typeof (v = "a") === "string"; }', 'if (guard(x)) return x;', ALL],
  ['asserts v is string { if (typeof v !== "string") throw new Error(); }', 'guard(x); return x;', 'string'],
  ['asserts v is string { if (typeof v !== "string") console.log(1); }', 'guard(x); return x;', ALL],
])('the type guard %s is believed as far as its body goes', (guard, body, expected) =>
  expect(kindsAtEnd(body, `function guard(v: unknown): ${guard}`)).toBe(expected),
);

test.each([
  ['x instanceof A', ['A', 'B']],
  ['x instanceof B', ['B']],
  ['!(x instanceof B)', ['A', 'C']],
  ['x instanceof C', ['A', 'B', 'C']],
])('where %s, x is one of %j', (condition, expected) => {
  const classes =
    'class A {} class B extends A {} class C { static [Symbol.hasInstance](_: unknown) { return true; } }';
  const { analysis, node } = analyse(`${classes} for (const x of [new A(), new B(), new C()]) if (${condition}) x;`);
  const { sites } = analysis.flow.cells.get(node('x', -1));
  expect(sites.map(({ info }) => info.variable.name).toSorted()).toEqual(expected);
});

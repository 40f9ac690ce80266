// Where `null` is PHP's, and where it is `JsNull::Value`.
import { analyse } from '../analyze/harness.ts';

const BOTH = 'f(null); f(undefined); f("a");';

function isTagged(source, options = {}) {
  const { plan, node } = analyse(source, options);
  return plan.nothing.isMadeTagged(node('null', -1));
}

const taking = (body, calls = BOTH) => `function f(x?: string | null) { ${body} } ${calls}`;

test.each([
  'return x ?? "none";',
  'return x == undefined;',
  'return x ? 1 : 2;',
  'return x?.length;',
  'return x === null || x === undefined;',
  'return typeof x === "string";',
  'return [x];',
])('`%s` treats both alike', (body) => expect(isTagged(taking(body))).toBe(false));

test.each([
  'return x === null;',
  'return x === undefined;',
  'return typeof x;',
  'return `${x}`;',
  'return Number(x);',
  'const [y = "default"] = [x]; return y;',
  'console.log(x);',
  'return JSON.stringify({ x });',
  'return new Set([x]).size;',
  'switch (x) { case undefined: return 1; }',
])('`%s` tells them apart', (body) => expect(isTagged(taking(body))).toBe(true));

test('a null that no undefined can meet is not tagged', () => {
  expect(isTagged('function f(x: string | null) { return `${x}`; } f(null); f("a");')).toBe(false);
});

test('one flow does not tag another', () => {
  expect(isTagged(`${taking('return x === undefined;')} const other = null; console.log(other);`)).toBe(false);
});

test('the reason is the use that tells them apart', () => {
  const { plan, textOf } = analyse(taking('return typeof x;'));
  expect(plan.nothing.explanations().map(({ at, code }) => [textOf(at), code])).toEqual([['x', 'GENERAL']]);
});

test('every null is tagged without the plugin for the plain form', () => {
  expect(isTagged('console.log(null);', { presets: [['standard', { exclude: ['php-null'] }]] })).toBe(true);
});

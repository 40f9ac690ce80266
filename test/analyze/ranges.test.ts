import { Components } from '../../src/analyze/ranges/components.ts';
import { analyse } from './harness.ts';

const SAFE = Number.MAX_SAFE_INTEGER;

/** The range of the argument of `see`. */
function seen(body, options?) {
  const { analysis, variable } = analyse(`function see(_: unknown) {}\n${body}`, options);
  return analysis.flow.numbers.of(analysis.flow.cellOf(variable('_')));
}

const whole = (min, max) => ({ min, max, hasFraction: false, hasNaN: false });

test.each([
  ['a loop with a bound', 'for (let i = 0; i < 10; i++) see(i);', whole(0, 9)],
  ['after the loop', 'let i = 0; while (i < 1000) i += 3; see(i);', whole(1000, 1002)],
  ['nested loops', 'for (let i = 0; i < 300; i++) for (let j = 0; j <= i; j++) see(i * 300 + j);', whole(0, 89999)],
  [
    'a loop down',
    'export function f(s: string) { for (let i = s.length - 1; i >= 0; i--) see(i); }',
    whole(0, 2 ** 30 - 1),
  ],
  ['a hash', 'let h = 0; for (let i = 0; i < 9; i++) if (i % 2) h = (h * 31 + i) % 1009; see(h);', whole(0, 1008)],
  ['a case', 'export function f(n: number) { switch (n) { case 3: case 5: see(n); } }', whole(3, 5)],
  ['a member', 'export function f(o: { n: number }) { if (o.n >= 1 && o.n < 5) see(o.n | 0); }', whole(1, 5)],
  [
    'a test for wholeness',
    'export function f(n: number) { if (Number.isInteger(n) && n > 0 && n < 9) see(n); }',
    whole(1, 8),
  ],
  ['a default', 'export function f(n: number) { see(n || 1); }', { hasZero: false, hasNaN: false }],
  ['a square', 'export function f(n: number) { see(n * n); }', { min: 0, hasNaN: true }],
  ['parsing', 'see(parseInt("7"));', { min: -Infinity, max: Infinity, hasNaN: true, hasNegativeZero: true }],
  ['a failed test of NaN', 'export function f(n: number) { if (!(n < 0)) see(n); }', { min: 0, hasNaN: true }],
  ['halving', 'let x = 1; while (Math.random() < 0.5) x /= 2; see(x);', { min: 0, max: 1, hasZero: true }],
  ['a missing item', 'export function f(i: number) { see([1, 2][i] + 1); }', { min: 2, max: 3, hasNaN: true }],
  ['a typed array', 'for (const byte of new Int8Array(2)) see(byte);', whole(-128, 127)],
  ['a cycle of copies', 'let a = 1, b = 7; while (Math.random() < 0.5) [a, b] = [b, a]; see(a);', whole(1, 7)],
  ['enum members', 'enum E { A = -2, B, C } see(E.C);', whole(0, 0)],
])('%s', (_, body, expected) => {
  expect(seen(body)).toMatchObject(expected);
});

test('a test no longer holds once a call has changed the variable', () => {
  expect(seen('let n = 1; const grow = () => { n = 500; }; if (n < 5) { grow(); see(n); }').max).toBe(500);
});

test('the middle of a binary search stays within the list', () => {
  const search = `export function f(list: number[], x: number) {
    for (let low = 0, high = list.length; low < high; ) {
      const middle = (low + high) >> 1;
      see(middle);
      if (list[middle] < x) low = middle + 1; else high = middle;
    }
  }`;
  expect(seen(search)).toMatchObject(whole(0, 2 ** 30 - 1));
});

describe('the assumption about sums', () => {
  const looped = (start, step) => `let a = ${start}, b = 1; while (Math.random() < 0.5) { ${step} } see(a);`;

  test.each(['a++;', 'a += 1000;', 'a = a + 7;', 'b++; a += b;', 'b++; a += b * b;'])('covers %s', (step) => {
    expect(seen(looped(0, step)).max).toBe(SAFE);
  });

  test.each([
    [1, 'a *= 3;'],
    [1, 'a += a;'],
    [1, '[a, b] = [b, a + b];'],
    [1, 'a = a * 10 + 1;'],
    [0, 'a += 2 ** 50;'],
    [SAFE - 1, 'a++;'],
  ])('does not cover %d, then %s', (start, step) => {
    expect(seen(looped(start, step)).max).toBeGreaterThan(SAFE);
  });

  test('can be turned off', () => {
    expect(seen(looped(0, 'a += 7;'), { assumptions: { safeSums: false } }).max).toBeGreaterThan(SAFE);
  });
});

test('components come after those that feed them', () => {
  const sources = { a: ['b', 'e'], b: ['c'], c: ['d', 'b'], d: [], e: ['d', 'e'] };
  const found: string[] = [];
  const components = new Components<string>(
    (node) => sources[node],
    (component) => found.push(component.toSorted().join('')),
  );
  expect(components.of('c')).toBe(components.of('b'));
  components.of('a');
  expect(found).toEqual(['d', 'bc', 'e', 'a']);
});

test('a long chain does not overflow the stack', () => {
  const components = new Components<number>((node) => [(node + 1) % 50_000]);
  expect(components.of(0)).toHaveLength(50_000);
});

import { analyse } from '../analyze/harness.ts';

/** `a`, `b` and `c` are any numbers, and `i` and `j` are small integers of either sign. */
function planned(body, options?) {
  return analyse(
    `export function f(a: number, b: number, c: number, any: any) {
      const i = a << 24 >> 24, j = b << 24 >> 24;
      ${body}
    }`,
    options,
  );
}

function methodOf(written, body, options?) {
  const { plan, node } = planned(body, options);
  return plan.numbers.methodOf(node(written));
}

test.each([
  ['a * b', 'return a * b;'],
  ['a * b', 'return `${a * b}`;'],
  ['a * b', 'return (a * b) % 7;'],
  ['a * b', 'return a * b + 0.5;'],
  ['a * b', 'return a * b > c;'],
  ['a * b', 'let sum = 0; for (const _ of [1, 2]) sum += a * b * c; return sum - 1;'],
  ['a + b', 'return (a + b) / 2;'],
  ['a - 1', 'return (a - 1) * b;'],
  ['i * j', 'return i * j - 1;'],
  ['i * j', 'const n = i * j; return n !== 0 ? 1 / n : 0;'],
  ['a++', 'a++; return a - b;'],
])('%s is bare in %s', (written, body) => {
  expect(methodOf(written, body)).toBe('bare');
});

test.each([
  ['a * b', 'return `${a * b - c}`;'],
  ['a * b', 'const o = { n: a * b }; return `${Math.abs(o.n) / 3}`;'],
  ['a * b', 'return a * b === b * c;'],
  ['a * b', 'any.keep(a * b);'],
  ['a + b', 'return `${a + b - c}`;'],
  ['i * j', 'return 1 / (i * j);'],
  ['-i', 'return Object.is(-i, 0);'],
  ['i % 3', 'return Math.atan2(i % 3, -1);'],
  ['i * j', 'console.log([i * j]);'],
])('%s is done in floats in %s', (written, body) => {
  expect(methodOf(written, body)).toBe('float');
});

test.each([
  ['any + 1', 'return any + 1;'],
  ['any * any', 'return any * any;'],
  ['any - Date.now()', 'return any - Date.now();'],
  ['Math.max(a, 0)', 'return 1 / Math.max(a, 0);'],
  ['Math.round(i / 9)', 'return 1 / Math.round(i / 9);'],
])('%s is left to the runtime in %s', (written, body) => {
  expect(methodOf(written, body)).toBe('general');
});

test('each assumption can be turned off', () => {
  const sum = ['a += b', 'a += b; return `${a - c}`;'] as const;
  const logged = ['a * b', 'console.log(a * b);'] as const;
  expect([methodOf(...sum), methodOf(...logged)]).toEqual(['bare', 'bare']);
  expect(methodOf(...sum, { assumptions: { safeSums: false } })).toBe('float');
  expect(methodOf(...logged, { assumptions: { unsignedLoggedZeros: false } })).toBe('float');
});

test('only what goes to PHP code is made an integer again', () => {
  const { plan, node } = planned('const kept = a * b + c; return a * c + b + `${kept}`.length;');
  expect(plan.numbers.narrows(node('a * c + b + `${kept}`.length'))).toBe(true);
  expect(plan.numbers.narrows(node('a * c + b'))).toBe(false);
  expect(plan.numbers.narrows(node('a * b + c'))).toBe(false);
});

test('a value is an integer only where its range and its form allow', () => {
  const { valueOf } = planned('return [i * j, i / 1, Math.floor(i / 3), Math.floor(a), Math.min(Infinity, i), i % j];');
  const written = ['i * j', 'i / 1', 'Math.floor(i / 3)', 'Math.floor(a)', 'Math.min(Infinity, i)', 'i % j'];
  expect(written.filter((text) => valueOf(text).isInteger)).toEqual([
    'i * j',
    'Math.floor(i / 3)',
    'Math.min(Infinity, i)',
  ]);
});

test('without a plugin for bare operators, the plan does not count on them', () => {
  const { plan, node, valueOf } = planned('return i * j;', {
    presets: [['standard', { exclude: ['bare-operators'] }]],
  });
  expect(plan.numbers.methodOf(node('i * j'))).toBe('general');
  expect(valueOf('i * j').isInteger).toBe(false);
});

test('a reason names the line of the use', () => {
  const { plan, textOf } = planned('const area = a * b;\nreturn `${area - 1}`;');
  const found = plan.numbers.explanations().map(({ at, message }) => [textOf(at), message]);
  expect(found).toEqual([
    [
      'a * b',
      'This is calculated in floats, because it can pass 2 ** 53, and a later use would show that (input.ts:4).',
    ],
  ]);
});

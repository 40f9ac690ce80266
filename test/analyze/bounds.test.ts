// Which indexes are proven. `a[i]` is the read, or the write, that each program is about.
import { MISSING } from '../../src/analyze/points-to/traits.ts';
import { analyse } from './harness.ts';

/** `a` and `b` are lists from PHP code, and `n` is a whole number of either sign. */
const within = (body) => `
  function zeros(rows: number, columns: number) { return Array.from({ length: rows }, () => new Array<number>(columns).fill(0)); }
  function upTo(count: number) { const list: number[] = []; while (list.length < count) list.push(0); return list; }
  export function f(a: number[], b: number[], given: number, text: string) { const n = given | 0; ${body} }`;

const isThere = (body, read) => !analyse(within(body)).valueOf(read, -1).has(MISSING);

test.each([
  ['for (let i = 0; i < a.length; i++) a[i];', 'a[i]'],
  ['for (let i = 1; i <= a.length; i++) a[i - 1];', 'a[i - 1]'],
  ['for (let i = a.length - 1; i >= 0; i--) a[i];', 'a[i]'],
  ['for (let i = 0; i !== a.length; i++) a[i];', 'a[i]'],
  ['let i = 0; while (i < a.length) a[i++];', 'a[i++]'],
  ['for (let i = 0; i < Math.min(a.length, b.length); i++) b[i];', 'b[i]'],
  ['for (let i = 0; i < a.length; i++) for (let j = 0; j < i; j++) a[j];', 'a[j]'],
  ['for (let i = 0; i < text.length; i++) text[i];', 'text[i]'],
  ['if (a.length === 0) return; a[a.length - 1];', 'a[a.length - 1]'],
  ['if (a.length > 0 && n >= 0) a[n % a.length];', 'a[n % a.length]'],
  ['if (a.length) a[Math.floor(Math.random() * a.length)];', 'a[Math.floor(Math.random() * a.length)]'],
  ['const i = a.indexOf(n); if (i !== -1) a[i];', 'a[i]'],
  ['if (n > 0 && a[n] !== undefined) a[n - 1];', 'a[n - 1]'],
  ['b.push(1, 2); b.pop(); b[0];', 'b[0]'],
  [
    'let low = 0, high = a.length; while (low < high) { const m = (low + high) >> 1; if (a[m] < n) low = m + 1; else high = m; }',
    'a[m]',
  ],
  ['const c = new Array<number>(given + 1).fill(0); for (let i = 0; i <= given; i++) c[i];', 'c[i]'],
  ['const c = Array.from({ length: n }, () => 0); for (let i = 0; i < n; i++) c[i];', 'c[i]'],
  ['const c: number[] = []; for (let i = 0; i < n; i++) c.push(i); for (let j = 0; j < n; j++) c[j];', 'c[j]'],
  ['const c = upTo(n); for (let i = 0; i < n; i++) c[i];', 'c[i]'],
  ['const c = a.map((x) => x * 2); a.forEach((_, i) => c[i]);', 'c[i]'],
  ['for (const [i] of a.entries()) a[i];', 'a[i]'],
  ['const t = zeros(n, a.length); for (let i = 0; i < n; i++) for (let j = 0; j < a.length; j++) t[i][j];', 't[i][j]'],
  ['const t: number[][] = []; for (const x of a) t.push([x, x]); for (const row of t) row[1];', 'row[1]'],
  ['const at = (list: number[], i: number) => list[i]; for (let k = 0; k < a.length; k++) at(a, k);', 'list[i]'],
])('proves %s', (body, read) => expect(isThere(body, read)).toBe(true));

test.each([
  ['for (let i = 0; i <= a.length; i++) a[i];', 'a[i]'],
  ['if (n < a.length) a[n];', 'a[n]'],
  ['if (given >= 0 && given < a.length) a[given];', 'a[given]'],
  ['for (let i = 0; i < a.length; i++) b[i];', 'b[i]'],
  ['for (let i = 0; i < a.length; i++) { a.pop(); a[i]; }', 'a[i]'],
  ['for (let i = 0; i < a.length; i++) { a = b; a[i]; }', 'a[i]'],
  ['const c = a; for (let i = 0; i < a.length; i++) { c.length = 0; a[i]; }', 'a[i]'],
  ['const o = { get x() { return a.pop(); } }; if (a.length > 0) { o.x; a[0]; }', 'a[0]'],
  ['const o = { toString: () => `${a.pop()}` }; if (a.length > 0) { `${o}`; a[0]; }', 'a[0]'],
  ['if (a.length > 0) return () => a[0]; return () => a.pop();', 'a[0]'],
  ['for (let i = 0; i !== a.length; i += 2) a[i];', 'a[i]'],
  ['let i = 0; while (i++ < a.length) a[i];', 'a[i]'],
  ['if (n >= 0) a[n % a.length];', 'a[n % a.length]'],
  [
    'let low = 0, high = a.length; while (low <= high) { const m = (low + high) >> 1; if (a[m] < n) low = m + 1; else high = m - 1; }',
    'a[m]',
  ],
  ['const c = Array.from({ length: given }, () => 0); for (let i = 0; i < given; i++) c[i];', 'c[i]'],
  ['const c = upTo(given); if (given < 1) return; c[0];', 'c[0]'],
  [
    'const c: number[] = []; for (let i = 0; i < n; i++) if (i % 2) c.push(i); for (let j = 0; j < n; j++) c[j];',
    'c[j]',
  ],
  ['const c = [...a]; a.push(1); for (let i = 0; i < a.length; i++) c[i];', 'c[i]'],
  ['const t = zeros(2, 2); t[n & 1] = [0]; t[0][1];', 't[0][1]'],
  ['const c = [1]; try { c.pop(); JSON.parse(text); c.push(1); } catch {} c[0];', 'c[0]'],
  ['const at = (list: number[], i: number) => list[i]; if (a.length > 0) at(a, 0); at(b, 0);', 'list[i]'],
])('does not prove %s', (body, read) => expect(isThere(body, read)).toBe(false));

test.each([
  ['for (let i = 0; i < a.length; i++) a[i] = 0;', 'a[i]', true],
  ['a[a.length] = 0;', 'a[a.length]', true],
  ['const c: number[] = []; for (let i = 0; i < n; i++) c[i] = i;', 'c[i]', true],
  ['const c: number[] = []; c[0] = 1; c[1] = 1; for (let i = 2; i < n; i++) c[i] = 2;', 'c[i]', true],
  ['if (n >= 0 && n < a.length) a.length = n;', 'a.length', true],
  ['const c: number[] = []; for (let i = 1; i < n; i++) c[i] = i;', 'c[i]', false],
  ['a[a.length] = a.pop()!;', 'a[a.length]', false],
  ['a[n] = a[n] + 1;', 'a[n]', false],
  ['if (n >= 0) a.length = n;', 'a.length', false],
])('%s: %s leaves no gap: %s', (body, write, isProven) => {
  const { analysis, node } = analyse(within(body));
  expect(
    [...analysis.flow.positions.gaps].some(({ start }) => start === node(write, write === 'a.length' ? -1 : 0).start),
  ).toBe(!isProven);
});

test('an array that is not empty gives an item to pop, and has a length to divide by', () => {
  const { valueOf } = analyse(within('while (a.length > 0) a.pop(); b.pop(); b.push(1); const m = n % b.length;'));
  expect([valueOf('a.pop()').mayBeNull, valueOf('b.pop()').mayBeNull]).toEqual([false, true]);
  expect(valueOf('n % b.length').range.hasNaN).toBe(false);
});

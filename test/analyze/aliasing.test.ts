// Which arrays can be values. Each program is about the array `[1]`.
import { Aliasing } from '../../src/analyze/aliasing/aliasing.ts';
import { analyse } from './harness.ts';

const ANY_CHOICE = { isShared: () => false, canShare: () => true, mayBeReference: (_, passed) => passed.length > 0 };

function solve(source) {
  const { analysis, node, variable } = analyse(source);
  const { shared, references } = new Aliasing(analysis.arrayUses, ANY_CHOICE);
  const causeOf = (text) => shared.get(analysis.flow.heap.findSite(node(text), 'array'))?.cause;
  return { causeOf, isReference: (name) => references.has(variable(name)) };
}

const inFunction = (body) => `async function f() { ${body} } f();`;

test.each([
  ['a move', 'const a = [1]; const box = { a }; box.a.push(2);'],
  [
    'a move, and a new array in the variable',
    'let a = [1]; const all: number[][] = []; while (all.length < 2) { a.push(2); all.push(a); a = [3]; }',
  ],
  ['a copy that is made after the last change', 'const a = [1]; a.push(2); const box = { a }; console.log(a, box);'],
  ['a borrow that ends before the change', 'const a = [1]; const b = a; console.log(b); a.push(2);'],
  [
    'a borrow across code that changes another array',
    'const o = { a: [1], b: [2] }; for (const x of o.a) o.b.push(x); o.a.pop();',
  ],
  ['a list that callbacks fill', 'const a = [1]; [2].forEach((x) => a.push(x)); const box = { a }; box.a.pop();'],
  [
    'a list that a local function fills',
    'const a = [1]; const add = (n: number): unknown => n > 0 && a.push(n) && add(n - 1); add(2); return a;',
  ],
  ['a sorted list that is returned', 'const a = [1]; return a.sort();'],
  ['a row that is changed in its list', 'const rows = [[1]]; rows[0].push(2); console.log(rows);'],
])('%s is harmless', (_, body) => expect(solve(inFunction(body)).causeOf('[1]')).toBeUndefined());

test.each([
  ['aliased', 'const a = [1]; const b = a; b.push(2); console.log(a);'],
  ['aliased', 'const a = [1]; const all: number[][] = []; while (all.length < 2) { all.push(a); a.push(2); }'],
  ['aliased', 'const a = [1]; const keep = (x: number[]) => ({ x }); a.push(keep(a).x.length);'],
  ['aliased', 'const a = [1]; const box = { a }; setTimeout(() => console.log(a)); box.a.push(2);'],
  ['aliased', 'const a = [1], b = [2]; (a.length ? a : b).push(3);'],
  ['aliased', 'const a = [1]; const held = [a.values()]; a.push(2); console.log(held);'],
  ['aliased', 'const a = [1]; const b = a; const box = { a }; box.a.push(2); console.log(b);'],
  ['borrowed', 'const a = [1]; const b = a; a.push(2); console.log(b);'],
  ['borrowed', 'const a = [1]; for (const x of a) if (x < 2) a.push(2);'],
  ['borrowed', 'const o = { a: [1], get x() { return this.a.pop(); } }; const b = o.a; o.x; console.log(b);'],
  ['borrowed', 'const o = { a: [1] }; setTimeout(() => o.a.pop()); const b = o.a; await null; console.log(b);'],
  ['borrowed', 'const o = { a: [1] }; setTimeout(() => o.a.pop()); for (const x of o.a) for await (const y of [x]) y;'],
  ['compared', 'const a = [1]; console.log(a === a);'],
  ['replaced', 'let a = [1]; a.push((a = [2]).length);'],
  ['indirect', 'const a = [1]; Array.prototype.push.call(a, 2);'],
])('it is %s in %s', (cause, body) => expect(solve(inFunction(body)).causeOf('[1]')).toBe(cause));

test('a shared row leaves the list around it a value', () => {
  const { causeOf } = solve(
    inFunction('const row = [1]; const rows = [row]; const box = { rows }; rows[0].push(2); console.log(row, box);'),
  );
  expect([causeOf('[1]'), causeOf('[row]')]).toEqual(['aliased', undefined]);
});

test('a parameter is a reference if it is changed, not kept, and its place stays', () => {
  const { isReference, causeOf } = solve(`
    const o = { a: [1], b: [2], c: [3], kept: [0] };
    function add(own: number[]) { own.push(0); }
    function addTwice(passed: number[]) { add(passed); add(passed); }
    function keep(kept: number[]) { kept.push(0); o.kept = kept; }
    function replace(lost: number[]) { o.c = []; lost.push(0); }
    addTwice(o.a); keep(o.b); replace(o.c);`);
  expect(['own', 'passed', 'kept', 'lost'].map(isReference)).toEqual([true, true, false, false]);
  expect(['[1]', '[2]', '[3]'].map(causeOf)).toEqual([undefined, 'aliased', 'aliased']);
});

test('a reference is followed through a chain of any length', () => {
  const chain = Array.from(
    { length: 400 },
    (_, index) => `function f${index}(p${index}: number[]) { f${index + 1}(p${index}); }`,
  );
  const { isReference, causeOf } = solve(
    `${chain.join('\n')} function f400(p: number[]) { p.push(2); } const a = [1]; f0(a);`,
  );
  expect([isReference('p0'), causeOf('[1]')]).toEqual([true, undefined]);
});

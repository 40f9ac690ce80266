//// assertion
function need(x: unknown, what: string): asserts x is number { if (typeof x !== 'number') throw new Error(what); }
function add(a: string | number, b: string | number) { need(a, 'a'); need(b, 'b'); return a + b; }
console.log(add(1, 2));
try { add(1, '2'); } catch (error) { console.log((error as Error).message); }

//// predicate
const isText = (x: unknown): x is string => typeof x === 'string';
function isScalar(x: unknown): x is string | number { return !(typeof x !== 'string' && typeof x !== 'number'); }
for (const x of ['a', 1, null, [1]]) console.log(isText(x) ? x.length : isScalar(x) ? x + 1 : x);

//// predicate-that-lies
const isNumber = (x: unknown): x is number => x !== null;
function need(x: unknown): asserts x is number { if (x === undefined) throw new Error(); }
for (const x of ['1', 2] as (string | number)[]) { if (isNumber(x)) console.log(x + 1); }
for (const x of ['1', 2] as (string | number)[]) { need(x); console.log(x + 1); }

//// predicate-that-tests-more
const isShort = (x: unknown): x is string => typeof x === 'string' && x.length < 2;
for (const x of ['long', 3] as (string | number)[]) if (!isShort(x)) console.log(x + 1);

//// subject-changed-by-the-assertion
let value: string | number = Math.abs(1);
function change() { value = 'text'; }
function need(x: unknown): asserts x is number { if (typeof x !== 'number') throw new Error(); change(); }
function use() { need(value); return value + 1; }
console.log(use());

//// cast-of-a-primitive
const values: unknown[] = ['1', 2];
for (const x of values) console.log((x as number) + 1, typeof x === 'number' && (x as number) + 1);

//// dictionary-that-is-an-instance
class Box { size = 1; open() { return 'open'; } get label() { return 'box'; } }
function read(value: unknown, key: string) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return 'none';
  return typeof (value as Record<string, unknown>)[key];
}
const all = JSON.parse('[]'); all.push(new Box(), new Map());
console.log(read(all[0], 'open'), read(all[0], 'label'), read(all[1], 'get'), read(all[0], 'toString'));

//// declared-collection-that-is-an-iterable
const source = JSON.parse('{}'); source.items = { *[Symbol.iterator]() { yield 1; yield 2; } };
const items = source.items as Set<number>;
if (typeof items === 'object' && items) for (const item of items) console.log(item);

//// closing-an-iterator-in-a-pattern
function* numbers() { try { yield 1; yield 2; yield 3; } finally { console.log('closed'); } }
const [first, second] = numbers();
console.log(first, second);
const [] = numbers();

//// equal-arrays-from-outside
const data = JSON.parse('{"a":[1],"b":[1]}');
const a: number[] = data.a, b: number[] = data.b;
console.log(a === b, a !== b, a == b);

//// switch-on-texts-that-look-like-numbers
function kind(text: string) { switch (text) { case '1': return 'one'; case '.5': return 'half'; case 'INF': return 'inf'; default: return 'other'; } }
console.log(['1', '1.0', '01', ' 1', '0.5', 'INF', '1e999'].map(kind));

//// switch-without-a-number
function name(list: number[], at: number) { switch (list[at]) { case 0: return 'zero'; case 1: return 'one'; default: return 'none'; } }
console.log(name([0, 1], 0), name([0, 1], 1), name([0, 1], 2));

//// logical-assignment-runs-setters-only-when-it-assigns
const log: string[] = [];
const holder = { stored: 0 as number | undefined, get n() { log.push('get'); return this.stored; }, set n(v) { log.push('set'); this.stored = v; } };
holder.n ??= 1; holder.n ||= 2; holder.n &&= 3; holder.n! += 1; holder.n!++;
console.log(log.join(), holder.stored);

//// jumps-out-of-nested-finally-blocks
outer: for (const i of [1, 2, 3]) {
  try { console.log('try', i); } finally {
    for (const j of [1, 2]) {
      try { if (j === 2) break; } finally { if (i === 1) continue outer; if (i === 3) break outer; }
    }
    console.log('rest', i);
  }
}

//// fault-in-a-called-function
const table = JSON.parse('{"run":1}');
const run = (action: () => void) => action();
try { run(table.run); } catch (error) { console.log(error instanceof TypeError); }

//// rethrown-variable-that-was-reassigned
try { try { throw new Error('a'); } catch (error) { error = 'text'; throw error; } } catch (error) { console.log(error); }

//// spread-of-an-object-with-integer-keys
const sparse = { 5: 'a', name: 'b' };
console.log({ ...sparse, 1: 'c' }, { 7: 'x', ...{ name: 'y' }, 3: 'z' });

//// optional-call-that-changes-a-list
function add(boxes: { items?: number[] }[], at: () => number) { boxes[at()].items?.push(1); return boxes; }
let calls = 0;
console.log(add([{ items: [] }, {}], () => calls++), calls);

//// static-method-named-like-a-test
class Words { static is_empty(text: string) { return text; } static truthy(list: string[]) { return list; } }
console.log(Words.is_empty('0') ? 'yes' : 'no', Words.truthy([]) ? 'yes' : 'no', !!Words.is_empty('a'));

//// null-as-the-key-of-an-instance
class Bag {}
function put(bag: Bag, key: string | null) { (bag as any)[key as any] = 1; return Object.keys(bag); }
console.log(put(new Bag(), null), put(new Bag(), 'a'));

//// pattern-parameter-keeps-its-value
const ps = [{ a: 1 }]; console.log(ps.map(({ a }) => (Object.assign(ps[0], { a: 5 }), a))); const qs = [{ a: 1 }]; const fs = qs.map(({ a }) => () => a); Reflect.set(qs[0], 'a', 2); console.log(fs[0]()); const rs = [{ a: 1 }]; const gs = rs.map(({ a }) => () => a); Object.defineProperty(rs[0], 'a', { value: 3 }); console.log(gs[0]());

//// filled-array-of-negative-length
function f(n: number) { try { return new Array(n).fill(0).length; } catch (e) { return (e as Error).name; } } console.log(f(-1), f(2)); function g(n: number) { return Array.from({ length: n }, () => 1); } console.log(g(-1), g(0));

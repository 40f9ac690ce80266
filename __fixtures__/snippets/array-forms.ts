//// loop-sees-push-during-for-await
const queue = ['a'];
const later = (text: string) => new Promise<string>((done) => setTimeout(() => done(text), 4));
async function work() {
  for (const job of queue) for await (const step of [later('ran')]) console.log(job, step);
}
work();
setTimeout(() => queue.push('b'), 0);

//// borrow-across-await
class Store {
  rows = [1];
  async count() {
    const seen = this.rows;
    await null;
    return seen.length;
  }
}
const store = new Store();
store.count().then((count) => console.log(count));
store.rows.push(2);

//// borrow-across-yield
const letters = ['a'];
function* each() {
  for (const letter of letters) yield letter;
}
for (const letter of each()) if (letters.length < 3) console.log(letter, letters.push('b'));

//// borrow-across-getter
class Box {
  items = [1, 2];
  get next() {
    return this.items.shift();
  }
  show() {
    const all = this.items;
    const first = this.next;
    if (this.items.length > 0 && this.next) console.log(this.items[0]);
    return `${first} ${all.length}`;
  }
}
console.log(new Box().show());

//// borrow-across-conversions
const trail = ['start'];
const marker = {
  toString: () => `#${trail.push('text')}`,
  valueOf: () => trail.push('number'),
  toJSON: () => trail.push('json'),
};
function run() {
  const seen = trail;
  const results = [`${marker}`, seen.length, +marker, seen.length, JSON.stringify([marker]), seen.length];
  return results.join();
}
console.log(run());

//// iterators-hold-their-array
const first = [1];
const second = ['x'];
const held = { numbers: first.values(), pairs: [second.entries()] };
const take = (source: Iterable<number>, visit: () => void) => {
  for (const item of source) console.log(item, visit());
};
first.push(2);
second[0] = 'y';
console.log([...held.numbers], [...held.pairs[0]]);
const grown = [0];
take(grown.keys(), () => void (grown.length < 3 && grown.push(0)));

//// value-of-gives-the-array
const original = [1];
const again = original.valueOf() as number[];
again.push(2);
console.log(original);

//// operand-changed-by-later-operand
const stack = [0, 1, 2];
console.log(stack.concat(stack.pop()!), stack[stack.push(9) - 1]);
const grow = (list: number[]) => list.push(7);
const pair = (list: number[], count: number) => `${list} ${count}`;
const own = [1];
console.log(pair(own, grow(own)));

//// borrowed-row-is-popped
function run() {
  const rows = [[1], [2]];
  const top = rows[1];
  const taken = rows.pop()!;
  taken.push(3);
  return top.length;
}
console.log(run());

//// borrower-lends-on
const holder = { list: [1] };
function run() {
  const first = holder.list;
  const second = first;
  holder.list.push(2);
  return second.length;
}
console.log(run());

//// moved-while-borrowed
function run() {
  const list = [1];
  const view = list;
  const box = { list };
  box.list.push(2);
  return view.length;
}
console.log(run());

//// moved-in-try
function fill(list: number[]): number[] {
  list.push(1);
  if (list.length > 0) throw new Error('full');
  return list;
}
function run() {
  let list: number[] = [];
  try {
    list = fill(list);
  } catch {
    console.log(list);
  }
}
run();

//// reference-to-a-row-that-is-replaced
const table = [[1], [2]];
function extend(row: number[]) {
  table[0] = [9];
  row.push(5);
  return row.length;
}
console.log(extend(table[0]), table);

//// reference-and-another-name
const basket = { fruit: ['fig'] };
function double(list: string[]) {
  for (const name of basket.fruit) if (list.length < 4) list.push(name + '!');
}
double(basket.fruit);
console.log(basket.fruit);

//// local-closure-builds-a-list
function flatten(depth: number): number[] {
  const found: number[] = [];
  function visit(level: number) {
    found.push(level);
    if (level < depth) visit(level + 1);
  }
  visit(0);
  const box = { found };
  visit(depth);
  return box.found;
}
console.log(flatten(2));

//// method-by-computed-name
const numbers = [3, 1];
const copy = numbers;
for (const name of ['sort', 'pop'] as const) numbers[name]();
const { push } = [] as number[];
const other = [5];
push.call(other, 6);
console.log(copy, other);

//// object-in-readonly-list
class Sheet {
  readonly cells = [{ value: 1 }];
  set(value: number) {
    this.cells[0].value = value;
    return this.cells;
  }
}
console.log(new Sheet().set(2));

//// write-past-the-end
function put(list: number[], index: number) {
  list[index] = index;
  return list.length;
}
const list = new Array<number>(2).fill(0);
console.log(put(list, 1), put(list, 2), put(list, 5), list, Object.keys(list));
list.forEach((value, index) => console.log(index, value));
console.log(list.map((value) => value * 2), list.indexOf(undefined as never), 3 in list);

//// write-under-other-keys
const list = [1, 2];
for (const key of [0, -1, 0.5, NaN]) list[key] = key + 10;
console.log(list, list.length, list[-1], list[0.5], list[-2], Object.keys(list), JSON.stringify(list));
function swap(items: string[], i: number, j: number) {
  [items[i], items[j]] = [items[j], items[i]];
}
const names = ['a', 'b'];
swap(names, 0, 1);
console.log(names.join());
swap(names, 0, -1);
console.log(names, names[-1]);

//// update-past-the-end
const counts = [0];
for (const index of [0, 0, 3]) counts[index]++;
for (const index of [1, 0]) counts[index] += 2;
console.log(counts, counts.filter(() => true).length);

//// rows-in-a-list-that-gets-holes
const rows: number[][] = [];
for (const index of [0, 2, -1]) {
  rows[index] = [];
  rows[index].push(index);
  rows[index][1] = 7;
}
console.log(rows);

//// holes-beside-undefined
const mixed = [1, , undefined, , , 6];
let visits = 0;
mixed.forEach(() => visits++);
console.log(mixed, visits, 1 in mixed, 2 in mixed, Object.keys(mixed), mixed.indexOf(undefined));
console.log(mixed.slice(1, 4), mixed.concat([, 8]), mixed.flat(), [...mixed], mixed.map((item) => item ?? 0));
mixed.shift();
mixed.reverse();
console.log(mixed, mixed.splice(0, 2), mixed.sort());

//// holes-of-delete-and-length
const list: (string | undefined)[] = ['a', undefined, 'c'];
delete list[0];
list.length = 5;
console.log(list, list.hasOwnProperty(0), list.hasOwnProperty(1));
for (const key in list) console.log(key);
function padded(text: string, width: number) {
  const cells = text.split('');
  cells.length = width;
  return cells;
}
console.log(padded('abc', 2), Object.entries(padded('a', 3)), { row: padded('ab', 3) }, padded('a', 3).every(Boolean));

//// holes-as-null
const squares = new Array<number>(4);
squares[1] = 1;
squares[3] = 9;
console.log(squares, squares.map((square) => square + 1), squares.reduce((sum, square, index) => sum + square * index));
console.log(squares.map(() => undefined), squares.slice(2), Object.values(squares), structuredClone(squares));

//// holes-in-a-shared-array
const slots = new Array<string>(3);
const alias = slots;
alias[1] = 'b';
slots.forEach((slot, index) => {
  alias[2] = 'c';
  console.log(index, slot);
});
console.log(slots.pop(), alias);

//// map-after-its-callback-shortens
const source = [1, 2, 3];
console.log(source.map(() => source.pop()));

//// frozen-arrays-refuse-changes
const attempt = (action: () => unknown) => {
  try {
    action();
    return 'done';
  } catch (error) {
    return (error as Error).message;
  }
};
const list = [2, 1];
console.log(attempt(() => list.push(3)), Object.isFrozen(list));
Object.freeze(list);
console.log(attempt(() => list.push(4)), attempt(() => list.pop()), attempt(() => list.sort()));
console.log(attempt(() => (list[0] = 5)), attempt(() => list[0]++), attempt(() => (list.length = 0)));
const sealed = Object.seal(['a']);
console.log(attempt(() => (sealed[0] = 'b')), attempt(() => sealed.push('c')), sealed, list, Object.isFrozen(list));

//// frozen-array-that-nothing-changes
const DAYS = Object.freeze(['Mon', 'Tue']);
const asked = Object.freeze([1]);
console.log(DAYS.map((day) => day.length), Object.isFrozen(asked));

//// property-named-items
const list = [1] as number[] & { items?: string };
list.items = 'own';
console.log(list, list.items, list.length);

//// pairs-are-shared
const [entry] = Object.entries({ a: 1 });
const sameEntry = entry;
sameEntry[1] = 2;
const kept: [string, number][] = [];
const prices = new Map([['tea', 3]]);
for (const pair of prices) {
  kept.push(pair);
  pair[1] = 4;
}
const spread = [...prices];
const listed = Array.from(prices.entries());
const numbered = [...['x'].entries()];
for (const pairs of [spread, listed, numbered]) {
  const pair = pairs[0];
  pair.reverse();
}
console.log(entry, kept, spread, listed, numbered, prices);

//// results-of-promises-are-shared
async function run() {
  const all = Promise.all([1, 2]);
  const settled = Promise.allSettled([3]);
  (await all).push(3);
  (await settled).pop();
  console.log(await all, await settled);
}
run();

//// lists-of-unknown-origin-are-shared
const data: any = JSON.parse('{"tags":["a"],"text":"x,y"}');
const tags = data.tags;
tags.push('b');
const parts = data.text.split(',');
const sameParts = parts;
sameParts.push('z');
const method: string = 'slice';
const copy = data.tags[method](1);
const sameCopy = copy;
sameCopy.push('c');
const { keys } = Object;
const names = keys(data);
const sameNames = names;
sameNames.pop();
console.log(data, parts, copy, names);

//// rest-and-arguments-are-shared
function gather(...values: number[]) {
  const all = values;
  all.push(0);
  const given = Array.prototype.slice.call(arguments);
  const sameGiven = given;
  sameGiven.pop();
  return [values, given];
}
console.log(gather(1, 2));

//// index-after-the-list-has-changed
const list = [1, 2, 3];
const drop = () => list.pop();
for (let i = 0; i < list.length; i++) {
  drop();
  console.log(list[i]);
}
const pair: [number, number] = [1, 2];
pair.pop();
const [, second] = pair;
const end = [1, 2];
end[end.length] = end.pop()!;
console.log(second, end);

//// index-that-is-nan-or-fractional
function at(list: number[], index: number) {
  if (index >= list.length || index < 0) return 'outside';
  return list[index];
}
console.log(at([1, 2], 1), at([1, 2], NaN), at([1, 2], 0.5));
const cycle = (list: string[], turn: number) => list[turn % list.length];
console.log(cycle(['a'], 3), cycle([], 3));

//// rows-of-different-lengths
function zeros(rows: number, columns: number) {
  return Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
}
function corner(shorten: boolean) {
  const grid = zeros(2, 3);
  if (shorten) grid[1] = [1];
  grid[1][2] = 5;
  return grid;
}
console.log(corner(false), corner(true));

//// pairs-of-a-private-map
function totals(words: string[]) {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const seen: [string, number][] = [];
  for (const entry of counts) {
    seen.push(entry);
    entry[1] *= 10;
  }
  for (const entry of counts.entries()) {
    const same = entry;
    same[0] = '';
    seen.push(entry);
  }
  const [first] = counts;
  const again = first;
  again.pop();
  return [seen, first];
}
console.log(totals(['a', 'b', 'a']));

//// groups-are-shared
const groups = new Map<number, number[]>();
for (const [index, item] of [4, 5, 6].entries()) {
  if (!groups.has(index % 2)) groups.set(index % 2, []);
  groups.get(index % 2)!.push(item);
}
const match = /(a)(b)?/.exec('a')!;
const sameMatch = match;
delete sameMatch[1];
console.log(groups, Object.keys(match), match.map((part) => part ?? '-'));

//// guarded-list-in-a-field
class Table {
  private readonly slots: string[] = [];
  put(index: number, text: string) {
    this.slots[index] = text;
    return this;
  }
  take = () => this.slots.pop();
  describe() {
    const texts: string[] = [];
    this.slots.forEach((text, index) => void texts.push(`${index}=${text}`));
    this.slots.sort();
    return `${texts} ${this.slots.join('|')} ${this.slots.slice(1).length} ${this.slots.at(-1)} ${[...this.slots]}`;
  }
}
console.log(new Table().put(0, 'b').put(1, 'a').describe());
const sparse = new Table().put(-2, 'x').put(3, 'c').put(1, 'd');
console.log(sparse.describe(), sparse.take(), sparse);

//// queue-with-an-unproven-write
const todo = [1, 2, 3];
let round = 0;
while (todo.length > 0) {
  if (round++ === 1) todo[round + 2] = 9;
  console.log(todo.shift());
}

//// result-of-a-getter-is-changed
const source = {
  get fresh() {
    return [1, 2, 3];
  },
};
const drop = (list: number[]) => list.pop();
console.log(source.fresh.splice(1), drop(source.fresh), source.fresh.length);

//// write-to-a-row-that-is-not-there
const rows: number[][] = [[]];
for (const index of [0, 3]) {
  try {
    rows[index][0] = 1;
  } catch (error) {
    console.log(error instanceof TypeError);
  }
  try {
    rows[index].push(2);
  } catch (error) {
    console.log(error instanceof TypeError);
  }
}
console.log(rows);

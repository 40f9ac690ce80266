//// iterator-given-to-a-function
function drain(items: Iterator<number>, add: () => void) { const seen = [items.next().value]; add(); seen.push(items.next().value); return seen; }
const list = [1]; console.log(drain(list.values(), () => void list.push(2)));

//// iterators-kept-in-a-list
const list = ['a']; const cursors = [list.entries(), list.keys(), list[Symbol.iterator]()]; list.push('b');
console.log(cursors.map((cursor) => [...cursor].length));

//// iterator-used-on-the-spot-sees-changes
const list = [1, 2]; for (const item of list[Symbol.iterator]()) { if (item < 3) list.push(item + 2); }
const other = [1]; console.log(list, Array.from(other.values(), (item) => (item < 3 && other.push(item + 1), item)));

//// from-sees-what-its-callback-adds
const list = [1]; console.log(Array.from(list, (item) => { if (item < 3) list.push(item + 1); return item * 2; }), list);

//// value-of-is-the-receiver
const list = [1]; const same = list.valueOf() as number[]; same.push(2); const wrapped = Object(list) as number[]; wrapped.push(3); console.log(list);

//// join-runs-to-string
const log: string[] = []; class Tag { toString() { log.push('seen'); return 't'; } }
function count(list: string[]) { const before = list; const text = [new Tag(), new Tag()].join('-'); return text + before.length; } console.log(count(log));

//// default-sort-runs-to-string
let calls = 0; class Tag { constructor(readonly name: string) {} toString() { calls = 1; return this.name; } }
const tags = [new Tag('b'), new Tag('a')]; console.log(calls + tags.sort().length + calls);

//// format-runs-to-string
const log: number[] = []; const noisy = { toString() { log.push(1); return 'x'; } };
function show(list: number[]) { const same = list; console.log('%s', noisy); return same.length; } console.log(show(log));

//// copy-within-makes-two-names-for-a-row
const rows = [[1], [2]]; rows.copyWithin(1, 0); rows[0].push(3); console.log(rows);

//// arguments-are-converted
const three: any = '3', yes: any = true, seven: any = 7, none: any = undefined, boxed: any = { valueOf: () => 2, toString: () => 'b' };
console.log('ab'.repeat(three), 'abcdef'.slice(yes, three), 'a7'.includes(seven), 'x'.padStart(three, seven), 'abc'.slice(1, none));
console.log('abc'.indexOf(boxed), 'abc'.charAt(boxed), [1, 2, 3].at(boxed), [1, 2].join(seven), [1, 2].join(none), (255).toString(boxed), (1.25).toFixed(yes));
console.log(Math.max(three, yes), Math.sqrt(boxed), Math.hypot(three, 4), parseInt(seven, none), parseFloat(boxed), String.fromCharCode('65' as any));
const date = new Date(0); date.setUTCMonth(three, boxed); console.log(date.toISOString(), Date.parse(none), Symbol.for(seven).toString());

//// arguments-are-evaluated-before-they-are-converted
const steps: string[] = []; const start: any = { valueOf() { steps.push('convert'); return 1; } }; const end = () => (steps.push('evaluate'), 3);
console.log('abcd'.slice(start, end()), Math.atan2(start, end()) > 0, Math.max(start, end()), steps);

//// spread-arguments-are-converted
const bounds: any[] = ['1', '3']; const list = [1, 2, 3, 4];
console.log('abcd'.slice(...bounds), Math.min(...bounds), list.splice(...(bounds as [number, number])), list, String(...(bounds as [string])), Array(...[2]).length);

//// missing-and-surplus-arguments
const text = 'undefined';
// @ts-expect-error
console.log(text.repeat(), text.includes(), text.trim(1), Math.abs(), [1].pop(2), parseInt());

//// callback-that-is-no-function
for (const callback of ['strlen', undefined, 1] as any[]) {
  try { ['a'].map(callback); } catch (error) { console.log(error instanceof TypeError); }
  try { [2, 1].sort(callback); console.log('sorted'); } catch (error) { console.log(error instanceof TypeError); }
}

//// pattern-of-any-kind
const one: any = 1, dot: any = '.', own: any = { [Symbol.split]: (text: string) => [text, 'own'] };
console.log('a1b'.split(one), 'a1b'.replace(one, one + 1), 'a1b'.search(one), 'a1b'.match(dot)?.[0], 'ab'.split(own), new RegExp(one).test(one));
try { 'a'.includes(/a/ as any); } catch (error) { console.log(error instanceof TypeError); }

//// built-ins-as-callbacks
console.log(['1', '10', '11'].map(parseInt), [1.5, 2].map(parseFloat as any), ['4.5'].map(Math.floor as any), [4.5].map(Math.floor), [1, 'x'].map(isNaN as any));
console.log([Symbol('s'), 1].map(String), [1, 2].reduce(Math.max as any), ['a b'].map(encodeURIComponent), Array.from('12', Number));

//// built-ins-as-values
const max: any = Math.max; console.log(max('2', 1), max === Math.max, typeof max, max.name);

//// string-of-any-symbol
const value: any = JSON.parse('0') || Symbol('s'); console.log(String(value));

//// this-for-a-callback
const scale = { by: 3 }; console.log([1, 2].map(function (this: typeof scale, n) { return n * this.by; }, scale));

//// own-has-own-property
function has(object: object) { return object.hasOwnProperty('a'); }
console.log(has({ a: 1 }), has({ a: 1, hasOwnProperty: () => false }));

//// optional-groups-in-replace-and-split
console.log('ab'.replace(/(a)|(z)/, (_, first, second, at: number, whole: string) => `${first}${second}${at}${whole}`), 'a-b'.split(/(x)?-/));
const pattern = new RegExp('(a)'.repeat(14)); console.log('a'.repeat(14).replace(pattern, (...all) => String(all.length)));

//// clone-of-an-instance-is-plain
class Point { x = 1; double() { return 2; } } const copy = structuredClone({ point: new Point() });
console.log(copy.point instanceof Point, typeof copy.point.double, copy.point.x);

//// to-json-gives-nothing
console.log(`${JSON.stringify(1, () => undefined)}`);

//// text-made-at-run-time-is-not-ascii
const text = JSON.parse(`"${String.fromCharCode(92)}u00e9"`) as string; console.log(text.length, `${text}s`.indexOf('s'), '\ufa6c'.normalize().length);

//// array-like-that-gets-items-later
const like: { length: number; [index: number]: string } = { length: 2 }; like[1] = 'é'; console.log(Array.from(like).map((item) => item?.length));

//// type-of-an-environment-variable
console.log(typeof process.env.TUSK_NEVER_SET, typeof (process.env as any).TUSK_NEVER_SET, typeof process.env);

//// group-taken-as-a-value
const group = console.group; group(); console.log('in'); console.groupEnd();

//// outcomes-of-all-settled
Promise.allSettled([Promise.resolve([1]), Promise.reject(new Error('é')), 3]).then((outcomes) => {
  for (const outcome of outcomes) console.log(outcome.status === 'fulfilled' ? outcome.value : outcome.reason.message.length);
  const [first] = outcomes;
  if (first.status === 'fulfilled') { const list = first.value; list.push(2); console.log(first); }
});

//// count-of-another-class
console.log((new Map() as any).length, (new Error() as any).size, (new Date() as any).byteLength, new Uint16Array(2).byteLength);

//// override-on-an-object-that-is-not-followed
const seen: string[] = []; class Loud extends Error { toString() { seen.push('called'); return '\ud83d'; } }
function show(list: string[], boxes: Map<string, Error>) { const same = list; const text = boxes.get('e')!.toString(); return [(text + '\ude00').length, text + '\ude00' === '😀', same.length]; }
console.log(Reflect.apply(show, undefined, [seen, new Map([['e', new Loud()]])]));

//// inherited-static
const error = new TypeError('x'); (TypeError as any).captureStackTrace(error); console.log(error.message);

//// to-string-of-a-list-that-may-hold-itself
const list: any[] = []; list.push([list.length]); list[0].push(list.length > 5 ? list : 1); const own = list.toString; console.log(`${list}`, typeof own);

//// null-and-undefined-as-arguments
function cut(end: number | null | undefined) { return 'abc'.slice(0, end as number) + [1, 2].slice(0, end as number).length + Math.abs(end as number); }
function glue(separator: string | null | undefined) { return [1, 2].join(separator as string) + 'a'.padEnd(3, separator as string) + 'null'.indexOf(separator as string); }
console.log(cut(null), cut(undefined), cut(1), glue(null), glue(undefined), glue('-'));
function only(end: number | null) { return 'abc'.slice(0, end!) + 'a'.concat(end as any) + [end].map(String) + [end].map(Math.abs as any); }
console.log(only(null), only(2));

//// null-and-undefined-as-items
const items = [null, undefined, 'a']; const lone: (string | null)[] = [null, 'a'];
console.log(items.join(), items.includes(null), lone.includes(undefined as any), items.indexOf(undefined), JSON.stringify(items), JSON.stringify([null, 1]));
console.log(items.filter((item) => item).length, items.map(String), Object.is(items[0], items[1]), new Set(items).size, [...items].sort(), [...lone].sort());
const map = new Map<string, null | undefined>([['a', null], ['b', undefined]]); console.log(map.get('a'), map.get('b'), map.has('b'), lone.at(0), lone.at(5), lone.pop());

//// null-where-a-built-in-takes-anything
const none = null;
console.log(new Date(none as any).getTime(), new Error(none as any).message, 'anullb'.split(none as any), 'a'.replace('a', none as any), /null/.test(none as any), encodeURIComponent(none as any));

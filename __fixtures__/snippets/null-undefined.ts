//// parameter
function kind(x: string | null | undefined) { return x === null ? 'null' : x === undefined ? 'undefined' : x; }
console.log(kind(null), kind(undefined), kind('a'));

//// default-value
function f(a: number | null = 5, { b = 6 }: { b?: number | null } = {}, [c = 7]: (number | null)[] = []) { return [a, b, c]; }
console.log(f(), f(null, { b: null }, [null]), f(undefined, { b: undefined }, []));

//// conversions
const both = [null, undefined];
for (const x of both) console.log(`${x}`, String(x), Number(x), +x!, x! + 1, 'a' + x, typeof x, !x, x ?? 'none', x || 'falsy', x! < 1, x! | 0, -x!);

//// one-kind-on-each-side
function add(a: any, b: any) { return a + b; }
const none: any = null, absent: any = undefined;
console.log(none + absent, absent + none, none + none, add(null, 1), add(undefined, 1), add('', null));

//// equality
const both = [null, undefined, 0, ''];
for (const a of both) console.log(both.map((b) => [a === b, a == b, Object.is(a, b)].map(Number).join('')).join(' '));

//// searching
const items = [1, undefined, null];
console.log(items.indexOf(null), items.indexOf(undefined), items.includes(null), [undefined].includes(null as any), items.lastIndexOf(null), items.find((x) => x === null));

//// keys-of-collections
const map = new Map<unknown, string>([[null, 'null'], [undefined, 'undefined']]);
const set = new Set([null, undefined, null]);
console.log(map.get(null), map.get(undefined), map.size, set.size, set.has(null), map, set);

//// values-of-a-map
const map = new Map<string, string | null>([['a', null], ['b', 'x']]);
for (const key of ['a', 'b', 'c']) console.log(map.get(key) === null, map.get(key) === undefined, map.get(key));

//// keys-of-objects
const o: any = {};
for (const key of [null, undefined]) o[key as any] = String(key);
const only: any = null;
console.log(o, o[only], only in o);

//// absent-or-null
interface User { name: string; nick?: string | null }
const users: User[] = [{ name: 'a' }, { name: 'b', nick: null }, { name: 'c', nick: undefined }, { name: 'd', nick: 'D' }];
for (const user of users) console.log(user.nick === null, user.nick === undefined, 'nick' in user, user, JSON.stringify(user));

//// parsed
const data = JSON.parse('{"a":null,"list":[null,1],"deep":{"b":null}}');
console.log(data.a === null, data.b === null, data.b === undefined, data.list[0] === null, data.list[5] === null, data.deep.b, data.deep.c, data, JSON.stringify(data));
const { a = 1, b = 2 } = data;
console.log(a, b, typeof data.a, JSON.parse('null') === null);

//// optional-chain
interface Link { next: Link | null; label?: string }
const last: Link = { next: null }, first: Link = { next: last };
for (const link of [first, last, null]) console.log(link?.next === null, link?.next === undefined, link?.next?.next, link?.label);

//// switch
function name(x: unknown) { switch (x) { case null: return 'null'; case undefined: return 'undefined'; default: return 'other'; } }
console.log(name(null), name(undefined), name(0));

//// sorting-and-joining
const items = ['z', undefined, null, 'a'];
console.log([...items].sort(), items.join('-'), String(items), JSON.stringify(items), items.toReversed());

//// result-of-a-match
function first(text: string | undefined) { return text?.match(/b/); }
console.log(first(undefined), first('a'), first('a') === null, first(undefined) === null, /b/.exec('a') === null);

//// fields
class Cache { value: number | null | undefined; load() { if (this.value === undefined) { console.log('loading'); this.value = null; } return this.value; } }
const cache = new Cache();
console.log(cache.load(), cache.load(), cache);

//// logical-assignment
let a: number | null | undefined = null, b: number | null | undefined;
const o: { p?: number | null } = { p: null };
console.log(a === null, b === null, o.p === null);
a ??= 1; b ??= null; o.p ||= undefined;
console.log(a, b, o, b === null, o.p === null);

//// promises-and-generators
async function load(n: number) { return n === 0 ? null : n === 1 ? undefined : n; }
function* both() { yield null; yield undefined; }
for (const x of both()) console.log(x === null);
Promise.all([load(0), load(1), new Promise((resolve) => resolve(null))]).then((all) => console.log(all, all.map((x) => x === null)));

//// thrown
for (const x of [null, undefined]) try { throw x; } catch (error) { console.log(error, error === null); }

//// message-of-a-failed-read
for (const x of [null, undefined] as any[]) try { x.name; } catch (error) { console.log((error as Error).message); }

//// copies
const source = { a: null, b: undefined, c: 1 };
const copy = { ...source }, merged = Object.assign({ a: 1, b: 2 }, source);
console.log(copy, merged, Object.entries(source), Object.values(source).filter((x) => x !== undefined), structuredClone(source).a === null);

//// type-tests
const kinds = [null, undefined, {}, []].map((x: unknown) => [typeof x === 'object', typeof x === 'object' && x !== null, x instanceof Object, Object.prototype.toString.call(x)]);
console.log(kinds);

//// deleted-field
class Port { speed?: number | null = null; }
const port = new Port();
function clear() { delete port.speed; }
clear();
Object.assign(new Port(), port);
console.log(port.speed, new Port().speed);

//// under-a-negative-key
const list: number[] = [], same = list;
function store(at: number) { same[at] = list[NaN]; }
store(-1);
console.log(list, list[1e21]);

//// logged-before-a-hidden-call
const state = { seen: [undefined] as (number | undefined)[] };
const counter = { valueOf() { state.seen.push(1); return 1; } };
console.log(state, +counter);

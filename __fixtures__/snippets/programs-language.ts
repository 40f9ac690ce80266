//// arrays-aliasing-any-unknown
function append(target: any, value: unknown): void {
  if (Array.isArray(target)) target.push(value);
  else for (const key in target) if (typeof target[key] === "object") append(target[key], value);
}
const a = [1], b = ["x"];
append({ a, inner: { b }, none: null }, 0);
console.log(a, b);
const box: unknown = a;
(box as number[]).length = 1;
console.log(a, box === a, typeof box, box instanceof Array);
function setPath(root: any, path: string, value: unknown) {
  const keys = path.split("."), last = keys.pop()!;
  keys.reduce((node, key, i) => (node[key] ??= /^\d+$/.test(keys[i + 1] ?? last) ? [] : {}), root)[last] = value;
}
const doc = { a };
setPath(doc, "a.1", 4);
setPath(doc, "b.0.c.0", true);
console.log(JSON.stringify(doc), a);
try { throw a; } catch (thrown) { (thrown as number[]).reverse(); }
console.log(a);

//// arrays-aliasing-async-generators
async function fill(into: number[], n: number) { for (let i = 0; i < n; i++) { await null; into.push(i); } return into; }
function* drain(queue: string[]) { while (queue.length) yield queue.shift()!; }
const queue = ["a"];
for (const item of drain(queue)) { if (item.length < 3) queue.push(item + "x"); console.log(item); }
console.log(queue);
const shared: number[] = [];
Promise.all([fill(shared, 2), fill(shared, 3)]).then(([a, b]) => console.log(a === b, a === shared, shared));
console.log(shared.length);
class Bus {
  private handlers: ((log: string[]) => void)[] = [];
  on(h: (log: string[]) => void) { this.handlers.push(h); return () => void this.handlers.splice(this.handlers.indexOf(h), 1); }
  emit() { const log: string[] = []; for (const h of this.handlers) h(log); return log; }
}
const bus = new Bus();
const off = bus.on((log) => { log.push("once"); off(); });
bus.on((log) => log.push("second"));
bus.on((log) => log.push("third"));
console.log(bus.emit(), bus.emit());

//// arrays-aliasing-chained-assignment
let a: number[], b: number[];
a = b = [];
a.push(1);
const o = { list: a, other: (b = b.concat(2)) };
b.push(3);
console.log(a, b, o);
const maybe = (n: number) => (n ? a : undefined);
(maybe(1) ?? b).push(4);
(maybe(0) || b).push(5);
(maybe(1) as number[] satisfies number[])!.push(6);
console.log(a, b);
const filled = a.fill(0, 1), copied = a.copyWithin(0, 2), frozen = Object.freeze(b);
console.log(filled === a, copied === a, frozen === b, Array.from(a) === a);
try { b.push(7); } catch (e) { console.log((e as Error).name, b.length); }
Object.assign(a, [8, 9]);
function tagged(_: TemplateStringsArray, list: number[]) { return list.pop(); }
console.log(tagged`${a}`, o.list);

//// arrays-aliasing-closures
function recorder() {
  let events: string[] = [];
  return { events, add: (e: string) => events.push(e), reset() { events = []; }, now: () => events };
}
const r = recorder();
r.add("a");
r.reset();
console.log(r.add("b"), r.add("c"), r.events, r.now());
function subsets(items: number[]) {
  const copies: number[][] = [], aliases: number[][] = [], path: number[] = [];
  (function visit(i: number) {
    if (i === items.length) { copies.push([...path]); aliases.push(path); return; }
    path.push(items[i]);
    visit(i + 1);
    path.pop();
    visit(i + 1);
  })(0);
  return { copies, aliases };
}
console.log(JSON.stringify(subsets([1, 2])));
const late = [1], total = () => late.reduce((a, b) => a + b);
late.push(5);
console.log(total(), [1, 2, 3].map((n, i, all) => { if (i < 2) all[i + 1] += n; return n; }));

//// arrays-aliasing-destructuring-rest
const state = { todo: ["a", "b"], done: [] as string[] };
const { todo, done: finished } = state;
finished.push(todo.shift()!);
console.log(state);
const table = [[1], [2], [3]];
const [head, ...tail] = table;
head.push(10);
tail[0].push(20);
tail.pop();
console.log(table, tail);
function pad(...lists: number[][]) { for (const list of lists) list.push(0); lists.length = 0; }
pad(...table);
pad(head, head);
const fallback: number[] = [];
function note({ into = fallback }: { into?: number[] } = {}) { return into.push(into.length); }
console.log(note(), note({}), note({ into: head }), fallback, table);
function pair(): [number[], number[]] { const both = [1]; return [both, both]; }
const [left, right] = pair();
left.push(2);
console.log(right);

//// arrays-aliasing-fields
class Playlist {
  history: string[][] = [];
  constructor(public songs: string[] = []) {}
  add(song: string): this { this.history.push(this.songs); this.songs.push(song); return this; }
  detach(): void { this.songs = this.songs.slice(); }
}
const seed = ["a"];
const one = new Playlist(seed), two = new Playlist(seed);
one.add("b");
two.add("c").detach();
two.add("d");
console.log(seed.join(), two.songs.join(), one.songs === seed, two.songs === seed, JSON.stringify(two.history));
console.log(new Playlist().add("x").songs.length, new Playlist().songs.length);
const defaults = { tags: ["base"], size: 1 };
const spread = { ...defaults }, assigned = Object.assign({}, defaults);
spread.tags.push("spread");
assigned.tags[0] = "changed";
spread.tags = [];
console.log(JSON.stringify([defaults, spread, assigned]));
for (const key of ["songs"] as const) one[key].pop();
console.log(seed);

//// arrays-aliasing-interface-dispatch
interface Step { run(list: number[]): void }
class Add implements Step { run(list: number[]) { list.push(list.length); } }
class Peek implements Step { run(list: readonly number[]) { console.log(list.join()); } }
class Keep implements Step { kept: number[] = []; run(list: number[]) { this.kept = list; } }
class Rebind implements Step { run(list: number[]) { list = list.filter(Boolean); list.push(99); } }
const keep = new Keep();
const steps: Step[] = [new Add(), keep, new Rebind(), new Add(), { run: (l) => l.reverse() }, { run() {} }, new Peek()];
const data: number[] = [];
steps.forEach((s) => s.run(data));
console.log(keep.kept);
function copyInto(from: number[], to: number[]) { for (let i = 0, n = from.length; i < n; i++) to.unshift(from[i]); }
copyInto(data, data);
const table = { clear(l: unknown[]) { l.length = 1; }, grow(l: unknown[]) { l.push(0); } };
for (const name of ["grow", "clear", "grow"] as const) { table[name](data); console.log(data.length); }

//// arrays-aliasing-nested
const same: number[][] = new Array(2).fill([0, 0]);
const apart = Array.from({ length: 2 }, () => [0, 0]);
same[0][1] = 5;
apart[0][1] = 5;
console.log(same, apart);
const row = apart[1];
[apart[0], apart[1]] = [apart[1], apart[0]];
row[0]++;
const shallow = apart.slice(), deep = apart.map((r) => [...r]);
shallow[1].push(7);
deep[1].push(8);
for (const r of apart) r.unshift(r.length);
apart.find((r) => r.length === 3)!.fill(1);
apart.at(-1)!.pop();
console.log(apart, deep, apart.indexOf(row), apart.includes([1, 1, 1]));
let previous = [1, 0, 0], current = [0, 0, 0];
for (let i = 0; i < 3; i++) {
  for (let j = 0; j < 3; j++) current[j] = previous[j] + (current[j - 1] ?? 0);
  [previous, current] = [current, previous];
}
console.log(previous, current);

//// arrays-aliasing-returns-getters
class Shelf {
  private books: string[] = [];
  static readonly log: string[] = [];
  get all(): string[] { return this.books; }
  set all(next: string[]) { this.books = next; }
  get copy(): string[] { return [...this.books]; }
  view(): readonly string[] { return this.books; }
  drain(): string[] { const old = this.books; this.books = []; return old; }
}
const shelf = new Shelf(), view = shelf.view();
shelf.all.push("one");
shelf.copy.push("lost");
shelf.all[1] = "two";
const drained = shelf.drain();
shelf.all.push("three");
console.log(view, drained === view, shelf.all);
const cache: Record<number, number[]> = {};
const upTo = (n: number) => (cache[n] ??= Array.from({ length: n }, (_, i) => i));
upTo(3).shift();
const shorter = (a: number[], b: number[]) => (a.length < b.length ? a : b);
shorter(upTo(3), upTo(4)).push(9);
(Shelf.log.length ? drained : Shelf.log).push("chosen");
console.log(upTo(3), upTo(4), Shelf.log);

//// arrays-aliasing-trees
interface Dir { name: string; kids: Dir[] }
const roots: Dir[] = [];
for (const path of ["a/b/c", "a/b/d", "a/e", "f"]) {
  let level = roots;
  for (const name of path.split("/")) {
    let dir = level.find((d) => d.name === name);
    if (!dir) level.push((dir = { name, kids: [] }));
    level = dir.kids;
  }
}
const show = (ds: Dir[]): string => ds.map((d) => d.name + (d.kids.length ? `(${show(d.kids)})` : "")).join(" ");
console.log(show(roots));
type Sexp = string | Sexp[];
const stack: Sexp[][] = [[]];
for (const token of "( a ( b c ) ( ) d )".split(" ")) {
  if (token === "(") { const list: Sexp[] = []; stack[stack.length - 1].push(list); stack.push(list); }
  else if (token === ")") stack.pop();
  else stack[stack.length - 1].push(token);
}
console.log(JSON.stringify(stack));

//// classes-accessor-overrides
abstract class Shape {
  abstract readonly sides: number;
  abstract get area(): number;
  get label(): string { return `${this.sides} sides, ${this.area}`; }
  protected static ids = 0;
  readonly id = Shape.ids++;
}
class Square extends Shape {
  sides = 4;
  constructor(protected size: number) { super(); }
  get area() { return this.size ** 2; }
}
class Tile extends Square {
  declare sides: 4;
  get area() { return super.area / 2; }
  get label() { return "tile: " + super.label; }
  getArea() { return "method"; }
}
class Blob extends Shape { get sides() { return Infinity; } area = 0.5; }
for (const s of [new Square(2), new Tile(3), new Blob()]) console.log(s.id, s.label, s.area, s["sides"]);
console.log(new Tile(1).getArea());

//// classes-accessors
class Temperature {
  #c = 0;
  static #made = 0;
  static get made() { return this.#made; }
  static set made(n: number) { this.#made = Math.max(0, n); }
  constructor() { Temperature.made++; }
  get c() { console.log("get"); return this.#c; }
  set c(v: number) { console.log("set", v); this.#c = Math.max(-273, v); }
  get f(): number { return this.#c * 1.8 + 32; }
  set f(v: number | string) { this.#c = (Number(v) - 32) / 1.8; }
}
class Capped extends Temperature {
  get c() { return Math.round(this.f); }
  set c(v: number) { this.f = Math.min(v, 100); }
}
const t = new Temperature();
t.c += 5;
console.log(t.c++, (t.c = -500));
t.c ||= 1;
t.f = "212";
const { f } = t, capped: Temperature = new Capped();
capped.c = 400;
Temperature.made -= 1;
console.log(f, capped.c, Temperature.made, JSON.stringify(t), Object.keys(t), "f" in t, { ...t });

//// classes-decorators-free-patterns
type Ctor<T> = new (...args: any[]) => T;
class Container {
  private static instance?: Container;
  private made = new Map<Ctor<unknown>, unknown>();
  private constructor() {}
  static get shared() { return (this.instance ??= new Container()); }
  get<T>(type: Ctor<T> & { needs?: Ctor<unknown>[] }): T {
    if (!this.made.has(type)) this.made.set(type, new type(...(type.needs ?? []).map((t) => this.get(t))));
    return this.made.get(type) as T;
  }
}
class Clock { now = 0; }
class Service { static needs = [Clock]; constructor(readonly clock: Clock) {} clone(): this { return Object.assign(Object.create(Object.getPrototypeOf(this)), this); } }
Container.shared.get(Clock).now = 5;
const service = Container.shared.get(Service), twin = service.clone();
console.log(service.clock.now, twin instanceof Service, twin.clock === service.clock, twin === service, typeof Service);
const registry: Record<string, Ctor<object>> = { Clock, Map };
console.log(new registry.Clock(), new registry["Map"]());

//// classes-enums
enum Level { Low, Mid = 5, High, Neg = -1 }
enum Colour { Red = "red", Green = "green", Class = "class" }
enum Flag { None = 0, Read = 1 << 0, Write = 1 << 1, Both = Read | Write, Len = "abcd".length }
const enum Dir { Up = 1, Down }
console.log(Level.High, Level[6], Level[-1], Level["Mid"], Level[2], Dir.Down);
console.log(Object.keys(Level), Object.values(Colour), Object.entries(Flag).length);
let flags = Flag.None;
flags |= Flag.Write;
console.log(Flag[flags], Flag[flags | Flag.Read], flags & ~Flag.Write, [Level.Low][0] ? "t" : "f");
const names: Record<Colour, number> = { [Colour.Red]: 1, [Colour.Green]: 2, [Colour.Class]: 3 };
function parse(text: string): Colour | undefined { return Object.values(Colour).find((c) => c === text); }
console.log(names, parse("green"), parse("blue"), "Red" in Colour, Colour.Red.length);
for (const key in Level) if (isNaN(Number(key))) console.log(key, Level[key as keyof typeof Level] + 1);
function next(level: Level): Level {
  switch (level) {
    case Level.Low: return Level.Mid;
    default: return level + 1;
  }
}
console.log(JSON.stringify({ l: next(next(Level.Low)), c: Colour.Class }), Colour);

//// classes-error-subclasses
class AppError extends Error {
  constructor(message: string, readonly code: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
    Object.setPrototypeOf(this, new.target.prototype);
  }
}
class NotFound extends AppError { constructor(public file: string, public line?: number) { super(`no ${file}`, "E404"); } }
class Plain extends RangeError {}
class Named extends Error { name = "Custom"; getMessage() { return "[" + this.message + "]"; } }
function load() {
  try { throw new NotFound("a.txt", 3); } catch (cause) { throw new AppError("load failed", "ELOAD", { cause }); }
}
try { load(); } catch (e) {
  for (let at: unknown = e; at instanceof AppError; at = at.cause) console.log(`${at}`, at.code, at instanceof NotFound && at.file + at.line);
}
const plain = new Plain();
console.log(plain.name, JSON.stringify(plain.message), String(plain), plain instanceof RangeError, plain.cause);
const named = new Named("x");
named.message += "y";
console.log(named.toString(), named.getMessage(), JSON.stringify(named), typeof named.stack);
console.log(Error("no new").message, new Error("c", { cause: 42 }).cause, JSON.stringify(new TypeError("t")));

//// classes-extend-builtins (UNSUPPORTED)
class Stack<T> extends Array<T> { peek() { return this[this.length - 1]; } }
class DefaultMap<K, V> extends Map<K, V> {
  constructor(private make: () => V) { super(); }
  get(key: K): V { if (!this.has(key)) this.set(key, this.make()); return super.get(key)!; }
}
class Tags extends Set<string> {
  add(tag: string) { return super.add(tag.toLowerCase()); }
  toString() { return [...this].join("+"); }
}
const stack = new Stack<number>();
stack.push(1, 2);
console.log(stack.peek(), stack.length, Array.isArray(stack), JSON.stringify(stack));
const groups = new DefaultMap<string, number[]>(() => []);
groups.get("a").push(1);
groups.get("a").push(2);
console.log(JSON.stringify([...groups]), groups instanceof Map, groups.size);
const tags = new Tags(["A", "a", "B"]);
console.log(`${tags.add("C")}`, tags.has("A"));
class Day extends Date { iso() { return this.toISOString().slice(0, 10); } }
console.log(new Day(86400000).iso());

//// classes-linked-structures
class Node<T> { prev: Node<T> = this; next: Node<T> = this; constructor(public value?: T) {} }
class Ring<T> {
  readonly #head = new Node<T>();
  length = 0;
  push(value: T) {
    const node = new Node(value);
    (node.prev = this.#head.prev).next = node;
    (node.next = this.#head).prev = node;
    this.length++;
    return node;
  }
  remove(node: Node<T>) { node.prev.next = node.next; node.next.prev = node.prev; return --this.length; }
  forEach(f: (v: T, i: number) => void) { for (let n = this.#head.next, i = 0; n != this.#head; n = n.next) f(n.value!, i++); }
  static is(x: object) { return #head in x; }
}
const ring = new Ring<number>(), nodes = [1, 1, 0].map((n) => ring.push(n));
console.log(nodes[0] == nodes[1], nodes.indexOf(nodes[1]), ring.remove(nodes[1]), Ring.is(ring), Ring.is({}));
ring.forEach((v, i) => console.log(i, v));
switch (nodes[2]) { case nodes[0]: console.log("first"); break; case nodes[2]: console.log("third"); }

//// classes-magic-names-identity
class List {
  count = 0;
  print = "field";
  constructor(public list: number[] = []) {}
  clone() { return new List([...this.list]); }
  new() { return "new"; }
  __get(key: string) { return "got " + key; }
  __toString() { return "not special"; }
  __destruct() { console.log("never called"); }
  "with-dash"() { return 1; }
  $el = "dollar";
}
class Exception { constructor(public message: string) {} }
class Static { static class = "k"; static self() { return this.class; } }
const a = new List([1]), b = a.clone();
console.log(a === b, a == b, [a].includes(b), [a, b].indexOf(b), new Set([a, b, a]).size);
console.log(a.new(), a.__get("x"), a["with-dash"](), `${a}`, a.$el, (a as any).missing);
console.log(new Exception("m") instanceof Error, Static.self());
const method: "new" | "__toString" = a.count ? "new" : "__toString";
console.log(a[method](), JSON.stringify(b));

//// classes-namespaces-merging
namespace Geo {
  let made = 0;
  export let unit = "m";
  export class Point { constructor(public x: number) { made++; } toString() { return this.x + unit; } }
  export const count = () => made;
  export namespace Util.Deep { export function origin() { return new Point(0); } }
}
namespace Geo { export function far() { return `${new Point(9)} ${unit}`; } }
Geo.unit = "km";
import Deep = Geo.Util.Deep;
console.log(`${Deep.origin()}`, Geo.far(), Geo.count());
enum Size { S, M }
namespace Size { export function parse(t: string) { return t === "m" ? Size.M : Size.S; } }
function format(n: number) { return format.prefix + n; }
namespace format { export let prefix = "#"; }
class Album { label = new Album.Label(); }
namespace Album { export class Label { text = "indie"; } export const MAX = 3; }
format.prefix += "#";
console.log(Size[Size.parse("m")], format(Album.MAX), new Album().label.text);
const { count, far } = Geo;
console.log(count(), far(), Object.keys(Geo).sort());

//// classes-override-signatures
class Animal {
  protected age: number | string = 1;
  speak(times: number, loud: boolean): string | number { return loud ? times : "..."; }
  feed(food: string | number): void { console.log("eats", food); }
  friend(): Animal | null { return null; }
  static of(name: string): Animal { return new Animal(); }
  private secret() { return "animal"; }
  tell() { return this.secret(); }
}
class Dog extends Animal {
  public age = 3;
  speak(): string { return "woof" + super.speak(2, true); }
  feed(food: string, bowl = "red", ...more: string[]): number { console.log(food, bowl); return more.length; }
  friend(): Dog { return this; }
  static of(): Dog { return new Dog(); }
}
class Cat extends Animal {
  speak = (times: number) => "m".repeat(times);
  feed(...all: unknown[]) { super.feed(all.length); }
}
for (const pet of [new Animal(), Dog.of(), new Cat()] as Animal[]) {
  console.log(pet.speak(3, false), pet.friend() === pet, pet.tell());
  pet.feed(5);
}

//// classes-statics-inheritance
class Model {
  static table = "models";
  static count = 0;
  static all: string[] = [];
  static labels = new Map([[1, this.table.toUpperCase()]]);
  static { console.log("block", this.table); }
  static create<T extends Model>(this: new () => T): T { return new this(); }
  static touch() { this.count++; this.all.push(this.table); return this.count; }
  table() { return (this.constructor as typeof Model).table; }
}
console.log("between");
class User extends Model {
  static table = "users";
  static touch() { return super.touch() * 10; }
}
class Admin extends User {}
console.log(Model.touch(), User.touch(), User.touch(), Admin.touch());
console.log(Model.count, User.count, Admin.count, Model.all);
console.log(Admin.create().table(), Admin.create() instanceof User, User.labels.get(1));
Admin.table = "admins";
console.log([Model, User, Admin].map((c) => c.table));

//// closures-arguments-rest
function count(..._: unknown[]) { return arguments.length; }
function range(a: number, b?: number) { return arguments.length === 1 ? [0, a] : [a, b]; }
function sum(..._: number[]) { let t = 0; for (let i = 0; i < arguments.length; i++) t += arguments[i]; return t; }
console.log(count(), count(undefined), count(...[1, 2], 3), range(4), range(1, 2), sum(1, 2.5));
function tag(first: string, second = first + "2", ...rest: string[]) { return [first, second, rest.length].join(); }
const args: [string, string, string] = ["a", "b", "c"];
console.log(tag("a"), tag(...args), tag("a", undefined, ...args, "z"), tag.length, tag.name);
function reassign(n: number, list: number[], o: { x: number }) {
  const bump = () => n++;
  bump();
  list = [...list, n];
  o.x = n;
  o = { x: -1 };
  return list;
}
const n = 1, list = [0], o = { x: 0 };
console.log(reassign(n, list, o), n, list, o);
const factorial = function self(k: number): number { return k ? k * self(k - 1) : 1; };
const anonymous = () => 1;
console.log(factorial(22), factorial.name, anonymous.name);

//// closures-call-apply-bind (DIFFERENCE)
function greet(this: { name: string }, hello: string, mark = "!") { return `${hello} ${this.name}${mark}`; }
const ada = { name: "Ada" }, bo = { name: "Bo" };
console.log(greet.call(ada, "Hi"), greet.apply(bo, ["Yo", "?"]));
const bound = greet.bind(ada, "Hey");
console.log(bound(), bound.call(bo, "."), bound.bind(bo)("~"));
class Button {
  clicks = 0;
  constructor() { this.click = this.click.bind(this); }
  click() { return ++this.clicks; }
  twice(n: number) { return n * 2 + this.clicks; }
}
const button = new Button(), { click } = button;
console.log(click(), click(), [1, 2].map(button.twice.bind(button)), click === button.click);
console.log(Button.prototype.twice.call({ clicks: 100 }, 1));
console.log(Math.max.apply(null, [3, 9]), String.fromCharCode.apply(null, [72, 105]));
const list = [1];
Array.prototype.push.apply(list, [2, 3]);
console.log(Array.prototype.slice.call(list, 1), Object.prototype.hasOwnProperty.call(ada, "name"));
function logged<T, A extends unknown[], R>(f: (this: T, ...a: A) => R) {
  return function (this: T, ...args: A): R { console.log("args", args.length); return f.apply(this, args); };
}
const cy = { name: "Cy", greet: logged(greet) };
console.log(cy.greet("Ho"));

//// closures-curry-memo-compose
const add = (a: number) => (b: number) => (c: number) => a + b + c;
const pipe = <T>(...fns: ((x: T) => T)[]) => (x: T) => fns.reduce((v, f) => f(v), x);
console.log(pipe(add(1)(2), Math.sqrt, (n) => -n)(13));
function curry(f: (...a: any[]) => unknown): any {
  return function next(...args: unknown[]): any { return args.length >= f.length ? f(...args) : (...more: unknown[]) => next(...args, ...more); };
}
const volume = curry((l: number, w: number, h: number) => l * w * h);
console.log(volume(2)(3)(4), volume(2, 3)(5));
function memo<A extends unknown[], R>(f: (...a: A) => R) {
  const cache = new Map<string, R>();
  const wrapped = (...a: A): R => {
    const key = JSON.stringify(a);
    if (cache.has(key)) wrapped.hits++; else cache.set(key, f(...a));
    return cache.get(key)!;
  };
  wrapped.hits = 0;
  return wrapped;
}
const fib = memo((n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
console.log(fib(90), fib.hits);

//// closures-hoisting
console.log(outer(4), early());
function early() { return typeof later; }
var later = 5;
function outer(n: number): string {
  let calls = 0;
  const result = even(n);
  return `${result} after ${calls}`;
  function even(k: number): boolean { calls++; return k === 0 || odd(k - 1); }
  function odd(k: number): boolean { calls++; return k !== 0 && even(k - 1); }
}
function leak(flag: boolean) {
  if (flag) { var text: string | undefined = "set"; }
  for (var i = 0; i < 2; i++) { var last: number | undefined; last = (last ?? 10) + i; }
  return `${text} ${i} ${last}`;
}
console.log(leak(true), leak(false), early(), outer(3));
function useBefore() {
  const read = () => limit * 2;
  const limit = 21;
  { console.log(inner()); function inner() { return read(); } }
}
useBefore();

//// closures-loop-bindings
const show = (fns: (() => unknown)[]) => console.log(fns.splice(0).map((f) => f()).join());
const fns: (() => unknown)[] = [];
for (let i = 0; i < 3; i++) fns.push(() => i);
show(fns);
for (var v = 0; v < 3; v++) fns.push(() => v);
show(fns);
for (let i = 0; i < 6; i++) { fns.push(() => i); i++; }
show(fns);
for (let i = 0; i < 2; i++) fns.push(() => (i += 10), () => i);
show(fns);
let n = 0;
while (n < 3) { let seen: number | undefined; if (n !== 1) seen = n; fns.push(() => `${seen}/${n}`); n++; }
show(fns);
for (let [k, x] of Object.entries({ a: 1, b: 2 })) { fns.push(() => k + x); x *= 2; }
show(fns);
for (let i = 0, j = 3; i < j; i++, j--) { if (i === 0) { fns.push(() => j); continue; } fns.push(() => i + j); }
show(fns);
for (let i = 0; i < 2; i++) setTimeout(() => console.log("let", i), 0);
for (var w = 0; w < 2; w++) setTimeout(() => console.log("var", w), 0);

//// closures-temporal-shared
function counters() {
  let n = 0;
  const get = () => n;
  n = 5;
  return [() => () => ++n, get] as const;
}
const [makeInc, get] = counters(), [, otherGet] = counters();
makeInc()();
makeInc()();
console.log(get(), otherGet());
function search(rows: number[][]) {
  let found: number | undefined, visited = 0;
  rows.some((row) => row.some((n) => { visited++; return n > 2 && (found = n); }));
  return [found, visited];
}
console.log(search([[1], [2, 3, 4], [5]]));
let handler = () => "first";
const call = () => handler(), saved = handler;
handler = () => "second " + saved();
console.log(call());
const node = { id: 1, self: (): number => node.id };
node.id++;
const once = <T>(f: (() => T) | null, value?: T) => () => (f && ((value = f()), (f = null)), value);
const init = once(() => ++node.id);
console.log(init(), init(), node.self());

//// closures-this-binding (DIFFERENCE)
const counter = {
  count: 0,
  step: 2,
  add() { this.count += this.step; return this; },
  addAll(ns: number[]) { ns.forEach((n) => (this.count += n)); return this; },
  child: { count: 100, read() { return this.count; } },
  later() { return () => () => this.count; },
};
console.log(counter.add().addAll([1, 2]).count, counter.child.read(), counter.later()()());
const other = { ...counter, step: 10 };
console.log(other.add().count, counter.count);
function label(this: { count: number }, unit: string) { return this.count + unit; }
const a = { count: 1, label }, b = { count: 2, label };
console.log(a.label("x"), b["label"]("y"), a.label === b.label);
console.log([1, 2].map(function (this: { by: number }, n) { return n * this.by; }, { by: 3 }));
class Timer { ticks = 0; tick() { return ++this.ticks; } }
const loose = new Timer().tick;
try { loose(); } catch (e) { console.log(e instanceof TypeError); }
const borrower = { ticks: 41, tick: loose };
console.log(borrower.tick());

//// control-finally
function overrides() { try { return "try"; } finally { return "finally"; } }
function swallow() { for (const n of [1, 2]) { try { throw new Error("x" + n); } finally { if (n < 2) continue; break; } } return "swallowed"; }
function snapshot() { let n = 1; try { return n; } finally { n = 2; } }
function shared() { const list = [1]; try { return list; } finally { list.push(2); } }
console.log(overrides(), swallow(), snapshot(), shared());
function replaced() { try { throw new Error("first"); } finally { throw new Error("second"); } }
try { replaced(); } catch (e) { console.log((e as Error).message, (e as Error).cause); }
function nested() {
  try {
    try { throw new RangeError("inner"); }
    catch (e) { console.log("catch"); throw e; }
    finally { console.log("inner finally"); }
  } catch { return "outer"; }
  finally { console.log("outer finally"); }
}
console.log(nested());
const e = "kept";
try { JSON.parse("{"); } catch (e) { console.log((e as Error).name); }
try { try { throw 1; } catch (e) { try { throw 2; } catch (e) { console.log(e); } console.log(e); } } finally { console.log(e); }

//// control-labels
outer: for (let i = 0; i < 4; i++) {
  let j = 0;
  inner: do {
    switch (i + j) {
      case 1: continue;
      case 2: continue outer;
      case 3: break inner;
      case 0: break;
    }
    console.log(i, j);
  } while (++j < 4);
  console.log("after", i);
}
function check(n: number) {
  const log: string[] = [];
  block: { if (n < 0) break block; for (const k of [1, 2]) { if (k === n) break block; log.push("k" + k); } log.push("end"); }
  return log.join();
}
console.log([-1, 2, 5].map(check));
rows: for (const row of [[1, 2], [3, -1, 4], [0, 5], [6]]) {
  for (const n of row) { try { if (n < 0) continue rows; if (!n) break rows; } finally { console.log("saw", n); } }
}

//// control-loop-forms
let i = 0, out = "";
do { if (i % 2) continue; out += i; } while (++i < 5);
for (let a = 0, b = 5; a < b; a += 2, b--) out += ` ${a}${b}`;
for (;;) { if (--i < 2) break; }
while (i++ < 4);
console.log(out, i);
for (let x = 0; x < 1; x += 0.3) console.log(x);
const queue = [3, 2, 0, 1];
let next: number | undefined;
while ((next = queue.shift())) console.log("took", next);
let item = "before";
for (item of ["p", "q"]) out = item;
console.log(item, queue);
for (const ch of "a😀é") console.log(ch, ch.length);
let limit = 3;
for (let k = 0; k < limit; k++) if (k === 2 && limit < 5) limit = 5; else out += k;
for (let k = queue.length; k--; ) out += "r" + k;
function grade(n: number) { switch (true) { case n > 8: return "A"; default: return "C"; case n > 5: return "B"; } }
console.log(out, [9, 6, 1].map(grade).join(""));
for (let h = 20; h >= 1; h /= 2) console.log(h, "abcdefghijklmnopqrstu"[h]);

//// control-switch-scopes
function run(op: string | number | boolean | null) {
  const log: string[] = [];
  const probe = (v: string) => (log.push("?" + v), v);
  switch (op) {
    case 0: log.push("zero"); break;
    case probe("a"): { const log = "shadow"; if (log) break; }
    case false: log.push("false");
    default: log.push("default");
    case probe(""): log.push("empty"); break;
    case null: return "null";
    case 1 / 2: let text = "half"; log.push(text);
  }
  return log.join();
}
for (const op of [0, "0", "a", false, "", null, 0.5, true, NaN]) console.log(run(op));
let out = "";
for (const n of [1, 2, 3, 4]) {
  switch (n % 2) { case 0: switch (n) { case 2: continue; default: break; } out += "!"; }
  out += n;
}
console.log(out);

//// generators-async-await-positions
const get = async <T>(v: T) => (console.log("get", v), v);
class Repo {
  static async open(name = "db") { return new this(await get(name)); }
  constructor(private name: string) {}
  async find(id: number): Promise<{ tags?: string[] } | null> { if (id < 0) throw new RangeError(this.name); return id ? { tags: ["t"] } : null; }
  load = async (...ids: number[]) => (await Promise.all(ids.map(this.find, this))).length;
}
class Cached extends Repo { async find(id: number) { return (await super.find(id)) ?? {}; } }
async function main() {
  const repo = await Cached.open();
  console.log((await repo.find(0))?.tags?.[await get(0)], await repo.load(1, 2));
  console.log((await get(0)) && (await get(1)), `${await get("a")}${await get("b")}`, { [await get("k")]: -(await get(2)) });
  for (let i = await get(0); i < (await Promise.resolve(2)); i += await 1) console.log(i);
  switch (await get("x")) { case await get("x"): console.log("matched"); }
  const pending = repo.find(-1);
  console.log(pending instanceof Promise);
  for (let attempt = 1; ; attempt++) {
    try { return await pending; } catch (e) { if (attempt === 2) throw e; await get("retry"); }
  }
}
main().catch((e) => console.log(String(e)));

//// generators-async-combinators
const wait = <T>(ms: number, v: T) => new Promise<T>((ok) => setTimeout(ok, ms, v));
const fail = (ms: number, m: string) => new Promise<never>((_, no) => setTimeout(() => no(new Error(m)), ms));
async function main() {
  console.log(await Promise.all([wait(40, "a"), wait(1, 2), true]), await Promise.all([]));
  await Promise.all([wait(1, 1), fail(60, "late"), fail(10, "early")]).catch((e) => console.log(e.message));
  for (const r of await Promise.allSettled([wait(5, [1]), fail(1, "bad"), Promise.reject("text")])) {
    console.log(r.status, r.status === "fulfilled" ? r.value : String(r.reason));
  }
  console.log(await Promise.race([wait(50, "slow"), wait(1, "fast")]));
  console.log(await Promise.any([fail(1, "x"), wait(10, "any")]));
  try {
    await Promise.any([fail(20, "p"), fail(1, "q")]);
  } catch (e) {
    if (e instanceof AggregateError) console.log(e.name, e.message, e.errors.map((x: Error) => x.message));
  }
  console.log(await Promise.all(new Set([1, 2])), await Promise.allSettled([0]));
  const [list] = await Promise.all([wait(1, kept)]);
  list.push(2);
  console.log(kept);
}
const kept = [1];
main();

//// generators-async-pool-mutex
const sleep = (ms: number) => new Promise<void>((ok) => setTimeout(ok, ms));
class Mutex {
  private tail: Promise<unknown> = Promise.resolve();
  run<T>(job: () => Promise<T>): Promise<T> { const result = this.tail.then(job); this.tail = result.catch(() => {}); return result; }
}
async function mapLimit<T, R>(items: T[], limit: number, f: (x: T) => Promise<R>) {
  const results: R[] = [];
  let next = 0;
  await Promise.all(Array.from({ length: limit }, async () => {
    while (next < items.length) { const i = next++; results[i] = await f(items[i]); }
  }));
  return results;
}
console.log(await mapLimit([60, 1, 10, 2], 2, async (ms) => { await sleep(ms); console.log("done", ms); return ms * 2; }));
const mutex = new Mutex(), log: number[] = [];
const all = await Promise.allSettled([9, 0, 1].map((ms) => mutex.run(async () => { await sleep(ms); if (!ms) throw "zero"; return log.push(ms); })));
console.log(all, log);
let ticks = 0;
await new Promise<void>((ok) => { const id = setInterval(() => { if (++ticks === 3) { clearInterval(id); ok(); } }, 1); });
console.log(ticks);

//// generators-async-promise-chains
const log = (x: unknown) => console.log(x);
new Promise<number>((ok, no) => { log("executor"); ok(1); ok(2); no(3); })
  .then((n) => n + 1)
  .then((n) => { throw new RangeError("at " + n); })
  .then(() => log("skipped"))
  .catch((e: Error) => e.message)
  .finally(() => { log("finally"); return "ignored"; })
  .then(log);
Promise.resolve().then(() => Promise.resolve("nested")).then(log);
Promise.resolve().then(() => log("t1")).then(() => log("t2")).then(() => log("t3")).then(() => log("t4"));
new Promise(() => { throw "sync"; }).then(null, log);
const p = Promise.resolve(5);
log(Promise.resolve(p) === p);
async function returns() { try { return Promise.reject(new Error("escapes")); } catch { return "caught"; } }
async function awaits() { try { return await Promise.reject(new Error("x")); } catch { return "caught"; } finally { await null; } }
returns().catch((e) => log(e.message));
awaits().then(log);
const thenable = { then(ok: (v: string) => void) { ok("thenable"); } };
(async () => log(await thenable))();
[1, 2, 3].reduce((chain, n) => chain.then((s) => s + n), Promise.resolve("")).then(log);

//// generators-basics-delegation
interface Tree { v: number; l?: Tree; r?: Tree }
function* walk(t?: Tree): Generator<number, number> {
  if (!t) return 0;
  const left = yield* walk(t.l);
  yield t.v;
  return left + 1 + (yield* walk(t.r));
}
const tree = { v: 2, l: { v: 1 }, r: { v: 4, l: { v: 3 } } };
console.log([...walk(tree)], Math.max(...walk(tree)), Array.from(walk(tree), (n, i) => n * i));
const it = walk({ v: 9 });
console.log(it.next(), it.next(), it.next(), [...it]);
function* mixed() { console.log("started"); yield* [1, 2]; yield* "a😀"; yield* new Set([3]); yield* new Map([["k", 1]]); }
const lazy = mixed();
console.log("made");
console.log([...lazy], [...lazy]);
function* naturals() { let n = 0; try { while (true) yield n++; } finally { console.log("closed", n); } }
const [p, , q] = naturals();
const partly = naturals();
partly.next();
for (const n of partly) if (n > 1) break;
console.log(p, q, partly.next());

//// generators-lazy-pipeline
class Seq<T> implements Iterable<T> {
  constructor(private source: () => Iterator<T>) {}
  [Symbol.iterator]() { return this.source(); }
  static count(n = 1) { return new Seq(function* () { for (let i = n; ; i++) yield i; }); }
  map<U>(f: (x: T) => U) { const self = this; return new Seq(function* () { for (const x of self) yield f(x); }); }
  filter(f: (x: T) => unknown) { return new Seq(function* (this: Seq<T>) { for (const x of this) if (f(x)) yield x; }.bind(this)); }
  *take(n: number) { if (n > 0) for (const x of this) { yield x; if (--n === 0) return; } }
}
let work = 0;
const odds = Seq.count().map((n) => (work++, n * n)).filter((n) => n % 2);
console.log(work, [...odds.take(3)], work, [...odds.take(0)], new Set(odds.take(2)));
function* zip<A, B>(a: Iterable<A>, b: Iterable<B>): Generator<[A, B]> {
  const i = a[Symbol.iterator](), j = b[Symbol.iterator]();
  for (let x = i.next(), y = j.next(); !x.done && !y.done; x = i.next(), y = j.next()) yield [x.value, y.value];
}
console.log(Object.fromEntries(zip("abé", odds)), new Map(zip([1, 2], new Set("xy"))));
function* perms<T>(xs: T[], k = 0): Generator<T[]> {
  if (k === xs.length) yield xs.slice();
  for (let i = k; i < xs.length; i++) { [xs[k], xs[i]] = [xs[i], xs[k]]; yield* perms(xs, k + 1); [xs[k], xs[i]] = [xs[i], xs[k]]; }
}
console.log([...perms([1, 2, 3])].join(" "));

//// generators-two-way
function* average(): Generator<number, string, number | undefined> {
  let total = 0, count = 0;
  while (true) {
    const got = yield count ? total / count : 0;
    if (got === undefined) return `saw ${count}`;
    total += got;
    count++;
  }
}
const avg = average();
console.log(avg.next(99).value, avg.next(1).value, avg.next(2).value, avg.next());
function* form(): Generator<string, string[], string> { return [yield "name?", `${yield "age?"}y`, (yield "a?") + (yield "b?")]; }
const f = form();
let step = f.next(), n = 0;
while (!step.done) { console.log(step.value); step = f.next(String(++n)); }
console.log(step.value);
function* chunks<T>(src: Iterable<T>, size: number) { let c: T[] = []; for (const x of src) { c.push(x); if (c.length === size) { yield c; c = []; } } if (c.length) yield c; }
function* reused() { const buffer: number[] = []; for (let i = 0; i < 3; i++) { buffer.push(i); yield buffer; } }
console.log([...chunks("abcde", 2)], [...reused()]);
const bag = { items: [1, 2], *doubled() { for (const i of this.items) yield i * 2; } };
console.log(...bag.doubled());

//// objects-deep-utilities
function equal(a: any, b: any): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || a.constructor !== b.constructor) return false;
  if (a instanceof Date) return +a === +b;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((k) => k in b && equal(a[k], b[k]));
}
function clone<T>(x: T): T {
  if (x === null || typeof x !== "object") return x;
  const out: any = Array.isArray(x) ? [] : {};
  for (const k in x) out[k] = clone(x[k]);
  return out;
}
function freeze<T extends object>(x: T): T { Object.values(x).forEach((v) => v && typeof v === "object" && freeze(v)); return Object.freeze(x); }
const flat = (x: object, p = ""): string[] => Object.entries(x).flatMap(([k, v]) => (v instanceof Object ? flat(v, p + k + ".") : `${p}${k}=${v}`));
const doc = freeze({ a: [1, { b: NaN }], c: null, d: { e: [[true]] } }), copy = clone(doc);
console.log(equal(doc, copy), equal([], {}), equal([1], ["1"]), equal(new Date(1), new Date(1)));
copy.d.e[0].push(false);
console.log(equal(doc, copy), flat(copy));
try { doc.d.e[0][0] = false; } catch (e) { console.log((e as Error).name, Object.isFrozen(doc.a)); }

//// objects-destructuring-defaults
interface Options { size?: number; label?: string | null; pos?: { x?: number; y?: number }; list?: number[] }
function draw({ size = 10, label = "none", pos: { x = size, y = size * 2 } = {}, list: [first = -1, , third = first] = [] }: Options = {}) {
  console.log(size, label, x, y, first, third);
}
draw();
draw({ size: 0, label: null });
draw({ label: "", pos: { y: 1 }, list: [5] });
draw({ size: undefined, pos: { x: 3 }, list: [1, 2, 3] });
const [a, b = "dflt", ...more] = "x".split(",");
const [c1, c2] = "😀b", { length } = "four";
const [[k, v]] = new Map([["k", 1]]), [s1, s2 = 0] = new Set([7]);
console.log(a, b, more, c1, c2, length, k, v, s1, s2);
const target = { p: 0, list: [0, 0] };
({ x: target.p, y: target.list[1] } = { x: 4, y: 5 });
console.log(target);
for (const { id, tags: [tag = "-"] } of [{ id: 1, tags: ["t"] }, { id: 2, tags: [] }]) console.log(id, tag);
const [, year, month = "01"] = /(\d{4})(?:-(\d\d))?/.exec("2020") ?? [];
const { 0: zero, "a-b": dashed } = { 0: "z", "a-b": 1 };
console.log(year, month, zero, dashed);

//// objects-literal-accessors
let reads = 0;
const person = {
  first: "Ada",
  last: "King",
  get full() { reads++; return `${this.first} ${this.last}`; },
  set full(v: string) { [this.first, this.last] = v.split(" "); },
};
person.full = "Bo Li";
person.full += "u";
console.log(person.last, JSON.stringify(person), Object.keys(person), reads);
const copy = { ...person };
copy.first = "X";
console.log(copy.full, Object.values(person), reads);
function cell<T>(value: T) { const log: T[] = []; return { get value() { return value; }, set value(v: T) { log.push(value); value = v; }, get log() { return log; } }; }
const c = cell(1);
c.value++;
c.value *= 5;
c.log.push(-1);
const read = ({ value }: { value: number }) => value;
console.log(read(c), read({ value: 2 }), c.log);
try { (c as any).log = []; } catch (e) { console.log(e instanceof TypeError); }

//// objects-null-undefined
function kind(x: string | null | undefined) { return x === undefined ? "undefined" : x === null ? "null" : "text"; }
console.log(kind(null), kind(undefined), kind(""));
const patch: { name?: string | null; age?: number | null } = { name: null };
console.log(patch.name === null, patch.age === null, patch.age === undefined, patch.name == undefined);
let unset: number | undefined;
const nothing: number | null = [1].length > 3 ? 1 : null;
console.log(unset, nothing, `${unset} ${nothing}`, String(unset), typeof unset, typeof nothing);
console.log(Number(unset), Number(nothing), [unset, nothing, 1].join("-"));
console.log(JSON.stringify({ unset, nothing }), JSON.stringify([unset, nothing]), JSON.stringify(unset));
function noReturn(): void {}
console.log(noReturn(), [].pop(), [1].find((n) => n > 1), new Map().get(1), "a".match(/b/));
function withDefault(x: number | null = 5) { return x; }
console.log(withDefault(), withDefault(undefined), withDefault(null), withDefault(unset), withDefault(nothing));
class Node { next: Node | null = null; label?: string; }
const node = new Node();
console.log(node.next, node.label, JSON.stringify(node));
const parsed = JSON.parse('{"a":null}');
console.log(parsed.a, parsed.b, parsed.a === null, parsed.b === undefined, typeof parsed.b);
console.log({ unset, nothing }, [unset, nothing]);

//// objects-optional-chaining
interface Org { name?: string; boss?: { tags?: string[]; greet?(x: number): string; next: Org | null }; scores?: Record<string, number> }
const orgs: (Org | undefined)[] = [undefined, {}, { name: "", boss: { next: null }, scores: { a: 0 } }, { name: "é", boss: { tags: ["t"], greet(x) { return this.tags![0] + x; }, next: { name: "n" } } }];
let calls = 0;
for (const org of orgs) {
  console.log(org?.name?.length, org?.boss?.tags?.[0].toUpperCase(), org?.boss?.greet?.(++calls));
  console.log(org?.name ?? "none", org?.name || "empty", org?.scores?.["a"] ?? -1, org?.boss?.next?.name);
  console.log(org?.boss?.next === null, org?.boss?.next === undefined, typeof org?.boss);
}
console.log(calls);
const handlers: Record<string, (() => number) | undefined> = { a: () => 1 };
console.log(handlers.a?.(), handlers.b?.(), "abc".match(/x/)?.[0], /b/.exec("abc")?.index);
const map = new Map<string, number[]>([["k", [1, 2]]]);
console.log(map.get("k")?.map((n) => n * 2).join(), map.get("z")?.map((n) => n * 2).join());
console.log((map.get("z")?.length ?? 0) + 1, !map.get("z")?.length);
delete orgs[0]?.name;
delete orgs[3]?.boss?.tags;
orgs.at(3)?.boss?.tags?.push("no");
console.log(JSON.stringify(orgs));

//// objects-spread-computed
const base = { a: 1, b: 2, nested: { n: 1 } };
const patch: { b?: number; c?: number } = { c: 3 };
const on = base.a > 0, off = !on;
const merged = { z: 0, ...base, ...patch, a: 9, ...(on && { yes: 1 }), ...(off ? { no: 1 } : null) };
merged.nested.n++;
console.log(JSON.stringify(merged), base.nested.n);
let n = 0;
const key = (p: string) => p + ++n;
const computed = { [key("k")]: n, [key("k")]: n, [1 + 1]: "two", [0.5]: "half", "": "empty", "a b": 1, [`${on}`]: 0 };
console.log(JSON.stringify(computed), computed);
class Point { x = 1; y = 2; #z = 3; len() { return this.#z; } }
console.log({ ...new Point(), y: 5 }, { ...["p", "q"] });
function set<T, K extends keyof T>(o: T, k: K, v: T[K]): T { return { ...o, [k]: v }; }
function omit<T, K extends keyof T>(o: T, k: K) { const { [k]: _, ...rest } = o; return rest; }
console.log(set(base, "a", 5), omit(base, "nested"), base.a);
const verb = "run";
const actions = { [verb]() { return "ran"; }, [verb + "Fast"]: () => "sped" };
console.log(actions.run(), Object.keys(actions));
const defaults = { colour: "red", size: 1 }, given: { colour?: string } = { colour: undefined };
console.log({ ...defaults, ...given }.colour);

//// objects-unions-narrowing
type Shape = { kind: "circle"; r: number } | { kind: "rect"; w: number; h: number };
type Value = string | number | boolean | null | Value[] | Date | Shape | (() => Value) | Map<string, Value>;
function describe(v: Value): string {
  if (v === null) return "null";
  if (typeof v === "function") return "fn:" + describe(v());
  if (typeof v !== "object") return typeof v + ":" + v;
  if (Array.isArray(v)) return "[" + v.map(describe) + "]";
  if (v instanceof Date) return "date:" + +v;
  if (v instanceof Map) return "map:" + v.size;
  return "r" in v ? "round" : `rect ${v.w * v.h}`;
}
console.log(describe(["strlen", "1", 1.0, false, null, [], ["a", "b"], new Date(5), () => [2.5], new Map(), { kind: "rect", w: 2, h: 3 }, { kind: "circle", r: 1 }]));
function assertString(x: unknown): asserts x is string { if (typeof x !== "string") throw new TypeError("not " + typeof x); }
for (const x of ["ok", 3, {}, [], 1n, Symbol(), describe]) {
  try { assertString(x); console.log(x.length); } catch (e) { console.log((e as Error).message); }
}
function size(x: string | unknown[] | { length: number }) { return x.length; }
console.log(size("né"), size([1]), size({ length: 7 }));
const has = (x: string | string[]) => x.includes("ab") + "/" + x.indexOf("b") + "/" + x.slice(1).length;
console.log(has("abc"), has(["abc", "b"]));

//// operators-compound-targets
const o = { n: 7, s: "1", list: [1.5], u: 5 as string | number };
o.n %= 4; o.n **= 3; o.n /= 2; o.n <<= 28;
console.log(o.n, (o.n >>>= 4), (o.n ^= -1), (o.n >>= 33));
o.s += 1; o.s += 0.1 + 0.2; o.s += null; o.s += true; o.s += [1, 2];
console.log(o.s);
if (typeof o.u === "number") o.u += 1;
o.u += "1";
console.log(o.u);
let calls = 0;
const pick = () => (calls++, o);
pick().list[calls - 1] %= 1;
pick().list[0] /= 0;
pick().s += pick().s.length;
console.log(o.list, calls, o.s.slice(-2));
class Acc { static total = 0; #bits = 1; shift() { Acc.total -= this.#bits <<= 16; return this.#bits; } }
const acc = new Acc();
console.log(acc.shift(), acc.shift(), Acc.total);

//// operators-division-modulo
const pairs = [[7, 2], [-7, 2], [7, -2], [6, 3], [-6, 3], [5.5, 2], [1, 0.3], [0, 5], [5, 0], [1e20, 7], [3, Infinity]];
for (const [a, b] of pairs) console.log(a / b, a % b, Math.floor(a / b), Math.trunc(a / b), (a / b) | 0, ((a % b) + b) % b);
const list = ["a", "b", "c", "d"];
console.log(list[list.length / 2], list[3 / 2], list[-1 % 4], list[7.0 % 4]);
let n = 100;
n /= 8;
n %= 5;
console.log(n, n ** 2, 2 ** -1, (-8) ** (1 / 3), 2 ** 3 ** 2, (-2) ** 2, 0 ** 0);
function digits(x: number) {
  const out: number[] = [];
  for (; x > 0; x = Math.floor(x / 10)) out.push(x % 10);
  return out.join("");
}
console.log(digits(9007199254740991), digits(12.5));
const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);
console.log(gcd(84, 36), gcd(1.5, 0.5), gcd(-4, 6));
const mean = (xs: number[]) => xs.reduce((a, b) => a + b, 0) / xs.length;
console.log(mean([]), mean([1, 2]), "ab".repeat(5 / 2), list.slice(list.length / 3));

//// operators-evaluation-order
let x = 1;
const bump = () => (x *= 10);
console.log(x + bump(), bump() + x, x++ + x, x + x++);
x = 2;
x += bump();
console.log(x, [x, x++, x], `${x}${bump()}${x}`);
let i = 0;
const a = [0, 0, 0, 0];
a[i] = ++i;
a[i++] = i;
a[i] = i = 3;
console.log(a, i);
let node: { next?: object; id: number } = { id: 1 };
const first = node;
node.next = node = { id: 2 };
console.log(first, node);
const stack = [1, 2, 10, 3];
stack.push(stack.pop()! - stack.pop()!);
stack[stack.length - 2] += stack.pop()!;
console.log(stack, stack.length > stack.push(0));
let s = "a";
const grow = () => (s += "b");
console.log(s + grow() + s, s === grow(), { p: s, q: grow(), r: s });

//// operators-large-integers
const max = Number.MAX_SAFE_INTEGER;
console.log(max + 1, max + 2, max + 1 === max + 2, max * 3, -max - 4, 9007199254740993);
let f = 1;
for (let i = 1; i <= 23; i++) { f *= i; if (i > 17) console.log(f, f % 1000); }
let seed = 42;
for (let i = 0; i < 5; i++) { seed = (seed * 1103515245 + 12345) % 2147483648; console.log(seed); }
let hash = 5381;
for (const ch of "the quick brown fox") hash = hash * 33 + ch.charCodeAt(0);
console.log(hash, hash | 0, hash >>> 0);
let h = 2166136261;
for (const ch of "hello") h = ((h ^ ch.charCodeAt(0)) * 16777619) >>> 0;
console.log(h, 2 ** 53, 2 ** 63, 2 ** 64, 10 ** 21, 3 ** 39);
let [a, b] = [0, 1];
for (let i = 0; i < 85; i++) [a, b] = [b, a + b];
console.log(a, String(b), JSON.stringify({ a }), parseInt("12345678901234567890"), Number("9007199254740993"));
let top = max;
top++;
top++;
console.log(top, [max, 2, 1].reduce((p, q) => p + q), 0xffffffffffffffff, 1700000000000 * 1e6);

//// operators-logical-assignment
const o: { n?: number; s?: string; b?: boolean; l?: number[] } = { n: 0, s: "0", b: false };
let calls = 0;
const give = <T>(v: T) => (calls++, v);
o.n ??= give(1);
o.s ||= give("x");
o.b &&= give(true);
console.log(o, calls);
o.n ||= give(2);
o.s &&= o.s + "!";
(o.l ||= []).push(1);
(o.l ||= [9]).push(2);
console.log(o, calls);
const slots: (number | undefined)[] = [0, undefined, 3];
let i = 0;
slots[i++] ||= 7;
slots[i++] ??= 8;
slots[i++] &&= 9;
console.log(slots, i);
class Lazy { private v?: number[]; static shared: Lazy | null = null; get value() { return (this.v ??= give([calls])); } }
(Lazy.shared ??= new Lazy()).value.push(0);
console.log(Lazy.shared.value, calls, give(0) || give("") || give(NaN), give("0") && give([]) && give("last"));

//// operators-loose-equality
const values: any[] = [0, "", "0", "1", "01", "1e0", " ", "abc", 1, true, false, null, [], [1], "null", NaN];
for (const a of values) console.log(JSON.stringify(a).padEnd(6), values.map((b) => (a == b ? "x" : ".")).join(""));
function same(a: string, b: string) { return a == b; }
console.log(same("1e3", "1000"), same("0", "00"), same("a", "a"));
function mixed(a: string | number, b: string | number) { return [a == b, a != b, a === b].join(); }
console.log(mixed("0x10", 16), mixed("", 0), mixed("1.0", "1"), mixed("12px", 12));
function missing(x?: number | string | boolean | null) { return x == null; }
console.log([0, "", false, null, undefined].map((x) => missing(x)));
const p = { x: 1 }, q = { x: 1 }, l = [1], m = [1];
console.log(p == q, p != q, l == m, l === m, l == l);
const money: any = { valueOf: () => 5 };
console.log(money == 5, money == "5", money > 4, money + 1);
console.log(new Date(0) == new Date(0), new Date(0) <= new Date(0));
const nil: any = null;
console.log(nil >= 0, nil > 0, nil == 0, nil == false);

//// operators-number-text
const values = [100, 1e20, 1e21, 123e-20, 0.000001, 1.5e-7, 1 / 3, 2 / 3 * 3, 1.1 * 1.1, 4.35 * 100, -1e-7, 2 ** 31, 1e14 + 0.1, 1e15 * 10];
for (const n of values) console.log(n, `${n}`, "" + n, String(n) === n.toString(), [n].join(), JSON.stringify(n), Number(`${n}`) === n);
console.log(0xff, 0o17, 0b101, 1_000_000, 5., .5, 1e3, 1.50, 0.0);
let text = "";
for (let x = 0; x <= 0.5; x += 0.1) text += x + ";";
console.log(text);
const price = 19.99, count = 3;
console.log("total " + price * count, "cents " + Math.round(price * 100), `${Math.floor(1e21)} ${Math.ceil(-0.2)} ${count * -0}`);
console.log(String(12.5).length, String(1e3).split("").reverse().join(""), (10 / 4).toString().indexOf("."));

//// operators-unary-increment
const texts = ["5", " 5 ", "", "5px", "1e2", "0b11", "-0", ".5", "Infinity", "1_0"];
console.log(texts.map((t) => +t), texts.map((t) => -t).join(), texts.map((t) => ~~+t).join());
console.log(+true, +[], +new Date(7), !!String(0), !!texts.slice(99), -(-3), - -3, ~5.9, void 0);
const counts: Record<string, number> = {};
counts.a++;
counts.b = (counts.b || 0) + 1;
counts.c += 1;
console.log(counts);
let loose: any = "9";
console.log(loose++, loose, typeof loose);
loose = "az";
loose++;
console.log(loose);
loose = null;
loose--;
console.log(loose, ("6" as any) * ("7" as any), ("6" as any) - 1, ("x" as any) * 2);
let half = 0.5;
console.log(half++ + ++half, half--, half);
const t = (n: number) => (n < 0 ? "neg" : n === 0 ? "zero" : n < 10 ? "small" : "big");
console.log([-1, 0, 5, 50].map(t).join(), 1 + 2 + "3" + 4 * 5, "n" + (1 << 2) + (5 & 3), !half === false);

//// report-call-on-expression
// Calls and member reads on literals, new and parenthesised expressions.
class A { v = [1, 2]; static k = { f: () => A }; me() { return this; } }
console.log(new A().v[1], new A().me().v.length, new (A.k.f())().v, (new A).v[0]);
console.log(({ a: 1, b: 2 })["b"], [10, 20][1], "xyz"[2], (5).toString(), 1.5.toFixed(0), `a${1}`.length);
console.log((() => () => 3)()(), (function () { return [4]; })()[0], [(n: number) => n + 1][0](4));
const up = (s: string) => s.toUpperCase(), down = (s: string) => s.toLowerCase();
for (const flag of [true, false]) {
  console.log((flag ? up : down)("aB"), Math[flag ? "floor" : "ceil"](1.5), "aB"[flag ? "toUpperCase" : "toLowerCase"]());
  const list = [1, 2];
  list[flag ? "push" : "unshift"](0);
  console.log(list, new (flag ? RangeError : TypeError)("m").name);
}
const { floor, max, PI } = Math, { keys } = Object, { isArray } = Array, { stringify } = JSON;
console.log(floor(PI), max(1, 2), keys({ a: 1 }), isArray([]), stringify("s"));

//// report-callback-returns-void
// A function typed void or used as a condition still returns its value.
function each<T>(items: T[], visit: (item: T, index: number) => boolean | void) {
  for (let i = 0; i < items.length; i++) if (visit(items[i], i) === false) return i;
  return -1;
}
console.log(each([1, 2, 3], () => {}), each([1, 2, 3], (n) => { if (n === 2) return false; }));
function say(text: string): void { return console.log(text); }
function maybe(n: number): string | undefined { if (n > 1) return "big"; if (n < 0) return; }
const done = () => say("done");
console.log(maybe(2), maybe(1), maybe(-1), done());
class Early { ready = false; constructor(skip: boolean) { if (skip) return; this.ready = true; } }
console.log(new Early(true).ready, new Early(false).ready);
const out: number[] = [];
const push: (n: number) => void = (n) => out.push(n);
console.log([5, 6].map(push));
out.length > 1 && say("many");

//// report-deep-recursion-long-chains
// Long linked structures and deep recursion.
interface Link { n: number; next: Link | null }
let head: Link | null = null;
for (let n = 0; n < 500; n++) head = { n, next: head };
function reverse(list: Link | null) {
  let previous: Link | null = null;
  while (list) [list.next, previous, list] = [previous, list, list.next];
  return previous;
}
head = reverse(head);
let sum = 0;
for (let at = head; at; at = at.next) sum += at.n;
const depth = (n: number): number => (n ? 1 + depth(n - 1) : 0);
console.log(head!.n, sum, depth(500));
const queue = Array.from({ length: 50000 }, (_, i) => i);
while (queue.length) sum -= queue.shift()!;
console.log(sum);

//// report-function-in-property
// A property that holds a function is called like a method, and a method is read like a property.
interface Handler { handle(x: number): number; label?(): string }
class ByMethod implements Handler { handle(x: number) { return x + 1; } label() { return "method"; } }
class ByField implements Handler { constructor(public handle: (x: number) => number) {} }
class ByGetter implements Handler { get handle() { return (x: number) => x * 3; } }
class ByStatic { static handle(x: number) { return x - 1; } }
namespace ByNamespace { export function handle(x: number) { return -x; } }
const all: Handler[] = [new ByMethod(), new ByField(Math.sqrt), new ByGetter(), ByStatic, ByNamespace, { handle: (x) => x / 8 }];
for (const h of all) console.log(h.handle(4), h.label ? h.label() : "none", typeof h.handle, "label" in h);
const spied = new ByMethod(), original = spied.handle;
spied.handle = function (x) { console.log("spy"); return original.call(this, x); };
console.log(spied.handle(1), new ByMethod().handle(1));

//// report-hint-coercion
// A declared type never converts or rejects a value.
function label(id: string): string { return typeof id + id; }
function half(n: number): number { return n / 2; }
function flag(b: boolean): boolean { return b; }
const raw = JSON.parse('{"id":7,"n":"8","b":1}');
console.log(label(raw.id), half(raw.n), flag(raw.b), label(raw.missing));
const names: string[] = [], ages: Record<string, number> = {};
function firstName(): string { return names[0]; }
class Row { name: string = names[3]; age: number; later!: string; constructor() { this.age = ages.bo; } }
const row = new Row();
console.log(firstName() ?? "none", row.name ?? "none", row.age || 0, row.later ?? "unset", half(ages.x));
class Cat { name = "cat"; }
function nameOf(c: Cat): Cat { return c; }
console.log(nameOf({ name: "literal" }).name, nameOf(new Error("e")).name);
function count(o: object): number { return Object.keys(o).length; }
console.log(count([1, 2]), count(() => 1), count(new Map([[1, 1]])));

//// report-nested-function-twice (DIFFERENCE)
// Functions and classes declared inside a function are made anew on each call.
function make(start: number) {
  function next() { return start++; }
  class Box { static made = 0; value = next(); constructor() { Box.made++; } }
  enum Mode { On = 1 }
  return { next, Box, mode: Mode.On };
}
const a = make(1), b = make(100);
console.log(a.next(), b.next(), new a.Box().value, new b.Box().value, new b.Box().value);
console.log(a.Box.made, b.Box.made, a.next === b.next, new a.Box() instanceof b.Box, a.mode);
function one() { function helper() { return "one"; } return helper(); }
function two() { function helper() { return "two"; } return helper(); }
console.log(one(), two(), one());

//// report-nonconstant-initialisers
// Fields, statics and defaults may be any expression.
let serial = 0;
const RATE = 0.1 + 0.2, LABEL = `rate ${RATE}`, LIMITS = { max: 2 ** 10 }, HALF = 7 % 4 / 2;
class Ticket {
  static readonly FIRST = new Ticket();
  static readonly NAMES = ["a", "b"].map((s) => s.toUpperCase());
  static readonly TEXT = "n" + 1e21 + true;
  readonly id = ++serial;
  seen = new Set<number>([this.id]);
  options = { tags: [] as string[] };
  rank(of = this.id * LIMITS.max, list: number[] = []) { list.push(of); return list; }
}
const a = new Ticket(), b = new Ticket();
a.options.tags.push("x");
console.log(Ticket.FIRST.id, b.id, b.options, a.rank(), a.rank(), Ticket.NAMES, Ticket.TEXT, LABEL, HALF, b.seen);

//// report-object-shared-by-reference
// Objects are shared, and spread copies one level only.
const origin0 = { x: 0, y: 0 };
function move(p: { x: number }, by = { x: 1 }) { p.x += by.x++; return p; }
const points = [origin0, origin0, { ...origin0 }];
points.forEach((p) => move(p));
console.log(points, move(origin0) === origin0);
const filled = Array(2).fill({ n: 0 }), made = Array.from({ length: 2 }, () => ({ n: 0 }));
filled[0].n++;
made[0].n++;
console.log(filled, made);
const CONFIG: Record<string, Record<string, number>> = { limits: { a: 1 } };
const { limits } = CONFIG;
limits.b = 2;
function register(into: Record<string, number>, key: string) { into[key] = Object.keys(into).length; }
register(CONFIG.limits, "c");
for (const section of Object.values(CONFIG)) delete section.a;
console.log(CONFIG, limits === CONFIG["limits"]);

//// report-reduce-accumulators
// Accumulators that are changed in place.
const sales = [{ city: "10", n: 1 }, { city: "Oslo", n: 2 }, { city: "2", n: 3 }, { city: "10", n: 4 }];
function groupBy<T, K extends PropertyKey>(items: T[], key: (item: T) => K) {
  return items.reduce((acc, item) => { (acc[key(item)] = acc[key(item)] || []).push(item); return acc; }, {} as Record<K, T[]>);
}
for (const [city, rows] of Object.entries(groupBy(sales, (s) => s.city))) console.log(city + 1, rows.length);
const [even, odd] = sales.reduce<[number[], number[]]>((parts, s) => (parts[s.n % 2].push(s.n), parts), [[], []]);
console.log(even, odd);
const start: number[][] = [];
const runs = [1, 2, 4, 5, 9].reduce((acc, n) => {
  const last = acc[acc.length - 1];
  if (last && last[last.length - 1] === n - 1) last.push(n); else acc.push([n]);
  return acc;
}, start);
console.log(runs, start === runs, start.length);

//// report-sibling-loop-variable
// A loop or block variable does not overwrite the outer one of the same name.
function scan(rows: string[][]): string {
  const i = "outer", row = "title";
  let out = "";
  for (let i = 0; i < rows.length; i++) {
    for (let i = 0; i < 2; i++) out += i;
    for (const row of rows[i]) out += row;
  }
  return `${out} ${i} ${row}`;
}
console.log(scan([["a"], ["b", "c"]]));
const GLOBALS = 1, _GET = 2, $this = 3, $ = 4, _ = 5, argv = [6], $a = 7, _a = 8, ünï = 9;
function total() { return GLOBALS + _GET + $this + $ + _ + argv[0] + $a + _a + ünï; }
console.log(total());

//// report-template-interpolation
// Every kind of value inside a template or a concatenation.
const yes = 1 < 2, no = !yes, none: string | null = yes ? null : "", list = [1, [2, 3]], f = 1 / 3, name = "n";
const user = { name, tags: ["t"], age: undefined as number | undefined };
console.log(`${yes} ${no} ${none} ${list} ${f} ${user} ${user.age} ${user.tags[1]}`);
console.log("" + yes + no + none + list + f + user.age);
console.log(`${name}[0] ${name}->x {${name}} $${name} $name \\${name} ${name}s "${name}" \x41`.length);

//// report-user-methods-named-like-builtins
// A user's own push, length, map or then is the user's.
class Bag {
  private n = 0;
  push(x: number) { this.n += x; return "pushed"; }
  length() { return this.n; }
  size = "large";
  join(other: Bag) { return this.n + other.n; }
  call(x: string) { return "call " + x; }
  toFixed() { return "fixed"; }
}
const bag = new Bag();
console.log(bag.push(2), bag.length(), bag.size, bag.join(bag), bag.call("me"), bag.toFixed());
function sink(to: { push(x: number): unknown }) { return to.push(1); }
const list = [0];
console.log(sink(bag), sink(list), list);
function shadows() {
  const Math = { max: (..._: number[]) => "mine" }, parseInt = (s: string) => s + "!";
  class Map { get() { return "own map"; } }
  return [Math.max(1, 2), parseInt("1"), new Map().get()];
}
console.log(shadows(), Math.max(1, 2));

//// report-zero-string-truthy
// "0", [] and {} are truthy; NaN is not.
function first(a: string | undefined, b: string) { return a || b; }
console.log(first("0", "b"), first("", "b"), first("0.0", "b"));
const lines = ["1", "0", "", "2"];
let line: string | undefined, read = 0;
while ((line = lines.shift())) read++;
console.log(read, ["0", "", "a"].filter(Boolean));
const found: string[] | undefined = lines.slice(5);
console.log(found ? "has list" : "no list", (found || ["fallback"]).length, parseInt("x") || 7);
const digit = "a0".match(/\d/)?.[0];
if (digit) console.log("digit", digit);
function pick<T>(x: T) { return x ? "yes" : "no"; }
console.log(pick("0"), pick([]), pick(NaN), pick(0n), pick(new Map()), pick(-0), pick(" "));

//// initializer-calls-a-method
class Label { text = this.render(); size = 3; ready = this.render(); constructor(readonly owner: string) {} render(): string { return `${this.owner}/${this.size}`; } }
console.log(new Label('shop'));

//// initializer-gives-this-away
const seen: string[] = [];
function note(item: object) { return seen.push(Object.values(item).join()); }
class Item { first = 1; id = note(this); count = 5; }
console.log(new Item().count, seen.map((text) => text.replace(/,+$/, '')));

//// initializer-reads-a-getter
class Box { area = this.double; side = 4; get double(): number { return this.side * 2; } }
console.log(new Box().area, new Box().double);

//// initializer-writes-a-later-field
class Counter { id = this.next(); count = 0; next(): number { this.count = 7; return 1; } }
console.log(new Counter().count);

//// stored-arrow-is-called
class Lazy { read = () => this.limit; early = this.read(); limit = 9; later = () => this.last; last = 1; }
console.log(new Lazy().early, new Lazy().read(), new Lazy().later());

//// constructor-calls-before-it-assigns
class Account { balance: number; constructor() { this.report(); this.balance = 1; this.report(); } report() { console.log(this.balance + 1); } }
new Account();

//// base-reaches-an-override-indirectly
class Base { constructor() { this.start(); } start() { this.hook(); } hook() {} }
class Child extends Base { level = 2; constructor(public tag = 't') { super(); } hook() { console.log(this.level, this.tag); } }
new Child().hook();

//// base-assigns-what-a-subclass-declares
class Model { constructor(values: object) { Object.assign(this, values); } }
class Post extends Model { title?: string; views = 0; declare slug?: string; }
const post = new Post({ title: 'a', views: 3, slug: 's' });
console.log(post.title, post.views, post.slug);

//// static-initializer
class Config { static summary = Config.describe(); static readonly port = 80; static describe(): string { return `port ${Config.port}`; } }
console.log(Config.summary, Config.describe());

//// keys-of-an-error
class Failure extends Error { status = 1; code = 'E'; detail = 'd'; }
class Coded extends Error { constructor(readonly code: number, readonly path: string) { super('m'); } }
console.log(Object.keys(new Failure()), JSON.stringify(new Coded(2, 'p')));

//// name-of-a-renamed-function
function list() {} function print(a: number) {} function Sort() {} function sort() {}
console.log([list, print, Sort, sort].map((each) => each.name + each.length), list);

//// static-is-read-by-a-stored-closure
let hook = () => 0; class A { static a = (hook = () => this.b, 1); static c = hook(); static b = 2; } console.log(A.c);

//// field-is-read-by-a-stored-closure
class A { cb: () => number; n: number; r: number; constructor() { this.cb = () => this.n + 1; this.r = this.cb(); this.n = 1; } } console.log(new A().r);

//// base-reads-an-abstract-field
abstract class A { abstract n: number; d: number; constructor() { this.d = this.g() * 2; } g() { return this.n; } } class B extends A { n = 4; } console.log(new B().d);

//// error-has-its-own-file-and-line
class ParseError extends Error { file = 'input'; line = 3; column = 1; }
const error = new ParseError('bad');
console.log(error.file, error.line, JSON.stringify(error));

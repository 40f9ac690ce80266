//// app-csv-report
// Reads a CSV export, cleans it and prints statistics as text tables.
interface Sale { date: Date; region: string; product: string; units: number; price: number; note?: string }
type Column<T> = { title: string; right?: boolean; get(row: T, index: number): string | number };
const enum State { Start, Plain, Quoted, QuoteSeen }

function* parseCsv(text: string, { separator = "," } = {}): Generator<string[]> {
  let row: string[] = [], field = "", state = State.Start as State;
  const endField = () => { row.push(field); field = ""; state = State.Start; };
  for (let i = 0; i < text.length; i++) {
    const ch = text[i];
    switch (state) {
      case State.Quoted:
        if (ch === '"') state = State.QuoteSeen;
        else field += ch;
        break;
      case State.Start:
      case State.QuoteSeen:
        if (ch === '"') {
          if (state === State.QuoteSeen) field += ch;
          state = State.Quoted;
          continue;
        }
      // falls through
      default:
        if (ch === separator) endField();
        else if (ch === "\n") { endField(); yield row; row = []; }
        else if (ch !== "\r") { field += ch; state = State.Plain; }
    }
  }
  if (field || row.length) { endField(); yield row; }
}
function toSale(raw: Record<string, string>, problems: string[]): Sale | undefined {
  const sale: Sale = {
    date: new Date(raw.date),
    region: raw.region.trim().replace(/^./, (c) => c.toUpperCase()),
    product: raw.product,
    units: parseInt(raw.units, 10),
    price: parseFloat(raw.price.replace(/[^\d.-]/g, "")),
    ...(raw.note && { note: raw.note }),
  };
  const bad = (["date", "units", "price"] as const).filter((key) => isNaN(+sale[key]));
  if (bad.length === 0) return sale;
  problems.push(`${raw.product}: bad ${bad.join(" and ")}`);
}
function table<T>(rows: readonly T[], ...columns: Column<T>[]): string {
  const cells = [columns.map((c) => c.title), ...rows.map((row, i) => columns.map((c) => String(c.get(row, i))))];
  const widths = columns.map((_, i) => Math.max(...cells.map((line) => line[i].length)));
  const lines = cells.map((line) => line.map((cell, i) => cell[columns[i].right ? "padStart" : "padEnd"](widths[i])).join(" │ "));
  lines.splice(1, 0, widths.map((w) => "─".repeat(w)).join("─┼─"));
  return lines.join("\n");
}
function statistics(values: number[]) {
  values.sort((a, b) => a - b);
  const mid = values.length / 2;
  const mean = values.reduce((a, b) => a + b, 0) / values.length;
  return {
    mean,
    median: values.length % 2 ? values[Math.floor(mid)] : (values[mid - 1] + values[mid]) / 2,
    deviation: Math.sqrt(values.reduce((sum, v) => sum + (v - mean) ** 2, 0) / values.length),
    get spread() { return this.deviation / this.mean; },
  };
}
const money = (n: number) => (n < 0 ? "-" : "") + "€" + Math.abs(n).toFixed(2).replace(/\d(?=(\d{3})+\.)/g, "$&,");
const total = ({ units, price }: Sale) => units * price;

const source = `date,region,product,units,price,note\r
2024-01-15,north,"Café, dark",12,"€1,204.50",
2024-01-31, île,Tea,3,4.005,"said ""more""
please"
2024-02-29,north,Tea,-2,4.10,0
2024-13-01,south,Mate,x,1,
2024-03-02,south,抹茶,7 boxes,19.99
2023-12-31,île,Tea,1,0.1,`;

const [header, ...records] = parseCsv(source);
const problems: string[] = [];
const sales = records
  .map((record) => toSale(Object.fromEntries(header.map((name, i) => [name, record[i]])), problems))
  .filter((sale): sale is Sale => sale !== undefined)
  .sort((a, b) => a.date.getTime() - b.date.getTime());
console.log(table(
  sales,
  { title: "#", get: (_, i) => i + 1 },
  { title: "Month", get: (s) => s.date.toISOString().slice(0, 7) },
  { title: "Product", get: (s) => s.product },
  { title: "Total", right: true, get: (s) => money(total(s)) },
  { title: "Note", get: (s) => s.note?.split("\n")[0] ?? "–" },
));
const pivot: Record<string, Record<number, number>> = {};
for (const sale of sales) {
  const months = (pivot[sale.region] ||= {});
  const month = sale.date.getUTCMonth();
  months[month] = (months[month] ?? 0) + total(sale);
}
console.log(JSON.stringify(pivot, (_, v) => (typeof v === "number" ? Math.round(v * 100) / 100 : v), 1));
const totals = sales.map(total);
for (const [name, value] of Object.entries(statistics(totals))) console.log(name.padEnd(10, "."), value.toPrecision(6));
console.log("smallest", totals[0], "largest", totals.at(-1));
console.log(problems.join("\n"));
console.log(JSON.stringify([...parseCsv("a;;b\n;", { separator: ";" })]), JSON.stringify(statistics([])));

//// app-grid-puzzles
// Sudoku, a maze and the game of life over one generic grid.
type Point = readonly [x: number, y: number];
class Grid<T> {
  static readonly SIDES: Point[] = [[1, 0], [0, 1], [-1, 0], [0, -1]];
  static readonly AROUND: Point[] = [...Grid.SIDES, [1, 1], [-1, 1], [1, -1], [-1, -1]];
  constructor(readonly rows: T[][]) {}
  static parse<T>(text: string, read: (ch: string) => T): Grid<T> {
    return new Grid(text.trim().split(/\s+/).map((line) => [...line].map(read)));
  }
  at([x, y]: Point): T | undefined { return this.rows[y]?.[x]; }
  put([x, y]: Point, value: T): void { this.rows[y][x] = value; }
  *points(): Generator<Point> {
    for (const [y, row] of this.rows.entries()) for (const x of row.keys()) yield [x, y];
  }
  find(value: T): Point | undefined {
    for (const point of this.points()) if (this.at(point) === value) return point;
  }
  near([x, y]: Point, steps = Grid.SIDES): Point[] {
    return steps.map(([dx, dy]): Point => [x + dx, y + dy]).filter((p) => this.at(p) !== undefined);
  }
  map<U>(change: (value: T, point: Point) => U): Grid<U> {
    return new Grid(this.rows.map((row, y) => row.map((value, x) => change(value, [x, y]))));
  }
  rotated(): Grid<T> { return new Grid(this.rows[0].map((_, x) => this.rows.map((row) => row[x]).reverse())); }
  toString(): string { return this.rows.map((row) => row.join("")).join("\n"); }
}
namespace Sudoku {
  export let guesses = 0;
  const ALL = 0b1111111110;
  function options(board: number[][], x: number, y: number): number {
    let used = 0;
    for (let i = 0; i < 9; i++) {
      used |= (1 << board[y][i]) | (1 << board[i][x]) | (1 << board[y - (y % 3) + ((i / 3) | 0)][x - (x % 3) + (i % 3)]);
    }
    return ALL & ~used;
  }
  const bits = (mask: number) => mask.toString(2).replace(/0/g, "").length;
  export function solve(board: number[][]): boolean {
    let best: { x: number; y: number; mask: number } | undefined;
    search: for (let y = 0; y < 9; y++) {
      for (let x = 0; x < 9; x++) {
        if (board[y][x]) continue;
        const mask = options(board, x, y);
        if (!best || bits(mask) < bits(best.mask)) best = { x, y, mask };
        if (bits(mask) <= 1) break search;
      }
    }
    if (!best) return true;
    const row = board[best.y];
    for (let { mask } = best; mask; mask &= mask - 1) {
      guesses++;
      row[best.x] = 31 - Math.clz32(mask & -mask);
      if (solve(board)) return true;
    }
    row[best.x] = 0;
    return false;
  }
}
function walk(maze: Grid<string>): number {
  const start = maze.find("S")!;
  const from = new Map<string, Point | null>([[`${start}`, null]]);
  const queue = [start];
  for (const point of queue) {
    if (maze.at(point) === "E") {
      let steps = 0;
      for (let p = from.get(point.join()); p; p = from.get(p.toString()), steps++) if (p !== start) maze.put(p, "·");
      return steps;
    }
    for (const next of maze.near(point)) {
      if (maze.at(next) === "█" || from.has(String(next))) continue;
      from.set(String(next), point);
      queue.push(next);
    }
  }
  return -1;
}
function* life(world: Grid<boolean>): Generator<Grid<boolean>, never> {
  for (;;) {
    yield world;
    world = world.map((alive, point) => {
      const count = world.near(point, Grid.AROUND).reduce((n, p) => n + +world.at(p)!, 0);
      return count === 3 || (alive && count === 2);
    });
  }
}
const puzzle = Grid.parse("53..7.... 6..195... .98....6. 8...6...3 4..8.3..1 7...2...6 .6....28. ...419..5 ....8..79", (ch) => Number(ch) || 0);
const untouched = structuredClone(puzzle.rows);
console.log(Sudoku.solve(puzzle.rows), Sudoku.guesses, untouched.flat().filter((n) => !n).length);
console.log(`${puzzle}`);
const maze = Grid.parse("S.█.... .██.██. ....█.. █.███.█ ......E", String);
console.log(walk(maze), walk(Grid.parse("S█E", String)));
console.log(maze.rotated().toString());
const seen: string[] = [];
for (const world of life(Grid.parse(".#... ..#.. ###.. ..... .....", (ch) => ch === "#"))) {
  const picture = world.map((alive) => (alive ? "#" : ".")).toString();
  if (seen.includes(picture)) {
    console.log(`settles after ${seen.indexOf(picture)}\n${picture}`);
    break;
  }
  seen.push(picture);
}

//// app-http-router
// A router with path patterns, async middleware and typed errors.
type Method = "GET" | "POST" | "DELETE";
interface Context {
  method: Method;
  path: string;
  query: Record<string, string | string[]>;
  params: Record<string, string | undefined>;
  headers: Map<string, string>;
  body?: unknown;
  status: number;
  result?: unknown;
}
type Middleware = (context: Context, next: () => Promise<void>) => unknown;
enum Status { Ok = 200, Created, NoContent = 204, BadRequest = 400, Unauthorized, NotFound = 404, Internal = 500 }

class HttpError extends Error {
  constructor(readonly status: Status, message = Status[status], readonly details?: string[]) { super(message); }
  toJSON() { return { error: this.message, details: this.details }; }
}
function compose(stack: Middleware[]): Middleware {
  return (context, last) => {
    const dispatch = async (i: number): Promise<void> => {
      await (i < stack.length ? stack[i](context, dispatch.bind(null, i + 1)) : last());
    };
    return dispatch(0);
  };
}
function parseQuery(text = ""): Context["query"] {
  const query: Context["query"] = {};
  for (const pair of text.split("&").filter(Boolean)) {
    const [key, value = ""] = pair.replaceAll("+", " ").split("=").map(decodeURIComponent);
    const old = query[key];
    if (old === undefined) query[key] = value;
    else if (Array.isArray(old)) old.push(value);
    else query[key] = [old, value];
  }
  return query;
}
class App {
  private readonly stack: Middleware[] = [];
  get = this.route.bind(this, "GET");
  post = this.route.bind(this, "POST");
  use(...middleware: Middleware[]): this {
    this.stack.push(...middleware);
    return this;
  }
  route(method: Method, pattern: string, ...handlers: Middleware[]): this {
    const regexp = new RegExp(`^${pattern.replace(/\/:(\w+)(\?)?/g, (_, name, optional = "") => `(?:/(?<${name}>[^/]+))${optional}`)}/?$`, "i");
    return this.use((context, next) => {
      const match = context.method === method && regexp.exec(context.path);
      if (!match) return next();
      context.params = { ...match.groups };
      return compose(handlers)(context, next);
    });
  }
  async handle(line: string, { body, ...headers }: Record<string, string> = {}): Promise<string> {
    const [method, url] = line.split(" ") as [Method, string];
    const [path, search] = url.split("?");
    const context: Context = { method, path, query: {}, params: {}, headers: new Map(Object.entries(headers)), status: Status.Ok };
    try {
      context.query = parseQuery(search);
      context.body = body && JSON.parse(body);
      await compose(this.stack)(context, () => Promise.reject(new HttpError(Status.NotFound)));
    } catch (error) {
      const failure = error instanceof HttpError ? error : new HttpError(Status.Internal, (error as Error).name);
      Object.assign(context, { status: failure.status, result: failure });
    }
    return `${line} -> ${context.status} ${Status[context.status]} ${JSON.stringify(context.result) ?? ""}`.trimEnd();
  }
}
const notes = [{ id: 1, text: "first", tags: ["a"] }];
const audit: string[] = [];
const auth: Middleware = ({ headers }, next) => {
  if (headers.get("role") !== "editor") throw new HttpError(Status.Unauthorized);
  return next();
};
const app = new App().use(async (context, next) => {
  try { await next(); } finally { audit.push(context.method[0] + context.status); }
});
app.get("/notes/:id?", (c) => {
  const tags = [c.query.tag ?? []].flat();
  c.result = c.params.id ? notes.find((n) => n.id === +c.params.id!)!.text : notes.filter((n) => tags.every((t) => n.tags.includes(t)));
});
app.post("/notes", auth, async (c) => {
  const { text, tags = [] } = (await c.body) as { text?: unknown; tags?: string[] };
  if (typeof text !== "string") throw new HttpError(Status.BadRequest, undefined, [`text is ${typeof text}`]);
  c.result = { count: notes.push({ id: notes.length + 1, text, tags }) };
  tags.push("new");
  c.status = Status.Created;
});
app.route("DELETE", "/notes/:id", auth, (c) => {
  notes.splice(notes.findIndex(({ id }) => `${id}` === c.params.id), 1);
  c.status = Status.NoContent;
});
(async () => {
  const role = "editor";
  const requests: Parameters<App["handle"]>[] = [
    ["GET /notes"], ["POST /notes"], ["POST /notes", { role, body: "{}" }], ["POST /notes", { role, body: "{" }],
    ["POST /notes", { role, body: '{"text":"deux é","tags":["a","b c"]}' }], ["GET /NOTES/?tag=a&tag=b+c&tag=new"],
    ["DELETE /notes/1", { role }], ["GET /notes/1"], ["GET /notes/2"], ["GET /x"], ["GET /notes?q=%"],
  ];
  for (const request of requests) console.log(await app.handle(...request));
  console.log(audit.join(" "));
})();

//// app-route-planner
// Shortest routes, build order and a spanning tree over one small graph.
class Heap<T> {
  private items: T[] = [];
  constructor(private readonly compare: (a: T, b: T) => number) {}
  get size(): number { return this.items.length; }
  push(item: T): void {
    const { items } = this;
    let i = items.push(item) - 1;
    while (i > 0) {
      const parent = (i - 1) >> 1;
      if (this.compare(items[i], items[parent]) >= 0) break;
      [items[i], items[parent]] = [items[parent], items[i]];
      i = parent;
    }
  }
  pop(): T | undefined {
    const top = this.items[0];
    const last = this.items.pop();
    if (this.items.length > 0 && last !== undefined) {
      this.items[0] = last;
      for (let i = 0; ; ) {
        let best = i;
        for (const child of [2 * i + 1, 2 * i + 2]) {
          if (child < this.size && this.compare(this.items[child], this.items[best]) < 0) best = child;
        }
        if (best === i) break;
        [this.items[i], this.items[best]] = [this.items[best], this.items[i]];
        i = best;
      }
    }
    return top;
  }
}
class CycleError<N> extends Error {
  constructor(readonly path: N[]) {
    super(`cycle: ${path.join(" → ")}`);
    this.name = "CycleError";
  }
}
class Graph<N> {
  readonly #edges = new Map<N, { to: N; cost: number }[]>();
  link(from: N, to: N, cost = 1): this {
    this.out(from).push({ to, cost });
    this.out(to);
    return this;
  }
  out(node: N) {
    if (!this.#edges.has(node)) this.#edges.set(node, []);
    return this.#edges.get(node)!;
  }
  *[Symbol.iterator](): Generator<[N, N, number]> {
    for (const [from, edges] of this.#edges) for (const { to, cost } of edges) yield [from, to, cost];
  }
  route(start: N, goal: N): { path: N[]; cost: number } | null {
    const best = new Map<N, number>([[start, 0]]);
    const before = new Map<N, N>();
    const open = new Heap<[number, N]>(([a], [b]) => a - b);
    open.push([0, start]);
    while (open.size) {
      const [cost, node] = open.pop()!;
      if (node === goal) {
        const path: N[] = [];
        for (let at: N | undefined = goal; at !== undefined; at = before.get(at)) path.unshift(at);
        return { path, cost };
      }
      for (const edge of this.out(node)) {
        if (cost + edge.cost >= (best.get(edge.to) ?? Infinity)) continue;
        best.set(edge.to, cost + edge.cost);
        before.set(edge.to, node);
        open.push([cost + edge.cost, edge.to]);
      }
    }
    return null;
  }
  order(): N[] {
    const done = new Set<N>();
    const visit = (node: N, trail: N[]): void => {
      if (trail.includes(node)) throw new CycleError([...trail.slice(trail.indexOf(node)), node]);
      if (done.has(node)) return;
      trail.push(node);
      this.out(node).forEach(({ to }) => visit(to, trail));
      done.add(trail.pop()!);
    };
    for (const node of this.#edges.keys()) visit(node, []);
    return [...done].reverse();
  }
}
function spanning(graph: Graph<string>) {
  const parent: Record<string, string> = {};
  const find = (x: string): string => ((parent[x] ??= x) === x ? x : (parent[x] = find(parent[x])));
  return [...graph].sort((a, b) => a[2] - b[2]).filter(([a, b]) => find(a) !== find(b) && (parent[find(a)] = find(b)));
}
const roads = new Graph<string>();
for (const line of "Köln Bonn 0.3;Köln 10 1.1;Bonn 10 0.6;10 0 2.2;Bonn Ulm 4;0 Ulm 0.1;Ulm Zürich 1.9".split(";")) {
  const [from, to, cost] = line.split(" ");
  roads.link(from, to, +cost);
}
for (const [from, to] of [["Köln", "Zürich"], ["Ulm", "Köln"], ["0", "0"]]) {
  const found = roads.route(from, to);
  console.log(from.padEnd(6), found?.path.join(">") ?? "no route", found?.cost ?? Infinity);
}
console.log(JSON.stringify(roads.order()), JSON.stringify(spanning(roads)));
try {
  new Graph<number>().link(0, 1).link(1, 2).link(2, 1).order();
} catch (error) {
  if (!(error instanceof CycleError)) throw error;
  console.log(`${error}`, error.path.length);
}

//// app-spreadsheet
// A spreadsheet with formulas, ranges, errors and undo.
type Value = number | string | boolean;
type Ast =
  | { type: "value"; value: Value }
  | { type: "ref"; cell: string }
  | { type: "range"; from: string; to: string }
  | { type: "call"; name: string; args: Ast[] }
  | { type: "binary"; op: string; left: Ast; right: Ast };

class SheetError extends Error {
  constructor(public code: "#DIV/0" | "#CYCLE" | "#NAME" | "#PARSE") { super(code); }
}
const LEVELS = [["<", ">", "="], ["&"], ["+", "-"], ["*", "/"]];

function parse(source: string): Ast {
  const tokens: string[] = source.match(/"[^"]*"|\d+(?:\.\d+)?|[A-Z]+\d*|\S/g) ?? [];
  const eat = (text: string) => tokens[0] === text && !!tokens.shift();
  return level(0);

  function level(n: number): Ast {
    if (n === LEVELS.length) return atom();
    let left = level(n + 1);
    while (LEVELS[n].includes(tokens[0])) left = { type: "binary", op: tokens.shift()!, left, right: level(n + 1) };
    return left;
  }
  function atom(): Ast {
    const token = tokens.shift();
    if (!token) throw new SheetError("#PARSE");
    if (token === "(") {
      const inner = level(0);
      eat(")");
      return inner;
    }
    if (token[0] === '"') return { type: "value", value: token.slice(1, -1) };
    if (!isNaN(+token)) return { type: "value", value: +token };
    if (eat(":")) return { type: "range", from: token, to: tokens.shift()! };
    if (!eat("(")) return { type: "ref", cell: token };
    const args: Ast[] = [];
    do args.push(level(0)); while (eat(","));
    eat(")");
    return { type: "call", name: token, args };
  }
}
function* cellsBetween(from: string, to: string) {
  for (let c = from.charCodeAt(0); c <= to.charCodeAt(0); c++) {
    for (let r = Number(from.slice(1)); r <= Number(to.slice(1)); r++) yield String.fromCharCode(c) + r;
  }
}
const FUNCTIONS: Record<string, ((...args: any[]) => Value) | undefined> = {
  SUM: (...ns: number[]) => ns.reduce((a, b) => a + b, 0),
  MAX: Math.max,
  ROUND: (n: number, places = 0) => Number(n.toFixed(places)),
  IF: (test, yes, no) => (test ? yes : no),
  LEN: (text) => String(text).length,
};
class Sheet {
  private cells: Record<string, string> = {};
  private undos: (() => void)[] = [];
  private active = new Set<string>();
  set(cell: string, text: string): void {
    const old: string | undefined = this.cells[cell];
    this.undos.push(() => { if (old === undefined) delete this.cells[cell]; else this.cells[cell] = old; });
    this.cells[cell] = text;
  }
  undo(): void { this.undos.pop()?.(); }
  value(cell: string): Value {
    const text = this.cells[cell] ?? "0";
    if (!text.startsWith("=")) return Number.isNaN(Number(text)) ? text : Number(text);
    if (this.active.has(cell)) throw new SheetError("#CYCLE");
    this.active.add(cell);
    try {
      return this.run(parse(text.substring(1))) as Value;
    } finally {
      this.active.delete(cell);
    }
  }
  private run(node: Ast): Value | Value[] {
    switch (node.type) {
      case "value": return node.value;
      case "ref": return this.value(node.cell);
      case "range": return Array.from(cellsBetween(node.from, node.to), (cell) => this.value(cell));
      case "call": {
        const fn = FUNCTIONS[node.name];
        if (!fn) throw new SheetError("#NAME");
        return fn(...node.args.flatMap((arg) => this.run(arg)));
      }
      case "binary": {
        const [a, b] = [node.left, node.right].map(this.run, this) as any[];
        if (node.op === "/" && b === 0) throw new SheetError("#DIV/0");
        return { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "&": `${a}${b}`, "<": a < b, ">": a > b, "=": a === b }[node.op]!;
      }
    }
  }
  toString(): string {
    return Object.keys(this.cells).sort().map((cell) => {
      try { return `${cell}=${this.value(cell)}`; } catch (e) { return `${cell}=${(e as SheetError).code}`; }
    }).join(" ");
  }
}
const sheet = new Sheet();
Object.entries({
  A1: "0.1", A2: "0.2", A3: "thé", B1: "=SUM(A1:A2)", B2: "=ROUND(B1*100/7,2)", B3: '=A3&" "&(B2>4)',
  C1: "=1/Z9", C2: '=IF(LEN(A3)=3,MAX(A1:B2),"no")', C3: "=WHAT(1)", D1: "=1+", D2: "=A3*2", D3: "=A3+2",
}).forEach(([cell, text]) => sheet.set(cell, text));
console.log(`${sheet}`);
sheet.set("A1", "=B2");
sheet.set("Z9", "8");
console.log("" + sheet);
sheet.undo();
sheet.undo();
console.log(String(sheet));

//// app-template-engine
// A small template language with sections, filters and partials.
type Part =
  | string
  | { kind: "print"; path: string; filters: [name: string, ...args: string[]][]; raw: boolean }
  | { kind: "partial"; name: string }
  | Section;
interface Section { kind: "if" | "each"; path: string; body: Part[]; otherwise: Part[] }

class TemplateError extends SyntaxError {
  readonly line: number;
  constructor(message: string, source: string, offset: number) {
    const line = source.slice(0, offset).split("\n").length;
    super(`${message} on line ${line}`);
    this.line = line;
  }
}
const ESCAPES: Readonly<Record<string, string>> = Object.freeze({ "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" });
const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (ch) => ESCAPES[ch]);

function compile(source: string): Part[] {
  const root: Part[] = [];
  const open: { section: Section; outer: Part[] }[] = [];
  let target = root;
  let last = 0;
  for (const { 0: whole, 1: sigil, 2: content, index } of source.matchAll(/\{\{([#\/>&!]?)\s*(.*?)\s*\}\}/gs)) {
    if (index > last) target.push(source.slice(last, index));
    last = index + whole.length;
    if (sigil === "!") continue;
    if (sigil === "#") {
      const [kind, path] = content.split(/\s+/) as [Section["kind"], string];
      const section: Section = { kind, path, body: [], otherwise: [] };
      target.push(section);
      open.push({ section, outer: target });
      target = section.body;
    } else if (sigil === "/") {
      const top = open.pop();
      if (top?.section.kind !== content) throw new TemplateError(`unexpected /${content}`, source, index);
      target = top.outer;
    } else if (sigil === ">") {
      target.push({ kind: "partial", name: content });
    } else if (content === "else") {
      target = open[open.length - 1].section.otherwise;
    } else {
      const [path, ...rest] = content.split("|").map((piece) => piece.trim());
      target.push({ kind: "print", path, raw: sigil === "&", filters: rest.map((f) => f.split(":") as [string, ...string[]]) });
    }
  }
  if (open.length) throw new TemplateError(`unclosed ${open.map((o) => o.section.kind)}`, source, last);
  target.push(source.slice(last));
  return root;
}
class Engine {
  private partials = new Map<string, Part[]>();
  private filters: Record<string, (value: any, ...args: string[]) => unknown> = {
    upper: (v: string) => v.toUpperCase(),
    fixed: (v: number, digits = "2") => v.toFixed(+digits),
    cut: (v: string, n) => (v.length > +n ? v.slice(0, +n) + "…" : v),
    or: (v, fallback) => v || fallback,
    json: (v) => JSON.stringify(v),
  };
  partial(name: string, source: string): this {
    this.partials.set(name, compile(source));
    return this;
  }
  render(source: string, data: object): string { return this.run(compile(source), [data]); }
  private lookup(path: string, scopes: any[]): unknown {
    if (path === ".") return scopes.at(-1);
    const [first, ...rest] = path.split(".");
    const owner = scopes.findLast((scope) => scope !== null && typeof scope === "object" && first in scope);
    let value = owner?.[first];
    if (typeof value === "function") value = value.call(owner);
    return rest.reduce((at, key) => at?.[key], value);
  }
  private run(parts: Part[], scopes: unknown[]): string {
    return parts.map((part): string => {
      if (typeof part === "string") return part;
      if (part.kind === "partial") return this.run(this.partials.get(part.name) ?? [], scopes);
      const value = this.lookup(part.path, scopes);
      if (part.kind === "print") {
        const text = String(part.filters.reduce((v, [name, ...args]) => this.filters[name](v, ...args), value) ?? "");
        return part.raw ? text : escapeHtml(text);
      }
      if (!value || (Array.isArray(value) && !value.length)) return this.run(part.otherwise, scopes);
      if (part.kind === "if") return this.run(part.body, scopes);
      return Object.entries(value).map(([key, item], i, { length }) =>
        this.run(part.body, [...scopes, { "@key": key, "@more": i < length - 1 }, item])).join("");
    }).join("");
  }
}
class Line {
  constructor(public name: string, public price: number, public count: number) {}
  get total() { return this.price * this.count; }
  free() { return this.price === 0; }
}
const engine = new Engine().partial("tree", "{{name}}{{#if kids}}({{#each kids}}{{>tree}}{{#if @more}} {{/if}}{{/each}}){{/if}}");
const data = {
  user: { name: "Zoë <z>", code: "0" }, stock: { b: 0, 10: 1, 9: true }, none: [],
  lines: [new Line("Crème brûlée", 1.1, 3), new Line("Straße", 0, 1)],
  name: "root", kids: [{ name: "a", kids: [{ name: "b", kids: [] }] }, { name: "c", kids: null }],
};
for (const source of [
  "Hi {{user.name}} {{& user.name|upper}} {{user.name.length}} {{user.code|or:none}}{{! hidden }} [{{user.a.b}}]",
  "{{#each lines}}{{@key}}. {{name|cut:7|upper}} {{#if free}}free{{else}}{{total}}={{total|fixed}}{{/if}}\n{{/each}}{{lines.length}}",
  "{{#each stock}}{{@key}}:{{.}} {{/each}}{{#each none}}x{{else}}empty{{/each}} {{&lines.1|json}} {{lines}}",
  "{{>tree}}", "a\n{{#if x}}\n{{/each}}", "{{#if a}}{{#each b}}", "{{name|nope}}",
]) {
  try { console.log(engine.render(source, data)); } catch (e) { console.log(e instanceof TemplateError ? `${e} (${e.line})` : (e as Error).name); }
}

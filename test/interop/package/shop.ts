export interface Line {
  sku: string;
  price: number;
  tags?: string[];
}
export class Cart {
  private items: Line[] = [];
  private names: string[] = [];
  constructor(private options: { currency: string } = { currency: 'EUR' }) {}
  add(line: Line): this {
    this.items.push(line);
    this.names.push(line.sku);
    return this;
  }
  /** The lines. */
  lines(): Line[] {
    return this.items;
  }
  skus(): string[] {
    return this.names;
  }
  total(): number {
    return this.lines().reduce((sum, l) => sum + l.price, 0);
  }
  summary() {
    return { currency: this.options.currency, skus: this.names };
  }
  each(visit: (skus: string[]) => void): void {
    visit(this.names);
  }
}
export function count(cart: Cart): number {
  return cart.lines().length;
}
export function sorted(xs: number[], by: (a: number, b: number) => number): number[] {
  return [...xs].sort(by);
}
export function sortInPlace(xs: number[]): number[] {
  xs.sort((a, b) => a - b);
  return xs;
}
export function append(xs: number[], x: number): void {
  xs.push(x);
}
export function tally(words: string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const w of words) counts[w] = (counts[w] ?? 0) + 1;
  return counts;
}
export function top(words: string[]): number {
  return Math.max(...Object.values(tally(words)));
}
export function sum(scores: Record<string, number>): number {
  let s = 0;
  for (const k in scores) s += scores[k];
  return s;
}
export function total(lines: Line[]): number {
  return lines.reduce((s, l) => s + l.price, 0);
}
export function group(words: string[]): Record<string, string[]> {
  const g: Record<string, string[]> = {};
  for (const w of words) {
    const list = (g[w[0]] ??= []);
    list.push(w);
  }
  return g;
}
export function grid(n: number): number[][] {
  const rows: number[][] = [];
  for (let i = 0; i < n; i++) {
    const row: number[] = [];
    rows.push(row);
    row.push(i);
  }
  return rows;
}
export const mapAll = <T, U>(xs: T[], f: (x: T) => U): U[] => xs.map(f);
export function adder(n: number) {
  return (xs: number[]) => xs.map((x) => x + n);
}
export function pairs(o: Record<string, number>): [string, number][] {
  return Object.entries(o);
}
export function ring(): { next: unknown[] } {
  const next: unknown[] = [];
  const node = { next };
  next.push(node);
  return node;
}
export function journal() {
  const entries: string[] = [];
  return { entries, write: (text: string) => entries.push(text) };
}
export function sharesInside(): number {
  const cart = new Cart();
  const seen = cart.lines();
  cart.add({ sku: 'a', price: 1 });
  return seen.length;
}

/** Its parameter is shared, and PHP code still gives an array. */
export function keptTwice(list: number[]): number {
  const holders = [list, list];
  holders[0].push(0);
  return holders[1].length;
}

import { OutOfStock } from '../errors';
import { note } from '../journal';
import { Item } from './item';

export type Listener = (sku: string, level: number, reason: string | null) => void;

export class Warehouse {
  readonly levels = new Map<string, number>();
  private readonly items = new Map<string, Item>();
  private readonly listeners: Listener[] = [];

  constructor(readonly name: string, readonly manager: string | null = null) {}

  onChange(listener: Listener): () => void {
    this.listeners.push(listener);
    return () => {
      this.listeners.splice(this.listeners.indexOf(listener), 1);
    };
  }

  receive(item: Item, count = 1, reason: string | null = null): void {
    this.items.set(item.sku, item);
    this.change(item.sku, count, reason);
  }

  take(sku: string, count: number): void {
    const missing = count - (this.levels.get(sku) ?? 0);
    if (missing > 0) throw new OutOfStock(sku, missing);
    this.change(sku, -count, 'sold');
  }

  find(sku: string): Item | undefined {
    return this.items.get(sku);
  }

  first(test: (item: Item) => boolean): Item | null {
    return [...this.items.values()].find((item) => test(item)) ?? null;
  }

  suppliers(): (string | null)[] {
    return [...this.items.values()].map((item) => item.supplier);
  }

  tags(): Set<string> {
    return new Set([...this.items.values()].flatMap((item) => item.tags));
  }

  report(): Record<string, { level: number; supplier: string | null }> {
    const rows: Record<string, { level: number; supplier: string | null }> = {};
    for (const [sku, level] of this.levels) rows[sku] = { level, supplier: this.items.get(sku)!.supplier };
    return rows;
  }

  *[Symbol.iterator](): Generator<Item> {
    yield* this.items.values();
  }

  protected change(sku: string, by: number, reason: string | null): void {
    const level = (this.levels.get(sku) ?? 0) + by;
    this.levels.set(sku, level);
    note(`${sku}=${level}`);
    for (const listener of this.listeners) listener(sku, level, reason);
  }
}

export function countAll(levels: Map<string, number>, skipped: Set<string>): number {
  let total = 0;
  for (const [sku, level] of levels) if (!skipped.has(sku)) total += level;
  return total;
}

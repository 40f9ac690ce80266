import { Money, Unit } from '../units';

export interface Labelled {
  label(prefix?: string): string;
}

export interface ItemData {
  sku: string;
  price: number;
  note?: string;
  supplier: string | null;
}

export class Item implements Labelled {
  static made = 0;
  static readonly UNKNOWN = 'n/a';
  note?: string;
  supplier: string | null = null;
  tags: string[] = [];
  private cents = 0;

  constructor(readonly sku: string, price: number, public unit: Unit = Unit.Piece) {
    this.price = price;
    Item.made++;
  }

  static from(data: ItemData): Item {
    const item = new Item(data.sku, data.price);
    item.note = data.note;
    item.supplier = data.supplier;
    return item;
  }

  get price(): number {
    return this.cents / 100;
  }

  set price(amount: number) {
    if (amount < 0) throw new RangeError(`Bad price for ${this.sku}`);
    this.cents = Math.round(amount * 100);
  }

  get origin(): string | null {
    return this.supplier === null ? null : `from ${this.supplier}`;
  }

  tag(...names: string[]): this {
    this.tags.push(...names);
    return this;
  }

  label(prefix?: string): string {
    return `${prefix ?? ''}${this.sku} ${Money.format(this.price)} (${this.supplier ?? Item.UNKNOWN})`;
  }

  toData(): ItemData {
    return { sku: this.sku, price: this.price, note: this.note, supplier: this.supplier };
  }

  toString(): string {
    return `<${this.sku}>`;
  }
}

export function labels(things: Labelled[]): string[] {
  return things.map((thing) => thing.label('* '));
}

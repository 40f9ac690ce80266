export const VERSION = '2.1';
export const MAX_LINES = 50;
export const TAX_RATE = 0.2;
export const ZONES = ['north', 'south'];
export const LIMITS = { weight: 30, parcels: 4 };

export enum Unit { Piece, Box = 12, Pallet }
export enum Status { Open = 'open', Shipped = 'shipped' }

export function pieces(count: number, unit: Unit = Unit.Piece): number {
  return unit === Unit.Piece ? count : count * unit;
}

export function unitName(unit: Unit): string {
  return Unit[unit];
}

export namespace Money {
  export const SYMBOL = '€';
  export function format(amount: number, digits = 2, symbol = SYMBOL): string {
    return amount.toFixed(digits) + symbol;
  }
  export class Range {
    constructor(readonly low: number, readonly high: number) {}
    includes(amount: number): boolean {
      return amount >= this.low && amount <= this.high;
    }
  }
  export namespace Tax {
    export function gross(net: number): number {
      return net * (1 + TAX_RATE);
    }
  }
}

export const slug = (text: string, separator = '-'): string => text.trim().toLowerCase().split(/\s+/).join(separator);

export default function sum(...amounts: number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

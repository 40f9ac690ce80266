import { nextNumber } from '../journal';
import { Money, Status } from '../units';

export interface Parcel {
  number: string;
  status: Status;
  due: Date;
  tracking: string | null;
}

export abstract class Carrier {
  protected surcharge = 0;

  constructor(readonly name: string) {}

  abstract rate(weight: number): number;

  tracking(number: string, zone?: string): string | null {
    return zone === undefined ? null : `${zone}-${number}`;
  }

  remark(text: string | null): string | undefined {
    return text === null ? undefined : text.toUpperCase();
  }

  stops(): string[] {
    return ['depot'];
  }

  quote(weight: number): string {
    const price = Money.format(this.rate(weight) + this.surcharge);
    return `${this.name} ${price} via ${this.stops().join('>')} ${this.remark(null) ?? 'no remark'}`;
  }

  ship(sent: Date, zone?: string): Parcel {
    const number = nextNumber('P');
    const tracking = this.tracking(number, zone);
    return { number, status: tracking === null ? Status.Open : Status.Shipped, due: addDays(sent, 2), tracking };
  }
}

export class Post extends Carrier {
  constructor() {
    super('post');
  }

  rate(weight: number): number {
    return 3 + weight / 2;
  }
}

export function addDays(date: Date, days: number): Date {
  return new Date(date.getTime() + days * 86_400_000);
}

export async function book(carrier: Carrier, weight: number): Promise<string | null> {
  const rate = await Promise.resolve(carrier.rate(weight));
  if (weight > 30) throw new RangeError('Too heavy');
  return weight === 0 ? null : `booked for ${rate}`;
}

export async function confirm(booking: Promise<string | null>): Promise<string> {
  const text = await booking;
  return text === null ? 'nothing to confirm' : `confirmed: ${text}`;
}

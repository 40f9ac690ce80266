// Prices, in cents.

export const VAT = 19;

let calls = 0;

export function count(cents: number[]): number {
  calls++;
  return cents.length;
}

console.log(count([100, 250]), calls, VAT);

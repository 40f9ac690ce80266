export interface Line {
  sku: string;
  quantity: number;
  gift?: { message: string | null };
}

export function addLine(lines: Line[], sku: string, quantity = 1): number {
  return lines.push({ sku, quantity });
}

export function sortInPlace(numbers: number[]): void {
  numbers.sort((a, b) => a - b);
}

export function quantities(lines: Line[]): Record<string, number> {
  const result: Record<string, number> = {};
  for (const { sku, quantity } of lines) result[sku] = (result[sku] ?? 0) + quantity;
  return result;
}

export function messages(lines: Line[]): (string | null | undefined)[] {
  return lines.map((line) => line.gift?.message);
}

export function largest(lines: Line[]): Line | undefined {
  return [...lines].sort((a, b) => b.quantity - a.quantity)[0];
}

export function priced(prices: Record<string, number | null>): string[] {
  return Object.keys(prices).filter((sku) => prices[sku] !== null);
}

export function unitsIn(lines: Line[]): number {
  return Object.values(quantities(lines)).reduce((total, count) => total + count, 0);
}

export function address({ street, floor = 0 }: { street: string; floor?: number }): string {
  return `${street}/${floor}`;
}

export function split(count: number, size: number): [boxes: number, rest: number] {
  return [Math.floor(count / size), count % size];
}

export function* batches(count: number, size: number): Generator<number> {
  for (let left = count; left > 0; left -= size) yield Math.min(left, size);
}

export function scaler(factor: number): (amount: number) => number {
  return (amount) => amount * factor;
}

interface Order { id: string; customer?: { name: string; city?: string } }

export function cityOf(orders: Order[], position: number): string {
  return orders[position].customer?.city ?? 'unknown';
}

function main(): void {
  const defaults = { id: 'A1', customer: { name: 'Ada', city: 'London' } };
  const orders: Order[] = [{ ...defaults, id: 'B2' }, { id: 'C3' }];
  const counts: Record<string, number> = {};
  for (const [position, order] of orders.entries()) {
    counts[order.id[0]] = order.id.length;
    console.log(cityOf(orders, position), order.customer?.name);
  }
  const bytes = new Uint8Array(2);
  bytes[1] = 257;
  console.log(counts, bytes[1]);
}

main();

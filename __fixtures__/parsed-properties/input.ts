interface Order {
  id: number;
  customer?: { name: string };
}

// The type is only a claim, so the reads work for whatever was parsed.
function describe(text: string): string {
  const order = JSON.parse(text) as Order;
  return `${order.id ?? 'no id'} for ${order.customer?.name ?? 'nobody'}`;
}

for (const text of ['{"id":7,"customer":{"name":"Ann"}}', '{"id":8,"customer":"Bo"}', '[1]', '"text"', '3']) {
  console.log(describe(text));
}

// A text and a list have a length of their own.
console.log(JSON.parse('"text"').length, JSON.parse('[1]').length);

export {};

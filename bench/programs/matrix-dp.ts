// Nested arrays: matrix products, a longest common subsequence and a knapsack table.

let seed = 7;
function nextInt(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

type Matrix = number[][];

function zeros(rows: number, columns: number): Matrix {
  return Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
}

function multiply(a: Matrix, b: Matrix): Matrix {
  const n = a.length;
  const product = zeros(n, n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      product[i][j] = sum % 1009;
    }
  }
  return product;
}

function commonLength(a: string, b: string): number {
  const table = zeros(a.length + 1, b.length + 1);
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      table[i][j] = a[i - 1] === b[j - 1] ? table[i - 1][j - 1] + 1 : Math.max(table[i - 1][j], table[i][j - 1]);
    }
  }
  return table[a.length][b.length];
}

function knapsack(items: { weight: number; value: number }[], capacity: number): number {
  const best = zeros(items.length + 1, capacity + 1);
  for (let i = 1; i <= items.length; i++) {
    const { weight, value } = items[i - 1];
    for (let w = 0; w <= capacity; w++) {
      best[i][w] = best[i - 1][w];
      if (weight <= w && best[i - 1][w - weight] + value > best[i][w]) best[i][w] = best[i - 1][w - weight] + value;
    }
  }
  return best[items.length][capacity];
}

function strand(length: number): string {
  let text = '';
  for (let i = 0; i < length; i++) text += 'ACGT'[nextInt(4)];
  return text;
}

function main(): void {
  const base = zeros(100, 100).map((row) => row.map(() => nextInt(100)));
  let power = base;
  for (let i = 0; i < 5; i++) power = multiply(power, base);
  console.log(`first row ${power[0].reduce((a, b) => a + b, 0)}`);
  console.log(`common ${commonLength(strand(1100), strand(1100))}`);
  const items = Array.from({ length: 200 }, () => ({ weight: 1 + nextInt(90), value: nextInt(500) }));
  console.log(`knapsack ${knapsack(items, 5000)}`);
}

main();

function swap(items: number[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}

function total(items: number[]): number {
  return items.reduce((sum, item) => sum + item, 0);
}

function main(): void {
  const items = [1, 2, 3];
  swap(items, 0, 2);
  console.log(items, total(items));
}

main();

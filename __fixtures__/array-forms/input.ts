const STEPS = Object.freeze([1, 2, 5]);

/** Each index is proven to be in its row. */
function table(rows: number, columns: number): number[][] {
  const cells = Array.from({ length: rows }, () => new Array<number>(columns).fill(1));
  for (let i = 1; i < rows; i++) {
    for (let j = 1; j < columns; j++) cells[i][j] = (cells[i - 1][j] + cells[i][j - 1]) % 1000;
  }
  return cells;
}

/** Nothing says that an amount is in the list, so a write can leave a hole or make a property. */
function mark(seen: boolean[], amounts: number[]): void {
  for (const amount of amounts) seen[amount] = true;
}

function main(): void {
  const seen = [false, false];
  mark(seen, STEPS.map((step) => step - 2));
  console.log(table(3, 4), seen);
}

main();

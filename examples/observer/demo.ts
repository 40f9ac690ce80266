function* squares(limit: number) {
  for (let n = 1; n <= limit; n++) yield square(n);
}

function square(n: number): number {
  if (n > 2) throw new RangeError('Too large');
  return n * n;
}

try {
  for (const value of squares(3)) console.log(value);
} catch (error) {
  console.log((error as Error).message);
}

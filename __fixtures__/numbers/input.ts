export function subtotal(price: number, quantity: number): number {
  return price * quantity;
}

export function total(price: number, quantity: number, shipping: number): number {
  return price * quantity + shipping;
}

export function position(sorted: string[], word: string): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (sorted[middle] < word) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function checksum(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = ((hash << 5) - hash + text.charCodeAt(i)) | 0;
  return (hash >>> 0).toString(16);
}

export function countBelow(scores: number[], index: number): number {
  const limit = scores[index];
  return scores.filter((score) => score < limit).length;
}

function checkerboard(width: number, height: number): string {
  let squares = '';
  let dark = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if ((row ^ column) & 1) dark++;
      squares += `${(row * width + column) % 10}`;
    }
  }
  return `${squares}: ${dark} dark, in ${Math.ceil((width * height) / 8)} bytes`;
}

function factorial(n: number): number {
  let product = 1;
  for (let factor = 2; factor <= n; factor++) product *= factor;
  return product;
}

console.log(`${subtotal(2.5, 4)} ${total(94906267, 94906267, 2)}`);
console.log(position(['ant', 'bee', 'fly'], 'cat'), checksum('exact first'));
console.log(countBelow([5, 1, 3], 2), countBelow([5, 1, 3], 7));
console.log(checkerboard(4, 3));
console.log(`${factorial(23) % 1000} ${2n ** 64n + 1n}`);

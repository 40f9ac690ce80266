/**
 * Up to 14 hexadecimal digits that tell one text from another, for names. It is FNV-1a with two primes: loading
 * `node:crypto` would add a thirtieth to the time of a small build.
 */
export function digest(text: string, length: number): string {
  let [high, low] = [0x811c9dc5, 0x811c9dc5];
  for (let index = 0; index < text.length; index++) {
    high = Math.imul(high ^ text.charCodeAt(index), 0x01000193);
    low = Math.imul(low ^ text.charCodeAt(index), 0x5bd1e995);
  }
  return [high, low]
    .map((half) => (half >>> 4).toString(16).padStart(7, '0'))
    .join('')
    .slice(0, length);
}

import fc from 'fast-check';

const sizes = [0, 0.1, 0.49999999999999994, 0.5, 1, 1.005, 1.5, 2, 2.5, 3, 10, 255, 256, 1e-7, 1e-6, 1e15, 1e21, 1e23];
const limits = [2 ** 31, 2 ** 32, 2 ** 52 - 0.5, 2 ** 53 - 1, 2 ** 53, 2 ** 53 + 2, 2 ** 62, 2 ** 63, 2 ** 64];

export const edges = [...sizes, ...limits, 5e-324, Number.MAX_VALUE, Infinity].flatMap((n) => [n, -n]).concat(NaN);

export const int = (min, max) => fc.integer({ min, max });

export const number = fc.oneof(
  fc.double(),
  fc.constantFrom(...edges),
  fc.maxSafeInteger(),
  int(-1000, 1000),
  fc.tuple(int(-99999, 99999), int(-12, 22)).map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
  fc.tuple(fc.noBias(fc.maxSafeInteger()), int(-70, 20)).map(([mantissa, exponent]) => mantissa * 2 ** exponent),
  int(-4000, 4000).map((n) => n / 16),
);

/** Text made of up to `most` of the pieces. */
export const textOf = (pieces, most) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: most, size: 'max' }).map((parts) => parts.join(''));

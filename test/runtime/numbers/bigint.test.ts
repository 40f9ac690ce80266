import fc from 'fast-check';
import { pairs, sameAsNode, sample, singles } from './same-as-node.ts';
import { edges, int, number, textOf } from './samples.ts';

const limits = [0n, 31n, 53n, 62n, 63n, 64n, 93n].flatMap((bits) => [-1n, 0n, 1n].map((step) => (1n << bits) + step));
const corners = limits.flatMap((n) => [n, -n]);
const within = (bits) => fc.noBias(fc.bigInt(-(1n << bits), 1n << bits));
// Limbs of all ones or all zeros reach the rare carries and corrections.
const patterned = fc
  .tuple(
    fc.array(fc.constantFrom(0n, 1n, 0x40000000n, 0x7ffffffen, 0x7fffffffn), { maxLength: 7 }),
    fc.constantFrom(1n, -1n),
  )
  .map(([limbs, sign]) => sign * limbs.reduce((n, limb) => (n << 31n) | limb, 0n));
const big = fc.oneof(within(10n), within(64n), within(200n), patterned, fc.constantFrom(...corners));
const huge = fc.oneof(within(1600n), within(3500n), within(12000n));
const operands = [...pairs(corners, corners), ...sample(1200, big, big), ...sample(25, huge, huge)];
const values = [...singles(corners), ...sample(500, big), ...sample(5, huge)];
const operators = { add: '+', subtract: '-', multiply: '*', divide: '/', remainder: '%', and: '&', or: '|', xor: '^' };

sameAsNode({
  ...Object.fromEntries(
    Object.entries(operators).map(([name, sign]) => [
      name,
      { js: `(a, b) => a ${sign} b`, php: `fn ($a, $b) => $a->${name}($b)`, cases: operands },
    ]),
  ),
  'a value has one form': {
    js: (a, b) => [true, true, a === b],
    php: 'fn ($a, $b) => [$a->add($b)->subtract($b) == $a, $a->xor($b)->xor($b)->equals($a), $a->equals($b)]',
    cases: operands,
  },
  power: {
    js: (a, b) => a ** b,
    php: 'fn ($a, $b) => $a->power($b)',
    messages: false,
    cases: [
      ...sample(300, big, fc.bigInt(-1n, 12n)),
      ...pairs([-2n, -1n, 0n, 1n, 2n, 3n], [0n, 63n, 999n, 2n ** 40n + 1n]),
    ],
  },
  shifts: {
    js: (a, b) => [attempt(() => a << b), attempt(() => a >> b)],
    php: 'fn ($a, $b) => [attempt(fn () => $a->shiftLeft($b)), attempt(fn () => $a->shiftRight($b))]',
    cases: [...sample(1500, big, fc.bigInt(-130n, 130n)), ...pairs(corners, [0n, 1n, 62n, 63n, 64n, 2n ** 70n])],
  },
  'unary operators': {
    js: (a) => [-a, ~a, Number(a), a.toLocaleString()],
    php: 'fn ($a) => [$a->negate(), $a->not(), $a->toNumber(), $a->toLocaleString()]',
    cases: values,
  },
  comparison: {
    js: (a, b) => [a < b, a == b, a > b],
    php: 'fn ($a, $b) => [$a->compareTo($b) < 0, $a->compareTo($b) == 0, $a->compareTo($b) > 0]',
    cases: [...operands, ...pairs(corners, edges)],
  },
  'asIntN and asUintN': {
    js: (a, bits) => [BigInt.asIntN(bits, a), BigInt.asUintN(bits, a)],
    php: 'fn ($a, $bits) => [BigInt::asIntN($bits, $a), BigInt::asUintN($bits, $a)]',
    cases: [...pairs(corners, [-1, 0, 1, 62, 63, 64, 65, 93, 94]), ...sample(800, big, int(0, 220))],
  },
  toString: {
    js: (a, radix) => a.toString(radix),
    php: 'fn ($a, $radix = null) => $a->toString($radix)',
    cases: [...values, ...sample(800, big, int(1, 37)), ...sample(12, huge, int(2, 36))],
  },
  'BigInt(value)': {
    js: (value) => BigInt(value),
    php: 'BigInt::from(...)',
    cases: [
      ...singles([true, false, undefined, ...edges]),
      ...sample(400, number),
      ...values.map(([n]) => [String(n)]),
      ...sample(1500, textOf([...'00179fF-+ .n\n', '0x', '0B', '0o', '1010101010101010101010'], 5)),
    ],
  },
});

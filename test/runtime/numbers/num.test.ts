import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { pairs, sameAsNode, sample, singles } from './same-as-node.ts';
import { edges, int, number, textOf } from './samples.ts';

const numbers = [...singles(edges), ...sample(2000, number)];
const operands = [...pairs(edges, edges), ...sample(1000, number, number)];
const method = (name, argument) => ({
  js: `(n, argument) => n.${name}(argument)`,
  php: `Num::${name}(...)`,
  cases: [...pairs(edges, [undefined, NaN, -1, 0, 1, 2, 2.9, 36, 37, 100, 101]), ...sample(2000, number, argument)],
});
const pieces = [
  ...'00123456789..--+eExXbofz_ \n\u00a0\ufeff\u2028\u180e\0',
  '0x',
  '0b',
  '0o',
  'Infinity',
  '9007199254740993',
];
const text = fc.oneof(textOf(pieces, 5), number.map(String), textOf([...'0123456789'], 40), textOf([...'01'], 90));
const hex = textOf([...'0008fF1'], 24).map((digits) => `0x${digits}`);
const texts = [
  ...sample(4000, text),
  ...sample(300, hex),
  ['1e999'],
  ['-0'],
  ['9'.repeat(400)],
  [`0x${'f'.repeat(400)}`],
];

sameAsNode({
  toString: { js: (n) => String(n), php: 'Num::toString(...)', cases: numbers },
  'toString in a radix': method('toString', int(2, 36)),
  toFixed: method('toFixed', fc.oneof(int(0, 5), int(0, 100))),
  toPrecision: method('toPrecision', fc.oneof(int(1, 6), int(1, 100))),
  toExponential: method('toExponential', fc.oneof(int(0, 5), int(0, 100))),
  toLocaleString: { js: (n) => n.toLocaleString(), php: 'Num::toLocaleString(...)', cases: numbers },
  'toLocaleString with digits': {
    js: (n, least, most) => n.toLocaleString('en-US', { minimumFractionDigits: least, maximumFractionDigits: most }),
    php: `fn ($n, $least, $most) =>
      Num::toLocaleString($n, 'en-US', (object) ['minimumFractionDigits' => $least, 'maximumFractionDigits' => $most])`,
    cases: sample(600, number, ...Array(2).fill(fc.option(int(-1, 6), { nil: undefined }))),
  },
  'Number(text)': { js: (s) => Number(s), php: 'Num::fromString(...)', cases: texts },
  parseFloat: { js: (s) => parseFloat(s), php: 'Num::parseFloat(...)', cases: texts },
  parseInt: {
    js: (s, radix) => parseInt(s, radix),
    php: 'Num::parseInt(...)',
    cases: [...texts, ...sample(3000, fc.oneof(text, hex), int(-1, 37))],
  },
  'int32 and uint32': {
    js: (n) => [n | 0, n >>> 0],
    php: 'fn ($n) => [Num::int32($n), Num::uint32($n)]',
    cases: numbers,
  },
  mod: { js: (a, b) => a % b, php: 'Num::mod(...)', cases: operands },
  pow: { js: (a, b) => a ** b, php: 'Num::pow(...)', cases: operands, ulps: 1 },
  'pow of small integers': { js: (a, b) => a ** b, php: 'Num::pow(...)', cases: sample(500, int(-12, 12), int(0, 14)) },
  'tests of a value': {
    js: (n) => [Number.isInteger(n), Number.isSafeInteger(n), Number.isFinite(n), Number.isNaN(n)],
    php: 'fn ($n) => [Num::isInteger($n), Num::isSafeInteger($n), Num::isFinite($n), Num::isNaN($n)]',
    cases: singles([...edges, '1', true, undefined]),
  },
  key: { js: (n) => String(n), php: 'fn ($n) => (string) Num::key($n)', cases: singles(edges) },
});

test('an int beyond 2⁵³ counts as the nearest double', () => {
  const n = Number(2n ** 60n + 129n);
  const output = runWithRuntime(`$n = 2 ** 60 + 129;
    echo implode(' ', [Num::toString($n), Num::int32($n), Num::mod($n, 1000), Num::toFixed($n), Num::toString($n, 2)]);`);
  expect(output).toBe([n, n | 0, n % 1000, n.toFixed(), n.toString(2)].join(' '));
});

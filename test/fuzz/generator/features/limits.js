// Numbers where PHP's integers and JavaScript's doubles part: near 2^31, 2^32 and 2^53, at -0, and at underflow.
// A zero's sign is shown by dividing by it, since the sign of one that is only logged may be lost.
import { roundTrip } from '../parts/carriers.js';
import { each, words } from '../rows.js';

const LARGE = words(
  '46341 65537 94906267 123456789 987654321 1073741824 2147483646 2147483647 2147483648 -2147483648 -2147483649 ' +
    '3037000500 4294967295 4294967297 4503599627370497 9007199254740991 9007199254740993 -9007199254740991 9223372036854775807',
);
/** How a number can arrive without the compiler seeing a literal. */
const SOURCES = [
  'N',
  'N',
  'parseInt("N", 10)',
  'Number("N")',
  '+"N"',
  'parseFloat("N")',
  'JSON.parse("N") as number',
  'Math.floor(N.5)',
];
const large = ({ random }) => random.pick(SOURCES).replace(/\bN\b/, random.pick(LARGE));
const withLarge = (template) => (choices) => template.replaceAll('LARGE', () => `(${large(choices)})`);

const ZEROS = [
  [
    '-0',
    '0 * #num',
    '#num * 0',
    '-(#num & 1)',
    '-(#num & 3) % 1',
    '-4 % ((#num & 1) + 1)',
    '0 / #num',
    'Math.round(-0.25)',
  ],
  [
    'Math.ceil(-0.5)',
    'Math.trunc(-0.5)',
    'Math.min(0, -0)',
    'Math.sign(-0)',
    'Number("-0")',
    'parseInt("-0")',
    'JSON.parse("-0") as number',
  ],
].flat();

export default {
  themes: ['num', 'num nums'],
  expressions: {
    num: [
      Array(3).fill(large),
      each('* * + - / % << >> >>> | & ^', (operator) => withLarge(`LARGE ${operator} #num`)),
      [
        'LARGE * LARGE',
        '(LARGE * LARGE) % 1000',
        '(LARGE * LARGE) | 0',
        '#num * LARGE - #num',
        'Math.imul(LARGE, #num)',
      ].map(withLarge),
      [
        '#num << 31',
        '#num >>> 0',
        '~~#num',
        '&num * &num',
        'Math.clz32(#num)',
        'Math.fround(#num)',
        '1 / #num',
        '1 / &num',
      ],
      ZEROS,
    ],
    bool: [
      'Object.is(#num, -0)',
      '1 / #num < 0',
      'Number.isSafeInteger(#num)',
      withLarge('LARGE * 3 + 1 === (#num as number)'),
    ],
    str: [
      '`${#num}`',
      '(#num >>> 0).toString(2)',
      withLarge('String(LARGE * #num)'),
      withLarge('JSON.stringify(LARGE * #num)'),
    ],
  },
  simple: [
    Array(2).fill(roundTrip('num', 'number')),
    ({ random }) =>
      `const $1: number = ${random.pick(ZEROS)}; console.log("-", 1 / $1, 1 / ($1 + $1), 1 / ($1 - 0)); ==> $1:num!`,
    ['console.log("-", 1 / &num);', 'console.log("-", &nums.map((x) => 1 / x));', withLarge('@num *= LARGE;')],
    each('3 7 -5 31', (factor) => `let $1: number = ~num; for (let i = 0; i < 40; i++) $1 *= ${factor}; ==> $1:num`),
    'let $1 = 1; for (let i = 1; i < 23; i++) $1 = $1 * i; ==> $1:num',
    'let $1: number = ~num; for (let i = 0; i < 1100; i++) $1 /= 2; console.log("-", 1 / $1); ==> $1:num',
    each('|0 >>>0 %1000000007 %4294967296', (end) =>
      withLarge(`let $1: number = ~num; for (let i = 0; i < 5; i++) $1 = ($1 * LARGE + i) ${end}; ==> $1:num`),
    ),
    'let $1: number = #num; for (let i = 0; i < 3; i++) { $1 ^= $1 << 13; $1 ^= $1 >>> 17; $1 ^= $1 << 5; } ==> $1:num',
  ],
  compound: each(
    '2147483646 4294967294 -2147483650',
    (start) => `for (let $1 = ${start}; $1 < ${start} + 3; $1++) { console.log("-", $1 | 0, $1 >> 1); #loop<$1:num!> }`,
  ),
};

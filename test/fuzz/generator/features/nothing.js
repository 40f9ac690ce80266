// `null` beside `undefined`, in variables, fields, items, defaults and printing. PHP has one value for the two.
import { roundTrip } from '../parts/carriers.js';
import { counted, each } from '../rows.js';

const NIL = 'number | null | undefined';
const NILS = `(${NIL})[]`;

export default {
  types: {
    nil: {
      text: NIL,
      // The assertion keeps the checker from narrowing a variable to one of the three.
      literals: [
        each('null undefined ~num', (value) => `${value} as ${NIL}`),
        each('0 1 2', (n) => `nilOf(${n})`),
      ].flat(),
      shown: ['$', '$', '`${$}`', '$ ?? "none"', '$ === null', 'typeof $'],
    },
    nils: {
      text: NILS,
      literals: [`[~nil, ~nil] as ${NILS}`, `[null, ~num, undefined] as ${NILS}`],
      shown: ['$', '$.map(String)'],
    },
    slot: {
      text: 'Slot',
      literals: ['{ given: ~nil } as Slot', '{ given: ~nil, optional: ~nil } as Slot', 'new Socket() as Slot'],
      fields: { given: 'nil', optional: 'nil' },
      shown: ['$', 'JSON.stringify($)', '$.given, $.optional'],
    },
    nilTable: { text: `Map<string, ${NIL}>`, literals: [`new Map<string, ${NIL}>([["a", ~nil]])`] },
  },
  themes: ['nil', 'nil optNum nullNum', 'nil nils', 'nil slot', 'nil nilTable', 'nil nils slot nums'],
  prelude: {
    Slot: `interface Slot { given: ${NIL}; optional?: number | null }`,
    Socket: `class Socket { given: ${NIL}; optional?: number | null = null; }`,
    nilOf: `function nilOf(which: number): ${NIL} { if (which === 0) return null; if (which === 1) return; return which; }`,
    orDefault: 'function orDefault(value: number | null = 7): number | null { return value; }',
  },
  expressions: {
    nil: [
      [
        '#bool ? null : #optNum',
        '#bool ? undefined : #nullNum',
        '#bool ? null : undefined',
        'nilOf(#num)',
        '&nil ?? #nil',
      ],
      [
        '&nil && #nil',
        '&nil || #nil',
        '@nil ??= #nil',
        '@nil &&= #nil',
        'orDefault(#nil)',
        'orDefault()',
        '#optNum',
        '#nullNum',
      ],
      [
        '#nils[#num]',
        '&nils.pop()',
        '&nils.shift()',
        '#nils.at(#num)',
        '#nils.find((x) => #bool<x:nil>)',
        '#nilTable.get(#str)',
      ],
      [
        '&nilTable.get("a")',
        '#slot.optional',
        'maybe(#bool, #slot)?.given',
        '#str.match(/a/)?.index',
        'structuredClone(#nil)',
      ],
      [
        `((x?: number | null): ${NIL} => #nil<x:nil>)()`,
        `((): ${NIL} => #body<>:nil)()`,
        'JSON.parse(JSON.stringify([#nil]))[0]',
      ],
    ]
      .flat()
      .map((row) => `(${row}) as ${NIL}`),
    nils: [
      [
        '[#nil, #nil]',
        '[...#nils, #nil]',
        '#nils.concat(#nil)',
        '#nils.map((x) => #nil<x:nil>)',
        '#nils.sort()',
        '#nils.fill(#nil, 1)',
      ],
      [
        '#nils.filter((x) => x !== null)',
        '#nils.filter((x) => x !== undefined)',
        '[...new Set(#nils)]',
        'Object.values(#slot)',
      ],
      ['[...#nilTable.values()]', '[...#nums, null]', '#nils.map((x = ~num) => x)'],
    ]
      .flat()
      .map((row) => `${row} as ${NILS}`),
    slot: [
      '{ given: #nil } as Slot',
      '{ ...#slot, optional: #nil } as Slot',
      '{ optional: ~num, ...#slot } as Slot',
      'Object.assign(#slot, #slot) as Slot',
    ],
    nilTable: ['#nilTable.set(#str, #nil)'],
    num: ['&nil ?? #num', 'Number(#nil)', '&nil! + #num', '#nils.indexOf(#nil)', '#nils.length', '&nils.push(#nil)'],
    str: [
      ['`${#nil}`', '#str + #nil', 'String(#nil)', 'typeof #nil as string', '#nils.join()', 'JSON.stringify(#nils)'],
      [
        'JSON.stringify(#slot)',
        'JSON.stringify({ a: #nil })',
        'Object.keys(#slot).join()',
        'String(JSON.stringify(#nil))',
      ],
    ],
    bool: [
      each('=== !== == !=', (operator) => each('null undefined #nil', (other) => `#nil ${operator} ${other}`)),
      [
        '!&nil',
        'Object.is(#nil, #nil)',
        '#nils.includes(#nil)',
        '"optional" in #slot',
        '#nilTable.has(#str)',
        '&nil! >= 0',
      ],
      ['&optNum === (#nil)', '&nullNum === (#nil)'],
    ],
  },
  simple: [
    Array(3).fill(roundTrip('nil', NIL)),
    ['@nil = null;', '@nil = undefined;', '@nil = #nil;', '@nil ??= #num;', '&nils.push(#nil);', '&nils[0] = #nil;'],
    ['delete &slot.optional;', '&nilTable.set("a", #nil);', 'console.log("-", [#nil], { a: #nil });'],
    `let $1: ${NIL}; if (#bool) $1 = #nil; ==> $1:nil`,
    'const { given: $1 = #num, optional: $2 = #nil } = #slot; ==> $1:nil!,$2:nil!',
    'const [$1 = #num, $2] = #nils; ==> $1:nil!,$2:nil!',
  ],
  compound: [
    'switch (#nil) { case null: { #case } break; case undefined: { #case } break; default: { #case } }',
    'const $1 = #nil; if ($1 === null) { #block } else if ($1 !== undefined) { #block<$1:num!> }',
    'const $1 = #nil; if ($1 !== undefined) console.log("-", $1, `${$1}`); else { #block }',
    counted('for (const $1 of #nils)', '$1:nil!'),
  ],
};

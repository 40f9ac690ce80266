// Values whose types say nothing or lie: `any`, casts and `JSON.parse`. The operators must go by what is really there.
import { roundTrip } from '../parts/carriers.js';
import { counted, each, words } from '../rows.js';

const JSON_TEXTS = words(
  '1 -0 2.5 1e21 4294967297 9007199254740993 "3" "" "a" "0" "\\u00e9" true false null [] [2] [1,"2",null] [[1],[2]] {} ' +
    '{"n":"4","s":5,"list":[1]} {"n":null,"list":"ab"} {"2":1,"1":2,"length":1}',
);
const PARSED = JSON_TEXTS.map((text) => `JSON.parse(${JSON.stringify(text)})`);
const parsed = ({ random }) => random.pick(PARSED);

/** Ways to give an untyped value a type. */
const lies = (text) => [
  `#any as ${text}`,
  `same<${text}>(#any)`,
  `((): ${text} => #any<>)()`,
  (choices) => `${parsed(choices)} as ${text}`,
];

export default {
  mayThrow: true,
  types: {
    any: {
      text: 'any',
      literals: [
        each('~num ~num ~str ~str ~bool null undefined [~num]', (value) => `${value} as any`),
        '{ n: ~num } as any',
      ].flat(),
      exotic: PARSED,
    },
  },
  themes: ['any', 'any nums', 'any nums item', 'any optNum mixed'],
  expressions: {
    any: [
      each('num str bool nums item optNum mixed', (type) => `#${type} as any`),
      [parsed, parsed, '#any + #any', '#any + #num', '&any ?? #any', '&any || #any', '&any && #any', '@any += #any'],
      [
        '&any?.length',
        '&any?.n',
        '&any?.[0]',
        '&any?.list',
        '[#any, #any] as any',
        '{ n: #any } as any',
        '{ ...#any }',
      ],
      'JSON.parse(JSON.stringify([#any]))[0]',
    ],
    num: [
      lies('number'),
      [
        '#str as unknown as number',
        '#bool as unknown as number',
        '#optNum!',
        '#mixed as number',
        '@any++',
        '- #any',
        '+ #any',
      ],
      each('- * / % | >>>', (operator) => `#any ${operator} #any`),
      ['Number(#any)', 'parseInt(#any)', 'Math.floor(#any)', 'Math.max(#any, #num)', '#nums.indexOf(#any)'],
    ],
    str: [
      lies('string'),
      [
        '#num as unknown as string',
        '#mixed as string',
        '`${#any}`',
        'String(#any)',
        '#str + #any',
        'typeof #any as string',
      ],
      ['JSON.stringify([#any])', 'typeof &num as string', 'typeof &str as string', '[#any, #any].join()'],
    ],
    bool: [
      lies('boolean'),
      each('== === < >=', (operator) => `#any ${operator} #any`),
      ['!&any', 'Array.isArray(#any)', 'Number.isInteger(#any)', 'isNaN(#any)', '#any == null', '#any === undefined'],
    ],
    nums: ['[#any, #num] as number[]', 'JSON.parse("[1,\\"2\\",null]") as number[]', '[#str] as unknown as number[]'],
    item: [
      '{ n: #any, s: #any, list: #nums } as Item',
      'JSON.parse(\'{"n":"4","s":5,"list":[1],"opt":null}\') as Item',
      'JSON.parse(\'{"list":[]}\') as Item',
    ],
    optNum: lies('number | undefined'),
  },
  simple: [
    Array(2).fill(roundTrip('any', 'any')),
    each('any any num str', (type) => `@${type} = #any;`),
    ['&nums.push(#any);', '(&nums as any).push(#str);', '(&nums as unknown[])[0] = #str;', '(&item as any).n = #str;'],
    [
      '(&item as any).extra = #any;',
      'delete (&item as any).n;',
      'Object.assign(&item, { s: #any });',
      '(@num as any) = #str;',
    ],
    'const $1: number = #any; console.log("-", $1 + 1, typeof $1); ==> $1:num!',
    'const $1: string = #any; console.log("-", $1 + 1, `${$1}`); ==> $1:str!',
    'const { n: $1 = #num } = &any ?? {}; ==> $1:any!',
    // An array's type can be widened without a cast.
    'const $1: (number | string)[] = &nums; $1.push(#str);',
  ],
  compound: [
    'if (&any) { #block } else { #block }',
    'const $1: unknown = #any; if (typeof $1 === "number") { #block<$1:num!> } else if (typeof $1 === "string") { #block<$1:str!> }',
    'switch (#any) { case 1: { #case } break; case "1": case null: { #case } break; default: { #case } }',
    counted('for (const $1 in #any)', '$1:str!'),
  ],
};

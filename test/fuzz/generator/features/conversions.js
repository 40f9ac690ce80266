// `toString`, `valueOf` and `toJSON` with effects. A template, an operator or `JSON.stringify` can then run any code.
import { interference, interferenceInClass } from '../parts/interference.js';
import { each } from '../rows.js';

const TO_STRING = 'toString(): string { EFFECT return "1"; }';
const VALUE_OF = 'valueOf(): number { EFFECT return 1; }';
const TO_JSON = 'toJSON(): number { EFFECT return 1; }';
const AS_TEXT = [
  ['`${NAME}`.length', 'String(NAME).length', '("" + NAME).length', '[NAME].join().length', '`${[NAME]}`.length'],
  ['Number(NAME)', 'parseInt(NAME as any)', '"01".indexOf(NAME as any)', '[0, 1][NAME as any]'],
].flat();
const AS_NUMBER = [
  '+NAME',
  'Number(NAME)',
  '(NAME as any) * 1',
  'Math.abs(NAME as any)',
  'Number(NAME >= NAME)',
  'Number(NAME == (1 as any))',
];
const AS_JSON = [
  'JSON.stringify(NAME).length',
  'JSON.stringify([NAME]).length - 2',
  'JSON.stringify({ a: NAME }).length - 6',
];

const CONVERSIONS = [
  [`const NAME = { ${TO_STRING} };`, AS_TEXT],
  [`const NAME: object = { ${TO_STRING} };`, AS_TEXT],
  [`class $6 { ${TO_STRING} } const NAME = new $6();`, AS_TEXT],
  [`const NAME = { ${VALUE_OF} };`, AS_NUMBER],
  [`class $6 { ${VALUE_OF} } const NAME = new $6();`, AS_NUMBER],
  ['const NAME = { [Symbol.toPrimitive](): number { EFFECT return 1; } };', AS_TEXT, AS_NUMBER],
  [`const NAME = { ${TO_JSON} };`, AS_JSON],
  [`class $6 { ${TO_JSON} } const NAME: unknown = new $6();`, AS_JSON],
];

export default {
  mayThrow: true,
  types: {
    token: {
      text: 'object',
      literals: [
        'new Token(~num) as object',
        '{ toString: () => ~str } as object',
        '{ valueOf: () => ~num } as object',
      ],
      shown: ['`${$}`', 'JSON.stringify($)'],
      holdsCode: true,
    },
  },
  themes: ['token', 'token nums'],
  prelude: {
    Token:
      'class Token { constructor(private n: number) {} toString(): string { return "t" + this.n++; } valueOf(): number { console.log("valueOf"); return this.n++; } toJSON(key: string): string { return key + this.n++; } }',
  },
  expressions: {
    token: [
      [
        '{ toString(): string #body<>:str }',
        '{ valueOf(): number #body<>:num }',
        '{ toJSON(): number[] #body<>:nums }',
      ],
      ['{ toString: () => #str<>, valueOf: () => #num<> }', '{ toJSON: (key: string) => #str<key:str> }'],
      ['{ [Symbol.toPrimitive]: (hint: string) => #str<hint:str> }', 'new Token(#num)', '[#token, #num]'],
    ]
      .flat()
      .map((row) => `${row} as object`),
    str: [
      [
        '`${#token}`',
        '`${#token}${#str}${#token}`',
        '#str + #token',
        '#token + #str',
        'String(#token)',
        '@str += #token',
      ],
      [
        '#token.toString()',
        '[#token, #num].join(#str)',
        'JSON.stringify([#token, #num])',
        'JSON.stringify({ a: #token, b: #nums })',
      ],
    ],
    num: [
      '+#token',
      'Number(#token)',
      each('- * % |', (operator) => `(#token as any) ${operator} #num`),
      'Math.max(#token as any, #num)',
    ],
    bool: ['#token < #token', '#token >= #token', '(#token as any) == #num', '(#token as any) == #str'],
  },
  simple: [
    Array(4).fill(interference(CONVERSIONS)),
    interferenceInClass([
      [TO_STRING, '`${this}`.length'],
      [VALUE_OF, '+this'],
      [TO_JSON, 'JSON.stringify(this).length'],
    ]),
    '`${#token}`;',
  ],
};

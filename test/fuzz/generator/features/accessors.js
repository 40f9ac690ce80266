// Getters and setters with effects, in literals and classes. Reading or writing a property can then run any code.
import { interference, interferenceInClass } from '../parts/interference.js';

const GETTER = 'get n(): number { EFFECT return 1; }';
const SETTER = 'get n(): number { return 1; } set n(_: number) { EFFECT }';
const READS = ['NAME.n', 'NAME["n"]', 'NAME?.n', '(({ n }) => n)(NAME)', 'NAME[same<"n">("n")]'];
const OWN_READS = [
  '({ ...NAME }).n',
  'Object.values(NAME)[0]',
  'Object.assign({}, NAME).n',
  'JSON.stringify(NAME).length - 6',
];
const WRITES = [
  'NAME.n = 1',
  'NAME.n++',
  'NAME.n *= 1',
  'NAME.n &&= 1',
  '([NAME.n] = [1])[0]',
  'Object.assign(NAME, { n: 1 }).n',
];

const ACCESSORS = [
  [`const NAME = { ${GETTER} };`, READS, OWN_READS],
  [`const NAME: { n: number } = ~bool ? { ${GETTER} } : { n: 1 };`, READS, OWN_READS],
  ['const NAME = Object.defineProperty({ n: 1 }, "n", { get() { EFFECT return 1; } });', READS, OWN_READS],
  [`const NAME = { ${SETTER.replace('} set', '}, set')} };`, WRITES],
  [`class $6 { ${GETTER} } const NAME: { n: number } = new $6();`, READS],
  [`class $6 { ${SETTER} } class $5 extends $6 {} const NAME = new $5();`, WRITES],
  [`class NAME { static ${GETTER} }`, READS],
];

export default {
  mayThrow: true,
  types: {
    gauge: {
      text: 'Gauge',
      literals: ['{ level: ~num, log: [~num] } as Gauge', 'new Meter(~num) as Gauge'],
      fields: { level: 'num', log: 'nums' },
      shown: ['$.level, $.log'],
      holdsCode: true,
    },
  },
  themes: ['nums gauge'],
  prelude: {
    Gauge: 'interface Gauge { level: number; log: number[] }',
    Meter:
      'class Meter { log: number[] = []; constructor(private raw: number) {} get level(): number { this.log.push(this.raw); return this.raw; } set level(next: number) { console.log("set", next); this.raw = next; } }',
  },
  expressions: {
    gauge: [
      '{ get level(): number #body<>:num, set level(x: number) #body<x:num>:void, log: #nums } as Gauge',
      '{ level: #num, get log(): number[] { return &nums<>; }, set log(xs: number[]) #body<xs:nums>:void } as Gauge',
      '{ level: #num, get log(): number[] #body<this.level:num>:nums, set log(_: number[]) {} } as Gauge',
      [
        'new Meter(#num) as Gauge',
        '{ level: #num, log: #nums } as Gauge',
        'Object.assign(#gauge, { level: #num }) as Gauge',
      ],
    ],
    num: ['#gauge.level', '#gauge.level++', '#gauge.level += #num', '#gauge.level ||= #num', '#gauge.level = #num'],
    nums: ['#gauge.log', '#gauge.log = #nums'],
    str: ['JSON.stringify(#gauge)', 'Object.keys(#gauge).join()', 'JSON.stringify({ ...#gauge })'],
    bool: ['"level" in #gauge', 'Object.hasOwn(#gauge, "level")'],
  },
  simple: [
    Array(4).fill(interference(ACCESSORS)),
    interferenceInClass([
      [GETTER, 'this.n'],
      [SETTER, 'this.n = 1'],
    ]),
    ['#gauge.log.push(#num);', '&gauge.level;', '({ n: &gauge.level } = { n: #num });'],
    'const { level: $1, log: $2 } = #gauge; ==> $1:num!,$2:nums!',
    'class $1 { #raw = #num<>; get n(): number #body<this.#raw:num>:num set n(x: number) #body<x:num,this.#raw:num>:void } const $2 = new $1(); ==> $2.n:num',
  ],
};

// Calls that undo what the checker has narrowed or a condition has proven, made in every way that a call can be.
import { interference, interferenceInClass } from '../parts/interference.js';

const CALLS = [
  ['function NAME(): number { EFFECT return 1; }', 'NAME()'],
  [
    'const NAME = (): number => { EFFECT return 1; };',
    [
      'NAME()',
      'NAME?.()',
      'NAME.call(undefined)',
      'NAME.apply(undefined, [])',
      'NAME.bind(undefined)()',
      'same(NAME)()',
    ],
    ['[0].map(NAME)[0]', '[2, 1].sort(NAME).length', 'Array.from([0], NAME)[0]', '[0].findIndex(NAME) + 1'],
    [
      '"a".replace("a", () => String(NAME())).length',
      'JSON.parse("0", NAME) as number',
      '(new Set([0]).forEach(NAME), 1)',
    ],
  ],
  ['const NAME = { run(): number { EFFECT return 1; } };', 'NAME.run()', 'NAME["run"]()', 'Object.values(NAME)[0]()'],
  ['const NAME = [(): number => { EFFECT return 1; }];', 'NAME[0]()', 'NAME.map((f) => f())[0]'],
  ['const NAME = new Map([["k", (): number => { EFFECT return 1; }]]);', 'NAME.get("k")!()'],
  ['let NAME = (): number => 1; NAME = () => { EFFECT return 1; };', 'NAME()'],
  ['function NAME(n = ((): number => { EFFECT return 1; })()): number { return n; }', 'NAME()', 'NAME(undefined)'],
  ['function NAME(_: TemplateStringsArray): number { EFFECT return 1; }', 'NAME`a`'],
  ['function NAME(): number { try { return 1; } finally { EFFECT } }', 'NAME()'],
  ['class NAME { n = 1; constructor() { EFFECT } }', 'new NAME().n'],
  [
    'class $6 { run(): number { return 1; } } const NAME: $6 = new (class extends $6 { override run(): number { EFFECT return 1; } })();',
    'NAME.run()',
  ],
];

export default {
  mayThrow: true,
  simple: [
    Array(4).fill(interference(CALLS)),
    interferenceInClass([
      ['change(): number { EFFECT return 1; }', 'this.change()'],
      ['change = (): number => { EFFECT return 1; };', 'this.change()'],
    ]),
  ],
};

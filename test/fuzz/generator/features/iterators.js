// Iterators and generators that are stored and run later. They see each change that is made to their source meanwhile.
import { carried } from '../parts/carriers.js';
import { interference } from '../parts/interference.js';
import { counted, put, where } from '../rows.js';
import { CHANGES } from './aliasing.js';

const ITERATOR = 'IterableIterator<number, undefined>';
const OVER_A_LIST = [
  ['LIST.values()', 'LIST.keys()', 'LIST[Symbol.iterator]()', 'lazily(LIST)'],
  ['(function* () { yield* LIST; return undefined; })()'],
].flat();
const READS = ['[...ITERATOR]', 'Array.from(ITERATOR)', 'ITERATOR.next().value', 'sumOf(...ITERATOR)'];

const STEPS = [
  ['const NAME = (function* (): Generator<number, never> { for (;;) { EFFECT yield 1; } })();', 'NAME.next().value'],
  [
    'const NAME = { *[Symbol.iterator](): Generator<number> { EFFECT yield 1; } };',
    ['[...NAME][0]', '(([n]) => n)(NAME)', 'new Set(NAME).size', 'Math.max(...NAME)', 'for (const _ of NAME) {};'],
  ],
  [
    'function* NAME(): Generator<number> { try { yield 1; yield 2; } finally { EFFECT } }',
    '(([n]) => n)(NAME())',
    'for (const _ of NAME()) break;',
  ],
];

function changeAfterStoring(choices) {
  const { random } = choices;
  const overList = (rows) => put(random.pick(rows), { LIST: '$1' });
  const { statements, read } = carried(choices, ITERATOR, overList(OVER_A_LIST));
  const start = random.chance(0.4) ? `${read}.next();` : '';
  const shown = put(random.pick(READS), { ITERATOR: read });
  return `const $1: number[] = [~num, ~num];\n${statements}\n${start} ${overList(CHANGES)} console.log("-", ${shown});`;
}

export default {
  types: {
    iterator: {
      text: ITERATOR,
      literals: [`[~num, ~num].values() as ${ITERATOR}`],
      shown: ['[...$]'],
      holdsCode: true,
    },
  },
  themes: ['nums iterator', 'nums iterator set', 'nums iterator table'],
  prelude: {
    lazily: 'function* lazily(list: Iterable<number>): Generator<number, undefined> { for (const n of list) yield n; }',
  },
  expressions: {
    iterator: [
      OVER_A_LIST.slice(0, 4).map((row) => put(row, { LIST: '&nums' })),
      ['&set.values()', 'lazily(#iterator)', '(function* (): Generator<number, undefined> #generatorBody<>:void)()'],
      '(function* (xs: number[]): Generator<number, undefined> #generatorBody<xs:nums>:void)(#nums)',
    ]
      .flat()
      .map((row) => `${row} as ${ITERATOR}`),
    num: ['&iterator.next().value ?? #num', where('canYield', ['(yield #num, #num)'])],
    bool: ['&iterator.next().done === true'],
    nums: ['[...#iterator]', 'Array.from(#iterator, (x) => #num<x:num>)'],
  },
  simple: [
    Array(3).fill(changeAfterStoring),
    interference(STEPS),
    ['&iterator.next();', '&iterator.return?.();', 'const [$1 = #num] = #iterator; ==> $1:num!'],
    'const $1 = &table.values(); &table.set(#str, #nums); console.log("-", [...$1]);',
    where('canYield', ['yield #num;', 'yield #num;', 'yield* #nums;', 'yield &num;']),
  ],
  compound: [counted('for (const $1 of #iterator)', '$1:num!'), counted('for (const $1 of &iterator)', '$1:num!')],
};

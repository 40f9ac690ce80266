// Arrays with holes, and reads and writes outside an array's bounds, which the type `number[]` does not admit to.
import { counted, words } from '../rows.js';

const INDEXES = [...words('0 1 2 3 5 -1 0.5 NaN'), '#num & 7', '&nums.length', '&nums.length - 1'];

/** A row with a random INDEX. */
const at = (template) => (choices) => template.replace('INDEX', () => choices.random.pick(INDEXES));

export default {
  mayThrow: true,
  themes: ['nums', 'nums nums', 'nums strs', 'nums grid'],
  expressions: {
    nums: [
      [
        '[#num, , #num] as number[]',
        '[, #num, ,] as number[]',
        'new Array<number>(#num & 3)',
        'Array<number>(3).fill(#num, 1, 2)',
      ],
      [
        'Object.assign([] as number[], { 2: #num }) as number[]',
        '#nums.toReversed()',
        '#nums.toSorted()',
        '#nums.copyWithin(0, 1)',
      ],
      ['Object.values(#nums)', '[...#nums.keys()]', '#nums.flat()', 'structuredClone(#nums)'],
    ],
    num: [
      at('&nums[INDEX]'),
      at('&nums[INDEX]++'),
      at('&nums[INDEX] ??= #num'),
      '#nums[#num]',
      '#nums.pop()!',
      '#nums.lastIndexOf(#num)',
    ],
    str: [
      'Object.keys(#nums).join()',
      '#str[#num]',
      '#strs[#num]',
      at('typeof &nums[INDEX] as string'),
      at('`${&nums[INDEX]}`'),
    ],
    bool: [at('(INDEX) in &nums'), at('&nums[INDEX] === undefined'), at('&nums[INDEX] > 0'), at('delete &nums[INDEX]')],
  },
  simple: [
    [at('&nums[INDEX] = #num;'), at('&nums[INDEX] = ~num;'), at('&nums[INDEX] += #num;'), at('delete &nums[INDEX];')],
    [
      '&nums.length = #num & 7;',
      '&nums.length++;',
      '&strs[#num & 7] = #str;',
      '&grid[#num & 3] = #nums;',
      '&grid[#num & 3][0] = ~num;',
    ],
    'const $1 = new Array<number>(3); $1[#num & 3] = #num; ==> $1:nums!',
    'const $1: number[] = []; for (let i = 2; i >= 0; i--) $1[i] = #num; ==> $1:nums!',
    'const $1: number[] = []; for (let i = ~num & 1; i < 4; i += (~num & 1) + 1) $1[i] = i; ==> $1:nums!',
    'const [$1, , $2] = #nums; ==> $1:num!,$2:num!',
    'let $1 = 0; &nums.forEach(() => $1++); ==> $1:num',
  ],
  compound: [
    counted('for (const $1 in &nums)', '$1:str!'),
    'const $2 = &nums; for (let $1 = 0; $1 <= $2.length && $1 < 5; $1++) { const $3 = $2[$1]; #loop<$3:num!> }',
  ],
};

// One array under two names, the second of which is got back from a container or a call. PHP copies arrays, so a
// change under one name must still show under the other.
import { carried } from '../parts/carriers.js';
import { put } from '../rows.js';

export const CHANGES = [
  ['LIST.push(~num);', 'LIST.push(#num);', 'LIST.pop();', 'LIST.shift();', 'LIST.unshift(~num);', 'LIST[0] = ~num;'],
  ['LIST.reverse();', 'LIST.length = 0;', 'LIST.fill(~num);', 'LIST.splice(0, 1);', 'append(LIST, ~num);'],
  ['[LIST[0]] = [~num];', 'Object.assign(LIST, [~num]);', 'LIST.forEach((_, i, all) => all[i]++);'],
].flat();

/** Each gives the array itself, and no copy. */
const SAME_ARRAY = [
  ['LIST.sort()', 'LIST.reverse()', 'LIST.fill(~num, 1)', 'LIST.copyWithin(0, 1)', 'LIST.valueOf() as number[]'],
  [
    'Object.assign(LIST, {}) as number[]',
    'Object(LIST) as number[]',
    'same(LIST)',
    'append(LIST, ~num)',
    'firstOr([], LIST)',
  ],
  ['[0].reduce((list: number[]) => list, LIST)', 'LIST.map((_x, _i, all) => all)[0] ?? LIST', 'twice(LIST)[1]'],
  ['Array.of(LIST)[0]', '~bool ? LIST : [~num]', 'same.call(undefined, LIST) as number[]'],
].flat();

const SHOWN = ['LIST', 'LIST.join()', 'LIST.length', 'JSON.stringify(LIST)'];

function changeUnderOneName(choices) {
  const { random } = choices;
  const source = random.chance(0.3) ? `(${put(random.pick(SAME_ARRAY), { LIST: '$1' })})` : '$1';
  const { statements, read } = carried(choices, 'number[]', source);
  const [naming, second] = random.chance(0.5) ? [`const $2 = ${read};`, '$2'] : ['', read];
  const names = random.chance(0.5) ? ['$1', second] : [second, '$1'];
  const [change, show] = [CHANGES, SHOWN].map((rows, index) => put(random.pick(rows), { LIST: names[index] }));
  const value = random.pick(['[~num, ~num]', '[~num]', '#nums']);
  // Left in scope, the array is printed at the end, and so is never dead after the change.
  const declared = random.chance(0.4) ? ' ==> $1:nums!' : '';
  return `const $1: number[] = ${value};\n${statements}\n${naming} ${change} console.log("-", ${show});${declared}`;
}

export default {
  themes: ['nums', 'nums grid', 'nums table', 'nums item'],
  expressions: {
    nums: SAME_ARRAY.filter((row) => row.match(/LIST/g).length === 1).map((row) => put(row, { LIST: '&nums' })),
  },
  simple: [
    Array(6).fill(changeUnderOneName),
    'const $1 = &nums; (($2: number[], $3: number[]) => { $2.push(#num<>); console.log("-", $3); })($1, $1);',
    'const $1 = [~num]; const $2 = structuredClone([$1, $1]); $2[0].push(#num); console.log("-", $1, $2);',
    'const $1: number[][] = []; const $2 = [~num]; for (let i = 0; i < 2; i++) { $1.push($2); $2.push(i); } ==> $1:grid!',
    'let $1 = &nums; const $2 = () => $1; const $3 = $2(); $1.push(#num); $1 = [~num]; ==> $1:nums,$3:nums!',
  ],
};

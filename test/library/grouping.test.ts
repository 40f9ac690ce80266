// Node 20 has no `groupBy`, so the expected text is written out.
import { resultsOnPhp } from '../harness/snippets.ts';

const LIST = `[3, 1, 4, 2], (n) => (n % 2 ? 'odd' : 'even')`;

test.each([
  ['Object', 'Object.values(groups)', 'groups'],
  ['Map', 'groups.values()', 'Object.fromEntries(groups)'],
])('a group from %s.groupBy can be changed under another name', (owner, values, shown) => {
  const source = `const groups = ${owner}.groupBy(${LIST});
    for (const group of ${values}) group.sort();
    console.log(JSON.stringify(${shown}));`;
  expect(resultsOnPhp([source])).toEqual([{ output: '{"odd":[1,3],"even":[2,4]}\n', diagnostics: [] }]);
});

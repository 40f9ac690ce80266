// Which Maps and Sets keep their entries in one PHP array, and why the others do not.
import { analyse } from '../analyze/harness.ts';

function choiceFor(source: string, options = {}) {
  const { plan, valueOf, node } = analyse(`const map = new Map<any, number>(); ${source}`, options);
  const made = 'new Map<any, number>()';
  return plan.tables.keysOf(valueOf(made)) ?? plan.tables.explanations().find(({ at }) => at === node(made))?.message;
}

test.each([
  ["map.set('a', 1); map.delete('a');", /^string$/],
  ['map.set(1, 1); console.log([...map.keys()]);', /^integer$/],
  ["map.set(1, 1); map.set('1', 2);", /not all strings or all integers/],
  ['map.set(1.5, 1);', /not all strings or all integers/],
  ["map.set('a', 1); console.log(map);", /shown or copied as a whole/],
  ["map.set('a', 1); export { map };", /PHP code/],
  ["map.set('a', 1); map.delete('a'); console.log([...map.keys()]);", /deleted from and listed/],
  ["map.set('a', 1); map.delete('a'); for (const entry of map) console.log(entry);", /deleted from and listed/],
])('%s', (source, choice) => expect(choiceFor(source)).toMatch(choice));

test('there are none without the plugin that writes them', () => {
  expect(choiceFor("map.set('a', 1);", { presets: [['standard', { exclude: ['array-tables'] }]] })).toBeUndefined();
});

// The points-to analysis follows a built-in by its row, and assumes the worst of one that has none.
import { analyse } from './harness.ts';

const formOf = (source: string, literal = '[1]') => {
  const { analysis, plan, node } = analyse(source);
  return plan.arrays.formOf(analysis.flow.heap.findSite(node(literal), 'array'));
};

test.each([
  ['for (const item of list.values()) console.log(item);', 'native'],
  ['console.log([...list.entries()], Array.from(list.keys()));', 'native'],
  ['const cursors = [list.values()];', 'shared'],
  ['console.log(list[Symbol.iterator]());', 'shared'],
])('an iterator holds on to its array unless it is used up on the spot: %s', (use, form) => {
  expect(formOf(`const list = [1]; ${use} list.push(2);`)).toBe(form);
});

test('valueOf gives the array itself', () => {
  expect(formOf('const list = [1]; const same = list.valueOf(); list.push(2); console.log(same);')).toBe('shared');
});

test.each(['[tag].join()', 'String(tag)', '[tag, tag].sort()', "console.log('%s', tag)", "'a'.padEnd(2, tag as any)"])(
  '%s runs toString',
  (call) => {
    const { analysis, node } = analyse(`let n = 0; const tag = { toString() { n++; return 't'; } }; ${call}; n;`);
    expect(analysis.effects.mayAssign(node(call), node('n', -1))).toBe(true);
  },
);

test('the console runs no toString without a format', () => {
  const call = "console.log('tag', tag)";
  const { analysis, node } = analyse(`let n = 0; const tag = { toString() { n++; return 't'; } }; ${call}; n;`);
  expect(analysis.effects.mayAssign(node(call), node('n', -1))).toBe(false);
});

test('a built-in with no row may do anything', () => {
  const call = '(Math as any).shuffle(list)';
  const { analysis, node, valueOf } = analyse(`const list = [1]; ${call};`, { keepGoing: true });
  const site = analysis.flow.heap.findSite(node('[1]'), 'array');
  expect(site.hasEscaped).toBe(true);
  expect(analysis.flow.callGraph.calls.get(node(call)).isUntraced).toBe(true);
  expect(analysis.effects.mayChange(node(call), site)).toBe(true);
  expect(['string', 'array', 'undefined'].every((kind) => valueOf(call).mayBe(kind))).toBe(true);
});

test.each([
  ['new Date().getMonth()', { min: 0, max: 11, hasNaN: true }],
  ['new Uint8Array(2).at(0)', { min: 0, max: 255, hasNaN: false }],
  ['new DataView(new ArrayBuffer(2)).getInt16(0)', { min: -32768, max: 32767, hasNaN: false }],
])('%s has the range of its row', (call, range) => {
  expect(analyse(`console.log(${call});`).valueOf(call).range).toMatchObject(range);
});

test.each([
  ['new Uint8Array(2).slice(1)', 'Uint8Array'],
  ['TypeError()', 'TypeError'],
  ['Promise.any([1])', 'Promise'],
])('%s is an object that the analysis follows', (call, builtin) => {
  expect(
    analyse(`const made = ${call};`)
      .valueOf(call)
      .sites.map((site) => site.builtin),
  ).toEqual([builtin]);
});

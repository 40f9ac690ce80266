// What the rows say of arrays and strings is what Node does.
import { BUILTINS, builtinNamed, functionNamed, methodOf, namesFunction } from '../../src/builtins/catalogue.ts';
import { PROTOTYPES } from '../../src/builtins/names.ts';
import { groupsOf } from '../../src/builtins/pattern-groups.ts';
import { parameterAt } from '../../src/builtins/row.ts';

const methodsOf = (owner: string) =>
  [...BUILTINS.values()]
    .filter(({ receiver }) => receiver === owner)
    .map((row) => [row.name.split('.')[1], row] as const);
const keyFor = (key: string) => (key.startsWith('@@') ? Symbol[key.slice(2)] : key);

/** Calls a method with an argument for each parameter, and notes which of them it converts or calls. */
function probe(receiver: unknown, key: string, row) {
  const used = { converted: new Set<number>(), called: new Set<number>() };
  const args = row.params.map((_, index: number) =>
    parameterAt(row, index).kind === 'function'
      ? () => (used.called.add(index), -1)
      : { [Symbol.toPrimitive]: () => (used.converted.add(index), key === 'normalize' ? 'NFC' : 1) },
  );
  return { ...used, result: receiver[keyFor(key)](...args) };
}

test('each method of arrays has a row', () => {
  const keys = [...PROTOTYPES.Array].filter((key) => typeof [][keyFor(key)] === 'function');
  expect(
    methodsOf('Array')
      .map(([key]) => key)
      .toSorted(),
  ).toEqual(keys.toSorted());
});

test.each(methodsOf('Array'))('Array.%s changes, calls and gives back what its row says', (key, row) => {
  const list = [3, 1, 2];
  const { called, result } = probe(list, key, row);
  const changes = row.changes ?? [];
  if (list.length !== 3) expect(changes).toContain(list.length > 3 ? 'grows' : 'shrinks');
  if (changes.length === 0) expect(list).toEqual([3, 1, 2]);
  expect([...called]).toEqual((row.calls ?? []).map(({ argument }) => argument));
  expect(result === list).toBe(row.result.kind === 'receiver');
});

test.each([...methodsOf('Array'), ...methodsOf('String')].map(([key, row]) => [row.name, key, row]))(
  '%s converts no argument that its row takes as it is',
  (_, key, row) => {
    const { converted } = probe(row.receiver === 'Array' ? [3, 1, 2] : 'abc', key, row);
    // The model of `replace` converts the replacement itself.
    const unexplained = [...converted].filter(
      (index) => parameterAt(row, index).kind === 'any' && !key.startsWith('replace'),
    );
    expect(unexplained).toEqual([]);
  },
);

test('a method is found by inheritance, and is no function of its class', () => {
  expect(methodOf('RangeError', 'toString')?.name).toBe('Error.toString');
  expect(builtinNamed('Map.valueOf')?.name).toBe('Object.valueOf');
  expect(methodOf('Array', 'from')).toBeUndefined();
  expect(methodOf('Map', 'assign')).toBeUndefined();
  expect(functionNamed('Array.push')).toBeUndefined();
  expect(['Math.max', 'Math.max.apply', 'NaN.toFixed', 'strlen'].map(namesFunction)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test.each([
  [/a/, 0, true],
  [/(a)(?:b|c)(?<d>\d+)/, 2, true],
  [/[(]\((a)+/, 1, true],
  [/(a)?b/, 1, false],
  [/(a)|b/, 1, false],
  [/(?:(a)b){0,2}/, 1, false],
  [/(?!(a))b/, 1, false],
])('%s has %i groups', ({ source, flags }, count, areCertain) => {
  expect(groupsOf({ pattern: source, flags })).toMatchObject({ count, areCertain });
});

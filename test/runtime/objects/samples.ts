// Seeded random values.
import fc from 'fast-check';

export const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 2024, numRuns });

const units = [...'abc xyz019_\'"`\\/\n\t\0\x1f\x7f\x85é中😀\u2028', '${', '\ud83d', '\ude00'];
export const text = fc.oneof(
  { weight: 4, arbitrary: fc.stringMatching(/^[a-z]{0,9}$/) },
  fc.string({ unit: fc.constantFrom(...units), maxLength: 12 }),
  fc.string({ unit: fc.constantFrom('word ', 'line\n', 'é'), maxLength: 30, size: 'max' }),
);

export const number = fc.oneof(
  fc.integer({ min: -20, max: 1200 }),
  fc.integer().map((n) => n / 1000),
  fc.double(),
  fc.constantFrom(-0, 1e21, 1e15, 1e-4, 1e-5, 1e-7, 2 ** 53, 0.1 + 0.2),
);

const key = fc.oneof(
  { weight: 5, arbitrary: fc.stringMatching(/^[a-z]{1,8}$/) },
  fc.constantFrom('0', '7', '12', '-1', '01', '1.5', '4294967295', '', 'a-b', '$x'),
  text,
);

export const record = (value) =>
  fc.array(fc.tuple(key, value), { maxLength: 5 }).map((entries) => Object.fromEntries(entries));

export const primitive = fc.oneof(text, number, fc.boolean(), fc.constant(null));

/** Values nested up to `depth` levels. `more` gives further kinds of container for a kind of member. */
export function tree(leaf, depth, more = () => []) {
  if (depth === 0) return leaf;
  const member = tree(leaf, depth - 1, more);
  return fc.oneof(leaf, fc.array(member, { maxLength: 4 }), record(member), ...more(member));
}

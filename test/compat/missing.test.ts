import { breaksBetween } from './missing.ts';

const withMethod = (method) => ({ Cart: { supertypes: 'Countable', members: { 'add()': method } } });
const RELEASED = withMethod({ parameters: 'array &$lines, ?string $note?' });

test.each([
  ['iterable &$lines, mixed $note?', []],
  ['&$lines, string|int|null $note?, int $more?, ...$rest', []],
  ['array &$lines', ['$note is gone']],
  ['array &$items, ?string $note?', ['$lines is gone']],
  ['array $lines, ?string $note?', ['$lines is passed in another way']],
  ['array &$lines, string $note', ['$note refuses null', '$note is required']],
  ['array &$lines, ?string $note?, int $more', ['$more is required']],
])('parameters that become (%s)', (parameters, problems) => {
  expect(breaksBetween(RELEASED, withMethod({ parameters }))).toEqual(problems.map((text) => `Cart::add(): ${text}`));
});

test('a lost class, member or supertype, and a changed modifier', () => {
  expect(breaksBetween(RELEASED, {})).toEqual(['Cart is gone']);
  expect(breaksBetween(RELEASED, { Cart: { final: true, supertypes: '', members: {} } })).toEqual([
    'Cart: now final',
    'Cart: no longer a Countable',
    'Cart::add() is gone',
  ]);
  expect(breaksBetween(withMethod({ static: true }), withMethod({}))).toEqual(['Cart::add(): no longer static']);
});

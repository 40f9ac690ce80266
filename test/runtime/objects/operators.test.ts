// The general form of each operator, on every kind of operand.
import { combinations, differences, VALUES } from './exact.ts';

const call = (method) => (a, b) => `Value::${method}(${a}, ${b})`;
const BINARY = {
  '+': call('add'),
  '-': call('subtract'),
  '*': call('multiply'),
  '/': call('divide'),
  '%': call('remainder'),
  '&': call('bitAnd'),
  '|': call('bitOr'),
  '^': call('bitXor'),
  '<<': call('shiftLeft'),
  '>>': call('shiftRight'),
  '>>>': call('shiftRightUnsigned'),
  '==': call('looseEquals'),
  '===': call('strictEquals'),
  '<': (a, b) => `Value::compare(${a}, ${b}) < 0`,
  '>=': (a, b) => `Value::compare(${a}, ${b}) >= 0`,
};

const applied = (operator, php, left, right) =>
  combinations(left, right).map(([a, b]) => [`(${a[0]}) ${operator} (${b[0]})`, php(a[1], b[1])]);

test.each(Object.entries(BINARY))('a %s b', (operator, php) => {
  expect(differences(applied(operator, php, VALUES, VALUES))).toEqual([]);
});

test('a ** b, where the result is exact', () => {
  const exponents = VALUES.filter(([js]) => !['2.5', '33', '-7'].includes(js));
  expect(differences(applied('**', call('power'), VALUES, exponents), { wording: 'kind' })).toEqual([]);
});

test.each([
  ['-a', 'negate'],
  ['+a', 'plus'],
  ['~a', 'bitNot'],
  ['++a', 'increment'],
  ['--a', 'decrement'],
  ['a++', 'toNumeric'],
  ['!!a', 'truthy'],
  ['typeof a', 'typeOf'],
  ['`${a}`', 'toString'],
  ['Number(a)', 'toNumber'],
  ['a == null', 'isNullish'],
  ['Object(a) === a', 'isObject'],
])('%s', (js, method) => {
  const pairs = VALUES.map(([a, php]) => [`((a) => ${js})(${a})`, `Value::${method}(${php})`]);
  expect(differences(pairs)).toEqual([]);
});

test('whole numbers round as doubles do', () => {
  const pairs = [
    ['94906267 * 94906267', 'Value::multiply(94906267, 94906267)'],
    ['-9007199254740991 - 2', 'Value::subtract(-9007199254740991, 2)'],
    ['9007199254740993 - 1', 'Value::subtract(9007199254740993, 1)'],
    ['9007199254740993 | 0', 'Value::bitOr(9007199254740993, 0)'],
  ];
  expect(differences(pairs)).toEqual([]);
});

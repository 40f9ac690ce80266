import * as php from '../../src/php/builders.ts';
import { print } from '../../src/print/index.ts';
import { runPhp } from '../harness/php.ts';

const [a, one] = [php.variable('a'), php.number(1)];

function nest(depth, innermost, wrap) {
  let node = innermost;
  for (let level = 0; level < depth; level++) node = wrap(node, level);
  return node;
}

test.each([
  ['a left-nested sum', (node) => php.bin('+', node, a)],
  ['left-nested mixed operators', (node, level) => php.bin(level % 2 ? '*' : '+', node, a)],
  ['a right-nested ??', (node) => php.bin('??', a, node)],
  ['nested ternaries', (node) => php.ternary(a, one, node)],
  ['a chain of methods', (node) => php.methodCall(node, 'm', a)],
  ['nested calls', (node) => php.call('f', php.array([a, node]))],
  ['nested closures', (node) => php.call('f', php.closure({ params: ['a'], body: [php.returnValue(node)] }))],
])('%s can be 5,000 deep', (_, wrap) => {
  expect(print(nest(5_000, one, wrap)).code.match(/\$a/g)).toHaveLength(5_000);
});

test('an if can have 5,000 branches', () => {
  const tree = nest(5_000, php.block(), (node) => php.ifElse(a, [], node));
  expect(print(tree).code.match(/^\} elseif/gm)).toHaveLength(4_999);
});

test('a deep tree keeps its meaning', () => {
  const tree = nest(601, one, (node, level) =>
    level % 2 ? php.bin('*', node, php.number(-1)) : php.bin('-', php.number(level), node),
  );
  const expected = nest(601, 1, (value, level) => (level % 2 ? -value : level - value));
  expect(runPhp(print(php.program([php.echo(tree)])).code)).toBe(String(expected));
});

test('an array can fill 5 MB', () => {
  const row = php.array([php.entry('id', one), php.entry('name', php.string('a name'))]);
  const { code } = print(php.array(Array(150_000).fill(row)));
  expect(code === `[\n${"    ['id' => 1, 'name' => 'a name'],\n".repeat(150_000)}]`).toBe(true);
});

test.each([
  php.call('f(); g'),
  php.classDeclaration('A {} class B'),
  php.functionDeclaration('f', { params: ['a, $b'], body: [] }),
  php.namespace('A; f()', []),
  php.use('A; f()'),
  php.attribute('A] #[B'),
  php.namedArgument('a: 1, b', one),
  php.label('a: f(); b'),
  php.bin('; f();', a, a),
  php.cast('int) f(', a),
  { kind: 'number', value: '1; f()' },
])('code in a field of a $kind is refused', (node) => {
  expect(() => print(node)).toThrow(/is not a PHP/);
});

test('what is not a node is refused', () => {
  expect(() => print('echo 1;')).toThrow('print takes a PHP node');
  expect(() => print(php.not({ kind: 'raw' }))).toThrow('"raw" is not a kind of PHP node');
  expect(() => print(php.not(undefined))).toThrow('A PHP node is missing');
});

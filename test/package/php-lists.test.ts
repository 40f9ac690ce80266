// The results that PHP's declarations give as typed lists.
import { transform } from '../../src/index.ts';
import { LIST_ITEMS } from '../../src/parse/php-refinements.ts';
import { phpClass, phpFunction } from '../../src/parse/php-symbols.ts';
import { runPhp } from '../harness/php.ts';

test('each name in the table is declared where it says, and returns an array', () => {
  const returnTypeOf = (name) => {
    const [owner, method] = name.split('::');
    if (!method) return phpFunction(name)?.returnType;
    return phpClass(owner)?.methods.find((each) => each.name === method && each.declaredIn === owner)?.returnType;
  };
  expect([...LIST_ITEMS.keys()].filter((name) => !returnTypeOf(name)?.includes('array'))).toEqual([]);
});

test('what Reflection lists needs no annotation, also through a subclass', () => {
  const source = `class Point { x = 1; y = 2; move(right: number, down: number) { return right + down; } }
    const type = new ReflectionObject(new Point());
    console.log(type.getProperties().map((property) => property.getName()).join());
    for (const method of type.getMethods()) console.log(method.getParameters().map((each) => each.getName()).join());`;
  expect(runPhp(transform(source).code)).toBe('x,y\nright,down\n');
});

test('a wrong use of an item is a type error', () => {
  expect(() => transform(`new ReflectionClass('ArrayObject').getMethods()[0].getNaem();`)).toThrow(/ReflectionMethod/);
});

test('a Pratphall program can still hold such a list as an associative array', () => {
  const source = `var methods: Pct.PhpAssocArray = new ReflectionClass('Countable').getMethods(); echo(methods[0].name);`;
  expect(runPhp(transform(source, { presets: ['pratphall'] }).code)).toBe('count');
});

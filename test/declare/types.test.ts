import fc from 'fast-check';
import { declared, declareFiles, expectParts } from './declare-sources.ts';

const ASSOC = 'Pct.PhpAssocArray';

// PHP's type, PHPDoc's type, and then TypeScript's for a parameter and, if it differs, for a result.
const ROWS = [
  ['', '', 'any'],
  ['int|float|string|null', '', 'number | string | null'],
  ['?Item', '', 'Item | null'],
  ['Item&Countable', '', 'Item & Countable'],
  ['string|false', '', 'string | boolean'],
  ['array', '', 'Pct.PhpArray', ASSOC],
  ['iterable', '', 'Pct.PhpArray | Traversable', 'any'],
  ['callable', '', 'Pct.PhpCallable', '(...args: any[]) => any'],
  ['Closure', '', '(...args: any[]) => any', 'Closure'],
  ['object', '', 'object', 'any'],
  ['array', 'Item[]', 'Pct.PhpArray<Item>', 'Item[]'],
  ['?array', 'array<int, int|string>', 'readonly (number | string)[] | null', '(number | string)[] | null'],
  ['array', 'non-empty-list<list<bool>>', 'readonly (readonly boolean[])[]', 'boolean[][]'],
  ['array', 'array<string, Item>', 'Pct.PhpArray<Item>', ASSOC],
  ['array', "array{\n * id: int,\n * 'full name'?: string,\n * }", 'Pct.PhpArray', ASSOC],
  ['array', 'array{int, Item}', '[number, Item]'],
  ['array', 'mixed[]', 'Pct.PhpArray', ASSOC],
  ['callable', 'callable(Item $item, int=): bool', '(item: Item, arg2?: number) => boolean'],
  ['?Closure', '\\Closure(string...): void', '((...arg1: string[]) => void) | null'],
  ['object', 'Item', 'Item'],
  ['Countable', 'ArrayObject<int, Item>', 'ArrayObject'],
  ['', "'a'|'b'|-1|class-string<Item>|int<0, max>", 'string | number'],
  ['', 'resource|NULL', 'Pct.PhpResource | null'],
  ['', 'Integer|Resource', 'number | Resource'],
  ['', '($value is int ? Item : null)', 'Item | null'],
  ['', 'T', 'Item'],
  ['', 'Pair', '[number, number]'],
  // A comment that is wrong, unknown or malformed leaves PHP's type alone.
  ['int', 'string', 'number'],
  ['string', 'string|null', 'string'],
  ['int', 'Item::LEVEL_*', 'number'],
  ['', 'Unheard', 'any'],
  ['', 'key-of<Item>', 'any'],
  ['array', 'array<int, ', 'Pct.PhpArray', ASSOC],
];

function sourceOf(rows) {
  const functions = rows.map(([native, doc], index) => {
    const tags = doc && `@param ${doc} $value Some words.\n * @return ${doc}`;
    const comment = `/**\n * @template T of Item\n * @psalm-type Pair = array{int, int}\n * ${tags}\n */`;
    return `${comment} function f${index}(${native} $value)${native && `: ${native}`} {}`;
  });
  return `class Item {} class Resource {}\n${functions.join('\n')}`;
}

describe('a native type and its PHPDoc', () => {
  let text;
  beforeAll(() => (text = declared(sourceOf(ROWS))));
  test.each(ROWS.map(([native, doc, taken, given = taken], index) => [native, doc, taken, given, index]))(
    '%j, %j',
    (_native, _doc, taken, given, index) => {
      expect(new RegExp(`function f${index}(\\(.*);`).exec(text)[1]).toBe(`(value: ${taken}): ${given}`);
    },
  );
});

test("an analyzer's tag wins if it can be understood", () => {
  const text = declared(`/**
    * @param array $a
    * @phpstan-param list<int> $a
    * @param string $b
    * @psalm-param Levels::* $b
    * @param int $c
    */ function f($a, $b, $c = null) {}`);
  expectParts(text, 'f(a: readonly number[], b: string, c?: number | null)');
});

test('a callback gets the types of its parameters', () => {
  declared(
    '/** @param callable(int): string $typed */ function run(callable $typed, callable $any, Closure $closure) {}',
    'run((n) => n.toFixed(), (a, b) => a + b, (a) => a); run(String, "strlen", Closure.fromCallable("trim"));',
  );
});

test('a summary cannot plant a tag', () => {
  const { text } = declareFiles({ 'a.php': '<?php class A { /** Not a @const, see @php x. */ static $a; }' });
  expect(text).not.toMatch(/ @(const|php)/);
});

test('any PHPDoc gives declarations that type-check', () => {
  const words =
    'int Item array list callable Closure void never null static $this T | & ? [] < > , ( ) { } : ... = $a a:';
  const doc = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 9 }).map((list) => list.join(''));
  const native = fc.constantFrom('', '', 'array', '?callable', 'Item|int');
  expect(declared(sourceOf(fc.sample(fc.tuple(native, doc), { seed: 1, numRuns: 1500 })))).toContain('function f1499(');
});

test('any PHPDoc on an override gives declarations that type-check', () => {
  const names = `int string null void never mixed array int[] string[] array{int} Base0 Child0 static self object callable
    Closure callable(int):int callable(string):void iterable resource Countable Base0[] Base0&Countable`;
  const type = fc
    .uniqueArray(fc.constantFrom(...names.split(/\s+/)), { minLength: 1, maxLength: 2 })
    .map((t) => t.join('|'));
  const method = fc
    .tuple(type, type, fc.constantFrom('$a', '$a = 1', '...$a', '$a, $b = 1'))
    .map(([taken, given, params]) => `/** @param ${taken} $a\n * @return ${given} */ function m(${params})`);
  const samples = fc.sample(fc.tuple(method, method, method, type, type, fc.boolean()), { seed: 1, numRuns: 400 });
  const classes = samples.map(
    ([base, contract, child, first, second, overrides], n) => `
      class Base${n} { ${base} {} /** @var ${first} */ public $p; } interface Contract${n} { ${contract}; }
      class Child${n} extends Base${n} implements Contract${n} { ${overrides ? `${child} {}` : ''} /** @var ${second} */ public $p; }`,
  );
  expect(declared(classes.join('\n'))).not.toContain('@ts-ignore');
});

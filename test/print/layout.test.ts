import fs from 'node:fs';
import * as php from '../../src/php/builders.ts';
import * as layout from '../../src/php/layout.ts';
import { parsePhp } from '../../src/php/parse.ts';
import { walk } from '../../src/php/traverse.ts';
import { layoutOptions, print } from '../../src/print/index.ts';
import { structureOf } from '../harness/php-tree.ts';

const everyKind = fs.readFileSync(new URL('every-kind.php.txt', import.meta.url), 'utf8');
const body = (program, options?) => print(program, options).code.slice('<?php\n\n'.length, -1);
const reprint = (code, options?) => body(parsePhp(`<?php ${code}`), options);
const a = php.variable('a');

describe('a file with every kind of statement', () => {
  test('is printed as it is written', () => {
    expect(print(parsePhp(everyKind)).code).toBe(everyKind);
  });

  test('can be printed from any of its nodes', () => {
    const file = everyKind.replace(/[\s,]+/g, '');
    const strays = [];
    walk(parsePhp(everyKind), (node, parent) => {
      const code = print(node).code.replace(/[\s,]+/g, '');
      // These have no quotes, braces or `new` of their own in the file.
      const isSpelledByParent = /^(encapsed|encapsedpart|case)$/.test(parent?.kind) || node.isAnonymous;
      if (!isSpelledByParent && !file.includes(code.replace(/;$/, ''))) strays.push(code);
    });
    expect(strays).toEqual([]);
  });

  test.each([{ printWidth: 0 }, { printWidth: Infinity }, { style: 'pratphall', printWidth: 30 }])(
    'keeps its tree and comments under %j',
    (options) => {
      const [before, after] = [everyKind, print(parsePhp(everyKind), options).code].map(parsePhp);
      expect(structureOf(after)).toEqual(structureOf(before));
      expect(after.comments.map(({ value }) => value)).toEqual(before.comments.map(({ value }) => value));
    },
  );
});

describe('options', () => {
  const cases = [
    [{ style: 'pratphall' }, 'function f() { echo 1; }', 'function f() {\n    echo(1);\n}'],
    [{ printWidth: 8 }, 'f(1, 2, 3);', 'f(\n    1,\n    2,\n    3,\n);'],
    [{ comments: false }, '/** a */ f(/* b */ 1); // c\n{ // d\n}', 'f(1);\n{\n}'],
    [{ forceBlock: false }, 'if ($a) f(); else while ($b) g();', 'if ($a) f();\nelse while ($b) g();'],
    [{ functionBraceNewline: false }, 'function f() {}', 'function f() {\n}'],
    [{ typeBraceNewline: false }, 'class A {}', 'class A {\n}'],
    [{ indentSpaces: false }, '{ f(); }', '{\n\tf();\n}'],
    [{ indentCount: 2 }, '{ f(); }', '{\n  f();\n}'],
    [{ preferSingleQuotes: true }, `f("a", "it's", "\\n");`, `f('a', 'it\\'s', "\\n");`],
    [{ useElseif: false }, 'if ($a) {} elseif ($b) {}', 'if ($a) {\n} else if ($b) {\n}'],
  ];

  test.each(cases)('%j', (options, code, expected) => {
    expect(reprint(code, options)).toBe(expected);
    expect(reprint(code)).not.toBe(expected);
  });

  test('are all tested, and all in the documentation', () => {
    const keys = Object.keys(layoutOptions);
    expect(cases.flatMap(([options]) => Object.keys(options))).toEqual(keys);
    const page = fs.readFileSync(new URL('../../docs/printer.md', import.meta.url), 'utf8');
    expect(keys.filter((key) => !page.includes(`| \`${key}\` |`))).toEqual([]);
  });

  test.each([{ style: 'pear' }, { printWidth: '80' }, { indentCount: -1 }, { forceBlock: 1 }])(
    'refuse %j',
    (options) => {
      expect(() => print(a, options)).toThrow(`The option "${Object.keys(options)[0]}" must be`);
    },
  );
});

test.each([
  ["$a = (object)[ 'b' => (int) $c, 'd' => [1, 2] ];"],
  ["$a = [\n    'a long key' => 'and a long value',\n    'another key' => 'another value'\n];"],
  ['if ($a) {\n    print(1);\n} else echo(2);'],
  ["require_once('a.php');"],
  ['declare(ticks = 1);'],
  ['class A {\n    public $b;\n\n    public $c;\n}'],
])("Pratphall's style has %j", (code) => {
  expect(reprint(code, { style: 'pratphall', printWidth: 60 })).toBe(code);
});

test.each([
  "configure($a, [\n    'first' => 1,\n    'second' => 2,\n]);",
  'array_map(function ($a) {\n    return $a;\n}, $list);',
  'array_map(\n    fn ($item) => $item->price,\n    $list,\n);',
  "$a = new Items([\n    'the first item',\n    'the second item',\n]);",
  "$a = $b ?? [\n    'the first item',\n    'the second item',\n];",
  '$a = $condition\n    ? $firstAnswer\n    : $secondAnswer;',
  'return $first\n    && (\n        $secondCondition\n        || $thirdCondition\n    );',
  '$this->first()\n    ->second()\n    ->third()\n    ->fourth();',
  '$a = [\n    100, 200, 300, 400, 500,\n    600,\n];',
  'class Long implements\n    FirstInterface,\n    SecondInterface\n{\n}',
  'for (\n    $index = 0;\n    $index < $length;\n    $index++\n) {\n}',
])('at width 30, a long line becomes %j', (code) => {
  expect(reprint(code.replace(/\s+/g, ' '), { printWidth: 30 })).toBe(code);
});

test('a line may be exactly as wide as printWidth', () => {
  expect(reprint('function f($a): int {}', { printWidth: 19 })).toBe('function f($a): int\n{\n}');
  expect(reprint('function f($a): int {}', { printWidth: 18 })).toBe('function f(\n    $a,\n): int {\n}');
});

test.each([
  '$a\n    // Why.\n    ->b() // How.\n    ->c();',
  '$a = $b // First.\n    // Second.\n    + $c;',
  'f(\n    $a, // One.\n    $b,\n    // Last.\n);',
  'f(/* a */ 1, 2 /* b */);',
  'class A\n{\n    // Empty.\n}',
  'f();\n\n// Apart.\n\ng();\n// Last.',
])('comments stay in place in %j', (code) => {
  expect(reprint(code)).toBe(code);
});

test('an else stays with its own if', () => {
  const tree = php.ifElse(a, php.whileLoop(a, php.ifElse(a, php.echo(a))), php.echo(a));
  expect(print(tree, { forceBlock: false }).code).toBe('if ($a) {\n    while ($a) if ($a) echo $a;\n} else echo $a;');
});

test('text outside the tags stays there', () => {
  const code = '#!/usr/bin/env php\n<?php\n\nf();\n?>\n\n<p>';
  const tree = php.program([
    { kind: 'inline', value: '#!/usr/bin/env php\n' },
    php.statement(php.call('f')),
    { kind: 'inline', value: '\n<p>' },
  ]);
  expect(print(tree).code).toBe(code);
  expect(print(php.program([])).code).toBe('<?php\n');
});

describe('layout hints', () => {
  const echo = () => php.echo(a);

  test.each([
    ['echo $a;\n\necho $a;', [echo(), layout.blankLineBefore(echo())]],
    ['echo $a; // b', [layout.trailingComment(echo(), php.comment('b'))]],
    ['{\n    echo $a;\n} // b', [layout.trailingComment(php.block([echo()]), php.comment('b'))]],
    ['// a\n\n// b\necho $a;', [php.withComments(echo(), ['a', layout.blankLineBefore(php.comment('b'))])]],
    ['echo [\n    $a,\n];', [php.echo(layout.expand(php.array([a])))]],
    ['echo [$a, $a, $a, $a, $a, $a];', [php.echo(layout.keepOnOneLine(php.array(Array(6).fill(a))))]],
    [
      'function f($a) { echo $a; }',
      [layout.keepOnOneLine(php.functionDeclaration('f', { params: ['a'], body: [echo()] }))],
    ],
    ['class A { }', [layout.keepOnOneLine(php.classDeclaration('A'))]],
    ['{\n    // b\n    echo $a;\n}', [layout.keepOnOneLine(php.block([php.withComments(echo(), ['b'])]))]],
    ['echo ($a * $a) + $a;', [php.echo(php.bin('+', layout.keepParentheses(php.bin('*', a, a)), a))]],
    ['echo $a->b();', [php.echo(php.call(layout.keepParentheses(php.property(a, 'b'))))]],
    ['echo "b";', [php.echo(layout.preferQuote(php.string('b'), '"'))]],
  ])('%j', (expected, statements) => {
    expect(body(php.program(statements), { printWidth: 22 })).toBe(expected);
  });
});

import * as php from '../../src/php/builders.ts';
import { expression, statements } from '../../src/php/template.ts';
import { print } from '../../src/print/index.ts';

const [a, b] = [php.variable('a'), php.variable('b')];
const sum = php.bin('+', a, b);
const code = (node) => print(node).code;
const lines = (nodes) => print(php.program(nodes)).code.slice('<?php\n\n'.length, -1).split('\n');

test.each([
  ['($a + $b) * 2', expression`${sum} * 2`],
  ['$a || ($b && $c)', expression`$a || ($b && $c)`],
  ["f('x', 1.5, true, null)", expression`f(${'x'}, ${1.5}, ${true}, ${null})`],
  ['f(1, $a, $b)', expression`f(1, ${[a, b]}, ${[]})`],
  ["[$a, 'k' => $b, ...$a]", expression`[${[a, php.entry('k', b), php.spread(a)]}]`],
  ["$a->name->{'b c'}->$b", expression`${a}->${'name'}->${'b c'}->${b}`],
  ['A::make(new B())', expression`${php.name('A')}::${'make'}(new ${php.name('B')}())`],
  ['($a->f)(1)', expression`${php.property(a, 'f')}(1)`],
  ['\\A\\f("\\n")', expression`\A\f("\n")`],
  ['"a $a b {$b->c}d"', expression`"a ${a} b ${php.property(b, 'c')}d"`],
  [`'is ' . $a + $b . '!'`, expression`"is ${sum}!"`],
  ['fn ($a, int $n) => $a', expression`fn (${a}, ${php.parameter('n', { type: 'int' })}) => ${a}`],
  ['function () use (&$a) {\n    return $a;\n}', expression`function () use (&${a}) { return ${a}; }`],
  ['match ($a) {\n    $b => 1,\n}', expression`match (${a}) { ${b} => 1 }`],
])('%s', (expected, node) => {
  expect(code(node)).toBe(expected);
});

test('an expression that no string can hold leaves no interpolation in the tree', () => {
  expect(expression`"is ${sum}"`).toMatchObject({ kind: 'bin', type: '.', right: sum });
});

test('each use of a template makes new nodes, with no positions', () => {
  const [first, second] = [1, 2].map((value) => expression`f(${value})`);
  expect([code(first), code(second)]).toEqual(['f(1)', 'f(2)']);
  expect(first.what).not.toBe(second.what);
  expect(JSON.stringify(first)).not.toContain('"loc"');
});

test('placeholders stand for statements, with or without a semicolon', () => {
  const body = [php.echo(a), php.echo(b)];
  const nodes = statements`
    ${php.assign(a, b)}
    if (${a}) { ${body} } else ${body};
    ${[]}
    ${a} = 1;
  `;
  const echoes = ['    echo $a;', '    echo $b;'];
  expect(lines(nodes)).toEqual(['$a = $b;', 'if ($a) {', ...echoes, '} else {', ...echoes, '}', '$a = 1;']);
});

test('comments and blank lines stay, and do not stick to the nodes that were passed in', () => {
  const echo = php.echo(a);
  const nodes = statements`
    f(); // Beside.

    // It's above.
    ${echo}; // After.
    ${echo}
  `;
  expect(lines(nodes)).toEqual(['f(); // Beside.', '', "// It's above.", 'echo $a; // After.', 'echo $a;']);
});

test.each([
  [() => expression`1 +`, 'Bad PHP template `1 +`: syntax error'],
  [() => expression`1; 2`, 'it must hold one expression'],
  [() => expression`f(${undefined})`, 'placeholder 1 is undefined'],
  [() => expression`f(${{ type: 'Identifier' }})`, 'placeholder 1 is no PHP node'],
  [() => expression`'${a}'`, 'placeholder 1 is in a name, a comment or a plain string'],
  [() => expression`1 + ${[a, b]}`, 'placeholder 1 takes one node, not a list of 2'],
  [() => expression`f(${php.echo(a)})`, 'needs an expression, not a "echo" statement'],
])('a mistake is named: %#', (build, message) => {
  expect(build).toThrow(message);
});

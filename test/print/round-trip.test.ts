import fc from 'fast-check';
import * as php from '../../src/php/builders.ts';
import { parsePhp } from '../../src/php/parse.ts';
import { toBytes } from '../../src/php/string-value.ts';
import { print } from '../../src/print/index.ts';
import { structureOf } from '../harness/php-tree.ts';
import { runPhp } from '../harness/php.ts';

const seed = Number(process.env.TUSK_TEST_SEED ?? 1);
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });
const made = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
const words = (text) => fc.constantFrom(...text.split(' '));

const pieces = [
  ...'a Z 0 7 x u n e _ \\ \\\\ \' " ` $ $x {$x} ${x} { } [ ] -> ?-> ?> <?php <? */ /* // # #[ TEXT é ÿ 😀 \\u{41}'.split(
    ' ',
  ),
  ...' \n\r\t\0\x1b\x7f\x85\u2028\u202e\ufeff',
  '\ud800',
  '\udfff',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const variable = words('a b c').map(php.variable);
const binaryOperator = words('or xor and ?? || && | ^ & == != === !== <=> < <= > >= . << >> + - * / % **');

const { expression } = fc.letrec((tie) => {
  const any = tie('expression');
  const member = fc.oneof(words('p class list'), any);
  const type = fc.oneof(words('A \\B\\C static self'), any);
  const target = fc.oneof(variable, made(php.offset, variable, any), made(php.property, variable, member));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.oneof(
        variable,
        words('A B').map(php.constant),
        fc.constantFrom(1, -2, 0.5, true, null, 's t').map(php.literal),
      ),
      { weight: 8, arbitrary: made(php.bin, binaryOperator, any, any) },
      { weight: 3, arbitrary: made(php.unary, words('! - + ~'), any) },
      { weight: 2, arbitrary: made(php.ternary, any, fc.option(any, { freq: 3 }), any) },
      made(php.assign, target, any, words('= += ??= .= **=')),
      fc.oneof(
        made(php.assignRef, target, target),
        made(php.pre, words('++ --'), target),
        made(php.post, words('++ --'), target),
      ),
      fc.oneof(made(php.cast, words('int string object'), any), any.map(php.silent), any.map(php.clone)),
      fc.oneof(any.map(php.printValue), any.map(php.throwValue), any.map(php.yieldFrom), made(php.requireFile, any)),
      fc.oneof(made(php.yieldValue), made(php.yieldValue, any), made(php.yieldValue, any, any)),
      any.map((body) => php.arrowFunction({ params: ['x'], body })),
      any.map((value) => php.closure({ uses: ['a'], body: [php.returnValue(value)] })),
      fc.oneof(made(php.instanceOf, any, type), made(php.newObject, type, any)),
      fc.oneof(made(php.property, any, member, fc.boolean()), made(php.offset, any, any), made(php.variable, any)),
      fc.oneof(made(php.call, any, any), made(php.invoke, any), made(php.methodCall, any, member, any, any)),
      fc.oneof(
        made(php.staticCall, type, member),
        made(php.staticProperty, type, member),
        made(php.classConstant, type, words('K class')),
      ),
      made((key, value, rest) => php.array([php.entry(key, value), php.spread(rest)]), fc.option(any), any, any),
      made((subject, test, result) => php.match(subject, [php.matchArm([test], result)]), any, any, any),
      fc.array(fc.oneof(text, any), { maxLength: 3 }).map(php.interpolate),
    ),
  };
});

function expectRoundTrip(node, options) {
  const tree = php.program([php.statement(node)]);
  const { code } = print(tree, options);
  let reparsed;
  try {
    reparsed = structureOf(parsePhp(code));
  } catch (error) {
    reparsed = error.message;
  }
  expect({ code, tree: reparsed }).toEqual({ code, tree: structureOf(tree) });
}

describe('random expressions', () => {
  const trees = sample(expression, 1000);

  test.each([{}, { printWidth: 20 }, { style: 'pratphall' }])('keep their tree under %j', (options) => {
    for (const tree of trees) expectRoundTrip(tree, options);
  });

  test("are accepted by PHP's own parser", () => {
    const sources = trees.map((tree) => print(php.program([php.statement(tree)]), { printWidth: 40 }).code);
    const main = `<?php foreach (json_decode(file_get_contents('sources.json')) as $source) {
      try { token_get_all($source, TOKEN_PARSE); } catch (ParseError $error) { echo $error->getMessage(), $source; }
    }`;
    expect(runPhp({ 'main.php': main, 'sources.json': JSON.stringify(sources) })).toBe('');
  });

  test('are grouped by PHP as they are with parentheses round every operand', () => {
    // A failed assertion quotes its argument from PHP's own syntax tree, with only the parentheses that matter.
    const explicit = (node) => {
      const part = (key) => (node[key] ? `(${explicit(node[key])})` : '');
      if (node.kind === 'bin') return `${part('left')} ${node.type} ${part('right')}`;
      if (node.kind === 'retif') return `${part('test')} ? ${part('trueExpr')} : ${part('falseExpr')}`;
      if (node.kind === 'assign') return `$a = ${part('right')}`;
      if (node.kind === 'unary') return node.type + part('what');
      if (node.kind === 'cast') return `(int) ${part('expr')}`;
      if (node.kind === 'print') return `print ${part('expression')}`;
      return node.kind === 'variable' ? `$${node.name}` : `${node.kind} ${part('what')}`;
    };
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4, depthSize: 'large' },
        variable,
        { weight: 6, arbitrary: made(php.bin, binaryOperator, tie('tree'), tie('tree')) },
        made(php.ternary, tie('tree'), fc.option(tie('tree'), { freq: 2 }), tie('tree')),
        made(php.unary, words('! - + ~'), tie('tree')),
        made(
          (build, operand) => build(operand),
          fc.constantFrom(
            php.printValue,
            php.throwValue,
            php.clone,
            (value) => php.cast('int', value),
            (value) => php.assign(php.variable('a'), value),
          ),
          tie('tree'),
        ),
      ),
    }));
    const pairs = sample(tree, 1500).map((node) => [print(php.returnValue(node)).code, `return ${explicit(node)};`]);
    const main = `<?php
      function quote($code) {
        try { eval("assert(false && function () { $code });"); } catch (AssertionError $error) { return $error->getMessage(); }
        exit('Assertions are off');
      }
      foreach (json_decode(file_get_contents('pairs.json')) as [$minimal, $explicit]) {
        if (quote($minimal) !== quote($explicit)) echo "$minimal is not $explicit\\n";
      }`;
    // The WebAssembly build has no php.ini to turn assertions off.
    expect(runPhp({ 'main.php': main, 'pairs.json': JSON.stringify(pairs) }, process.env.TUSK_TEST_PHP ?? '8.1')).toBe(
      '',
    );
  });
});

describe('random strings', () => {
  const hex = (value) => Buffer.from(toBytes(value), 'latin1').toString('hex');
  const x = php.variable('x');
  const interpolated = (before, after, fields, syntax = 'complex') => ({
    kind: 'encapsed',
    value: [php.string(before), x, php.string(after)].map((part) => ({
      kind: 'encapsedpart',
      expression: part,
      syntax: part === x ? syntax : null,
      curly: false,
    })),
    ...fields,
  });
  const cases = sample(fc.tuple(text, text, fc.uint8Array({ maxLength: 6 })), 400).flatMap(([a, b, bytes]) => [
    [php.string(a), hex(a)],
    [{ ...php.string(b), isDoubleQuote: true }, hex(b)],
    [php.bytes(bytes), Buffer.from(bytes).toString('hex')],
    [php.interpolate([a, x, b]), hex(`${a}X${b}`)],
    [interpolated(a, b, { type: 'string' }, 'simple'), hex(`${a}X${b}`)],
    [interpolated(a, b, { type: 'heredoc', label: 'TEXT' }), hex(`${a}X${b}`)],
    [{ kind: 'nowdoc', value: a, label: 'TEXT' }, hex(a)],
  ]);

  test('keep their tree', () => {
    for (const [node] of cases) expectRoundTrip(php.array([node, php.closure({ body: [php.returnValue(node)] })]), {});
  });

  test.each([{}, { preferSingleQuotes: true, indentSpaces: false }])('have their bytes in PHP under %j', (options) => {
    const echoes = cases.map(([node]) => php.echo(php.call('bin2hex', node), php.string('\n')));
    const program = php.program([php.statement(php.assign(x, php.string('X'))), php.block(echoes)]);
    expect(runPhp(print(program, options).code).split('\n')).toEqual([...cases.map(([, bytes]) => bytes), '']);
  });

  test('never become code in a comment, a name or text outside the tags', () => {
    const texts = sample(text, 400);
    const statements = texts.flatMap((value) => {
      const comments = () => [php.comment(value), php.comment(`/*${value}`), php.docComment(value)];
      const name = php.string(`v${value}`);
      const item = { ...php.withComments(php.number(1), comments()), trailingComments: comments() };
      return [
        php.withComments(php.statement(php.assign({ kind: 'variable', name: name.value }, item)), comments()),
        { ...php.echo(php.offset(php.variable('GLOBALS'), name)), trailingComments: comments() },
        { kind: 'inline', value: value.toWellFormed() },
      ];
    });
    expect(runPhp(print(php.program(statements)).code)).toBe(texts.map((value) => `1${value.toWellFormed()}`).join(''));
  });
});

import * as php from '../../src/php/builders.ts';
import { parsePhp } from '../../src/php/parse.ts';
import { print } from '../../src/print/index.ts';
import { structureOf } from '../harness/php-tree.ts';

const used = new Set();
const b = new Proxy({ ...php }, { get: (builders, name) => (used.add(name), builders[name]) });
const [x, y, one] = [b.variable('x'), b.variable('y'), b.number(1)];
const run = b.statement(b.call('run'));

const expressions = [
  [b.bin('.', b.string("it's"), b.bytes([0xff, 0x61])), `"it's" . "\\xFFa"`],
  [b.array([-1, 0.5, 2 ** 53, 1e21, -0, NaN].map(b.number)), '[-1, 0.5, 9007199254740992.0, 1e+21, -0.0, NAN]'],
  [b.array([b.float(2), b.float(-Infinity), b.boolean(true), b.nullValue()]), '[2.0, -INF, true, null]'],
  [b.array(['a', 1, false, undefined].map(b.literal)), "['a', 1, false, null]"],
  [b.array([b.entry('k', x), b.entry(null, y, true), b.spread(x)]), "['k' => $x, &$y, ...$x]"],
  [b.array([b.reference(x)]), '[&$x]'],
  [b.assign(b.list([null, x, null]), y), '[, $x, ,] = $y'],
  [b.interpolate(['a ', b.property(x, 'p'), b.call('f'), '!']), `"a {$x->p}" . f() . '!'`],
  [b.interpolate([b.invoke(b.property(x, 'p'))]), '(string) ($x->p)()'],
  [b.interpolate([]), "''"],
  [
    b.array([b.variable('a b'), b.variable(x), b.constant('\\A\\B'), b.name('namespace\\C')]),
    "[${'a b'}, $$x, \\A\\B, namespace\\C]",
  ],
  [b.magicConstant('__DIR__'), '__DIR__'],
  [b.not(b.unary('-', b.cast('int', b.silent(x)))), '!-(int) @$x'],
  [b.assignRef(x, y), '$x = &$y'],
  [b.assign(x, b.ternary(b.pre('++', y), null, b.post('--', y)), '??='), '$x ??= ++$y ?: $y--'],
  [b.call('f', b.spread(x), b.namedArgument('n', one)), 'f(...$x, n: 1)'],
  [b.invoke(b.constant('F')), '(F)()'],
  [b.callable(b.property(x, 'm')), '$x->m(...)'],
  [b.property(b.property(b.property(x, 'a b'), y), b.string('c'), true), "$x->{'a b'}->$y?->c"],
  [b.nullsafeMethodCall(b.methodCall(b.newObject('A'), 'm', one), 'n'), '(new A())->m(1)?->n()'],
  [b.assign(b.offset(b.offset(x, one), null), y), '$x[1][] = $y'],
  [b.array([b.staticProperty('static', 'p'), b.classConstant(b.className('self'), 'K')]), '[static::$p, self::K]'],
  [b.staticCall('parent', b.call('f'), x), 'parent::{f()}($x)'],
  [b.instanceOf(x, b.string('A')), "$x instanceof ('A')"],
  [b.newObject(b.classDeclaration(null, { extends: 'A' }), x), 'new class ($x) extends A { }'],
  [b.array([b.isset(x, y), b.empty(x), b.clone(x), b.exit(one)]), '[isset($x, $y), empty($x), clone $x, exit(1)]'],
  [b.array([b.yieldValue(), b.yieldValue(x, y), b.yieldFrom(x)]), '[yield, yield $y => $x, yield from $x]'],
  [b.printValue(b.includeFile(b.requireFile(x, true))), 'print include require_once $x'],
  [b.match(x, [b.matchArm([one, y], x), b.matchArm(null, y)]), 'match ($x) { 1, $y => $x, default => $y, }'],
  [b.arrowFunction({ params: ['x'], returnType: '?int', isStatic: true, body: x }), 'static fn ($x): ?int => $x'],
  [b.closure({ uses: ['x', b.reference('y')], byRef: true, body: [run] }), 'function &() use ($x, &$y) { run(); }'],
].map(([node, code]) => [b.statement(node), `${code};`]);

const parameters = [
  b.parameter('a', {
    type: b.type('(A&B)|null'),
    visibility: 'private',
    readonly: true,
    attributes: [b.attribute('M')],
  }),
  b.withType(b.parameter('b', { value: one }), 'int|float'),
  b.parameter('c', { byRef: true, variadic: true, type: 'self' }),
];

const statements = [
  [b.statement(b.throwValue(x)), 'throw $x;'],
  [b.block([b.echo(x, y), b.returnValue(), b.noop()]), '{ echo $x, $y; return; }'],
  [b.ifElse(x, run, b.ifElse(y, [], run)), 'if ($x) { run(); } elseif ($y) { } else { run(); }'],
  [b.whileLoop(x, [b.breakOut(), b.continueLoop(2)]), 'while ($x) { break; continue 2; }'],
  [b.doWhile([run], x), 'do { run(); } while ($x);'],
  [b.forLoop([x, y], null, x, []), 'for ($x, $y;; $x) { }'],
  [b.foreach(x, y, b.reference('v'), []), 'foreach ($x as $y => &$v) { }'],
  [b.switchOn(x, [b.switchCase(one, []), b.switchCase(null, [run])]), 'switch ($x) { case 1: default: run(); }'],
  [
    b.tryCatch([], [b.catchClause(['A', 'B'], 'e', []), b.catchClause('C', null, [])], [run]),
    'try { } catch (A | B $e) { } catch (C) { } finally { run(); }',
  ],
  [
    b.block([b.unset(x), b.global('g'), b.staticVariables('a', ['b', one])]),
    '{ unset($x); global $g; static $a, $b = 1; }',
  ],
  [b.block([b.label('a'), b.goto('a')]), '{ a: goto a; }'],
  [b.declare({ strict_types: 1 }), 'declare(strict_types=1);'],
  [b.constantDeclaration('K', one), 'const K = 1;'],
  [
    b.namespace('A\\B', [b.use('\\C\\D', { alias: 'E' }), b.use('C\\f', { type: 'function' })]),
    'namespace A\\B; use C\\D as E; use function C\\f;',
  ],
  [b.namespace('', [run]), 'namespace { run(); }'],
  [b.functionDeclaration('f', { returnType: 'never', body: [] }), 'function f(): never { }'],
  [
    b.interfaceDeclaration('I', { extends: ['A', 'B'], body: [b.method('m', { returnType: 'static' })] }),
    'interface I extends A, B { public function m(): static; }',
  ],
  [b.traitDeclaration('T', { body: [b.traitUse('A', 'B')] }), 'trait T { use A, B; }'],
  [
    b.enumDeclaration('E', { valueType: 'int', implements: ['I'], body: [b.enumCase('A', one)] }),
    'enum E: int implements I { case A = 1; }',
  ],
  [
    b.classDeclaration('C', {
      isAbstract: true,
      attributes: [b.attribute('M', one)],
      body: [
        b.classConstantDeclaration('K', one, { isFinal: true, attributes: [b.attribute('N')] }),
        b.propertyDeclaration('p', { type: '?A', isStatic: true, value: b.nullValue() }),
        b.propertyDeclaration('q', { type: 'int', readonly: true, visibility: 'protected' }),
        b.method('__construct', { params: parameters, body: [] }),
      ],
    }),
    '#[M(1)] abstract class C { #[N] final public const K = 1; public static ?A $p = null; protected readonly int $q; ' +
      'public function __construct(#[M] private readonly (A&B)|null $a, int|float $b = 1, self &...$c) { } }',
  ],
  [
    b.withComments(b.echo(x), ['a', b.comment('/* b */'), b.docComment(['c', 'd'])]),
    '// a /* b */ /** * c * d */ echo $x;',
  ],
];

test.each([...expressions, ...statements].map(([node, code]) => [code, node]))('%s', (code, node) => {
  expect(print(node).code.replace(/\s+/g, ' ')).toBe(code);
  const program = b.program([node]);
  for (const style of ['psr12', 'pratphall']) {
    expect(structureOf(parsePhp(print(program, { style }).code))).toEqual(structureOf(program));
  }
});

test('the table has every builder', () => {
  const untested = Object.keys(php).filter((name) => !used.has(name));
  expect(untested.sort()).toEqual(['canInterpolate', 'identifier', 'isIdentifier']);
});

test('a builder leaves the nodes that it is given as they are', () => {
  const property = php.property(x, 'p');
  php.invoke(property);
  php.reference(x);
  expect(print(php.call(property, x)).code).toBe('$x->p($x)');
});

test('a type that is not one is refused', () => {
  expect(() => php.type('int; exit')).toThrow('is not a PHP type');
});

test.each([
  ['($a->b)();', '$a->b();'],
  ['(A)::b();', 'A::b();'],
  ['"\\xFF";', '"ÿ";'],
  ['"$a";', '`$a`;'],
  ['"{$a}b";', '"$ab";'],
  ['[&$a];', '[$a];'],
  ['if ($a) { if ($b) {} } else {}', 'if ($a) { if ($b) {} else {} }'],
])('structureOf tells %s from %s', (first, second) => {
  expect(structureOf(parsePhp(`<?php ${first}`))).not.toEqual(structureOf(parsePhp(`<?php ${second}`)));
});

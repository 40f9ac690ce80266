import { parsePhp, PhpSyntaxError } from '../../src/php/parse.ts';
import { print } from '../../src/print/index.ts';
import { structureOf } from '../harness/php-tree.ts';

const structure = (code) => structureOf(parsePhp(`<?php ${code};`));

test.each([
  ["'a' . $b + 1", "'a' . ($b + 1)"],
  ['(int) $a ** 2', '(int) ($a ** 2)'],
  ['print $a and $b', '(print $a) and $b'],
  ['!$a = f()', '!($a = f())'],
  ['$a ?? $b ?? $c', '$a ?? ($b ?? $c)'],
  ['$a <> $b', '$a != $b'],
  ['list($a, , $b) = array(1)', '[$a, , $b] = [1]'],
  ['"$a?->b $a[k] ${c}"', `"{$a?->b} {$a['k']} {$c}"`],
  ['$a ? <<<A\n\n   b\\\\\\$c\n  A: 1', '$a ? "\\n b\\\\\\$c" : 1'],
  ["<<<'A'\r\n  $b\r\n  AB\r\n  A", "'$b\r\nAB'"],
  ['if ($a): f(); else: g(); endif', 'if ($a) f(); else g()'],
])('%j is read as %j', (code, meaning) => {
  expect(structure(code)).toEqual(structure(meaning));
});

test.each([
  '$a->class?->default::list();',
  'class A\n{\n    public (B&C)|null $d;\n}',
  'class A\n{\n    public function __construct(private (B&C)|null $d, public protected(set) int $e)\n    {\n    }\n}',
  'class A\n{\n    #[B]\n    public const int C = 1;\n\n    var $d;\n}',
  'class A\n{\n    public private(set) int $b {\n        get => 1;\n        final set(int $c) {\n            f();\n        }\n    }\n}',
  'interface A\n{\n    public int $b { get; set; }\n}',
  '$a |> f(...) |> (fn ($b) => clone($b, []));',
  'static fn () => A::{$b};',
  'f();\n__halt_compiler(); data ?>\n',
])('%j is read and printed', (code) => {
  const file = `<?php\n\n${code}${code.endsWith('\n') ? '' : '\n'}`;
  expect(print(parsePhp(file)).code).toBe(file);
});

test.each(['1 +', '$a ? 1 : $b ? 2 : 3', '1 == 2 == 3', 'f() = 1', '"a $b', '<<<A\nb'])('%j is an error', (code) => {
  expect(() => parsePhp(`<?php ${code};`)).toThrow(PhpSyntaxError);
});

test('an error has its position', () => {
  expect(() => parsePhp('<?php\n\nf(1 2);')).toThrow(expect.objectContaining({ line: 3, column: 5 }));
});

import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { expectSame, sample, textOf } from './against-node.ts';
import { isValid, patterns, splitsPair, subjects } from './patterns.ts';

const words = (text) => text.trim().split(/\s+/);
const flags = fc
  .tuple(fc.subarray([...'dgims']), fc.constantFrom('', '', 'u', 'y', 'uy'))
  .map((f) => f.flat().join(''));

function useEveryWay(source, flags, s, lastIndex) {
  const re = new RegExp(source, flags);
  const uses = [
    () => [re.exec(s), re.exec(s)],
    () => re.test(s),
    () => s.match(re),
    () => re.global && [...s.matchAll(re)],
    () => s.search(re),
    () => [s.split(re), s.split(re, 2)],
    () => s.replace(re, '_'),
    () => s.replace(re, "<$1|$&|$02|$<n>|$'>"),
    () => s.replace(re, (...args) => `${args.length}@${args.find((arg) => typeof arg === 'number')}`),
  ];
  return uses.map((use) => ((re.lastIndex = lastIndex), [use(), re.lastIndex]));
}

const useEveryWayInPhp = `function ($source, $flags, $s, $lastIndex) {
    $re = new RegExp($source, $flags);
    $uses = [
        fn () => [$re->exec($s), $re->exec($s)],
        fn () => $re->test($s),
        fn () => Str::match($s, $re),
        fn () => $re->global ? [...Str::matchAll($s, $re)] : false,
        fn () => Str::search($s, $re),
        fn () => [Str::split($s, $re), Str::split($s, $re, 2)],
        fn () => Str::replace($s, $re, '_'),
        fn () => Str::replace($s, $re, '<$1|$&|$02|$<n>|$\\'>'),
        fn () => Str::replace($s, $re, fn (...$args) => count($args) . '@' . current(array_filter($args, 'is_int'))),
    ];
    return array_map(function ($use) use ($re, $lastIndex) {
        $re->lastIndex = $lastIndex;
        return [$use(), $re->lastIndex];
    }, $uses);
}`;

const exec = (source, flags, ...texts) => texts.map((s) => new RegExp(source, flags).exec(s));
const execInPhp =
  'fn ($source, $flags, ...$texts) => array_map(fn ($s) => (new RegExp($source, $flags))->exec($s), $texts)';

test('random patterns match as on Node', () => {
  const sources = patterns(words(String.raw`\1 \1 \2 (a) (b?) \p{Lu} \P{L} [^\p{Ll}1]`));
  const cases = sample(fc.tuple(sources, flags, subjects, subjects, subjects), 2500).filter(
    ([source, flags, ...texts]) => isValid(source, flags) && !texts.some((s) => splitsPair(source, flags, s)),
  );
  expectSame(cases, exec, execInPhp);
});

test('every method that takes a pattern, and lastIndex', () => {
  const cases = sample(fc.tuple(patterns(['(?<n>.)', '\\k<n>']), flags, subjects, fc.nat(4)), 1000).filter(
    ([source, flags, s, lastIndex]) =>
      isValid(source, flags) &&
      !splitsPair(source, flags, s) &&
      !(flags.includes('u') && s.codePointAt(lastIndex - 1) > 0xffff),
  );
  const long = ['aé€ ', 'a😀 \ud83d'].flatMap((unit) =>
    ['g', 'dgu', 'y'].flatMap((flags) => [5, 100, 900].map((at) => ['(\\S)\\S', flags, unit.repeat(30), at])),
  );
  expectSame([...cases, ...long, ['😀', 'uy', '😀', 1]], useEveryWay, useEveryWayInPhp);
});

test('syntax is accepted, rejected and read as on Node', () => {
  const tokens = words(String.raw`
    a b 1 8 , - ^ $ / . * + ? | ( ( ) ) [ [ ] ] [^ { } {1} {2,1} {1, (?: (?= (?<= (?<n> (? \ \\ \1 \0 \01 \8 \c \cA \c1
    \k \k<n> \x4 \x61 \u \u0061 \u{61} \u{110000} \d \b \B \- \/ \a \p \p{L} \p{Nope} < >`);
  const source = textOf([...tokens, '\n'], 5);
  expectSame(
    sample(fc.tuple(source, fc.constantFrom('', 'u'), textOf([...'ab18-\\ck{}]u\x01\b'], 6)), 6000),
    (source, flags, s) => [String(new RegExp(source, flags)), exec(source, flags, s)],
    'fn ($source, $flags, $s) => [($re = new RegExp($source, $flags))->toString(), [$re->exec($s)]]',
    { messages: false },
  );
});

test('errors say what Node says', () => {
  const sources = words(
    String.raw`( ) [a a** \ (?x) [b-a] a{2,1} (?<1>a) (?<a>.)(?<a>.) \k<b> \p{x} \u{ \q a{ ] [\d-a]`,
  );
  const cases = [...sources.map((source) => [source, 'u', '']), ...['gg', 'x', 'uv'].map((flags) => ['a', flags, ''])];
  expectSame(cases, exec, execInPhp);
});

test('classes with the v flag, properties and letter case', () => {
  const sources = words(String.raw`
    [\p{L}--[a-z]]+ [\w&&\d]+ [[a-c][x-z]]+ [^[a-c]--b]+ [\q{ab|c|}x]+ [\q{ab|cd}--\q{ab}] [^\q{ab}] [a&&&b] [a-c--b]
    [(] [a!!] [^\p{Lu}&&\p{ASCII}]+ [\p{N}[^\p{L}]]+ (?<=[\p{L}--a]+)\d \p{Script=Greek}+ \p{gc=Decimal_Number}+
    \p{Cased_Letter}+ \P{Assigned} \p{White_Space} \p{Script=Nowhere} \p{letter} \p{Any}`);
  const texts = ['abcd1', 'xABé 2', 'αβΓ٣'];
  const letters = [...'kKKsSſßẞσςΣåÅÅµμǅǆᾳᾼİıi𐐀𐐨'];
  const cases = [
    ...sources.map((source) => [source, 'v', ...texts]),
    ...letters.flatMap((char) => ['i', 'iu'].map((flags) => [`^[${char}]+$`, flags, ...letters])),
    ...['i', 'iu'].map((flags) => ['(.)\\1', flags, 'éÉ', 'kK', 'aA', 'σς']),
  ];
  expectSame(cases, exec, execInPhp, { messages: false });
});

test('a string or another RegExp as the pattern', () => {
  expectSame(
    [['a.'], ['/'], [undefined]],
    (p) => ['xab/'.match(p), 'xab/'.search(p), 'aab'.matchAll(p), `${new RegExp(new RegExp(p, 'yg'))}`],
    `fn ($p) => [Str::match('xab/', $p), Str::search('xab/', $p), Str::matchAll('aab', $p),
        (new RegExp(new RegExp($p, 'yg')))->toString()]`,
  );
});

test("a match beyond PCRE's limits is still found", () => {
  const cases = [
    ['"(?:[^"\\\\]|\\\\.)*"', 'é\\n', 60_000],
    ['^"(a|b)+"$', 'ab', 60_000],
    ['a{70000}', 'a', 70_000],
  ];
  expectSame(
    cases,
    (source, unit, count) => `"${unit.repeat(count)}"`.replace(new RegExp(source, 'g'), 'x'),
    `fn ($source, $unit, $count) => Str::replace('"' . str_repeat($unit, $count) . '"', new RegExp($source, 'g'), 'x')`,
  );
});

test('a search that would never end throws', () => {
  const php = `try {
      var_dump((new RegExp('^(?:a|a)+$'))->test(str_repeat('a', 60) . '!'));
  } catch (RangeError $error) {
      echo $error->message;
  }`;
  expect(runWithRuntime(php)).toMatch(/backtracks too much/);
});

test.each(['ab ', 'aé€ ', 'a😀 '])('exec on %s… costs the same in a long string as in a short one', (unit) => {
  const ratios = runWithRuntime(`
    $time = function ($flags, $size) {
        [$re, $inner, $s] = [new RegExp('\\S+ ', $flags), new RegExp('a'), str_repeat('${unit}', $size)];
        $re->lastIndex = Str::length('${unit}') * intdiv($size, 2);
        $best = INF;
        for ($round = 0; $round < 5; $round++) {
            for ($start = hrtime(true), $i = 0; $i < 100; $i++) $inner->test($re->exec($s)[0]);
            $best = min($best, hrtime(true) - $start);
        }
        return $best;
    };
    echo json_encode(array_map(fn ($flags) => $time($flags, 200000) / $time($flags, 1100), ['g', 'y', 'gu']));`);
  expect(Math.max(...JSON.parse(ratios))).toBeLessThan(8);
});

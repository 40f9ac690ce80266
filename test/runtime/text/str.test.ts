import fc from 'fast-check';
import { runWithRuntime } from '../../harness/php.ts';
import { WIDE, expectSame, sample, textOf } from './against-node.ts';

const mixed = ['a', 'b', ' ', ...WIDE];
const text = fc.oneof(textOf('ab 0', 8), textOf(mixed, 8), textOf(mixed, 150, 60), textOf('ab', 200, 130));
const needle = fc.oneof(textOf('ab', 2), textOf(mixed, 2));
const odd = fc.constantFrom(undefined, NaN, Infinity, -Infinity, 1.5, -0.5, -2.5, 1e20);
const position = fc.oneof(fc.integer({ min: -4, max: 9 }), fc.integer({ min: -160, max: 160 }), odd);
const call = (names, ...args) => fc.tuple(fc.constantFrom(...names.split(' ')), ...args);

function expectSameCalls(cases) {
  const node = (name, self, ...args) => self[name](...args);
  expectSame(cases, node, 'fn ($name, ...$args) => Str::$name(...$args)');
}

test('reading by position', () => {
  const calls = fc.oneof(
    call('at charAt charCodeAt codePointAt', text, position),
    call('slice substring substr', text, position, position),
  );
  expectSameCalls(sample(calls, 4000));
});

test('searching and splitting', () => {
  const names = 'indexOf lastIndexOf includes startsWith endsWith split';
  expectSameCalls(sample(call(names, text, fc.option(needle, { nil: undefined, freq: 30 }), position), 5000));
});

test('replacing', () => {
  const template = textOf(['x', '$', '$$', '$&', '$`', "$'", '$1', '$<', '>', '\\0', '\ude00', '\ud83d'], 3);
  expectSameCalls(sample(call('replace replaceAll', textOf(mixed, 8), needle, template), 2000));
  expectSame(
    sample(fc.tuple(textOf(mixed, 8), needle), 300),
    (s, search) => [s.replaceAll(search, (...args) => args.join()), s.replace(search, (_, at) => at / 2)],
    `fn ($s, $search) => [
        Str::replaceAll($s, $search, fn (...$args) => implode(',', $args)),
        Str::replace($s, $search, fn ($_, $at) => $at / 2),
    ]`,
  );
});

test('padding, repeating, trimming and changing case', () => {
  const spaces = textOf([...'a\0 \t\v\u0085\u00a0\u1680\u180e\u2003\u200b\u2028\u3000\ufeffà😀'], 6);
  const letters = textOf([..."aZ .'ßİıIiΣσΑǅﬁŉ\u0301𐐀", '\ud83d'], 6);
  const count = fc.oneof(fc.integer({ min: -1, max: 12 }), odd);
  const calls = fc.oneof(
    call('padStart padEnd', textOf(mixed, 4), count, fc.option(needle, { nil: undefined })),
    call('repeat', textOf(mixed, 3), count),
    call('trim trimStart trimEnd', spaces),
    call('toLowerCase toUpperCase isWellFormed toWellFormed', letters),
    call('toLocaleLowerCase toLocaleUpperCase', letters, fc.constantFrom('en', 'tr', ['az-AZ'])),
    call('concat', needle, needle, needle, position),
  );
  expectSameCalls(sample(calls, 4000));
});

test('making strings from codes and templates', () => {
  const code = fc.constantFrom(0, 65, 233, 0xd83d, 0xde00, 0xffff, 0x1f600, 0x110000, -1, 65.5, NaN);
  const raw = fc.record({ raw: fc.array(needle, { maxLength: 3 }) });
  const calls = fc.oneof(call('fromCharCode fromCodePoint', code, code, code), call('raw', raw, needle, code));
  expectSame(sample(calls, 600), (name, ...args) => String[name](...args), 'fn ($name, ...$a) => Str::$name(...$a)');
});

test('what the compiler uses for operators', () => {
  expectSame(
    sample(fc.tuple(text, needle, needle, position), 2000),
    (s, a, b, i) => [s.length, s[i], [...s], s + a < s + b ? -1 : +(s + a > s + b), s + a + b, (s + a + b).slice(-5)],
    `function ($s, $a, $b, $i) {
        $result = [Str::length($s), Str::index($s, $i), Str::codePoints($s)];
        $result[] = Str::compare(Str::heal($s . $a), Str::concat($s, $b));
        Str::length($s);
        Str::append($s, $a);
        Str::append($s, $b);
        return [...$result, $s, Str::slice($s, -5)];
    }`,
  );
});

test('a string that is consumed from the front', () => {
  expectSame(
    sample(fc.tuple(textOf(mixed, 120, 100)), 30),
    (s) => Array.from({ length: 50 }, () => [(s = s.slice(1)).length, s.charCodeAt(0), s.slice(40, 43)]),
    `fn ($s) => array_map(function () use (&$s) {
        return [Str::length($s = Str::slice($s, 1)), Str::charCodeAt($s, 0), Str::slice($s, 40, 43)];
    }, range(1, 50))`,
  );
});

test('Latin text sorts and normalizes as on Node, with or without intl', () => {
  const word = textOf([...'aAbeEéÉèñz019 _-.'], 4);
  const options = fc.constantFrom(
    undefined,
    { numeric: true },
    { caseFirst: 'upper' },
    { ignorePunctuation: true },
    ...['base', 'accent', 'case'].map((sensitivity) => ({ sensitivity })),
  );
  const latin = textOf(['a', 'é', 'e\u0301', 'Ž', 'ß', '—', '😀', '\ud83d'], 4);
  const calls = fc.oneof(
    call('localeCompare', word, word, fc.constant('en'), options),
    call('normalize', latin, fc.constantFrom(undefined, 'NFD', 'NFKC', 'NFKD', 'nfc')),
  );
  expectSameCalls(sample(calls, 2000));
});

test('a byte that belongs to no character is one unit', () => {
  const php = String.raw`$s = "a\xE9é\x82\xF0\x9F";
    echo json_encode(array_map(fn ($i) => Str::charCodeAt($s, $i), range(0, Str::length($s) - 1)));`;
  expect(JSON.parse(runWithRuntime(php))).toEqual([97, 0xfffd, 233, 0xfffd, 0xfffd, 0xfffd]);
});

test.each(['abcd', 'aé€😀'])('a step through %s… costs the same in a long string as in a short one', (unit) => {
  const ratios = runWithRuntime(`
    $steps = [
        'alternate' => function ($s, $i) { foreach ($s as $one) Str::charCodeAt($one, $i); },
        'backwards' => fn ($s, $i) => Str::slice($s[0], -$i - 3, -$i - 1) . Str::index($s[1], Str::length($s[1]) - $i),
        'search' => fn ($s, $i) => Str::indexOf($s[0], Str::charAt($s[0], $i * 5 + 1), $i),
        'others between' => fn ($s, $i) => Str::charAt($s[0], $i) . Str::length(str_repeat('-', 200 + $i % 50))
            . Str::length(str_repeat('+', 300 + $i % 50)),
        'append' => function (&$s) { Str::append($s[0], "\\xED\\xA0\\xBD"); Str::append($s[0], "\\xED\\xB8\\x80"); },
        'append and measure' => function (&$s) { Str::append($s[0], 'x'); Str::length($s[0]); },
    ];
    $time = function ($step, $size) {
        $s = array_map(fn ($end) => str_repeat('${unit}', $size) . $end, ['x', 'y', 'z']);
        $best = INF;
        for ($round = 0; $round < 5; $round++) {
            for ($start = hrtime(true), $i = 0; $i < 500; $i++) $step($s, $i);
            $best = min($best, hrtime(true) - $start);
        }
        return $best;
    };
    echo json_encode(array_map(fn ($step) => $time($step, 200000) / $time($step, 1500), $steps));`);
  expect(Object.entries(JSON.parse(ratios)).filter(([, ratio]) => ratio > 8)).toEqual([]);
});

import fc from 'fast-check';
import { toPcre } from '../../../src/plan/patterns/pcre/to-pcre.ts';
import { expectSame, sample } from './against-node.ts';
import { asciiSubjects, patterns, subjects } from './patterns.ts';

test.each([
  [/^\d+$/, String.raw`/^\d+$/D`],
  [/[^a-z0-9]+/gi, '/[^a-z0-9]+/i'],
  [/^(?<year>\d{4})-(\d\d)$/, String.raw`/^(\d{4})-(\d\d)$/D`],
  [/<[^>]*>/g, '/<[^>]*>/'],
  [/\r?\n|é|\u00a0/, String.raw`/\r?\n|é|\xC2\xA0/`],
  [/^[a-z_]+$/, '/^[a-z_]++$/D'],
  [/[/.]{2}\v/, String.raw`/[\/.]{2}\x0B/`],
])('%s is written as %s', ({ source, flags }, pattern) => {
  expect(toPcre(source, flags).pattern).toBe(pattern);
});

test.each([/\s+/, /^.$/, /[^a]/, /^a/m, /k/iu])('%s needs an ASCII subject', ({ source, flags }) => {
  expect(toPcre(source, flags)).toBeUndefined();
  expect(toPcre(source, flags, { asciiSubject: true })).toBeDefined();
});

test.each([/(?:a|b)*/, /.*x/, /a.*?b/, /(a)\1/, /a/y, /a*/g, /(?<=a+)b/, /(?:(a)|b){2}/, /\p{L}/u])(
  '%s is left to the runtime',
  ({ source, flags }) => expect(toPcre(source, flags, { asciiSubject: true })).toBeUndefined(),
);

test('describes the groups', () => {
  const expected = { groups: 2, names: new Map([['b', 2]]), hasOptionalGroups: true, canMatchEmpty: false };
  expect(toPcre('(a)(?<b>b)?', '')).toMatchObject(expected);
});

function translated(asciiSubject, count) {
  const flags = fc.subarray([...'imsu']).map((letters) => letters.join(''));
  const texts = fc.array(asciiSubject ? asciiSubjects : subjects, { minLength: 6, maxLength: 6 });
  return sample(fc.tuple(patterns(['[^a]+', '\\W*', '\\w+', '[ab]*']), flags, texts), count).flatMap((args) => {
    const pcre = toPcre(args[0], args[1], { asciiSubject });
    return pcre ? [[...args, pcre.pattern, pcre.canMatchEmpty, pcre.hasOptionalGroups]] : [];
  });
}

test.each([false, true])('random patterns give the results of Node (ASCII subjects: %s)', (asciiSubject) => {
  const cases = translated(asciiSubject, 5000);
  expect(cases.length).toBeGreaterThan(500);
  expectSame(
    cases,
    (source, flags, texts, _, canMatchEmpty, hasOptionalGroups) =>
      texts.map((s) => [
        [...(s.match(new RegExp(source, flags)) ?? [])],
        s.replace(new RegExp(source, canMatchEmpty ? flags : `${flags}g`), '<$&>'),
        canMatchEmpty || hasOptionalGroups || s.split(new RegExp(source, flags)),
      ]),
    `fn ($source, $flags, $texts, $pattern, $canMatchEmpty, $hasOptionalGroups) => array_map(fn ($s) => [
        preg_match($pattern, $s, $match, PREG_UNMATCHED_AS_NULL) ? $match : [],
        preg_replace($pattern, '<$0>', $s, $canMatchEmpty ? 1 : -1),
        $canMatchEmpty || $hasOptionalGroups ?: preg_split($pattern, $s, -1, PREG_SPLIT_DELIM_CAPTURE),
    ], $texts)`,
  );
});

test('backtracking does not grow with the subject', () => {
  const cases = translated(true, 4000).map((args) => [args[3]]);
  const php = `function ($pattern) {
      ini_set('pcre.jit', '0');
      ini_set('pcre.backtrack_limit', '1000');
      $fails = fn ($char) => preg_match($pattern . 'A', str_repeat($char, 5000) . "\\n!") === false;
      return array_filter(['a', 'b', '1', ' ', '-'], $fails);
  }`;
  expectSame(cases, () => [], php);
});

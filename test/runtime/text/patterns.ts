// Random regular expressions, and subjects that they have a fair chance to match.
import fc from 'fast-check';
import { WIDE, textOf } from './against-node.ts';

const words = (text) => text.trim().split(/\s+/);

const ATOMS = words(String.raw`
  a a a b b c A k s 1 - \/ \. \n \x20 . . \d \D \w \W \s \S [ab] [^a] [^b\n] [a-c] [^] [] [\s\S] [\w-] [^\W1] [.a.]
  é É € 😀 \ud83d \ude00 \u212a [é€] [^é] [😀] [\ud800-\udbff] [\u0080-\uffff] [^\x00-\x7f]`);
const QUANTIFIERS = ['', '', '', '', '', ...words('* + ? * + ? *? +? ?? {2} {0,2} {1,2}? {2,} {0}')];
const ASSERTIONS = words(String.raw`^ $ \b \B`);

export function patterns(extraAtoms = []) {
  const quantifier = fc.constantFrom(...QUANTIFIERS);
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const wrapped = (openings, body) => joined(fc.constantFrom(...openings), body, fc.constant(')'));
  const atDepth = (depth) => {
    const terms = [
      { weight: 8, arbitrary: joined(fc.constantFrom(...ATOMS, ...extraAtoms), quantifier) },
      { weight: 1, arbitrary: fc.constantFrom(...ASSERTIONS) },
    ];
    if (depth > 0) {
      const inner = atDepth(depth - 1);
      terms.push({ weight: 4, arbitrary: joined(wrapped(['(', '(', '(?:'], inner), quantifier) });
      terms.push({ weight: 1, arbitrary: wrapped(['(?=', '(?!', '(?<=', '(?<!'], inner) });
    }
    const sequence = fc.array(fc.oneof(...terms), { maxLength: 3 }).map((parts) => parts.join(''));
    return fc.oneof(sequence, sequence, joined(sequence, fc.constant('|'), sequence));
  };
  return fc.oneof(atDepth(1), atDepth(2));
}

export const asciiSubjects = textOf([...'aaabbcAKs1-./ \n\r'], 8);
export const subjects = fc.oneof(asciiSubjects, textOf([...'aaabbk1 \nÉſ\u212a\u2028\u00a0', ...WIDE], 8));

export function isValid(source, flags) {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

/** With `u`, V8 tries assertions between the halves of a pair, where the specification does not. */
export function splitsPair(source, flags, subject) {
  if (!/[uv]/.test(flags) || !/[\u{10000}-\u{10ffff}]/u.test(subject)) return false;
  const search = new RegExp(source, `${flags.replace(/[gy]/g, '')}g`);
  return [...subject.matchAll(search)].some(({ index }) => subject.codePointAt(index - 1) > 0xffff);
}

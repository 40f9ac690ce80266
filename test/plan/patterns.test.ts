// Which regular expressions are plain PCRE patterns, and why the others are not.
import { analyse } from '../analyze/harness.ts';

function choiceFor(literal: string, use: string, options = {}) {
  const { plan, node } = analyse(`const re = ${literal}; const text = 'abc'; ${use}`, options);
  return plan.patterns.literals.get(node(literal))?.pattern ?? plan.patterns.explanations()[0]?.message;
}

test.each([
  ['/a+/', 're.test(text);', /^\/a\+\/$/],
  ['/(a)b/', 'console.log(re.exec(text)?.[1]);', /^\/\(a\)b\/$/],
  ['/a/g', "text.replace(re, 'b');", /^\/a\/$/],
  ['/a/g', 're.test(text);', /needs more than PCRE gives/],
  ['/a/', 'console.log(re.exec(text)?.index);', /needs more than PCRE gives/],
  ['/a/', 'console.log(re.source);', /no function for this use/],
  ['/(a*)*b/', 're.test(text);', /match it differently/],
])('%s in %s', (literal, use, choice) => expect(choiceFor(literal, use)).toMatch(choice));

test('a match that is only indexed is a plain list, whose named groups have numbers', () => {
  const { plan } = analyse(String.raw`console.log(/(\()(?<year>\d+)/.exec('(1')?.groups?.year);`);
  expect([...plan.patterns.matches.values()]).toEqual([new Map([['year', 2]])]);
});

test('there are none without the plugin that writes them', () => {
  expect(choiceFor('/a+/', 're.test(text);', { presets: [['standard', { exclude: ['preg'] }]] })).toBeUndefined();
});

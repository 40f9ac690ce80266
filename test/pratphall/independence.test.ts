// The preset goes by types and declarations. It runs no analysis of `standard`, and gets none of its forms.
import fs from 'node:fs';
import { compileOne } from '../../src/api.ts';
import { CheckCache } from '../../src/check/cache.ts';
import { splitSnippets } from '../harness/snippets.ts';
import { compile } from './programs.ts';

const folder = new URL('programs/', import.meta.url);

function built(text, options, cache = new CheckCache()) {
  const { analysis, files } = compileOne({ path: 'input.ts', text }, options, { cache });
  cache.seal();
  // Points-to, ranges, aliasing and the plan of null all start from this.
  return { code: files[0].code, followsValues: analysis.traced !== undefined };
}

const BOTH_NOTHINGS = 'var items = [null, undefined]; echo(items[0] === items[1]);';

test('only standard follows values, and tells null from undefined', () => {
  expect(built(BOTH_NOTHINGS, { runtime: 'external' })).toEqual({
    code: expect.stringContaining('JsNull'),
    followsValues: true,
  });
  expect(built(BOTH_NOTHINGS, { presets: ['pratphall'] })).toEqual({
    code: expect.stringContaining('[null, null]'),
    followsValues: false,
  });
});

test.each(fs.readdirSync(folder))('%s is the same without optimization, and no value in it is followed', (file) => {
  for (const { source } of splitSnippets(fs.readFileSync(new URL(file, folder), 'utf8'))) {
    const text = `${source}\ndeclare function say(...values: any[]): void;`;
    const cache = new CheckCache();
    const usual = built(text, { presets: ['pratphall'], explain: true }, cache);
    expect(usual.followsValues).toBe(false);
    expect(built(text, { presets: ['pratphall'], optimize: false }, cache)).toEqual(usual);
  }
});

test('of two names that PHP cannot tell apart, the one that is mentioned first keeps its spelling', () => {
  const { code } = compile('echo(Total(), total()); function total() { return 1; } function Total() { return 2; }');
  expect(code).toContain('echo Total(), total_2();');
});

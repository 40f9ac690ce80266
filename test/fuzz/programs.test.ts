import { transform } from '../../src/api.ts';
import { runPhpFile } from '../harness/php.ts';
import { compare } from './compare.js';
import { generateProgram } from './generator/program.js';
import { judgedPrograms } from './programs.js';
import { Random } from './random.js';
import { shrinkAll } from './shrink.js';

// The WebAssembly PHP cannot fork, so programs that share it must not share names.
const tools = { transform, runFile: runPhpFile, ownNamespaces: true };

test('generated programs print the same on PHP as on Node', () => {
  const judged = [...judgedPrograms({ seed: 1, count: 50, ...tools })].flat();
  const failures = judged.filter(({ kind }) => kind === 'different' || kind === 'crash');
  // `node scripts/fuzz-programs.js --count 50` shrinks these.
  expect(failures.map(({ name, cause }) => `${name}: ${cause}`)).toEqual([]);
  expect(judged.filter(({ kind }) => kind === 'same').length).toBeGreaterThan(42);
});

test('the seed decides the program', () => {
  expect(generateProgram(new Random(7, 3))).toBe(generateProgram(new Random(7, 3)));
  expect(generateProgram(new Random(7, 3))).not.toBe(generateProgram(new Random(8, 3)));
});

test('wrong output, a notice and a fatal error are differences, and do not harm the next program', () => {
  const outputs = ['echo "2\\n";', 'echo $unset, "1\\n";', 'function f() {} function f() {}', 'echo "1\\n";'];
  const faulty = () => ({ code: `<?php ${outputs.shift()}`, diagnostics: [] });
  const cases = outputs.map(() => ({ source: 'console.log(1);' }));
  const kinds = compare(cases, { ...tools, transform: faulty }).map(({ kind }) => kind);
  expect(kinds).toEqual(['different', 'different', 'different', 'same']);
});

test('the shrinker keeps only what the failure needs', () => {
  const source = `${generateProgram(new Random(1))}if (true) { for (;;) { console.log(1, [2 + (a % b)]); } }`;
  const judge = (cases) => cases.map((each) => ({ kind: each.source.includes('a % b') ? 'different' : 'same' }));
  const shrunk = [];
  shrinkAll([{ source, kind: 'different' }], judge, (failure) => shrunk.push(failure.source.replace(/\s/g, '')));
  expect(shrunk).toEqual(['export{};a%b;']);
});

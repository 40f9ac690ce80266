import fs from 'node:fs';
import path from 'node:path';
import { CODES } from '../../src/diagnostics/codes.ts';
import { root } from '../harness/php.ts';

const STAGES = ['parse', 'check', 'analyze', 'lower', 'link', 'print'];

const imports = fs
  .readdirSync(path.join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => {
    const text = fs.readFileSync(path.join(root, 'src', file), 'utf8');
    return Array.from(text.matchAll(/from '([^']+)';$/gm), ([, target]) => ({
      file,
      target: target.startsWith('.') ? path.join(path.dirname(file), target) : target,
    }));
  });
const stageOf = (file) => STAGES.indexOf(file.split(path.sep)[0]);

test('no stage imports a later one', () => {
  expect(imports.filter(({ target }) => stageOf(target) >= 0).length).toBeGreaterThan(50);
  expect(imports.filter(({ file, target }) => stageOf(file) >= 0 && stageOf(target) > stageOf(file))).toEqual([]);
});

test('only the checker pass imports typescript, and nothing in src imports a plugin', () => {
  expect(imports.filter(({ file, target }) => /^typescript\b/.test(target) && stageOf(file) !== 1)).toEqual([]);
  expect(imports.filter(({ target }) => target.startsWith(path.join('..', 'plugins')))).toEqual([]);
});

test('the manual explains every code', () => {
  const text = fs.readFileSync(path.join(root, 'docs/diagnostics.md'), 'utf8');
  expect(Object.keys(CODES).filter((code) => !text.includes(`| \`${code}\` |`))).toEqual([]);
});

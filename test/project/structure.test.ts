import fs from 'node:fs';
import path from 'node:path';
import { CODES } from '../../src/diagnostics/codes.ts';
import { root } from '../harness/php.ts';

test('the manual explains every code', () => {
  const text = fs.readFileSync(path.join(root, 'docs/diagnostics.md'), 'utf8');
  expect(Object.keys(CODES).filter((code) => !text.includes(`| \`${code}\` |`))).toEqual([]);
});

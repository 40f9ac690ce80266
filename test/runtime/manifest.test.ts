// The manifest must say what the PHP says, since the compiler reads only the manifest.
import fs from 'node:fs';
import path from 'node:path';
import { RUNTIME } from '../../scripts/runtime/class-files.js';
import { manifestText } from '../../scripts/runtime/manifest.js';
import { runtimeClosure, runtimeMembers } from '../../src/runtime-library.ts';

test('it is current: run scripts/generate-runtime-manifest.js if not', () => {
  expect(fs.readFileSync(path.join(RUNTIME, 'manifest.json'), 'utf8').replaceAll('\r\n', '\n')).toBe(manifestText());
});

test('a class needs what PHP would load for it, and not what it only tests for', () => {
  expect(runtimeClosure(['RangeError'])).toEqual(['Error', 'RangeError']);
  expect(runtimeClosure(['Console'])).toContain('Inspector');
  expect(runtimeClosure(['Console'])).not.toContain('Date');
});

test('the members of a class include those of its parent and its traits', () => {
  expect([...runtimeMembers('RangeError')]).toEqual(expect.arrayContaining(['$message', 'toString()']));
  expect([...runtimeMembers('Arr')]).toEqual(expect.arrayContaining(['::from()', '::push()', '::map()']));
  expect(runtimeMembers('Error').has('::textOf()')).toBe(false);
  expect(runtimeMembers('Nothing').size).toBe(0);
});

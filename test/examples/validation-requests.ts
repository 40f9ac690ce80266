import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { root } from '../harness/php.ts';

const folder = `${root}/examples/shared-validation`;
export const FILES = Object.fromEntries(
  ['rules.ts', 'tusk.config.json', 'public/index.php'].map((file) => [file, fs.readFileSync(`${folder}/${file}`)]),
);

const VALID = { name: 'Zoë', email: 'zoe@example.org', age: '30', password: 'long enough' };
const CHANGES = [
  {},
  { name: '', email: '', age: '', password: '' },
  ...['A', '\u00a0A\u00a0', '𝒜', "O'Neil-Ö", 'R2D2', 'n'.repeat(21)].map((name) => ({ name })),
  ...['a@b', 'a b@example.org', 'A@EXAMPLE.ORG\n'].map((email) => ({ email })),
  ...['15', '16', '1e2', '0x20', '16.5', '20 years', '-0', 'Infinity'].map((age) => ({ age })),
  ...['😀'.repeat(7), '😀'.repeat(8), 'ZOE@example.org'].map((password) => ({ password })),
];
export const queries = CHANGES.map((change) => new URLSearchParams({ ...VALID, ...change }).toString());
export const parsed = (text) => text.trimEnd().split('\n').map(JSON.parse);
export const onNode = () =>
  parsed(spawnSync(process.execPath, [`${folder}/check.js`, ...queries], { encoding: 'utf8' }).stdout);

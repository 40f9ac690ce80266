import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { parsePhp } from '../../src/php/parse.ts';
import { print } from '../../src/print/index.ts';

const everyKind = fs.readFileSync(new URL('every-kind.php.txt', import.meta.url), 'utf8');
const hasPhpcs = !spawnSync('phpcs', ['--version']).error;
(hasPhpcs ? test : test.skip).each([120, 60, 30])('every kind of statement passes phpcs at width %i', (printWidth) => {
  // phpcs 3.7 takes these two for operators and a name without a space.
  const source = everyKind.replace('(One&Deux)|null', '?One').replace('namespace\\Local', 'Local');
  const input = print(parsePhp(source), { printWidth }).code;
  const flags = ['--standard=PSR12', '--exclude=PSR1.Classes.ClassDeclaration', '--report=emacs', '-n', '-q', '-'];
  expect(spawnSync('phpcs', flags, { input, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});

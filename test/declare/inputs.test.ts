import fs from 'node:fs';
import path from 'node:path';
import { declarePhp } from '../../src/declare/index.ts';
import { inFolder } from '../harness/php.ts';
import { declareFiles } from './declare-sources.ts';

const classFiles = (...files) =>
  Object.fromEntries(files.map((file) => [file, `<?php class ${path.basename(file).split('.')[0]} {}`]));
const classesIn = ({ text }) => Array.from(text.matchAll(/class (\w+)/g), (match) => match[1]);
const summaries = ({ diagnostics }) => diagnostics.map((d) => `${d.severity} ${d.code} ${d.file}:${d.line}`);

test('a folder gives its PHP files, and a file counts once, whatever its name', () => {
  const files = classFiles('B.php', 'deep/A.inc', 'Notes.txt', 'Script', '.git/Hidden.php', 'node_modules/x/Other.php');
  const result = declareFiles(files, ['.', 'B.php', 'Script', 'deep']);
  expect([classesIn(result), result.diagnostics]).toEqual([['A', 'B', 'Script'], []]);
});

test('links that lead in a circle or nowhere do no harm', () => {
  inFolder(classFiles('src/A.php'), (folder) => {
    fs.symlinkSync(folder, path.join(folder, 'src/loop'));
    fs.symlinkSync('gone', path.join(folder, 'src/broken.php'));
    const result = declarePhp([folder]);
    expect([classesIn(result), result.diagnostics]).toEqual([['A'], []]);
  });
});

describe('a Composer package', () => {
  const autoload = {
    'psr-4': { 'Kit\\': ['src/', 'more'] },
    classmap: ['addons/*/lib', 'Single.php'],
    files: ['boot/Eager.php'],
    'exclude-from-classmap': ['/src/**/Tests/'],
  };
  const inside = ['src/A.php', 'more/B.php', 'addons/x/lib/C.php', 'Single.php', 'boot/Eager.php'];
  const outside = ['tests/T.php', 'src/Tests/U.php', 'src/a/Tests/V.php', 'addons/x/W.php', 'vendor/a/b/X.php'];
  const files = {
    'vendor/acme/kit/composer.json': JSON.stringify({ autoload, 'autoload-dev': { classmap: ['tests'] } }),
    ...classFiles(...[...inside, ...outside].map((file) => `vendor/acme/kit/${file}`)),
    'app/.keep': '',
  };
  const expected = ['A', 'B', 'C', 'Eager', 'Single'];

  test.each(['vendor/acme/kit', 'vendor/acme/kit/composer.json', 'vendor'])('is what it autoloads: %s', (given) => {
    expect(classesIn(declareFiles(files, [given]))).toEqual(expected);
  });

  test('is found by its name', () => {
    const start = process.cwd();
    inFolder(files, (folder) => {
      process.chdir(path.join(folder, 'app'));
      try {
        expect(classesIn(declarePhp(['acme/kit']))).toEqual(expected);
        expect(declarePhp(['acme/other']).diagnostics[0].hint).toContain('composer require acme/other');
      } finally {
        process.chdir(start);
      }
    });
  });
});

test('bad input is reported, and the rest is still declared', () => {
  const files = {
    ...classFiles('src/A.php', 'src/copy/A.php'),
    'src/template.php': '<?php\n\nclass {{name}} {}',
    'Named.php': '<?php\nfunction (',
    'broken/composer.json': '{',
    'odd/composer.json': '{ "autoload": { "psr-4": { "A": 1 } } }',
    'empty/notes.txt': '',
  };
  const result = declareFiles(files, ['missing.php', 'broken', 'odd', 'empty', 'src', 'Named.php']);
  expect(classesIn(result)).toEqual(['A']);
  expect(summaries(result)).toEqual([
    'error INPUT missing.php:1',
    'error INPUT broken/composer.json:1',
    'error INPUT odd/composer.json:1',
    'error INPUT empty:1',
    'warning DECLARE src/template.php:3',
    'error DECLARE Named.php:2',
    'warning DECLARE src/copy/A.php:1',
  ]);
});

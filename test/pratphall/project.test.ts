// A project in the style of 2013, built by `ppc` in each layout.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { inProject, listed, outputOf, ppc, read, SILENT, write } from '../cli/project.ts';

const hasPhpUnit = spawnSync('phpunit', ['--version']).status === 0;

const inSheet = (action) => () =>
  inProject({}, (folder) => {
    fs.cpSync(new URL('__fixtures__/sheet', import.meta.url), folder, { recursive: true });
    return action();
  });

test(
  'its own tests pass',
  inSheet(async () => {
    expect(await ppc('--no-php-lib -o build/src src/Sheet.ts')).toEqual(SILENT);
    expect(await ppc('--no-php-lib --exclude-outside -o build/test test/common.ts')).toEqual(SILENT);
    expect(listed('build/test')).toEqual([
      'Sheet/Parse/ParserTest.php',
      'Sheet/SheetTest.php',
      'Sheet/TestBase.php',
      'autoload.php',
    ]);
    expect(read('build/src/Sheet/Run/Evaluator.php')).toContain('namespace Sheet\\Run;\n\nuse Sheet\\Ast;\n');
    expect(outputOf('run-tests.php')).toBe('OK (11 tests)\n');
    if (!hasPhpUnit) return;
    const flags =
      '-d error_reporting=-1 --bootstrap bootstrap.php --do-not-cache-result --disallow-test-output build/test';
    expect(spawnSync('phpunit', flags.split(' '), { encoding: 'utf8', cwd: process.cwd() }).stdout).toMatch(
      /\nOK \(11 tests/,
    );
  }),
);

test.each([
  ['--single -o build/Sheet.php', 'Sheet.php'],
  ['--no-organize --require-references -o build', 'Sheet.php'],
  ['--no-organize --require-references -o build', 'ast/Nodes.php'],
])('built with %s, it loads from %s', (flags, entry) =>
  inSheet(async () => {
    expect(await ppc(`${flags} src/Sheet.ts`)).toEqual(SILENT);
    write(
      'main.php',
      `<?php require_once 'build/${entry}'; $sheet = new Sheet\\Sheet(); $sheet['A1'] = 'SUM(B1:B2, 2) * 3'; echo $sheet['A1'];`,
    );
    expect(outputOf('main.php')).toBe('6');
  })(),
);

test('a test for null is read from the file that it is in', () => {
  const files = {
    'lib.ts': `// ${'A long line. '.repeat(9)}\nfunction b(x: string, y: string) { if (y) return a(x); return ""; }\nb(null, "y");\n`,
    'main.ts': '///<reference path="lib.ts" />\nfunction a(t: string) { return trim(t); }\n',
  };
  return inProject(files, async () => {
    expect(await ppc('--single -o all.php main.ts')).toEqual(SILENT);
    expect(read('all.php')).not.toContain('trim($t)');
    expect(outputOf('all.php')).toBe('');
  });
});

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { jest } from '@jest/globals';
import { transform, transformProject } from '../../src/api.ts';
import { isGenerated, markPhp } from '../../src/output/marker.ts';
import { planOutput } from '../../src/output/plan.ts';
import { runPhp } from '../harness/php.ts';
import { contentsOf, inProject, listed, read, say, SILENT, tusk, within, write } from './project.ts';

const module = (text) => `${say(text)}export {};\n`;
const TWO = { 'src/a.ts': module('a'), 'src/b.ts': module('b') };

afterEach(() => jest.restoreAllMocks());

test(
  'only what changed is touched, and keeps its mode',
  within(TWO, async () => {
    await tusk('src -o out');
    fs.chmodSync('out/a.php', 0o750);
    const { ino, mtimeMs } = fs.statSync('out/b.php');
    write('src/a.ts', module('new'));
    await tusk('src -o out');
    expect(read('out/a.php')).toContain('new');
    expect(fs.statSync('out/a.php').mode & 0o777).toBe(0o750);
    expect(fs.statSync('out/b.php')).toMatchObject({ ino, mtimeMs });
  }),
);

describe('a file that Tusk did not generate', () => {
  const files = { ...TWO, 'out/b.php': '<?php // mine', 'out/other.php': '<?php // mine too' };

  test(
    'stops the build, unless --force',
    within(files, async () => {
      const before = contentsOf('out');
      const { status, stderr } = await tusk('src -o out');
      expect(status).toBe(1);
      expect(stderr).toMatch(/error OUTPUT: out\/b\.php exists, and Tusk did not generate it\.\n.*--force/);
      expect(contentsOf('out')).toEqual(before);
      expect((await tusk('src -o out --force')).status).toBe(0);
      expect(isGenerated(read('out/b.php'))).toBe(true);
      expect(read('out/other.php')).toBe('<?php // mine too');
    }),
  );

  test(
    'costs only its own source under --keep-going',
    within(files, async () => {
      expect((await tusk('src -o out --keep-going --source-map')).status).toBe(1);
      expect(listed('out')).toEqual(['a.php', 'a.php.map', 'b.php', 'other.php']);
      expect(read('out/b.php')).toBe('<?php // mine');
    }),
  );

  test(
    'is any file without the marker, and none with it',
    within({ 'a.ts': say('a') }, async () => {
      await tusk('a.ts');
      const generated = read('a.php');
      write('a.php', generated.replaceAll('\n', '\r\n'));
      expect(await tusk('a.ts')).toEqual(SILENT);
      write('a.php', generated.replace(/\/\/ Generated.*\n/, ''));
      expect((await tusk('a.ts')).status).toBe(1);
    }),
  );

  test(
    'may be a folder, a map or the report',
    within({ ...TWO, 'out/a.php/x': '', 'maps/a.php.map': '{}' }, async () => {
      expect((await tusk('src -o out --force')).stderr).toContain('Cannot write out/a.php: it is a folder.');
      expect((await tusk('src -o maps --source-map')).stderr).toContain('maps/a.php.map exists');
      expect((await tusk('src -o src/a.ts')).stderr).toContain('a file stands where a folder is needed');
      expect((await tusk('src --lint --report src/a.ts')).status).toBe(1);
      expect(contentsOf('src')).toEqual({ 'a.ts': module('a'), 'b.ts': module('b') });
    }),
  );
});

test.each(['writeFileSync', 'renameSync'])('if the last %s fails, the previous output stays whole', (call) =>
  inProject(TWO, async () => {
    await tusk('src -o out');
    const before = contentsOf('out');
    for (const name of ['a', 'b', 'new/c']) write(`src/${name}.ts`, module('changed'));
    const real = fs[call];
    let calls = 0;
    jest.spyOn(fs, call).mockImplementation((...args) => {
      if (++calls === 3) throw Object.assign(new Error(), { code: 'ENOSPC' });
      return real(...args);
    });
    expect(await tusk('src -o out')).toMatchObject({ status: 1, stderr: expect.stringContaining('the disk is full') });
    expect(contentsOf('out')).toEqual(before);
    expect(fs.existsSync('out/new')).toBe(false);
  }),
);

test(
  'the drafts of a killed build are cleared, and those of a running one are not',
  within(TWO, async () => {
    const [dead, alive] = [spawnSync(process.execPath, ['-v']).pid, process.ppid].map((pid) => `.tusk-${pid}-0.tmp`);
    for (const name of [dead, alive]) write(`out/${name}`, 'half');
    await tusk('src -o out');
    expect(listed('out')).toEqual([alive, 'a.php', 'b.php']);
  }),
);

describe('two sources for one path', () => {
  test(
    'are an error, in the API too',
    within({ 'src/a.ts': module('ts'), 'src/a.js': module('js') }, async () => {
      const message = 'Both src/a.js and src/a.ts would be written to a.php.';
      expect(await tusk('src -o out')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
      expect(listed('out')).toEqual([]);
      expect(() => transformProject('src')).toThrow(message);
    }),
  );

  test(
    'also by letter case',
    within({ 'src/cart.ts': module('a'), 'src/Cart.mts': module('b') }, async () => {
      expect((await tusk('src -o out')).stderr).toMatch(
        /error OUTPUT: .*Cart\.php and cart\.php, one file where letter case/,
      );
    }),
  );
});

describe('nothing is written outside the output folder', () => {
  test(
    'for an import from above',
    within({ 'a/b/main.ts': "import '../../up.ts';", 'up.ts': module('up') }, async () => {
      expect((await tusk('a/b/main.ts -o x/y/out')).status).toBe(0);
      expect(listed('x')).toEqual(['y/out/__/up.php', 'y/out/main.php']);
    }),
  );

  test(
    'through a link',
    within({ 'src/lib/a.ts': module('a'), 'elsewhere/keep.txt': 'mine', 'out/.keep': '' }, async () => {
      fs.symlinkSync('../elsewhere', 'out/lib');
      expect((await tusk('src -o out --force')).stderr).toContain('lies outside the output folder');
      fs.symlinkSync('../elsewhere/keep.txt', 'out/a.php');
      expect((await tusk('src/lib -o out')).status).toBe(1);
      expect((await tusk('src/lib -o out --force')).status).toBe(0);
      expect(contentsOf('elsewhere')).toEqual({ 'keep.txt': 'mine' });
    }),
  );

  test.each(['../a.php', 'x/../../a.php', '/a.php'])('for the path %s', (path) =>
    inProject({}, (folder) => {
      const { changed, refusals } = planOutput(`${folder}/out`, [{ path, text: '' }], true);
      expect([changed, refusals.map(({ code }) => code)]).toEqual([[], ['OUTPUT']]);
    }),
  );
});

describe('the marker', () => {
  test('is not in what the API gives', () => expect(transform(say('a')).code).not.toContain('Generated by'));

  test.each(['<?php\n\necho "a\\n";\n', 'a\n', '#!/usr/bin/env php\n<?php\necho "a\\n";'])(
    'changes nothing in %j',
    (code) => {
      const marked = markPhp(code, null).code;
      expect([isGenerated(code), isGenerated(marked), runPhp(marked)]).toEqual([false, true, 'a\n']);
    },
  );

  test(
    'leaves source maps right',
    within({ 'src/a.ts': `${say('one')}\n\n\n${say('five')}` }, async () => {
      expect(await tusk('src/a.ts -o out --source-map')).toEqual(SILENT);
      const { SourceMap } = await import('node:module');
      const map = JSON.parse(read('out/a.php.map'));
      expect(map).toMatchObject({ version: 3, file: 'a.php', sources: ['../src/a.ts'] });
      const lines = read('out/a.php').split('\n');
      const entryOf = (word) =>
        new SourceMap(map).findEntry(
          lines.findIndex((line) => line.includes(word)),
          200,
        );
      expect([entryOf('one').originalLine, entryOf('five').originalLine]).toEqual([0, 4]);
      expect(entryOf('five').generatedLine).toBe(lines.findIndex((line) => line.includes('five')));
      write('src/a.ts', say('again'));
      expect(await tusk('src/a.ts -o out --source-map')).toEqual(SILENT);
    }),
  );
});

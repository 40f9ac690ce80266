import fs from 'node:fs';
import { applyPatch } from 'diff';
import { compileProject } from '../../src/api.ts';
import { diffOf } from '../../src/cli/diff.ts';
import { contentsOf, inProject, listed, outputOf, read, say, tusk, within, write } from './project.ts';

const module = (text) => `${say(text)}export {};\n`;
const TWO = { 'src/a.ts': module('a'), 'src/b.ts': module('b') };
const MIXED = {
  'src/good.ts': module('good'),
  'src/broken.ts': 'let = = 1;',
  'src/latin.ts': Buffer.from("'é';", 'latin1'),
  'src/typed.ts': "export const a: number = 'a';\nexport const b: boolean = 1;",
};

test(
  '--dry-run shows a diff and writes nothing',
  within(TWO, async () => {
    expect((await tusk('src -o out --dry-run')).stdout).toContain('--- /dev/null\n+++ out/a.php\n@@ -0,0 +1,');
    expect(fs.existsSync('out')).toBe(false);
    await tusk('src -o out');
    const before = contentsOf('out');
    write('src/a.ts', module('new'));
    const { status, stdout } = await tusk('src -o out --dry-run');
    expect([status, contentsOf('out')]).toEqual([0, before]);
    expect(stdout).not.toContain('b.php');
    await tusk('src -o out');
    expect(applyPatch(before['a.php'], stdout)).toBe(read('out/a.php'));
  }),
);

test.each([
  ['no final line break', 'a\nb', 'a\nc\n'],
  ['an empty file', '', 'a'],
  ['a long rewrite', 'a\n'.repeat(1500), 'b\n'.repeat(1500)],
])('the diff applies with %s', (_, before, text) => {
  expect(applyPatch(before, diffOf({ name: 'a b.php', text, previous: Buffer.from(before) }))).toBe(text);
});

test(
  '--check exits 1 while the PHP is missing or out of date',
  within(TWO, async () => {
    expect((await tusk('src -o out --check')).status).toBe(1);
    await tusk('src -o out');
    expect((await tusk('src -o out --check')).status).toBe(0);
    write('src/a.ts', module('new'));
    expect(await tusk('src -o out --check')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Out of date: out\/a\.php\n2 files/),
    });
    expect(read('out/a.php')).not.toContain('new');
  }),
);

test(
  'progress shows on a terminal only, and is cleared',
  within(TWO, async () => {
    process.env.TERM = 'xterm';
    const summary = '2 files: 2 converted, 0 with warnings, 0 failed.\n';
    const lines = (await tusk('src', { isTTY: true })).stderr.split('\r\u001b[K');
    expect(lines).toEqual(expect.arrayContaining(['Checking 2 files', 'Converting 1/2']));
    expect(lines.at(-1)).toBe(summary);
    expect((await tusk('src')).stderr).toBe(summary);
    expect((await tusk('src/a.ts', { isTTY: true })).stderr).toBe('');
  }),
);

test(
  'an error stops all writing, and the report says so',
  within(MIXED, async () => {
    const { status, stderr } = await tusk('src -o out --report report.json');
    expect([status, listed('out')]).toEqual([1, []]);
    expect(stderr).toContain('Nothing was written.');
    expect(JSON.parse(read('report.json')).summary).toEqual({ converted: 0, withWarnings: 0, failed: 2, skipped: 2 });
  }),
);

test(
  '--keep-going converts the rest, and says what is left',
  within(MIXED, async () => {
    const { status, stderr } = await tusk('src -o out --keep-going --report report.json');
    expect([status, listed('out')]).toEqual([1, ['good.php', 'typed.php']]);
    expect(outputOf('out/good.php')).toBe('good\n');
    expect(stderr).toMatch(/4 files: 1 converted, 1 with warnings, 2 failed\.\nCommonest causes:\n +2 {2}TS2322: /);
    const report = JSON.parse(read('report.json'));
    expect(report).toMatchObject({
      version: 1,
      causes: [{ code: 'TS2322', count: 2 }, { code: 'SYNTAX' }, { code: 'ENCODING' }],
    });
    expect(report.files).toEqual([
      { source: 'src/broken.ts', status: 'failed', outputs: [] },
      { source: 'src/good.ts', status: 'converted', outputs: ['out/good.php'] },
      { source: 'src/latin.ts', status: 'failed', outputs: [] },
      { source: 'src/typed.ts', status: 'warnings', outputs: ['out/typed.php'] },
    ]);
    expect(report.diagnostics[2]).toMatchObject({ severity: 'warning', file: 'src/typed.ts', line: 1, column: 14 });
    expect((await tusk('src/typed.ts -o out --keep-going --report report.json')).status).toBe(0);
  }),
);

test(
  'a file that imports a failed one is still converted',
  within({ ...MIXED, 'src/good.ts': "import { x } from './broken.ts';\nconsole.log(x);" }, async () => {
    expect((await tusk('src/good.ts -o out --keep-going')).status).toBe(1);
    expect(listed('out')).toEqual(['good.php']);
  }),
);

test.each([
  ['a visitor', "visitor: { StringLiteral(path) { if (path.node.value === 'a') throw new Error('bang'); } }"],
  ['pre', "pre(state) { if (state.filename.endsWith('a.ts')) throw new Error('bang'); }"],
])('a plugin that throws in %s is named, and costs one file', (_, member) =>
  inProject({ ...TWO, 'plugin.js': `export default () => ({ name: 'touchy', ${member} });` }, async () => {
    const blame = expect.stringMatching(/^src\/a\.ts:1:\d+ - \w+ PLUGIN: The plugin "touchy" threw: bang/);
    expect(await tusk('src -o out --plugin plugin.js')).toMatchObject({ status: 1, stderr: blame });
    expect(await tusk('src -o out --plugin plugin.js --keep-going')).toMatchObject({ status: 0, stderr: blame });
    expect(outputOf('out/b.php')).toBe('b\n');
  }),
);

test(
  'an internal error exits 70, and costs one file under --keep-going',
  within(
    {
      ...TWO,
      // The printer is not told who made a node, so it takes this for a fault of its own.
      'plugin.js':
        "export default () => ({ visitor: { StringLiteral: (path) => path.node.value === 'b' && { kind: 'variable', name: 5 } } });",
    },
    async () => {
      const fault = { status: 70, stderr: expect.stringMatching(/src\/b\.ts:1:1 - internal error/) };
      expect(await tusk('src -o out --plugin plugin.js')).toMatchObject(fault);
      expect(listed('out')).toEqual([]);
      expect(await tusk('src -o out --plugin plugin.js --keep-going')).toMatchObject(fault);
      expect(listed('out')).toEqual(['a.php']);
    },
  ),
);

test('the bytes depend on neither the working directory nor the place of the project', async () => {
  const files = {
    'p/src/main.ts': "import { f } from './lib/f.ts';\nconsole.log(f([1]));\neval('1');",
    'p/src/lib/f.ts': 'export const f = (list: number[]) => list.join();',
  };
  const built = (from, line) =>
    inProject(files, async (folder) => {
      process.chdir(from);
      await tusk(`${line} --keep-going --source-map`);
      return contentsOf(`${folder}/p/out`);
    });
  const first = await built('.', 'p/src -o p/out --report p/out/report.json');
  expect(Object.keys(first)).toHaveLength(5);
  expect(await built('p/src/lib', '.. -o ../../out --report ../../out/report.json')).toEqual(first);
});

test(
  'a build tells what it depends on, also when it fails',
  within({ 'src/a.ts': "import './lib/absent';" }, (folder) => {
    const paths = [];
    expect(() => compileProject(['src'], {}, { dependsOn: (path) => paths.push(path.slice(folder.length)) })).toThrow(
      'absent',
    );
    expect(paths).toEqual(['/src', '/src/a.ts', '/src/lib/absent']);
  }),
);

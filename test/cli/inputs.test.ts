import fs from 'node:fs';
import { transformProject } from '../../src/api.ts';
import { inProject, listed, outputOf, read, say, tusk, within } from './project.ts';

const module = (text) => `${say(text)}export {};\n`;
const TREE = {
  'src/a.ts': module('a'),
  'src/deep/b.ts': module('b'),
  'src/deep/c.js': module('c'),
  'src/a.test.ts': module('test'),
  'src/__tests__/d.ts': module('d'),
  'src/types.d.ts': 'declare const x: number;',
  'src/node_modules/p/index.ts': module('p'),
  'src/.cache/e.ts': module('e'),
  'src/notes.md': 'text',
  'other/f.ts': module('f'),
};

test.each([
  ['src', ['a.php', 'deep/b.php', 'deep/c.php']],
  ['src/', ['a.php', 'deep/b.php', 'deep/c.php']],
  ['src/*.ts', ['a.php']],
  ['src/**/b.ts', ['deep/b.php']],
  ['src/deep/*.{js,ts}', ['b.php', 'c.php']],
  ['src/**/*.test.ts', ['a.test.php']],
  ['src/a.test.ts', ['a.test.php']],
  ['src/__tests__', ['d.php']],
  ['src/deep other', ['other/f.php', 'src/deep/b.php', 'src/deep/c.php']],
  ['src/a.ts src/a.ts src/*.ts', ['a.php']],
  ['src --ignore deep', ['a.php']],
  ['src --ignore *.js --ignore src/a.ts', ['deep/b.php']],
  ['src --ignore **/deep/**', ['a.php']],
  ['src --ignore deep/b.*', ['a.php', 'deep/c.php']],
])('tusk %s', (line, expected) =>
  inProject(TREE, async () => {
    expect((await tusk(`${line} -o out`)).status).toBe(0);
    expect(listed('out')).toEqual(expected);
  }),
);

test.each([
  ['absent.ts', 'Cannot read absent.ts: there is no such file.'],
  ['src/*.tsx', 'No source file matches "src/*.tsx".'],
  ['src/notes.md', 'not named as a TypeScript, JavaScript or JSON file'],
  ['src --ignore src', 'all inputs are ignored'],
])('tusk %s is an error', (line, message) =>
  inProject(TREE, async () => {
    expect(await tusk(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  }),
);

test(
  'what is left out comes in when it is imported',
  within({ ...TREE, 'src/a.ts': "import './a.test.ts';" }, async () => {
    await tusk('src --ignore deep -o out');
    expect(outputOf('out/a.php')).toBe('test\n');
  }),
);

test(
  '--project takes the inputs, root and paths of a tsconfig',
  within(
    {
      'app/tsconfig.json':
        '\uFEFF{ // as people write it\n"include": ["src"], "exclude": ["src/old"], "compilerOptions": { "rootDir": ".", "paths": { "@/*": ["./src/*"] }, }, }',
      'app/src/main.ts': "import '@/b';\nlet flag: Flag;",
      'app/src/b.ts': module('b'),
      'app/src/globals.d.ts': 'type Flag = boolean;',
      'app/src/b.spec.ts': 'broken(',
      'app/src/old/c.ts': 'broken(',
    },
    async () => {
      expect((await tusk('--project app/tsconfig.json -o out')).status).toBe(0);
      expect(listed('out')).toEqual(['src/b.php', 'src/main.php']);
      expect((await tusk('-p app -o out --check')).status).toBe(0);
      expect(await tusk('-p absent.json')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('no such file'),
      });
    },
  ),
);

test(
  'JavaScript is typed by JSDoc',
  within(
    { 'a.js': '/** @param {string} text */\nfunction twice(text) { return text + text; }\nconsole.log(twice("1"));' },
    async () => {
      await tusk('a.js');
      expect(read('a.php')).toContain('$text . $text');
      expect(outputOf('a.php')).toBe('11\n');
    },
  ),
);

test(
  'a package with no usable source is named',
  within(
    {
      'a.ts': "import 'legacy';",
      'node_modules/legacy/package.json': '{"main":"index.js"}',
      'node_modules/legacy/index.js': 'module.exports = 1;',
    },
    async () => {
      expect(await tusk('a.ts')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^a\.ts:1:8 - error IMPORT: The package "legacy"/),
      });
    },
  ),
);

test(
  'a folder that links to itself is read once',
  within({ 'src/a.ts': module('a') }, () => {
    fs.symlinkSync('.', 'src/again');
    expect(
      transformProject('src')
        .files.filter(({ path }) => !path.startsWith('tusk-'))
        .map(({ path }) => path),
    ).toEqual(['a.php']);
    expect(listed('src')).toContain('a.ts');
  }),
);

describe('sources as people save them', () => {
  const text = "const größe = 'é €';\nconsole.log(größe);\n";
  const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');

  test.each([
    ['a byte order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['a shebang', `#!/usr/bin/env node\n${text}`],
  ])('%s changes nothing', (_, content) =>
    inProject({ 'plain/a.ts': text, 'saved/a.ts': content }, async () => {
      await tusk('plain/a.ts -o one');
      await tusk('saved/a.ts -o two');
      expect(read('two/a.php')).toBe(read('one/a.php'));
      expect((await tusk('- --filename a.ts --runtime external', { stdin: content })).stdout).toContain('é €');
    }),
  );

  test(
    'spaces, brackets and accents in paths',
    within(
      { 'my (old) [app]/süß ä.ts': `import './b c.ts';`, 'my (old) [app]/b c.ts': text + 'export {};' },
      async () => {
        expect((await tusk(['my (old) [app]/s*.ts', '-o', 'aus gäbe'])).status).toBe(0);
        expect(outputOf('aus gäbe/süß ä.php')).toBe('é €\n');
      },
    ),
  );

  test(
    'other bytes are blamed on the encoding',
    within({ 'a.ts': Buffer.from(text, 'latin1') }, async () => {
      const refusal = { status: 1, stdout: '', stderr: expect.stringMatching(/\.ts:1:9 - error ENCODING: .*encoding/) };
      expect(await tusk('a.ts')).toEqual(refusal);
      expect(await tusk('-', { stdin: fs.readFileSync('a.ts') })).toEqual(refusal);
    }),
  );
});

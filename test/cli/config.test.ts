import Ajv from 'ajv';
import { PPC, TUSK } from '../../src/cli/dialects.ts';
import { resolveSettings } from '../../src/cli/settings.ts';
import { configSchema } from '../../src/options/schema.ts';
import { root } from '../harness/php.ts';
import { inProject, listed, read, say, SILENT, tusk, within, write } from './project.ts';

const SOURCE = { 'src/a.ts': say('a') };
const JSON_TEXT = '{\r\n  // Where it goes\r\n  "inputs": ["src"],\r\n  "out": "büro", /* last */\r\n}\r\n';
const TS_TEXT = "const out: string = 'büro';\nexport default { inputs: ['src'], out };";

test.each([
  ['tusk.config.json', 'with comments and trailing commas', JSON_TEXT],
  ['tusk.config.json', 'with a byte order mark', '\uFEFF{"inputs":["src"],"out":"büro"}'],
  ['tusk.config.json', 'in UTF-16', Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le')],
  ['tusk.config.js', 'as CommonJS', "module.exports = { inputs: ['src'], out: 'büro' };"],
  ['tusk.config.js', 'as an ES module', "export default { inputs: ['src'], out: 'büro' };"],
  ['tusk.config.ts', 'with types', TS_TEXT],
  ['tusk.config.ts', 'in UTF-16', Buffer.from(`\uFEFF${TS_TEXT}`, 'utf16le')],
])('%s %s', (name, _, content) =>
  inProject({ ...SOURCE, [name]: content }, async () => {
    expect(await tusk('')).toEqual(SILENT);
    expect(listed('büro')).toEqual(['a.php']);
  }),
);

test.each([
  [
    '{\n  "out": "x",\n  "sourcemaps": true\n}',
    /^tusk\.config\.json:3:3 - error CONFIG: Unknown option "sourcemaps"\. Did you mean "sourceMap"\?\n/,
  ],
  ['{ "printWidth": "wide" }', /:1:3 - error CONFIG: The option "printWidth" must be a number/],
  ['{ "ignore": [1] }', /a list of strings/],
  ['{\n  "out": }', /:2:10 - error CONFIG/],
  ['', /The file is empty/],
  ['[]', /must be an object/],
  [Buffer.from('{\n"out": "büro" }', 'latin1'), /:2:10 - error CONFIG: .*encoding/],
])('a wrong config is located: %s', (content, message) =>
  inProject({ ...SOURCE, 'tusk.config.json': content }, async () => {
    expect(await tusk('src')).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(await tusk('src --no-config')).toEqual(SILENT);
  }),
);

test(
  'a config that throws, is missing or has a rival is an error',
  within({ ...SOURCE, 'tusk.config.js': 'throw new Error("oops")' }, async () => {
    expect((await tusk('src')).stderr).toContain('Cannot load the config: oops');
    expect((await tusk('src -c absent.json')).stderr).toContain('Cannot read absent.json');
    write('tusk.config.json', '{}');
    expect((await tusk('src')).stderr).toContain('There is a tusk.config.js beside this file');
  }),
);

test(
  'the config is found from the input, and its paths count from its own folder',
  within(
    {
      'app/tusk.config.json':
        '{ "out": "php", "ignore": ["*.gen.ts"], "plugins": [["./tool.js", { "text": "configured" }]] }',
      'app/tool.js': 'export default ({ php }, { text }) => ({ visitor: { StringLiteral: () => php.string(text) } });',
      'app/a.ts': say('a'),
      'app/b.gen.ts': say('b'),
    },
    async () => {
      expect(await tusk('app')).toEqual(SILENT);
      expect(listed('app/php')).toEqual(['a.php']);
      expect(read('app/php/a.php')).toContain('configured');
    },
  ),
);

test(
  'flags beat the config that was found, and a named config beats the flags before it',
  within(
    {
      ...SOURCE,
      'tusk.config.json': '{ "out": "found" }',
      'named.json': '{ "out": "named" }',
    },
    async () => {
      for (const [flags, folder] of [
        ['', 'found'],
        ['-o one', 'one'],
        ['-o two -c named.json', 'named'],
        ['-c named.json -o three', 'three'],
      ]) {
        await tusk(`src ${flags}`);
        expect(listed(folder)).toEqual(['a.php']);
      }
      expect(listed('two')).toEqual([]);
    },
  ),
);

test(
  "ppc reads no config unasked, and takes a config's paths as they are",
  within({ 'tusk.config.json': '{ "lint": true }', 'conf/c.json': '{ "out": "php" }' }, async () => {
    expect(await resolveSettings([], [], TUSK)).toHaveProperty('lint', true);
    expect(await resolveSettings([], [], PPC)).toEqual(PPC.defaults);
    expect(await resolveSettings([], [{ config: 'conf/c.json' }], PPC)).toHaveProperty('out', 'php');
  }),
);

describe('the schema', () => {
  const schema = JSON.parse(read(`${root}/config.schema.json`));
  const accepts = new Ajv({ allowUnionTypes: true }).compile(schema);

  test('is up to date: if not, run scripts/generate-schema.js', () => expect(schema).toEqual(configSchema()));

  test('agrees with the compiler', () => {
    const config = {
      out: null,
      namespace: 'App\\Gen',
      presets: [['standard', { exclude: [] }]],
      assumptions: { asciiStrings: true },
    };
    expect(accepts(config)).toBe(true);
    for (const wrong of [{ outt: 'x' }, { runtime: 'x' }, { printWidth: -1 }, { namespace: 'a-b' }])
      expect(accepts(wrong)).toBe(false);
  });

  test.each([[{}], [{ 'tsconfig.json': '{}' }]])('accepts what tusk init writes, which then builds', (more) =>
    inProject({ ...SOURCE, ...more }, async () => {
      expect((await tusk('init')).status).toBe(0);
      expect(accepts(JSON.parse(read('tusk.config.json')))).toBe(true);
      expect(await tusk('')).toEqual(SILENT);
      expect(listed('out')).toEqual(['a.php']);
      expect(await tusk('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('exists already') });
    }),
  );
});

// The names that users of the release wrote in their scripts, configs and plugins.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';
import * as api from '../../src/index.ts';
import { readConfig } from '../../src/options/config-file.ts';
import { ppc, tusk, within, write } from '../cli/project.ts';
import { root } from '../harness/php.ts';
import { describeApi, readJson, released } from './observe.ts';

const lacking = (wanted, found) => wanted.filter((name) => !found.includes(name));

describe('the API', () => {
  const { members, types, entries, commands } = released('api');

  test('has its exports, and hands plugins the same members', () => {
    const found = describeApi(api);
    const lost = Object.entries(members).flatMap(([key, names]) =>
      lacking(names, found[key]).map((name) => `${key}.${name}`),
    );
    expect(lost).toEqual([]);
  });

  test('has its types', () => {
    const source = fs.readFileSync(path.join(root, 'src/index.ts'), 'utf8');
    const { body } = parse(source, { sourceType: 'module', plugins: ['typescript'] }).program;
    const exported = body.flatMap(({ specifiers = [] }) => specifiers.map((specifier) => specifier.exported?.name));
    expect(lacking(types, exported)).toEqual([]);
  });

  test('has its entry points and commands', () => {
    const { exports, bin } = readJson(path.join(root, 'package.json'));
    expect([lacking(entries, Object.keys(exports)), lacking(commands, Object.keys(bin))]).toEqual([[], []]);
  });
});

describe.each(Object.entries(released('plugins')))('the plugins of %s', (preset, names) => {
  const errorsWith = (options) => {
    try {
      api.transform('var one = 1;', options);
      return [];
    } catch (error) {
      if (!(error instanceof api.CompileError)) throw error;
      return error.diagnostics;
    }
  };

  // Leaving a plugin out may be an error at a node that needs it, but the name must be known.
  test('can be named in exclude', () => {
    const isRefused = (name) =>
      errorsWith({ presets: [[preset, { exclude: [name] }]] }).some(({ code }) => code === 'CONFIG');
    expect([...names, 'never-released'].filter(isRefused)).toEqual(['never-released']);
  });

  test('can be named in plugins', () => {
    const isRefused = (name) => errorsWith({ plugins: [name] }).length > 0;
    expect([...names, 'never-released'].filter(isRefused)).toEqual(['never-released']);
  });
});

const VALUES = { runtime: 'files', style: 'psr12', composer: 'acme/depot' };

// The error names the first unknown flag, which must be the one added at the end.
test.each(Object.entries(released('flags')))('%s takes its flags', async (command, flags) => {
  const [program, ...words] = command.split(' ');
  const args = flags
    .filter((flag) => !flag.includes('--version'))
    .flatMap((flag) => {
      const spellings = flag.match(/(?<![\w-])-[\w-]+/g);
      const value = flag.includes('<') ? [VALUES[spellings.at(-1).slice(2)] ?? '2'] : [];
      return spellings.flatMap((spelling) => [spelling, ...value]);
    });
  const { stderr } = await { tusk, ppc }[program]([...words, ...args, '--never-released']);
  expect(stderr).toContain("unknown option '--never-released'");
});

describe('a config', () => {
  const { properties } = released('config.schema');

  /** The values that the release's schema allowed for a key, or one of them. */
  function samplesOf(key) {
    const { type, enum: choices, properties: keys } = properties[key];
    if (keys) return Object.keys(keys).map((name) => ({ [name]: true }));
    const samples = {
      boolean: [true, false],
      integer: [2],
      array: [[]],
      string: [VALUES[key] ?? 'Name'],
      null: [null],
    };
    return choices ?? [type].flat().flatMap((name) => samples[name]);
  }

  test(
    'takes its keys and values',
    within({}, async () => {
      for (const key of Object.keys(properties).filter((name) => name !== '$schema')) {
        for (const value of samplesOf(key)) {
          write('tusk.config.json', JSON.stringify({ [key]: value }));
          expect(await readConfig('tusk.config.json')).toEqual({ [key]: value });
        }
      }
    }),
  );

  test('has its keys in the schema', () => {
    const today = readJson(path.join(root, 'config.schema.json'));
    expect(lacking(Object.keys(properties), Object.keys(today.properties))).toEqual([]);
  });
});

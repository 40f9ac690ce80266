// Today's Tusk in a project as the release left it: its config, manifest, report, composer.json, PHP and source map.
import fs from 'node:fs';
import { read, tusk, within } from '../cli/project.ts';
import { fixturesIn, PACKAGE_FLAGS, projectFiles, readJson, released } from './observe.ts';

const PROJECT = { ...projectFiles(), ...fixturesIn('released/project', '.') };
const BUILD = `${PACKAGE_FLAGS} --organize --source-map --report report.json`;

/** Every key of a JSON value, as a path with its type: `files.path string`. */
function keysOf(value, at = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, at));
  if (typeof value !== 'object' || value === null) return [`${at} ${typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => keysOf(item, `${at}.${key}`));
}

function expectSameFormat(name) {
  const [before, now] = [released(`project/${name}`), readJson(`${name}.json`)];
  const keys = new Set(keysOf(now));
  expect([...new Set(keysOf(before))].filter((key) => !keys.has(key))).toEqual([]);
  expect([now.version, now.generator]).toEqual([before.version, before.generator]);
}

test(
  'the config gives the inputs, and the outputs are replaced without --force',
  within(PROJECT, async () => {
    fs.appendFileSync('src/journal.ts', 'export function added(): void {}\n');
    expect((await tusk(BUILD.replace('-o out', ''))).status).toBe(0);
    expect(read('out/journal.php')).toContain('function added(');
    expect(readJson('out/composer.json')).toEqual(released('project/out/composer'));
    expectSameFormat('out/manifest');
  }),
);

test(
  'the report is replaced, and has the same keys',
  within({ ...PROJECT, 'src/wrong.ts': "export const count: number = 'one';" }, async () => {
    // One diagnostic with a hint and one with none, and outputs beside them.
    fs.writeFileSync('src/dynamic.ts', 'export const run = (text: string) => eval(text);');
    expect((await tusk(`${BUILD} --keep-going`)).status).toBe(0);
    expect(read('report.json')).toContain('src/wrong.ts');
    expectSameFormat('report');
  }),
);

test(
  "composer.json loses the release's rules when they are not needed, and keeps its owner's",
  within({ ...PROJECT, 'one.ts': 'export const ONE = 1;' }, async () => {
    expect((await tusk('one.ts -o out --composer acme/depot')).status).toBe(0);
    const rules = { files: ['tusk-modules.php'] };
    expect(readJson('out/composer.json')).toEqual({
      ...released('project/out/composer'),
      autoload: { files: ['boot.php', ...rules.files] },
      extra: { mine: 1, tusk: { autoload: rules } },
    });
  }),
);

test(
  'a log of the PHP that the release wrote is traced',
  within(PROJECT, async () => {
    const { stdout } = await tusk('trace out', { stdin: 'in /srv/out/journal.php:11\n' });
    expect(stdout).toMatch(/^in .*src\/journal\.ts:5\n$/);
  }),
);

import fs from 'node:fs';
import { transformProject } from '../../src/index.ts';
import { listed, outputOf, read, SILENT, tusk, within, write } from '../cli/project.ts';
import { SHOP } from './shop.ts';

const BUILD = 'src/main.ts -o out --composer acme/shop --namespace Acme\\Shop --organize';
const json = (file = 'out/composer.json') => JSON.parse(read(file));

/** Loads packages by their rules as Composer does: `files` with a plain `require`. */
const loading = (...folders) => `<?php
  foreach (${JSON.stringify(folders)} as $folder) {
      $rules = json_decode(file_get_contents("$folder/composer.json"), true)['autoload'];
      spl_autoload_register(function ($class) use ($folder, $rules) {
          foreach ($rules['psr-4'] ?? [] as $prefix => $base) {
              $file = "$folder/$base" . strtr(substr($class, strlen($prefix)), '\\\\', '/') . '.php';
              if (str_starts_with($class, $prefix) && is_file($file)) require $file;
          }
      }, true, true);
      foreach ($rules['files'] ?? [] as $file) require "$folder/$file";
  }\n`;

test(
  'a package loads its classes, functions and state, and does not run its program',
  within(SHOP, async () => {
    expect(await tusk(BUILD)).toEqual(SILENT);
    expect(json()).toMatchObject({
      name: 'acme/shop',
      require: { php: '>=8.1' },
      autoload: { 'psr-4': { 'Acme\\Shop\\': 'src/' }, files: ['tusk-runtime/autoload.php', 'tusk-modules.php'] },
    });
    expect(listed('out')).toContain('src/Sales/GiftCart.php');
    write('use.php', `${loading('out')} echo Acme\\Shop\\format(2), (new Acme\\Shop\\Sales\\Cart())->label(3);`);
    expect(outputOf('use.php')).toBe('2.00€3.00€');
    expect(await tusk(`${BUILD} --check`)).toEqual(SILENT);
  }),
);

test(
  'two packages with different parts of the runtime load in one process',
  within({ ...SHOP, 'text.ts': 'export const unique = (text: string) => [...new Set(text)].join("");' }, async () => {
    await tusk(BUILD);
    await tusk('text.ts -o text --composer acme/text --namespace Acme\\Text');
    write('use.php', `${loading('text', 'out')} echo Acme\\Text\\unique('aab'), Acme\\Shop\\format(2);`);
    expect(outputOf('use.php')).toBe('ab2.00€');
  }),
);

test(
  'a cycle of modules is entered where the program enters it',
  within(
    {
      'a.ts': "import './b';\nconsole.log('a');\nexport {};",
      'b.ts': "import './a';\nconsole.log('b');\nexport {};",
    },
    async () => {
      await tusk('a.ts -o out --composer acme/cycle');
      write('use.php', loading('out'));
      expect(outputOf('use.php')).toBe('b\na\n');
    },
  ),
);

test(
  'without a namespace, folders are PSR-4 roots and the other classes are listed',
  within(SHOP, async () => {
    await tusk('src/main.ts -o out --composer acme/shop --organize');
    expect(json().autoload['psr-4']).toEqual({ 'Sales\\': 'src/Sales/' });
    expect(json().autoload.classmap).toContain('src/Priced.php');
  }),
);

const OWN = {
  description: 'Mine',
  require: { php: '^8.3', 'psr/log': '^3' },
  autoload: { 'psr-4': { 'App\\': 'app/', 'Acme\\Shop\\': 'more/' }, files: ['boot.php'] },
  extra: { mine: {} },
};

test(
  "the user's keys and indentation stay, and rules of an earlier build go",
  within({ ...SHOP, 'out/composer.json': JSON.stringify(OWN, null, '\t') }, async () => {
    expect(await tusk(BUILD)).toEqual(SILENT);
    expect(json().autoload['psr-4']).toEqual({ 'App\\': 'app/', 'Acme\\Shop\\': ['more/', 'src/'] });
    await tusk(BUILD.replace('Acme\\Shop', 'Acme\\Store'));
    expect(json()).toMatchObject({ name: 'acme/shop', description: 'Mine', require: OWN.require, extra: OWN.extra });
    expect(json().autoload).toEqual({
      'psr-4': { ...OWN.autoload['psr-4'], 'Acme\\Store\\': 'src/' },
      files: ['boot.php', 'tusk-runtime/autoload.php', 'tusk-modules.php'],
    });
    expect(json().license).toBeUndefined();
    expect(read('out/composer.json')).toContain('\n\t"name"');
  }),
);

test.each(['{ "name": ', '[1]', '{ "autoload": "src" }'])('%s is an error, and nothing is written', (text) =>
  within({ ...SHOP, 'out/composer.json': text }, async () => {
    const { status, stderr } = await tusk(BUILD);
    expect([status, listed('out'), read('out/composer.json')]).toEqual([1, ['composer.json'], text]);
    expect(stderr).toContain('out/composer.json:1:1 - error OUTPUT: Cannot add to composer.json');
  })(),
);

test(
  'transformProject gives these files too, and writes none',
  within(SHOP, () => {
    const { files } = transformProject('src', { out: 'out', composer: 'acme/shop', manifest: true, preload: true });
    const paths = files.map(({ path }) => path);
    expect(paths).toEqual(expect.arrayContaining(['composer.json', 'manifest.json', 'preload.php']));
    expect(JSON.parse(files[paths.indexOf('composer.json')].code).name).toBe('acme/shop');
    expect(fs.existsSync('out')).toBe(false);
  }),
);

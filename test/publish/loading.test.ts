import { outputOf, read, SILENT, tusk, within, write } from '../cli/project.ts';
import { FOREIGN, SHOP } from './shop.ts';

const manifest = () => JSON.parse(read('out/manifest.json'));

test(
  'the manifest lists declarations in source order, with their places',
  within(SHOP, async () => {
    expect(await tusk('src/main.ts -o out --manifest --namespace Shop')).toEqual(SILENT);
    const { version, files } = manifest();
    const source = '../src/money.ts';
    expect(version).toBe(1);
    expect(files.find(({ path }) => path === 'money.php')).toEqual({
      path: 'money.php',
      role: 'module',
      source,
      declarations: [
        { kind: 'class', name: 'Shop\\MoneyModule', source },
        { kind: 'constant', name: 'Shop\\DIGITS', source, line: 1 },
        { kind: 'function', name: 'Shop\\format', source, line: 2 },
        { kind: 'class', name: 'Shop\\Currency', source, line: 3 },
        { kind: 'class', name: 'Shop\\Priced', source, line: 5 },
      ],
    });
    expect(files.find(({ path }) => path === 'main.php').role).toBe('program');
    write('src/money.ts', `\n${SHOP['src/money.ts']}`);
    expect(await tusk('src/main.ts -o out --manifest --namespace Shop')).toEqual(SILENT);
  }),
);

test(
  'the autoloader finds every class of the manifest, and brings its module along',
  within(SHOP, async () => {
    await tusk('src/main.ts -o out --manifest --organize --namespace Shop');
    const classes = manifest().files.flatMap(({ role, declarations }) => (role === 'type' ? declarations[0].name : []));
    write(
      'use.php',
      `<?php require 'out/autoload.php';
      echo (new Shop\\Sales\\GiftCart())->label(1), count(array_filter(${JSON.stringify(classes)}, 'class_exists'));`,
    );
    expect(classes).toHaveLength(7);
    expect(outputOf('use.php')).toBe('1.00€7');
  }),
);

test(
  'the preload script declares the classes that it can, and runs no module',
  within(FOREIGN, async () => {
    await tusk('src -o out --preload --organize --namespace Shop');
    write(
      'use.php',
      `<?php require 'out/preload.php';
      echo json_encode([
          class_exists('Shop\\Sales\\Refused', false), class_exists('Shop\\Plugin', false), defined('Shop\\DIGITS'),
      ]);`,
    );
    expect(outputOf('use.php')).toBe('[true,false,false]');
  }),
);

test.each([
  ['inline', 'Tusk'],
  ['files', 'Tusk'],
  ['inline', 'Other\\Runtime'],
  ['files', 'Other\\Runtime'],
])('two builds load in one process, with %s runtimes in Tusk and %s', (runtime, namespace) =>
  within({ 'lib.ts': 'export const tally = (n: number) => new Map([[{}, n.toFixed(1)]]);' }, async () => {
    expect(await tusk(`lib.ts -o one --namespace One --runtime ${runtime}`)).toEqual(SILENT);
    const flags = `--namespace Two --runtime ${runtime} --runtime-namespace ${namespace}`;
    expect(await tusk(`lib.ts -o two ${flags}`)).toEqual(SILENT);
    write(
      'use.php',
      "<?php require 'one/lib.php'; require 'two/lib.php'; echo One\\tally(1)::class, ' ', Two\\tally(2)::class;",
    );
    expect(outputOf('use.php')).toBe(`Tusk\\Map ${namespace}\\Map`);
  })(),
);

import { contentsOf, listed, outputOf, ppc, read, SILENT, within, write } from '../cli/project.ts';

const SHOP = {
  'shop.ts': `module Shop {
    export interface Priced { price(): number; }
    export module Items {
        export class Book implements Shop.Priced {
            static rate = taxRate * 2;
            price() { throw new Exception('Unpriced at ' + Book.rate); return 0; }
        }
    }
}
var taxRate = 5;
function shout(text: string) { return text.toUpperCase(); }
`,
  'main.ts': `///<reference path="shop.ts" />
import Items = Shop.Items;
var book = new Items.Book();
try { book.price(); } catch (e) { echo(shout((<Exception>e).message)); }
`,
};

test(
  'organized: a file for each type, one for all code, and an autoloader',
  within(SHOP, async () => {
    expect(await ppc('-o out main.ts')).toEqual(SILENT);
    expect(listed('out')).toEqual(['Shop/Items/Book.php', 'Shop/Priced.php', 'autoload.php', 'main.php']);
    expect(read('out/Shop/Items/Book.php')).toMatch(
      /^<\?php\s+namespace Shop\\Items;\s+class Book implements \\Shop\\Priced \{/,
    );
    expect(read('out/main.php')).toMatch(/use Shop\\Items;[^]*function shout[^]*new Items\\Book\(\)/);
    expect(outputOf('out/main.php')).toBe('UNPRICED AT 10');
  }),
);

test(
  'organized: the code is named after the first file that has any',
  within(
    { 'hub.ts': '///<reference path="a.ts" />\n///<reference path="b.ts" />', 'a.ts': 'echo(1);', 'b.ts': 'echo(2);' },
    async () => {
      expect(await ppc('-o out hub.ts')).toEqual(SILENT);
      expect(listed('out')).toEqual(['a.php']);
      expect(outputOf('out/a.php')).toBe('12');
    },
  ),
);

test(
  'organized: code in a module is an error',
  within({ 'a.ts': 'module A {\n  export function f() {}\n}' }, async () => {
    const { status, stderr } = await ppc('-o out a.ts');
    expect([status, listed('out')]).toEqual([1, []]);
    expect(stderr).toMatch(/a\.ts:2:3 - error PRATPHALL: A module can hold only types/);
  }),
);

const ORDERED = { ...SHOP, 'shop.ts': `var taxRate = 5;\n${SHOP['shop.ts'].replace('var taxRate = 5;', '')}` };

test(
  'per file: references are required only on request',
  within(ORDERED, async () => {
    expect(await ppc('--no-organize -o out main.ts')).toEqual(SILENT);
    expect(read('out/main.php')).not.toContain('require');
    expect(await ppc('--no-organize --require-references -o out main.ts')).toEqual(SILENT);
    expect(listed('out')).toEqual(['main.php', 'shop.php']);
    expect(outputOf('out/main.php')).toBe('UNPRICED AT 10');
  }),
);

test(
  'single: types come before code, in braced namespaces',
  within(ORDERED, async () => {
    expect(await ppc('--single main.ts')).toEqual(SILENT);
    expect(read('main.php')).toMatch(
      /^<\?php\s+namespace Shop \{[^]*namespace Shop\\Items \{[^]*namespace \{\s+use Shop\\Items;/,
    );
    expect(outputOf('main.php')).toBe('UNPRICED AT 10');
  }),
);

test(
  'two builds with --exclude-outside can share a folder',
  within(
    {
      'src/a.ts': 'class A { static n = 1; }',
      'app/b.ts': '///<reference path="../src/a.ts" />\nclass Sub extends A {}\necho(Sub.n);',
    },
    async () => {
      expect(await ppc('-o out src/a.ts')).toEqual(SILENT);
      expect(await ppc('--exclude-outside -o out app/b.ts')).toEqual(SILENT);
      expect(outputOf('out/b.php')).toBe('1');
    },
  ),
);

test(
  'per file: a build with --exclude-outside requires the files of the other build',
  within(
    {
      'src/a.ts': 'module Lib { export class A { static n = 1; } }',
      'app/hub.ts': '///<reference path="../src/a.ts" />\n///<reference path="b.ts" />',
      'app/b.ts': '///<reference path="hub.ts" />\nmodule App { class Sub extends Lib.A {}\necho(Sub.n); }',
    },
    async () => {
      const flags = '--no-organize --require-references';
      expect(await ppc(`${flags} -o out/src src/a.ts`)).toEqual(SILENT);
      expect(await ppc(`${flags} --exclude-outside -o out/app app/hub.ts`)).toEqual(SILENT);
      expect([outputOf('out/app/hub.php'), outputOf('out/app/b.php')]).toEqual(['1', '1']);
    },
  ),
);

test(
  'ES modules work too, and keep their names apart',
  within(
    {
      'lib.ts': 'var n = 1;\nfunction own() { return n; }\nexport function get() { return own(); }',
      'main.ts': "import { get } from './lib';\nvar n = 2;\nfunction own() { return n; }\necho(get(), own());",
    },
    async () => {
      for (const [index, flag] of ['', '--no-organize', '--single'].entries()) {
        expect(await ppc(`${flag} -o out${index}/main.php main.ts`)).toEqual(SILENT);
        expect(outputOf(`out${index}/main.php`)).toBe('12');
      }
    },
  ),
);

test(
  'the output is the same from build to build',
  within(SHOP, async () => {
    await ppc('-o first main.ts');
    write('shop.ts', `${read('shop.ts')}\n`);
    await ppc('-o second main.ts');
    expect(contentsOf('second')).toEqual(contentsOf('first'));
  }),
);

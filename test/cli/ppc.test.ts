import { inProject, listed, outputOf, ppc, read, SILENT, within, write } from './project.ts';

const PROGRAM = `// A note
class Greeter {
    greet(names: string[]) {
        if (count(names) == 0) return "nobody";
        else if (count(names) == 1) return "hi " + implode("", names);
        return "all";
    }
}
echo(new Greeter().greet(['you']));
`;

/** The PHP of `PROGRAM`, once it has been seen to run. */
function compiled(flags, config = {}) {
  return inProject({ 'a.ts': PROGRAM, 'c.json': JSON.stringify(config) }, async () => {
    expect(await ppc(`--single ${flags} a.ts`)).toEqual(SILENT);
    expect(outputOf('a.php')).toBe('hi you');
    return read('a.php');
  });
}

describe('each flag of style, and its config key', () => {
  let plain;
  beforeAll(async () => (plain = await compiled('')));

  test.each([
    ['--force-block', { forceBlock: true }, /== 0\) \{\n/],
    ['--function-brace-newline', { functionBraceNewline: true }, /\$names\)\n +\{/],
    ['--type-brace-newline', { typeBraceNewline: true }, /class Greeter\n\{/],
    ['--indent-spaces 2', { indentCount: 2 }, /^ {2}public function/m],
    ['--indent-tabs', { indentSpaces: false, indentCount: 1 }, /^\tpublic function/m],
    ['--prefer-single-quotes', { preferSingleQuotes: true }, /'nobody'/],
    ['--use-else-if', { useElseif: false }, /else if/],
    ['--no-type-hint', { typeHint: false }, /greet\(\$names\)/],
    ['--no-comments', { comments: false }, /<\?php\s+class/],
  ])('%s', async (flag, config, pattern) => {
    const code = await compiled(flag);
    expect(code).toMatch(pattern);
    expect(plain).not.toMatch(pattern);
    expect(await compiled('-c c.json', config)).toBe(code);
  });

  test('a config beats the flags before it, and not those after', async () => {
    expect(await compiled('--indent-spaces 2 -c c.json', { indentCount: 3 })).toMatch(/^ {3}public/m);
    expect(await compiled('-c c.json --indent-spaces 2', { indentCount: 3 })).toMatch(/^ {2}public/m);
    expect(await compiled('--use-else-if -c c.json', { indentCount: 3 })).toMatch(/else if/);
  });

  test('a config with every key at its default changes nothing', async () => {
    const off =
      'excludeOutside forceBlock functionBraceNewline lint preferSingleQuotes requireReferences typeBraceNewline verbose watch';
    const on = 'comments indentSpaces jsLib organize phpLib typeHint useElseif';
    const switches = [...off.split(' ').map((key) => [key, false]), ...on.split(' ').map((key) => [key, true])];
    const config = {
      ...Object.fromEntries(switches),
      extensions: [],
      indentCount: 4,
      out: null,
      watchDebounceMs: 1500,
    };
    expect(await compiled('-c c.json', config)).toBe(plain);
  });
});

describe('layouts', () => {
  const files = {
    'src/main.ts': '///<reference path="shapes/square.ts" />\necho(new Shapes.Square().name());',
    'src/shapes/square.ts': "module Shapes { export class Square { name() { return 'square'; } } }",
  };

  test.each([
    ['', 'main.php', ['Shapes/Square.php', 'autoload.php', 'main.php']],
    ['-o out', 'out/main.php', ['out/Shapes/Square.php', 'out/autoload.php', 'out/main.php']],
    ['--no-organize --require-references --out out', 'out/main.php', ['out/main.php', 'out/shapes/square.php']],
    ['--no-organize --require-references -o out/go.php', 'out/go.php', ['out/go.php', 'out/shapes/square.php']],
    ['--single', 'main.php', ['main.php']],
    ['--single -o all.php', 'all.php', ['all.php']],
  ])('ppc %s', (flags, entry, outputs) =>
    inProject(files, async () => {
      expect(await ppc(`${flags} src/main.ts`)).toEqual(SILENT);
      expect(listed('.').filter((name) => name.endsWith('.php'))).toEqual(outputs);
      expect(outputOf(entry)).toBe('square');
    }),
  );

  test.each([
    ['--single --no-organize', 'cannot be used together'],
    ['--single -o out', 'must name a .php file'],
    ['--single src/shapes/square.ts', 'needs --out'],
    ['--require-references', 'needs --no-organize'],
  ])('ppc %s is wrong usage', (flags, message) =>
    inProject(files, async () => {
      expect(await ppc(`${flags} src/main.ts`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }),
  );

  test(
    '--exclude-outside checks what is outside, and does not write it',
    within(
      {
        ...files,
        'spec/check.ts':
          '///<reference path="../src/shapes/square.ts" />\nvar square: Shapes.Square = null;\necho("checked");',
      },
      async () => {
        expect(await ppc('--exclude-outside -o out spec/check.ts')).toEqual(SILENT);
        expect(listed('out')).toEqual(['check.php']);
        expect(outputOf('out/check.php')).toBe('checked');
      },
    ),
  );
});

test(
  'it overwrites its outputs, and does not mark them',
  within({ 'a.ts': "echo('new');", 'a.php': '<?php // from 2013' }, async () => {
    expect(await ppc('--lint a.ts')).toEqual(SILENT);
    expect(read('a.php')).toContain('2013');
    expect(await ppc('a.ts')).toEqual(SILENT);
    expect(read('a.php')).not.toMatch(/2013|Generated/);
  }),
);

test(
  "--no-php-lib holds until a file refers to Pratphall's declarations",
  within({ 'a.ts': "echo(strrev('ab'));" }, async () => {
    expect(await ppc('--no-php-lib a.ts')).toMatchObject({ status: 1, stderr: expect.stringContaining('strrev') });
    write('a.ts', `///<reference path="node_modules/pratphall/bin/php.d.ts" />\n${read('a.ts')}`);
    expect(await ppc('--no-php-lib --no-js-lib a.ts')).toEqual(SILENT);
    expect(outputOf('a.php')).toBe('ba');
  }),
);

test(
  '--ext loads a plugin, and points an old extension to the guide',
  within(
    {
      'a.ts': "echo('plain');",
      'new.ts': "export default ({ php }: any) => ({ visitor: { StringLiteral: () => php.string('extended') } });",
      'old.ts': 'module Pratphall { PhpEmitter.registerExtension({}); }',
      'c.json': '{ "extensions": ["old.ts"] }',
    },
    async () => {
      expect(await ppc('--ext new.ts a.ts')).toEqual(SILENT);
      expect(outputOf('a.php')).toBe('extended');
      expect(await ppc('-c c.json a.ts')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('docs/pratphall.md'),
      });
    },
  ),
);

test('with no arguments it shows its usage', async () => {
  expect(await ppc('')).toEqual(await ppc('-h'));
  expect((await ppc('')).stdout).toMatch(/^Usage: ppc [^]*--no-organize/);
});

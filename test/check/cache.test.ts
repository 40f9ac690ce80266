import { compileProject } from '../../src/api.ts';
import { CheckCache } from '../../src/check/cache.ts';
import { inProject, write } from '../cli/project.ts';

const FILES = {
  'src/cart.ts': 'export class Cart { size = 1; }\nexport type Id = number;\n',
  'src/shop.ts':
    "import { Cart, type Id } from './cart';\nexport const fill = (cart: Cart, id: Id) => cart.size + id;\n",
  'src/main.ts':
    "import { fill } from './shop';\nexport const run = (...all: Parameters<typeof fill>) => fill(...all) + LIMIT;\n",
  'src/typed.ts': "export const twice = (id: import('./cart').Id) => id + id;\n",
  'src/apart.ts': "class Own { a = 1; }\nexport const own = (it: Own) => it.a + LIMIT;\nconst wrong: number = 'a';\n",
  'src/limit.ts': 'const LIMIT = 3;\n',
};

const EDITS = [
  ['src/main.ts', `// Moved.\n${FILES['src/main.ts']}`],
  ['src/cart.ts', "export class Cart { size = 'one'; }\nexport type Id = string;\n"],
  ['src/limit.ts', "const LIMIT = 'none';\n"],
  ['src/limit.ts', 'export const LIMIT = 3;\n'],
  ['src/more.ts', 'export {};\ndeclare global { const LIMIT: number; }\n'],
  ['src/shop.ts', 'export const fill = (text: string) => strlen(text);\n'],
];

function build(cache) {
  const { files, diagnostics } = compileProject(['src'], { keepGoing: true }, { cache });
  return { files: files.map(({ path, code }) => [path, code]), diagnostics };
}

test('a build with the answers of the last one gives what a cold build gives, and asks only about what changed', () =>
  inProject(FILES, () => {
    const cache = new CheckCache();
    const begin = cache.begin.bind(cache);
    const asked = [];
    cache.begin = (...args) => {
      const stale = begin(...args);
      asked.push(
        [...stale]
          .map(({ name }) => name.slice(4, -3))
          .toSorted()
          .join(),
      );
      return stale;
    };
    build(cache);
    for (const [file, text] of EDITS) {
      write(file, text);
      expect(build(cache)).toEqual(build(undefined));
    }
    expect(asked.slice(1, 4)).toEqual(['main', 'cart,main,shop,typed', 'apart,cart,limit,main,shop,typed']);
  }));

import { transform } from '../../src/api.ts';
import { parseSource } from '../../src/parse/index.ts';
import { checkTree } from '../../src/project/limits.ts';
import { runPhp } from '../harness/php.ts';
import { inProject, listed, say, tusk } from './project.ts';

const nested = (depth) => `console.log(${'['.repeat(depth)}${']'.repeat(depth)}.length);`;
const sum = (terms) => `let a = 'x';\nconsole.log((${Array(terms).fill('a').join(' + ')}).length);`;

test.each([
  ['a concatenation of 2,000 terms', sum(2000), '2000\n'],
  ['arrays 200 deep', nested(200), '1\n'],
  [
    'a chain of 500 else-ifs',
    `let a = Date.now();\n${'if (a < 0) a++; else '.repeat(500)}console.log('last');`,
    'last\n',
  ],
  ['5 MB of text', `const text = '${'data '.repeat(2 ** 20)}';\nconsole.log(text.length);`, `${5 * 2 ** 20}\n`],
])('%s compiles', (_, source, output) => expect(runPhp(transform(source).code)).toBe(output));

test.each([
  ['size', `//${' '.repeat(6 * 2 ** 20)}`, 'larger than the limit of 6 MB'],
  ['depth', `let a;\n${'{'.repeat(310)}${'}'.repeat(310)}`, 'deeper than the limit of 300 levels'],
  ["the parser's depth", nested(50_000), 'nested too deeply'],
  ['terms', sum(4001), 'more terms than the limit of 4000'],
])('a file past the limit on %s is refused, and the others go on', (_, source, message) =>
  inProject({ 'src/big.ts': source, 'src/small.ts': say('small') }, async () => {
    const refusal = new RegExp(`^src/big\\.ts:\\d+:\\d+ - error LIMIT: .*${message}`);
    expect(await tusk('src -o out --keep-going')).toMatchObject({ status: 1, stderr: expect.stringMatching(refusal) });
    expect(listed('out')).toEqual(['small.php']);
  }),
);

test('stdin has the same limit on size', async () => {
  expect((await tusk('-', { stdin: ' '.repeat(7 * 2 ** 20) })).stderr).toMatch(/^stdin\.ts:1:1 - error LIMIT/);
});

test('a tree with too many nodes is refused', () => {
  const { ast } = parseSource('[1];', 'a.ts');
  const array = ast.program.body[0].expression;
  array.elements = Array(1_500_000).fill(array.elements[0]);
  expect(() => checkTree(ast, '[1];')).toThrow('more syntax nodes than the limit');
});

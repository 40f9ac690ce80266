import { parse } from '@babel/parser';
import { withThinData } from '../../src/check/thin-data.ts';
import { transform } from '../../src/index.ts';
import { DataNode } from '../../src/parse/data-nodes.ts';
import { parseSource } from '../../src/parse/index.ts';
import { walk } from '../../src/parse/walk.ts';
import { outputsOnNode, resultsOnPhp } from '../harness/snippets.ts';

const many = (item, count = 1500) => Array.from({ length: count }, (_, n) => item(n)).join(',\n');
const rows = many((n) => `{ id: ${n}, name: 'row ${n}', tags: [${n % 3 ? "'a'" : ''}], at: [${n / 4}, -${n + 1}] }`);

function nodesOf(ast) {
  const nodes = [];
  walk(ast.program, (node) => void nodes.push(node));
  return nodes;
}

const outline = ({ type, start, end, loc, value, name, extra }) =>
  [
    type,
    start,
    end,
    loc.start.line,
    loc.start.column,
    loc.end.line,
    loc.filename,
    name,
    extra?.raw,
    value?.type ?? value,
  ].join();

test.each([
  ['records', `const a = [${rows}];\nconst b = a;`, true],
  [
    'spellings',
    String.raw`f([${rows}, /* ] */ "a'\"\n\u00e9\/", 'b"\'\\', 0xFF, 1e-3, true, null, { 1: [], "": {}, }, // ]
  ]);`,
    true,
  ],
  ['CRLF', `export default [${rows.replaceAll('\n', '\r\n')}];\r\nlet z;`, true],
  ['a hole', `const a = [${rows},, 1];`, false],
  ['a rare escape', String.raw`const a = [${rows}, '\x41'];`, false],
  ['code', `const a = [${rows}, 1 + 2];`, false],
  ['a type', `type A = [${rows}];`, false],
  ['a template', `const a = \`[${rows}]\`;`, false],
])('large data with %s has the tree that Babel gives', (_, text, isLean) => {
  const { ast, checkerText } = parseSource(text, 'a.ts');
  const expected = parse(text, { sourceType: 'module', sourceFilename: 'a.ts', plugins: ['typescript'] });
  expect(nodesOf(ast).map(outline).join('\n')).toBe(nodesOf(expected).map(outline).join('\n'));
  expect(nodesOf(ast).some((node) => node instanceof DataNode)).toBe(isLean);
  expect(checkerText).toBe(text);
});

test('large JSON is still held to its syntax', () => {
  const text = `[${many((n) => `{"id": ${n}, "name": "a fairly long name"}`)},\n{ id: 1 }]`;
  expect(() => parseSource(text, 'a.json')).toThrow(expect.objectContaining({ line: 1501 }));
});

test('the checker sees one item of each shape, and all of them where a type is declared', () => {
  const thinned = (text) => withThinData(text, parseSource(text, 'a.ts').ast.program);
  const text = `const a = [${rows}];`;
  expect(thinned(text)).toHaveLength(text.length);
  expect(thinned(text).match(/row \d+/g)).toEqual(['row 0', 'row 1', 'row 1499']);
  const typed = `const a: { id: number; name: string; tags: 'a'[]; at: number[] }[] = [${rows}];`;
  expect(() => transform(typed.replace("'row 700', tags: ['a']", "'row 700', tags: ['b']"))).toThrow(/701:.*TS2322/);
});

test('large data behaves as on Node', () => {
  const sources = [
    `const data = [${rows}, { id: 2 ** 0, name: 'é', tags: [], at: [] }].slice(1), plain = [${rows}];
     const held = plain[4].tags;
     plain[4].tags.push('b');
     console.log(held, plain[5].tags, plain[3].tags[0], plain[7].at[1] % 3, plain[0] === plain[1], data.length);`,
    `const table: Record<string, { n: number; list?: number[] } | null> = {${many((n) => `key${n}: ${n % 9 ? `{ n: ${n}, list: [1, 2, 3, 4, 5] }` : 'null'}`)}, last: { n: 0.5 }};
     table.key2!.n++;
     console.log(table.key2, table.key3, table.key9, table.last?.list, table['key' + 10]?.n, Object.keys(table).length);`,
    `const numbers = [${many((n) => n * 1_000_003, 6000)}];
     console.log(numbers[5999] * numbers[5998], numbers[6000], numbers.length);`,
  ];
  expect(resultsOnPhp(sources).map(({ output }) => output)).toEqual(outputsOnNode(sources));
});

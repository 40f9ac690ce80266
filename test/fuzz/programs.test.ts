import { transformProject } from '../../src/api.ts';
import { runPhpFile } from '../harness/php.ts';
import { compare, MODES } from './compare.js';
import { compilerFor } from './compiler.js';
import { inFolder } from './folder.js';
import { generateProgram } from './generator/program.js';
import { runOnNode } from './on-node.js';
import { filesOf } from './program-files.js';
import { judgedPrograms } from './programs.js';
import { Random } from './random.js';
import { shrinkAll } from './shrink.js';

// The WebAssembly PHP cannot fork, so programs that share it must not share names.
const tools = { compilerFor, modes: Object.keys(MODES), runFile: runPhpFile, ownNamespaces: true };

test('generated programs print the same on PHP as on Node, optimised or not', async () => {
  const judged = [];
  for await (const batch of judgedPrograms({ seed: 1, count: 40 }, tools)) judged.push(...batch);
  const failures = judged.filter(({ kind }) => kind === 'different' || kind === 'crash');
  // `node scripts/fuzz-programs.js --count 40` shrinks these.
  expect(failures.map(({ name, cause }) => `${name}: ${cause}`)).toEqual([]);
  expect(judged.filter(({ kind }) => kind === 'same').length).toBeGreaterThan(33);
});

test('the seed decides the program', () => {
  expect(generateProgram(new Random(7, 3))).toEqual(generateProgram(new Random(7, 3)));
  expect(generateProgram(new Random(7, 3))).not.toEqual(generateProgram(new Random(8, 3)));
});

test('a program that is checked in a batch gives the same PHP as it does alone', () => {
  const programs = [0, 1, 2].map((index) => filesOf(generateProgram(new Random(2, index), ['modules']).source));
  programs.push(filesOf('export const n: number = "one";'));
  const files = programs.flatMap((each, id) => each.map(({ name, text }) => [`${id}/${name}`, text]));
  inFolder(Object.fromEntries(files), (folder) => {
    const entries = programs.map((_, id) => `${folder}/${id}/main.ts`);
    const resultsOf = (compile) =>
      entries
        .map((entry) => compile(entry, { runtime: 'external', keepGoing: true }))
        .map(({ files, diagnostics }) => [files.map(({ code }) => code), diagnostics]);
    expect(resultsOf(compilerFor(entries))).toEqual(resultsOf(transformProject));
  });
});

test('Node runs modules and timers, and a program that does not end is no fair test', async () => {
  const modules = `// @filename: m1.ts
    export let n = 1; setTimeout(() => n++);
// @filename: main.ts
    import { n } from './m1.ts'; console.log(n); setTimeout(() => console.log(n));`;
  const sources = [
    'for (;;);',
    'setTimeout(() => { for (;;); });',
    modules,
    'Promise.reject(1);',
    'await new Promise(() => {});',
  ];
  expect(await runOnNode(sources)).toEqual([
    { failure: 'it does not end' },
    { failure: 'it does not end' },
    { output: '1\n2\n' },
    { failure: 'it throws a value' },
    { failure: 'it awaits forever' },
  ]);
});

describe('the verdict on PHP that a faulty compiler gives', () => {
  const WARNING = { severity: 'warning', code: 'DIFFERENCE', message: 'It may differ.', file: 'a', line: 1, column: 1 };
  const SUM = 'let n = 2 ** 53 - 1; n += 2; console.log(n);';
  const rows = [
    ['different', 'default', 'console.log(1);', 'echo "2\\n";'],
    ['different', 'default', 'console.log(1);', 'echo $unset, "1\\n";'],
    ['different', 'default', 'console.log(1);', 'function f() {} function f() {}'],
    ['same', 'default', 'console.log(1);', 'echo "1\\n";'],
    ['told', 'default', 'console.log(1);', 'echo "2\\n";', WARNING],
    ['false-alarm', 'default', 'console.log(1);', 'echo "1\\n";', WARNING],
    ['same', 'default', 'console.log(-0);', 'echo "0\\n";'],
    ['different', 'no-optimize', 'console.log(-0);', 'echo "0\\n";'],
    ['different', 'default', 'console.log(1 / -0);', 'echo "Infinity\\n";'],
    ['assumed', 'default', SUM, 'echo "9007199254740993\\n";'],
    ['different', 'no-optimize', SUM, 'echo "9007199254740993\\n";'],
    ['different', 'default', 'console.log(3 * (2 ** 52 + 1));', 'echo "13510798882111491\\n";'],
  ];
  let verdicts;

  beforeAll(async () => {
    const results = rows.map(([, , , php, ...diagnostics]) => ({
      files: [{ path: 'main.php', code: `<?php ${php}` }],
      diagnostics,
    }));
    const cases = rows.map(([, mode, source]) => ({ source, modes: [mode] }));
    verdicts = await compare(cases, { ...tools, compilerFor: () => () => results.shift() });
  });

  test.each(rows.map((row, index) => [...row.slice(0, 4), index]))(
    'is %s in %s: %s as %s',
    (kind, _a, _b, _c, index) => {
      expect(verdicts[index].kind).toBe(kind);
    },
  );
});

describe('the shrinker keeps only what the failure needs', () => {
  async function shrunk(source, fails) {
    const judge = (cases) => cases.map((each) => ({ kind: fails(each.source) ? 'different' : 'same' }));
    const [smallest] = await shrinkAll([{ source, kind: 'different' }], judge);
    return filesOf(smallest.source).map(({ name, text }) => [name, text.replace(/\s/g, '')]);
  }
  const FAULT = 'if (true) { for (;;) { console.log(1, [2 + (a % b)]); } }';
  const MODULES = `// @filename: m1.ts
export const unused = 1;
// @filename: m2.ts
import { unused } from "./m1.ts";
export let live = unused;
${FAULT}
// @filename: main.ts
import { live } from "./m2.ts";
console.log(live);`;

  test('in one file', async () => {
    const source = generateProgram(new Random(1), []).source + FAULT;
    expect(await shrunk(source, (text) => text.includes('a % b'))).toEqual([['main.ts', 'export{};a%b;']]);
  });

  test('and joins files where it can', async () => {
    expect(await shrunk(MODULES, (text) => text.includes('a % b'))).toEqual([['main.ts', 'a%b;export{};']]);
  });

  test('in several files', async () => {
    expect(await shrunk(MODULES, (text) => text.includes('a % b') && /import .*"\.\/m2/.test(text))).toEqual([
      ['m2.ts', 'a%b;'],
      ['main.ts', 'import{}from"./m2.ts";'],
    ]);
  });
});

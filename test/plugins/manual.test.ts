// The examples of docs/plugins.md, run as they are printed.
import fs from 'node:fs';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { transform } from '../../src/index.ts';
import * as pluginModule from '../../src/plugin-api/index.ts';
import { inFolder, root, runPhp } from '../harness/php.ts';

const page = fs.readFileSync(`${root}/docs/plugins.md`, 'utf8');
const blocks = Array.from(page.matchAll(/^```[jt]s\n(.*?)^```/gms), (match) => match[1]);
// The package cannot be imported from a temporary folder, and the page says that `definePlugin` only adds types.
const example = (part) =>
  blocks
    .find((block) => block.includes(part))
    .replace(`import { definePlugin } from 'tusk-php';`, 'const definePlugin = (factory) => factory;');

test('the first plugin works alone, and in the preset', () => {
  inFolder({ 'shout.js': example('// shout.js'), 'house.js': example('// house.js') }, (folder) => {
    const run = (options) => runPhp(transform(example('// main.ts'), options).code);
    expect(run({ plugins: [path.join(folder, 'shout.js')] })).toBe('HELLO!\n');
    expect(run({ presets: ['standard', path.join(folder, 'house.js')] })).toBe('HELLO?\n');
  });
});

test('the template logs a returned value, and leaves a bare return alone', () => {
  inFolder({ 'log.js': `export default (api) => ({ visitor: { ${example('ReturnStatement')} } });` }, (folder) => {
    const source = 'export function one() { return 1; } export function stop(now: boolean) { if (now) return; one(); }';
    const { code } = transform(source, { plugins: [path.join(folder, 'log.js')] });
    expect(code.match(/error_log\(var_export\(\$result, true\)\);/g)).toHaveLength(1);
    expect(code).toContain('return;');
  });
});

test('the plugin in TypeScript warns of both loops', () => {
  inFolder({ 'no-while.ts': example('no-while') }, (folder) => {
    const plugins = [[path.join(folder, 'no-while.ts'), { hint: 'Count.' }]];
    expect(transform('let n = 2;\nwhile (n > 1) n--;\ndo n--; while (n > 0);', { plugins }).diagnostics).toMatchObject([
      { severity: 'warning', code: 'PLUGIN', line: 2, hint: 'Count.' },
      { severity: 'warning', code: 'PLUGIN', line: 3, hint: 'Count.' },
    ]);
  });
});

test('the operation makes the text of booleans', () => {
  inFolder({ 'yes-no.js': example('// yes-no.js') }, (folder) => {
    const source = 'const f = (a: boolean, n: number) => `${a} ${n}`; console.log(f(true, 1), f(false, 2));';
    expect(runPhp(transform(source, { plugins: [path.join(folder, 'yes-no.js')] }).code)).toBe('yes 1 no 2\n');
  });
});

test('the optimisation takes PHP arrays, and leaves strings and the general form alone', () => {
  const module = { exports: {} };
  const { code: text } = transformSync(example('empty-lists.ts'), { loader: 'ts', format: 'cjs' });
  new Function('module', 'require', text)(module, () => pluginModule);
  const source = `const f = (list: number[], text: string) => [list.length === 0, text.length === 0];
    console.log(f([], 'a'), f([1], ''));
    export {};`;
  const compiled = (options) => transform(source, { plugins: [module.exports.default], ...options }).code;
  expect(compiled()).toContain('[$list === [], strlen($text) === 0]');
  expect(runPhp(compiled())).toBe('[ true, false ] [ false, true ]\n');
  expect(compiled({ optimize: false, runtime: 'external' })).not.toContain('=== []');
});

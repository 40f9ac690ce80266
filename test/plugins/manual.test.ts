// The examples of docs/plugins.md, run as they are printed.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from '../../src/index.ts';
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

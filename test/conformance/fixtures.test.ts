// Each folder in `__fixtures__` has `input.ts`, the `output.php` that it compiles to, and perhaps `options.json`.
// UPDATE_FIXTURES=1 writes the outputs anew.
import fs from 'node:fs';
import path from 'node:path';
import { compileOne } from '../../src/api.ts';
import { parsePhp, transform } from '../../src/index.ts';
import { structureOf } from '../harness/php-tree.ts';
import { root, runPhp } from '../harness/php.ts';
import { outputsOnNode } from '../harness/snippets.ts';

const folder = path.join(root, '__fixtures__');
const read = (name, file) => fs.readFileSync(path.join(folder, name, file), 'utf8');
const has = (name, file) => fs.existsSync(path.join(folder, name, file));
const names = fs.readdirSync(folder).filter((name) => has(name, 'input.ts'));
const printed = outputsOnNode(names.map((name) => read(name, 'input.ts')));

describe.each(names)('%s', (name) => {
  const source = read(name, 'input.ts');
  const options = has(name, 'options.json') ? JSON.parse(read(name, 'options.json')) : {};

  test('compiles to the stored PHP', () => {
    const { code, diagnostics } = transform(source, { ...options, runtime: 'external' });
    if (process.env.UPDATE_FIXTURES) fs.writeFileSync(path.join(folder, name, 'output.php'), code);
    expect({ code, diagnostics }).toEqual({ code: read(name, 'output.php'), diagnostics: [] });
  });

  test('prints what Node prints', () => {
    expect(runPhp(transform(source, options).code)).toBe(printed[names.indexOf(name)]);
  });

  test('is, when parsed, the tree that the plugins built', () => {
    const [{ code, program }] = compileOne(
      { path: 'input.ts', text: source },
      { ...options, runtime: 'external' },
    ).files;
    expect(structureOf(parsePhp(code))).toEqual(structureOf(program));
    expect(structureOf(transform(source, { ...options, runtime: 'external' }).ast)).toEqual(structureOf(program));
  });
});

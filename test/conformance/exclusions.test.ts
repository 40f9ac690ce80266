// Each fixture is compiled without each plugin of `standard` in turn. Without an optimisation it must still print what
// Node prints. Without any other plugin it must do so too, or be refused at a node.
import fs from 'node:fs';
import path from 'node:path';
import standard from '../../presets/standard.ts';
import { compileOne } from '../../src/api.ts';
import { CheckCache } from '../../src/check/cache.ts';
import { CompileError } from '../../src/index.ts';
import { pluginApi } from '../../src/lower/plugin.ts';
import { root } from '../harness/php.ts';
import { outputsOnNode, outputsOnPhp } from '../harness/snippets.ts';

const NAMESPACE = 'UnderTest';
const folder = path.join(root, '__fixtures__');
const fixtures = fs
  .readdirSync(folder)
  .filter((name) => fs.existsSync(path.join(folder, name, 'input.ts')))
  .map((name) => ({
    name,
    text: `${fs.readFileSync(path.join(folder, name, 'input.ts'), 'utf8')}\nexport {};`,
    cache: new CheckCache(),
  }));

const plugins = standard(pluginApi, {}).plugins.map((factory) => factory(pluginApi, {}));
const namesOf = (test) => plugins.filter(test).map(({ name }) => name);
const optimizations = namesOf(({ isOptimization }) => isOptimization);
const others = namesOf(({ isOptimization }) => !isOptimization);

/** The PHP, or the errors. The checker is asked once for each fixture. */
function compiled({ text, cache }, options) {
  try {
    const settings = { ...options, namespace: NAMESPACE, runtime: 'external' };
    const { files, faults } = compileOne({ path: 'input.ts', text }, settings, { cache });
    if (faults.length > 0) throw faults[0];
    cache.seal();
    return { code: files[0].code };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { errors: error.diagnostics.filter(({ severity }) => severity === 'error') };
  }
}

let usual, onNode;
beforeAll(() => {
  usual = fixtures.map((fixture) => compiled(fixture, {}).code);
  onNode = outputsOnNode(fixtures.map(({ text }) => text));
});

/** What the options make of each fixture whose PHP they change, beside what it should print. */
function changedBy(options) {
  const changed = fixtures
    .map((fixture, index) => ({ name: fixture.name, expected: onNode[index], ...compiled(fixture, options) }))
    .filter(({ code }, index) => code !== usual[index]);
  const built = changed.filter(({ code }) => code);
  const outputs =
    built.length > 0 ? outputsOnPhp(built.map(({ code }, index) => code.replaceAll(NAMESPACE, NAMESPACE + index))) : [];
  return {
    printed: Object.fromEntries(built.map(({ name }, index) => [name, outputs[index]])),
    expected: Object.fromEntries(built.map(({ name, expected }) => [name, expected])),
    errors: changed.flatMap(({ errors = [] }) => errors),
  };
}

const without = (name) => ({ presets: [['standard', { exclude: [name] }]] });

test.each(optimizations)('%s changes a fixture, and every one is right without it', (name) => {
  const { printed, expected, errors } = changedBy(without(name));
  expect({ printed, errors }).toEqual({ printed: expected, errors: [] });
  expect(Object.keys(printed)).not.toEqual([]);
});

test('every fixture is right with `optimize: false`', () => {
  const { printed, expected, errors } = changedBy({ optimize: false });
  expect({ printed, errors }).toEqual({ printed: expected, errors: [] });
  expect(Object.keys(printed).length).toBeGreaterThan(fixtures.length / 2);
});

test.each(others)('without %s, a fixture is right or is refused with that name', (name) => {
  const { printed, expected, errors } = changedBy(without(name));
  expect(printed).toEqual(expected);
  for (const error of errors)
    expect(error).toMatchObject({ code: 'UNSUPPORTED', hint: expect.stringContaining(`"${name}"`) });
});

test('every file in plugins/optimize is an optimisation of the preset', () => {
  const files = fs.readdirSync(path.join(root, 'plugins/optimize')).filter((file) => file.endsWith('.ts'));
  expect(files.map((file) => path.basename(file, '.ts')).toSorted()).toEqual(optimizations.toSorted());
});

// Looks at a compiler from outside, as its users do. `record.js` looks at a release in this way, and the tests at today's
// Tusk. `tusk` runs a command line, and `api` is what the package exports.
import fs from 'node:fs';
import path from 'node:path';
import { inFolder, root, runPhpFile } from '../harness/php.ts';

export const FIXTURES = path.join(root, 'test/compat/__fixtures__');
export const PACKAGE_FLAGS = '-o out --composer acme/depot --namespace Acme\\Depot --manifest';
export const LAYOUTS = { plain: '', organized: '--organize' };

export const fixture = (name) => fs.readFileSync(path.join(FIXTURES, name), 'utf8');
export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
export const released = (name) => JSON.parse(fixture(`released/${name}.json`));

export function filesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).map((name) => name.replaceAll(path.sep, '/'));
  return names.filter((name) => fs.statSync(path.join(folder, name)).isFile()).toSorted();
}

/** The files of a folder of the fixtures, by their path below `under`. */
export function fixturesIn(folder, under) {
  const names = filesIn(path.join(FIXTURES, folder));
  return Object.fromEntries(names.map((name) => [path.posix.join(under, name), fixture(`${folder}/${name}`)]));
}

/** The library in `src/`, and the PHP that uses it. */
export const projectFiles = () => ({
  ...fixturesIn('library', 'src'),
  ...Object.fromEntries(['load.php', 'use.php', 'describe.php'].map((name) => [name, fixture(name)])),
});

function outputOf(file) {
  const { status, stdout, stderr } = runPhpFile(path.resolve(file));
  if (status !== 0 || stderr) throw new Error(`${file} ended with status ${status}\n${stderr}\n${stdout}`);
  return stdout;
}

function describeIn(folder, loader, classes, inherited) {
  const list = classes.map((name) => `'${name}'`).join(', ');
  const script = `<?php ${loader} require 'describe.php'; describe([${list}], 'Acme', ${inherited});`;
  fs.writeFileSync(path.join(folder, 'reflect.php'), script);
  return JSON.parse(outputOf(path.join(folder, 'reflect.php')));
}

/** Builds the library in the working directory, which holds `projectFiles()`. */
export async function buildPackage(tusk, flags) {
  const { status, stderr } = await tusk(`src ${PACKAGE_FLAGS} ${flags}`);
  if (status !== 0) throw new Error(stderr);
  return {
    // Which classes of the runtime a package needs is the compiler's business.
    files: filesIn('out').filter((name) => !/^tusk-runtime\/(?!autoload)/.test(name)),
    output: () => outputOf('use.php'),
    programOutput: () => outputOf('out/main.php'),
    declarations: (classes, inherited) => describeIn('.', "require 'load.php';", classes, inherited),
  };
}

/** Has a plugin ask for the runtime's classes by name, and describes those that the build ships. */
export function describeRuntime(api, names, inherited) {
  const mention = ({ php }) => ({
    name: 'mention',
    visitor: {
      DebuggerStatement: (_, state) =>
        names.flatMap((name) => php.statements`new ${php.name(state.runtimeClass(name))}();`),
    },
  });
  return inFolder({ 'main.ts': 'debugger;', 'describe.php': fixture('describe.php') }, (folder) => {
    const options = { out: folder, runtime: 'files', plugins: [mention] };
    for (const file of api.transformProject(path.join(folder, 'main.ts'), options).files) {
      fs.mkdirSync(path.dirname(path.join(folder, file.path)), { recursive: true });
      fs.writeFileSync(path.join(folder, file.path), file.code);
    }
    const classes = names.map((name) => `Tusk\\${name}`);
    return describeIn(folder, "require 'tusk-runtime/autoload.php';", classes, inherited);
  });
}

/** The members of `object` and of its classes. */
function membersOf(object) {
  if (object === null || object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))];
}

/** What the package exports, and what it hands to a plugin. */
export function describeApi(api) {
  const found = { exports: Object.keys(api) };
  const look = (given) => ({
    name: 'look',
    visitor: {
      NumericLiteral(node, state) {
        found.api = Object.keys(given);
        found.php = Object.keys(given.php);
        found.state = membersOf(state);
        found.facts = membersOf(state.facts);
        found.type = membersOf(state.facts.typeOf(node));
        found.value = membersOf(state.facts.valueOf(node));
      },
    },
  });
  found.result = Object.keys(api.transform('console.log(1);', { plugins: [look] }));
  return found;
}

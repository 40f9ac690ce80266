// `node test/compat/record.js FOLDER` rewrites `__fixtures__/released/` from a built checkout of the release.
// Never record from today's Tusk: the tests would then compare it with itself.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';

const release = path.resolve(process.argv[2]);
const jiti = createJiti(import.meta.url, { fsCache: false });
const observe = await jiti.import('./observe.ts');
const { inFolder } = await jiti.import('../harness/php.ts');
const api = await import(pathToFileURL(path.join(release, 'dist/index.js')));
const target = path.join(observe.FIXTURES, 'released');

function save(name, text) {
  fs.mkdirSync(path.dirname(path.join(target, name)), { recursive: true });
  fs.writeFileSync(path.join(target, name), text);
}

/** An object that holds no other object and no list goes on one line. */
function saveJson(name, value) {
  const text = JSON.stringify(value, null, 2).replace(/\{[^{}[]*\}/g, (flat) => flat.replace(/\n */g, ' '));
  save(`${name}.json`, `${text}\n`);
}

function tusk(line) {
  const args = [path.join(release, 'dist/tusk.js'), ...line.split(' ').filter(Boolean)];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

function inProject(files, action) {
  return inFolder(files, async (folder) => {
    process.chdir(folder);
    try {
      await action();
    } finally {
      process.chdir(release);
    }
  });
}

async function recordPackage(layout, flags) {
  const built = await observe.buildPackage(tusk, flags);
  const own = observe.readJson('out/manifest.json').files.filter(({ role }) => role !== 'runtime');
  const classes = own.flatMap(({ declarations }) => declarations.filter(({ kind }) => kind === 'class'));
  const names = classes.map(({ name }) => name);
  saveJson(`package-${layout}`, { files: built.files, declarations: built.declarations(names, false) });
  save(`output-${layout}.txt`, built.output() + built.programOutput());
}

/** A project as the release leaves it, with a composer.json that its owner has added to. */
function recordProject() {
  const own = { license: 'MIT', require: { 'psr/log': '^3' }, autoload: { files: ['boot.php'] }, extra: { mine: 1 } };
  fs.mkdirSync('out');
  fs.writeFileSync('out/composer.json', JSON.stringify(own, null, 2));
  tusk('init');
  tusk(`${observe.PACKAGE_FLAGS} --organize --source-map --report report.json`);
  const kept = ['composer.json', 'manifest.json', 'journal.php', 'journal.php.map'].map((name) => `out/${name}`);
  for (const name of ['tusk.config.json', 'report.json', ...kept]) save(`project/${name}`, fs.readFileSync(name));
}

/** The flags of each command, hidden ones included. */
async function commandLines() {
  const { Command } = await jiti.import(path.join(release, 'node_modules/commander/index.js'));
  const { main } = await jiti.import(path.join(release, 'src/cli/main.ts'));
  const found = {};
  Command.prototype.parseAsync = async function () {
    for (const command of [this, ...this.commands]) {
      const name = command === this ? this.name() : `${this.name()} ${command.name()}`;
      found[name] = command.options.map(({ flags }) => flags);
    }
  };
  for (const dialect of Object.values(await jiti.import(path.join(release, 'src/cli/dialects.ts')))) {
    await main([], dialect, process);
  }
  return found;
}

async function pluginNames() {
  const { presets } = await jiti.import(path.join(release, 'presets/index.ts'));
  const { pluginApi } = await jiti.import(path.join(release, 'src/lower/plugin.ts'));
  const namesIn = (preset) => preset(pluginApi, {}).plugins.map((plugin) => plugin(pluginApi, {}).name);
  return Object.fromEntries(Object.entries(presets).map(([name, preset]) => [name, namesIn(preset)]));
}

/** The names that the manual's page on plugins gives as code, without those of parameters. */
function documentedNames() {
  const page = fs.readFileSync(path.join(release, 'docs/plugins.md'), 'utf8').replace(/```[^]*?```/g, '');
  return new Set(page.match(/`[^`\n]+`/g).flatMap((code) => code.replace(/\(.*\)/, '').match(/\w+/g) ?? []));
}

function recordApi() {
  const found = observe.describeApi(api);
  const documented = documentedNames();
  // Node gives every CommonJS module this one.
  found.exports = found.exports.filter((name) => name !== 'default');
  for (const key of ['state', 'facts', 'type', 'value']) {
    found[key] = [...new Set(found[key])].filter((name) => documented.has(name));
  }
  const index = fs.readFileSync(path.join(release, 'src/index.ts'), 'utf8');
  const types = index.match(/(?<=^export .*|^ {2}type )\b[A-Z]\w+/gm);
  const { exports, bin } = observe.readJson(path.join(release, 'package.json'));
  saveJson('api', { members: found, types, entries: Object.keys(exports), commands: Object.keys(bin) });
}

fs.rmSync(target, { recursive: true, force: true });
for (const [layout, flags] of Object.entries(observe.LAYOUTS)) {
  await inProject(observe.projectFiles(), () => recordPackage(layout, flags));
}
await inProject(observe.projectFiles(), recordProject);
const runtime = fs.readdirSync(path.join(release, 'runtime')).map((name) => path.basename(name, '.php'));
saveJson('runtime', observe.describeRuntime(api, runtime, false));
recordApi();
saveJson('plugins', await pluginNames());
saveJson('flags', await commandLines());
save('config.schema.json', fs.readFileSync(path.join(release, 'config.schema.json')));

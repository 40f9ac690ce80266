// Loads the bundle for the commands. Compiling its JavaScript takes longer than a small build, so V8's work is reused:
// from the cache that the package's build made, if that was on this Node, or else from Node's own, if it has one.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const vm = require('node:vm');

const bundle = path.join(__dirname, 'bundle.js');
const cache = path.join(__dirname, `bundle-${process.version}-${process.platform}-${process.arch}.cache`);

function evaluate(cachedData) {
  // The bundle is ASCII, and Latin-1 is the quickest to decode.
  const script = new vm.Script(Module.wrap(fs.readFileSync(bundle, 'latin1')), { filename: bundle, cachedData });
  // A plugin that imports Tusk gets this same copy.
  const loaded = (require.cache[bundle] = Object.assign(new Module(bundle), { filename: bundle, loaded: true }));
  script.runInThisContext()(loaded.exports, require, loaded, bundle, __dirname);
  return { entries: loaded.exports, saveCache: () => fs.writeFileSync(cache, script.createCachedData()) };
}

function load() {
  if (fs.existsSync(cache)) return evaluate(fs.readFileSync(cache)).entries;
  Module.enableCompileCache?.();
  return require(bundle);
}

module.exports = { evaluate, load };

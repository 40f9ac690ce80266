// Loads the bundle for the commands. Compiling its JavaScript takes longer than a small build, so V8's work is reused:
// from the cache that the package's build made, if that was on this Node, or else from Node's own, if it has one.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const vm = require('node:vm');

const bundle = path.join(__dirname, 'bundle.js');
const cache = path.join(__dirname, `bundle-${process.version}-${process.platform}-${process.arch}.cache`);

/** Joining strings would copy the bundle again. It is ASCII, and Latin-1 is the quickest to decode. */
function wrappedBundle() {
  const [before, after] = Module.wrapper;
  const { size } = fs.statSync(bundle);
  const text = Buffer.allocUnsafe(before.length + size + after.length);
  const file = fs.openSync(bundle);
  for (let done = 0; done < size;) done += fs.readSync(file, text, before.length + done, size - done) || Infinity;
  fs.closeSync(file);
  text.write(before);
  text.write(after, before.length + size);
  return text.toString('latin1');
}

function evaluate(cachedData) {
  const script = new vm.Script(wrappedBundle(), { filename: bundle, cachedData });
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

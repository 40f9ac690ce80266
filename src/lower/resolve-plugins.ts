// Turns the `presets` and `plugins` options into plugins, in the order in which they get each node.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { CompileError, failure } from '../diagnostics/diagnostic.ts';
import {
  pluginApi,
  type LoadedPlugin,
  type Plugin,
  type PluginFactory,
  type PluginItem,
  type Preset,
  type PresetFactory,
  type TypedOptions,
} from './plugin.ts';
import { decode } from '../parse/decode.ts';
import { childKeys } from '../php/traverse.ts';
import { loadModule } from '../options/load-module.ts';
import { nearest } from '../options/nearest.ts';
import type { Options } from '../options/options.ts';
import { standInFor, withoutReplaced } from './excluded.ts';

/** The presets that Tusk ships, by name. The first is the default. */
export type Catalogue = Record<string, PresetFactory>;

export interface Setup {
  /** The user's options over the presets' defaults. */
  options: TypedOptions;
  plugins: LoadedPlugin[];
  checking: 'strict' | 'loose';
}

export function resolveSetup(given: Options, catalogue: Catalogue): Setup {
  const shipped = new Set<unknown>(Object.values(catalogue));
  const presets = (given.presets ?? Object.keys(catalogue).slice(0, 1)).map((item) => {
    const [source, { exclude = [], ...settings }] = split(item, 'preset');
    const factory = typeof source === 'string' ? presetNamed(source, catalogue) : source;
    const preset = create(factory, settings, nameOf(source), 'preset') as Preset;
    const isForeign = !shipped.has(factory);
    const folder = isForeign && typeof source === 'string' ? folderOfPreset(source) : '';
    const plugins = (preset.plugins ?? []).map((plugin) => instantiate(from(folder, plugin), catalogue, isForeign));
    return { ...preset, plugins: without(plugins, exclude, preset.checksExclusions) };
  });
  const extensions = (given.extensions ?? []).map((file) => path.resolve(file));
  const own = [...(given.plugins ?? []), ...extensions].map((item) => instantiate(item, catalogue, true));
  // As in Babel, a later preset comes first.
  const plugins = [...own, ...presets.toReversed().flatMap((preset) => preset.plugins)];
  const defined = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  const options: TypedOptions = Object.assign(
    {},
    ...presets.map(({ defaults }) => defaults),
    Object.fromEntries(defined),
  );
  const wanted = options.optimize === false ? plugins.filter(({ isOptimization }) => !isOptimization) : plugins;
  return {
    options,
    plugins: withoutReplaced(wanted.toSorted((a, b) => (b.priority ?? 0) - (a.priority ?? 0))),
    checking: presets.findLast(({ checking }) => checking)?.checking ?? 'strict',
  };
}

function presetNamed(name: string, catalogue: Catalogue): unknown {
  return Object.hasOwn(catalogue, name) ? catalogue[name] : importItem(name, 'preset', Object.keys(catalogue));
}

function folderOfPreset(name: string): string {
  const { resolve } = createRequire(path.resolve('tusk.config.js'));
  for (const candidate of [path.resolve(name), name, `tusk-preset-${name}`]) {
    try {
      return path.dirname(resolve(candidate));
    } catch {
      // It goes by one of the other names.
    }
  }
  return '';
}

/** A relative path in a preset counts from the preset's folder. */
function from(folder: string, item: PluginItem): PluginItem {
  const [source, settings] = split(item, 'plugin');
  return typeof source === 'string' && source.startsWith('.') ? [path.resolve(folder, source), settings] : item;
}

function without(plugins: LoadedPlugin[], exclude: unknown, isChecked = false): LoadedPlugin[] {
  if (!Array.isArray(exclude)) throw failure('CONFIG', 'A preset\'s "exclude" must be a list of plugin names.');
  const names = plugins.map(({ name }) => name);
  for (const name of exclude) {
    if (!names.includes(name))
      throw failure('CONFIG', `The preset has no plugin "${name}" to exclude.${suggestion(String(name), names)}`);
  }
  return plugins.flatMap((plugin) => {
    if (!exclude.includes(plugin.name)) return plugin;
    return isChecked && !plugin.isOptimization ? standInFor(plugin) : [];
  });
}

function instantiate(item: unknown, catalogue: Catalogue, isForeign: boolean): LoadedPlugin {
  const [source, settings] = split(item, 'plugin');
  const known = typeof source === 'string' ? shippedPlugins(catalogue) : undefined;
  const shipped = known?.get(source as string);
  const factory = shipped ?? (known ? importItem(source as string, 'plugin', known.keys()) : source);
  const plugin = create(factory, settings, nameOf(source), 'plugin') as Plugin;
  const name = plugin.name ?? nameOf(source);
  const kinds = Object.keys(childKeys);
  const unknown = Object.keys(plugin.phpVisitor ?? {}).find((kind) => !kinds.includes(kind));
  if (unknown !== undefined) {
    const near = suggestion(unknown.toLowerCase(), kinds);
    throw failure('PLUGIN', `The plugin "${name}" visits "${unknown}", which is no kind of php-parser's nodes.${near}`);
  }
  return { ...plugin, name, isForeign: isForeign && !shipped };
}

function shippedPlugins(catalogue: Catalogue): Map<string, PluginFactory> {
  const factories = Object.values(catalogue).flatMap((preset) => preset(pluginApi, {}).plugins as PluginFactory[]);
  return new Map(factories.toReversed().map((factory) => [factory(pluginApi, {}).name!, factory]));
}

function split(item: unknown, what: string): [source: unknown, settings: Record<string, unknown>] {
  const [source, settings] = Array.isArray(item) ? item : [item];
  if (typeof (settings ?? {}) !== 'object')
    throw failure('CONFIG', `The options of the ${what} "${nameOf(source)}" must be an object.`);
  return [source, settings ?? {}];
}

function nameOf(source: unknown): string {
  return typeof source === 'string' ? source : (source as { name?: string } | null)?.name || 'anonymous';
}

function suggestion(name: string, known: Iterable<string>): string {
  const near = nearest(name, known);
  return near ? ` Did you mean "${near}"?` : '';
}

function create(factory: unknown, settings: object, name: string, what: string): object {
  let made: unknown;
  try {
    made = typeof factory === 'function' ? factory(pluginApi, settings) : factory;
  } catch (error) {
    throw error instanceof CompileError
      ? error
      : failure('PLUGIN', `The ${what} "${name}" threw: ${(error as Error)?.message ?? error}`);
  }
  const keys =
    what === 'plugin'
      ? ['visitor', 'phpVisitor', 'pre', 'post', 'conversions', 'operations', 'name']
      : ['plugins', 'defaults'];
  if (typeof made !== 'object' || made === null || !keys.some((key) => key in made)) {
    throw failure(
      'CONFIG',
      `"${name}" is not a ${what}: it must be a function that returns an object with "${keys[0]}".`,
    );
  }
  return made;
}

function textOf(file: string): string {
  try {
    return decode(fs.readFileSync(file));
  } catch (error) {
    throw failure('CONFIG', (error as Error).message, path.relative('', file));
  }
}

function importItem(name: string, what: string, known: Iterable<string>): unknown {
  const file = path.resolve(name);
  const isFile = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  const text = isFile ? textOf(file) : undefined;
  if (text && /\bregisterExtension\s*\(/.test(text)) {
    const message = 'This is an extension for the original Pratphall, whose emitter no longer exists.';
    throw failure('CONFIG', message, path.relative('', file), 'docs/pratphall.md shows how to port it to a plugin.');
  }
  const specifiers = /^[./]/.test(name) ? [name] : [name, `tusk-${what}-${name}`];
  for (const candidate of isFile ? [file] : specifiers) {
    try {
      return loadModule(candidate, text);
    } catch (error) {
      const { code, message = String(error) } = error as NodeJS.ErrnoException;
      const isAbsent = code === 'MODULE_NOT_FOUND' && message.includes(`'${candidate}'`);
      if (!isAbsent) throw failure('CONFIG', `Cannot load the ${what} "${name}": ${message.split('\n')[0]}`);
    }
  }
  throw failure('CONFIG', `Cannot find the ${what} "${name}".${suggestion(name, known)}`);
}

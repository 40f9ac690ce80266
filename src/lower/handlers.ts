// Who gets each type of node, in turn: the visitor `'Loop|IfStatement'` is a handler of six types.
import { FLIPPED_ALIAS_KEYS, VISITOR_KEYS, type Node } from '@babel/types';
import { failure } from '../diagnostics/diagnostic.ts';
import type { LoadedPlugin, Visit } from './plugin.ts';

export interface Handler {
  plugin: LoadedPlugin;
  visit: Visit<Node>;
}

const tables = new WeakMap<LoadedPlugin[], Map<string, Handler[]>>();

export function handlersOf(plugins: LoadedPlugin[]): ReadonlyMap<string, Handler[]> {
  if (!tables.has(plugins)) tables.set(plugins, tableOf(plugins));
  return tables.get(plugins)!;
}

function typesOf(key: string, { name }: LoadedPlugin): string[] {
  const types = FLIPPED_ALIAS_KEYS[key] ?? (VISITOR_KEYS[key] && [key]);
  if (!types) throw failure('PLUGIN', `The plugin "${name}" visits "${key}", which is no node type or alias of Babel.`);
  return types;
}

function tableOf(plugins: LoadedPlugin[]): Map<string, Handler[]> {
  const table = new Map<string, Handler[]>();
  for (const plugin of plugins) {
    for (const [keys, given] of Object.entries(plugin.visitor ?? {})) {
      const { enter, exit } = (typeof given === 'function' ? { enter: given } : given) as Partial<
        Record<string, Visit<Node>>
      >;
      const added = [enter, exit].flatMap((visit) => (visit ? [{ plugin, visit }] : []));
      for (const type of keys.split('|').flatMap((key) => typesOf(key, plugin)))
        table.set(type, [...(table.get(type) ?? []), ...added]);
    }
  }
  return table;
}

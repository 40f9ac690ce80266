// What a plugin is, and what it is given.
import type { NodePath } from '@babel/traverse';
import * as types from '@babel/types';
import { packageVersion } from '../package-files.ts';
import type { Options } from '../options/options.ts';
import * as builders from '../php/builders.ts';
import type { Expression, Kind, Node as PhpNode, NodeOf } from '../php/nodes.ts';
import { expression, statements } from '../php/template.ts';
import { rewrite, walk, type Replacement } from '../php/traverse.ts';
import type { PlainForm } from '../plan/plain-forms.ts';
import type { OfferedOperations } from './operations.ts';
import type { State } from './state.ts';

/** PHP nodes claim the node. Nothing passes it on to the next plugin. */
export type Lowered = PhpNode | PhpNode[] | null | undefined | false | void;

export type Visit<T extends types.Node> = (this: State, path: NodePath<T>, state: State) => Lowered;

export type Visitor = { [T in types.Node as T['type']]?: Visit<T> } & {
  [A in keyof types.Aliases]?: Visit<types.Aliases[A]>;
} & { [either: `${string}|${string}`]: Visit<never> };

export type PhpVisitor = { [K in Kind]?: (node: NodeOf<K>, parent: PhpNode | null, state: State) => Replacement };

/** How a value becomes a string, a number or a condition. Nothing passes the question on. */
export type Conversion = (lowered: Expression, path: NodePath, state: State) => Expression | undefined;

export interface Plugin {
  name?: string;
  /** Higher comes first. The default is 0. */
  priority?: number;
  visitor?: Visitor;
  phpVisitor?: PhpVisitor;
  conversions?: { string?: Conversion; number?: Conversion; boolean?: Conversion };
  operations?: OfferedOperations<State>;
  /** It only makes the PHP plainer or faster, so `optimize: false` leaves it out. */
  isOptimization?: boolean;
  /** The forms that the plan may choose, because this plugin writes their PHP. */
  plainForms?: PlainForm[];
  pre?(this: State, state: State): void;
  post?(this: State, state: State): void;
}

export interface LoadedPlugin extends Plugin {
  name: string;
  /** It is not one of Tusk's own, so its faults are not Tusk's. */
  isForeign: boolean;
  /** It only stands in for a plugin that is excluded. */
  isExcluded?: boolean;
}

export const php = { ...builders, expression, statements, walk, rewrite };

export const pluginApi = {
  php,
  types,
  get version(): string {
    return packageVersion();
  },
};

export type PluginApi = typeof pluginApi;

// oxlint-disable-next-line no-explicit-any -- a list of plugins holds factories with all kinds of options
export type PluginFactory<Settings = any> = (api: PluginApi, options: Settings) => Plugin;

export interface Preset {
  plugins?: PluginItem[];
  /** Options that hold unless the user gives others. */
  defaults?: TypedOptions;
  /** `loose` checks types as leniently as TypeScript 0.8. */
  checking?: 'strict' | 'loose';
  /** @internal What an excluded plugin would have claimed is an error, unless that plugin `isOptimization`. */
  checksExclusions?: boolean;
}

// oxlint-disable-next-line no-explicit-any -- as above
export type PresetFactory<Settings = any> = (api: PluginApi, options: Settings) => Preset;

type Item<T> = string | T | readonly [string | T, object?];
export type PluginItem = Item<PluginFactory | Plugin>;
export type PresetItem = Item<PresetFactory | Preset>;

/** The options, as the API takes them and plugins see them. */
export type TypedOptions = Options<PluginItem, PresetItem>;

/** Gives a plugin's factory its types. It does nothing else, so a plain function works too. */
export function definePlugin<Settings = Record<string, unknown>>(
  factory: PluginFactory<Settings>,
): PluginFactory<Settings> {
  return factory;
}

export {
  transform,
  transformFile,
  transformProject,
  type Output,
  type ProjectResult,
  type TransformResult,
} from './api.ts';
export type { Facts } from './lower/facts.ts';
export type { RuntimeValue, ValueKind } from './plan/value.ts';
export type { StaticType } from './check/static-type.ts';
export { CompileError, type Diagnostic } from './diagnostics/diagnostic.ts';
export {
  definePlugin,
  type Plugin,
  type PluginApi,
  type PluginFactory,
  type Preset,
  type PresetFactory,
  type TypedOptions as Options,
} from './lower/plugin.ts';
export type { State } from './lower/state.ts';
export type * as Php from './php/nodes.ts';
export { parsePhp } from './php/parse.ts';
export { print, type PrintOptions, type PrintResult, type SourceMap } from './print/index.ts';

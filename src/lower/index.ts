// Runs the plugins over one file.
import type { Node } from '@babel/types';
import type { Reporter } from '../diagnostics/reporter.ts';
import * as php from '../php/builders.ts';
import type { Node as PhpNode, Program } from '../php/nodes.ts';
import { rewrite, type Replacement } from '../php/traverse.ts';
import type { Plan } from '../plan/plan.ts';
import type { SourceFile } from '../project/source-file.ts';
import { forgetPaths, rootPath } from './paths.ts';
import type { LoadedPlugin, TypedOptions } from './plugin.ts';
import { State } from './state.ts';

export interface LoweredFile {
  source: SourceFile;
  /** Names in it are fully qualified, and locals are not yet named. */
  program: Program;
  requires: SourceFile[];
  /** For `--explain`: the expressions whose members are found at run time. */
  dynamicObjects: Node[];
  /** Runs the plugins' `phpVisitor`s and `post`, once the locals have their names. */
  finish(): void;
}

export function lowerFile(
  source: SourceFile,
  plan: Plan,
  options: TypedOptions,
  plugins: LoadedPlugin[],
  reporter: Reporter,
): LoweredFile {
  const state = new State(source, plan, options, plugins, reporter);
  const { dispatcher } = state;
  const run = (hook: (plugin: LoadedPlugin) => void) => {
    for (const plugin of plugins) dispatcher.guard(plugin, source.ast.program, () => hook(plugin));
  };
  run((plugin) => plugin.pre?.call(state, state));
  const prelude = dispatcher.pending.splice(0);
  const hasForeign = plugins.some(({ isForeign }) => isForeign);
  const body = state.lowerStatements(rootPath(source, hasForeign));
  if (!hasForeign) forgetPaths();
  const program = php.program([...prelude, ...body, ...state.declarations.splice(0)]);

  const finish = () => {
    run(({ phpVisitor }) => {
      if (!phpVisitor) return;
      type Visit = (node: PhpNode, parent: PhpNode | null, state: State) => Replacement;
      const visits = Object.entries(phpVisitor as Record<string, Visit>);
      const visitor = visits.map(([kind, visit]) => [
        kind,
        (node: PhpNode, parent: PhpNode | null) => visit(node, parent, state),
      ]);
      program.children = rewrite(program, Object.fromEntries(visitor)).children;
    });
    run((plugin) => plugin.post?.call(state, state));
    program.children.push(...state.declarations);
  };
  return { source, program, requires: [...state.requires], dynamicObjects: [...state.dynamicObjects], finish };
}

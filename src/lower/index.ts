// Runs the plugins over one file.
import { NodePath, type HubInterface } from '@babel/traverse';
import type { Analysis } from '../analyze/analysis.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { Options } from '../options/options.ts';
import * as php from '../php/builders.ts';
import type { Node as PhpNode, Program } from '../php/nodes.ts';
import { rewrite, type Replacement } from '../php/traverse.ts';
import type { SourceFile } from '../project/source-file.ts';
import type { LoadedPlugin } from './plugin.ts';
import { State } from './state.ts';

export interface LoweredFile {
  source: SourceFile;
  /** Names in it are fully qualified, and locals are not yet named. */
  program: Program;
  requires: SourceFile[];
  /** Runs the plugins' `phpVisitor`s and `post`, once the locals have their names. */
  finish(): void;
}

export function lowerFile(
  source: SourceFile,
  analysis: Analysis,
  options: Options,
  plugins: LoadedPlugin[],
  reporter: Reporter,
): LoweredFile {
  const state = new State(source, analysis, options, plugins, reporter);
  const { dispatcher } = state;
  const run = (hook: (plugin: LoadedPlugin) => void) => {
    for (const plugin of plugins) dispatcher.guard(plugin, source.ast.program, () => hook(plugin));
  };
  run((plugin) => plugin.pre?.call(state, state));
  const prelude = dispatcher.pending.splice(0);
  const body = state.lowerStatements(
    rootPath(
      source,
      plugins.some(({ isForeign }) => isForeign),
    ),
  );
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
  return { source, program, requires: [...state.requires], finish };
}

/** Babel's scopes cost a traversal, and Tusk's own plugins do not use them. */
function rootPath({ ast, text }: SourceFile, withScopes: boolean): NodePath {
  const hub = {
    getCode: () => text,
    getScope: () => undefined,
    addHelper: () => {},
    buildError: (_: unknown, message: string) => new Error(message),
  };
  const path = NodePath.get({
    hub: hub as HubInterface,
    parentPath: null,
    parent: ast,
    container: ast,
    key: 'program',
  } as never) as unknown as NodePath;
  const start = (noScope: boolean) => path.setContext({ opts: { noScope } } as never);
  try {
    return start(!withScopes);
  } catch {
    // Babel takes some of TypeScript's declaration merging for a duplicate.
    return start(true);
  }
}

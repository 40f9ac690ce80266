// Babel's paths, which the plugins are given.
import babelTraverse, { NodePath, type HubInterface } from '@babel/traverse';
import type { AssignmentExpression } from '@babel/types';
import type { SourceFile } from '../project/source-file.ts';
import { operationOf } from '../syntax/compound-assignment.ts';

// Node gives the whole CommonJS module as the default export, and Babel's own loader only that export.
const { cache } = ('default' in babelTraverse ? babelTraverse.default : babelTraverse) as unknown as {
  cache: { clearPath(): void };
};

/** Babel keeps each path for as long as its tree lives, and the paths are larger than the tree. */
export function forgetPaths(): void {
  cache.clearPath();
}

/** Babel's scopes cost a traversal, and Tusk's own plugins do not use them. */
export function rootPath({ ast, text }: SourceFile, withScopes: boolean): NodePath {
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

/** One path of those that `path.get(listKey)` makes all at once. */
export function itemAt(path: NodePath, listKey: string, key: number): NodePath {
  const container = (path.node as unknown as Record<string, unknown>)[listKey];
  const item = NodePath.get({ parentPath: path, parent: path.node, container, listKey, key } as never);
  return (item as unknown as NodePath).setContext(path.context);
}

/** The path of the `a + b` that `a += b` computes. */
export function operationPath(assignment: NodePath<AssignmentExpression>): NodePath {
  const container = { operation: operationOf(assignment.node) };
  const path = NodePath.get({ parentPath: assignment, parent: assignment.node, container, key: 'operation' } as never);
  return (path as unknown as NodePath).setContext(assignment.context);
}

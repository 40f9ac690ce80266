// A table with a function for some types of node, each of which gets a node of its own type:
//   const SIZES: ByType<[], number> = { ArrayExpression: (node) => node.elements.length };
import type { Node } from '@babel/types';

type NodesByType = { [Each in Node as Each['type']]: Each };

export type ByType<Context extends unknown[], Result> = {
  [Type in Node['type']]?: (node: NodesByType[Type], ...context: Context) => Result;
};

/** The function that a table has for a node. */
export function entryFor<Context extends unknown[], Result>(
  table: ByType<Context, Result>,
  { type }: Node,
): ((node: Node, ...context: Context) => Result) | undefined {
  return table[type] as ((node: Node, ...context: Context) => Result) | undefined;
}

// The syntax tree of a text, for the parts of the fuzzer that edit programs.
import { parse } from '@babel/parser';
import t from '@babel/types';

const trees = new Map();

/** Undefined for text that does not parse. */
export function treeOf(source) {
  if (!trees.has(source)) {
    if (trees.size > 256) trees.clear();
    try {
      const options = { sourceType: 'module', plugins: ['typescript'], createParenthesizedExpressions: true };
      trees.set(source, parse(source, options).program);
    } catch {
      trees.set(source, undefined);
    }
  }
  return trees.get(source);
}

/** Outer nodes come first, and later ones before earlier, since code uses what stands above it. */
export function nodesOf(tree) {
  const nodes = [tree];
  for (const node of nodes) nodes.push(...childrenOf(node).toReversed());
  return nodes;
}

export function childrenOf(node) {
  return (t.VISITOR_KEYS[node.type] ?? []).flatMap((key) => node[key] ?? []).filter(Boolean);
}

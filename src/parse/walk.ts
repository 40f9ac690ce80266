// A plain walk over a Babel AST. It makes no paths and no scopes, so it is much quicker than Babel's own.
import { VISITOR_KEYS, type Node } from '@babel/types';

/** Visits parents before their children; `false` skips the children. No recursion, so no tree is too deep. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    // Around a syntax error, Babel can leave a node of a kind that it never gives out.
    const keys = VISITOR_KEYS[node.type] ?? [];
    for (let last = keys.length - 1; last >= 0; last--) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[keys[last]];
      if (!Array.isArray(child)) {
        if (child) pending.push(child);
        continue;
      }
      for (let index = child.length - 1; index >= 0; index--) if (child[index]) pending.push(child[index]!);
    }
  }
}

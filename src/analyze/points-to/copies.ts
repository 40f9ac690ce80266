// Notes where a value is read from one place and put in another, which for a PHP array is a copy.
import type { Node } from '@babel/types';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import type { Copy } from './uses.ts';

/** The variables and members that an expression's value can come from unchanged. */
export function originsOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'ConditionalExpression':
      return [...originsOf(node.consequent), ...originsOf(node.alternate)];
    case 'LogicalExpression':
      return [...originsOf(node.left), ...originsOf(node.right)];
    case 'SequenceExpression':
      return originsOf(node.expressions.at(-1)!);
    case 'AssignmentExpression':
      return originsOf(node.left.type.endsWith('Pattern') ? node.right : node.left);
    case 'AwaitExpression':
      return originsOf(node.argument);
    default:
      return node.type === 'Identifier' || isMember(node) || isCall(node) ? [node] : [];
  }
}

/** Notes that the value of an expression, which has been evaluated, is put somewhere. */
export function noteCopy(flow: Flow, node: Node, where: Pick<Copy, 'into' | 'argument'> = {}): void {
  for (const origin of originsOf(node)) {
    const cell = flow.cells.get(origin);
    const variable = flow.bindings.resolved.get(origin);
    const base = !variable && isMember(origin) ? flow.cells.get(origin.object) : undefined;
    if (cell)
      flow.uses.copies.push({
        at: origin,
        cell,
        variable,
        container: base && { cell: base, key: flow.keyOf(origin) },
        ...where,
      });
  }
}

/** Notes that a value is taken out of an array or object and put somewhere, as by `[...a]` or `const { x } = a`. */
export function copyOut(
  flow: Flow,
  at: Node,
  cell: Cell,
  container: Copy['container'],
  where: Pick<Copy, 'into' | 'argument'> = {},
): Cell {
  const copy = flow.graph.union(cell);
  flow.uses.copies.push({ at, cell: copy, container, ...where });
  return copy;
}

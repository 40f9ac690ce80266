// Where jumps go. A `break` in a `switch` in a loop leaves one level, and a `continue` there leaves two.
import { isFunction, type Function as FunctionNode, type Node, type ReturnStatement } from '@babel/types';
import { isLoop, someNode } from './nodes.ts';

export const isBreakable = (node: Node): boolean => isLoop(node) || node.type === 'SwitchStatement';

/** A loop, a `switch`, or a labelled statement that is neither. */
export const isJumpLevel = (node: Node): boolean =>
  isBreakable(node) ||
  (node.type === 'LabeledStatement' && node.body.type !== 'LabeledStatement' && !isBreakable(node.body));

/** How many levels a jump leaves on its way to the first statement that `isTarget`. Undefined if it leaves a `finally`. */
export function levelsTo(
  jump: Node,
  isTarget: (node: Node) => boolean,
  parents: ReadonlyMap<Node, Node>,
): number | undefined {
  let levels = 0;
  for (let node = jump, parent = parents.get(node)!; ; node = parent, parent = parents.get(parent)!) {
    if (parent.type === 'TryStatement' && parent.finalizer === node) return undefined;
    if (isJumpLevel(parent)) levels++;
    if (isTarget(parent)) return levels;
  }
}

export function returnsOf(node: Node): ReturnStatement[] {
  const found: ReturnStatement[] = [];
  const { body } = node as FunctionNode;
  if (body) someNode(body, (part) => part.type === 'ReturnStatement' && !found.push(part), isFunction);
  return found;
}

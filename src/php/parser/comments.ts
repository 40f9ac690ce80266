// Puts each comment on the node that it is about. php-parser's own choice depends on the order in which it happens to
// finish nodes, and it loses some.
import type { Comment, Node, Noop, Program } from '../nodes.ts';
import { forEachChild } from '../traverse.ts';

export function attachComments(program: Program, comments: Comment[]): void {
  const pending: [Node, Comment[]][] = [[program, comments]];
  for (const [parent, inside] of pending) {
    const children: Node[] = [];
    forEachChild(parent, (child) => child.loc && child.kind !== 'noop' && children.push(child));
    children.sort((a, b) => a.loc!.start.offset - b.loc!.start.offset);
    let index = 0;
    for (const comment of inside) {
      const { offset } = comment.loc!.start;
      while (index < children.length && children[index].loc!.end.offset <= offset) index++;
      const next: Node | undefined = children[index];
      if (!next || next.loc!.start.offset > offset) attach(comment, parent, children[index - 1], next);
      else if (pending.at(-1)![0] === next) pending.at(-1)![1].push(comment);
      else pending.push([next, [comment]]);
    }
  }
}

function attach(comment: Comment, parent: Node, previous: Node | undefined, next: Node | undefined): void {
  const list = listOf(parent);
  const followsItem = previous && (!list || list.includes(previous));
  if (followsItem && (!next || endsLineOf(previous, comment, next))) (previous.trailingComments ??= []).push(comment);
  else if (next) (next.leadingComments ??= []).push(comment);
  else if (list) ((list[0] ??= { kind: 'noop' } satisfies Noop).leadingComments ??= []).push(comment);
  else (parent.trailingComments ??= []).push(comment);
}

function endsLineOf(previous: Node, comment: Comment, next: Node): boolean {
  const { line } = comment.loc!.start;
  return previous.loc!.end.line === line && next.loc!.start.line !== line;
}

/** The statements or members of a node, where a `noop` can hold a comment that has no neighbour. */
function listOf(node: Node): Node[] | null {
  switch (node.kind) {
    case 'program':
    case 'block':
    case 'namespace':
      return node.children;
    case 'class':
    case 'interface':
    case 'trait':
    case 'enum':
      return node.body;
    default:
      return null;
  }
}

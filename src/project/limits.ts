// What Tusk accepts. The later stages recurse and keep facts about every node, so these bound their stack and memory.
import { VISITOR_KEYS, type File, type Node } from '@babel/types';
import { SourceError } from '../parse/source-error.ts';

export const MAX_MEGABYTES = 8;
export const MAX_DEPTH = 400;
/** The operators of `a + b + c` nest in the tree, but are compiled with much less recursion. */
export const MAX_TERMS = 4000;

export function checkSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 2 ** 20) return;
  const message = `This file is larger than the limit of ${MAX_MEGABYTES} MB.`;
  throw new SourceError('LIMIT', message, { text: '', offset: 0 }, 'Split it, or read the data at run time.');
}

export function checkNesting(ast: File, text: string): void {
  const refuse = (node: Node, message: string) => {
    const hint = 'Move inner parts into variables or functions of their own.';
    throw new SourceError('LIMIT', message, { text, offset: node.start ?? 0 }, hint);
  };
  const visit = (start: Node, depth: number) => {
    if (depth > MAX_DEPTH) refuse(start, `This code is nested more deeply than the limit of ${MAX_DEPTH} levels.`);
    let node = start;
    for (let terms = 2; node.type === 'BinaryExpression'; node = node.left, terms++) {
      if (terms > MAX_TERMS) refuse(start, `This expression has more terms than the limit of ${MAX_TERMS}.`);
      visit(node.right, depth + 1);
    }
    for (const key of VISITOR_KEYS[node.type]) {
      const children = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
      if (Array.isArray(children)) for (const child of children) void (child && visit(child, depth + 1));
      else if (children) visit(children, depth + 1);
    }
  };
  visit(ast.program, 0);
}

// What Tusk accepts. The later stages recurse and keep facts about every node, so these bound their stack and memory.
import { VISITOR_KEYS, type File, type Node } from '@babel/types';
import { DataNode } from '../parse/data-nodes.ts';
import { flawOf } from '../parse/babel-errors.ts';
import { SourceError } from '../parse/source-error.ts';

const MAX_MEGABYTES = 6;
const MAX_NODES = 1_500_000;
/** A node of a large literal of plain data takes less memory, and counts as this much. */
const DATUM = 0.5;
const MAX_DEPTH = 300;
/** The operators of `a + b + c` nest in the tree, but are compiled with much less recursion. */
const MAX_TERMS = 4000;
/** So are `else if` and `a || b || c`, each link of which counts as this much of a level. */
const LINK = 0.5;

const SPLIT = 'Split it, or read the data at run time.';
const FLATTEN = 'Move inner parts into variables or functions of their own.';

export function checkSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 2 ** 20) return;
  const message = `This file is larger than the limit of ${MAX_MEGABYTES} MB.`;
  throw new SourceError('LIMIT', message, { text: '', offset: 0 }, SPLIT);
}

export function checkTree(ast: File, text: string): void {
  let nodes = 0;
  const refuse = (node: Node, message: string, hint: string) => {
    throw new SourceError('LIMIT', message, { text, offset: node.start ?? 0 }, hint);
  };
  const visit = (start: Node, depth: number) => {
    nodes += start instanceof DataNode ? DATUM : 1;
    if (nodes > MAX_NODES) refuse(start, `This file has more syntax nodes than the limit of ${MAX_NODES}.`, SPLIT);
    if (depth > MAX_DEPTH) refuse(start, `This code is nested deeper than the limit of ${MAX_DEPTH} levels.`, FLATTEN);
    let node = start;
    for (let terms = 2; node.type === 'BinaryExpression'; node = node.left, terms++) {
      if (terms > MAX_TERMS) refuse(start, `This expression has more terms than the limit of ${MAX_TERMS}.`, FLATTEN);
      visit(node.right, depth + 1);
    }
    const flaw = flawOf(node);
    if (flaw) throw new SourceError('SYNTAX', flaw, { text, offset: node.start ?? 0 });
    for (const key of VISITOR_KEYS[node.type]) {
      const held = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
      if (Array.isArray(held)) {
        for (const child of held) if (child) visit(child, depth + 1);
      } else if (held) {
        visit(held, depth + (continuesChain(node, key, held) ? LINK : 1));
      }
    }
  };
  visit(ast.program, 0);
}

/** Whether the child is the next link of `else if` or of `a || b || c`. */
function continuesChain(node: Node, key: string, child: Node): boolean {
  return child.type === node.type && key === (node.type === 'IfStatement' ? 'alternate' : 'left');
}

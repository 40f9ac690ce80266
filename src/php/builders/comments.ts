// Builders for PHP comments, and for attaching them to a node.
import type { Comment, Node } from '../nodes.ts';

/** A comment with its delimiters, or bare text, which gets `//`. The printer breaks up text that would end it early. */
export function comment(text: string): Comment {
  if (text.startsWith('/*')) return { kind: 'commentblock', value: text };
  return { kind: 'commentline', value: /^(\/\/|#)/.test(text) ? text : `// ${text}` };
}

/** A doc block of the given lines. One line stays on one line. */
export function docComment(text: string | readonly string[]): Comment {
  const lines = [text].flat().flatMap((line) => line.split('\n'));
  if (lines.length === 1) return comment(`/** ${lines[0]} */`);
  return comment(['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n'));
}

/** Adds comments before the node, after those that it has. */
export function withComments<T extends Node>(node: T, comments: readonly (Comment | string)[]): T {
  if (comments.length === 0) return node;
  const added = comments.map((item) => (typeof item === 'string' ? comment(item) : item));
  node.leadingComments = [...(node.leadingComments ?? []), ...added];
  return node;
}

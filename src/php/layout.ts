// Layout hints, such as a blank line before a node. They are hidden, so the tree shows only php-parser's fields.
import type { Comment, Node, StringLiteral } from './nodes.ts';

/** A place in the source that a node was made from. As in diagnostics, line and column count from 1. */
export interface Origin {
  file: string;
  line: number;
  column: number;
}

export interface Layout {
  blankLineBefore?: boolean;
  oneLine?: boolean;
  expanded?: boolean;
  parenthesized?: boolean;
  sameLineComments?: Comment[];
  origin?: Origin;
}

// oxlint-disable-next-line no-extraneous-class
class Adopter {
  constructor(node: Node) {
    return node;
  }
}

/** A private field on the node itself is as invisible as an entry in a `WeakMap`, and costs the collector far less. */
class Hints extends Adopter {
  readonly #layout: Layout = {};

  static find(node: Node): Layout | undefined {
    return #layout in node ? node.#layout : undefined;
  }

  static of(node: Node): Layout {
    return Hints.find(node) ?? new Hints(node).#layout;
  }
}

const noHints: Layout = Object.freeze({});

export function layoutOf(node: Node): Readonly<Layout> {
  return (node && Hints.find(node)) ?? noHints;
}

function withHints<T extends Node>(node: T, layout: Layout): T {
  Object.assign(Hints.of(node), layout);
  return node;
}

/**
 * An empty line before a statement, member or array item, above its comments. On a comment other than the first, an
 * empty line before that comment.
 */
export function blankLineBefore<T extends Node>(node: T, wanted = true): T {
  return withHints(node, { blankLineBefore: wanted });
}

/** Keeps a block, function, class or array on one line, however long, unless something in it needs a line break. */
export function keepOnOneLine<T extends Node>(node: T): T {
  return withHints(node, { oneLine: true });
}

/** Prints an array with one item a line, even where it would fit on one. */
export function expand<T extends Node>(node: T): T {
  return withHints(node, { expanded: true });
}

/** Keeps parentheses that the author wrote round an expression, though PHP needs none. */
export function keepParentheses<T extends Node>(node: T): T {
  return withHints(node, { parenthesized: true });
}

/** The quote to use unless `preferSingleQuotes` is set or the text needs escapes. php-parser has a field for it. */
export function preferQuote(node: StringLiteral, quote: '"' | "'"): StringLiteral {
  node.isDoubleQuote = quote === '"';
  return node;
}

/** Adds a comment at the end of the node's last line. */
export function trailingComment<T extends Node>(node: T, comment: Comment): T {
  return withHints(node, { sameLineComments: [...(layoutOf(node).sameLineComments ?? []), comment] });
}

/** Records where the node came from, for source maps. */
export function origin<T extends Node>(node: T, place: Origin): T {
  return withHints(node, { origin: place });
}

/** Copies the hints of `from` to the node that replaces it. Hints that `to` has already are kept. */
export function copyLayout<T extends Node>(from: Node, to: T): T {
  const layout = Hints.find(from);
  return layout ? withHints(to, { ...layout, ...Hints.find(to) }) : to;
}

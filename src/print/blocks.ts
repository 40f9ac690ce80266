// Statements between braces.
import { layoutOf } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { hasComments } from './comments.ts';
import { flat, hardline, indent, join, mustBreak, type Doc } from './document.ts';
import type { Printer } from './printer.ts';
import { spaced, statementsAreApart, visible } from './spacing.ts';

export interface Body {
  /** With its braces if `isOneLine`, else everything after the opening brace. */
  doc: Doc;
  isOneLine: boolean;
}

export function statementList(statements: readonly ast.Node[], printer: Printer): Doc[] {
  return spaced(visible(statements, printer), (statement) => printer.statement(statement), statementsAreApart);
}

/** The statements of a block. The comments on the block itself go inside it. */
export function contentsOf(block: ast.Block): ast.Statement[] {
  if (!hasComments(block)) return block.children;
  const after = [...(layoutOf(block).sameLineComments ?? []), ...(block.trailingComments ?? [])];
  return [commentsOnly(block.leadingComments), ...block.children, commentsOnly(after)];
}

/** A statement that prints nothing but these comments. */
export function commentsOnly(leadingComments: ast.Comment[] | undefined): ast.Noop {
  return { kind: 'noop', leadingComments };
}

export function body<T extends ast.Node>(
  children: readonly T[],
  wantsOneLine: boolean | undefined,
  printer: Printer,
  print: (node: T) => Doc = (node) => printer.statement(node),
  isApart: (previous: T, node: T) => boolean = statementsAreApart,
): Body {
  const nodes = visible(children, printer);
  const docs = nodes.map(print);
  if (wantsOneLine && !mustBreak(docs)) return { doc: flat(['{ ', join(' ', [...docs, '}'])]), isOneLine: true };
  const lines = spaced(nodes, (_, index) => docs[index], isApart);
  return { doc: [nodes.length > 0 ? indent([hardline, lines]) : '', hardline, '}'], isOneLine: false };
}

/** A body whose opening brace stays on the current line. */
export function withBrace({ doc, isOneLine }: Body): Doc {
  return isOneLine ? doc : ['{', doc];
}

/** `owner` is a function. If it is marked to stay on one line, so is its block. */
export function blockBody(block: ast.Block, printer: Printer, owner: ast.Node = block): Body {
  return body(contentsOf(block), layoutOf(block).oneLine || layoutOf(owner).oneLine, printer);
}

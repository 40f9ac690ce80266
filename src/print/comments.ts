// Comments before and after a node. No comment may swallow the code after it, or end early and become code.
import { layoutOf } from '../php/layout.ts';
import type { Comment, Node } from '../php/nodes.ts';
import { isStatement } from '../php/traverse.ts';
import { boundary, hardline, join, type Doc, type Suffix } from './document.ts';
import type { Printer, Rules } from './printer.ts';

export const commentRules = { commentline: printComment, commentblock: printComment } satisfies Rules;

const startsLine = /^(method|propertystatement|classconstant|traituse|enumcase|catch)$/;
const isHeader = /^(declare|namespace|usegroup)$/;

export function hasComments(node: Node): boolean {
  return Boolean(node.leadingComments?.length || node.trailingComments?.length || layoutOf(node).sameLineComments);
}

/** `gap` follows a comment that may share its line with the node. */
export function leadingComments(node: Node, printer: Printer, ownLines?: boolean, gap: Doc = ' '): Doc {
  const comments = node.leadingComments;
  if (!comments || !printer.options.comments) return '';
  ownLines ??= isStatement(node) || startsLine.test(node.kind);
  return comments.map((comment, index) => {
    const doc = printComment(comment);
    const next: Node = comments.at(index + 1) ?? node;
    // Nothing follows, but a line comment must still end before any code.
    if (next.kind === 'noop') return comment.kind === 'commentline' ? [boundary, suffix(comment, 'same line')] : doc;
    const isInline = isOneLineBlock(comment) && linesBetween(comment, next) < 1;
    if (isInline && !ownLines) return [doc, gap];
    // PSR-12 sets the doc block of a file apart from the statement after it.
    const isFileBlock = next === node && comment.value.startsWith('/**') && isHeader.test(node.kind);
    const hadBlankLine = linesBetween(comment, next) > 1;
    const hasBlankLine = next === node ? ownLines && hadBlankLine : (layoutOf(next).blankLineBefore ?? hadBlankLine);
    return [doc, hardline, isFileBlock || hasBlankLine ? hardline : ''];
  });
}

export function trailingComments(node: Node, printer: Printer): Doc {
  if (!printer.options.comments || !hasComments(node)) return '';
  const docs: Doc[] = (layoutOf(node).sameLineComments ?? []).map((comment) => suffix(comment, 'same line'));
  const isWholeLine = isStatement(node) || startsLine.test(node.kind) || node.kind === 'throw';
  let previous = node;
  for (const comment of node.trailingComments ?? []) {
    const gap = comment.loc && previous.loc ? linesBetween(previous, comment) : Number(isWholeLine);
    const isInline = !isWholeLine && isOneLineBlock(comment) && docs.every(Array.isArray);
    const placement = placementOf(comment, gap);
    docs.push(isInline && placement === 'same line' ? [' ', printComment(comment)] : suffix(comment, placement));
    previous = comment;
  }
  return docs;
}

/** `gap` is the number of line breaks before the comment. */
function placementOf(comment: Comment, gap: number): Suffix['placement'] {
  if (layoutOf(comment).blankLineBefore ?? gap > 1) return 'after blank line';
  return gap > 0 ? 'next line' : 'same line';
}

function isOneLineBlock({ kind, value }: Comment): boolean {
  return kind === 'commentblock' && !/[\r\n]/.test(value);
}

function linesBetween(first: Node, second: Node): number {
  return first.loc && second.loc ? second.loc.start.line - lastLineOf(first) : 0;
}

export function lastLineOf(node: Node): number {
  // php-parser counts the line break after a line comment as part of it.
  return node.kind === 'commentline' ? node.loc!.start.line : node.loc!.end.line;
}

function suffix(comment: Comment, placement: Suffix['placement']): Suffix {
  return { type: 'suffix', lines: linesOf(comment), placement };
}

function printComment(comment: Comment): Doc {
  return [boundary, join(hardline, linesOf(comment))];
}

/** The lines of a comment without their margin. Text that would end the comment early is broken up. */
function linesOf({ kind, value }: Comment): string[] {
  const text = value.trim().replaceAll('\0', '\\0');
  if (kind === 'commentline') {
    // `?>` ends a line comment and leaves PHP, and `#[` starts an attribute.
    const rows = splitLines(text.replaceAll('?>', '? >'));
    return rows.map((row) => (/^(\/\/|#(?!\[))/.test(row) ? row : `// ${row}`.trimEnd()));
  }
  const opened = text.startsWith('/*') ? text.slice(2) : ` ${text}`;
  const inside = opened.endsWith('*/') ? opened.slice(0, -2) : `${opened} `;
  const [first, ...rest] = splitLines(`/*${inside.replaceAll('*/', '*\\/')}*/`);
  if (rest.every((row) => /^\s*(\*|$)/.test(row))) return [first, ...rest.map((row) => row && ` ${row.trimStart()}`)];
  const margin = rest.reduce((least, row) => (row ? Math.min(least, row.search(/\S/)) : least), Infinity);
  return [first, ...rest.map((row) => row.slice(margin))];
}

function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/).map((row) => row.trimEnd());
}

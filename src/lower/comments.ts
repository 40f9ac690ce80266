// Carries the comments and blank lines of statements and members over to their PHP.
import type { Comment as SourceComment, Node } from '@babel/types';
import * as php from '../php/builders.ts';
import { blankLineBefore, trailingComment } from '../php/layout.ts';
import type { Comment, Statement } from '../php/nodes.ts';
import type { SourceFile } from '../project/source-file.ts';

/** Comments that speak to TypeScript's tools. */
const DIRECTIVE =
  /^(\/\s*<(reference|amd-)|[\s*]*(@ts-|(es|ts|ox)lint[-:]|prettier-ignore|istanbul |c8 |[#@]__PURE__|# sourceMappingURL))/;

export class Comments {
  /** A comment between two statements is on both, as Babel sees it. */
  private readonly owners = new Map<SourceComment, Node>();

  constructor(private readonly source: SourceFile) {}

  attach(node: Node, statements: Statement[]): Statement[] {
    const isDoc = (comment: SourceComment) => comment.type === 'CommentBlock' && comment.value.startsWith('*');
    const before = (node.leadingComments ?? []).filter(
      (comment) => this.startsLine(comment.start!) || isDoc(comment) || this.opensBlock(comment),
    );
    const sameLine = (node.trailingComments ?? []).filter(
      (comment) => comment.loc!.start.line === node.loc?.end.line && !isDoc(comment),
    );
    // What is erased takes its comments with it.
    if (statements.length === 0) return statements;

    const [first] = statements;
    const leading = this.take(before, node);
    const own = first.leadingComments ?? [];
    if (leading.length > 0) first.leadingComments = mergeDocs(leading, own);
    if (node.start !== undefined && this.followsBlankLine(before[0]?.start ?? node.start!)) blankLineBefore(first);
    for (const comment of this.take(sameLine, node)) trailingComment(statements.at(-1)!, comment);
    return statements;
  }

  /** The comments at the top of a file that a blank line sets apart from its first statement. */
  heading(first: Node | undefined): Statement[] {
    const all = first?.leadingComments ?? [];
    const count =
      first?.type === 'ImportDeclaration'
        ? all.length
        : all.findIndex((_, index) => this.followsBlankLine((all[index + 1] ?? first).start!)) + 1;
    const comments = this.take(all.slice(0, count), this.source.ast);
    return comments.length > 0 ? [php.withComments(php.noop(), comments)] : [];
  }

  /** The comments after the last statement of a block, or in an empty one. */
  closing(block: Node & { body: Node[] }): Statement[] {
    const last = block.body.at(-1);
    const found = last
      ? (last.trailingComments ?? []).filter((comment) => this.startsLine(comment.start!))
      : (block.innerComments ?? []);
    const comments = this.take(found, block);
    return comments.length > 0 ? [php.withComments(php.noop(), comments)] : [];
  }

  private take(comments: readonly SourceComment[], owner: Node): Comment[] {
    return comments.flatMap((comment) => {
      if ((this.owners.get(comment) ?? owner) !== owner || DIRECTIVE.test(comment.value)) return [];
      this.owners.set(comment, owner);
      const made = php.comment(comment.type === 'CommentLine' ? `//${comment.value}` : `/*${comment.value}*/`);
      return [this.followsBlankLine(comment.start!) && comment !== comments[0] ? blankLineBefore(made) : made];
    });
  }

  private spaceBefore(offset: number): string {
    let start = offset;
    while (start > 0 && /\s/.test(this.source.text[start - 1])) start--;
    return (start === 0 ? '\n' : '') + this.source.text.slice(start, offset);
  }

  private startsLine(offset: number): boolean {
    return this.spaceBefore(offset).search(/[\r\n]/) >= 0;
  }

  private opensBlock({ start }: SourceComment): boolean {
    return /[{:]/.test(this.source.text[start! - this.spaceBefore(start!).length - 1]);
  }

  private followsBlankLine(offset: number): boolean {
    return /\n\s*\n|\r[^\S\n]*\r/.test(this.spaceBefore(offset));
  }
}

const isDocBlock = (comment: Comment | undefined): comment is Comment => comment?.value.startsWith('/**') ?? false;

function linesOf({ value }: Comment): string[] {
  const lines = value
    .slice(3, -2)
    .split(/\r?\n/)
    .map((line) => line.replace(/^\s*\*? ?/, '').trimEnd());
  return lines.slice(Math.max(lines.findIndex(Boolean), 0), lines.findLastIndex(Boolean) + 1);
}

/** Finds the author's tag about the same parameter or result, up to its description. */
function startOfNamesake(tag: string): RegExp | undefined {
  const name = /^@param .* (?:\.\.\.|&)?\$(\S+)$/.exec(tag)?.[1];
  if (name) return new RegExp(String.raw`^@param\s+(\{.*\}\s+)?\[?\$?${name}\b\S*`);
  return tag.startsWith('@return') ? /^@returns?\b(\s+\{.*?\})?/ : undefined;
}

/** PHP reads one doc block, so the tags that a plugin made join the author's, and take over what those say. */
function mergeDocs(written: Comment[], made: Comment[]): Comment[] {
  const [author, generated] = [written.at(-1), made.at(-1)];
  if (!isDocBlock(author) || !isDocBlock(generated)) return [...written, ...made];
  const lines = linesOf(author);
  const added = linesOf(generated).filter((tag) => {
    const start = startOfNamesake(tag);
    const index = start ? lines.findIndex((line) => start.test(line)) : -1;
    if (index >= 0) lines[index] = lines[index].replace(start!, () => tag);
    return index < 0;
  });
  const gap = added.length > 0 && lines.length > 0 && !lines.some((line) => line.startsWith('@')) ? [''] : [];
  return [...written.slice(0, -1), ...made.slice(0, -1), php.docComment([...lines, ...gap, ...added])];
}

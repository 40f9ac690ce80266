// Documents: text with the places where it may be broken. A group is printed on one line if it fits, and otherwise
// with all of its own breaks taken. Each group knows its width, so no part of a document is measured twice.
import type { Origin } from '../php/layout.ts';

export type Doc = string | Doc[] | Command;

export type Command =
  | Group
  | Suffix
  | { type: 'line'; flat: string }
  | { type: 'hardline' | 'boundary' }
  | { type: 'indent'; contents: Doc }
  | { type: 'flat'; contents: Doc; width: number }
  | { type: 'ifBreak'; broken: Doc; flat: Doc; width: number }
  | { type: 'choice'; hugged: Doc; expanded: Doc; width: number }
  | { type: 'verbatim'; text: string }
  | { type: 'mark'; origin: Origin }
  | { type: 'deferred'; build: () => Doc };

export interface Group {
  type: 'group';
  contents: Doc;
  /** On one line. Infinite when it holds a forced break. */
  width: number;
  /** It may break inside the brackets of a call that stay unbroken: `f([` ... `])`. */
  huggable: boolean;
}

/** A comment that waits for the end of the line, so that no code can land inside it. */
export interface Suffix {
  type: 'suffix';
  lines: string[];
  placement: 'same line' | 'next line' | 'after blank line';
}

/** A space, or a line break. */
export const line: Doc = { type: 'line', flat: ' ' };
/** Nothing, or a line break. */
export const softline: Doc = { type: 'line', flat: '' };
export const hardline: Doc = { type: 'hardline' };
/** Ends the line if a comment is waiting for that. It goes before text whose line breaks are not code. */
export const boundary: Doc = { type: 'boundary' };
/** A space if what follows fits up to its next break, else a line break. */
export const fillLine: Doc = group(line);

export function group(contents: Doc, huggable = false): Group {
  return { type: 'group', contents, width: widthOf(contents), huggable };
}

export function brokenGroup(contents: Doc): Group {
  return { type: 'group', contents, width: Infinity, huggable: true };
}

export function indent(contents: Doc): Doc {
  return { type: 'indent', contents };
}

/** Takes no optional break, however long the line gets. */
export function flat(contents: Doc): Doc {
  return { type: 'flat', contents, width: widthOf(contents) };
}

/** Depends on whether the enclosing group is broken. A forced break in either branch does not break that group. */
export function ifBreak(broken: Doc, unbroken: Doc = ''): Doc {
  return { type: 'ifBreak', broken, flat: unbroken, width: typeof unbroken === 'string' ? unbroken.length : 0 };
}

/** `hugged` if it fits as far as its first huggable group or forced break, else `expanded`. */
export function choice(hugged: Doc, expanded: Doc): Doc {
  return { type: 'choice', hugged, expanded, width: widthOf(hugged) };
}

/** Text whose line breaks get no indentation. */
export function verbatim(text: string): Doc {
  return { type: 'verbatim', text };
}

/** A document that is built when its turn comes, on an empty call stack. It counts as too wide for any line. */
export function deferred(build: () => Doc): Doc {
  return { type: 'deferred', build };
}

export function join(separator: Doc, items: readonly Doc[]): Doc[] {
  const joined: Doc[] = [];
  for (const item of items) {
    if (joined.length > 0) joined.push(separator);
    joined.push(item);
  }
  return joined;
}

/** Contents that go on lines of their own, indented, if they do not fit between the brackets. */
export function bracketed(open: Doc, contents: Doc, close: Doc): Doc[] {
  return [open, indent([softline, contents]), softline, close];
}

export function widthOf(doc: Doc): number {
  if (typeof doc === 'string') return doc.length;
  if (Array.isArray(doc)) {
    let width = 0;
    for (let index = 0; index < doc.length && width !== Infinity; index++) width += widthOf(doc[index]);
    return width;
  }
  switch (doc.type) {
    case 'group':
    case 'flat':
    case 'ifBreak':
    case 'choice':
      return doc.width;
    case 'line':
      return doc.flat.length;
    case 'indent':
      return widthOf(doc.contents);
    case 'mark':
    case 'boundary':
      return 0;
    default:
      return Infinity;
  }
}

export function mustBreak(doc: Doc): boolean {
  return widthOf(doc) === Infinity;
}

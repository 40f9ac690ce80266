// Turns a document into text, with a stack of its own so that depth is no limit.
import type { Origin } from '../php/layout.ts';
import type { Doc, Suffix } from './document.ts';
import type { LayoutOptions } from '../options/layout.ts';

/** A place in the output. As in source maps, the line counts from 1 and the column from 0. */
export interface Mapping {
  line: number;
  column: number;
  origin: Origin;
}

interface Frame {
  parts: Doc[];
  next: number;
  level: number;
  isFlat: boolean;
}

const tabWidth = 4;
const piecesInChunk = 4096;
/** Without a limit, the size of the output would be quadratic in the depth of the tree. */
const deepestIndentation = 100;

class Output {
  readonly mappings: Mapping[] = [];
  /** The width of the current line, with its indentation. */
  width = 0;
  private line = 1;
  private column = 0;
  private readonly chunks: string[] = [];
  /** Joined now and then, since a string that grows by `+=` keeps every piece. */
  private pieces: string[] = [];
  /** Written with the first text of the line, so that empty lines stay empty. */
  private margin = '';
  private suffixes: [Suffix, level: number][] = [];
  private readonly unit: string;
  private readonly unitWidth: number;
  private readonly margins: string[] = [];

  constructor({ indentSpaces, indentCount }: LayoutOptions) {
    this.unit = (indentSpaces ? ' ' : '\t').repeat(indentCount);
    this.unitWidth = indentCount * (indentSpaces ? 1 : tabWidth);
  }

  get code(): string {
    return this.chunks.join('') + this.pieces.join('');
  }

  get hasSuffix(): boolean {
    return this.suffixes.length > 0;
  }

  write(text: string): void {
    if (text === '') return;
    if (this.margin !== '') this.pieces.push(this.margin);
    this.pieces.push(text);
    this.column += this.margin.length + text.length;
    this.margin = '';
    this.width += text.length;
  }

  writeVerbatim(text: string): void {
    text.split('\n').forEach((piece, index) => {
      if (index > 0) this.startLine(0);
      this.write(piece);
    });
  }

  mark(origin: Origin): void {
    this.mappings.push({ line: this.line, column: this.column + this.margin.length, origin });
  }

  hold(suffix: Suffix, level: number): void {
    this.suffixes.push([suffix, level]);
  }

  breakLine(level: number): void {
    if (this.hasSuffix) this.flush();
    this.startLine(level);
  }

  flush(): void {
    this.suffixes.forEach(([{ lines, placement }, level], index) => {
      if (placement === 'after blank line') this.startLine(level);
      if (placement !== 'same line' || index > 0) this.startLine(level);
      else if (this.column > 0) this.write(' ');
      lines.forEach((text, row) => {
        if (row > 0) this.startLine(level);
        this.write(text);
      });
    });
    this.suffixes = [];
  }

  private startLine(level: number): void {
    const depth = Math.min(level, deepestIndentation);
    if (this.pieces.push('\n') > piecesInChunk) {
      this.chunks.push(this.pieces.join(''));
      this.pieces = [];
    }
    this.line++;
    this.column = 0;
    this.margin = this.margins[depth] ??= this.unit.repeat(depth);
    this.width = depth * this.unitWidth;
  }
}

export function render(root: Doc, options: LayoutOptions): { code: string; mappings: Mapping[] } {
  const output = new Output(options);
  const stack: Frame[] = [];
  const enter = (doc: Doc, level: number, isFlat: boolean) => {
    const parts = Array.isArray(doc) ? doc : [doc];
    if (parts.length > 0) stack.push({ parts, next: 0, level, isFlat });
  };
  const fitsFlat = (width: number, isFlat: boolean) =>
    width !== Infinity && (isFlat || restFits(stack, options.printWidth - output.width - width));

  enter(root, 0, false);
  while (stack.length > 0) {
    const frame = stack[stack.length - 1];
    const { level, isFlat } = frame;
    const doc = frame.parts[frame.next++];
    if (frame.next === frame.parts.length) stack.pop();
    if (typeof doc === 'string') {
      output.write(doc);
      continue;
    }
    if (Array.isArray(doc)) {
      enter(doc, level, isFlat);
      continue;
    }
    switch (doc.type) {
      case 'group':
        enter(doc.contents, level, fitsFlat(doc.width, isFlat));
        break;
      case 'choice': {
        const isWhole = fitsFlat(doc.width, isFlat);
        const hugs = isWhole || measureHead(doc.hugged, options.printWidth - output.width, 'hugging') === reachedBreak;
        enter(hugs ? doc.hugged : doc.expanded, level, isWhole);
        break;
      }
      case 'indent':
        enter(doc.contents, level + 1, isFlat);
        break;
      case 'flat':
        enter(doc.contents, level, true);
        break;
      case 'ifBreak':
        enter(isFlat ? doc.flat : doc.broken, level, isFlat);
        break;
      case 'deferred':
        enter(doc.build(), level, isFlat);
        break;
      default:
        writeLeaf(doc, output, level, isFlat);
    }
  }
  output.flush();
  return { code: output.code, mappings: output.mappings };
}

/** Writes a document that holds no other. */
function writeLeaf(doc: Exclude<Doc, string | Doc[]>, output: Output, level: number, isFlat: boolean): void {
  switch (doc.type) {
    case 'line':
      return isFlat ? output.write(doc.flat) : output.breakLine(level);
    case 'hardline':
      return output.breakLine(level);
    case 'boundary':
      return output.hasSuffix ? output.breakLine(level) : undefined;
    case 'suffix':
      return output.hold(doc, level);
    case 'verbatim':
      return output.writeVerbatim(doc.text);
    case 'mark':
      return output.mark(doc.origin);
  }
}

/** Whether what follows fits in `room`, as far as the first place where it can break. */
function restFits(stack: Frame[], room: number): boolean {
  for (let depth = stack.length - 1; depth >= 0 && room >= 0; depth--) {
    const { parts, next } = stack[depth];
    for (let index = next; index < parts.length && room >= 0; index++) {
      room = measureHead(parts[index], room, 'anywhere');
      if (room === reachedBreak) return true;
    }
  }
  return room >= 0;
}

const reachedBreak = Infinity;

/** The room left after `doc`, negative if it overflows, or `reachedBreak` if a line can end before it does. */
function measureHead(doc: Doc, room: number, breaks: 'anywhere' | 'hugging'): number {
  if (typeof doc === 'string') return room - doc.length;
  if (!Array.isArray(doc)) return measureNode(doc, room, breaks);
  for (let index = 0; index < doc.length && room >= 0 && room !== reachedBreak; index++) {
    room = measureHead(doc[index], room, breaks);
  }
  return room;
}

function measureNode(doc: Exclude<Doc, string | Doc[]>, room: number, breaks: 'anywhere' | 'hugging'): number {
  switch (doc.type) {
    case 'group':
      if (breaks === 'hugging' && !doc.huggable && doc.width !== Infinity) return room - doc.width;
      return measureHead(doc.contents, room, breaks);
    case 'choice':
      return measureHead(breaks === 'hugging' ? doc.hugged : doc.expanded, room, breaks);
    case 'flat':
      return doc.width === Infinity ? measureHead(doc.contents, room, breaks) : room - doc.width;
    case 'indent':
      return measureHead(doc.contents, room, breaks);
    case 'ifBreak':
      return measureHead(doc.broken, room, breaks);
    case 'mark':
    case 'boundary':
    case 'suffix':
      return room;
    default:
      return reachedBreak;
  }
}

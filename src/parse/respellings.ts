// The TypeScript 0.8 spellings that stop Babel. Each is overwritten with a modern one of the same length, and
// afterwards the nodes that the new spelling moved are put back where the user's text has them.
import type { File, Node, SourceLocation } from '@babel/types';
import { blank, type Edit } from './text-edits.ts';
import { walk } from './walk.ts';

export interface Respelling extends Edit {
  /** Called for each node that starts at `start`; true if it is the node that the new spelling was meant to give. */
  restore(node: Node): boolean;
}

const NAME = String.raw`[\p{ID_Continue}$]+`;
const WORD_START = String.raw`(?<![\p{ID_Continue}$.])`;
// No quote or slash can match, so that a rewrite inside a string or a comment cannot move the end of it.
const ELEMENT_TYPE = String.raw`${NAME}(?:\.${NAME})*(?:<[\w$.,<>[\] ]{1,200}>)?|\{[\w$.,:;?()=>[\] ]{0,400}\}`;

const NEW_ARRAY = new RegExp(
  String.raw`${WORD_START}(new[ \t]+)((?:${ELEMENT_TYPE})(?:[ \t]*\[[ \t]*\])+)(?:[ \t]*\([ \t]*\))?`,
  'gu',
);
const DECLARE_EXPORT = new RegExp(String.raw`${WORD_START}declare([ \t]+)export(?=\s)`, 'gu');
const IMPORT_MODULE = new RegExp(
  String.raw`${WORD_START}(import[ \t]+${NAME})([ \t]*=[ \t]*)(module[ \t]*\([ \t]*)('[^'\r\n]*'|"[^"\r\n]*")([ \t]*\))`,
  'gu',
);

/** All that looks like an old spelling, even in strings and comments: only a parse can tell those apart. */
export function findRespellings(text: string): Respelling[] {
  return [
    ...Array.from(text.matchAll(NEW_ARRAY), newArray),
    ...Array.from(text.matchAll(DECLARE_EXPORT), declareExport),
    ...Array.from(text.matchAll(IMPORT_MODULE), importModule),
  ];
}

/** Restores the positions in `ast`, and gives the respellings that turned out to be code. */
export function restoreRespelled(ast: File, respellings: readonly Respelling[]): Respelling[] {
  const pending = new Map(respellings.map((respelling) => [respelling.start, respelling]));
  const confirmed: Respelling[] = [];
  walk(ast, (node) => {
    // In `export import m = …` the node starts before the part that was matched.
    const start = node.type === 'TSImportEqualsDeclaration' ? importKeywordOf(node, pending) : node.start!;
    const respelling = pending.get(start);
    if (!respelling?.restore(node)) return;
    pending.delete(start);
    confirmed.push(respelling);
  });
  return confirmed;
}

function importKeywordOf(node: Node & { id: Node }, pending: Map<number, Respelling>): number {
  let start = node.start!;
  while (start < node.id.start! && !pending.has(start)) start++;
  return start;
}

/** `new string[]` → `<string[]>[]` */
function newArray({ 0: whole, 1: keyword, 2: type, index }: RegExpExecArray): Respelling {
  return {
    start: index,
    text: `<${type}>`.padEnd(whole.length - 2) + '[]',
    restore(node) {
      if (node.type !== 'TSTypeAssertion') return false;
      const shift = keyword.length - 1;
      walk(node.typeAnnotation, (part) => move(part, part.start! + shift, part.end! + shift));
      return true;
    },
  };
}

/** `declare export class` → `export declare class` */
function declareExport({ 1: gap, index }: RegExpExecArray): Respelling {
  return {
    start: index,
    text: `export${gap}declare`,
    restore(node) {
      if (node.type !== 'ExportNamedDeclaration' || !node.declaration) return false;
      move(node.declaration, index, node.declaration.end!);
      return true;
    },
  };
}

/** `import m = module('x')` → `import m =require('x')` */
function importModule({
  0: whole,
  1: head,
  2: equals,
  3: open,
  4: path,
  5: close,
  index,
}: RegExpExecArray): Respelling {
  const room = equals.length + open.length;
  const referenceStart = index + head.length + equals.length;
  const end = index + whole.length;
  // `require` is a letter longer. With no space to spare, a default import is the nearest thing that fits.
  const fits = room >= '=require('.length;
  return {
    start: index,
    text: fits ? head + '=require('.padStart(room) + path + close : head + ' from'.padEnd(room) + path + blank(close),
    restore(node) {
      if (node.type === 'ImportDeclaration') {
        const { source, specifiers } = node;
        const moduleReference = { type: 'TSExternalModuleReference', ...rangeOf(source), expression: source };
        for (const key of ['source', 'specifiers', 'attributes']) Reflect.deleteProperty(node, key);
        Object.assign(node, { type: 'TSImportEqualsDeclaration', id: specifiers[0].local, moduleReference });
        Object.assign(node, { isExport: false });
        move(node, node.start!, Math.max(node.end!, end));
      }
      if (node.type !== 'TSImportEqualsDeclaration') return false;
      move(node.moduleReference, referenceStart, end);
      node.extra = { ...node.extra, legacyModule: true };
      return true;
    },
  };
}

function rangeOf({ start, end, loc }: Node): Pick<Node, 'start' | 'end' | 'loc'> {
  return { start, end, loc };
}

/** Moves the ends of a node along their lines. Babel shares position objects between nodes, so these are new. */
function move(node: Node, start: number, end: number): void {
  const moved = ({ line, column, index }: SourceLocation['start'], to: number) => ({
    line,
    column: column + to - index,
    index: to,
  });
  const loc = node.loc!;
  Object.assign(node, { start, end, loc: { ...loc, start: moved(loc.start, start), end: moved(loc.end, end) } });
}

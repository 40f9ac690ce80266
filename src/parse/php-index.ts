// Reads types/php.index: what PHP's reflection reports, as sorted lines of `key<TAB>JSON`. A lookup is a binary
// search in the file's text, so loading it builds next to nothing and only the entries in use are ever parsed.
import fs from 'node:fs';
import { packageFile } from '../package-files.ts';

export interface MemberEntry {
  name: string;
  /** As PHP writes it. For a function, the return type. */
  type?: string;
  /** Modifiers, such as `protected static`. */
  flags?: string;
  /** As PHP writes them: `?int &$name = 0`. */
  params?: string[];
}

export interface ClassEntry {
  name: string;
  flags?: string;
  parent?: string;
  /** Inherited ones included; the three lists below hold only the class's own members. */
  interfaces?: string[];
  constants?: MemberEntry[];
  properties?: MemberEntry[];
  methods?: MemberEntry[];
}

interface Entries {
  class: ClassEntry;
  constant: MemberEntry;
  function: MemberEntry;
}

type Kind = keyof Entries;

let indexText: string | undefined;
const lineStarts: number[] = [];

function index(): string {
  return (indexText ??= fs.readFileSync(packageFile('types/php.index'), 'latin1'));
}

/** PHP ignores the case of ASCII letters in the names of functions and classes, but not of constants. */
export function keyOf(kind: Kind, name: string): string {
  const relative = name.replace(/^\\/, '');
  return `${kind} ${kind === 'constant' ? relative : relative.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())}`;
}

export function hasEntry(kind: Kind, name: string): boolean {
  const prefix = `${keyOf(kind, name)}\t`;
  return index().startsWith(prefix, firstLineFrom(prefix));
}

/** Undefined also for the few names that are known without a signature. */
export function findEntry<K extends Kind>(kind: K, name: string): Entries[K] | undefined {
  return entriesStartingWith(kind, `${name}\t`)[0];
}

export function entriesStartingWith<K extends Kind>(kind: K, nameStart: string): Entries[K][] {
  const text = index();
  const prefix = keyOf(kind, nameStart);
  const entries: Entries[K][] = [];
  for (let start = firstLineFrom(prefix); text.startsWith(prefix, start);) {
    const end = text.indexOf('\n', start);
    const entry = JSON.parse(text.slice(text.indexOf('\t', start), end)) as Entries[K] | null;
    if (entry) entries.push(entry);
    start = end + 1;
  }
  return entries;
}

/** Where the first line that does not sort before `prefix` starts. */
function firstLineFrom(prefix: string): number {
  const text = index();
  if (lineStarts.length === 0) {
    for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1 || text.length)
      lineStarts.push(start);
  }
  let low = 0;
  for (let high = lineStarts.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sortsBefore(text, lineStarts[middle], prefix)) low = middle + 1;
    else high = middle;
  }
  return lineStarts[low] ?? text.length;
}

function sortsBefore(text: string, start: number, prefix: string): boolean {
  for (let offset = 0; offset < prefix.length; offset++) {
    const difference = (text.charCodeAt(start + offset) || 0) - prefix.charCodeAt(offset);
    if (difference !== 0) return difference < 0;
  }
  return false;
}

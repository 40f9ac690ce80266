// An allocation site stands for many objects: `{ x }` in a loop makes one in each turn, and they share the cell for `x`.
import type { Node } from '@babel/types';
import type { ClassInfo } from '../declarations/class-info.ts';
import { UNKNOWN_ARRAY, UNKNOWN_FUNCTION, UNKNOWN_OBJECT } from './traits.ts';
import { Cell } from './graph.ts';

export type SiteKind = 'array' | 'object' | 'instance' | 'function' | 'class' | 'builtin';

/** All the objects that one place in the source makes. The instances of a class are one site. */
export class Site {
  readonly fields = new Map<string, Cell>();
  /** What is stored under keys that are not known. An array's items are here, unless it is a short literal. */
  readonly anyKey = new Cell();
  /** What is stored under any key. */
  readonly every = new Cell();
  /** The insides of a built-in, such as the keys of a Map. */
  slots?: Map<string, Cell>;
  /** The keys that it is made with. */
  readonly present = new Set<string>();
  /** The getters and setters of an object literal. */
  accessors?: Map<string, { getter?: Node; setter?: Node }>;
  /** `Map`, `Promise` and so on, also for an instance that extends one. */
  builtin?: string;
  info?: ClassInfo;
  /** How many items an array is made with, at least. */
  length = 0;
  /** Not empty once a key may be deleted, or the array may get shorter. */
  readonly shrinking = new Cell();
  /** Not empty once it may be given a property descriptor. */
  readonly described = new Cell();
  /** The names written after it is made. `*` is a computed one. */
  readonly written = new Set<string>();
  /** The nodes at which it is converted to a primitive. */
  convertedAt?: Set<Node>;
  /** PHP code can get at it. */
  isExposed = false;
  /** The program can get at it in ways that the analysis does not follow. */
  hasEscaped = false;
  /** Not empty once it has escaped. */
  readonly escaping = new Cell();
  /** Its keys are listed, by `Object.keys`, spread, JSON or the console. */
  isEnumerated = false;
  /** It is compared by identity, or used as a key. */
  isCompared = false;
  /** An array that may be given keys which are no positions, such as -1. */
  hasLooseKeys = false;
  /** By name, a cell that is not empty once it gets a member which it was not made with. */
  awaitedMembers?: Map<string, Cell>;
  private fieldWatchers?: ((key: string, cell: Cell) => void)[];

  constructor(
    readonly kind: SiteKind,
    readonly node: Node,
    /** Tells apart the sites of one node, such as the `array` and each `pair` of `Object.entries`. */
    readonly role: string = kind,
  ) {}

  /** Runs `action` for each field and slot that it has or gets. A slot is named `[[name]]`. */
  onFields(action: (key: string, cell: Cell) => void): void {
    const slots = Array.from(this.slots ?? [], ([name, cell]) => [`[[${name}]]`, cell] as const);
    const known = [...this.fields, ...slots];
    this.onNewField(action);
    for (const [key, cell] of known) action(key, cell);
  }

  onNewField(action: (key: string, cell: Cell) => void): void {
    (this.fieldWatchers ??= []).push(action);
  }

  announceField(key: string, cell: Cell): void {
    for (const watcher of this.fieldWatchers?.slice() ?? []) watcher(key, cell);
  }

  /** The bit that stands for it once it is no longer followed. */
  get unknownTrait(): number {
    if (this.kind === 'array') return UNKNOWN_ARRAY;
    return this.kind === 'function' || this.kind === 'class' ? UNKNOWN_FUNCTION : UNKNOWN_OBJECT;
  }
}

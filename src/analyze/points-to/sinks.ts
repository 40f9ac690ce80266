// The cells that stand for all that the analysis does not follow. `throw a` makes `a` flow into `thrown`, and
// `export { a }` into `exposed`. What that means for an object is in escape.ts.
import type { Node } from '@babel/types';
import { Cell } from './graph.ts';

export class Sinks {
  /** What the program throws. */
  readonly thrown = new Cell();
  /** What PHP code can get at. */
  readonly exposed = new Cell();
  /** What the program can get at in ways that the analysis does not follow. */
  readonly escaped = new Cell();
  /** The objects whose keys are listed. */
  readonly enumerated = new Cell();
  /** Enumerated, with all that it holds. */
  readonly serialized = new Cell();
  /** What `JSON.stringify` gets, with all that it holds. */
  readonly stringified = new Cell();
  /** The `toJSON` methods and getters of those. */
  readonly serializers = new Cell();
  /** Any value that the analysis does not follow. */
  readonly unknown: Cell;
  /** Any value that PHP code gives, which is taken to be of its declared type. */
  readonly host: Cell;
  /** `UNTRUSTED` once such a value is passed in a call that is not followed, or returned by a function that has escaped. */
  readonly arguments = new Cell();
  readonly results = new Cell();
  /** The names that are read and written on objects that are not followed. `*` is any name. */
  readonly untraced = { reads: new Map<string, Cell>(), writes: new Map<string, Cell>() };
  /** By name, marked where an exposed object has a method, or an accessor, of that name. */
  readonly methods = new ByName();
  readonly accessors = new ByName();
  /** By name of property: whether such objects can have `null`, `undefined` or an untrusted value there. */
  readonly kept = new ByName();
  /** The cells that carry those traits to a read of a property, each with the node of that read. */
  readonly keptReads = new Map<Cell, Node>();

  constructor(anything: () => Cell) {
    this.unknown = anything();
    this.host = anything();
  }
}

/** A cell for each name of a property, made on demand. `*` is for a name that is computed. */
class ByName {
  private readonly cells = new Map<string, Cell>();

  entries(): Iterable<[string, Cell]> {
    return this.cells;
  }

  of(name: string): Cell {
    if (!this.cells.has(name)) this.cells.set(name, new Cell());
    return this.cells.get(name)!;
  }
}

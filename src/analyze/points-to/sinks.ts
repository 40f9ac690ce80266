// The cells that stand for everything outside the analysis's sight.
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
  /** The names that are read and written on objects that are not followed. `*` is any name. */
  readonly untraced = { reads: new Map<string, Cell>(), writes: new Map<string, Cell>() };

  /** `unknown` is any value that the analysis does not follow. */
  constructor(readonly unknown: Cell) {}
}

// What every command is given, and how it ends.
import type { Readable } from 'node:stream';
import type { Options } from '../options/options.ts';

export const EXIT = { done: 0, inputErrors: 1, usage: 2, internal: 70, noPhp: 127 } as const;

export interface Stream {
  write(text: string | Uint8Array): unknown;
  isTTY?: boolean;
}

export interface Terminal {
  stdin: Readable;
  stdout: Stream;
  stderr: Stream;
}

/** `tusk` or `ppc`. */
export interface Dialect {
  name: string;
  defaults: Options;
  /** It keeps to Pratphall's command line: no config is looked for, and outputs are unmarked and freely replaced. */
  isPratphall: boolean;
}

export interface Context {
  dialect: Dialect;
  terminal: Terminal;
  /** Sets the exit code. */
  finish(code: number): void;
}

export class UsageError extends Error {}

// Babel's nodes for plain data, at a quarter of the size: `loc` and `extra` are worked out when they are read.
import type { SourceLocation } from '@babel/types';

export class DataSource {
  private lineStarts?: number[];

  constructor(
    readonly text: string,
    readonly filename: string,
  ) {}

  positionOf(index: number): SourceLocation['start'] {
    const breaks = () => this.text.matchAll(/\r\n?|[\n\u2028\u2029]/g);
    const starts = (this.lineStarts ??= [0, ...Array.from(breaks(), (match) => match.index + match[0].length)]);
    let line = 0;
    for (let after = starts.length; after - line > 1;) {
      const middle = (line + after) >>> 1;
      if (starts[middle] <= index) line = middle;
      else after = middle;
    }
    return { line: line + 1, column: index - starts[line], index };
  }
}

const own = (value: unknown) => ({ value, writable: true, enumerable: true, configurable: true });

export class DataNode {
  readonly #source: DataSource;

  constructor(
    readonly type: string,
    source: DataSource,
    readonly start: number,
    readonly end: number,
  ) {
    this.#source = source;
  }

  get loc(): Omit<SourceLocation, 'identifierName'> {
    const source = this.#source;
    return { start: source.positionOf(this.start), end: source.positionOf(this.end), filename: source.filename };
  }

  set loc(value: unknown) {
    Object.defineProperty(this, 'loc', own(value));
  }

  get extra(): { raw: string; rawValue: unknown } | undefined {
    if (this.type !== 'StringLiteral' && this.type !== 'NumericLiteral') return undefined;
    return { raw: this.#source.text.slice(this.start, this.end), rawValue: (this as { value?: unknown }).value };
  }

  set extra(value: unknown) {
    Object.defineProperty(this, 'extra', own(value));
  }
}

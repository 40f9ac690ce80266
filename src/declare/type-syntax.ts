// Parses the type language of PHPDoc, as PHPStan and Psalm extend it. PHP's own types are a subset of it.

export type TypeSyntax =
  | { kind: 'name'; name: string; args: TypeSyntax[] }
  | { kind: 'shape'; name: string; entries: ShapeEntry[]; isOpen: boolean }
  | { kind: 'signature'; params: SignatureParameter[]; result: TypeSyntax }
  | { kind: 'union' | 'intersection'; parts: TypeSyntax[] };

export interface ShapeEntry {
  key: string | undefined;
  isOptional: boolean;
  value: TypeSyntax;
}

export interface SignatureParameter {
  name: string | undefined;
  type: TypeSyntax;
  isOptional: boolean;
  isVariadic: boolean;
  isByRef: boolean;
}

const NAME = /\$this\b|[\\A-Za-z_\x80-\uffff][\w\\\x80-\uffff-]*/y;
const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/y;
const NUMBER = /-?\d[\w.]*/y;
const MAX_DEPTH = 40;

class Malformed extends Error {}

export const named = (name: string, ...args: TypeSyntax[]): TypeSyntax => ({ kind: 'name', name, args });

/** Reads the type at the start of `text`. `rest` is what follows it, such as a variable and a description. */
export function parseType(text: string): { type: TypeSyntax; rest: string } | undefined {
  return attempt(text, (reader) => ({ type: reader.union(), rest: reader.rest() }));
}

/** Reads `(int $a, $b = 1)` and a result after a colon, as `@method` has them. */
export function parseSignature(text: string): Extract<TypeSyntax, { kind: 'signature' }> | undefined {
  return attempt(text, (reader) => reader.signature());
}

function attempt<T>(text: string, read: (reader: TypeReader) => T): T | undefined {
  try {
    return read(new TypeReader(text));
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

class TypeReader {
  private readonly text: string;
  private position = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  rest(): string {
    return this.text.slice(this.position).trim();
  }

  union(): TypeSyntax {
    if (++this.depth > MAX_DEPTH) throw new Malformed();
    const parts = [this.intersection()];
    while (this.take(/\s*\|/y)) parts.push(this.intersection());
    this.depth--;
    return parts.length > 1 ? { kind: 'union', parts } : parts[0];
  }

  signature(): Extract<TypeSyntax, { kind: 'signature' }> {
    this.expect(/\s*\(/y);
    const params = this.list(/\s*\)/y, () => this.parameter());
    if (++this.depth > MAX_DEPTH) throw new Malformed();
    const result = this.take(/\s*:/y) ? this.suffixed() : named('mixed');
    this.depth--;
    return { kind: 'signature', params, result };
  }

  private intersection(): TypeSyntax {
    const parts = [this.suffixed()];
    // Before a variable, `&` marks a reference.
    while (this.take(/\s*&(?=\s*[\w\\(])/y)) parts.push(this.suffixed());
    return parts.length > 1 ? { kind: 'intersection', parts } : parts[0];
  }

  private suffixed(): TypeSyntax {
    const isNullable = this.take(/\s*\?/y);
    let type = this.atom();
    for (let count = 0; count < MAX_DEPTH && this.take(/\[\]/y); count++) type = named('array', type);
    if (this.take(/\[[^\]]+\]/y)) type = named('mixed');
    return isNullable ? { kind: 'union', parts: [type, named('null')] } : type;
  }

  private atom(): TypeSyntax {
    this.take(/\s+/y);
    if (this.take(/\(/y)) return this.parenthesized();
    if (this.take(STRING)) return named('string');
    if (this.take(NUMBER)) return named('int');
    if (this.take(/\*/y)) return named('mixed');

    const name = this.expect(NAME);
    if (this.take(/::[\w*]+/y)) return named('mixed');
    if (/^\\?(pure-)?(callable|closure)$/i.test(name) && this.text[this.position] === '(') return this.signature();
    if (this.take(/\{/y)) return this.shape(name);
    if (!this.take(/</y)) return named(name);
    const argument = () => (this.take(/\s*(co|contra)variant\s/y), this.union());
    return named(name, ...this.list(/\s*>/y, argument));
  }

  /** `(int|string)`, or the conditional `($flag is true ? int : string)`, which is either. */
  private parenthesized(): TypeSyntax {
    let type = this.take(/\s*\$\w+(?=\s+is\s)/y) ? named('mixed') : this.union();
    if (this.take(/\s+is\s+(not\s+)?/y)) {
      this.union();
      this.expect(/\s*\?/y);
      const whenTrue = this.union();
      this.expect(/\s*:/y);
      type = { kind: 'union', parts: [whenTrue, this.union()] };
    }
    this.expect(/\s*\)/y);
    return type;
  }

  private shape(name: string): TypeSyntax {
    let isOpen = false;
    const entries = this.list(/\s*\}/y, (): ShapeEntry[] => {
      if (this.take(/\s*\.\.\.(<[^{}]*>)?/y)) return ((isOpen = true), []);
      const key = this.take(/\s*([\w.-]+|'[^']*'|"[^"]*")\s*\??\s*:(?!:)/y);
      return [{ key: key?.replace(/[\s?:]/g, ''), isOptional: /\?\s*:$/.test(key ?? ''), value: this.union() }];
    });
    return { kind: 'shape', name, entries: entries.flat(), isOpen };
  }

  private parameter(): SignatureParameter {
    const type = this.take(/\s*(?=&|\.\.\.|\$(?!this\b))/y) === undefined ? this.union() : named('mixed');
    const isByRef = this.take(/\s*&/y) !== undefined;
    const isVariadic = this.take(/\s*\.\.\./y) !== undefined;
    const name = this.take(/\s*\$\w+/y)
      ?.trim()
      .slice(1);
    const isOptional = this.take(/\s*=(?:'[^']*'|"[^"]*"|\[[^\]]*\]|\([^)]*\)|[^,)'"[(])*/y) !== undefined;
    return { name, type, isOptional, isVariadic, isByRef };
  }

  private list<T>(end: RegExp, item: () => T): T[] {
    const items: T[] = [];
    while (!this.take(end)) {
      items.push(item());
      if (this.take(/\s*,/y)) continue;
      this.expect(end);
      break;
    }
    return items;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    this.position += match?.length ?? 0;
    return match;
  }

  private expect(pattern: RegExp): string {
    const match = this.take(pattern);
    if (match === undefined) throw new Malformed();
    return match;
  }
}

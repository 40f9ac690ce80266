// Reads large literals of plain data without Babel, which needs 60 bytes of memory for each byte of them. It knows only
// the usual spellings, and leaves a literal with anything else to Babel.
import type { File } from '@babel/types';
import { DataNode, DataSource } from './data-nodes.ts';
import { LARGE_DATA } from './data.ts';
import { walk } from './walk.ts';

const DEEPEST = 100;
const SPACE = /[ \t\r\n]+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const NUMBER = /0x[\da-fA-F]+|(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const NAME = /[A-Za-z_$][\w$]*/y;
const PLAIN_TEXT = /[^'"\\\r\n]*/y;
const ESCAPE = /\\(?:['"\\/bfnrt]|u[\da-fA-F]{4})/y;

type Parsed = { ast: File; checkerText: string };

/** Gives what `parse(text)` would. Babel sees each large literal as an empty one, which is then filled. */
export function parseAroundData(text: string, fileName: string, parse: (text: string) => Parsed): Parsed {
  const literals = text.length > LARGE_DATA ? new Reader(text, fileName).largeLiterals() : [];
  if (literals.length === 0) return parse(text);
  const withInsides = (around: string, change: (inside: string) => string) => {
    let result = '';
    for (const { start, end } of literals)
      result += around.slice(result.length, start + 1) + change(text.slice(start + 1, end - 1));
    return result + around.slice(result.length);
  };
  let parsed: Parsed;
  try {
    parsed = parse(withInsides(text, (inside) => inside.replace(/.+/g, (line) => ' '.repeat(line.length))));
  } catch {
    return parse(text);
  }
  const waiting = new Map(literals.map((literal) => [literal.start, literal]));
  walk(parsed.ast, (node) => {
    const literal = waiting.get(node.start!);
    if (literal?.type !== node.type || literal.end !== node.end) return true;
    Object.assign(node, literal);
    return !waiting.delete(literal.start);
  });
  // The scan goes by the text, so what it took for data may be a type, or lie in a string or comment.
  return waiting.size > 0 ? parse(text) : { ast: parsed.ast, checkerText: withInsides(parsed.checkerText, String) };
}

/** Each method gives undefined where the text is not what it knows. */
class Reader {
  private at = 0;
  private readonly source: DataSource;
  private readonly isJson: boolean;

  constructor(
    private readonly text: string,
    fileName: string,
  ) {
    this.source = new DataSource(text, fileName);
    this.isJson = /\.json$/i.test(fileName);
  }

  largeLiterals(): DataNode[] {
    const literals: DataNode[] = [];
    const opening = /[[{]/g;
    for (let match; (match = opening.exec(this.text)); opening.lastIndex = this.at) {
      this.at = match.index;
      const literal = this.value(0);
      if (literal && literal.end - literal.start > LARGE_DATA) literals.push(literal);
    }
    return literals;
  }

  private value(depth: number): DataNode | undefined {
    const start = this.at;
    const first = this.text[start];
    if (first === '[' || first === '{') {
      this.at++;
      const items = depth < DEEPEST ? this.items(first === '[' ? ']' : '}', depth + 1) : undefined;
      if (!items) return undefined;
      return first === '['
        ? this.node('ArrayExpression', start, { elements: items })
        : this.node('ObjectExpression', start, { properties: items });
    }
    if (first === '-') {
      this.at++;
      const argument = this.number();
      return argument && this.node('UnaryExpression', start, { operator: '-', prefix: true, argument });
    }
    if (first === '"' || first === "'") return this.string();
    const word = this.take(NAME);
    if (word === 'true' || word === 'false') return this.node('BooleanLiteral', start, { value: word === 'true' });
    if (word === 'null') return this.node('NullLiteral', start, {});
    return word ? undefined : this.number();
  }

  private items(closing: string, depth: number): DataNode[] | undefined {
    const items: DataNode[] = [];
    while (this.next() !== closing) {
      const item = closing === ']' ? this.value(depth) : this.property(depth);
      if (!item) return undefined;
      items.push(item);
      if (this.next() === ',') this.at++;
      else if (this.text[this.at] !== closing) return undefined;
    }
    this.at++;
    // An array that grew by `push` has unused capacity, and a copy has none.
    return items.slice();
  }

  /** JSON allows only a string. */
  private key() {
    if (/['"]/.test(this.text[this.at])) return this.string();
    return this.isJson ? undefined : (this.name() ?? this.number());
  }

  private property(depth: number): DataNode | undefined {
    const start = this.at;
    const key = this.key();
    const name = key && ('name' in key ? key.name : key.value);
    if (!key || name === '__proto__' || this.next() !== ':') return undefined;
    this.at++;
    this.next();
    const value = this.value(depth);
    return value && this.node('ObjectProperty', start, { key, value, computed: false, shorthand: false });
  }

  private name(): (DataNode & { name: string }) | undefined {
    const start = this.at;
    const name = this.take(NAME);
    return name ? this.node('Identifier', start, { name }) : undefined;
  }

  private number(): (DataNode & { value: unknown }) | undefined {
    const start = this.at;
    const digits = this.take(NUMBER);
    // Babel adds up hexadecimal digits one by one, which rounds otherwise once they are many.
    if (!digits || (digits[1] === 'x' && (this.isJson || digits.length > 15))) return undefined;
    return this.node('NumericLiteral', start, { value: Number(digits) });
  }

  private string(): (DataNode & { value: unknown }) | undefined {
    const start = this.at;
    const quote = this.text[start];
    if (this.isJson && quote !== '"') return undefined;
    this.at++;
    let value = '';
    for (;;) {
      value += this.take(PLAIN_TEXT);
      const stop = this.text[this.at];
      if (stop === '"' || stop === "'") {
        this.at++;
        if (stop === quote) return this.node('StringLiteral', start, { value });
        value += stop;
        continue;
      }
      const escape = this.take(ESCAPE);
      if (!escape) return undefined;
      value += escape === "\\'" ? "'" : JSON.parse(`"${escape}"`);
    }
  }

  private node<T extends object>(type: string, start: number, fields: T): DataNode & T {
    return Object.assign(new DataNode(type, this.source, start, this.at), fields);
  }

  /** Skips to the next token, and gives its first character. */
  private next(): string {
    while ((this.text.charCodeAt(this.at) <= 32 || this.text[this.at] === '/') && this.take(SPACE));
    return this.text[this.at];
  }

  private take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }
}

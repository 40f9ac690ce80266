// Builders for PHP literals. They take values, not source text: the printer quotes and escapes.
import type * as ast from '../nodes.ts';

/** A string of text. It prints as UTF-8, and a lone surrogate as its three bytes. */
export function string(value: string): ast.StringLiteral {
  return { kind: 'string', value, unicode: false, isDoubleQuote: false };
}

/** A string of bytes that need not be UTF-8: `bytes([0xff, 0x61])` is `"\xFFa"`. */
export function bytes(content: Uint8Array | readonly number[]): ast.StringLiteral {
  const value = Buffer.from(content).toString('latin1');
  const escaped = value.replace(/\W/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
  return { kind: 'string', value, raw: `"${escaped}"`, unicode: false, isDoubleQuote: true };
}

/** An integer where a double holds it exactly, else a float. */
export function number(value: number): ast.Expression {
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) return float(value);
  return value < 0 ? negative(number(-value)) : { kind: 'number', value: String(value) };
}

/** A float, even when it is whole: `1.0`, `-0.0`, `1e+21`, `INF`, `NAN`. */
export function float(value: number): ast.Expression {
  if (value < 0 || Object.is(value, -0)) return negative(float(-value));
  if (!Number.isFinite(value)) return { kind: 'name', name: value > 0 ? 'INF' : 'NAN', resolution: 'uqn' };
  const digits = String(value);
  return { kind: 'number', value: /[.e]/.test(digits) ? digits : `${digits}.0` };
}

function negative(what: ast.Expression): ast.Unary {
  return { kind: 'unary', type: '-', what };
}

export function boolean(value: boolean): ast.BooleanLiteral {
  return { kind: 'boolean', value, raw: String(value) };
}

export function nullValue(): ast.NullKeyword {
  return { kind: 'nullkeyword', raw: 'null' };
}

export type Primitive = string | number | boolean | null | undefined;

export function literal(value: Primitive): ast.Expression {
  if (typeof value === 'string') return string(value);
  if (typeof value === 'number') return number(value);
  return typeof value === 'boolean' ? boolean(value) : nullValue();
}

/** Whether PHP accepts the expression between `{` and `}` in a string: a variable, and lookups and calls on one. */
export function canInterpolate(expression: ast.Expression): boolean {
  // A class constant is no variable to PHP's grammar.
  if (expression.kind === 'staticlookup' && expression.offset.kind !== 'variable') return false;
  for (let part = expression; part.kind !== 'variable'; part = part.what) {
    if (!isLookupOrCall(part)) return false;
    // `($a->b)()` does not start with the `$` that must follow the brace.
    if (part.kind === 'call' && 'parenthesizedExpression' in part.what && isMemberLookup(part.what)) return false;
  }
  return true;
}

function isMemberLookup({ kind }: ast.Node): boolean {
  return kind === 'propertylookup' || kind === 'nullsafepropertylookup' || kind === 'staticlookup';
}

function isLookupOrCall(node: ast.Node): node is ast.NodeOf<'call' | Extract<ast.Kind, `${string}lookup`>> {
  return node.kind === 'call' || node.kind === 'offsetlookup' || isMemberLookup(node);
}

/** `"text {$part}"`. Parts that fail `canInterpolate` are joined with `.`, and text alone is a plain string. */
export function interpolate(parts: readonly (string | ast.Expression)[]): ast.Expression {
  const operands: ast.Expression[] = [];
  let run: ast.EncapsedPart[] = [];
  const endRun = () => {
    if (run.length === 1 && run[0].syntax === null) operands.push(run[0].expression);
    else if (run.length > 0) operands.push({ kind: 'encapsed', value: run, type: 'string' });
    run = [];
  };
  for (const part of parts) {
    if (typeof part === 'string' || (part.kind === 'string' && !part.raw?.includes('\\'))) {
      const before = run.at(-1)?.syntax === null ? (run.pop()!.expression as ast.StringLiteral).value : '';
      const text = before + (typeof part === 'string' ? part : part.value);
      if (text) run.push({ kind: 'encapsedpart', expression: string(text), syntax: null, curly: false });
    } else if (canInterpolate(part)) {
      run.push({ kind: 'encapsedpart', expression: part, syntax: 'complex', curly: false });
    } else {
      endRun();
      operands.push(part);
    }
  }
  endRun();
  const [first = string('')] = operands;
  if (operands.length > 1) return operands.reduce((left, right) => ({ kind: 'bin', type: '.', left, right }));
  return first.kind === 'string' || first.kind === 'encapsed' ? first : { kind: 'cast', type: 'string', expr: first };
}

export type ArrayItem = ast.Expression | ast.Entry | ast.Variadic;

export function array(items: readonly ArrayItem[] = []): ast.ArrayLiteral {
  return { kind: 'array', items: items.map(toEntry), shortForm: true };
}

/** The target of a destructuring assignment. Null skips an item. */
export function list(items: readonly (ast.Expression | ast.Entry | null)[]): ast.List {
  return { kind: 'list', items: items.map((item) => (item ? toEntry(item) : { kind: 'noop' })), shortForm: true };
}

export function entry(key: ast.Expression | string | null, value: ast.Expression, byRef = false): ast.Entry {
  return { kind: 'entry', key: typeof key === 'string' ? string(key) : key, value, byRef, unpack: false };
}

/** `...$items`, as an argument or as an item of `array`. */
export function spread(what: ast.Expression): ast.Variadic {
  return { kind: 'variadic', what };
}

function toEntry(item: ArrayItem): ast.Entry {
  if (item.kind === 'entry') return item;
  return item.kind === 'variadic' ? { ...entry(null, item.what), unpack: true } : entry(null, item);
}

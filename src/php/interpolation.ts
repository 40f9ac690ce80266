// The parts of interpolated strings.
import { bytes, call, canInterpolate, interpolate } from './builders.ts';
import type * as ast from './nodes.ts';
import { quoteOf, stringValue } from './string-value.ts';

export function isText(part: ast.EncapsedPart): part is ast.EncapsedPart & { expression: ast.StringLiteral } {
  return !part.syntax && part.expression.kind === 'string';
}

/** A template or visitor may put any expression into a string. What PHP does not allow there is joined on with `.`. */
export function withValidInterpolation(node: ast.Encapsed): ast.Expression {
  if (node.value.every((part) => isText(part) || canInterpolate(part.expression))) return node;
  const joined = interpolate(
    node.value.map((part) => {
      if (!isText(part)) return part.expression;
      const { text, isBinary } = stringValue(part.expression, quoteOf(node));
      return isBinary ? bytes(Buffer.from(text, 'latin1')) : text;
    }),
  );
  return node.type === 'shell' ? call('\\shell_exec', joined) : joined;
}

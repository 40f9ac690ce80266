// What JavaScript's operators give, in the forms that the compiled operators give it.
import type { Node } from '@babel/types';
import { numberOf } from '../syntax.ts';
import * as B from './bits.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';

const INHERITED = B.NON_FINITE | B.LOST;
const BITWISE = new Set(['&', '|', '^', '<<', '>>', '>>>']);

const holdsObjects = (cell: Cell) => cell.sites.length > 0 || (cell.bits & B.OTHER) !== 0;

/** The bits of a value once it is converted to a number or a bigint. */
export function numeric(cell: Cell): number {
  const { bits } = cell;
  return (
    (bits & (B.NUMBER_BITS | B.BIGINT)) |
    (bits & (B.MISSING | B.HOLE) ? B.LOST : 0) |
    (bits & B.UNDEFINED ? B.FLOAT | B.NON_FINITE : 0) |
    (bits & (B.NULL | B.BOOLEAN) ? B.COUNT : 0) |
    (bits & B.STRING || holdsObjects(cell) ? B.ANY_NUMBER : 0)
  );
}

/** The bits of a value once it is converted to a string. */
export function textual(flow: Flow, cell: Cell): number {
  return B.ASCII | (cell.bits & B.STRING) | (holdsObjects(cell) ? flow.unknown.bits & B.STRING : 0);
}

function arithmetic(operator: string, a: number, b: number): number {
  const big = a & b & B.BIGINT;
  if (!(a & (B.NUMBER | B.LOST)) || !(b & (B.NUMBER | B.LOST))) return big;
  const either = a | b;
  const form = (a & b & B.INT) | (either & (B.FLOAT | INHERITED));
  const byZero = b & B.ZERO ? B.FLOAT | B.NON_FINITE : 0;
  switch (operator) {
    case '+':
      return big | form | (either & B.NEGATIVE ? B.NEGATIVE | B.ZERO : a & b & B.ZERO);
    case '-':
      return big | form | B.NEGATIVE | B.ZERO;
    case '*':
      return big | form | (either & (B.NEGATIVE | B.ZERO));
    case '/':
      return big | form | B.FLOAT | byZero | (either & B.NEGATIVE) | (a & B.ZERO) | (b & B.NON_FINITE ? B.ZERO : 0);
    case '%':
      return (
        big |
        form |
        (either & B.FLOAT ? byZero : b & B.ZERO ? B.LOST : 0) |
        (a & B.NEGATIVE) |
        B.ZERO |
        ((either & B.LOST || b & B.ZERO) && a & B.NEGATIVE ? B.FLOAT : 0)
      );
    case '**': {
      const isWild = b & (B.FLOAT | B.NEGATIVE) && a & (B.NEGATIVE | B.ZERO);
      return (
        big |
        form |
        (a & (B.NEGATIVE | B.ZERO)) |
        (b & B.NEGATIVE ? B.FLOAT : 0) |
        (isWild ? B.FLOAT | B.NON_FINITE : 0)
      );
    }
    default:
      return big | B.COUNT;
  }
}

export function binary(
  flow: Flow,
  node: Node,
  operator: string,
  left: Cell,
  right: Cell,
  operands?: [Node, Node],
): Cell {
  // `n - 1` is not negative where `n` is at least 1.
  const step = operator === '-' && operands ? numberOf(operands[1]) : undefined;
  const staysNatural = (bits: number) =>
    step !== undefined &&
    !(bits & (B.FLOAT | B.NEGATIVE)) &&
    Math.max(Math.ceil(flow.guards.lowerBound(operands![0]).least), bits & B.ZERO ? 0 : 1) >= step;

  const result = flow.graph.derive([left, right], (a, b) => {
    if (operator === '+') {
      const mayBeText = (cell: Cell) => (cell.bits & B.STRING) !== 0 || holdsObjects(cell);
      const mayBeOther = (cell: Cell) =>
        (cell.bits & (B.PRIMITIVE | B.UNDEFINED | B.NULL) & ~B.STRING) !== 0 || holdsObjects(cell);
      const text = mayBeText(a) || mayBeText(b) ? textual(flow, a) | textual(flow, b) : 0;
      if (text && !(mayBeOther(a) && mayBeOther(b))) return text;
      return text | arithmetic(operator, numeric(a), numeric(b));
    }
    const bits = arithmetic(operator, numeric(a), numeric(b));
    return staysNatural(numeric(a)) ? bits & ~B.NEGATIVE : bits;
  });
  result.formula = { operator, operands: [left, right], node };
  if (operator === '/') flow.signObservers.push(right);
  if (BITWISE.has(operator) && operator !== '>>>') {
    // Whether the top bit can be set follows from the sizes, which `magnitudes.ts` works out.
    const mayBeSigned = (a: Cell, b: Cell) => {
      const [x, y] = [numeric(a) & B.NEGATIVE, numeric(b) & B.NEGATIVE];
      return operator === '&' ? x & y : operator.length === 1 ? x | y : x;
    };
    flow.graph.flow(flow.graph.derive([left, right], mayBeSigned), result);
  }
  return result;
}

export function unary(flow: Flow, node: Node, operator: string, operand: Cell): Cell {
  const result = flow.graph.derive([operand], (cell) => {
    const bits = numeric(cell);
    if (!(bits & (B.NUMBER | B.LOST))) return bits;
    if (operator === '~') return (bits & B.BIGINT) | B.WHOLE;
    return operator === '+' ? bits & ~B.BIGINT : operator === '-' ? bits | B.NEGATIVE : bits;
  });
  result.formula = { operator: `unary${operator}`, operands: [operand], node };
  return result;
}

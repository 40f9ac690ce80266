// What JavaScript's operators give, in the forms that the compiled operators give it.
import type { Node } from '@babel/types';
import { numberOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';

const INHERITED = Trait.NON_FINITE | Trait.INTEGER_NAN;
const BITWISE = new Set(['&', '|', '^', '<<', '>>', '>>>']);

const holdsObjects = (cell: Cell) => cell.sites.length > 0 || (cell.bits & Trait.UNKNOWN_REFERENCE) !== 0;

/** The bits of a value once it is converted to a number or a bigint. */
export function numeric(cell: Cell): number {
  const { bits } = cell;
  return (
    (bits & (Trait.NUMBER_BITS | Trait.BIGINT)) |
    (bits & (Trait.MISSING | Trait.HOLE) ? Trait.INTEGER_NAN : 0) |
    (bits & Trait.UNDEFINED ? Trait.FLOAT | Trait.NON_FINITE : 0) |
    (bits & (Trait.NULL | Trait.BOOLEAN) ? Trait.COUNT : 0) |
    (bits & Trait.STRING || holdsObjects(cell) ? Trait.ANY_NUMBER : 0)
  );
}

/** The bits of a value once it is converted to a string. */
export function textual(flow: Flow, cell: Cell): number {
  return (
    Trait.ASCII | (cell.bits & Trait.STRING) | (holdsObjects(cell) ? flow.boundary.unknown.bits & Trait.STRING : 0)
  );
}

function arithmetic(operator: string, a: number, b: number): number {
  const big = a & b & Trait.BIGINT;
  if (!(a & (Trait.NUMBER | Trait.INTEGER_NAN)) || !(b & (Trait.NUMBER | Trait.INTEGER_NAN))) return big;
  const either = a | b;
  const form = (a & b & Trait.INT) | (either & (Trait.FLOAT | INHERITED));
  const byZero = b & Trait.ZERO ? Trait.FLOAT | Trait.NON_FINITE : 0;
  switch (operator) {
    case '+':
      return big | form | (either & Trait.NEGATIVE ? Trait.NEGATIVE | Trait.ZERO : a & b & Trait.ZERO);
    case '-':
      return big | form | Trait.NEGATIVE | Trait.ZERO;
    case '*':
      return big | form | (either & (Trait.NEGATIVE | Trait.ZERO));
    case '/':
      return (
        big |
        form |
        Trait.FLOAT |
        byZero |
        (either & Trait.NEGATIVE) |
        (a & Trait.ZERO) |
        (b & Trait.NON_FINITE ? Trait.ZERO : 0)
      );
    case '%':
      return (
        big |
        form |
        (either & Trait.FLOAT ? byZero : b & Trait.ZERO ? Trait.INTEGER_NAN : 0) |
        (a & Trait.NEGATIVE) |
        Trait.ZERO |
        ((either & Trait.INTEGER_NAN || b & Trait.ZERO) && a & Trait.NEGATIVE ? Trait.FLOAT : 0)
      );
    case '**': {
      const isWild = b & (Trait.FLOAT | Trait.NEGATIVE) && a & (Trait.NEGATIVE | Trait.ZERO);
      return (
        big |
        form |
        (a & (Trait.NEGATIVE | Trait.ZERO)) |
        (b & Trait.NEGATIVE ? Trait.FLOAT : 0) |
        (isWild ? Trait.FLOAT | Trait.NON_FINITE : 0)
      );
    }
    default:
      return big | Trait.COUNT;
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
    !(bits & (Trait.FLOAT | Trait.NEGATIVE)) &&
    Math.max(Math.ceil(flow.guards.lowerBound(operands![0]).least), bits & Trait.ZERO ? 0 : 1) >= step;

  const result = flow.graph.derive([left, right], (a, b) => {
    if (operator === '+') {
      const mayBeText = (cell: Cell) => (cell.bits & Trait.STRING) !== 0 || holdsObjects(cell);
      const mayBeOther = (cell: Cell) =>
        (cell.bits & (Trait.PRIMITIVE | Trait.UNDEFINED | Trait.NULL) & ~Trait.STRING) !== 0 || holdsObjects(cell);
      const text = mayBeText(a) || mayBeText(b) ? textual(flow, a) | textual(flow, b) : 0;
      if (text && !(mayBeOther(a) && mayBeOther(b))) return text;
      return text | arithmetic(operator, numeric(a), numeric(b));
    }
    const bits = arithmetic(operator, numeric(a), numeric(b));
    return staysNatural(numeric(a)) ? bits & ~Trait.NEGATIVE : bits;
  });
  result.formula = { operator, operands: [left, right], node };
  if (operator === '/') flow.signObservers.push(right);
  if (BITWISE.has(operator) && operator !== '>>>') {
    // Whether the top bit can be set follows from the sizes, which `magnitudes.ts` works out.
    const mayBeSigned = (a: Cell, b: Cell) => {
      const [x, y] = [numeric(a) & Trait.NEGATIVE, numeric(b) & Trait.NEGATIVE];
      return operator === '&' ? x & y : operator.length === 1 ? x | y : x;
    };
    flow.graph.flow(flow.graph.derive([left, right], mayBeSigned), result);
  }
  return result;
}

export function unary(flow: Flow, node: Node, operator: string, operand: Cell): Cell {
  const result = flow.graph.derive([operand], (cell) => {
    const bits = numeric(cell);
    if (!(bits & (Trait.NUMBER | Trait.INTEGER_NAN))) return bits;
    if (operator === '~') return (bits & Trait.BIGINT) | Trait.WHOLE;
    return operator === '+' ? bits & ~Trait.BIGINT : operator === '-' ? bits | Trait.NEGATIVE : bits;
  });
  result.formula = { operator: `unary${operator}`, operands: [operand], node };
  return result;
}

import {
  B,
  php,
  someNode,
  unwrap,
  Value,
  type Cell,
  type Expression,
  type Node,
  type Path,
  type State,
} from '../compiler.ts';

/** A PHP expression, with what it can be at run time. */
export interface Operand {
  code: Expression;
  value: Value;
  /** Its source, if it has one. */
  node?: Node;
}

export function operandOf(path: Path, state: State): Operand {
  return { code: state.lower(path), value: state.analysis.valueOf(path.node), node: path.node };
}

/** PHP reads a variable only when the operator runs, so one that the later operand changes is copied first. */
export function heldDuring(operand: Operand, later: Node, state: State): Operand {
  // More than a name can come down to a variable: `+n`, or `Math.floor(n)` of an integer.
  const isAssigned = (node: Node) => node.type === 'Identifier' && state.analysis.effects.mayAssign(later, node);
  const isAtRisk = operand.code.kind === 'variable' && operand.node && someNode(operand.node, isAssigned);
  return isAtRisk ? { ...operand, code: php.assign(state.temporary('before'), operand.code) } : operand;
}

export function operandsOf(left: Path, right: Path, state: State): [Operand, Operand] {
  return [heldDuring(operandOf(left, state), right.node, state), operandOf(right, state)];
}

export function constantOperand(value: number | string): Operand {
  const bits = typeof value === 'number' ? B.bitsOfNumber(value) : B.bitsOfString(value);
  return {
    code: php.literal(value),
    value: new Value(bits, [], typeof value === 'number' ? Math.abs(value) : 0, 'native'),
  };
}

/** All that some cells hold. */
export function valueIn(cells: (Cell | undefined)[], state: State): Value {
  const known = cells.filter((cell) => cell !== undefined);
  if (known.length === 1) return state.analysis.valueIn(known[0]);
  return state.analysis.valueOfParts(
    known.reduce((bits, cell) => bits | cell.bits, 0),
    [...new Set(known.flatMap(({ sites }) => sites))],
  );
}

/** What the arrays among a value hold. */
export function itemsOf(value: Value, state: State): Value {
  const cells = value.sites.filter(({ kind }) => kind === 'array').map(({ every }) => every);
  return valueIn(value.has(B.OTHER_ARRAY) ? [...cells, state.analysis.flow.unknown] : cells, state);
}

export function isUndefined(node: Node, state: State): boolean {
  const plain = unwrap(node);
  return (
    (plain.type === 'UnaryExpression' && plain.operator === 'void' && plain.argument.type === 'NumericLiteral') ||
    state.analysis.globalNameOf(plain) === 'undefined'
  );
}

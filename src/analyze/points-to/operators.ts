// Which kinds of value an operator gives: `a + b` is a string if either can be one, and `a * b` a number or a bigint.
// Which numbers it gives is left to the ranges domain, for which each result is noted as a calculation.
import type { Node } from '@babel/types';
import { unwrap } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import type { Invocation } from './call-graph.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { hasObjects } from './number-traits.ts';
import type { Calculation } from './numbers.ts';
import * as Trait from './traits.ts';

const CONVERTIBLE = Trait.NUMBER_BITS | Trait.NULLISH | Trait.BOOLEAN | Trait.SYMBOL;

/** The bits of a value once it is converted to a string. */
export function textual(flow: Flow, cell: Cell): number {
  return Trait.ASCII | (cell.bits & Trait.STRING) | (hasObjects(cell) ? flow.boundary.unknown.bits & Trait.STRING : 0);
}

/** A number if all the operands can convert to one, and a bigint if all can be one. */
function numeric(operands: Cell[], convertible = CONVERTIBLE | Trait.STRING): number {
  const isNumber = operands.every((cell) => cell.bits & convertible || hasObjects(cell));
  return (isNumber ? Trait.ANY_NUMBER : 0) | operands.reduce((all, { bits }) => all & bits, Trait.BIGINT);
}

function sumOf(flow: Flow, operands: Cell[]): number {
  const mayBeText = operands.some((cell) => cell.bits & Trait.STRING || hasObjects(cell));
  const text = mayBeText ? textual(flow, operands[0]) | textual(flow, operands[1]) : 0;
  return text | numeric(operands, CONVERTIBLE);
}

function calculated(flow: Flow, calculation: Calculation, kindsOf: (operands: Cell[]) => number = numeric): Cell {
  const result = flow.graph.derive(calculation.operands, (...operands) => kindsOf(operands));
  flow.numbers.calculations.set(result, calculation);
  return result;
}

function isSquare({ bindings }: Flow, node: Node): boolean {
  if (node.type !== 'BinaryExpression' || node.operator !== '*') return false;
  const [left, right] = [node.left, node.right].map(unwrap);
  const variable = left.type === 'Identifier' ? bindings.resolved.get(left) : undefined;
  return variable !== undefined && right.type === 'Identifier' && bindings.resolved.get(right) === variable;
}

/** `node` is the binary expression or the compound assignment. */
export function binary(flow: Flow, node: Node, operator: string, left: Cell, right: Cell): Cell {
  const calculation = {
    operator,
    operands: [left, right],
    node,
    isUpdate: node.type === 'AssignmentExpression',
    isSquare: isSquare(flow, node) && !hasObjects(left),
  };
  return calculated(flow, calculation, operator === '+' ? (operands) => sumOf(flow, operands) : numeric);
}

export function unary(flow: Flow, node: Node, operator: string, operand: Cell): Cell {
  if (operator !== '+')
    return calculated(flow, { operator: operator === '-' ? 'negate' : operator, operands: [operand], node });
  return calculated(flow, { operator: 'Number', operands: [operand], node }, () => Trait.ANY_NUMBER);
}

/** `a++` or `a--`: the old value as a number or a bigint, and the new one. */
export function update(flow: Flow, node: Node, operator: string, old: Cell): [before: Cell, after: Cell] {
  const before = calculated(flow, { operator: 'Number', operands: [old] });
  const step = { operator, operands: [old, flow.numbers.literal(1)], node, isUpdate: true };
  // For `+`, a string would not count as the number that `++` makes of it.
  const calculation = operator === '+' ? { ...step, operator: '-', operands: [old, flow.numbers.literal(-1)] } : step;
  return [before, calculated(flow, calculation, () => numeric([old]))];
}

/** The member of an enum that follows another. The compiler works it out, so it has no node. */
export function successor(flow: Flow, previous: Cell): Cell {
  return calculated(flow, { operator: '+', operands: [previous, flow.numbers.literal(1)] });
}

/** What a spread of no items gives. */
const IDENTITIES: Record<string, number> = { 'Math.min': Infinity, 'Math.max': -Infinity };
const ARITIES: Record<string, number> = { 'Math.random': 0, 'Math.pow': 2 };
const isVariadic = (name: string) => name in IDENTITIES || name === 'Math.hypot';

/** A call of `Number` or of a function of `Math`. */
export function mathCall(flow: Flow, { node, args, spreadFrom, isDirect }: Invocation, name: string): Cell {
  const { graph, numbers } = flow;
  const given = name === 'Number' ? args.slice(0, 1) : args;
  const isWritten = isDirect && globalNameOf(flow.calleeOf(node), flow.bindings) === name;
  const isRegular =
    spreadFrom < Infinity ? name in IDENTITIES : isVariadic(name) || given.length === (ARITIES[name] ?? 1);
  if (!isRegular || (!isWritten && name !== 'Number')) {
    for (const cell of args) numbers.lost.push({ cell, at: node });
    return flow.constant(Trait.ANY_NUMBER);
  }
  const operands = given.map((cell, index) =>
    index < spreadFrom ? cell : graph.union(cell, numbers.literal(IDENTITIES[name])),
  );
  const operator = name === 'Math.pow' ? '**' : name;
  return calculated(flow, { operator, operands, node: isWritten ? node : undefined }, () => Trait.ANY_NUMBER);
}

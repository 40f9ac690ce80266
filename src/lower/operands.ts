// An operand is a lowered expression together with what it can be, which is what operations work on.
import type { NodePath } from '@babel/traverse';
import type { Node, TemplateLiteral } from '@babel/types';
import * as Trait from '../analyze/points-to/traits.ts';
import { NONE, exactly } from '../analyze/ranges/range.ts';
import * as php from '../php/builders.ts';
import { Value } from '../plan/value.ts';
import { someNode, unwrap } from '../syntax/nodes.ts';
import type { Operand } from './operations.ts';
import { itemAt } from './paths.ts';
import type { State } from './state.ts';

export function operandOf(path: NodePath, state: State): Operand {
  return { code: state.lower(path), value: state.facts.valueOf(path.node), node: path.node };
}

/** PHP reads a variable only when the operator runs, so one that the later operand changes is copied first. */
export function heldDuring(operand: Operand, later: Node, state: State): Operand {
  // More than a name can come down to a variable: `+n`, or `Math.floor(n)` of an integer.
  const isAssigned = (node: Node) => node.type === 'Identifier' && state.facts.effects.mayAssign(later, node);
  const isAtRisk = operand.code.kind === 'variable' && operand.node && someNode(operand.node, isAssigned);
  return isAtRisk ? { ...operand, code: php.assign(state.temporary('before'), operand.code) } : operand;
}

export function operandsOf(left: NodePath, right: NodePath, state: State): [Operand, Operand] {
  return [heldDuring(operandOf(left, state), right.node, state), operandOf(right, state)];
}

export function constantOperand(value: number | string): Operand {
  const bits = typeof value === 'number' ? Trait.bitsOfNumber(value) : Trait.bitsOfString(value);
  return {
    code: php.literal(value),
    value: new Value(bits, [], typeof value === 'number' ? exactly(value) : NONE),
  };
}

export function isUndefined(node: Node, state: State): boolean {
  const plain = unwrap(node);
  return (
    (plain.type === 'UnaryExpression' && plain.operator === 'void' && plain.argument.type === 'NumericLiteral') ||
    state.facts.globalNameOf(plain) === 'undefined'
  );
}

/** One of the expressions of a template literal. */
export function templateOperand(template: NodePath<TemplateLiteral>, index: number, state: State): Operand {
  const operand = operandOf(itemAt(template, 'expressions', index), state);
  const later = template.node.expressions.slice(index + 1);
  if (operand.code.kind !== 'variable') return operand;
  // The conversion of a later object is a call that the template itself makes.
  const converts = later.some((node) => state.facts.valueOf(node).mayBeObject);
  return (converts ? [template.node] : later).reduce((held, node) => heldDuring(held, node, state), operand);
}

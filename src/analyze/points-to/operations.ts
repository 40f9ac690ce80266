// Evaluates operators and templates: their operands, the conversions that they run, and what they store.
// `a += b` converts `a` and `b`, and assigns to `a`. Which primitives an operator gives is in operators.ts.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { isMember, numberOf, unwrap } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { aliased, fieldOf } from './properties.ts';
import { byPredicate } from './number-conditions.ts';
import { binary, textual, unary, update } from './operators.ts';
import { assign } from './patterns.ts';
import { convert, testInstance } from './implicit-calls.ts';
import { inheritTrust } from './trust.ts';
import { evaluate, evaluateCopied } from './expressions.ts';

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

export function evaluateTemplate(flow: Flow, node: t.TemplateLiteral): Cell {
  const text = flow.constant(Trait.bitsOfString(node.quasis.map(({ value }) => value.cooked).join(' ')));
  return flow.graph.union(text, ...node.expressions.map((part) => textOf(flow, converted(flow, node, part))));
}

export function evaluateUpdate(flow: Flow, node: t.UpdateExpression): Cell {
  const [before, after] = update(flow, node, node.operator[0], converted(flow, node, node.argument));
  assign(flow, node.argument, after);
  return node.prefix ? after : before;
}

export function evaluateBinary(flow: Flow, node: t.BinaryExpression): Cell {
  // `a + b + …` can be thousands of terms deep, so it is evaluated from its first term on, without recursion.
  const chain: Node[] = [];
  for (let link: Node = node.left; link.type === 'BinaryExpression' && !flow.cells.has(link); link = link.left)
    chain.push(link);
  for (const link of chain.toReversed()) evaluate(flow, link);
  const [left, right] = [evaluate(flow, node.left), evaluate(flow, node.right)];
  if (/^[=!]==?$/.test(node.operator)) flow.uses.comparisons.push({ at: node, cells: [left, right] });
  convertOperands(flow, node, left, right);
  if (node.operator === 'in') flow.graph.flow(right, flow.boundary.enumerated);
  return COMPARISONS.has(node.operator)
    ? flow.constant(Trait.BOOLEAN)
    : trustedAs(flow, binary(flow, node, node.operator, left, right), left, right);
}

function converted(flow: Flow, at: Node, operand: Node): Cell {
  const cell = evaluate(flow, operand);
  convert(flow, at, cell);
  return cell;
}

function convertOperands(flow: Flow, node: t.BinaryExpression, left: Cell, right: Cell): void {
  const { graph } = flow;
  if (node.operator === 'instanceof') return testInstance(flow, node, left, right);
  if (node.operator === 'in') return convert(flow, node, left);
  if (/^[=!]==$/.test(node.operator)) return;
  for (const [own, other] of [
    [left, right],
    [right, left],
  ]) {
    // `==` converts an object only to compare it with a primitive.
    if (/^[=!]=$/.test(node.operator)) graph.when(other, Trait.PRIMITIVE, () => convert(flow, node, own));
    else convert(flow, node, own);
  }
}

/** The checker types `a + b` by its operands, so if one is untrusted, the result is too. */
function trustedAs(flow: Flow, result: Cell, left: Cell, right: Cell): Cell {
  return inheritTrust(flow, left, inheritTrust(flow, right, result));
}

/** The string that a value is converted to. */
export function textOf(flow: Flow, cell: Cell): Cell {
  return flow.graph.derive([cell, flow.boundary.unknown], () => textual(flow, cell));
}

export function evaluateUnary(flow: Flow, node: t.UnaryExpression): Cell {
  const literal = numberOf(node);
  if (literal !== undefined) return flow.numbers.literal(literal);
  const operand = evaluate(flow, node.argument);
  if (node.operator === 'delete') deleteMember(flow, node);
  if (node.operator === 'typeof') return flow.constant(Trait.ASCII);
  if (node.operator === 'void') return flow.constant(Trait.UNDEFINED);
  if (!'-+~'.includes(node.operator)) return flow.constant(Trait.BOOLEAN);
  convert(flow, node, operand);
  return unary(flow, node, node.operator, operand);
}

function deleteMember(flow: Flow, node: t.UnaryExpression): void {
  const target = unwrap(node.argument);
  if (!isMember(target)) return;
  const key = flow.keyOf(target);
  flow.uses.mutations.push({ receiver: target.object, at: node });
  flow.graph.add(flow.versions.storedAt(target), Trait.ANY_MEMBER);
  flow.graph.onSite(evaluate(flow, target.object), (site) => {
    flow.heap.shrink(site);
    site.written.add(key ?? '*');
    if (site.kind === 'array') flow.graph.add(site.anyKey, Trait.HOLE);
    else flow.graph.add(key === undefined ? site.anyKey : fieldOf(flow, site, key), Trait.UNDEFINED | Trait.MISSING);
  });
}

export function logical(flow: Flow, operator: string, left: Cell, right: Cell): Cell {
  const removed = {
    '??': Trait.NULLISH,
    '||': Trait.NULLISH,
    '&&': Trait.UNKNOWN_REFERENCE | Trait.SYMBOL,
  }[operator]!;
  const kept = flow.graph.flow(
    left,
    new Cell(),
    (bits) => bits & ~removed,
    () => operator !== '&&',
  );
  if (operator !== '??') flow.numbers.restrict(kept, byPredicate('truthy', operator === '||'));
  return flow.graph.union(kept, right);
}

export function evaluateAssignment(flow: Flow, node: t.AssignmentExpression): Cell {
  const operator = node.operator.slice(0, -1);
  const isLogical = operator === '??' || operator === '||' || operator === '&&';
  const old = operator ? evaluate(flow, node.left) : undefined;
  const right =
    old && !isLogical ? evaluate(flow, node.right) : evaluateCopied(flow, node.right, { into: unwrap(node.left) });
  let stored = old && !isLogical ? binary(flow, node, operator, old, right) : right;
  const operation = operationOf(node);
  if (operation) convertOperands(flow, operation, old!, right);
  if (operation) flow.cells.set(operation, trustedAs(flow, stored, old!, right));
  // In `a = b = []`, the value of the inner assignment is in two places.
  const isValueUsed =
    !/^(Expression|For)Statement$/.test(flow.bindings.parents.get(node)!.type) && !node.left.type.endsWith('Pattern');
  if (isValueUsed && (!old || isLogical)) stored = aliased(flow, stored);
  assign(flow, node.left, stored);
  return isLogical ? logical(flow, operator, old!, right) : stored;
}

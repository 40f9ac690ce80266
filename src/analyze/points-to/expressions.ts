// Gives each expression a cell.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isLargeData } from '../../parse/data.ts';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { forEachChild, isMember, numberOf, unwrap, type Member } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { evaluateCall } from './call-expressions.ts';
import { classSite, functionCell } from './calls.ts';
import { evaluateData } from './data.ts';
import type { Copy } from './uses.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { aliased, awaited, fieldOf, iterate, slotOf } from './properties.ts';
import { byPredicate } from './number-conditions.ts';
import { binary, textual, unary, update } from './operators.ts';
import { assign } from './patterns.ts';
import { convert, testInstance } from './implicit-calls.ts';
import { keep, lend } from './reads.ts';
import { assertedPresent, cast, distrusted, inheritTrust, narrow } from './trust.ts';
import { visitClass, visitFunction } from './statements.ts';
import { evaluateArray, evaluateObject } from './literals.ts';
import { evaluateName } from './names.ts';

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);

export function evaluate(flow: Flow, node: Node): Cell {
  let cell = flow.cells.get(node);
  if (!cell) flow.cells.set(node, (cell = asKnown(flow, node, compute(flow, node))));
  return cell;
}

/** What may be relied on about a value that has been worked out. */
function asKnown(flow: Flow, node: Node, cell: Cell): Cell {
  if (flow.isGeneral && !/^(?!RegExp|Template)\w+Literal$|^Super$/.test(node.type)) {
    flow.graph.flow(cell, flow.boundary.escaped);
    return flow.boundary.unknown;
  }
  return flow.checked.uncheckedFiles.has(node.loc?.filename) ? distrusted(flow, cell) : cell;
}

export function evaluateKept(flow: Flow, node: Node, where?: Pick<Copy, 'into' | 'argument'>): Cell {
  const cell = evaluate(flow, node);
  keep(flow, node, where);
  return cell;
}

/** Evaluates the key of a member or property, and gives it if it is known. */
export function keyOperand(flow: Flow, holder: Node): string | undefined {
  if ((holder as Member).computed) {
    convert(flow, holder, evaluate(flow, isMember(holder) ? holder.property : (holder as t.ObjectProperty).key));
  }
  return flow.keyOf(holder);
}

function compute(flow: Flow, node: Node): Cell {
  const { graph } = flow;
  switch (node.type) {
    case 'NumericLiteral':
      return flow.numbers.literal(node.value);
    case 'StringLiteral':
      return flow.constant(Trait.bitsOfString(node.value));
    case 'BooleanLiteral':
      return flow.constant(Trait.BOOLEAN);
    case 'NullLiteral':
      return flow.constant(Trait.NULL);
    case 'BigIntLiteral':
      return flow.constant(Trait.BIGINT);
    case 'RegExpLiteral':
      return graph.holding(flow.heap.builtinAt(node, 'RegExp'));
    case 'TemplateLiteral': {
      const text = flow.constant(Trait.bitsOfString(node.quasis.map(({ value }) => value.cooked).join(' ')));
      return graph.union(text, ...node.expressions.map((part) => textOf(flow, converted(flow, node, part))));
    }
    case 'Identifier':
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return evaluateName(flow, node);
    case 'ThisExpression':
    case 'Super': {
      const owner = flow.bindings.thisOwnerOf(node);
      return owner.parent ? graph.union(flow.callGraph.callableOf(owner.node).self) : flow.constant(Trait.UNDEFINED);
    }
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return cast(flow, evaluate(flow, node.expression), node);
    case 'TSNonNullExpression':
      return assertedPresent(flow, evaluate(flow, node.expression));
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
    case 'ParenthesizedExpression':
      return evaluate(flow, node.expression);
    case 'ArrayExpression':
      return isLargeData(node) ? evaluateData(flow, node) : evaluateArray(flow, node);
    case 'ObjectExpression':
      return isLargeData(node) ? evaluateData(flow, node) : evaluateObject(flow, node);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      visitFunction(flow, node);
      return functionCell(flow, node);
    case 'ClassExpression':
      visitClass(flow, node);
      return graph.holding(classSite(flow, flow.classes.all.get(node)!));
    case 'UnaryExpression':
      return evaluateUnary(flow, node);
    case 'UpdateExpression': {
      const [before, after] = update(flow, node, node.operator[0], converted(flow, node, node.argument));
      assign(flow, node.argument, after);
      return node.prefix ? after : before;
    }
    case 'BinaryExpression': {
      // From the far end, to spare the stack.
      const chain: Node[] = [];
      for (let link: Node = node.left; link.type === 'BinaryExpression' && !flow.cells.has(link); link = link.left)
        chain.push(link);
      for (const link of chain.toReversed()) evaluate(flow, link);
      const [left, right] = [evaluate(flow, node.left), evaluate(flow, node.right)];
      if (node.operator.includes('=') && /^[=!]/.test(node.operator))
        flow.uses.comparisons.push({ at: node, cells: [left, right] });
      convertOperands(flow, node, left, right);
      if (node.operator === 'in') graph.flow(right, flow.boundary.enumerated);
      return COMPARISONS.has(node.operator)
        ? flow.constant(Trait.BOOLEAN)
        : trustedAs(flow, binary(flow, node, node.operator, left, right), left, right);
    }
    case 'LogicalExpression':
      return logical(flow, node.operator, evaluate(flow, node.left), evaluate(flow, node.right));
    case 'ConditionalExpression':
      evaluate(flow, node.test);
      return graph.union(evaluate(flow, node.consequent), evaluate(flow, node.alternate));
    case 'SequenceExpression':
      return node.expressions.map((part) => evaluate(flow, part)).at(-1)!;
    case 'AssignmentExpression':
      return evaluateAssignment(flow, node);
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return evaluateCall(flow, node);
    case 'AwaitExpression':
      return narrow(flow, awaited(flow, evaluate(flow, node.argument)), node);
    case 'YieldExpression':
      return evaluateYield(flow, node);
    case 'MetaProperty':
      return flow.boundary.unknown;
    default:
      forEachChild(node, (child) => graph.flow(evaluate(flow, child), flow.boundary.escaped));
      return flow.boundary.unknown;
  }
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

/** The kind of a sum is what its type says, unless an operand has made that a matter of what really arrives. */
function trustedAs(flow: Flow, result: Cell, left: Cell, right: Cell): Cell {
  flow.graph.when(result, Trait.STRING | Trait.BIGINT, () =>
    inheritTrust(flow, left, inheritTrust(flow, right, result)),
  );
  return result;
}

export function textOf(flow: Flow, cell: Cell): Cell {
  return flow.graph.derive([cell, flow.boundary.unknown], () => textual(flow, cell));
}

function evaluateUnary(flow: Flow, node: t.UnaryExpression): Cell {
  const literal = numberOf(node);
  if (literal !== undefined) return flow.numbers.literal(literal);
  const operand = evaluate(flow, node.argument);
  const target = unwrap(node.argument);
  if (node.operator === 'delete' && isMember(target)) {
    const key = flow.keyOf(target);
    flow.uses.mutations.push({ receiver: target.object, at: node });
    flow.graph.add(flow.versions.storedAt(target), Trait.ANY_MEMBER);
    flow.graph.onSite(evaluate(flow, target.object), (site) => {
      flow.heap.shrink(site);
      site.written.add(key ?? '*');
      flow.graph.add(
        key === undefined || site.kind === 'array' ? site.anyKey : fieldOf(flow, site, key),
        site.kind === 'array' ? Trait.HOLE : Trait.UNDEFINED | Trait.MISSING,
      );
    });
  }
  if (node.operator === 'typeof') return flow.constant(Trait.ASCII);
  if ('-+~'.includes(node.operator)) convert(flow, node, operand);
  if (node.operator === 'void') return flow.constant(Trait.UNDEFINED);
  return '-+~'.includes(node.operator) ? unary(flow, node, node.operator, operand) : flow.constant(Trait.BOOLEAN);
}

function logical(flow: Flow, operator: string, left: Cell, right: Cell): Cell {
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

function evaluateAssignment(flow: Flow, node: t.AssignmentExpression): Cell {
  const operator = node.operator.slice(0, -1);
  const isLogical = operator === '??' || operator === '||' || operator === '&&';
  const old = operator ? evaluate(flow, node.left) : undefined;
  const right =
    old && !isLogical ? evaluate(flow, node.right) : evaluateKept(flow, node.right, { into: unwrap(node.left) });
  let stored = old && !isLogical ? binary(flow, node, operator, old, right) : right;
  const operation = operationOf(node);
  if (operation) convertOperands(flow, operation, old!, right);
  if (operation) flow.cells.set(operation, trustedAs(flow, stored, old!, right));
  // The value of `a = b = []` is held twice.
  const isHeldTwice =
    !/^(Expression|For)Statement$/.test(flow.bindings.parents.get(node)!.type) && !node.left.type.endsWith('Pattern');
  if (isHeldTwice && (!old || isLogical)) stored = aliased(flow, stored);
  assign(flow, node.left, stored);
  return isLogical ? logical(flow, operator, old!, right) : stored;
}

function evaluateYield(flow: Flow, node: t.YieldExpression): Cell {
  const routine = flow.bindings.routineOf(node).node as t.Function;
  const generator = flow.heap.builtinAt(routine, 'Generator');
  const operand = node.argument ? evaluateKept(flow, node.argument) : flow.constant(Trait.UNDEFINED);
  const yielded = node.delegate
    ? lend(flow, node, iterate(flow, node, operand, routine.async), { cell: operand })
    : operand;
  flow.graph.flow(routine.async ? awaited(flow, yielded) : yielded, slotOf(flow, generator, 'value'));
  if (!node.delegate)
    return narrow(flow, flow.graph.union(slotOf(flow, generator, 'sent'), flow.constant(Trait.UNDEFINED)), node);
  const result = flow.graph.cell(Trait.UNDEFINED);
  flow.graph.onSite(operand, (site) => {
    if (site.builtin !== 'Generator') return;
    flow.graph.flow(slotOf(flow, site, 'result'), result);
    flow.graph.flow(slotOf(flow, generator, 'sent'), slotOf(flow, site, 'sent'));
  });
  flow.graph.when(operand, Trait.UNKNOWN_OBJECT, () => flow.graph.flow(flow.boundary.unknown, result));
  return narrow(flow, result, node);
}

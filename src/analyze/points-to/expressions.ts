// Gives each expression a cell with all that it can be: the cell of `c ? 1 : list` has a number, and the sites of `list`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isLargeData } from '../../parse/data.ts';
import { forEachChild, isMember, type Member } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { evaluateCall } from './call-expressions.ts';
import { classSite, functionCell } from './calls.ts';
import { evaluateData } from './data.ts';
import type { Copy } from './uses.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { awaited, iterate } from './iteration.ts';
import { slotOf } from './slots.ts';
import { convert } from './implicit-calls.ts';
import { noteCopy, copyOut } from './copies.ts';
import { assertedPresent, cast, distrusted, narrow } from './trust.ts';
import { visitClass } from './class-bodies.ts';
import { visitFunction } from './functions.ts';
import { evaluateArray, evaluateObject } from './literals.ts';
import { evaluateName } from './names.ts';
import { entryFor, type ByType } from '../../syntax/by-type.ts';
import {
  evaluateTemplate,
  evaluateUpdate,
  evaluateBinary,
  evaluateUnary,
  logical,
  evaluateAssignment,
} from './operations.ts';

export function evaluate(flow: Flow, node: Node): Cell {
  let cell = flow.cells.get(node);
  if (cell) return cell;
  const compute = entryFor(EXPRESSIONS, node) ?? evaluateUnknown;
  flow.cells.set(node, (cell = asKnown(flow, node, compute(node, flow))));
  return cell;
}

/** With `optimize: false` nothing is known of a value but a literal's, and in an unchecked file none is trusted. */
function asKnown(flow: Flow, node: Node, cell: Cell): Cell {
  if (flow.isGeneral && !/^(?!RegExp|Template)\w+Literal$|^Super$/.test(node.type)) {
    flow.graph.flow(cell, flow.boundary.escaped);
    return flow.boundary.unknown;
  }
  return flow.checked.uncheckedFiles.has(node.loc?.filename) ? distrusted(flow, cell) : cell;
}

/** Evaluates an expression whose value is put somewhere: in a variable, a property, an argument or a result. */
export function evaluateCopied(flow: Flow, node: Node, where?: Pick<Copy, 'into' | 'argument'>): Cell {
  const cell = evaluate(flow, node);
  noteCopy(flow, node, where);
  return cell;
}

/** Evaluates the key of a member or property, and gives it if it is known. */
export function keyOperand(flow: Flow, member: Node): string | undefined {
  if ((member as Member).computed) {
    convert(flow, member, evaluate(flow, isMember(member) ? member.property : (member as t.ObjectProperty).key));
  }
  return flow.keyOf(member);
}

const EXPRESSIONS: ByType<[Flow], Cell> = {
  NumericLiteral: ({ value }, flow) => flow.numbers.literal(value),
  StringLiteral: ({ value }, flow) => flow.constant(Trait.bitsOfString(value)),
  BooleanLiteral: (_, flow) => flow.constant(Trait.BOOLEAN),
  NullLiteral: (_, flow) => flow.constant(Trait.NULL),
  BigIntLiteral: (_, flow) => flow.constant(Trait.BIGINT),
  RegExpLiteral: (node, flow) => flow.graph.holding(flow.heap.builtinAt(node, 'RegExp')),
  TemplateLiteral: (node, flow) => evaluateTemplate(flow, node),
  ArrayExpression: (node, flow) => (isLargeData(node) ? evaluateData(flow, node) : evaluateArray(flow, node)),
  ObjectExpression: (node, flow) => (isLargeData(node) ? evaluateData(flow, node) : evaluateObject(flow, node)),
  ArrowFunctionExpression: evaluateFunction,
  FunctionExpression: evaluateFunction,
  ClassExpression(node, flow) {
    visitClass(flow, node);
    return flow.graph.holding(classSite(flow, flow.classes.all.get(node)!));
  },

  Identifier: (node, flow) => evaluateName(flow, node),
  MemberExpression: (node, flow) => evaluateName(flow, node),
  OptionalMemberExpression: (node, flow) => evaluateName(flow, node),
  ThisExpression: evaluateThis,
  Super: evaluateThis,
  MetaProperty: (_, flow) => flow.boundary.unknown,

  TSAsExpression: (node, flow) => cast(flow, evaluate(flow, node.expression), node),
  TSTypeAssertion: (node, flow) => cast(flow, evaluate(flow, node.expression), node),
  TSNonNullExpression: ({ expression }, flow) => assertedPresent(flow, evaluate(flow, expression)),
  TSSatisfiesExpression: ({ expression }, flow) => evaluate(flow, expression),
  TSInstantiationExpression: ({ expression }, flow) => evaluate(flow, expression),
  ParenthesizedExpression: ({ expression }, flow) => evaluate(flow, expression),

  UnaryExpression: (node, flow) => evaluateUnary(flow, node),
  UpdateExpression: (node, flow) => evaluateUpdate(flow, node),
  BinaryExpression: (node, flow) => evaluateBinary(flow, node),
  AssignmentExpression: (node, flow) => evaluateAssignment(flow, node),
  LogicalExpression: (node, flow) =>
    logical(flow, node.operator, evaluate(flow, node.left), evaluate(flow, node.right)),
  ConditionalExpression({ test, consequent, alternate }, flow) {
    evaluate(flow, test);
    return flow.graph.union(evaluate(flow, consequent), evaluate(flow, alternate));
  },
  SequenceExpression: ({ expressions }, flow) => expressions.map((part) => evaluate(flow, part)).at(-1)!,

  CallExpression: (node, flow) => evaluateCall(flow, node),
  OptionalCallExpression: (node, flow) => evaluateCall(flow, node),
  NewExpression: (node, flow) => evaluateCall(flow, node),
  TaggedTemplateExpression: (node, flow) => evaluateCall(flow, node),
  AwaitExpression: (node, flow) => narrow(flow, awaited(flow, evaluate(flow, node.argument)), node),
  YieldExpression: evaluateYield,
};

/** Syntax that has no rule here can give anything, and do anything with its parts. */
function evaluateUnknown(node: Node, flow: Flow): Cell {
  forEachChild(node, (child) => flow.graph.flow(evaluate(flow, child), flow.boundary.escaped));
  return flow.boundary.unknown;
}

function evaluateFunction(node: t.Function, flow: Flow): Cell {
  visitFunction(flow, node);
  return functionCell(flow, node);
}

function evaluateThis(node: t.ThisExpression | t.Super, flow: Flow): Cell {
  const owner = flow.bindings.thisOwnerOf(node);
  return owner.parent ? flow.graph.union(flow.callGraph.callableOf(owner.node).self) : flow.constant(Trait.UNDEFINED);
}

function evaluateYield(node: t.YieldExpression, flow: Flow): Cell {
  const routine = flow.bindings.routineOf(node).node as t.Function;
  const generator = flow.heap.builtinAt(routine, 'Generator');
  const operand = node.argument ? evaluateCopied(flow, node.argument) : flow.constant(Trait.UNDEFINED);
  const yielded = node.delegate
    ? copyOut(flow, node, iterate(flow, node, operand, routine.async), { cell: operand })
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

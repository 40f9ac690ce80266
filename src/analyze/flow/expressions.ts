// Gives each expression a cell.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { globalNameOf } from '../classes.ts';
import type { Variable } from '../scopes/model.ts';
import { forEachChild, isCast, isMember, numberOf, unwrap, type Member } from '../syntax.ts';
import * as B from './bits.ts';
import { evaluateCall } from './call-expressions.ts';
import { classSite, functionCell } from './calls.ts';
import type { Copy, Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { aliased, awaited, fieldOf, initialize, isIndex, iterate, read, slotOf } from './heap.ts';
import { globalValue } from './models.ts';
import { binary, textual, unary } from './operators.ts';
import { assign, copyProperties } from './patterns.ts';
import { keep, lend, narrow } from './reads.ts';
import { visitClass, visitFunction } from './statements.ts';

const COMPARISONS = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);
/** An array literal up to this long keeps its items apart, as a tuple. */
const LONGEST_TUPLE = 8;

export function evaluate(flow: Flow, node: Node): Cell {
  let cell = flow.cells.get(node);
  if (!cell) flow.cells.set(node, (cell = compute(flow, node)));
  return cell;
}

export function evaluateKept(flow: Flow, node: Node, where?: Pick<Copy, 'into' | 'argument'>): Cell {
  const cell = evaluate(flow, node);
  keep(flow, node, where);
  return cell;
}

/** Evaluates the key of a member or property, and gives it if it is known. */
export function keyOperand(flow: Flow, holder: Node): string | undefined {
  if ((holder as Member).computed) {
    const key = evaluate(flow, isMember(holder) ? holder.property : (holder as t.ObjectProperty).key);
    if (isMember(holder))
      flow.graph.onSite(evaluate(flow, holder.object), ({ kind }) => kind === 'array' && flow.positions.push(key));
  }
  return flow.keyOf(holder);
}

function compute(flow: Flow, node: Node): Cell {
  const { graph } = flow;
  switch (node.type) {
    case 'NumericLiteral':
      return flow.constant(B.bitsOfNumber(node.value), node.value);
    case 'StringLiteral':
      return flow.constant(B.bitsOfString(node.value));
    case 'BooleanLiteral':
      return flow.constant(B.BOOLEAN);
    case 'NullLiteral':
      return flow.constant(B.NULL);
    case 'BigIntLiteral':
      return flow.constant(B.BIGINT);
    case 'RegExpLiteral':
      return graph.holding(flow.builtinAt(node, 'RegExp'));
    case 'TemplateLiteral': {
      const text = flow.constant(B.bitsOfString(node.quasis.map(({ value }) => value.cooked).join(' ')));
      return graph.union(text, ...node.expressions.map((part) => textOf(flow, evaluate(flow, part))));
    }
    case 'Identifier':
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return evaluateName(flow, node);
    case 'ThisExpression':
    case 'Super': {
      const owner = flow.bindings.thisOwnerOf(node);
      return owner.parent ? graph.union(flow.callableOf(owner.node).self) : flow.constant(B.UNDEFINED);
    }
    case 'TSAsExpression':
    case 'TSTypeAssertion': {
      const from = evaluate(flow, node.expression);
      const to = narrow(
        flow,
        graph.flow(from, new Cell(), (bits) =>
          bits & B.OPAQUE
            ? bits
            : bits |
              (bits & B.UNDEFINED ? B.MISSING : 0) |
              (bits & B.NULL && !flow.typeOf(node).isNullable ? B.STALE : 0),
        ),
        node,
      );
      flow.casts.push({ from, to, isForced: isCast(node.expression) && flow.typeOf(node.expression).isAny });
      return to;
    }
    case 'TSNonNullExpression': {
      if (node.expression.type === 'NullLiteral') return flow.constant(B.NULL);
      const weaken = (bits: number) =>
        bits & (B.UNDEFINED | B.NULL) ? (bits & ~(B.UNDEFINED | B.NULL)) | B.STALE : bits;
      return graph.flow(evaluate(flow, node.expression), new Cell(), weaken);
    }
    case 'TSSatisfiesExpression':
    case 'TSInstantiationExpression':
    case 'ParenthesizedExpression':
      return evaluate(flow, node.expression);
    case 'ArrayExpression':
      return evaluateArray(flow, node);
    case 'ObjectExpression':
      return evaluateObject(flow, node);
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
      const one = { type: 'NumericLiteral', value: 1 } as Node;
      const old = evaluate(flow, node.argument);
      const step = graph.union(
        flow.constant(B.INT, 1),
        graph.derive([old], ({ bits }) => bits & B.BIGINT),
      );
      const changed = binary(flow, node, node.operator[0], unary(flow, node.argument, '', old), step, [
        node.argument,
        one,
      ]);
      if (node.operator === '++') changed.formula!.limit = limitOf(flow, node, node.argument);
      assign(flow, node.argument, changed);
      return node.prefix ? changed : changed.formula!.operands[0];
    }
    case 'BinaryExpression': {
      // From the far end, to spare the stack.
      const chain: Node[] = [];
      for (let link: Node = node.left; link.type === 'BinaryExpression' && !flow.cells.has(link); link = link.left)
        chain.push(link);
      for (const link of chain.toReversed()) evaluate(flow, link);
      const [left, right] = [evaluate(flow, node.left), evaluate(flow, node.right)];
      if (node.operator.includes('=') && /^[=!]/.test(node.operator))
        flow.comparisons.push({ at: node, cells: [left, right] });
      if (node.operator === 'in') graph.flow(right, flow.enumerated);
      return COMPARISONS.has(node.operator)
        ? flow.constant(B.BOOLEAN)
        : binary(flow, node, node.operator, left, right, [node.left, node.right]);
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
    default:
      forEachChild(node, (child) => graph.flow(evaluate(flow, child), flow.escaped));
      return flow.unknown;
  }
}

export function textOf(flow: Flow, cell: Cell): Cell {
  return flow.graph.derive([cell, flow.unknown], () => textual(flow, cell));
}

export function variableValue(flow: Flow, variable: Variable): Cell {
  if (variable.isAmbient) return flow.unknown;
  if (variable.kind !== 'module' && variable.kind !== 'namespace' && variable.kind !== 'enum')
    return flow.cellOf(variable);
  const cell = flow.cellOf(variable);
  if (!cell.isEmpty) return cell;
  const site = flow.siteAt(variable.declarations[0] ?? variable.scope.node, 'object');
  if (variable.kind !== 'enum') site.accessors = new Map();
  flow.graph.addSite(cell, site);
  for (const [name, member] of variable.members!) {
    if (member.isTypeOnly) continue;
    initialize(flow, site, name, variableValue(flow, member));
    flow.graph.add(fieldOf(flow, site, name), B.ALIASED);
    if (member.kind === 'let' || member.kind === 'var') flow.graph.flow(fieldOf(flow, site, name), flow.cellOf(member));
    if (variable.kind === 'enum') initialize(flow, site, undefined, flow.constant(B.bitsOfString(name)));
  }
  return cell;
}

function evaluateName(flow: Flow, node: t.Identifier | Member): Cell {
  const { graph, guards } = flow;
  const variable = flow.bindings.resolved.get(node);
  if (variable?.name === 'arguments' && variable.declarations.length === 0) return graph.union(flow.cellOf(variable));
  if (variable) return narrow(flow, variableValue(flow, variable), node);
  const global = globalNameOf(node, flow.bindings);
  if (global !== undefined && !(isMember(node) && node.computed)) return narrow(flow, globalValue(flow, global), node);

  const member = node as Member;
  const base = evaluate(flow, member.object);
  const key = keyOperand(flow, member);
  const inherited = member.object.type === 'Super' ? superMember(flow, member, key) : undefined;
  const value = inherited ?? graph.union(read(flow, member, base, key));
  if (member.type === 'OptionalMemberExpression')
    graph.when(base, B.NULLISH, () => graph.add(value, B.UNDEFINED | (base.bits & B.WEAK)));
  if (key === 'length') {
    const isFilled = guards.leastLength(member.object, member) > 0;
    const result = narrow(
      flow,
      graph.flow(value, new Cell(), (bits) => (bits === B.COUNT ? B.INT : bits)),
      member,
    );
    if (!isFilled) flow.onEmptyList(base, () => guards.lowerBound(member).isNonZero || graph.add(result, B.ZERO));
    return result;
  }
  if (isIndex(key)) {
    const miss = () => graph.add(value, B.MISSING | B.UNDEFINED);
    const index = evaluate(flow, member.property);
    const position = /^\d+$/.test(key ?? '') ? Number(key) : Infinity;
    const isInTuple = flow
      .typeOf(unwrap(member.object))
      .parts.every((part) => position < (part.tupleLength ?? 0) || part.kind === 'undefined');
    const names = key === undefined ? flow.typeOf(unwrap(member.property)).parts.map(({ literal }) => literal) : [];
    if (names.length > 0 && names.every((name) => typeof name === 'string')) {
      graph.onSite(
        base,
        (site) => names.every((name) => site.present.has(name as string) || site.info?.find(name as string)) || miss(),
      );
      graph.when(base, B.OTHER, () => graph.add(value, B.UNDEFINED));
      graph.when(index, B.NULLISH, miss);
    } else if (guards.isBelowLength(member.object, member.property))
      graph.when(index, B.NEGATIVE | B.FLOAT | B.LOST | B.NULLISH, miss);
    else if (!isInTuple) flow.onEmptyList(base, miss, position);
  }
  return narrow(flow, value, member);
}

function superMember(flow: Flow, member: Member, key: string | undefined): Cell | undefined {
  const owner = flow.bindings.thisOwnerOf(member).node as t.ClassMethod;
  const found = key === undefined ? undefined : flow.classes.around(member)?.base?.find(key, !!owner.static);
  if (found?.kind === 'method') return functionCell(flow, found.node);
  return found?.getter && flow.graph.union(flow.callableOf(found.getter).result);
}

function evaluateArray(flow: Flow, node: t.ArrayExpression): Cell {
  const site = flow.siteAt(node, 'array');
  site.length = node.elements.filter((element) => element?.type !== 'SpreadElement').length;
  const isTuple = site.length === node.elements.length && site.length <= LONGEST_TUPLE;
  const seen = new Set<Cell>();
  node.elements.forEach((element, index) => {
    const value = !element
      ? flow.constant(B.HOLE)
      : element.type === 'SpreadElement'
        ? evaluateSpread(flow, element)
        : evaluateKept(flow, element);
    if (isTuple || !seen.has(value)) initialize(flow, site, isTuple ? String(index) : undefined, value);
    seen.add(value);
  });
  return flow.graph.holding(site);
}

export function evaluateSpread(flow: Flow, node: t.SpreadElement): Cell {
  const source = evaluate(flow, node.argument);
  const items = lend(flow, node, iterate(flow, node, source), { cell: source });
  flow.cells.set(node, items);
  return items;
}

function evaluateObject(flow: Flow, node: t.ObjectExpression): Cell {
  const { graph } = flow;
  const site = flow.siteAt(node, 'object');
  const cell = graph.holding(site);
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      // A key that the type of the source requires is there afterwards.
      for (const key of flow.requiredKeysOf(unwrap(property.argument))) site.present.add(key);
      const store = (key: string | undefined, value: Cell) =>
        graph.flow(value, key === undefined ? site.anyKey : fieldOf(flow, site, key));
      copyProperties(flow, property, evaluate(flow, property.argument), store);
      continue;
    }
    const key = keyOperand(flow, property);
    const routine = property.type === 'ObjectMethod' ? property : unwrap(property.value);
    if (routine.type === 'ObjectMethod' || routine.type === 'FunctionExpression')
      graph.addSite(flow.callableOf(routine).self, site);
    if (property.type === 'ObjectProperty') {
      initialize(flow, site, key, evaluateKept(flow, property.value));
      continue;
    }
    visitFunction(flow, property);
    if (property.kind === 'method') {
      initialize(flow, site, key, functionCell(flow, property));
    } else if (key === undefined) {
      graph.flow(functionCell(flow, property), flow.escaped);
      initialize(flow, site, key, flow.unknown);
    } else {
      site.present.add(key);
      (site.accessors ??= new Map()).set(key, {
        ...site.accessors.get(key),
        [property.kind === 'get' ? 'getter' : 'setter']: property,
      });
    }
  }
  return cell;
}

function evaluateUnary(flow: Flow, node: t.UnaryExpression): Cell {
  const literal = numberOf(node);
  if (literal !== undefined) return flow.constant(B.bitsOfNumber(literal), Math.abs(literal));
  const operand = evaluate(flow, node.argument);
  const target = unwrap(node.argument);
  if (node.operator === 'delete' && isMember(target)) {
    const key = flow.keyOf(target);
    flow.mutations.push({ receiver: target.object, at: node });
    flow.graph.onSite(evaluate(flow, target.object), (site) => {
      flow.shrink(site);
      site.written.add(key ?? '*');
      flow.graph.add(
        key === undefined || site.kind === 'array' ? site.anyKey : fieldOf(flow, site, key),
        site.kind === 'array' ? B.HOLE : B.UNDEFINED | B.MISSING,
      );
    });
  }
  if (node.operator === 'typeof') return flow.constant(B.ASCII);
  if (node.operator === 'void') return flow.constant(B.UNDEFINED);
  return '-+~'.includes(node.operator) ? unary(flow, node, node.operator, operand) : flow.constant(B.BOOLEAN);
}

function logical(flow: Flow, operator: string, left: Cell, right: Cell): Cell {
  const removed = { '??': B.NULLISH, '||': B.NULLISH | B.ZERO | B.LOST, '&&': B.OTHER | B.SYMBOL | B.NEGATIVE }[
    operator
  ]!;
  const kept = flow.graph.flow(
    left,
    new Cell(),
    (bits) => bits & ~removed,
    () => operator !== '&&',
  );
  return flow.graph.flow(right, kept);
}

function limitOf(flow: Flow, step: Node, counter: Node): Cell | undefined {
  const loop = flow.bindings.parents.get(step)!;
  const test = loop.type === 'ForStatement' && loop.update === step ? loop.test : undefined;
  return test?.type === 'BinaryExpression' && /^<=?$/.test(test.operator) && flow.guards.isSame(test.left, counter)
    ? evaluate(flow, test.right)
    : undefined;
}

function evaluateAssignment(flow: Flow, node: t.AssignmentExpression): Cell {
  const operator = node.operator.slice(0, -1);
  const isLogical = operator === '??' || operator === '||' || operator === '&&';
  const old = operator ? evaluate(flow, node.left) : undefined;
  const right =
    old && !isLogical ? evaluate(flow, node.right) : evaluateKept(flow, node.right, { into: unwrap(node.left) });
  let stored = old && !isLogical ? binary(flow, node, operator, old, right, [node.left, node.right]) : right;
  if (operator === '+') stored.formula!.limit = limitOf(flow, node, node.left);
  // The value of `a = b = []` is held twice.
  const isHeldTwice =
    !/^(Expression|For)Statement$/.test(flow.bindings.parents.get(node)!.type) && !node.left.type.endsWith('Pattern');
  if (isHeldTwice && (!old || isLogical)) stored = aliased(flow, stored);
  assign(flow, node.left, stored);
  return isLogical ? logical(flow, operator, old!, right) : stored;
}

function evaluateYield(flow: Flow, node: t.YieldExpression): Cell {
  const routine = flow.bindings.routineOf(node).node as t.Function;
  const generator = flow.builtinAt(routine, 'Generator');
  const operand = node.argument ? evaluateKept(flow, node.argument) : flow.constant(B.UNDEFINED);
  const yielded = node.delegate
    ? lend(flow, node, iterate(flow, node, operand, routine.async), { cell: operand })
    : operand;
  flow.graph.flow(routine.async ? awaited(flow, yielded) : yielded, slotOf(flow, generator, 'value'));
  if (!node.delegate)
    return narrow(flow, flow.graph.union(slotOf(flow, generator, 'sent'), flow.constant(B.UNDEFINED)), node);
  const result = flow.graph.cell(B.UNDEFINED);
  flow.graph.onSite(operand, (site) => {
    if (site.builtin !== 'Generator') return;
    flow.graph.flow(slotOf(flow, site, 'result'), result);
    flow.graph.flow(slotOf(flow, generator, 'sent'), slotOf(flow, site, 'sent'));
  });
  flow.graph.when(operand, B.OTHER_OBJECT, () => flow.graph.flow(flow.unknown, result));
  return narrow(flow, result, node);
}

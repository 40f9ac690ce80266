// Adds the steps of expressions and patterns, in the order in which JavaScript evaluates them.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { isLargeData } from '../../parse/data.ts';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { forEachChild, isCast, isMember, unwrap, type Call, type Member } from '../../syntax/nodes.ts';
import type { Builder } from './builder.ts';
import type { Block } from './graph.ts';

export function addExpression(builder: Builder, node: Node): void {
  if (isFunction(node) || isLargeData(node)) return builder.evaluate(node);
  const add = OPERANDS[node.type] as ((builder: Builder, node: Node) => void) | undefined;
  if (add) add(builder, node);
  else forEachChild(node, (child) => addExpression(builder, child));
  builder.evaluate(node);
}

/** What runs before a node's own step, where that is not just each of its children. */
const OPERANDS: { [T in Node as T['type']]?: (builder: Builder, node: T) => void } = {
  MemberExpression: addMemberOperands,
  OptionalMemberExpression: addChain,
  OptionalCallExpression: addChain,
  BinaryExpression: addBinary,
  AssignmentExpression: addAssignment,
  ClassExpression: addClassOperands,
  ClassDeclaration: addClassOperands,
  MetaProperty: () => {},
  PrivateName: () => {},
  ObjectExpression(builder, { properties }) {
    for (const property of properties) {
      if (property.type !== 'SpreadElement' && property.computed) addExpression(builder, property.key);
      addExpression(builder, property.type === 'ObjectProperty' ? property.value : property);
    }
  },
  LogicalExpression: (builder, { operator, left, right }) =>
    shortCircuit(builder, operator, left, () => addExpression(builder, right)),
  ConditionalExpression: (builder, { test, consequent, alternate }) =>
    addChoice(
      builder,
      test,
      () => addExpression(builder, consequent),
      () => addExpression(builder, alternate),
    ),
  UpdateExpression(builder, { argument }) {
    addExpression(builder, argument);
    builder.store(unwrap(argument));
  },
  UnaryExpression(builder, { operator, argument }) {
    addExpression(builder, argument);
    if (operator === 'delete' && isMember(unwrap(argument))) builder.store(unwrap(argument));
  },
};

function addMemberOperands(builder: Builder, { object, property, computed }: Member): void {
  addExpression(builder, object);
  if (computed) addExpression(builder, property);
}

/** `a + b + …` can be thousands of terms deep, so it is walked without recursion. */
function addBinary(builder: Builder, top: t.BinaryExpression): void {
  const links = [top];
  for (let { left } = top; left.type === 'BinaryExpression'; left = left.left) links.push(left);
  addExpression(builder, links.at(-1)!.left);
  for (const link of links.toReversed()) {
    addExpression(builder, link.right);
    if (link !== top) builder.evaluate(link);
  }
}

function addClassOperands(builder: Builder, { superClass, body }: t.Class): void {
  if (superClass) addExpression(builder, superClass);
  for (const member of body.body) if ('computed' in member && member.computed) addExpression(builder, member.key);
}

/** `a?.b.c` skips all the rest of the chain where `a` is nullish. */
function addChain(builder: Builder, top: t.OptionalMemberExpression | t.OptionalCallExpression): void {
  const end = builder.block();
  const addLink = (link: Member | Call) => {
    const base = isMember(link) ? link.object : link.callee;
    if (base.type === 'OptionalMemberExpression' || base.type === 'OptionalCallExpression') {
      addLink(base);
      builder.evaluate(base);
    } else {
      addExpression(builder, base);
    }
    if (link.optional) skipIfNullish(builder, base, end);
    if (!isMember(link)) for (const argument of link.arguments) addExpression(builder, argument);
    else if (link.computed) addExpression(builder, link.property);
  };
  addLink(top);
  builder.enter(end);
}

function skipIfNullish(builder: Builder, value: Node, end: Block): void {
  const rest = builder.block();
  builder.link(end, { test: unwrap(value), outcome: 'nullish' });
  builder.link(rest, { test: unwrap(value), outcome: 'present' });
  builder.moveTo(rest);
}

/** Evaluates a test, and goes to one of two blocks. */
export function addTest(builder: Builder, test: Node, whenTruthy: Block, whenFalsy: Block): void {
  if (isCast(test)) return addTest(builder, test.expression, whenTruthy, whenFalsy);
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return addTest(builder, test.argument, whenFalsy, whenTruthy);
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const right = builder.block();
    if (test.operator === '&&') addTest(builder, test.left, right, whenFalsy);
    else addTest(builder, test.left, whenTruthy, right);
    builder.moveTo(right);
    return addTest(builder, test.right, whenTruthy, whenFalsy);
  }
  addExpression(builder, test);
  if (test.type === 'BooleanLiteral') return builder.link(test.value ? whenTruthy : whenFalsy);
  builder.link(whenTruthy, { test, outcome: 'truthy' });
  builder.link(whenFalsy, { test, outcome: 'falsy' });
}

export function addChoice(builder: Builder, test: Node, addFirst: () => void, addSecond: () => void): void {
  const [first, second, end] = [builder.block(), builder.block(), builder.block()];
  addTest(builder, test, first, second);
  builder.moveTo(first);
  addFirst();
  builder.link(end);
  builder.moveTo(second);
  addSecond();
  builder.enter(end);
}

function shortCircuit(builder: Builder, operator: string, left: Node, addRight: () => void): void {
  const [right, end] = [builder.block(), builder.block()];
  if (operator === '&&') addTest(builder, left, right, end);
  else if (operator === '||') addTest(builder, left, end, right);
  else {
    addExpression(builder, left);
    builder.link(right, { test: unwrap(left), outcome: 'nullish' });
    builder.link(end, { test: unwrap(left), outcome: 'present' });
  }
  builder.moveTo(right);
  addRight();
  builder.enter(end);
}

function addAssignment(builder: Builder, node: t.AssignmentExpression): void {
  const target = unwrap(node.left);
  if (target.type.endsWith('Pattern')) {
    addExpression(builder, node.right);
    return addTarget(builder, target);
  }
  const operation = operationOf(node);
  const assign = () => {
    addExpression(builder, node.right);
    if (operation) builder.evaluate(operation);
    builder.store(target);
  };
  if (node.operator !== '=' && !operation) return shortCircuit(builder, node.operator.slice(0, -1), target, assign);
  if (operation) addExpression(builder, node.left);
  else if (isMember(target)) addMemberOperands(builder, target);
  assign();
}

/** Stores a value that has been evaluated in a variable, a member or a pattern. */
export function addTarget(builder: Builder, wrapped: Node): void {
  const target = unwrap(wrapped);
  switch (target.type) {
    case 'TSParameterProperty':
      return addTarget(builder, target.parameter);
    case 'AssignmentPattern':
      addDefault(builder, target.right);
      return addTarget(builder, target.left);
    case 'RestElement':
      builder.evaluate(target);
      return addTarget(builder, target.argument);
    case 'ObjectProperty':
      if (target.computed) addExpression(builder, target.key);
      builder.evaluate(target);
      return addTarget(builder, target.value);
    case 'ArrayPattern':
    case 'ObjectPattern':
      builder.evaluate(target);
      return forEachChild(target, (part) => addTarget(builder, part));
    default:
      if (isMember(target)) addMemberOperands(builder, target);
      builder.store(target);
  }
}

function addDefault(builder: Builder, value: Node): void {
  const end = builder.block();
  builder.link(end);
  builder.enter(builder.block());
  addExpression(builder, value);
  builder.enter(end);
}

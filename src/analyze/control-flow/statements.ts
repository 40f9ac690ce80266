// Adds the blocks and edges of statements.
import type * as t from '@babel/types';
import { isExpression, type Node } from '@babel/types';
import { isActive } from '../../syntax/nodes.ts';
import type { Builder, Finalizer, JumpTarget } from './builder.ts';
import { addChoice, addExpression, addTarget, addTest } from './expressions.ts';
import type { Block } from './graph.ts';

/** `labels` are those that stand directly before the statement. */
export function addStatement(builder: Builder, node: Node | null | undefined, labels: string[] = []): void {
  if (!node || (node as t.ClassDeclaration).declare) return;
  const add = STATEMENTS[node.type] as ((builder: Builder, node: Node, labels: string[]) => void) | undefined;
  if (add) add(builder, node, labels);
  else if (isExpression(node)) addExpression(builder, node);
}

function addAll(builder: Builder, { body }: { body: Node[] }): void {
  for (const statement of body) addStatement(builder, statement);
}

const STATEMENTS: { [T in Node as T['type']]?: (builder: Builder, node: T, labels: string[]) => void } = {
  Program: addAll,
  BlockStatement: addAll,
  StaticBlock: addAll,
  TSModuleBlock: addAll,
  ClassDeclaration: addExpression,
  ExpressionStatement(builder, { expression }) {
    addExpression(builder, expression);
    if (!builder.isAssertion(expression)) return;
    const next = builder.block();
    builder.link(next, { test: expression, outcome: 'returned' });
    builder.moveTo(next);
  },
  TSExportAssignment: (builder, { expression }) => addExpression(builder, expression),
  ExportNamedDeclaration: (builder, { declaration }) => addStatement(builder, declaration),
  ExportDefaultDeclaration: (builder, { declaration }) => addStatement(builder, declaration),
  TSModuleDeclaration: (builder, { body }) => addStatement(builder, body),
  WithStatement: (builder, { object, body }) => addAll(builder, { body: [object, body] }),
  WhileStatement: addLoop,
  ForStatement: addLoop,
  DoWhileStatement: addLoop,
  ForInStatement: addIteration,
  ForOfStatement: addIteration,
  SwitchStatement: addSwitch,
  TryStatement: addTry,
  BreakStatement: addJump,
  ContinueStatement: addJump,
  TSEnumDeclaration(builder, { members }) {
    for (const { initializer } of members) addStatement(builder, initializer);
  },
  VariableDeclaration(builder, { declarations, kind }) {
    for (const { id, init } of declarations) {
      if (init) addExpression(builder, init);
      if (init || kind !== 'var') addTarget(builder, id);
    }
  },
  IfStatement: (builder, { test, consequent, alternate }) =>
    addChoice(
      builder,
      test,
      () => addStatement(builder, consequent),
      () => addStatement(builder, alternate),
    ),
  LabeledStatement(builder, { label, body }, outer) {
    const labels = [...outer, label.name];
    const onBreak = builder.block();
    builder.within({ labels, isBreakable: false, onBreak }, () => addStatement(builder, body, labels));
    builder.enter(onBreak);
  },
  ReturnStatement(builder, { argument }) {
    addStatement(builder, argument);
    builder.jump({ to: builder.graph.exit, depth: 0 });
    builder.stop();
  },
  ThrowStatement(builder, { argument }) {
    addExpression(builder, argument);
    builder.stop();
  },
};

function addJump(builder: Builder, { type, label }: t.BreakStatement | t.ContinueStatement): void {
  const way = type === 'BreakStatement' ? 'onBreak' : 'onContinue';
  const isTarget = (around: JumpTarget | Finalizer) =>
    'labels' in around && !!around[way] && (label ? around.labels.includes(label.name) : around.isBreakable);
  const depth = builder.enclosing.findLastIndex(isTarget);
  if (depth >= 0) builder.jump({ to: (builder.enclosing[depth] as JumpTarget)[way]!, depth });
  builder.stop();
}

function addLoop(builder: Builder, loop: t.While | t.ForStatement, labels: string[]): void {
  const { init, update } = loop as t.ForStatement;
  const [head, body, onContinue, onBreak] = [builder.block(), builder.block(), builder.block(), builder.block()];
  addStatement(builder, init);
  builder.link(loop.type === 'DoWhileStatement' ? body : head);
  builder.moveTo(head);
  if (loop.test) addTest(builder, loop.test, body, onBreak);
  else builder.link(body);
  builder.moveTo(body);
  builder.within({ labels, isBreakable: true, onBreak, onContinue }, () => addStatement(builder, loop.body));
  builder.enter(onContinue);
  addStatement(builder, update);
  builder.link(head);
  builder.moveTo(onBreak);
}

function addIteration(builder: Builder, loop: t.ForXStatement, labels: string[]): void {
  const [onContinue, onBreak] = [builder.block(), builder.block()];
  addExpression(builder, loop.right);
  builder.enter(onContinue);
  builder.evaluate(loop);
  builder.link(onBreak);
  builder.enter(builder.block());
  addTarget(builder, loop.left.type === 'VariableDeclaration' ? loop.left.declarations[0].id : loop.left);
  // Leaving early closes the iterator, which runs code as a further round would.
  const onLeave = builder.block();
  builder.within({ labels, isBreakable: true, onBreak: onLeave, onContinue }, () => addStatement(builder, loop.body));
  builder.link(onContinue);
  builder.moveTo(onLeave);
  builder.evaluate(loop);
  builder.enter(onBreak);
}

function addSwitch(builder: Builder, { discriminant, cases }: t.SwitchStatement, labels: string[]): void {
  const onBreak = builder.block();
  const bodies = cases.map(() => builder.block());
  // The discriminant is evaluated once, so a case says nothing of its variables if a test can change them.
  const isSteady = cases.every(({ test }) => !test || !isActive(test));
  addExpression(builder, discriminant);
  cases.forEach(({ test: right }, index) => {
    if (!right) return;
    const test = { type: 'BinaryExpression', operator: '===', left: discriminant, right } as t.BinaryExpression;
    const next = builder.block();
    addExpression(builder, right);
    builder.link(bodies[index], isSteady ? { test, outcome: 'truthy' } : undefined);
    builder.link(next, isSteady ? { test, outcome: 'falsy' } : undefined);
    builder.moveTo(next);
  });
  builder.link(bodies[cases.findIndex(({ test }) => !test)] ?? onBreak);
  builder.stop();
  builder.within({ labels, isBreakable: true, onBreak }, () => {
    cases.forEach(({ consequent }, index) => {
      builder.enter(bodies[index]);
      addAll(builder, { body: consequent });
    });
  });
  builder.enter(onBreak);
}

function addTry(builder: Builder, node: t.TryStatement): void {
  if (!node.finalizer) return addTryCatch(builder, node);
  const finalizer: Finalizer = { start: builder.block(), pending: [] };
  builder.within(finalizer, () => withHandler(builder, finalizer.start, () => addTryCatch(builder, node)));
  builder.enter(finalizer.start);
  addStatement(builder, node.finalizer);
  for (const jump of finalizer.pending) builder.jump(jump);
  builder.enter(builder.block());
}

function addTryCatch(builder: Builder, { block, handler }: t.TryStatement): void {
  if (!handler) return addStatement(builder, block);
  const [start, end] = [builder.block(), builder.block()];
  withHandler(builder, start, () => addStatement(builder, block));
  builder.link(end);
  builder.moveTo(start);
  if (handler.param) addTarget(builder, handler.param);
  addStatement(builder, handler.body);
  builder.enter(end);
}

function withHandler(builder: Builder, handler: Block, add: () => void): void {
  const outer = builder.handler;
  builder.handler = handler;
  builder.enter(builder.block());
  add();
  builder.handler = outer;
}

// Walks declarations and statements, and evaluates the expressions in them.
import type * as t from '@babel/types';
import { getBindingIdentifiers, isExpression, type Node } from '@babel/types';
import { forEachChild, isMember } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { evaluate, evaluateCopied } from './expressions.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { aliased } from './properties.ts';
import { awaited, iterate } from './iteration.ts';
import { successor } from './operators.ts';
import { assign } from './patterns.ts';
import { copyOut } from './copies.ts';
import { narrow } from './trust.ts';
import { entryFor, type ByType } from '../../syntax/by-type.ts';
import { visitFunction } from './functions.ts';
import { visitClass } from './class-bodies.ts';

export function visit(flow: Flow, node: Node): void {
  if ((node as t.ClassDeclaration).declare) return;
  const visitNode = entryFor(STATEMENTS, node);
  if (visitNode) visitNode(node, flow);
  else if (isExpression(node)) evaluate(flow, node);
  else if (!WITHOUT_CODE.test(node.type)) forEachChild(node, (child) => visit(flow, child));
}

const WITHOUT_CODE = /^(TS(?!ModuleBlock)|Import|ExportAll|Break|Continue)/;

/** Of any other statement, the children are visited. */
const STATEMENTS: ByType<[Flow], void> = {
  VariableDeclarator: visitDeclarator,
  FunctionDeclaration: (node, flow) => visitFunction(flow, node),
  ClassDeclaration: (node, flow) => visitClass(flow, node),
  TSEnumDeclaration: visitEnum,
  TSModuleDeclaration: ({ body }, flow) => body && visit(flow, body),
  ExportNamedDeclaration: ({ declaration }, flow) => declaration && visit(flow, declaration),
  ExportDefaultDeclaration: (node, flow) => visitDefaultExport(flow, node, node.declaration),
  TSExportAssignment: (node, flow) => visitDefaultExport(flow, node, node.expression),
  ReturnStatement(node, flow) {
    const value = node.argument ? evaluateCopied(flow, node.argument) : flow.constant(Trait.UNDEFINED);
    flow.graph.flow(value, flow.callGraph.callableOf(flow.bindings.routineOf(node).node).returned);
  },
  ThrowStatement({ argument }, flow) {
    flow.graph.flow(aliased(flow, evaluateCopied(flow, argument)), flow.boundary.thrown);
  },
  CatchClause({ param, body }, flow) {
    // The runtime and PHP throw too, so a caught value can be any error.
    const anyError = flow.constant(Trait.UNKNOWN_OBJECT | Trait.UNTRACED);
    if (param) assign(flow, param, flow.graph.union(flow.boundary.thrown, anyError));
    visit(flow, body);
  },
  ForOfStatement: visitIteration,
  ForInStatement: visitIteration,
  SwitchStatement(node, flow) {
    for (const { test } of node.cases) {
      if (test)
        flow.uses.comparisons.push({ at: test, cells: [evaluate(flow, node.discriminant), evaluate(flow, test)] });
    }
    forEachChild(node, (child) => visit(flow, child));
  },
  LabeledStatement: ({ body }, flow) => visit(flow, body),
};

function visitDeclarator({ id, init, definite }: t.VariableDeclarator, flow: Flow): void {
  const { graph, bindings } = flow;
  // `var a;` leaves a parameter `a` as it is.
  if (!init && bindings.resolved.get(id)?.kind === 'parameter') return;
  // The checker does not ask whether a closure can run before the variable is assigned.
  for (const variable of Object.values(getBindingIdentifiers(id)).map((name) => bindings.resolved.get(name)))
    if (bindings.isUsedUnassigned(variable) || (!init && variable?.isCaptured))
      graph.add(flow.cellOf(variable!), Trait.UNDEFINED | Trait.MISSING);
  const unset = Trait.UNDEFINED | (definite ? Trait.MISSING : 0);
  assign(flow, id, init ? evaluateCopied(flow, init, { into: id }) : flow.constant(unset));
}

function visitDefaultExport(flow: Flow, node: Node, value: Node): void {
  const variable = flow.bindings.resolved.get(node);
  if (variable) flow.graph.flow(evaluateCopied(flow, value), flow.cellOf(variable));
  else if (value.type !== 'Identifier') visit(flow, value);
}

function visitIteration(node: t.ForOfStatement | t.ForInStatement, flow: Flow): void {
  const source = evaluate(flow, node.right);
  const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left;
  if (node.type === 'ForInStatement') {
    flow.graph.flow(source, flow.boundary.enumerated);
    assign(flow, target, keysOf(flow, source));
  } else {
    const items = iterate(flow, node, source, node.await);
    const value = copyOut(flow, target, node.await ? awaited(flow, items) : items, { cell: source }, { into: target });
    const method = node.right.type === 'CallExpression' && isMember(node.right.callee) ? node.right.callee : undefined;
    flow.uses.walks.push({
      receiver:
        method && /^(keys|values|entries)$/.test(flow.keyOf(method) ?? '') && flow.cells.has(method.object)
          ? method.object
          : node.right,
      at: node.body,
    });
    flow.cells.set(node, value);
    assign(flow, target, target.type === 'Identifier' ? narrow(flow, value, target) : value);
  }
  visit(flow, node.body);
}

/** The strings that name the properties of a value. */
export function keysOf(flow: Flow, source: Cell): Cell {
  const { graph } = flow;
  const keys = graph.cell(Trait.ASCII);
  const anyText = () =>
    graph.flow(
      graph.derive([flow.boundary.unknown], ({ bits }) => bits & Trait.STRING),
      keys,
    );
  graph.when(source, Trait.UNKNOWN_OBJECT, anyText);
  graph.onSite(source, (site) => {
    for (const key of site.present) graph.add(keys, Trait.bitsOfString(key));
    site.onFields((key) => graph.add(keys, Trait.bitsOfString(key)));
    if (site.kind !== 'array') graph.derive([site.anyKey], () => (anyText(), 0));
  });
  return keys;
}

function visitEnum(node: t.TSEnumDeclaration, flow: Flow): void {
  let previous: Cell | undefined;
  for (const member of node.members) {
    if (member.initializer) previous = evaluate(flow, member.initializer);
    else previous = previous ? successor(flow, previous) : flow.numbers.literal(0);
    assign(flow, member.id, previous);
  }
}

// Walks declarations and statements, and evaluates the expressions in them.
import type * as t from '@babel/types';
import { getBindingIdentifiers, isExpression, type Node } from '@babel/types';
import { canComplete, forEachChild, isMember, parametersOf, someNode, targetOf } from '../../syntax/nodes.ts';
import { isReachedEarly } from '../declarations/early-fields.ts';
import * as Trait from './traits.ts';
import { classSite, functionCell } from './calls.ts';
import { evaluate, evaluateKept, keyOperand } from './expressions.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { aliased, awaited, iterate, slotOf } from './properties.ts';
import { successor } from './operators.ts';
import { assign, initializeAll } from './patterns.ts';
import { lend } from './reads.ts';
import { narrow } from './trust.ts';

export function visit(flow: Flow, node: Node): void {
  const { graph, bindings } = flow;
  if ((node as t.ClassDeclaration).declare) return;
  switch (node.type) {
    case 'VariableDeclarator':
      if (!node.init && bindings.resolved.get(node.id)?.kind === 'parameter') return;
      for (const variable of Object.values(getBindingIdentifiers(node.id)).map((name) => bindings.resolved.get(name)))
        if (bindings.isUsedUnassigned(variable)) graph.add(flow.cellOf(variable!), Trait.UNDEFINED | Trait.MISSING);
      return assign(
        flow,
        node.id,
        node.init
          ? evaluateKept(flow, node.init, { into: node.id })
          : flow.constant(Trait.UNDEFINED | (node.definite ? Trait.MISSING : 0)),
      );
    case 'FunctionDeclaration':
      return visitFunction(flow, node);
    case 'ClassDeclaration':
      return visitClass(flow, node);
    case 'TSEnumDeclaration':
      return visitEnum(flow, node);
    case 'TSModuleDeclaration':
      return node.body ? visit(flow, node.body) : undefined;
    case 'ExportNamedDeclaration':
      return node.declaration ? visit(flow, node.declaration) : undefined;
    case 'ExportDefaultDeclaration':
    case 'TSExportAssignment': {
      const value = node.type === 'TSExportAssignment' ? node.expression : node.declaration;
      const variable = bindings.resolved.get(node);
      if (variable) graph.flow(evaluateKept(flow, value), flow.cellOf(variable));
      else if (value.type !== 'Identifier') visit(flow, value);
      return;
    }
    case 'ReturnStatement':
      graph.flow(
        node.argument ? evaluateKept(flow, node.argument) : flow.constant(Trait.UNDEFINED),
        flow.callGraph.callableOf(bindings.routineOf(node).node).returned,
      );
      return;
    case 'ThrowStatement':
      graph.flow(aliased(flow, evaluateKept(flow, node.argument)), flow.boundary.thrown);
      return;
    case 'CatchClause':
      // The runtime and PHP throw too, so a caught value can be any error.
      if (node.param)
        assign(
          flow,
          node.param,
          graph.union(flow.boundary.thrown, flow.constant(Trait.UNKNOWN_OBJECT | Trait.UNTRACED)),
        );
      return visit(flow, node.body);
    case 'ForOfStatement':
    case 'ForInStatement':
      return visitIteration(flow, node);
    case 'SwitchStatement':
      for (const { test } of node.cases) {
        if (test)
          flow.uses.comparisons.push({ at: test, cells: [evaluate(flow, node.discriminant), evaluate(flow, test)] });
      }
      return forEachChild(node, (child) => visit(flow, child));
    case 'LabeledStatement':
      return visit(flow, node.body);
    default:
      if (isExpression(node)) evaluate(flow, node);
      else if (!/^(TS(?!ModuleBlock)|Import|ExportAll|Break|Continue)/.test(node.type))
        forEachChild(node, (child) => visit(flow, child));
  }
}

function visitIteration(flow: Flow, node: t.ForOfStatement | t.ForInStatement): void {
  const source = evaluate(flow, node.right);
  const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left;
  if (node.type === 'ForInStatement') {
    flow.graph.flow(source, flow.boundary.enumerated);
    assign(flow, target, keysOf(flow, source));
  } else {
    const items = iterate(flow, node, source, node.await);
    const value = lend(flow, target, node.await ? awaited(flow, items) : items, { cell: source }, { into: target });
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
    for (const key of [...site.present, ...site.fields.keys()]) graph.add(keys, Trait.bitsOfString(key));
    if (site.kind !== 'array') graph.derive([site.anyKey], () => (anyText(), 0));
  });
  return keys;
}

export function visitFunction(flow: Flow, node: t.Function): void {
  const { graph, bindings } = flow;
  const callable = flow.callGraph.callableOf(node);
  const name =
    node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression'
      ? bindings.resolved.get(node.id ?? node)
      : undefined;
  if (name) graph.flow(functionCell(flow, node), flow.cellOf(name));

  parametersOf(node).forEach((parameter, index) => {
    const given = callable.parameters[index];
    if (parameter.type === 'RestElement') return assign(flow, parameter.argument, flow.heap.arrayOf(parameter, given));
    const pattern = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
    assign(flow, pattern, graph.union(given, callable.omitted[index]));
    if (parameter.type !== 'TSParameterProperty') return;
    const variable = bindings.resolved.get(targetOf(parameter))!;
    const cell = graph.union(flow.cellOf(variable));
    flow.uses.copies.push({ at: targetOf(parameter), cell, variable });
    initializeAll(flow, callable.self, variable.name, cell);
    if (isReachedEarly(flow.classes.around(node)!.members.get(variable.name)!))
      initializeAll(flow, callable.self, variable.name, flow.constant(Trait.UNDEFINED | Trait.MISSING));
  });
  const list = bindings.routines.get(node)!.arguments;
  if (list) graph.flow(flow.heap.arrayOf(node, callable.allArguments!, 'arguments'), flow.cellOf(list));

  if (node.body.type !== 'BlockStatement') graph.flow(evaluateKept(flow, node.body), callable.returned);
  else {
    visit(flow, node.body);
    // The checker knows of exhaustive switches and of calls that never return.
    const isExhaustive =
      flow.checked.strictNullChecks &&
      !node.async &&
      !node.generator &&
      flow.checked.results.get(node)?.parts.every(({ kind }) => kind !== 'undefined' && kind !== 'any');
    if (canComplete(node.body)) fallOff(flow, node.body, callable.returned, !!isExhaustive);
  }
  if (node.generator) graph.flow(callable.returned, slotOf(flow, flow.heap.builtinAt(node, 'Generator'), 'result'));
  else if (node.async)
    graph.flow(awaited(flow, callable.returned), slotOf(flow, flow.heap.builtinAt(node, 'Promise'), 'value'));
  if (node.generator && node.async) flow.heap.builtinAt(node, 'Generator').present.add('[[async]]');
}

/** A `switch` is exhaustive, and a call never returns, only if the value is of its type. */
function fallOff(flow: Flow, body: t.BlockStatement, returned: Cell, isExhaustive: boolean): void {
  if (!isExhaustive || flow.isGeneral) return flow.graph.add(returned, Trait.UNDEFINED);
  const watch = (node: Node) => {
    const isNever = node.type === 'ExpressionStatement' && flow.typeOf(node.expression).parts.length === 0;
    const subject = flow.cells.get(isNever ? node.expression : (node as t.SwitchStatement).discriminant);
    if (subject)
      flow.graph.when(subject, Trait.UNTRUSTED | Trait.MISSING, () =>
        flow.graph.add(returned, Trait.UNDEFINED | Trait.MISSING),
      );
    return false;
  };
  someNode(body.body.at(-1) ?? body, watch, isExpression);
}

export function visitClass(flow: Flow, node: t.Class): void {
  const { graph } = flow;
  const info = flow.classes.all.get(node);
  if (!info) return;
  const name = flow.bindings.resolved.get(node.id ?? node);
  if (name) graph.addSite(flow.cellOf(name), classSite(flow, info));
  if (node.superClass) evaluate(flow, node.superClass);

  for (const member of node.body.body) {
    if (member.type === 'TSIndexSignature') continue;
    const { self } = flow.callGraph.callableOf(member);
    const isStatic = member.type === 'StaticBlock' || member.static;
    const isMethod = member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod';
    if (isStatic) for (const each of isMethod ? info.family : [info]) graph.addSite(self, classSite(flow, each));
    if (member.type === 'StaticBlock') {
      for (const statement of member.body) visit(flow, statement);
      continue;
    }
    const key = keyOperand(flow, member);
    if (isMethod) {
      visitFunction(flow, member);
      if (key === undefined) initializeAll(flow, self, key, functionCell(flow, member));
    } else if (member.type !== 'TSDeclareMethod') {
      const isSetLater = 'abstract' in member && (member.abstract || member.declare);
      // A field that a base has too is undefined again when `super()` returns.
      const isReset = flow.checked.definesFields && info.base?.find(key ?? '')?.kind === 'field';
      const absent =
        isSetLater || (!isStatic && !isReset && isAssignedOnConstruction(flow, info.constructorNode, key))
          ? 0
          : Trait.UNDEFINED | Trait.MISSING;
      const field = (isStatic ? info.statics : info.members).get(key ?? '');
      if (field && !isSetLater && isReachedEarly(field))
        initializeAll(flow, self, key, flow.constant(Trait.UNDEFINED | Trait.MISSING));
      initializeAll(flow, self, key, member.value ? evaluateKept(flow, member.value) : flow.constant(absent));
    }
  }
}

function isAssignedOnConstruction(
  flow: Flow,
  constructor: t.ClassMethod | undefined,
  key: string | undefined,
): boolean {
  const assigns = (node: Node) =>
    node.type === 'AssignmentExpression' &&
    isMember(node.left) &&
    node.left.object.type === 'ThisExpression' &&
    flow.keyOf(node.left) === key;
  const isCertain = (node: Node | null | undefined): boolean => {
    if (node?.type === 'BlockStatement') return node.body.some(isCertain);
    if (node?.type === 'IfStatement')
      return [node.consequent, node.alternate].every((branch) => isCertain(branch) || !canComplete(branch));
    return (
      node?.type === 'ExpressionStatement' &&
      someNode(node, assigns, ({ type }) => /Function|Logical|Conditional/.test(type))
    );
  };
  return isCertain(constructor?.body);
}

function visitEnum(flow: Flow, node: t.TSEnumDeclaration): void {
  let previous: Cell | undefined;
  for (const member of node.members) {
    if (member.initializer) previous = evaluate(flow, member.initializer);
    else previous = previous ? successor(flow, previous) : flow.numbers.literal(0);
    assign(flow, member.id, previous);
  }
}

// Connects the inside of a function with its `Callable`: what calls give flows into the parameters, and what the body
// returns flows out. `async function f() { return 1 }` puts its number in the promise that a call of `f` gives.
import type * as t from '@babel/types';
import { isExpression, type Node } from '@babel/types';
import { canComplete, parametersOf, someNode, targetOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { functionCell } from './calls.ts';
import { evaluateCopied } from './expressions.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { awaited } from './iteration.ts';
import { slotOf } from './slots.ts';
import { assign, initializeAll } from './patterns.ts';
import { visit } from './statements.ts';
import type { Callable } from './call-graph.ts';

export function visitFunction(flow: Flow, node: t.Function): void {
  const { graph, bindings } = flow;
  const callable = flow.callGraph.callableOf(node);
  const isNamed = node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression';
  const name = isNamed ? bindings.resolved.get(node.id ?? node) : undefined;
  if (name) graph.flow(functionCell(flow, node), flow.cellOf(name));

  parametersOf(node).forEach((parameter, index) => visitParameter(flow, callable, parameter, index));
  const list = bindings.routines.get(node)!.arguments;
  if (list) graph.flow(flow.heap.arrayOf(node, callable.allArguments!, 'arguments'), flow.cellOf(list));

  visitBody(flow, node, callable.returned);
  if (node.generator) graph.flow(callable.returned, slotOf(flow, flow.heap.builtinAt(node, 'Generator'), 'result'));
  else if (node.async)
    graph.flow(awaited(flow, callable.returned), slotOf(flow, flow.heap.builtinAt(node, 'Promise'), 'value'));
  if (node.generator && node.async) flow.heap.builtinAt(node, 'Generator').present.add('[[async]]');
}

function visitParameter(flow: Flow, callable: Callable, parameter: Node, index: number): void {
  const given = callable.parameters[index];
  if (parameter.type === 'RestElement') return assign(flow, parameter.argument, flow.heap.arrayOf(parameter, given));
  const pattern = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  assign(flow, pattern, flow.graph.union(given, callable.omitted[index]));
  if (parameter.type !== 'TSParameterProperty') return;
  const variable = flow.bindings.resolved.get(targetOf(parameter))!;
  const cell = flow.graph.union(flow.cellOf(variable));
  flow.uses.copies.push({ at: targetOf(parameter), cell, variable });
  initializeAll(flow, callable.self, variable.name, cell);
}

function visitBody(flow: Flow, node: t.Function, returned: Cell): void {
  if (node.body.type !== 'BlockStatement') return void flow.graph.flow(evaluateCopied(flow, node.body), returned);
  visit(flow, node.body);
  const isExhaustive =
    flow.checked.strictNullChecks &&
    !node.async &&
    !node.generator &&
    flow.checked.results.get(node)?.parts.every(({ kind }) => kind !== 'undefined' && kind !== 'any');
  if (canComplete(node.body)) fallOff(flow, node.body, returned, !!isExhaustive);
}

/**
 * Running off the end of a body returns `undefined`. The checker may deny that it can happen, because the body ends in an
 * exhaustive `switch` or in a call that never returns. That holds only while the value concerned is trusted.
 */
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

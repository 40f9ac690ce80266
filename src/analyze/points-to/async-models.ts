// What rows cannot say about promises and generators.
import type { Node } from '@babel/types';
import { isCall } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import { unknownArgument } from './boundary.ts';
import { evaluate } from './expressions.ts';
import type { Flow } from './flow.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { Cell } from './graph.ts';
import { aliased, initialize } from './properties.ts';
import { awaited } from './iteration.ts';
import { readSlot, writeSlot } from './slots.ts';
import * as Trait from './traits.ts';

/** What one use of `resolve` or `reject` gives it: `resolve(value)`, or `setTimeout(resolve, delay)`. */
function givenAt(flow: Flow, use: Node): Cell {
  const call = flow.bindings.parents.get(use)!;
  if (!isCall(call) || call.arguments.some(({ type }) => type === 'SpreadElement')) return unknownArgument(flow);
  const isTimer = call.arguments[0] === use && globalNameOf(call.callee, flow.bindings) === 'setTimeout';
  if (call.callee !== use && !isTimer) return unknownArgument(flow);
  const value = call.arguments[isTimer ? 2 : 0];
  return value ? aliased(flow, evaluate(flow, value)) : flow.constant(Trait.UNDEFINED);
}

/** What the executor of a promise gives to the function that is its parameter at `index`. */
function settledWith(call: BuiltinCall, index: number): Cell {
  const { flow } = call;
  const executor = call.argNode(0);
  if (executor?.type !== 'ArrowFunctionExpression' || executor.params.some(({ type }) => type !== 'Identifier'))
    return unknownArgument(flow);
  const uses = executor.params[index] ? flow.bindings.resolved.get(executor.params[index])!.references : [];
  return flow.graph.union(...uses.map((use) => givenAt(flow, use)));
}

export function makePromise(call: BuiltinCall): Cell {
  const { flow } = call;
  const settle = flow.constant(Trait.UNKNOWN_FUNCTION);
  call.callBack(0, call.invocationOf(0, [settle, settle]));
  writeSlot(flow, call.receiver, 'value', awaited(flow, settledWith(call, 0)));
  flow.graph.flow(settledWith(call, 1), flow.boundary.thrown);
  return call.receiver;
}

/** `next`, `return` and `throw` hand a value in, and give `{ value, done }` or a promise of it. */
export function resume(call: BuiltinCall): Cell {
  const { flow, receiver, builtin } = call;
  const { graph } = flow;
  const given = aliased(flow, call.kept(0));
  if (builtin.name === 'Generator.throw') graph.flow(given, flow.boundary.thrown);
  else writeSlot(flow, receiver, builtin.name === 'Generator.next' ? 'sent' : 'result', given);
  const site = flow.heap.siteAt(call.node, 'object', 'step');
  // The loop that ends on `done` never looks at the last value.
  const last = call.invocation.isDirect ? [readSlot(flow, receiver, 'result'), flow.constant(Trait.UNDEFINED)] : [];
  initialize(flow, site, 'value', aliased(flow, graph.union(readSlot(flow, receiver, 'value'), ...last)));
  initialize(flow, site, 'done', flow.constant(Trait.BOOLEAN));
  const step = graph.holding(site);
  const result = new Cell();
  graph.onSite(receiver, ({ present }) => {
    const promise = present.has('[[async]]') ? call.make('Promise') : undefined;
    if (promise) writeSlot(flow, promise, 'value', step);
    graph.flow(promise ?? step, result);
  });
  graph.when(receiver, Trait.UNKNOWN_OBJECT, () => graph.flow(flow.boundary.unknown, result));
  return result;
}

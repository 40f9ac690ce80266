// What rows cannot say about promises and generators.
import { isCall, isFunctionLiteral } from '../../syntax/nodes.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { Cell } from './graph.ts';
import { aliased, initialize, readSlot, writeSlot } from './properties.ts';
import * as Trait from './traits.ts';

/** What the executor of a promise gives to its `reject`. */
function rejections(call: BuiltinCall): Cell {
  const { bindings, graph } = call.flow;
  const { calls } = call.flow.callGraph;
  const { unknown } = call.flow.boundary;
  const executor = call.argNode(0);
  if (!isFunctionLiteral(executor) || executor.params.some(({ type }) => type !== 'Identifier')) return unknown;
  const uses = executor.params[1] ? bindings.resolved.get(executor.params[1])!.references : [];
  const reasons = uses.map((use) => {
    const parent = bindings.parents.get(use)!;
    return isCall(parent) && parent.callee === use ? (calls.get(parent)?.args[0] ?? unknown) : unknown;
  });
  return graph.union(...reasons);
}

export function makePromise(call: BuiltinCall): Cell {
  const settle = call.flow.constant(Trait.UNKNOWN_FUNCTION);
  call.callBack(0, call.invocationOf(0, [settle, settle]));
  writeSlot(call.flow, call.receiver, 'value', call.flow.boundary.unknown);
  call.flow.graph.flow(rejections(call), call.flow.boundary.thrown);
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

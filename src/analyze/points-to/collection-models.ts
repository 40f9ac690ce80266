// Map, Set, generators and promises.
import { iteratorOf } from './array-models.ts';
import * as Trait from './traits.ts';
import { Cell } from './graph.ts';
import { aliased, awaited, initialize, iterate, pairOf, read, readSlot, writeSlot } from './properties.ts';
import type { BuiltinCall, Model } from './models.ts';
import { isCall, isFunctionLiteral } from '../../syntax/nodes.ts';

const slot = (call: BuiltinCall, name: string) => readSlot(call.flow, call.receiver, name);
const taken = (call: BuiltinCall, name: string) => call.copied(slot(call, name));

/** A key is found by identity. */
function asKey(call: BuiltinCall, key: Cell): Cell {
  call.flow.uses.comparisons.push({ at: call.node, cells: [key, key] });
  return key;
}

function promiseOf(call: BuiltinCall, value: Cell): Cell {
  const promise = call.make('Promise');
  writeSlot(call.flow, promise, 'value', value);
  return promise;
}

const settledItems = (call: BuiltinCall) =>
  awaited(call.flow, aliased(call.flow, iterate(call.flow, call.node, call.arg(0))));

/** An array that the runtime hands over inside something else, where the compiler cannot wrap it. */
function runtimeArray(call: BuiltinCall, items: Cell): Cell {
  return call.flow.heap.arrayOf(call.node, items, 'inner');
}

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

export const collectionModels = (): Record<string, Model> => ({
  'new Map'(call) {
    const { flow, node } = call;
    const pairs = iterate(flow, node, call.arg(0));
    writeSlot(flow, call.receiver, 'key', asKey(call, read(flow, node, pairs, '0')));
    writeSlot(flow, call.receiver, 'value', aliased(flow, call.copied(read(flow, node, pairs, '1'), pairs)));
    return call.receiver;
  },
  'Map.set'(call) {
    writeSlot(call.flow, call.receiver, 'key', asKey(call, call.kept(0, 0)));
    writeSlot(call.flow, call.receiver, 'value', call.kept(1));
    return call.receiver;
  },
  'Map.get': (call) => (
    asKey(call, call.arg(0)),
    call.flow.graph.union(taken(call, 'value'), call.flow.constant(Trait.UNDEFINED))
  ),
  'Map.has delete': (call) => (asKey(call, call.arg(0)), Trait.BOOLEAN),
  'Map.clear': () => Trait.UNDEFINED,
  'Map.forEach': (call) => (
    call.callback(0, [slot(call, 'value'), slot(call, 'key'), call.receiver], [0]),
    Trait.UNDEFINED
  ),
  'Map.keys': (call) => iteratorOf(call, slot(call, 'key')),
  'Map.values': (call) => iteratorOf(call, taken(call, 'value')),
  'Map.entries @@iterator': (call) =>
    iteratorOf(call, pairOf(call.flow, call.node, slot(call, 'key'), taken(call, 'value'))),
  'Map.groupBy'(call) {
    const values = aliased(call.flow, iterate(call.flow, call.node, call.arg(0)));
    const map = call.make('Map');
    writeSlot(call.flow, map, 'key', asKey(call, call.callback(1, [values, call.flow.constant(Trait.COUNT)])));
    writeSlot(call.flow, map, 'value', call.flow.heap.arrayOf(call.node, values, 'group'));
    return map;
  },
  'new Set'(call) {
    writeSlot(call.flow, call.receiver, 'value', asKey(call, iterate(call.flow, call.node, call.arg(0))));
    return call.receiver;
  },
  'Set.add': (call) => (writeSlot(call.flow, call.receiver, 'value', asKey(call, call.kept(0))), call.receiver),
  'Set.has delete': (call) => (asKey(call, call.arg(0)), Trait.BOOLEAN),
  'Set.clear': () => Trait.UNDEFINED,
  'Set.forEach': (call) => (
    call.callback(0, [slot(call, 'value'), slot(call, 'value'), call.receiver]),
    Trait.UNDEFINED
  ),
  'Set.keys values @@iterator': (call) => iteratorOf(call, slot(call, 'value')),
  'Set.entries': (call) => iteratorOf(call, pairOf(call.flow, call.node, slot(call, 'value'), slot(call, 'value'))),

  'Generator.@@iterator @@asyncIterator': (call) => call.receiver,
  'Generator.next return throw'(call) {
    const { flow } = call;
    const given = aliased(flow, call.kept(0));
    if (call.name === 'Generator.throw') flow.graph.flow(given, flow.boundary.thrown);
    else writeSlot(flow, call.receiver, call.name === 'Generator.next' ? 'sent' : 'result', given);
    const step = flow.heap.siteAt(call.node, 'object', 'step');
    // The loop that ends on `done` never looks at the last value.
    const last = call.invocation.isDirect ? [slot(call, 'result'), flow.constant(Trait.UNDEFINED)] : [];
    initialize(flow, step, 'value', aliased(flow, flow.graph.union(slot(call, 'value'), ...last)));
    initialize(flow, step, 'done', flow.constant(Trait.BOOLEAN));
    const result = new Cell();
    flow.graph.onSite(call.receiver, (site) => {
      flow.graph.flow(
        site.present.has('[[async]]') ? promiseOf(call, flow.graph.holding(step)) : flow.graph.holding(step),
        result,
      );
    });
    flow.graph.when(call.receiver, Trait.UNKNOWN_OBJECT, () => flow.graph.flow(flow.boundary.unknown, result));
    return result;
  },

  'new Promise'(call) {
    const settle = call.flow.constant(Trait.UNKNOWN_FUNCTION);
    call.callback(0, [settle, settle]);
    writeSlot(call.flow, call.receiver, 'value', call.flow.boundary.unknown);
    call.flow.graph.flow(rejections(call), call.flow.boundary.thrown);
    return call.receiver;
  },
  'Promise.resolve': (call) => promiseOf(call, awaited(call.flow, call.args.length > 0 ? call.kept(0) : call.arg(0))),
  'Promise.reject': (call) => (
    call.flow.graph.flow(aliased(call.flow, call.kept(0)), call.flow.boundary.thrown),
    call.make('Promise')
  ),
  'Promise.then'(call) {
    const value = aliased(call.flow, slot(call, 'value'));
    const handled = call.flow.graph.union(call.callback(0, [value]), call.callback(1, [call.flow.boundary.thrown]));
    call.flow.graph.when(call.arg(0), Trait.NULLISH, () => call.flow.graph.flow(value, handled));
    return promiseOf(call, awaited(call.flow, handled));
  },
  'Promise.catch': (call) =>
    promiseOf(
      call,
      call.flow.graph.union(slot(call, 'value'), awaited(call.flow, call.callback(0, [call.flow.boundary.thrown]))),
    ),
  'Promise.finally': (call) => (call.callback(0, []), promiseOf(call, slot(call, 'value'))),
  'Promise.all': (call) => promiseOf(call, runtimeArray(call, settledItems(call))),
  'Promise.race': (call) => promiseOf(call, settledItems(call)),
  'setTimeout setInterval setImmediate queueMicrotask'(call) {
    const first = /Timeout|Interval/.test(call.name) ? 2 : 1;
    call.callback(
      0,
      call.args.slice(first).map((_, index) => aliased(call.flow, call.kept(first + index, first + index))),
    );
    return call.name === 'queueMicrotask' ? Trait.UNDEFINED : Trait.INT;
  },
});

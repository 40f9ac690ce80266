// Does to the flow what a row says that a built-in does, besides giving a result: `list.sort(compare)` reorders `list`,
// and calls `compare` with its items.
import { functionNamed } from '../../builtins/catalogue.ts';
import { parameterAt, type Builtin, type Callback, type ParameterKind } from '../../builtins/row.ts';
import type { Source } from '../../builtins/sources.ts';
import { isActive, isCall, stringOf } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { cellOf } from './builtin-sources.ts';
import type { Invocation } from './call-graph.ts';
import type { Cell } from './graph.ts';
import { convert, serialize } from './implicit-calls.ts';
import { applyModel } from './models.ts';
import { isOwnThis, rebind } from './function-models.ts';
import { aliased, storeItems } from './properties.ts';
import { writeSlot } from './slots.ts';
import { copyOut } from './copies.ts';
import * as Trait from './traits.ts';

const CONVERTED = new Set<ParameterKind>(['number', 'string', 'primitive', 'scalar', 'pattern']);

function takeArguments(call: BuiltinCall): void {
  const { flow, builtin, args, invocation } = call;
  const count = invocation.spreadFrom === Infinity ? args.length : Math.max(args.length, builtin.params.length);
  for (let index = 0; index < count; index++) {
    const { kind } = parameterAt(builtin, index);
    if (kind === 'options') flow.graph.flow(call.kept(index, index), flow.boundary.escaped);
    else if (CONVERTED.has(kind)) convert(flow, call.node, call.given(index, index));
  }
}

/** The built-in sees its receiver and its arguments as they are after the last argument has been evaluated. */
function awaitArguments(call: BuiltinCall): void {
  const written = call.invocation.isDirect && isCall(call.node) ? call.node.arguments : [];
  const last = written.findLastIndex(isActive);
  if (last >= 0) for (const operand of [call.receiverNode, ...written.slice(0, last)]) call.walks(operand);
}

function changeArray(call: BuiltinCall): void {
  const { graph, heap } = call.flow;
  const changes = call.builtin.changes!;
  call.mutates();
  if (!changes.includes('shrinks') && !changes.includes('reorders')) return;
  graph.onSite(call.receiver, (site) => {
    if (site.kind !== 'array') return;
    // After this, any item can be at any position.
    graph.flow(site.every, site.anyKey);
    if (changes.includes('shrinks')) heap.shrink(site);
  });
}

function changeReceiver(call: BuiltinCall): void {
  const { flow, builtin, receiver } = call;
  if (builtin.changes && builtin.receiver === 'Array') changeArray(call);
  else awaitArguments(call);
  const isResized = builtin.changes?.some((change) => change === 'grows' || change === 'shrinks');
  if (isResized && builtin.receiver !== 'Array') flow.uses.collectionChanges.push({ cell: receiver, at: call.node });
  for (const [place, source] of Object.entries(builtin.stores ?? {})) {
    if (place === 'items') storeItems(flow, receiver, cellOf(call, source, true));
    else writeSlot(flow, receiver, place, cellOf(call, source, true));
  }
}

/** The container that a source is read out of, if it is only a part of one. */
function containerOf(call: BuiltinCall, source: Source): Cell | undefined {
  if (source.kind === 'present' || source.kind === 'filled') return containerOf(call, source.of);
  if (source.kind === 'slot') return call.receiver;
  return source.kind === 'items' || source.kind === 'arrayLike' ? cellOf(call, source.of) : undefined;
}

/** A callback that runs at once may borrow an item. One that runs later gets an alias. */
function passTo(call: BuiltinCall, invocation: Invocation, { when, with: sources, passes }: Callback): void {
  const { flow, args } = call;
  sources.forEach((source, index) => {
    const cell = containerOf(call, source);
    const values = cellOf(call, source, !cell);
    if (!cell) invocation.args.push(values);
    else if (when === 'later') invocation.args.push(aliased(flow, values));
    else invocation.args.push(copyOut(flow, call.node, values, { cell }, { argument: { call: invocation, index } }));
  });
  if (passes === undefined) return;
  const { spreadFrom } = call.invocation;
  invocation.spreadFrom = sources.length + Math.max(spreadFrom - passes, 0);
  for (let index = Math.min(passes, spreadFrom); index < args.length; index++)
    invocation.args.push(aliased(flow, call.kept(index, index)));
}

const PRIMITIVE_RESULTS = new Set<Source['kind']>(['boolean', 'number', 'computed', 'ascii', 'text', 'textOf']);

/** In `list.map(String)`, the built-in that is the callback. One that makes objects is an unknown function instead. */
function builtinAt(call: BuiltinCall, index: number): Builtin | undefined {
  const node = call.argNode(index);
  const builtin = node && functionNamed(globalNameOf(node, call.flow.bindings) ?? '');
  return builtin && PRIMITIVE_RESULTS.has(builtin.result.kind) ? builtin : undefined;
}

function callBack(call: BuiltinCall, callback: Callback): void {
  const { flow } = call;
  const { argument, self } = callback;
  if (argument >= call.args.length && call.invocation.spreadFrom === Infinity) return;
  const invocation = call.invocationOf(argument);
  passTo(call, invocation, callback);
  const hasSelf = self !== undefined && self < call.args.length;
  if (hasSelf && !isOwnThis(flow, call.argNode(argument), call.argNode(self))) rebind(flow, call.arg(argument));
  const builtin = builtinAt(call, argument);
  if (builtin) applyModel(flow, invocation, builtin.name, undefined);
  else call.callBack(argument, invocation, hasSelf ? aliased(flow, call.kept(self, self)) : undefined);
  flow.graph.flow(invocation.result, call.returned);
}

/** An item's `toString` may change the array that `join` is going through. */
function convertValues(call: BuiltinCall, values: Cell): void {
  const { flow } = call;
  convert(flow, call.node, values);
  if (call.builtin.receiver !== 'Array' || call.builtin.changes) return;
  let isNoted = false;
  const walk = () => {
    if (!isNoted) call.walks(call.receiverNode);
    isNoted = true;
  };
  flow.graph.onSite(values, walk);
  flow.graph.when(values, Trait.UNKNOWN_REFERENCE, walk);
}

/** The console runs none of the program's code, except to fill in `%s`, `%d` or `%j`. */
function log(call: BuiltinCall, values: Cell): void {
  const { flow, node } = call;
  flow.graph.flow(values, flow.boundary.serialized);
  flow.numbers.logged.push({ cell: values, at: call.node });
  const at = call.builtin.params.indexOf('...any');
  const format = at < 0 ? undefined : call.argNode(at);
  if (at < 0 || (format && stringOf(format)?.includes('%') === false)) return;
  flow.graph.when(call.given(at, at), Trait.STRING, () => {
    convert(flow, node, call.given(at + 1));
    if (call.args.length > at + 1 || !format) serialize(flow, node, call.given(at + 1));
  });
}

export function applyEffects(call: BuiltinCall): void {
  const { flow, builtin, node } = call;
  const { boundary, graph } = flow;
  const { walks, converts, serializes, logs, enumerates, compares, showsSign, escapes, throws } = builtin;
  takeArguments(call);
  changeReceiver(call);
  for (const callback of builtin.calls ?? []) callBack(call, callback);
  if (walks === 'receiver') call.walks(call.receiverNode);
  else if (walks !== undefined && call.args.length > 1) call.walks(call.argNode(walks));
  if (converts) convertValues(call, cellOf(call, converts));
  if (serializes) serialize(flow, node, cellOf(call, serializes));
  if (logs) log(call, cellOf(call, logs));
  if (enumerates) graph.flow(cellOf(call, enumerates), boundary.enumerated);
  if (compares) flow.uses.comparisons.push({ at: node, cells: comparedCells(call, compares) });
  if (showsSign) flow.numbers.signUses.push({ cell: cellOf(call, showsSign), at: call.node });
  if (escapes) graph.flow(cellOf(call, escapes, true), boundary.escaped);
  if (throws) graph.flow(cellOf(call, throws, true), boundary.thrown);
}

/** The two sides of a comparison are one cell where the value is a key, which is compared with the other keys. */
function comparedCells(
  call: BuiltinCall,
  [first, second]: NonNullable<BuiltinCall['builtin']['compares']>,
): [Cell, Cell] {
  const cell = cellOf(call, first);
  return [cell, second === first ? cell : cellOf(call, second)];
}

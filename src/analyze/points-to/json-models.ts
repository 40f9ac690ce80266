// What rows cannot say about JSON and `structuredClone`.
import { untracedAccess } from './boundary.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { Cell } from './graph.ts';
import { serialize } from './implicit-calls.ts';
import * as Trait from './traits.ts';

/** A reviver or a replacer gets a key and its value, and the object that has them as `this`. */
function callWithEntry(call: BuiltinCall): Cell {
  const { unknown } = call.flow.boundary;
  return call.callBack(1, call.invocationOf(1, [call.flow.constant(Trait.ANY_STRING), unknown]), unknown);
}

/** All the objects that one call makes are one site, and all its arrays another. Any of them can hold any JSON value. */
export function parseJson(call: BuiltinCall): Cell {
  const { flow, node } = call;
  const { graph, heap, boundary } = flow;
  const data = graph.cell(Trait.NULL | Trait.BOOLEAN | Trait.ANY_NUMBER | Trait.STRING | Trait.UNTRUSTED);
  const value = graph.union(data);
  for (const site of [heap.siteAt(node, 'object', 'json'), heap.siteAt(node, 'array', 'jsonArray')]) {
    graph.addSite(value, site);
    graph.flow(value, site.anyKey);
  }
  if (call.args.length === 1 && call.invocation.spreadFrom === Infinity) return value;
  untracedAccess(flow, 'reads', '*');
  untracedAccess(flow, 'writes', '*');
  graph.flow(graph.union(value, callWithEntry(call)), boundary.escaped);
  return boundary.unknown;
}

const mayBeOmitted = ({ bits, sites }: Cell) =>
  bits & (Trait.UNKNOWN_FUNCTION | Trait.SYMBOL | Trait.UNDEFINED | Trait.ABSENT) ||
  sites.some(
    ({ kind, present, info }) =>
      kind === 'function' || kind === 'class' || present.has('toJSON') || info?.find('toJSON'),
  );

export function stringify(call: BuiltinCall): Cell {
  const { flow } = call;
  const text = flow.graph.derive([call.arg(0)], (cell) => Trait.ANY_STRING | (mayBeOmitted(cell) ? Trait.MISSING : 0));
  const result = flow.graph.union(text);
  const replace = () => {
    flow.graph.flow(call.arg(0), flow.boundary.escaped);
    untracedAccess(flow, 'reads', '*');
    serialize(flow, call.node, callWithEntry(call));
    flow.graph.add(result, Trait.MISSING);
  };
  flow.graph.onSite(call.arg(1), (site) => site.kind === 'function' && replace());
  flow.graph.when(call.arg(1), Trait.UNKNOWN_FUNCTION, replace);
  return result;
}

/** The copy is not followed apart from the original. That holds until an instance turns into a plain object. */
export function clone(call: BuiltinCall): Cell {
  const { graph, boundary } = call.flow;
  const result = graph.flow(call.arg(0), new Cell(), (bits) => bits & ~Trait.ALIASED);
  const parts = new Cell();
  graph.sink(parts, (site) => {
    for (const part of [site.every, ...(site.slots?.values() ?? [])]) graph.flow(part, parts);
    if (site.kind !== 'instance') return;
    graph.flow(call.arg(0), boundary.escaped);
    graph.flow(boundary.unknown, result);
    graph.add(result, Trait.UNTRUSTED);
  });
  graph.flow(call.arg(0), parts);
  return result;
}

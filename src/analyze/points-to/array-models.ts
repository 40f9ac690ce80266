// What rows cannot say about arrays: flattening, `new Array(n)`, array-likes, and how long an iterator holds its array.
import type { Node } from '@babel/types';
import { isCall, isMember, numberOf, writtenKey } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { Cell } from './graph.ts';
import { itemsOf, read } from './properties.ts';
import { iterate } from './iteration.ts';
import { noteCopy } from './copies.ts';
import * as Trait from './traits.ts';

/** The items of the arrays in `cell`, and whatever else is in it. */
export function flattened(call: BuiltinCall, cell: Cell): Cell {
  const others = call.flow.graph.flow(
    cell,
    new Cell(),
    (bits) => (bits & Trait.UNTRACED ? bits : bits & ~Trait.UNKNOWN_ARRAY),
    (site) => site.kind !== 'array',
  );
  return call.flow.graph.flow(call.copied(itemsOf(call.flow, cell), cell), others);
}

export function flat(call: BuiltinCall): Cell {
  const { flow } = call;
  const items = itemsOf(flow, call.receiver);
  if (call.args.length === 0) return call.array(flattened(call, items));
  const all = flow.graph.union(call.copied(items));
  return call.array(flow.graph.flow(call.copied(itemsOf(flow, all), all), all));
}

/** A single number is a length, and gives holes, unless `fill` covers them at once. */
export function makeArray(call: BuiltinCall): Cell {
  const { bindings, graph } = call.flow;
  const { spreadFrom } = call.invocation;
  const given = call.kept(0);
  if (Math.min(call.args.length, spreadFrom) > 1) return call.array(given);
  const [parent] = bindings.consumerOf(call.node);
  const [outer] = bindings.consumerOf(parent);
  const isFilled = isMember(parent) && writtenKey(parent) === 'fill' && isCall(outer) && outer.arguments.length === 1;
  const lengths = spreadFrom === Infinity ? Trait.NUMBER_BITS | Trait.ABSENT : 0;
  const toHoles = (bits: number) => (bits & ~lengths) | (bits & Trait.NUMBER && !isFilled ? Trait.HOLE : 0);
  return call.array(graph.flow(given, new Cell(), toHoles));
}

/** `pop` and `at(-1)` need one item, and `at(2)` three. */
export function outOfRange(call: BuiltinCall): Cell {
  const { flow, receiverNode: list, node: at } = call;
  const result = new Cell();
  const miss = () => flow.graph.add(result, Trait.UNDEFINED);
  const given = call.argNode(0);
  const index = given ? numberOf(given) : 0;
  if (!list || index === undefined) miss();
  else
    flow.positions.assumeWithin({ at, isStore: false, list, index: index < 0 ? -index - 1 : index, since: [] }, miss);
  return result;
}

/** What `Array.from` finds in an iterable, or in an object such as `{ length: 2, 0: 'a' }`. */
export function itemsOfArrayLike({ flow, node }: BuiltinCall, source: Cell): Cell {
  const items = flow.graph.union(iterate(flow, node, source));
  flow.graph.onSite(source, (site) => {
    const isIterable = site.present.has('@@iterator') || site.info?.find('@@iterator');
    if (isIterable || site.builtin || (site.kind !== 'object' && site.kind !== 'instance')) return;
    const object = flow.graph.holding(site);
    read(flow, node, object, 'length');
    flow.graph.add(items, Trait.UNDEFINED | Trait.MISSING);
    flow.graph.flow(site.anyKey, items);
    // Only a literal that is written in place is certain to have no further items by now.
    const isFresh = flow.bindings.consumerOf(site.node)[0] === node;
    const keys = isFresh ? [...site.present].filter((key) => /^\d+$/.test(key)) : [undefined];
    for (const key of keys) flow.graph.flow(read(flow, node, object, key), items);
  });
  return items;
}

/** The code that runs while an iterator is used up, if that happens on the spot. */
function consumerOf({ flow: { bindings }, node }: BuiltinCall): Node | undefined {
  const [parent, child] = bindings.consumerOf(node);
  if (parent.type === 'ForOfStatement') return parent.right === child && !parent.await ? parent.body : undefined;
  if (parent.type === 'SpreadElement') return parent;
  const isListed =
    isCall(parent) && parent.arguments[0] === child && globalNameOf(parent.callee, bindings) === 'Array.from';
  return isListed ? parent : undefined;
}

/** An iterator holds on to its array, unless `for…of`, a spread or `Array.from` uses it up on the spot. */
export function holdReceiver(call: BuiltinCall): void {
  const { flow, receiverNode } = call;
  const consumer = receiverNode && consumerOf(call);
  if (!receiverNode) flow.uses.comparisons.push({ at: call.node, cells: [call.receiver, call.receiver] });
  else if (!consumer) noteCopy(flow, receiverNode);
  else if (consumer.type !== 'SpreadElement') call.walks(receiverNode, consumer);
}

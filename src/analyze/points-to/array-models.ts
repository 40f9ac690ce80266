import { isCall, isMember, writtenKey } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { textOf } from './expressions.ts';
import { Cell } from './graph.ts';
import { aliased, itemsOf, iterate, pairOf, read, storeItems, writeSlot } from './properties.ts';
import type { BuiltinCall, Model } from './models.ts';
import { keep } from './reads.ts';

const items = (call: BuiltinCall) => itemsOf(call.flow, call.receiver);
const index = (call: BuiltinCall) => call.flow.constant(Trait.COUNT);
const orUndefined = (call: BuiltinCall, cell: Cell) => call.flow.graph.union(cell, call.flow.constant(Trait.UNDEFINED));
const withoutHoles = (call: BuiltinCall, cell: Cell) =>
  call.flow.graph.flow(cell, new Cell(), (bits) => bits & ~Trait.HOLE);

/** Copies of the items, with `undefined` for the holes. */
const filled = (call: BuiltinCall) =>
  call.flow.graph.flow(call.copied(items(call)), new Cell(), (bits) =>
    bits & Trait.HOLE ? (bits & ~Trait.HOLE) | Trait.UNDEFINED : bits,
  );

function walk(call: BuiltinCall, before: Cell[] = []): Cell {
  const { receiverNode, node } = call;
  if (receiverNode) call.flow.uses.walks.push({ receiver: receiverNode, at: node });
  const item = withoutHoles(call, items(call));
  return call.callback(0, [...before, item, index(call), aliased(call.flow, call.receiver)], [before.length]);
}

/** After this, any item can be at any position. */
function reorder(call: BuiltinCall): void {
  call.mutates();
  call.flow.graph.onSite(
    call.receiver,
    (site) => site.kind === 'array' && call.flow.graph.flow(site.every, site.anyKey),
  );
}

function shrink(call: BuiltinCall): void {
  reorder(call);
  call.flow.graph.onSite(call.receiver, (site) => call.flow.heap.shrink(site));
}

function itself(call: BuiltinCall): Cell {
  if (call.receiverNode) call.flow.uses.sameAs.set(call.node, call.receiverNode);
  return call.receiver;
}

/** The items of the arrays in `cell`, and whatever else is in it. */
function flattened(call: BuiltinCall, cell: Cell): Cell {
  const others = call.flow.graph.flow(
    cell,
    new Cell(),
    (bits) => (bits & Trait.UNTRACED ? bits : bits & ~Trait.UNKNOWN_ARRAY),
    (site) => site.kind !== 'array',
  );
  return call.flow.graph.flow(call.copied(itemsOf(call.flow, cell), cell), others);
}

export function iteratorOf(call: BuiltinCall, values: Cell): Cell {
  // An iterator that is put somewhere holds on to its array.
  if (
    call.receiverNode &&
    /^(VariableDeclarator|AssignmentExpression|ReturnStatement|ObjectProperty)$/.test(
      call.flow.bindings.consumerOf(call.node)[0].type,
    )
  )
    keep(call.flow, call.receiverNode);
  const iterator = call.make('Generator');
  writeSlot(call.flow, iterator, 'value', values);
  return iterator;
}

const reduce: Model = (call) => {
  // PHP would copy an array on each step that changes it, since the caller still holds it.
  const total = aliased(call.flow, call.args.length > 1 ? call.kept(1, 1) : call.copied(items(call)));
  return call.flow.graph.flow(walk(call, [total]), total);
};

export const arrayModels = (): Record<string, Model> => ({
  'Array.push unshift'(call) {
    if (call.name === 'Array.push') call.mutates();
    else reorder(call);
    storeItems(call.flow, call.receiver, call.kept(0));
    return Trait.COUNT;
  },
  'Array.pop shift'(call) {
    shrink(call);
    return orUndefined(call, items(call));
  },
  'Array.splice'(call) {
    shrink(call);
    storeItems(call.flow, call.receiver, call.kept(2));
    return call.array(items(call));
  },
  'Array.sort reverse copyWithin'(call) {
    reorder(call);
    if (call.name === 'Array.sort')
      call.callback(
        0,
        [items(call), items(call)].map((cell) => withoutHoles(call, cell)),
        [0, 1],
      );
    return itself(call);
  },
  'Array.fill'(call) {
    call.mutates();
    storeItems(call.flow, call.receiver, aliased(call.flow, call.kept(0, 0)));
    return itself(call);
  },
  'Array.at': (call) => orUndefined(call, call.copied(items(call))),
  'Array.slice': (call) => call.array(call.copied(items(call))),
  'Array.toReversed': (call) => call.array(filled(call)),
  'Array.toSorted'(call) {
    call.callback(0, [items(call), items(call)], [0, 1]);
    return call.array(filled(call));
  },
  'Array.with toSpliced': (call) =>
    call.array(call.flow.graph.union(filled(call), call.kept(call.name === 'Array.with' ? 1 : 2))),
  'Array.concat': (call) =>
    call.array(call.flow.graph.union(call.copied(items(call)), flattened(call, call.flow.graph.union(...call.args)))),
  'Array.flat'(call) {
    const result = flattened(call, items(call));
    if (call.args.length === 0) return call.array(result);
    const all = call.flow.graph.union(call.copied(items(call)));
    call.flow.graph.flow(call.copied(itemsOf(call.flow, all), all), all);
    return call.array(all);
  },
  'Array.forEach': (call) => (walk(call), Trait.UNDEFINED),
  'Array.some every': (call) => (walk(call), Trait.BOOLEAN),
  'Array.findIndex findLastIndex': (call) => (walk(call), Trait.WHOLE),
  'Array.find findLast': (call) => (walk(call), orUndefined(call, call.copied(items(call)))),
  'Array.filter': (call) => (walk(call), call.array(withoutHoles(call, call.copied(items(call))))),
  'Array.map': (call) =>
    call.array(
      call.flow.graph.union(
        walk(call),
        call.flow.graph.derive([items(call)], ({ bits }) => bits & Trait.HOLE),
      ),
    ),
  'Array.flatMap': (call) => call.array(flattened(call, walk(call))),
  'Array.reduce reduceRight': reduce,
  'Array.includes indexOf lastIndexOf'(call) {
    call.flow.uses.comparisons.push({ at: call.node, cells: [items(call), call.arg(0)] });
    return call.name === 'Array.includes' ? Trait.BOOLEAN : Trait.WHOLE;
  },
  'Array.join toString toLocaleString': (call) =>
    call.flow.graph.union(
      call.flow.constant(Trait.ASCII),
      ...[items(call), ...call.args].map((cell) => textOf(call.flow, cell)),
    ),
  'Array.keys': (call) => iteratorOf(call, index(call)),
  'Array.values @@iterator': (call) => iteratorOf(call, filled(call)),
  'Array.entries': (call) => iteratorOf(call, pairOf(call.flow, call.node, index(call), filled(call))),
  'Array.hasOwnProperty isArray': () => Trait.BOOLEAN,
  'Array.of': (call) => call.array(call.kept(0)),
  'Array.from'(call) {
    const { flow, node } = call;
    const source = call.arg(0);
    const values = flow.graph.union(call.copied(iterate(flow, node, source), source));
    flow.graph.onSite(source, (site) => {
      if (site.kind !== 'object' || !site.present.has('length')) return;
      flow.graph.add(values, Trait.UNDEFINED);
      for (const key of site.present) if (/^\d+$/.test(key)) flow.graph.flow(read(flow, node, source, key), values);
    });
    return call.array(call.args.length > 1 ? call.callback(1, [values, index(call)]) : values);
  },
  'new Array': makeArray,
  Array: makeArray,
});

function makeArray(call: BuiltinCall): Cell {
  if (call.args.length !== 1) return call.array(call.kept(0));
  const [parent] = call.flow.bindings.consumerOf(call.node);
  const [outer] = call.flow.bindings.consumerOf(parent);
  const isFilled = isMember(parent) && writtenKey(parent) === 'fill' && isCall(outer) && outer.arguments.length === 1;
  const toHoles = (bits: number) =>
    (bits & ~Trait.NUMBER_BITS & ~Trait.ABSENT) | (bits & Trait.NUMBER && !isFilled ? Trait.HOLE : 0);
  return call.array(call.flow.graph.flow(call.kept(0), new Cell(), toHoles));
}

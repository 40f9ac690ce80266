// Turns the sources of a row into cells. A value that the built-in puts somewhere `isHeld`, and so gains an alias: in
// `arrayOf(ITEMS)` the items are copied, and in `textOf(ITEMS)` they are only looked at.
import type { Source } from '../../builtins/sources.ts';
import { flattened, holdReceiver, itemsOfArrayLike, outOfRange } from './array-models.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { computed, numberWithin } from './builtin-numbers.ts';
import { textOf } from './operations.ts';
import { Cell } from './graph.ts';
import { modelNamed } from './named-models.ts';
import { aliased, initialize, itemsOf, read, valuesOf } from './properties.ts';
import { awaited, iterate, pairOf } from './iteration.ts';
import { readSlot, writeSlot } from './slots.ts';
import { keysOf } from './statements.ts';
import * as Trait from './traits.ts';

type Rule<S> = (call: BuiltinCall, source: S, isHeld: boolean) => Cell;
type Derived = { of: Source };

const constant =
  (bits: number): Rule<unknown> =>
  ({ flow }) =>
    flow.constant(bits);

/** Values that are read out of a container. */
const part =
  <S extends Derived>(take: (call: BuiltinCall, container: Cell, source: S) => Cell): Rule<S> =>
  (call, source, isHeld) => {
    const container = cellOf(call, source.of);
    const values = take(call, container, source);
    return isHeld ? call.copied(values, container) : values;
  };

/** A string whose traits follow from those of another. */
const text =
  (compute: (bits: number) => number): Rule<Derived> =>
  (call, { of }) =>
    call.flow.graph.derive([cellOf(call, of)], ({ bits }) => compute(bits));

const mapped =
  (mapBits: (bits: number) => number): Rule<Derived> =>
  (call, { of }, isHeld) =>
    call.flow.graph.flow(cellOf(call, of, isHeld), new Cell(), mapBits);

const held = (call: BuiltinCall, source: Source) => cellOf(call, source, true);

const RULES: { [S in Source as S['kind']]: Rule<S> } = {
  undefined: constant(Trait.UNDEFINED),
  outOfRange,
  null: constant(Trait.NULL),
  boolean: constant(Trait.BOOLEAN),
  bigint: constant(Trait.BIGINT),
  symbol: constant(Trait.SYMBOL),
  ascii: constant(Trait.ASCII),
  text: constant(Trait.ANY_STRING),
  number: ({ flow }, range) => numberWithin(flow, range),
  computed,
  anything: ({ flow }) => flow.boundary.unknown,
  thrown: ({ flow }) => flow.boundary.thrown,
  returned: (call) => call.returned,
  model: (call, { name }) => modelNamed(name)(call),

  receiver: (call, _, isHeld) => (isHeld ? aliased(call.flow, call.receiver) : call.receiver),
  argument(call, { index }, isHeld) {
    if (isHeld) call.kept(index, index);
    return call.arg(index);
  },
  arguments: (call, { first, last }, isHeld) => (isHeld ? call.kept(first, last) : call.given(first, last)),
  either: (call, { of }, isHeld) => call.flow.graph.union(...of.map((each) => cellOf(call, each, isHeld))),
  ifOmitted: (call, { index, of }, isHeld) => (call.mayOmit(index) ? cellOf(call, of, isHeld) : new Cell()),
  unlessFunction(call, { index, of }, isHeld) {
    const result = new Cell();
    const pass = () => call.flow.graph.flow(cellOf(call, of, isHeld), result);
    call.flow.graph.when(call.arg(index), Trait.NULLISH | Trait.PRIMITIVE, pass);
    return result;
  },

  items: part(({ flow }, array) => itemsOf(flow, array)),
  removed: (call, { of }) => itemsOf(call.flow, cellOf(call, of)),
  iterated: part(({ flow, node }, iterable) => iterate(flow, node, iterable)),
  arrayLike: part(itemsOfArrayLike),
  values: part(({ flow, node }, object) => valuesOf(flow, node, object)),
  property: part(({ flow, node }, object, { name }) => read(flow, node, object, name)),
  slot(call, { name }, isHeld) {
    const values = readSlot(call.flow, call.receiver, name);
    return isHeld ? call.copied(values) : values;
  },
  keys(call, { of }) {
    const object = cellOf(call, of);
    call.flow.graph.flow(object, call.flow.boundary.enumerated);
    return keysOf(call.flow, object);
  },
  awaited: (call, { of }, isHeld) => awaited(call.flow, cellOf(call, of, isHeld)),

  characters: text((bits) => Trait.ASCII | (bits & Trait.STRING)),
  piece: text(Trait.pieceOf),
  recoded: text((bits) => (bits & Trait.NON_ASCII ? Trait.ANY_STRING | (bits & Trait.STRING) : Trait.ASCII)),
  textOf: (call, { of }) => textOf(call.flow, cellOf(call, of)),

  holes: (call, { of }) => call.flow.graph.derive([cellOf(call, of)], ({ bits }) => bits & Trait.HOLE),
  present: mapped((bits) => bits & ~Trait.HOLE),
  filled: mapped((bits) => (bits & Trait.HOLE ? (bits & ~Trait.HOLE) | Trait.UNDEFINED | Trait.MISSING : bits)),
  flattened: (call, { of }) => flattened(call, cellOf(call, of)),
  shared: (call, { of }) => aliased(call.flow, held(call, of)),
  like: (call, { of }) => cellOf(call, of),

  array: (call, { of, role }) => call.flow.heap.arrayOf(call.node, held(call, of), role),
  pair: (call, { of }) => pairOf(call.flow, call.node, held(call, of[0]), held(call, of[1])),
  iterator(call, { of }) {
    if (call.builtin.receiver === 'Array') holdReceiver(call);
    const iterator = call.make('Generator');
    writeSlot(call.flow, iterator, 'value', held(call, of));
    return iterator;
  },
  dictionary(call, { of }) {
    const site = call.flow.heap.siteAt(call.node, 'object');
    initialize(call.flow, site, undefined, held(call, of));
    return call.flow.graph.holding(site);
  },
  record(call, { fields }) {
    const site = call.flow.heap.siteAt(call.node, 'object', `{${Object.keys(fields).join()}}`);
    for (const [key, source] of Object.entries(fields)) initialize(call.flow, site, key, held(call, source));
    return call.flow.graph.holding(site);
  },
  instance(call, { name, slots }) {
    const made = call.make(name);
    for (const [slot, source] of Object.entries(slots)) writeSlot(call.flow, made, slot, held(call, source));
    return made;
  },
};

export function cellOf(call: BuiltinCall, source: Source, isHeld = false): Cell {
  return (RULES[source.kind] as Rule<Source>)(call, source, isHeld);
}

/** The result of the call. An operand that comes back as it is gains no alias by that. */
export function resultOf(call: BuiltinCall): Cell {
  const { result } = call.builtin;
  if (result.kind === 'receiver') return call.itself(call.receiver, call.receiverNode);
  return result.kind === 'argument'
    ? call.itself(call.arg(result.index), call.argNode(result.index))
    : held(call, result);
}

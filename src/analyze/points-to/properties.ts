// Reading and writing properties, items and the insides of built-ins.
import type { Node } from '@babel/types';
import { inheritsMember } from '../../builtins/names.ts';
import { isCount } from '../../builtins/properties.ts';
import * as Trait from './traits.ts';
import { DICTIONARY_KEY, escapeUnder, unknownUnder, untracedAccess } from './boundary.ts';
import { callFunction, callMember, functionCell, instantiate } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell, type Site } from './graph.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import { presentParts } from '../../check/static-type.ts';
import { callUnknownMember, mayRunUnknownAccessor, onMember } from './implicit-calls.ts';
import { readTypedElement, typedElements } from './typed-elements.ts';
import { inheritTrust, isRuledOut } from './trust.ts';

export const isIndex = (key: string | undefined): boolean => key === undefined || /^-?\d+(\.\d+)?$/.test(key);

export function fieldOf(flow: Flow, site: Site, key: string): Cell {
  let cell = site.fields.get(key);
  if (!cell) {
    site.fields.set(key, (cell = new Cell()));
    if (site.kind !== 'array' || isIndex(key)) {
      if (!key.startsWith('#')) flow.graph.flow(site.anyKey, cell);
      flow.graph.flow(cell, site.every);
    }
    site.announceField(key, cell);
  }
  return cell;
}

export function initialize(flow: Flow, site: Site, key: string | undefined, value: Cell): void {
  if (key !== undefined) site.present.add(key);
  flow.graph.flow(value, key === undefined ? site.anyKey : fieldOf(flow, site, key));
}

/** The cell that holds `key` of a site, or all keys. */
export function placeOf(flow: Flow, site: Site, key: string | undefined): Cell {
  const isItem = site.kind === 'array' && isIndex(key) && !site.present.has(key!);
  return key === undefined || isItem ? site.every : fieldOf(flow, site, key);
}

function accessorOf(site: Site, key: string): { getter?: Node; setter?: Node } | undefined {
  const member = site.info?.find(key, site.kind === 'class');
  return member?.kind === 'accessor' ? member : site.accessors?.get(key);
}

function accessorsOf(site: Site): { getter?: Node; setter?: Node }[] {
  const members = site.info?.lineage.flatMap((info) => [
    ...(site.kind === 'class' ? info.statics : info.members).values(),
  ]);
  return members ?? [...(site.accessors?.values() ?? [])];
}

/** It inherits from something that the program does not define. */
export function isForeign(site: Site): boolean {
  return site.builtin !== undefined || (!!site.info && !!site.info.root.node.superClass);
}

/** A static is stored on the class that declares it. */
function ownerOf(flow: Flow, site: Site, key: string | undefined): Site {
  const owner = site.kind === 'class' && key !== undefined ? site.info!.find(key, true)?.owner : undefined;
  return owner ? flow.heap.siteAt(owner.node, 'class') : site;
}

export function readFromSite(flow: Flow, at: Node, site: Site, key: string | undefined, result: Cell): void {
  const byName = () => readProperty(flow, at, site, key, result);
  if (!isIndex(key) || !readTypedElement(flow, at, site, result, byName)) byName();
}

function readProperty(flow: Flow, at: Node, site: Site, key: string | undefined, result: Cell): void {
  const { graph } = flow;
  const get = (getter?: Node) => getter && graph.flow(callFunction(flow, at, getter, [], graph.holding(site)), result);
  if (key === undefined) {
    graph.flow(site.every, result);
    if (isForeign(site)) graph.flow(flow.boundary.unknown, result);
    for (const { getter } of accessorsOf(site)) get(getter);
    return;
  }
  const miss = () => graph.add(result, Trait.UNDEFINED | Trait.MISSING);
  const accessor = accessorOf(site, key);
  const member = site.info?.find(key, site.kind === 'class');
  if (accessor) {
    if (!get(accessor.getter)) miss();
  } else if (member?.kind === 'method') {
    graph.flow(functionCell(flow, member.node), result);
    graph.flow(fieldOf(flow, site, key), result);
  } else if ((key === 'length' && site.kind === 'array') || (!member && isCount(site.builtin, key))) {
    graph.flow(flow.numbers.length, result);
  } else if (key === 'prototype' && site.kind === 'class') {
    graph.addSite(result, instantiate(flow, site.info!));
    graph.add(result, Trait.UNKNOWN_OBJECT);
  } else if (key === 'constructor' && site.kind === 'instance') {
    graph.addSite(result, flow.heap.siteAt(site.node, 'class'));
  } else {
    graph.flow(placeOf(flow, ownerOf(flow, site, key), key), result);
    if (member || site.present.has(key) || (site.kind === 'array' && isIndex(key))) return;
    if (site.kind !== 'object' && (site.kind !== 'instance' || isForeign(site)))
      graph.flow(flow.boundary.unknown, result);
    else if (inheritsMember('Object', key)) graph.add(result, Trait.UNKNOWN_FUNCTION);
    else if (!isRuledOut(flow, site, at, miss)) miss();
  }
}

/** An instance of a class does not pass for a dictionary, unless that is one of `any`. */
function anyKeyAt(flow: Flow, at: Node): string {
  const holder = isMember(at)
    ? at.object
    : isCall(at)
      ? at.arguments[0]
      : at.type === 'SpreadElement'
        ? at.argument
        : undefined;
  const parts = holder ? presentParts(flow.typeOf(unwrap(holder))) : [];
  return parts.length > 0 && parts.every(({ hasIndexSignature }) => hasIndexSignature) && !flow.typeOf(at).isAny
    ? DICTIONARY_KEY
    : '*';
}

/** `base[key]`, without the `undefined` of an index that is out of range. */
export function read(flow: Flow, at: Node, base: Cell, key: string | undefined): Cell {
  const { graph } = flow;
  const result = inheritTrust(flow, base, new Cell());
  graph.onSite(base, (site) => readFromSite(flow, at, site, key, result));
  mayRunUnknownAccessor(flow, at, base, key);
  graph.when(base, Trait.UNKNOWN_OBJECT | Trait.UNKNOWN_FUNCTION, () => {
    untracedAccess(flow, 'reads', key ?? anyKeyAt(flow, at));
    graph.flow(unknownUnder(flow, key, at), result);
  });
  graph.when(base, Trait.UNKNOWN_ARRAY, () =>
    graph.flow(key === 'length' ? flow.numbers.length : flow.boundary.unknown, result),
  );
  graph.when(base, Trait.PRIMITIVE, () => {
    if (isIndex(key))
      graph.flow(
        graph.derive([base], ({ bits }) => (bits & Trait.STRING ? Trait.pieceOf(bits) : Trait.UNDEFINED)),
        result,
      );
    else graph.flow(key === 'length' && base.bits & Trait.STRING ? flow.numbers.length : flow.boundary.unknown, result);
  });
  return result;
}

export function write(flow: Flow, at: Node, base: Cell, key: string | undefined, given: Cell): void {
  const { graph } = flow;
  const value = inheritTrust(flow, base, graph.union(given));
  mayRunUnknownAccessor(flow, at, base, key);
  graph.onSite(base, (site) => {
    const accessor = key === undefined ? undefined : accessorOf(site, key);
    for (const { setter } of key === undefined ? accessorsOf(site) : accessor ? [accessor] : []) {
      if (setter) callFunction(flow, at, setter, [value], graph.holding(site));
    }
    if (accessor) return;
    site.written.add(key ?? '*');
    if (site.kind === 'array' && key === 'length') {
      flow.heap.shrink(site);
      return;
    }
    const place = placeOf(flow, ownerOf(flow, site, key), key);
    graph.flow(value, place === site.every ? site.anyKey : place);
  });
  graph.when(base, Trait.UNKNOWN_REFERENCE, () => {
    untracedAccess(flow, 'writes', key ?? anyKeyAt(flow, at));
    escapeUnder(flow, key ?? '*', value);
  });
}

/** The items of the arrays in a cell. */
export function itemsOf(flow: Flow, base: Cell): Cell {
  const result = inheritTrust(flow, base, new Cell());
  flow.graph.onSite(base, (site) => site.kind === 'array' && flow.graph.flow(site.every, result));
  flow.graph.when(base, Trait.UNKNOWN_ARRAY, () => flow.graph.flow(flow.boundary.unknown, result));
  return result;
}

export function storeItems(flow: Flow, base: Cell, given: Cell): void {
  const value = inheritTrust(flow, base, flow.graph.union(given));
  flow.graph.onSite(base, (site) => site.kind === 'array' && flow.graph.flow(value, site.anyKey));
  flow.graph.when(base, Trait.UNKNOWN_ARRAY, () => flow.graph.flow(value, flow.boundary.escaped));
}

/** The own values of the objects and arrays in a cell. */
export function valuesOf(flow: Flow, at: Node, base: Cell): Cell {
  flow.graph.flow(base, flow.boundary.enumerated);
  return read(flow, at, base, undefined);
}

export function slotOf(flow: Flow, site: Site, name: string): Cell {
  let cell = (site.slots ??= new Map()).get(name);
  if (!cell) {
    site.slots.set(name, (cell = new Cell()));
    site.announceField(`[[${name}]]`, cell);
  }
  return cell;
}

export function readSlot(flow: Flow, base: Cell, name: string): Cell {
  const result = inheritTrust(flow, base, new Cell());
  flow.graph.onSite(base, (site) => site.builtin && flow.graph.flow(slotOf(flow, site, name), result));
  flow.graph.when(base, Trait.UNKNOWN_OBJECT, () => flow.graph.flow(flow.boundary.unknown, result));
  return result;
}

export function writeSlot(flow: Flow, base: Cell, name: string, given: Cell): void {
  const value = inheritTrust(flow, base, flow.graph.union(given));
  flow.graph.onSite(base, (site) => site.builtin && flow.graph.flow(value, slotOf(flow, site, name)));
  flow.graph.when(base, Trait.UNKNOWN_OBJECT, () => flow.graph.flow(value, flow.boundary.escaped));
}

/** The same values, marked as held in two places. */
export function aliased(flow: Flow, cell: Cell): Cell {
  const result = flow.graph.union(cell);
  flow.graph.add(result, Trait.ALIASED);
  return result;
}

/** `[key, value]`, as the runtime makes them. */
export function pairOf(flow: Flow, at: Node, key: Cell, value: Cell): Cell {
  const site = flow.heap.siteAt(at, 'array', 'pair');
  site.length = 2;
  initialize(flow, site, '0', key);
  initialize(flow, site, '1', value);
  return flow.graph.holding(site);
}

/** What `await` makes of a value. */
export function awaited(flow: Flow, value: Cell): Cell {
  const { graph } = flow;
  const result = graph.flow(value, new Cell(), undefined, (site) => site.builtin !== 'Promise');
  graph.onSite(value, (site) => {
    if (site.builtin === 'Promise') graph.flow(aliased(flow, slotOf(flow, site, 'value')), result);
    else if (site.present.has('then') || site.info?.find('then')) {
      graph.addSite(flow.boundary.escaped, site);
      untracedAccess(flow, 'reads', 'then');
      graph.flow(flow.boundary.unknown, result);
    }
  });
  graph.when(value, Trait.UNKNOWN_OBJECT, () => graph.flow(flow.boundary.unknown, result));
  return result;
}

/** What `for…of` gets from a value. */
export function iterate(flow: Flow, at: Node, source: Cell, isAsync = false): Cell {
  const { graph } = flow;
  const result = inheritTrust(flow, source, new Cell());
  const fromBuiltin = (site: Site) => {
    if (site.builtin === 'Generator') flow.callGraph.invocation(at, []).alsoRuns.add(site.node);
    if (site.builtin === 'Map')
      graph.flow(pairOf(flow, at, slotOf(flow, site, 'key'), slotOf(flow, site, 'value')), result);
    else if (/^(Set|Generator)$/.test(site.builtin!)) graph.flow(slotOf(flow, site, 'value'), result);
    else graph.flow(typedElements(flow, site) ?? flow.boundary.unknown, result);
  };
  graph.onSite(source, (site) => {
    const key = [...(isAsync ? ['@@asyncIterator'] : []), '@@iterator'].find(
      (name) => site.present.has(name) || site.info?.find(name),
    );
    if (site.kind === 'array')
      graph.flow(site.every, result, (bits) =>
        bits & Trait.HOLE ? (bits & ~Trait.HOLE) | Trait.UNDEFINED | Trait.MISSING : bits,
      );
    else if (!key && site.builtin) fromBuiltin(site);
    else if (!key) graph.flow(isForeign(site) ? flow.boundary.unknown : flow.constant(0), result);
    else {
      const iterator = callMember(flow, flow.callGraph.invocation(at, []), graph.holding(site), key);
      const step = callMember(flow, flow.callGraph.invocation(at, []), iterator, 'next');
      graph.onSite(iterator, (each) =>
        onMember(flow, each, 'return', () =>
          callMember(flow, flow.callGraph.invocation(at, []), graph.holding(each), 'return'),
        ),
      );
      graph.flow(aliased(flow, read(flow, at, isAsync ? awaited(flow, step) : step, 'value')), result);
    }
  });
  graph.when(source, Trait.STRING, () =>
    graph.flow(
      graph.derive([source], ({ bits }) => bits & Trait.STRING),
      result,
    ),
  );
  graph.when(source, Trait.UNKNOWN_ARRAY | Trait.UNKNOWN_OBJECT, () => graph.flow(flow.boundary.unknown, result));
  graph.when(source, Trait.UNKNOWN_OBJECT, () => {
    callUnknownMember(flow, at, ['@@iterator', '@@asyncIterator', 'next', 'return']);
    for (const key of ['value', 'done']) untracedAccess(flow, 'reads', key);
  });
  return result;
}

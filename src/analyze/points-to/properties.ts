// Reads and writes properties and items. `a.b = v` makes `v` flow into the field `b` of each site that `a` can be, and
// `a.b` gets what all those fields have.
import type { Node } from '@babel/types';
import { inheritsMember } from '../../builtins/names.ts';
import { isCount } from '../../builtins/properties.ts';
import * as Trait from './traits.ts';
import { DICTIONARY_KEY, escapeUnder, unknownUnder, untracedAccess } from './boundary.ts';
import { callFunction, functionCell, instantiate } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import { presentParts } from '../../check/static-type.ts';
import { mayRunUnknownAccessor } from './implicit-calls.ts';
import { readTypedElement } from './typed-elements.ts';
import { inheritTrust, isRuledOut } from './trust.ts';
import type { ClassMember } from '../declarations/class-info.ts';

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

/** The members that an instance or a class has from its class and the bases of that. */
export function membersOf({ info, kind }: Site): ClassMember[] {
  return info?.lineage.flatMap(({ statics, members }) => [...(kind === 'class' ? statics : members).values()]) ?? [];
}

function accessorsOf(site: Site): { getter?: Node; setter?: Node }[] {
  return site.info ? membersOf(site) : [...(site.accessors?.values() ?? [])];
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
  const byName = () =>
    key === undefined ? readAnyProperty(flow, at, site, result) : readProperty(flow, at, site, key, result);
  if (!isIndex(key) || !readTypedElement(flow, at, site, result, byName)) byName();
}

function callGetter(flow: Flow, at: Node, site: Site, getter: Node): Cell {
  return callFunction(flow, at, getter, [], flow.graph.holding(site));
}

function readAnyProperty(flow: Flow, at: Node, site: Site, result: Cell): void {
  flow.graph.flow(site.every, result);
  if (isForeign(site)) flow.graph.flow(flow.boundary.unknown, result);
  for (const { getter } of accessorsOf(site)) if (getter) flow.graph.flow(callGetter(flow, at, site, getter), result);
}

function readProperty(flow: Flow, at: Node, site: Site, key: string, result: Cell): void {
  const { graph } = flow;
  const accessor = accessorOf(site, key);
  const member = site.info?.find(key, site.kind === 'class');
  if (accessor?.getter) {
    graph.flow(callGetter(flow, at, site, accessor.getter), result);
  } else if (accessor) {
    graph.add(result, Trait.UNDEFINED | Trait.MISSING);
  } else if (member?.kind === 'method') {
    graph.flow(functionCell(flow, member.node), result);
    graph.flow(fieldOf(flow, site, key), result);
  } else if (!member && isCount(site.builtin, key)) {
    graph.flow(flow.numbers.length, result);
  } else if (!readIntrinsic(flow, site, key, result)) {
    graph.flow(placeOf(flow, ownerOf(flow, site, key), key), result);
    if (!member) readUndeclared(flow, at, site, key, result);
  }
}

/** Reads a property that JavaScript itself gives to an array, a class or an instance. Says whether `key` is one. */
function readIntrinsic(flow: Flow, site: Site, key: string, result: Cell): boolean {
  const { graph } = flow;
  if (key === 'length' && site.kind === 'array') {
    graph.flow(flow.numbers.length, result);
  } else if (key === 'prototype' && site.kind === 'class') {
    graph.addSite(result, instantiate(flow, site.info!));
    graph.add(result, Trait.UNKNOWN_OBJECT);
  } else if (key === 'constructor' && site.kind === 'instance') {
    graph.addSite(result, flow.heap.siteAt(site.node, 'class'));
  } else {
    return false;
  }
  return true;
}

/** A property that an object is not made with can be inherited, or absent. */
function readUndeclared(flow: Flow, at: Node, site: Site, key: string, result: Cell): void {
  const { graph } = flow;
  const miss = () => graph.add(result, Trait.UNDEFINED | Trait.MISSING);
  if (site.present.has(key) || (site.kind === 'array' && isIndex(key))) return;
  // An array lacks a key such as -1 or 1e21, whatever its type says.
  if (site.kind === 'array' && String(Number(key)) === key) miss();
  if (site.role === 'jsonArray' && !inheritsMember('Array', key)) miss();
  else if (site.kind !== 'object' && (site.kind !== 'instance' || isForeign(site)))
    graph.flow(flow.boundary.unknown, result);
  else if (inheritsMember('Object', key)) graph.add(result, Trait.UNKNOWN_FUNCTION);
  else if (!isRuledOut(flow, site, at, miss)) miss();
}

/** The object whose properties are read by `a[key]`, `Object.values(a)` or `...a`. */
function objectReadAt(at: Node): Node | undefined {
  if (isMember(at)) return at.object;
  if (isCall(at)) return at.arguments[0];
  return at.type === 'SpreadElement' ? at.argument : undefined;
}

/**
 * Which names a computed key can open on an object that is not followed. On a `Record<string, number>`, only those of
 * plain objects: the checker lets no instance of a class pass for one, as it does for a `Record<string, any>`.
 */
function anyKeyAt(flow: Flow, at: Node): string {
  const object = objectReadAt(at);
  const parts = object ? presentParts(flow.typeOf(unwrap(object))) : [];
  const isDictionary = parts.length > 0 && parts.every(({ hasIndexSignature }) => hasIndexSignature);
  return isDictionary && !flow.typeOf(at).isAny ? DICTIONARY_KEY : '*';
}

const mayBeOfPrimitive = (key: string) =>
  (['String', 'Number', 'BigInt', 'Symbol'] as const).some((type) => inheritsMember(type, key));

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
  if (key === 'length') {
    graph.when(base, Trait.STRING, () => graph.flow(flow.numbers.length, result));
    graph.when(base, Trait.PRIMITIVE & ~Trait.STRING, () => graph.add(result, Trait.UNDEFINED | Trait.MISSING));
    return result;
  }
  graph.when(base, Trait.PRIMITIVE, () => {
    if (isIndex(key))
      graph.flow(
        graph.derive([base], ({ bits }) => (bits & Trait.STRING ? Trait.pieceOf(bits) : Trait.UNDEFINED)),
        result,
      );
    else if (!mayBeOfPrimitive(key!)) graph.add(result, Trait.UNDEFINED | Trait.MISSING);
    else graph.flow(flow.boundary.unknown, result);
  });
  return result;
}

export function write(flow: Flow, at: Node, base: Cell, key: string | undefined, given: Cell): void {
  const { graph } = flow;
  const value = inheritTrust(flow, base, graph.union(given));
  mayRunUnknownAccessor(flow, at, base, key);
  graph.onSite(base, (site) => {
    const accessor = key === undefined ? undefined : accessorOf(site, key);
    for (const { setter } of key === undefined ? accessorsOf(site) : [accessor ?? {}]) {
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

/** The same values, marked as held in two places. */
export function aliased(flow: Flow, cell: Cell): Cell {
  const result = flow.graph.union(cell);
  flow.graph.add(result, Trait.ALIASED);
  return result;
}

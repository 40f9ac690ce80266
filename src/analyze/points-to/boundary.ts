// What happens to values that leave the analysis's sight: to PHP callers (exposed), or to parts of the program that
// it does not follow (escaped). The program reaches such an object by name only, so only those names are opened.
import type { Node } from '@babel/types';
import type { StaticType } from '../../check/static-type.ts';
import { defaultOf, parametersOf, targetOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { instantiate, constructorOf } from './calls.ts';
import type { Flow } from './flow.ts';
import type { Callable } from './call-graph.ts';
import { Cell, type Site } from './graph.ts';
import { fieldOf } from './properties.ts';
import { inheritTrust } from './trust.ts';
import { watchSerialized } from './implicit-calls.ts';

/** Any key of a plain object. */
export const DICTIONARY_KEY = '*object';

/** An unknown value has these traits only if the program lets out a value that has them. */
const SPREADING = Trait.LONE_SURROGATE | Trait.BIGINT;
const KEPT = Trait.NULL | Trait.UNDEFINED | Trait.MISSING | Trait.UNTRUSTED;
const noSites = () => false;
const withoutDistrust = (bits: number) => bits & ~Trait.UNTRUSTED;
const withoutNull = (bits: number) => bits & ~Trait.NULL;

function untracedCell(flow: Flow, way: 'reads' | 'writes', key: string): Cell {
  const cells = flow.boundary.untraced[way];
  if (!cells.has(key)) cells.set(key, new Cell());
  return cells.get(key)!;
}

export function untracedAccess(flow: Flow, way: 'reads' | 'writes', key: string): void {
  flow.graph.add(untracedCell(flow, way, key), Trait.UNTRACED);
}

/** Lets a value escape by one way, so that only what arrives by that way shares its distrust. */
export function escapeBy(flow: Flow, value: Cell, way?: 'arguments' | 'results'): void {
  flow.graph.flow(value, flow.boundary.escaped, withoutDistrust);
  if (way) inheritTrust(flow, value, flow.boundary[way]);
}

/** What a function gets in a call that is not followed. */
export function unknownArgument(flow: Flow): Cell {
  const { graph, boundary } = flow;
  return inheritTrust(flow, boundary.arguments, graph.flow(boundary.unknown, new Cell(), withoutDistrust));
}

/** Notes what an exposed object holds under a name, for the reads of that name on objects that are not followed. */
function keepUnder(flow: Flow, key: string, value: Cell): void {
  flow.graph.flow(value, flow.boundary.kept.of(key), (bits) => bits & KEPT, noSites);
}

/** Lets a value that is kept under a name escape. Its `null` goes only to the reads that may be of that name. */
export function escapeUnder(flow: Flow, key: string, value: Cell): void {
  const { graph, boundary } = flow;
  graph.flow(value, boundary.escaped, withoutNull);
  keepUnder(flow, key, value);
  for (const any of ['*', DICTIONARY_KEY])
    graph.when(untracedCell(flow, 'reads', any), Trait.UNTRACED, () => graph.flow(value, boundary.escaped));
}

/** What reading a property of an object that is not followed gives, at `read` if the source spells that out. */
export function unknownUnder(flow: Flow, key: string | undefined, read?: Node): Cell {
  const { kept, keptReads, host, unknown } = flow.boundary;
  const result = flow.graph.union(host, flow.constant(Trait.UNDEFINED));
  for (const source of key === undefined ? [unknown] : [kept.of(key), kept.of('*')]) {
    const given = flow.graph.flow(source, new Cell(), (bits) => bits & ~Trait.MISSING);
    if (read) keptReads.set(given, read);
    flow.graph.flow(given, result);
  }
  return result;
}

/** Any value from PHP code. Once there is one, an unknown object can hold PHP's `null`. */
export function hostValue(flow: Flow): Cell {
  flow.graph.add(flow.boundary.host, Trait.NULL);
  return flow.boundary.host;
}

function onUntraced(flow: Flow, site: Site, way: 'reads' | 'writes', key: string, action: () => void): void {
  flow.graph.when(untracedCell(flow, way, key), Trait.UNTRACED, action);
  if (key !== '*' && !key.startsWith('#')) flow.graph.when(untracedCell(flow, way, '*'), Trait.UNTRACED, action);
  if (site.kind === 'object') flow.graph.when(untracedCell(flow, way, DICTIONARY_KEY), Trait.UNTRACED, action);
}

/** `flow.boundary.exposed` and the like take any number of sites, which an ordinary cell does not. */
export function watchBoundary(flow: Flow): void {
  const { graph } = flow;
  graph.onOverflow = (site) => graph.addSite(flow.boundary.escaped, site);
  graph.sink(flow.boundary.exposed, (site) => expose(flow, site));
  graph.sink(flow.boundary.escaped, (site) => escape(flow, site));
  graph.sink(flow.boundary.enumerated, (site) => void (site.isEnumerated = true));
  graph.sink(flow.boundary.serialized, (site) => {
    site.isEnumerated = true;
    graph.flow(site.every, flow.boundary.serialized);
    for (const slot of site.slots?.values() ?? []) graph.flow(slot, flow.boundary.serialized);
  });
  for (const cell of [flow.boundary.exposed, flow.boundary.escaped])
    graph.onBits(cell, (bits) => graph.add(flow.boundary.host, bits & SPREADING));
  graph.onBits(flow.boundary.host, (bits) => graph.add(flow.boundary.unknown, bits));
  graph.flow(flow.boundary.escaped, flow.boundary.unknown, (bits) => bits & (Trait.NULL | Trait.UNTRUSTED), noSites);
  watchSerialized(flow);
  graph.when(flow.boundary.serialized, Trait.UNKNOWN_REFERENCE, () =>
    graph.add(flow.boundary.enumerated, Trait.UNKNOWN_OBJECT),
  );
  graph.add(flow.boundary.thrown, Trait.UNKNOWN_OBJECT);
}

/** PHP code may put any number where there is a number, and any text where there is text. */
function widen(flow: Flow, cell: Cell): void {
  flow.graph.when(cell, Trait.NUMBER, () => flow.graph.flow(flow.constant(Trait.ANY_NUMBER), cell));
  flow.graph.when(cell, Trait.STRING, () => flow.graph.add(cell, Trait.ANY_STRING));
}

function expose(flow: Flow, site: Site): void {
  const { graph } = flow;
  site.isExposed = true;
  if (site.kind === 'array') {
    graph.flow(site.every, flow.boundary.exposed);
    return;
  }
  if (site.kind === 'function') {
    const isNamed =
      flow.bindings.routines.get(site.node)?.parent?.parent === undefined && site.node.type !== 'ObjectMethod';
    open(flow, flow.callGraph.callableOf(site.node), !isNamed || site.hasEscaped);
  }
  if (site.kind === 'class' && !(site.node as { abstract?: boolean }).abstract) {
    graph.addSite(flow.boundary.exposed, instantiate(flow, site.info!));
  }
  if (site.kind === 'class') {
    const constructor = constructorOf(site.info!);
    if (constructor) open(flow, flow.callGraph.callableOf(constructor), false);
  }
  openMembers(flow, site);

  const openField = (key: string, cell: Cell) => {
    const member = site.info?.find(key, site.kind === 'class');
    if (member?.access !== 'private') {
      graph.flow(cell, flow.boundary.exposed);
      widen(flow, cell);
      const declared =
        member?.kind === 'field' && !(member.node as { readonly?: boolean }).readonly && nameOfField(member.node);
      if (declared)
        graph.add(cell, Trait.bitsOfType(flow.typeOf(declared)).typical & ~Trait.UNKNOWN_REFERENCE & ~Trait.ANYTHING);
    }
    if (key.startsWith('[[')) return;
    const given = handedOut(flow, site, cell);
    keepUnder(flow, key, given);
    graph.onSite(cell, ({ kind }) => kind === 'function' && graph.add(flow.boundary.methods.of(key), Trait.UNTRACED));
    onUntraced(flow, site, 'reads', key, () => graph.flow(given, flow.boundary.escaped, withoutNull));
    if (!key.startsWith('#')) onUntraced(flow, site, 'reads', '*', () => graph.flow(given, flow.boundary.escaped));
    onUntraced(flow, site, 'writes', key, () => {
      site.written.add(key);
      graph.flow(unknownUnder(flow, key), cell);
    });
  };
  site.onFields(openField);
  escapeUnder(flow, '*', handedOut(flow, site, site.anyKey));
  if (site.builtin === 'Generator') graph.add(flow.boundary.methods.of('next'), Trait.UNTRACED);
  onUntraced(flow, site, 'writes', '*', () => graph.flow(flow.boundary.unknown, site.anyKey));
}

/**
 * What the program can get back of a site's contents. From PHP code it gets values of their declared types, and one
 * kind of nothing. So distrust and `undefined` come back only from a site that has escaped. What `JSON.parse` made need
 * not spread distrust: whatever refers to it is untrusted, and so is all that is read through that.
 */
function handedOut(flow: Flow, site: Site, cell: Cell): Cell {
  const { graph } = flow;
  const given = graph.flow(cell, new Cell(), (bits) => bits & ~(Trait.UNTRUSTED | Trait.UNDEFINED | Trait.MISSING));
  const mapBits = site.role.startsWith('json') ? withoutDistrust : undefined;
  graph.when(site.escaping, Trait.UNTRACED, () => graph.flow(cell, given, mapBits));
  return given;
}

export function nameOfField(field: Node): Node {
  if (field.type === 'TSParameterProperty') return targetOf(field);
  const { key } = field as { key: Node };
  return key.type === 'PrivateName' ? key.id : key;
}

function openMembers(flow: Flow, site: Site): void {
  const members =
    site.info?.lineage.flatMap((info) => [...(site.kind === 'class' ? info.statics : info.members).values()]) ?? [];
  const literal = [...(site.accessors ?? [])].map(([key, sides]) => ({
    key,
    kind: 'accessor',
    access: 'public',
    node: site.node,
    ...sides,
  }));
  for (const { key, kind, node, getter, setter, access } of [...members, ...literal]) {
    if (kind === 'field') {
      fieldOf(flow, site, key);
      continue;
    }
    const marks =
      kind === 'method' ? [flow.boundary.methods.of(key)] : [key, '*'].map((name) => flow.boundary.accessors.of(name));
    for (const mark of marks) flow.graph.add(mark, Trait.UNTRACED);
    for (const routine of kind === 'method' ? [node] : [getter, setter]) {
      if (!routine || routine.type === 'TSDeclareMethod') continue;
      const callable = flow.callGraph.callableOf(routine);
      if (access !== 'private') open(flow, callable, false);
      if (routine === getter) keepUnder(flow, key, callable.result);
      onUntraced(flow, site, routine === setter ? 'writes' : 'reads', key, () => open(flow, callable, true));
    }
  }
}

function escape(flow: Flow, site: Site): void {
  const { graph } = flow;
  site.hasEscaped = true;
  graph.add(site.escaping, Trait.UNTRACED);
  graph.addSite(flow.boundary.exposed, site);
  if (site.kind === 'array') {
    flow.heap.shrink(site);
    graph.flow(handedOut(flow, site, site.every), flow.boundary.escaped);
    graph.flow(flow.boundary.unknown, site.anyKey);
  } else if (site.kind === 'function') {
    open(flow, flow.callGraph.callableOf(site.node), true);
  } else if (site.kind === 'class') {
    const constructor = constructorOf(site.info!);
    if (constructor) open(flow, flow.callGraph.callableOf(constructor), true);
  } else if (site.builtin) {
    site.onFields((key, cell) => {
      if (!key.startsWith('[[')) return;
      graph.flow(cell, flow.boundary.escaped);
      graph.flow(flow.boundary.unknown, cell);
    });
  }
}

export function open(flow: Flow, callable: Callable, isUntraced: boolean): void {
  if (isUntraced ? callable.isUntraced : callable.isExposed) return;
  const { graph } = flow;
  callable[isUntraced ? 'isUntraced' : 'isExposed'] = true;
  if (isUntraced) escapeBy(flow, callable.result, 'results');
  else graph.flow(callable.result, flow.boundary.exposed);
  const given = unknownArgument(flow);
  if (callable.allArguments) graph.flow(given, callable.allArguments);
  if (!/^(Class|TSDeclare)/.test(callable.node.type)) graph.flow(given, callable.self);

  const parameters = parametersOf(callable.node);
  const mayBeLeftOut = (node: Node) =>
    node.type === 'RestElement' || !!defaultOf(node) || !!(targetOf(node) as { optional?: boolean }).optional;
  callable.fewestArguments = Math.min(
    callable.fewestArguments,
    parameters.findLastIndex((node) => !mayBeLeftOut(node)) + 1,
  );
  parameters.forEach((parameter, index) => {
    const target = targetOf(parameter);
    const cell = callable.parameters[index];
    if (isUntraced) {
      const isTyped = target.type === 'Identifier' && parameter.type !== 'RestElement';
      graph.flow(isTyped ? unknownOfType(flow, given, flow.typeOf(target)) : given, cell);
      if (mayBeLeftOut(parameter)) graph.add(cell, Trait.UNDEFINED);
    } else if (parameter.type === 'RestElement') {
      const item = flow.typeOf(target).parts[0]?.typeArguments?.[0];
      graph.flow(item ? fromHost(flow, target, item, 1) : hostValue(flow), cell);
    } else if (target.type === 'Identifier') {
      graph.flow(fromHost(flow, target, flow.typeOf(target), 0), cell);
    } else {
      graph.flow(flow.constant(target.type === 'ArrayPattern' ? Trait.UNKNOWN_ARRAY : Trait.UNKNOWN_OBJECT), cell);
    }
  });
}

/** An unknown value of a type, or any unknown value once those are not trusted. */
function unknownOfType(flow: Flow, unknown: Cell, type: StaticType): Cell {
  if (type.isAny) return unknown;
  const { typical, admitted } = Trait.bitsOfType(type);
  const nullish = flow.checked.strictNullChecks ? 0 : Trait.UNDEFINED;
  const typed = (bits: number) => typical | nullish | (bits & admitted & SPREADING);
  return flow.graph.flow(unknown, new Cell(), (bits) => (bits & Trait.UNTRUSTED ? bits : 0) | typed(bits));
}

/** An array from a PHP caller is a PHP array that nobody else holds, so it can be followed like one made here. */
function fromHost(flow: Flow, at: Node, type: StaticType, depth: number): Cell {
  const lists = type.parts.filter((part) => part.kind === 'array' && part.typeArguments);
  if (lists.length === 0) return type.isAny ? hostValue(flow) : unknownOfType(flow, flow.boundary.host, type);
  const cell = flow.graph.cell(Trait.bitsOfType(type).typical & ~Trait.UNKNOWN_ARRAY);
  const items = lists.flatMap((part) => part.typeArguments!.map((item) => fromHost(flow, at, item, depth + 1)));
  const site = flow.heap.siteAt(at, 'array', `host${depth}`);
  for (const item of items) flow.graph.flow(item, site.anyKey);
  flow.graph.addSite(cell, site);
  return cell;
}

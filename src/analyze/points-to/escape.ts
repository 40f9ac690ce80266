// What follows when an object is exposed to PHP code, or escapes to where the analysis does not follow it. Its public
// methods can be called, and what its fields hold is exposed in turn: `export const box = { list: [1] }` exposes the list.
import type { Node } from '@babel/types';
import { targetOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { instantiate, constructorOf } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { fieldOf, membersOf } from './properties.ts';
import { watchSerialized } from './implicit-calls.ts';
import { open } from './outside-calls.ts';
import {
  SPREADING,
  noSites,
  withoutDistrust,
  withoutNull,
  keepUnder,
  escapeUnder,
  unknownUnder,
  onUntraced,
} from './boundary.ts';

/** Sets up what happens to each site that flows into `flow.boundary.exposed`, `escaped` and the like. */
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
 * What the program can get back of a site's contents. From PHP code it gets values of their declared types, and no
 * `undefined` apart from `null`. So distrust and `undefined` come back only from a site that has escaped. What `JSON.parse` made need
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
  const literal = [...(site.accessors ?? [])].map(([key, sides]) => ({
    key,
    kind: 'accessor',
    access: 'public',
    node: site.node,
    ...sides,
  }));
  for (const { key, kind, node, getter, setter, access } of [...membersOf(site), ...literal]) {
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

// What happens to values that leave the analysis's sight: to PHP callers (exposed), or to parts of the program that
// it does not follow (escaped). The program reaches such an object by name only, so only those names are opened.
import type { Node } from '@babel/types';
import type { StaticType } from '../../check/static-type.ts';
import { defaultOf, parametersOf, targetOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { instantiate, constructorOf } from './calls.ts';
import { ORDINARY, type Flow } from './flow.ts';
import type { Callable } from './call-graph.ts';
import { Cell, type Site } from './graph.ts';
import { fieldOf } from './properties.ts';

/** Any key of a plain object. */
export const DICTIONARY_KEY = '*object';

const SPREADING = Trait.NULL | Trait.LONE_SURROGATE | Trait.BIGINT;

function untracedCell(flow: Flow, way: 'reads' | 'writes', key: string): Cell {
  const cells = flow.boundary.untraced[way];
  if (!cells.has(key)) cells.set(key, new Cell());
  return cells.get(key)!;
}

export function untracedAccess(flow: Flow, way: 'reads' | 'writes', key: string): void {
  flow.graph.add(untracedCell(flow, way, key), Trait.UNTRACED);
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
    graph.onBits(cell, (bits) => graph.add(flow.boundary.unknown, bits & SPREADING));
  graph.when(flow.boundary.serialized, Trait.UNKNOWN_REFERENCE, () =>
    graph.add(flow.boundary.enumerated, Trait.UNKNOWN_OBJECT),
  );
  graph.add(flow.boundary.thrown, Trait.UNKNOWN_OBJECT);
}

/** Runs `action` for each field and slot that the site has or gets. */
function onFields(site: Site, action: (key: string, cell: Cell) => void): void {
  const earlier = site.onField;
  site.onField = (key, cell) => {
    earlier?.(key, cell);
    action(key, cell);
  };
  for (const [key, cell] of Array.from(site.fields)) action(key, cell);
  for (const [name, cell] of Array.from(site.slots ?? [])) action(`[[${name}]]`, cell);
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
    onUntraced(flow, site, 'reads', key, () => graph.flow(cell, flow.boundary.escaped));
    onUntraced(flow, site, 'writes', key, () => {
      site.written.add(key);
      graph.flow(flow.boundary.unknown, cell);
    });
  };
  onFields(site, openField);
  graph.flow(site.anyKey, flow.boundary.escaped);
  onUntraced(flow, site, 'writes', '*', () => graph.flow(flow.boundary.unknown, site.anyKey));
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
    for (const routine of kind === 'method' ? [node] : [getter, setter]) {
      if (!routine || routine.type === 'TSDeclareMethod') continue;
      const callable = flow.callGraph.callableOf(routine);
      if (access !== 'private') open(flow, callable, false);
      onUntraced(flow, site, routine === setter ? 'writes' : 'reads', key, () => open(flow, callable, true));
    }
  }
}

function escape(flow: Flow, site: Site): void {
  const { graph } = flow;
  site.hasEscaped = true;
  graph.addSite(flow.boundary.exposed, site);
  if (site.kind === 'array') {
    flow.heap.shrink(site);
    graph.flow(site.every, flow.boundary.escaped);
    graph.flow(flow.boundary.unknown, site.anyKey);
  } else if (site.kind === 'function') {
    open(flow, flow.callGraph.callableOf(site.node), true);
  } else if (site.kind === 'class') {
    const constructor = constructorOf(site.info!);
    if (constructor) open(flow, flow.callGraph.callableOf(constructor), true);
  } else if (site.builtin) {
    onFields(site, (key, cell) => {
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
  graph.flow(callable.result, isUntraced ? flow.boundary.escaped : flow.boundary.exposed);
  if (callable.allArguments) graph.flow(flow.boundary.unknown, callable.allArguments);
  if (!/^(Class|TSDeclare)/.test(callable.node.type)) graph.flow(flow.boundary.unknown, callable.self);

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
      graph.flow(isTyped ? ofType(flow, flow.typeOf(target)) : flow.boundary.unknown, cell);
      graph.add(cell, Trait.UNCHECKED);
      if (mayBeLeftOut(parameter)) graph.add(cell, Trait.UNDEFINED);
    } else if (parameter.type === 'RestElement') {
      const item = flow.typeOf(target).parts[0]?.typeArguments?.[0];
      graph.flow(item ? fromHost(flow, target, item, 1) : flow.boundary.unknown, cell);
    } else if (target.type === 'Identifier') {
      graph.flow(fromHost(flow, target, flow.typeOf(target), 0), cell);
    } else {
      graph.flow(flow.constant(target.type === 'ArrayPattern' ? Trait.UNKNOWN_ARRAY : Trait.UNKNOWN_OBJECT), cell);
    }
  });
}

/** An unknown value of a type. */
export function ofType(flow: Flow, type: StaticType): Cell {
  if (type.isAny) return flow.boundary.unknown;
  const { typical, admitted } = Trait.bitsOfType(type);
  const nullish = flow.checked.strictNullChecks ? 0 : Trait.UNDEFINED;
  return flow.graph.flow(
    flow.boundary.unknown,
    new Cell(),
    (bits) => typical | nullish | (bits & admitted & SPREADING),
  );
}

/** An array from a PHP caller is a PHP array that nobody else holds, so it can be followed like one made here. */
function fromHost(flow: Flow, at: Node, type: StaticType, depth: number): Cell {
  const lists = type.parts.filter((part) => part.kind === 'array' && part.typeArguments);
  if (lists.length === 0) return ofType(flow, type);
  const cell = flow.graph.cell(Trait.bitsOfType(type).typical & ~Trait.UNKNOWN_ARRAY, ORDINARY);
  const items = lists.flatMap((part) => part.typeArguments!.map((item) => fromHost(flow, at, item, depth + 1)));
  const site = flow.heap.siteAt(at, 'array', `host${depth}`);
  for (const item of items) flow.graph.flow(item, site.anyKey);
  flow.graph.addSite(cell, site);
  return cell;
}

// Stores a value in a variable, a member or a destructuring pattern.
import type { Node } from '@babel/types';
import { isActive, isCast, isMember, someNode, targetOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { evaluate, evaluateCopied, keyOperand } from './expressions.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { fieldOf, initialize, read, write } from './properties.ts';
import { iterate } from './iteration.ts';
import { copyOut } from './copies.ts';
import { mayRunUnknownAccessor } from './implicit-calls.ts';
import { distrustIfUnstable, inheritTrust, isUnchecked, narrow } from './trust.ts';
import type { Variable } from '../scopes/model.ts';

export function assign(flow: Flow, target: Node, value: Cell): void {
  const { graph } = flow;
  if (isCast(target)) return assign(flow, target.expression, value);
  const variable = flow.bindings.resolved.get(target);
  if (variable) {
    const stored = graph.flow(value, flow.versions.storedAt(target));
    checkDeclaredType(flow, variable, stored);
    graph.flow(stored, variable.isAmbient ? flow.boundary.exposed : flow.cellOf(variable));
    if (!flow.cells.has(target)) flow.cells.set(target, flow.cellOf(variable));
  } else if (isMember(target)) {
    const base = evaluate(flow, target.object);
    const key = keyOperand(flow, target);
    write(flow, target, base, key, value);
    graph.flow(value, flow.versions.storedAt(target));
    flow.uses.mutations.push({ receiver: target.object, at: target });
    if (!flow.cells.has(target)) flow.cells.set(target, value);
  } else if (target.type === 'AssignmentPattern') {
    flow.cells.set(target, value);
    const given = graph.flow(value, new Cell(), (bits) => bits & ~(Trait.UNDEFINED | Trait.ABSENT));
    assign(flow, target.left, graph.flow(evaluateCopied(flow, target.right, { into: target.left }), given));
  } else if (target.type === 'ArrayPattern') {
    flow.cells.set(target, value);
    target.elements.forEach((element, index) => element && assignItem(flow, element, value, index));
  } else if (target.type === 'ObjectPattern') {
    flow.cells.set(target, value);
    for (const property of target.properties) {
      if (property.type === 'RestElement') {
        const site = flow.heap.siteAt(property, 'object');
        copyProperties(flow, property, value, (key, cell) =>
          graph.flow(cell, key === undefined ? site.anyKey : fieldOf(flow, site, key)),
        );
        assign(flow, property.argument, inheritTrust(flow, value, graph.holding(site)));
        continue;
      }
      const key = keyOperand(flow, property);
      const found = read(flow, property, value, key);
      distrustIfUnstable(flow, found, property);
      const part = withoutDeniedNull(flow, found, targetOf(property.value));
      flow.cells.set(property, part);
      if (key === undefined) graph.add(part, Trait.MISSING);
      assignPart(flow, property.value, part, { cell: value, key });
    }
  } else {
    graph.flow(value, flow.boundary.exposed);
  }
}

/** A variable of type `any` launders its value. One that gets a kind that its type denies shows that a type was wrong. */
function checkDeclaredType(flow: Flow, { identifier }: Variable, stored: Cell): void {
  const type = identifier && flow.checked.types.get(identifier);
  if (!type?.parts.length) return;
  const distrust = () => flow.graph.add(stored, Trait.UNTRUSTED);
  if (isUnchecked(type)) return distrust();
  const checked =
    Trait.PRIMITIVE | Trait.UNKNOWN_ARRAY | Trait.UNKNOWN_OBJECT | (flow.checked.strictNullChecks ? Trait.NULL : 0);
  const denied = checked & ~Trait.bitsOfType(type).admitted;
  flow.graph.onBits(stored, (bits) => bits & denied && !(bits & Trait.UNTRACED) && distrust());
  flow.graph.onSite(stored, (site) => site.unknownTrait & denied && distrust());
}

/** A property is not `null` if the name that a pattern declares for it has a type that says so. */
function withoutDeniedNull(flow: Flow, value: Cell, target: Node): Cell {
  const type = flow.bindings.resolved.get(target)?.identifier === target ? flow.typeOf(target) : undefined;
  if (!type || type.isAny || !flow.checked.strictNullChecks || Trait.bitsOfType(type).admitted & Trait.NULL)
    return flow.graph.union(value);
  return flow.graph.flow(value, new Cell(), (bits) => (bits & Trait.UNTRUSTED ? bits : bits & ~Trait.NULL));
}

function assignPart(flow: Flow, target: Node, value: Cell, container: { cell: Cell; key?: string }): void {
  const inner = target.type === 'AssignmentPattern' ? target.left : target;
  // An array pattern reads as it goes, so one that can change things keeps its source meanwhile.
  const into = inner.type === 'ArrayPattern' && (isActive(inner) || someNode(inner, isMember)) ? undefined : inner;
  const typed = target.type === 'Identifier' && flow.bindings.resolved.get(target)?.identifier === target;
  assign(flow, target, copyOut(flow, target, typed ? narrow(flow, value, target) : value, container, { into }));
}

function assignItem(flow: Flow, element: Node, source: Cell, index: number): void {
  const { graph } = flow;
  if (element.type === 'RestElement') {
    const items = copyOut(flow, element, iterate(flow, element, source), { cell: source });
    assign(flow, element.argument, flow.heap.arrayOf(element, items));
    return;
  }
  const others = graph.flow(source, new Cell(), undefined, (site) => site.kind !== 'array');
  const value = graph.union(iterate(flow, element, others));
  const absent = Trait.MISSING | Trait.UNDEFINED;
  graph.onSite(source, (site) => {
    if (site.kind === 'array') graph.flow(read(flow, element, graph.holding(site), String(index)), value);
    if (index >= site.length) graph.add(value, absent);
    else graph.when(site.shrinking, Trait.UNTRACED, () => graph.add(value, absent));
  });
  graph.when(source, Trait.UNKNOWN_REFERENCE | Trait.STRING, () => graph.add(value, absent));
  distrustIfUnstable(flow, value, element);
  assignPart(flow, element, value, { cell: source, key: String(index) });
}

/** Hands each own property of the objects in `source` to `store`, as a spread does. */
export function copyProperties(
  flow: Flow,
  at: Node,
  source: Cell,
  store: (key: string | undefined, value: Cell) => void,
): void {
  const { graph } = flow;
  graph.flow(source, flow.boundary.enumerated);
  // The checker takes an optional property that is `undefined` for one that is absent, and so not copied.
  const mayBeMissing = (value: Cell) =>
    graph.flow(value, new Cell(), (bits) => bits | (bits & Trait.UNDEFINED ? Trait.MISSING : 0));
  const copy = (from: Cell, key: string | undefined, value: Cell) =>
    store(key, inheritTrust(flow, source, copyOut(flow, at, mayBeMissing(value), { cell: from, key })));
  graph.onSite(source, (site) => {
    const from = graph.holding(site);
    mayRunUnknownAccessor(flow, at, from, undefined);
    site.onFields((key, cell) => key.startsWith('[[') || copy(from, key, cell));
    for (const key of site.accessors?.keys() ?? []) copy(from, key, read(flow, at, from, key));
    store(undefined, inheritTrust(flow, source, graph.union(site.kind === 'array' ? site.every : site.anyKey)));
  });
  graph.when(source, Trait.UNKNOWN_REFERENCE | Trait.STRING, () =>
    store(undefined, inheritTrust(flow, source, read(flow, at, flow.constant(Trait.UNKNOWN_OBJECT), undefined))),
  );
}

/** Gives a parameter property its value. */
export function initializeAll(flow: Flow, self: Cell, key: string | undefined, value: Cell): void {
  flow.graph.onSite(self, (site) => initialize(flow, site, key, value));
}

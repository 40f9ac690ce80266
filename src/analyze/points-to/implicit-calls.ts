// The calls that the source does not spell out: `${a}` calls `a.toString()`, and `JSON.stringify(a)` calls `a.toJSON()`.
import type { Node } from '@babel/types';
import { escapeBy, untracedAccess } from './boundary.ts';
import { callFunction } from './calls.ts';
import { callMember } from './method-calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import * as Trait from './traits.ts';

/** Stands for the name of an accessor that is defined at run time. */
const DEFINED = '[[defined]]';
const CONVERTERS = ['@@toPrimitive', 'toString', 'valueOf'];

/** Runs `action`, once, if the site has or ever gets a member of that name. */
export function onMember(flow: Flow, site: Site, key: string, action: () => void): void {
  if (site.info?.find(key, site.kind === 'class') || site.present.has(key) || site.fields.has(key)) return action();
  flow.graph.when(awaitedMember(flow, site, key), Trait.UNTRACED, action);
}

/** A cell that is marked when the site gets the member. All who wait for that share it. */
function awaitedMember({ graph }: Flow, site: Site, key: string): Cell {
  const known = (site.awaitedMembers ??= new Map()).get(key);
  if (known) return known;
  const cell = new Cell();
  const mark = () => graph.add(cell, Trait.UNTRACED);
  site.awaitedMembers.set(key, cell);
  site.onNewField((name) => name === key && mark());
  if (site.kind === 'object') graph.onSite(site.anyKey, ({ kind }) => kind === 'function' && mark());
  return cell;
}

/** Unknown code runs at a node, as the method `key` of an object that is not followed. */
export function callUnknownMember(flow: Flow, at: Node, keys: string[]): void {
  for (const key of keys) untracedAccess(flow, 'reads', key);
  runUnknownCodeIf(
    flow,
    at,
    keys.map((key) => flow.boundary.methods.of(key)),
  );
}

/** Reading or writing a property of an object that is not followed can be a call of an accessor. */
export function mayRunUnknownAccessor(flow: Flow, at: Node, base: Cell, key: string | undefined): void {
  const { graph, boundary } = flow;
  const defined = boundary.accessors.of(DEFINED);
  graph.when(base, Trait.UNKNOWN_REFERENCE, () =>
    runUnknownCodeIf(flow, at, [boundary.accessors.of(key ?? '*'), defined]),
  );
  graph.when(defined, Trait.UNTRACED, () => graph.onSite(base, (site) => runUnknownCodeIf(flow, at, [site.described])));
}

/** `Object.defineProperty` and its kin can give the objects an accessor of any name. */
export function describe(flow: Flow, objects: Cell): void {
  flow.graph.add(flow.boundary.accessors.of(DEFINED), Trait.UNTRACED);
  flow.graph.onSite(objects, (site) => flow.graph.add(site.described, Trait.UNTRACED));
}

function runUnknownCodeIf(flow: Flow, at: Node, marks: Cell[]): void {
  for (const mark of marks) flow.graph.when(mark, Trait.UNTRACED, () => runUnknownCode(flow, at));
}

function runUnknownCode(flow: Flow, at: Node): void {
  flow.callGraph.invocation(at, []).isUntraced = true;
}

/** `cell` is converted to a primitive at a node. An array converts its items. */
export function convert(flow: Flow, at: Node, cell: Cell): void {
  const { graph } = flow;
  let items: Cell | undefined;
  const watch = (converted: Cell) => {
    graph.onSite(converted, convertSite);
    graph.when(converted, Trait.UNKNOWN_REFERENCE, () => callUnknownMember(flow, at, CONVERTERS));
  };
  const convertSite = (site: Site) => {
    // An array's own `toString` converts its items in turn, and one of those may be the array.
    if (site.convertedAt?.has(at)) return;
    (site.convertedAt ??= new Set()).add(at);
    if (site.kind === 'array' && !items) watch((items = new Cell()));
    if (site.kind === 'array') graph.flow(site.every, items!, (bits) => bits & Trait.UNKNOWN_REFERENCE);
    // The `toString` of an error reads these.
    for (const key of site.builtin ? ['name', 'message'] : []) {
      const getter = site.info?.find(key)?.getter;
      if (getter) callFunction(flow, at, getter, [], graph.holding(site));
    }
    for (const key of CONVERTERS) onMember(flow, site, key, () => graph.addSite(receiversOf(key), site));
  };
  const receivers = new Map<string, Cell>();
  const receiversOf = (key: string) => {
    if (receivers.has(key)) return receivers.get(key)!;
    const args = key === '@@toPrimitive' ? [flow.constant(Trait.ASCII)] : [];
    callMember(flow, flow.callGraph.invocation(at, args), receivers.set(key, new Cell()).get(key)!, key);
    return receivers.get(key)!;
  };
  watch(cell);
}

/** `cell` is written as JSON at a node, with all that it holds. */
export function serialize(flow: Flow, at: Node, cell: Cell): void {
  const { boundary, callGraph, graph } = flow;
  graph.flow(cell, boundary.serialized);
  graph.flow(cell, boundary.stringified);
  // Following each call's own objects would be quadratic, so every call counts as running all the `toJSON`s.
  const call = callGraph.invocation(at, []);
  graph.onSite(boundary.serializers, ({ node }) => call.alsoRuns.add(node));
  graph.when(boundary.stringified, Trait.UNKNOWN_REFERENCE, () => {
    callUnknownMember(flow, at, ['toJSON']);
    runUnknownCodeIf(flow, at, [boundary.accessors.of('*'), boundary.accessors.of(DEFINED)]);
  });
}

/** Calls the `toJSON` and the getters of each object that is written as JSON. */
export function watchSerialized(flow: Flow): void {
  const { boundary, graph } = flow;
  graph.sink(boundary.serializers, () => {});
  graph.sink(boundary.stringified, (site) => {
    const self = graph.holding(site);
    const run = (routine: Node, args: Cell[]) => {
      const result = callFunction(flow, routine, routine, args, self);
      for (const sink of [boundary.serialized, boundary.stringified]) graph.flow(result, sink);
      graph.addSite(boundary.serializers, flow.heap.siteAt(routine, 'function'));
    };
    const runToJson = (routine: Node) => run(routine, [flow.constant(Trait.ANY_STRING)]);
    graph.flow(site.every, boundary.stringified);
    for (const { getter } of site.accessors?.values() ?? []) if (getter) run(getter, []);
    const method = site.info?.find('toJSON', site.kind === 'class');
    if (method?.kind === 'method') runToJson(method.node);
    site.onFields(
      (key, cell) => key === 'toJSON' && graph.onSite(cell, (held) => held.kind === 'function' && runToJson(held.node)),
    );
  });
}

/** `a instanceof B` calls `B[Symbol.hasInstance]`. */
export function testInstance(flow: Flow, at: Node, value: Cell, constructor: Cell): void {
  const { graph, callGraph } = flow;
  const key = '@@hasInstance';
  graph.onSite(constructor, (site) =>
    onMember(flow, site, key, () => callMember(flow, callGraph.invocation(at, [value]), graph.holding(site), key)),
  );
  graph.when(constructor, Trait.UNKNOWN_REFERENCE, () => {
    callUnknownMember(flow, at, [key]);
    graph.when(flow.boundary.methods.of(key), Trait.UNTRACED, () => escapeBy(flow, value));
  });
}

// What `for…of` and `await` take out of a value: the items of an array, the pairs of a Map, the value of a promise, or
// what the program's own `[Symbol.iterator]` gives.
import type { Node } from '@babel/types';
import * as Trait from './traits.ts';
import { untracedAccess } from './boundary.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { inheritTrust } from './trust.ts';
import { slotOf } from './slots.ts';
import { callUnknownMember, onMember } from './implicit-calls.ts';
import { typedElements } from './typed-elements.ts';
import { callMember } from './method-calls.ts';
import { initialize, isForeign, read, aliased } from './properties.ts';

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

// The calls that the source does not spell out: `${a}` calls `a.toString()`.
import type { Node } from '@babel/types';
import { callMember } from './calls.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';

/** `cell` is converted to a primitive at a node. */
export function convert(flow: Flow, at: Node, cell: Cell): void {
  flow.graph.onSite(cell, (site) => {
    for (const key of ['@@toPrimitive', 'toString', 'valueOf']) {
      const args = key === '@@toPrimitive' ? [flow.boundary.unknown] : [];
      if (site.present.has(key) || site.info?.find(key, site.kind === 'class'))
        callMember(flow, flow.callGraph.invocation(at, args), flow.graph.holding(site), key);
    }
  });
}

/** `cell` is written as JSON at a node, with all that it holds. */
export function serialize(flow: Flow, _at: Node, cell: Cell): void {
  flow.graph.flow(cell, flow.boundary.serialized);
}

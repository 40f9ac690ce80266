// The arrays that are written where they may have no room: past the end, or under a key such as -1. Such an array can
// still start as a PHP list, and the write puts a `JsArray` in its place if it has to: `Sparse::set($list, $i, $value)`.
import type { Node } from '@babel/types';
import { append } from '../../analyze/aliasing/array-uses.ts';
import { isArray } from '../../analyze/aliasing/places.ts';
import { isNumeric } from '../../analyze/bounds/terms.ts';
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { isOnlyArrays } from '../../analyze/points-to/positions.ts';
import type { Member } from '../../syntax/nodes.ts';
import type { Holes } from './holes.ts';

export class Gaps {
  /** The sites whose arrays are a `JsArray` while they have a hole or a property, each with the code that shows it. */
  readonly guarded: Map<Site, Node>;
  /** Those of them that a write reaches which cannot replace a list, since it is left to `Dynamic`. */
  readonly dynamic = new Map<Site, Node>();

  constructor(flow: Flow, holes: Holes) {
    const writes = new Map<Site, Member[]>();
    const sitesAt = ({ object }: Member) => flow.cells.get(object)!.sites.filter(isArray);
    for (const write of flow.positions.gaps as Set<Member>)
      for (const site of sitesAt(write)) append(writes, site, write);
    this.guarded = new Map(holes.exact);
    for (const [site, [first]] of writes) if (site.hasLooseKeys) this.guarded.set(site, first);
    const seen = new Set<Member>();
    for (const site of this.guarded.keys()) {
      for (const write of writes.get(site) ?? []) {
        if (isDynamic(flow, write)) this.dynamic.set(site, write);
        // One write is one piece of PHP, so it treats all of its lists alike.
        const others = seen.size < seen.add(write).size ? sitesAt(write) : [];
        for (const other of others) if (!this.guarded.has(other)) this.guarded.set(other, write);
      }
    }
  }
}

function isDynamic(flow: Flow, write: Member): boolean {
  const hasNumber = flow.keyOf(write) !== undefined || isNumeric(flow.cells.get(write.property));
  return !hasNumber || !isOnlyArrays(flow.cells.get(write.object));
}

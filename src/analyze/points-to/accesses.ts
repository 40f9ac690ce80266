// Where the program names a property, by the objects that it names it on: `cart.total` and `const { total } = cart`
// are both accesses of `total` on each site that `cart` can be.
import type { Node } from '@babel/types';
import { isMember } from '../../syntax/nodes.ts';
import type { Flow } from './flow.ts';
import type { Site } from './site.ts';

/** The member expression or the property of a pattern, and the expression or pattern that stands for the object. */
export type Access = readonly [at: Node, object: Node];

function add<K>(groups: Map<K, Access[]>, key: K, access: Access): void {
  if (!groups.get(key)?.push(access)) groups.set(key, [access]);
}

export class Accesses {
  private readonly byKey = new Map<string, Access[]>();
  private readonly bySite = new Map<string, Map<Site, Access[]>>();

  constructor(private readonly flow: Flow) {
    for (const [node, parent] of flow.bindings.parents) {
      const isInPattern = node.type === 'ObjectProperty' && parent.type === 'ObjectPattern';
      if (isMember(node) || isInPattern)
        add(this.byKey, flow.keyOf(node) ?? '*', [node, isMember(node) ? node.object : parent]);
    }
  }

  /** On any object. A computed name is `*`. */
  of(key: string): readonly Access[] {
    return this.byKey.get(key) ?? [];
  }

  /** On an object that can be of one of the sites. */
  to(sites: readonly Site[], key: string): Access[] {
    const bySite = this.bySite.get(key) ?? this.index(key);
    return [...new Set(sites.flatMap((site) => bySite.get(site) ?? []))];
  }

  private index(key: string): Map<Site, Access[]> {
    const bySite = new Map<Site, Access[]>();
    for (const access of this.of(key))
      for (const site of this.flow.cells.get(access[1])?.sites ?? []) add(bySite, site, access);
    this.bySite.set(key, bySite);
    return bySite;
  }
}

// The objects of the program, as allocation sites: `[]` in a loop makes many arrays, and is one site.
import type { Node } from '@babel/types';
import type { Cell, Graph } from './graph.ts';
import { Site, type SiteKind } from './site.ts';
import { UNTRACED } from './traits.ts';

export class Heap {
  readonly sites: Site[] = [];
  private readonly sitesByRole = new Map<string, Map<Node, Site>>();

  constructor(private readonly graph: Graph) {}

  /** The site of a kind that a node makes. `role` tells several apart. */
  siteAt(node: Node, kind: SiteKind, role: string = kind): Site {
    let site = this.findSite(node, role);
    if (!site) {
      site = new Site(kind, node, role);
      this.graph.flow(site.anyKey, site.every);
      this.sites.push(site);
      this.setSite(node, role, site);
    }
    return site;
  }

  findSite(node: Node, role: string): Site | undefined {
    return this.sitesByRole.get(role)?.get(node);
  }

  setSite(node: Node, role: string, site: Site): void {
    if (!this.sitesByRole.get(role)?.set(node, site)) this.sitesByRole.set(role, new Map([[node, site]]));
  }

  builtinAt(node: Node, name: string): Site {
    return Object.assign(this.siteAt(node, 'builtin', name), { builtin: name });
  }

  /** A new array at `node` that holds `items`. */
  arrayOf(node: Node, items: Cell, role = 'array'): Cell {
    const site = this.siteAt(node, 'array', role);
    this.graph.flow(items, site.anyKey);
    return this.graph.holding(site);
  }

  shrink(site: Site): void {
    this.graph.add(site.shrinking, UNTRACED);
  }
}

// The changes that code far away can observe: those in a property, an item, a captured variable or a reference. They
// are looked up by the place that an array was read from, so `this.seen.push(x)` does not disturb a loop over
// `this.todo`, even if one function made both arrays.
import type { Node } from '@babel/types';
import type { Hazard } from '../effects/hazard.ts';
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import { UNKNOWN_ARRAY } from '../points-to/traits.ts';
import { append, type ArrayUses } from './array-uses.ts';
import type { Choices } from './choices.ts';
import type { Passing } from './passing.ts';
import { mayBeSamePlace, type PlaceName } from './places.ts';

/** A site, or all the sites that an array of unknown origin can be of. */
type Group = Site | 'escaped';

export interface Writes {
  nodes: Node[];
  /** The arrays that they change, or take items out of. */
  sites: Set<Site>;
  hazards: Hazard[];
}

export class HeapChanges {
  private readonly changes = new Map<Group, { at: Node; name: PlaceName; site: Site }[]>();
  private readonly removals = new Map<Group, { at: Node; site: Site }[]>();
  private readonly known = new Map<Group, Map<PlaceName | typeof REMOVALS, Writes>>();

  constructor(
    private readonly uses: ArrayUses,
    private readonly passing: Passing,
    private readonly choices: Choices,
  ) {
    for (const { at, places } of passing.changes)
      for (const { cell, name } of places) if (name && this.isObservable(name)) this.addChange(at, name, cell);
    for (const { at, cell } of uses.removals)
      for (const site of cell.sites)
        for (const group of choices.valuesIn(site.every).flatMap(groupsOf)) append(this.removals, group, { at, site });
  }

  /** Whether a place can be reached from another routine, or under another name. */
  isObservable(name: PlaceName): boolean {
    if (typeof name === 'string') return true;
    return name.isCaptured || this.passing.references.has(name) || !this.uses.closures.isConfined(name);
  }

  /** The changes that can be to an array in `cell` while that is in the place `name`. */
  to(cell: Cell, name: PlaceName): Writes[] {
    const isReference = (place: PlaceName) => typeof place === 'object' && this.passing.references.has(place);
    const matches = ({ name: other }: { name: PlaceName }) =>
      mayBeSamePlace(name, other) || isReference(name) || isReference(other);
    return this.groupsIn(cell).flatMap((group) => this.writes(group, name, this.changes.get(group), matches));
  }

  /** The calls that can move an array in `cell` out of the array around it. */
  removing(cell: Cell): Writes[] {
    return this.groupsIn(cell).flatMap((group) => this.writes(group, REMOVALS, this.removals.get(group), () => true));
  }

  private addChange(at: Node, name: PlaceName, cell: Cell): void {
    for (const site of this.choices.valuesIn(cell))
      for (const group of groupsOf(site)) append(this.changes, group, { at, name, site });
  }

  private groupsIn(cell: Cell): Group[] {
    return [...this.choices.valuesIn(cell), ...(cell.bits & UNKNOWN_ARRAY ? (['escaped'] as const) : [])];
  }

  private writes<T extends { at: Node; site: Site }>(
    group: Group,
    key: PlaceName | typeof REMOVALS,
    all: T[] | undefined,
    matches: (write: T) => boolean,
  ): Writes[] {
    if (!all) return [];
    const byKey = this.known.get(group) ?? new Map<PlaceName | typeof REMOVALS, Writes>();
    if (!byKey.has(key)) {
      const found = all.filter(matches);
      const nodes = found.map(({ at }) => at);
      const hazards = this.uses.effects.hazards.at(nodes);
      this.known.set(group, byKey.set(key, { nodes, hazards, sites: new Set(found.map(({ site }) => site)) }));
    }
    return byKey.get(key)!.nodes.length > 0 ? [byKey.get(key)!] : [];
  }
}

const REMOVALS = Symbol('removals');

const groupsOf = (site: Site): Group[] => (site.hasEscaped ? [site, 'escaped'] : [site]);

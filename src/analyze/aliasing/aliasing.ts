// Finds the arrays that cannot be held as values. A value is copied where JavaScript shares, which shows only when the
// array is changed in one place and read from another. So an array can be a value if each change is made in its only
// owner, while nothing borrows it:
//   const a = [1]; a.push(2); show(a);             a value: `show` borrows it after the change
//   const a = [1], b = a; b.push(2); show(a);      shared: it is changed while it has two owners
import type { Node } from '@babel/types';
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import { UNKNOWN_ARRAY, UNKNOWN_REFERENCE } from '../points-to/traits.ts';
import type { Variable } from '../scopes/model.ts';
import type { ArrayUses } from './array-uses.ts';
import { Borrows } from './borrows.ts';
import { Choices, type Policy } from './choices.ts';
import { HeapChanges } from './heap-changes.ts';
import { Owners } from './owners.ts';
import { Passing } from './passing.ts';
import { holdsArrays, mayBeGetter, sourcesOf } from './places.ts';

export interface Sharing {
  at: Node;
  cause: 'compared' | 'indirect' | 'replaced' | 'aliased' | 'borrowed' | 'unknown' | 'unlisted';
}

export class Aliasing {
  /** The arrays that must be shared, besides those that the caller has shared. */
  readonly shared = new Map<Site, Sharing>();
  /** Set if the arrays of unknown origin must be shared too. */
  unknown?: Sharing;
  private found = new Map<Site, Sharing>();
  private readonly choices: Choices;
  private passing!: Passing;

  constructor(
    private readonly uses: ArrayUses,
    policy: Policy,
  ) {
    this.choices = new Choices(policy, this.shared);
    this.findUnconditional();
    this.accept([...this.found.keys()]);
    do this.findConflicts();
    while (this.accept(this.innermostFound()));
  }

  /** The parameters that stand for their caller's place. */
  get references(): ReadonlySet<Variable> {
    return this.passing.references;
  }

  /** The arguments that are passed to those. */
  passedPlaces(): Node[] {
    return this.uses.copies.filter((copy) => this.passing.isReference(copy)).map(({ source }) => source);
  }

  mayHoldValues(cell: Cell): boolean {
    return this.choices.mayHoldValues(cell);
  }

  private findUnconditional(): void {
    const { flow, indirectChanges, changes } = this.uses;
    for (const { at, cells } of flow.uses.comparisons)
      if (cells.every(holdsArrays)) for (const cell of cells) this.share(cell, { at, cause: 'compared' });
    for (const { at, cell } of indirectChanges) this.share(cell, { at, cause: 'indirect' });
    for (const change of changes) {
      const { at, places } = change;
      if (this.uses.isReplacedFirst(change)) this.share(places[0].cell, { at, cause: 'replaced' });
    }
  }

  private findConflicts(): void {
    const { uses, choices } = this;
    const passing = (this.passing = new Passing(uses, choices));
    if (passing.changes.length === 0) return;
    const owners = new Owners(uses, passing);
    const heap = new HeapChanges(uses, passing, choices);
    const { conflicts } = new Borrows(uses, passing, choices, owners, heap);
    for (const { at, places } of passing.changes) {
      for (const { node, cell, name } of places) {
        // Nothing can be changed in `a ? b : c`, which is a copy of one of them.
        const isCopy = name ? mayBeGetter(uses.flow, node) : sourcesOf(uses.flow, node).length > 0;
        if (isCopy || owners.isAliased(cell)) this.share(cell, { at, cause: 'aliased' });
        else if (cell.bits & UNKNOWN_ARRAY) this.share(cell, { at, cause: 'unknown' });
      }
    }
    for (const { sites, at } of conflicts) this.shareSites(sites, { at, cause: 'borrowed' });
    this.findUnknownOwners(heap);
    const changed = new Set(passing.changes.flatMap(({ places }) => places.flatMap(({ cell }) => cell.sites)));
    for (const { at, cell } of uses.unlisted)
      this.shareSites(
        cell.sites.filter((site) => changed.has(site)),
        { at, cause: 'unlisted' },
      );
  }

  /** A copy that is kept from a property of an unknown object can be of any escaped array in such a property. */
  private findUnknownOwners(heap: HeapChanges): void {
    const { copies, flow } = this.uses;
    const names = copies
      .filter((copy) => copy.cell.bits & UNKNOWN_ARRAY && (copy.container?.cell.bits ?? 0) & UNKNOWN_REFERENCE)
      .filter((copy) => this.passing.isKept(copy))
      .map(({ from }) => from);
    for (const { nodes, sites } of [...new Set(names)].flatMap((name) => heap.to(flow.boundary.unknown, name)))
      this.shareSites(sites, { at: nodes[0], cause: 'aliased' });
  }

  /** Once an inner array is shared, a change to it is none to the arrays around it, so those get another chance. */
  private innermostFound(): Site[] {
    const nested = this.passing.changes.filter(({ places }) => places.length > 1);
    for (let depth = 0; nested.some(({ places }) => places.length > depth + 1); depth++) {
      const inner = nested.flatMap(({ places }) => (places.length > depth + 1 ? places[depth].cell.sites : []));
      if (inner.some((site) => this.found.has(site))) return inner.filter((site) => this.found.has(site));
    }
    return [...this.found.keys()];
  }

  private accept(sites: Site[]): boolean {
    for (const site of sites) this.shared.set(site, this.found.get(site)!);
    this.found = new Map();
    const escaped = this.unknown ? this.uses.flow.heap.sites.filter(({ hasEscaped }) => hasEscaped) : [];
    const more = this.choices.valuesIn({ sites: escaped }).filter(this.choices.policy.canShare);
    for (const site of more) this.shared.set(site, this.unknown!);
    return sites.length + more.length > 0;
  }

  private share(cell: Cell, sharing: Sharing): void {
    this.shareSites(cell.sites, sharing);
    if (cell.bits & UNKNOWN_ARRAY) this.unknown ??= sharing;
  }

  private shareSites(sites: Iterable<Site>, sharing: Sharing): void {
    for (const site of this.choices.valuesIn({ sites: [...sites] }))
      if (!this.found.has(site) && this.choices.policy.canShare(site)) this.found.set(site, sharing);
  }
}

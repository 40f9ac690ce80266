// What the caller of the aliasing domain has decided: which arrays are shared objects whatever the domain finds, and
// which parameters it is able to pass by reference. Every other array is taken to be a value, which is copied.
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import { UNKNOWN_ARRAY } from '../points-to/traits.ts';
import type { Variable } from '../scopes/model.ts';
import type { Copy } from './copies.ts';
import { isArray, type Change } from './places.ts';

export interface Policy {
  isShared(site: Site): boolean;
  /** An array that cannot be shared stays a value, whatever is found. */
  canShare(site: Site): boolean;
  /** `passed` are the arguments for the parameter that are variables or members. */
  mayBeReference(parameter: Variable, passed: readonly Copy[]): boolean;
}

export class Choices {
  /** `found` are the arrays that the domain has shared so far. */
  constructor(
    readonly policy: Policy,
    private readonly found: ReadonlyMap<Site, unknown>,
  ) {}

  private isShared(site: Site): boolean {
    return this.found.has(site) || this.policy.isShared(site);
  }

  valuesIn({ sites }: Pick<Cell, 'sites'>): Site[] {
    return sites.filter((site) => isArray(site) && !this.isShared(site));
  }

  mayHoldValues({ bits, sites }: Cell): boolean {
    return (bits & UNKNOWN_ARRAY) !== 0 || sites.some((site) => isArray(site) && !this.isShared(site));
  }

  /** The part of a change that is to values. A change inside a shared array leaves all around that as it is. */
  inValues(change: Change): Change | undefined {
    const end = change.places.findIndex(({ cell }) => !this.mayHoldValues(cell));
    if (end === 0 || change.places.length === 0) return undefined;
    return end < 0 ? change : { at: change.at, places: change.places.slice(0, end) };
  }
}

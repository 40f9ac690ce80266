// What a value can hold, at any depth, that PHP code does not expect: a shared list where it has an array, or a plain
// object where it has an array with keys.
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { Context } from './context.ts';
import type { Value } from '../value.ts';

const isShared = (value: Value) =>
  (value.mayBe('array') && value.arrayForm !== 'native') || value.has(Trait.TAGGED_NULL);

export const mayBePlainObject = (value: Value): boolean =>
  value.has(Trait.UNKNOWN_OBJECT) || value.sites.some(({ kind }) => kind === 'object');

/** The items and properties of the objects. */
export const contentsOf = (sites: readonly Site[], plan: Context): Value =>
  plan.values.inAll(sites.flatMap(({ fields, anyKey }) => [anyKey, ...fields.values()]));

/** Whether `test` holds for a value, or for what it holds in sites of the given kinds. */
function isAnywhere(value: Value, kinds: string[], test: (value: Value) => boolean, plan: Context): boolean {
  const seen = new Set<Site>();
  for (let level = value; !test(level);) {
    const sites = level.sites.filter((site) => !seen.has(site) && kinds.includes(site.kind));
    if (sites.length === 0) return false;
    for (const site of sites) seen.add(site);
    level = contentsOf(sites, plan);
  }
  return true;
}

/** A shared list or `JsNull::Value` can be the value, or be in its lists or, with `inObjects`, in its plain objects. */
export function mayHoldShared(value: Value, inObjects: boolean, plan: Context): boolean {
  return isAnywhere(value, inObjects ? ['array', 'object'] : ['array'], isShared, plan);
}

/** A plain object can be the value, or be in its lists. */
export function mayHoldObject(value: Value, plan: Context): boolean {
  return isAnywhere(value, ['array'], (level) => mayBePlainObject(level) || level.has(Trait.UNKNOWN_ARRAY), plan);
}

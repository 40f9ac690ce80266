// A PHP list cannot be frozen. That shows only if the program changes an array that may be frozen, or asks whether it is:
//   const DAYS = Object.freeze(['Mon', 'Tue']);      stays a PHP list, unless there is a `DAYS.push(…)` to refuse
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Event } from '../../analyze/aliasing/array-uses.ts';
import { holdsArrays, isArray } from '../../analyze/aliasing/places.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { UNKNOWN_ARRAY } from '../../analyze/points-to/traits.ts';

const LOCKS = /^(Object|Reflect)\.(freeze|seal|preventExtensions|defineProperty|defineProperties)$/;
const ASKS = /^(Object|Reflect)\.(isFrozen|isSealed|isExtensible|getOwnPropertyDescriptors?)$/;

export interface Locks {
  /** The arrays whose lock shows, each with the code that shows it. */
  sites: Map<Site, Node>;
  /** That of an array of unknown origin can show. */
  includesUnknown: boolean;
}

export function findLocks({ flow, arrayUses }: Analysis): Locks {
  const callsOf = (names: RegExp): Event[] =>
    flow.callGraph.invocations
      .filter(({ builtins, args }) => holdsArrays(args[0]) && [...builtins].some((name) => names.test(name)))
      .map(({ node, args }) => ({ at: node, cell: args[0] }));
  const locks = callsOf(LOCKS);
  if (locks.length === 0) return { sites: new Map(), includesUnknown: false };
  const escaped = flow.heap.sites.filter((site) => isArray(site) && site.hasEscaped);
  const reachedBy = (events: Event[]) => {
    const unknown = events.find(({ cell }) => cell.bits & UNKNOWN_ARRAY);
    const known = events.flatMap(({ at, cell }) => cell.sites.filter(isArray).map((site) => [site, at] as const));
    return {
      unknown,
      sites: new Map([...(unknown ? escaped.map((site) => [site, unknown.at] as const) : []), ...known]),
    };
  };
  const changes = arrayUses.changes.map(({ at, places: [{ cell }] }) => ({ at, cell }));
  const [locked, shown] = [reachedBy(locks), reachedBy([...changes, ...arrayUses.indirectChanges, ...callsOf(ASKS)])];
  const sites = new Map([...shown.sites].filter(([site]) => locked.sites.has(site)));
  return { sites, includesUnknown: !!locked.unknown && !!shown.unknown };
}

// What the program does with the objects of a class and its subclasses, also where the analysis has lost sight of them.
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { Context } from './context.ts';

/** The instances, or the classes themselves, which have the static members. */
export function sitesOf(info: ClassInfo, isStatic: boolean, plan: Context): Site[] {
  const { heap } = plan.analysis.flow;
  return info.family.flatMap(({ node }) => heap.findSite(node, isStatic ? 'class' : 'instance') ?? []);
}

/** Its keys may be listed. */
export function isEnumerated(site: Site, plan: Context): boolean {
  const isAnyEnumerated = (plan.analysis.flow.boundary.enumerated.bits & Trait.UNKNOWN_OBJECT) !== 0;
  return site.isEnumerated || (site.hasEscaped && isAnyEnumerated);
}

/** It may be the object of an access that is not followed. */
export function isTouchedUntraced(site: Site, way: 'reads' | 'writes', key: string, plan: Context): boolean {
  return site.hasEscaped && [key, '*'].some((name) => plan.analysis.flow.boundary.untraced[way].get(name)?.bits);
}

// PHP deprecates writing a property that the class does not declare. So a class whose objects can get one, as by
// `(point as any).label = 'a'`, has `#[AllowDynamicProperties]`.
import type * as t from '@babel/types';
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import { DICTIONARY_KEY } from '../../analyze/points-to/boundary.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { isIdentifier } from '../../php/builders.ts';
import type { Reason } from '../explanation.ts';
import type { Context } from './context.ts';
import { sitesOf } from './instances.ts';

function isUndeclared(key: string, info: ClassInfo): boolean {
  const member = info.find(key);
  if (!member || member.kind === 'method') return true;
  return !isIdentifier(key.replace('#', '')) || !!(member.node as t.ClassProperty).declare;
}

function undeclaredKeyOf(site: Site, plan: Context): string | undefined {
  if (!site.anyKey.isEmpty) return '*';
  const untraced = site.hasEscaped ? [...plan.analysis.flow.boundary.untraced.writes] : [];
  const untracedKeys = untraced.flatMap(([key, { bits }]) => (bits && key !== DICTIONARY_KEY ? key : []));
  return [...site.written, ...site.present, ...untracedKeys].find((key) => isUndeclared(key, site.info!));
}

/** Subclasses inherit the attribute, and the runtime's errors have it. */
export function reasonForDynamicProperties(info: ClassInfo, plan: Context): Reason | undefined {
  if (info.base || info.globalBase?.endsWith('Error')) return undefined;
  const { accesses, bindings } = plan.analysis;
  for (const site of sitesOf(info, false, plan)) {
    const key = undeclaredKeyOf(site, plan);
    if (key === undefined) continue;
    const write = accesses.to([site], key).find(([at]) => bindings.isWritten(at));
    const what = key === '*' ? 'a property with a computed name' : `"${key}", which it does not declare,`;
    return { at: write?.[0] ?? info.node, text: `${what} can be written to it` };
  }
  return undefined;
}

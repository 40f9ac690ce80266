// An accessor is a pair of methods, which the program calls itself where it knows the class. Where anything else can
// reach it, as in `shape[name]`, the class also answers for the property, through `__get` and `__set`.
import type { Node } from '@babel/types';
import type { ClassInfo, ClassMember } from '../../analyze/declarations/class-info.ts';
import { WELL_KNOWN } from '../../analyze/declarations/symbols.ts';
import type { Access } from '../../analyze/points-to/accesses.ts';
import { EXCEPTION_TYPES } from '../names/member-names.ts';
import type { Context } from './context.ts';
import { sitesOf } from './instances.ts';
import { visibilityOf } from './visibility.ts';

export interface MagicProperties {
  readonly accessors: readonly ClassMember[];
  /** The fields that have another name in PHP. */
  readonly renamed: readonly ClassMember[];
  /** It needs `__set`. */
  readonly isWritten: boolean;
}

const READ_BY_RUNTIME = /^(value|done|length|size|name|message|stack|cause|code|then)$/;

/** Neither a private name nor a symbol that the language gives a meaning. */
export const isOrdinaryKey = (key: string): boolean => !key.startsWith('#') && !WELL_KNOWN.test(key);

/** The access is written as a call of the getter or setter. */
function isCallOf({ key, getter, setter }: ClassMember, [at, object]: Access, plan: Context): boolean {
  const { bindings } = plan.analysis;
  if (!getter || plan.analysis.keyOf(at) !== key) return false;
  const isStatement = (node: Node) => bindings.parents.get(bindings.parents.get(node)!)!.type === 'ExpressionStatement';
  if (bindings.isWritten(at) && !(setter && isStatement(at))) return false;
  return [...plan.memberAccess.slotsOf(plan.values.of(object).present, key, at)].every((slot) => slot === 'accessor');
}

function isReachedAsProperty(member: ClassMember, plan: Context): boolean {
  const { key, owner } = member;
  const sites = sitesOf(owner, false, plan);
  const isOpen = sites.some(({ isExposed, isEnumerated, written }) => isExposed || isEnumerated || written.has('*'));
  if (isOpen || !plan.allows('directCall') || READ_BY_RUNTIME.test(key)) return true;
  const isOverridden = owner.family.some((info) => info !== owner && info.members.has(key));
  const accesses = [key, '*'].flatMap((name) => plan.analysis.accesses.to(sites, name));
  return accesses.some((access) => isOverridden || !isCallOf(member, access, plan));
}

/** Undefined if the class needs none, or only those of its base. */
export function magicPropertiesOf(info: ClassInfo, plan: Context): MagicProperties | undefined {
  const keys = new Set(info.lineage.flatMap(({ members }) => [...members.keys()]));
  const all = [...keys].map((key) => info.find(key)!);
  const accessors = all
    .filter(({ kind, node, key }) => kind === 'accessor' && node.type !== 'TSDeclareMethod' && isOrdinaryKey(key))
    .filter((member) => visibilityOf(member, plan) === 'public' && isReachedAsProperty(member, plan));
  const renamed = all.filter(
    ({ key, kind }) => kind === 'field' && EXCEPTION_TYPES.has(key) && plan.memberNames.property(key, [info]) !== key,
  );
  if (![...accessors, ...renamed].some(({ owner }) => owner === info)) return undefined;
  const isWritten =
    accessors.some(({ key, setter }) => setter || plan.analysis.bindings.propertyWrites.has(key)) ||
    sitesOf(info, false, plan).some(({ written, hasEscaped }) => written.has('*') || hasEscaped);
  return { accessors, renamed, isWritten };
}

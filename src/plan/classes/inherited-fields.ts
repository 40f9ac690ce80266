// A field that a base has too is one PHP property, which the base declares: in `class B extends A { size = 2 }`, the
// constructor of `B` assigns to the `$size` of `A`.
import type * as t from '@babel/types';
import type { ClassMember } from '../../analyze/declarations/class-info.ts';
import { globalLibraryType } from '../host/library.ts';
import { EXCEPTION_TYPES, isError } from '../names/member-names.ts';
import type { Context } from './context.ts';

const OF_ERRORS = /^(name|message|stack|cause|code)$/;

/** `declare` and `abstract` fields make no property. */
export function isOnlyPromised({ node, owner, key }: ClassMember): boolean {
  const { abstract, declare } = node as t.ClassProperty;
  return !!(abstract || declare) && owner.base?.find(key)?.kind !== 'field';
}

/** A base of the program or an error of the runtime declares it. */
export function isInherited({ key, owner, isStatic }: ClassMember): boolean {
  if (isStatic || key.startsWith('#')) return false;
  const base = owner.base?.find(key);
  return (base?.kind === 'field' && !isOnlyPromised(base)) || (isError(owner) && OF_ERRORS.test(key));
}

/** The property of one of PHP's classes that a field declares again, and whose type it must keep. */
export function libraryPropertyOf(member: ClassMember, plan: Context): { type?: string } | undefined {
  const { key, owner, isStatic } = member;
  if (isStatic) return undefined;
  if (!isError(owner)) {
    const { properties = [] } = globalLibraryType(owner.root.globalBase) ?? {};
    return properties.find(({ name, visibility }) => name === key && visibility !== 'private');
  }
  const type = EXCEPTION_TYPES.get(key);
  return type && plan.memberNames.ofField(member) === key ? { type } : undefined;
}

/** The field and those of the same name that share its property. */
export function namesakesOf({ key, owner, isStatic }: ClassMember): ClassMember[] {
  const related = isStatic ? owner.root.family : owner.family;
  return (key.startsWith('#') ? [owner] : related)
    .flatMap(({ statics, members }) => (isStatic ? statics : members).get(key) ?? [])
    .filter(({ kind }) => kind === 'field');
}

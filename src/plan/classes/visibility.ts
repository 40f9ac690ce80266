// TypeScript's `private` binds only the checker. PHP's binds the program, so it is kept only where nothing sees past it:
// `JSON.stringify(account)` shows a private `balance`, which must then be public.
import type { Node } from '@babel/types';
import type { ClassMember } from '../../analyze/declarations/class-info.ts';
import type { Access } from '../../analyze/points-to/accesses.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { Visibility } from '../../php/nodes.ts';
import type { Reason } from '../explanation.ts';
import type { Context } from './context.ts';
import { isEnumerated, isTouchedUntraced, sitesOf } from './instances.ts';

const because = (at: Node | undefined, text: string): Reason | undefined => at && { at, text };

/** A class inside a class is declared apart from it. */
function reasonForPrivateName({ key, owner }: ClassMember, { analysis: { accesses, classes } }: Context) {
  const inner = accesses.of(key).find(([at]) => classes.declaring(key, at) === owner && classes.around(at) !== owner);
  return because(inner?.[0], 'a class inside its class uses it');
}

/** PHP would refuse the access, or the runtime makes it. */
function isFromOutside([at, object]: Access, { access, owner, isStatic }: ClassMember, plan: Context): boolean {
  const { flow, classes } = plan.analysis;
  const { sites, bits } = flow.cells.get(object)!;
  const isMixed = (bits & Trait.UNTRACED) !== 0 || sites.some(({ kind }) => kind !== (isStatic ? 'class' : 'instance'));
  const isUnnamedClass = isStatic && object.type !== 'ThisExpression' && !classes.classOf(object);
  if (isMixed || isUnnamedClass || plan.analysis.keyOf(at) === undefined) return true;
  const around = classes.around(at);
  return access === 'private' ? around !== owner : around?.root !== owner.root;
}

function reasonInUses(member: ClassMember, sites: Site[], plan: Context): Reason | undefined {
  const { key, kind, node } = member;
  const accesses = [key, '*'].flatMap((name) => plan.analysis.accesses.to(sites, name));
  const outside = accesses.find((access) => isFromOutside(access, member, plan));
  if (outside) return because(outside[0], 'it is reached from outside its class, or by a computed name');
  if (kind === 'field' && sites.some((site) => isEnumerated(site, plan)))
    return because(node, 'the keys of its object may be listed, which only `#` hides it from');
  const isLost = sites.some((site) => isTouchedUntraced(site, 'reads', key, plan) || site.written.has('*'));
  return isLost
    ? because(node, 'its object goes where it is not followed, and a name like it is used there')
    : undefined;
}

/** Why a private or protected member is public in PHP, if it is. */
export function reasonForPublic(member: ClassMember, plan: Context): Reason | undefined {
  const { key, owner, isStatic, kind, access, node } = member;
  if (access === 'public') return undefined;
  if (key.startsWith('#')) return reasonForPrivateName(member, plan);
  if (!plan.allows('directCall')) return because(node, 'the runtime makes all calls');
  const { root } = owner;
  const namesakes = root.family.flatMap(({ statics, members }) => (isStatic ? statics : members).get(key) ?? []);
  const opened = namesakes.find((other) => kind === 'field' && other.access === 'public');
  if (opened) return because(opened.node, 'a related class declares it as public');
  if (access === 'protected' && root.node.superClass && !root.globalBase)
    return because(root.node.superClass, 'a base in PHP code may have it as public');
  return reasonInUses(member, sitesOf(namesakes.length > 1 ? root : owner, isStatic, plan), plan);
}

export function visibilityOf(member: ClassMember, plan: Context): Visibility {
  return reasonForPublic(member, plan) ? 'public' : member.access;
}

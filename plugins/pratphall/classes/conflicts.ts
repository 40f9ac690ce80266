// Members that TypeScript tells apart and PHP does not. One that is refused is left out, so that the class still loads
// under `keepGoing`.
import { rewritePhp, type ClassInfo, type ClassMember, type Php, type State } from 'tusk-php/plugin';
import { isClassConstant, methodName, propertyName } from '../names/members.ts';
import { isErased } from '../names/spelling.ts';

const ACCESS = ['private', 'protected', 'public'];

/** PHP minds no letter case in a method's name, and has one table for static members and others. */
function slotOf(member: Php.Member): string | undefined {
  if (member.kind === 'method') return `${member.name.name.toLowerCase()}()`;
  return member.kind === 'propertystatement' ? `$${member.properties[0].name.name}` : undefined;
}

function inheritedBy(info: ClassInfo, state: State): Map<string, ClassMember> {
  const slots = new Map<string, ClassMember>();
  for (const base of info.lineage.slice(1).toReversed()) {
    if (!base.variable || isErased(base.variable, state)) continue;
    for (const member of [...base.members.values(), ...base.statics.values()]) {
      const { key, kind, node, access } = member;
      if (access === 'private') continue;
      if (kind === 'method') slots.set(`${methodName(key, state, node).toLowerCase()}()`, member);
      if (kind === 'field' && !isClassConstant({ node, container: base.node }, state))
        slots.set(`$${propertyName(key, state, node)}`, member);
    }
  }
  return slots;
}

export function withoutConflicts(members: Php.Member[], info: ClassInfo, state: State): Php.Member[] {
  const inherited = inheritedBy(info, state);
  const taken = new Set<string>();
  const refuse = (message: string) => {
    state.error(info.node.id!, message, { code: 'PRATPHALL', hint: 'Rename one of them.' });
    return false;
  };
  return members.filter((member) => {
    const slot = slotOf(member);
    if (!slot) return true;
    if (taken.has(slot)) return refuse(`Two members of this class are both ${slot} in PHP.`);
    taken.add(slot);
    const [own, base] = [member as Php.Method, inherited.get(slot)];
    if (!base) return true;
    if (base.isStatic !== own.isStatic)
      return refuse(`${slot} is static in only one of this class and ${base.owner.variable!.name}, which PHP refuses.`);
    // PHP does not let a member become less visible.
    if (ACCESS.indexOf(own.visibility || 'public') < ACCESS.indexOf(base.access)) own.visibility = base.access;
    return true;
  });
}

/** The members of a class whose base was refused, with `failure` in place of each use of that base. */
export function orphaned(members: Php.Member[], failure: Php.Expression): Php.Member[] {
  const isParent = (what: Php.Node) =>
    what.kind === 'parentreference' || (what.kind === 'name' && what.name === 'parent');
  return members.map((member) =>
    rewritePhp(member, { staticlookup: ({ what }) => (isParent(what) ? { ...failure } : undefined) }),
  );
}

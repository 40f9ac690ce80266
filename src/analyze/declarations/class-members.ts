// Lists the members of a class. `constructor(private x)` declares a field, and a getter with its setter is one member.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { targetOf } from '../../syntax/nodes.ts';
import type { ClassInfo, ClassMember, MethodNode } from './class-info.ts';

type MemberNode = Exclude<t.ClassBody['body'][number], t.StaticBlock | t.TSIndexSignature>;

export function addMembers(info: ClassInfo, keyOf: (member: Node) => string | undefined): void {
  for (const member of info.node.body.body) {
    if (member.type === 'StaticBlock' || member.type === 'TSIndexSignature') continue;
    if (member.type === 'ClassMethod' && member.kind === 'constructor') {
      addConstructor(info, member);
      continue;
    }
    const key = keyOf(member);
    const isOverload = member.type === 'TSDeclareMethod' && !member.abstract;
    if (key !== undefined && !isOverload) addMember(info, member, key);
  }
}

function addConstructor(info: ClassInfo, constructor: t.ClassMethod): void {
  info.constructorNode = constructor;
  for (const parameter of constructor.params) {
    if (parameter.type !== 'TSParameterProperty') continue;
    const key = (targetOf(parameter) as t.Identifier).name;
    const access = parameter.accessibility ?? 'public';
    info.members.set(key, { key, kind: 'field', owner: info, node: parameter, isStatic: false, access });
  }
}

function addMember(info: ClassInfo, node: MemberNode, key: string): void {
  const isStatic = !!node.static;
  const table = isStatic ? info.statics : info.members;
  const kind = kindOf(node);
  const access = key.startsWith('#') ? 'private' : ((node as t.ClassMethod).accessibility ?? 'public');
  const member = (kind === 'accessor' && table.get(key)) || { key, kind, owner: info, node, isStatic, access };
  if (kind === 'accessor') member[(node as MethodNode).kind === 'get' ? 'getter' : 'setter'] = node as MethodNode;
  table.set(key, member);
}

function kindOf(node: MemberNode): ClassMember['kind'] {
  if ('kind' in node && (node.kind === 'get' || node.kind === 'set')) return 'accessor';
  return node.type.endsWith('Method') ? 'method' : 'field';
}

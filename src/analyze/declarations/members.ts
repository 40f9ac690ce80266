// The members that classes, interfaces, type literals and object literals declare. `cart.total` leads to the `total`
// that the checker found, and the name `total` alone to every member that has it.
import type * as t from '@babel/types';
import { traverseFast, type Node } from '@babel/types';
import type { TypeFacts } from '../../check/static-type.ts';
import type { Project } from '../../project/source-file.ts';
import { targetOf, unwrap, writtenKey } from '../../syntax/nodes.ts';

export interface MemberDeclaration {
  /** The property, parameter property, method or signature. */
  node: Node;
  /** The class, interface, type literal or object literal. */
  container: Node;
}

function membersIn(node: Node): Node[] {
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'TSTypeLiteral') return node.members;
  if (node.type !== 'ClassDeclaration' && node.type !== 'TSInterfaceDeclaration') return [];
  return (node.body.body as Node[]).flatMap((member) => [
    member,
    ...((member as t.ClassMethod).params ?? []).filter(({ type }) => type === 'TSParameterProperty'),
  ]);
}

/** The name that a member is declared with. Undefined if it is computed. */
export function keyOfMember(node: Node): string | undefined {
  if (node.type === 'TSParameterProperty') return (targetOf(node) as t.Identifier).name;
  return 'key' in node ? writtenKey(node) : undefined;
}

function nameNodeOf(member: Node): Node {
  if (member.type === 'TSParameterProperty') return targetOf(member);
  const { key } = member as t.ClassMethod | t.ClassPrivateMethod;
  return key.type === 'PrivateName' ? key.id : key;
}

export class Members {
  private readonly byName = new Map<Node, MemberDeclaration>();
  private readonly byKey = new Map<string, MemberDeclaration[]>();

  /** @internal */
  constructor(
    project: Project,
    private readonly checked: TypeFacts,
  ) {
    for (const { ast } of project.files) traverseFast(ast.program, (node) => this.addMembersOf(node));
  }

  /** The declaration that the checker finds for a member access, if that is in the program's files. */
  declarationOf(access: Node): MemberDeclaration | undefined {
    const name = this.checked.symbols.get(unwrap(access))?.declaredName;
    return name && this.byName.get(name);
  }

  /** Every member of that name, in any type or literal. */
  named(key: string): readonly MemberDeclaration[] {
    return this.byKey.get(key) ?? [];
  }

  private addMembersOf(container: Node): void {
    for (const node of membersIn(container)) {
      const key = keyOfMember(node);
      if (key === undefined) continue;
      const declaration = { node, container };
      this.byName.set(nameNodeOf(node), declaration);
      if (!this.byKey.get(key)?.push(declaration)) this.byKey.set(key, [declaration]);
    }
  }
}

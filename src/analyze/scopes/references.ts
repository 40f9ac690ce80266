// Connects each use of a name with its variable. A member of a namespace or module counts as a name too: `Geo.area` is
// a use of the variable `area`, and not of `Geo`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isMember, writtenKey } from '../../syntax/nodes.ts';
import type { Bindings } from './bindings.ts';
import { Variable, type Scope } from './model.ts';

export class References {
  private readonly names: [Node, Scope][] = [];
  private readonly members: Node[] = [];

  constructor(
    private readonly bindings: Bindings,
    private readonly redirections: Map<Node, Node>,
  ) {}

  addName(name: Node, scope: Scope): void {
    this.names.push([name, scope]);
  }

  addMember(member: Node): void {
    this.members.push(member);
  }

  /** Resolves what has been added since the last call. */
  resolve(): void {
    const { bindings } = this;
    for (const [node, scope] of this.names.splice(0)) this.resolveUse(node, scope);
    for (const node of this.members.splice(0)) {
      if (!bindings.isWritten(node) || bindings.resolved.has(node)) continue;
      const key = writtenKey(node) ?? '*';
      if (!bindings.propertyWrites.get(key)?.push(node)) bindings.propertyWrites.set(key, [node]);
    }
  }

  private resolveUse(name: Node, scope: Scope): void {
    const { bindings } = this;
    // In TypeScript 0.8, `f(file = file('x'))` calls the outer `file`.
    const from = name.extra?.legacyOuterName ? scope.parent! : scope;
    let variable =
      bindings.resolved.get(this.redirections.get(name)!) ??
      bindings.resolve(name, from) ??
      this.argumentsFor(name, scope);
    if (!variable) return;
    let node = name;
    for (;;) {
      bindings.resolved.set(node, variable);
      const [parent, child] = bindings.consumerOf(node);
      const key = isMember(parent) && parent.object === child ? writtenKey(parent) : undefined;
      const member: Variable | undefined = key === undefined ? undefined : variable.members?.get(key);
      if (!member) break;
      [node, variable] = [parent, member];
    }
    variable.references.push(node);
    if (bindings.isWritten(node)) variable.writes.push(node);
    if (scope.routine !== variable.routine) variable.isCaptured = true;
  }

  private argumentsFor(node: Node, scope: Scope): Variable | undefined {
    if ((node as t.Identifier).name !== 'arguments') return undefined;
    const owner = this.bindings.thisOwnerOf(node);
    if (!owner.parent) return undefined;
    return (owner.arguments ??= new Variable('arguments', 'const', this.bindings.scopes.get(owner.node) ?? scope));
  }
}

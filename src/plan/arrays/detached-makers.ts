// The built-ins that make an array and are taken as a value, as in `const { keys } = Object` or `[].slice.call(…)`. The
// analysis does not follow such a value. If it is only ever called by its name, those calls are all that can reach it.
import type { Node } from '@babel/types';
import { globalNameOf } from '../../analyze/declarations/globals.ts';
import type { Flow } from '../../analyze/points-to/flow.ts';
import { isOnlyArrays } from '../../analyze/points-to/positions.ts';
import { BUILTINS } from '../../builtins/catalogue.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';

const LIST_MODELS = new Set(['flat', 'split', 'match']);

/** The keys of the built-ins that give a new array. */
export const MAKERS = new Set(
  [...BUILTINS.values()]
    .filter(({ result }) => result.kind === 'array' || (result.kind === 'model' && LIST_MODELS.has(result.name)))
    .map(({ name }) => name.split('.').at(-1)),
);

export class DetachedMakers {
  /** The calls that are known to be of one. */
  readonly calls = new Set<Node>();
  /** One is passed on, so any call of an unknown function can be of it. */
  haveEscaped = false;

  constructor(private readonly flow: Flow) {
    for (const node of flow.cells.keys()) {
      if (this.isMaker(node)) this.follow(node);
      else if (this.isBuiltIn(node)) this.takeApart(node);
    }
  }

  private isBuiltIn(node: Node): boolean {
    const name = globalNameOf(node, this.flow.bindings) ?? '';
    return node.type === 'ArrayExpression' || /^(Object|Array|String)(\.prototype)?$/.test(name);
  }

  private isMaker(node: Node): boolean {
    if (!isMember(node) || !MAKERS.has(this.flow.keyOf(node))) return false;
    const objects = this.flow.cells.get(node.object);
    return this.isBuiltIn(unwrap(node.object)) || (!!objects?.sites.length && isOnlyArrays(objects));
  }

  private takeApart(owner: Node): void {
    const [parent] = this.flow.bindings.consumerOf(owner);
    if (parent?.type !== 'VariableDeclarator') return;
    if (parent.id.type !== 'ObjectPattern') {
      this.haveEscaped ||= owner.type === 'Identifier';
      return;
    }
    for (const property of parent.id.properties)
      if (property.type === 'ObjectProperty' && MAKERS.has(this.flow.keyOf(property))) this.followName(property.value);
  }

  private follow(value: Node): void {
    const [parent] = this.flow.bindings.consumerOf(value);
    if (parent.type === 'VariableDeclarator') this.followName(parent.id);
    else this.noteUse(value);
  }

  private followName(name: Node): void {
    const variable = this.flow.bindings.resolved.get(name);
    this.haveEscaped ||= !variable;
    for (const use of variable?.references ?? []) this.noteUse(use);
  }

  private noteUse(value: Node): void {
    const { bindings, keyOf } = this.flow;
    const [user] = bindings.consumerOf(value);
    const isBorrowed = isMember(user) && /^(call|apply)$/.test(keyOf(user) ?? '');
    const [call, callee] = bindings.consumerOf(isBorrowed ? user : value);
    if (isCall(call) && call.callee === callee) this.calls.add(call);
    else this.haveEscaped = true;
  }
}

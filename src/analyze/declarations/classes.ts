// The class hierarchy. A base is known where `extends` names a class, or a constant or a mixin call that always gives one.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { forEachChild, isCall, isMember, parametersOf, targetOf, unwrap } from '../../syntax/nodes.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { ClassInfo } from './class-info.ts';
import { globalNameOf } from './globals.ts';
import { addMembers } from './class-members.ts';

export class Classes {
  readonly all = new Map<Node, ClassInfo>();

  constructor(
    private readonly bindings: Bindings,
    private readonly keyOf: (member: Node) => string | undefined,
  ) {
    for (const [node, parent] of bindings.parents) {
      if (node.type === 'ClassBody' && !this.isAmbient(parent as t.Class)) this.add(parent as t.Class);
    }
    for (const info of this.all.values()) this.linkBase(info);
  }

  /** The class that an expression is certain to give. It sees through constants and through mixin calls. */
  classOf(wrapped: Node, depth = 0): ClassInfo | undefined {
    const node = this.sourceOf(wrapped, depth);
    return (
      this.all.get(node) ??
      this.bindings
        .variableOf(node)
        ?.declarations.map((item) => this.all.get(item))
        .find(Boolean)
    );
  }

  /** The innermost class whose body holds the node. */
  around(node: Node): ClassInfo | undefined {
    for (let parent = this.bindings.parents.get(node); parent; parent = this.bindings.parents.get(parent)) {
      if (parent.type === 'ClassBody') return this.all.get(this.bindings.parents.get(parent)!);
    }
    return undefined;
  }

  /** The class that declares the private name `key`, as seen from a node. */
  declaring(key: string, node: Node): ClassInfo | undefined {
    const info = this.around(node);
    return !info || info.members.has(key) || info.statics.has(key) ? info : this.declaring(key, info.node);
  }

  /** `this` is a class there. */
  isInStaticCode(node: Node): boolean {
    const owner = this.bindings.thisOwnerOf(node).node;
    return owner.type === 'StaticBlock' || !!(owner as t.ClassMethod).static;
  }

  /** `this` in static code, or `this.constructor` in a method. */
  isOwnClass(wrapped: Node): boolean {
    const node = unwrap(wrapped);
    const isConstructor = isMember(node) && this.keyOf(node) === 'constructor';
    const self = isConstructor ? unwrap(node.object) : node;
    if (self.type !== 'ThisExpression') return false;
    const isInClass = /^(Class|StaticBlock)/.test(this.bindings.thisOwnerOf(self).node.type);
    return isInClass && this.isInStaticCode(self) !== isConstructor;
  }

  /** The function that a variable always holds. */
  functionIn(variable: Variable | undefined): t.Function | undefined {
    if (!variable || variable.writes.length > 0) return undefined;
    const node = variable.constantValue
      ? unwrap(variable.constantValue)
      : variable.declarations.find((item) => isFunction(item));
    return isFunction(node) ? node : undefined;
  }

  /** Goes back from an expression to the one that makes its value, for as long as there is only one. */
  private sourceOf(wrapped: Node, depth: number): Node {
    const node = unwrap(wrapped);
    const next = depth < 100 ? this.stepBack(node) : undefined;
    return next ? this.sourceOf(next, depth + 1) : node;
  }

  private stepBack(node: Node): Node | undefined {
    if (node.type === 'SequenceExpression') return node.expressions.at(-1);
    if (isCall(node)) {
      const body = this.functionIn(this.bindings.variableOf(node.callee))?.body;
      if (body?.type !== 'BlockStatement') return body;
      const returns: t.ReturnStatement[] = [];
      const collect = (child: Node) => {
        if (child.type === 'ReturnStatement') returns.push(child);
        else if (!isFunction(child)) forEachChild(child, collect);
      };
      collect(body);
      return returns.length === 1 ? (returns[0].argument ?? undefined) : undefined;
    }
    const variable = this.bindings.variableOf(node);
    return variable?.kind === 'parameter' ? this.onlyArgumentFor(variable) : variable?.constantValue;
  }

  private onlyArgumentFor(parameter: Variable): Node | undefined {
    const { node } = parameter.routine;
    const [parent] = this.bindings.consumerOf(node);
    const name = declaredName(node, parent);
    const uses = (name && this.bindings.variableOf(name)?.references) ?? [];
    if (uses.length !== 1 || parameter.writes.length > 0) return undefined;
    const [call, callee] = this.bindings.consumerOf(uses[0]);
    const index = parametersOf(node).findIndex((item) => targetOf(item) === parameter.identifier);
    return isCall(call) && call.callee === callee ? call.arguments[index] : undefined;
  }

  private isAmbient(node: t.Class): boolean {
    return !!(node as t.ClassDeclaration).declare || (this.bindings.variableOf(node.id ?? node)?.isAmbient ?? false);
  }

  private add(node: t.Class): void {
    const info = new ClassInfo(node);
    this.all.set(node, info);
    info.variable = this.constantFor(node) ?? this.bindings.variableOf(node.id ?? node);
    addMembers(info, this.keyOf);
  }

  /** The `A` of `const A = class {}`. */
  private constantFor(node: t.Class): Variable | undefined {
    if (node.type !== 'ClassExpression') return undefined;
    const [parent] = this.bindings.consumerOf(node);
    const variable = this.bindings.variableOf(parent.type === 'VariableDeclarator' ? parent.id : parent);
    return variable?.constantValue && unwrap(variable.constantValue) === node ? variable : undefined;
  }

  private linkBase(info: ClassInfo): void {
    const { superClass } = info.node;
    if (!superClass) return;
    const base = this.classOf(superClass);
    if (base && !base.lineage.includes(info)) {
      info.base = base;
      base.addSubclass(info);
      return;
    }
    const source = this.sourceOf(superClass, 0);
    const variable = this.bindings.variableOf(source);
    if (variable?.isAmbient) info.ambientBase = variable;
    else if (!variable) info.globalBase = globalNameOf(source, this.bindings);
  }
}

/** The `f` of `function f() {}` or of `const f = () => {}`. */
function declaredName(routine: Node, parent: Node): Node | null | undefined {
  if (routine.type === 'FunctionDeclaration') return routine.id;
  return parent.type === 'VariableDeclarator' ? parent.id : undefined;
}

// The class hierarchy.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { GLOBALS } from '../../builtins/names.ts';
import type { Bindings, Scopes } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { forEachChild, isCall, isMember, parametersOf, targetOf, unwrap, writtenKey } from '../../syntax/nodes.ts';

export type MethodNode = t.ClassMethod | t.ClassPrivateMethod | t.TSDeclareMethod;

export interface ClassMember {
  /** As `writtenKey` gives it. */
  key: string;
  kind: 'field' | 'method' | 'accessor';
  owner: ClassInfo;
  /** The field, the parameter property, the method or one of the accessors. */
  node: Node;
  getter?: MethodNode;
  setter?: MethodNode;
  isStatic: boolean;
  access: 'public' | 'protected' | 'private';
}

export class ClassInfo {
  /** Its base, if the program defines that. */
  base?: ClassInfo;
  /** Its base, if PHP code elsewhere defines that. */
  ambientBase?: Variable;
  /** Its base, if that is a class of JavaScript or of PHP's library: `Error`, `PHP.Exception`. */
  globalBase?: string;
  /** The variable that it is declared as or assigned to. */
  variable?: Variable;
  constructorNode?: t.ClassMethod;
  readonly subclasses: ClassInfo[] = [];
  readonly members = new Map<string, ClassMember>();
  readonly statics = new Map<string, ClassMember>();
  private knownFamily?: readonly ClassInfo[];

  constructor(readonly node: t.Class) {}

  /** Itself, then its bases. */
  get lineage(): ClassInfo[] {
    return this.base ? [this, ...this.base.lineage] : [this];
  }

  /** Itself, and all that extends it. */
  get family(): readonly ClassInfo[] {
    return (this.knownFamily ??= [this, ...this.subclasses.flatMap((subclass) => subclass.family)]);
  }

  addSubclass(subclass: ClassInfo): void {
    this.subclasses.push(subclass);
    for (const info of this.lineage) info.knownFamily = undefined;
  }

  get root(): ClassInfo {
    return this.base?.root ?? this;
  }

  /** The base could not be traced to one class. */
  get hasUnknownBase(): boolean {
    return !!this.node.superClass && !this.base && !this.ambientBase && !this.globalBase;
  }

  find(key: string, isStatic = false): ClassMember | undefined {
    return (isStatic ? this.statics : this.members).get(key) ?? this.base?.find(key, isStatic);
  }

  /** A getter and its setter can come from different classes only in PHP, so each is looked for on its own. */
  findAccessor(key: string, isStatic: boolean, side: 'getter' | 'setter'): MethodNode | undefined {
    return this.find(key, isStatic)?.[side];
  }
}

export class Classes {
  readonly all = new Map<Node, ClassInfo>();

  constructor(
    private readonly bindings: Bindings,
    private readonly keyOf: (holder: Node) => string | undefined,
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
    const [holder] = this.bindings.consumerOf(node);
    const name =
      node.type === 'FunctionDeclaration' ? node.id : holder.type === 'VariableDeclarator' ? holder.id : null;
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
    const [holder] = this.bindings.consumerOf(node);
    const assigned = this.bindings.variableOf(holder.type === 'VariableDeclarator' ? holder.id : holder);
    const isHeld =
      node.type === 'ClassExpression' && assigned?.constantValue && unwrap(assigned.constantValue) === node;
    info.variable = isHeld ? assigned : this.bindings.variableOf(node.id ?? node);

    for (const member of node.body.body) {
      if (member.type === 'StaticBlock' || member.type === 'TSIndexSignature') continue;
      if (member.type === 'ClassMethod' && member.kind === 'constructor') {
        info.constructorNode = member;
        for (const parameter of member.params) {
          if (parameter.type !== 'TSParameterProperty') continue;
          const key = (targetOf(parameter) as t.Identifier).name;
          const access = parameter.accessibility ?? 'public';
          info.members.set(key, { key, kind: 'field', owner: info, node: parameter, isStatic: false, access });
        }
        continue;
      }
      const key = this.keyOf(member);
      // A signature with no body is an overload, unless it is abstract.
      if (key === undefined || (member.type === 'TSDeclareMethod' && !member.abstract)) continue;
      const isStatic = !!member.static;
      const table = isStatic ? info.statics : info.members;
      const side = 'kind' in member && (member.kind === 'get' || member.kind === 'set') ? member.kind : undefined;
      const kind = side ? 'accessor' : member.type.endsWith('Method') ? 'method' : 'field';
      const access = key.startsWith('#') ? 'private' : ((member as t.ClassMethod).accessibility ?? 'public');
      const entry = (side && table.get(key)) || { key, kind, owner: info, node: member, isStatic, access };
      if (side) entry[side === 'get' ? 'getter' : 'setter'] = member as MethodNode;
      table.set(key, entry);
    }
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

/** Globals that programs test for, and that PHP does not have. */
export const OF_NODE =
  /^(window|document|self|global|process|Buffer|require|module|exports|define|navigator|Deno|Bun|Proxy|Intl|crypto|fetch|FinalizationRegistry|SharedArrayBuffer|URL|AbortController)$/;

/** `Math.PI` or `Error`, if the program does not declare the first name. */
export function globalNameOf(wrapped: Node, bindings: Scopes): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return bindings.resolved.has(node) ? undefined : node.name;
  if (!isMember(node)) return undefined;
  const key = writtenKey(node);
  const owner = key === undefined ? undefined : globalNameOf(node.object, bindings);
  if (owner === 'globalThis') return GLOBALS.has(key!) && !OF_NODE.test(key!) ? key : undefined;
  return owner && `${owner}.${key}`;
}

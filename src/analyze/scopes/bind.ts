// Builds the scopes of the whole program. Babel's own know neither namespaces nor the globals that scripts share.
import type * as t from '@babel/types';
import { getBindingIdentifiers, type Node } from '@babel/types';
import { isJavaScriptGlobal } from '../../builtins/names.ts';
import type { Project, SourceFile } from '../../project/source-file.ts';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { forEachChild, isMember, parametersOf, targetOf, writtenKey } from '../../syntax/nodes.ts';
import { Bindings } from './bindings.ts';
import { DEFAULT, ModuleLinker, once } from './exports.ts';
import { Variable, type Routine, type Scope, type VariableKind } from './model.ts';

/** Where declarations of one name merge, the kind that comes later here wins. */
const MERGE_ORDER: VariableKind[] = ['type', 'interface', 'namespace', 'var', 'enum', 'function', 'class', 'parameter'];
const NO_CODE =
  /^(TS(TypeAlias|Interface)Declaration|TSDeclareFunction|TSIndexSignature|Import(Declaration|Attribute)|Export(All|\w*Specifier)\w*|MetaProperty|BreakStatement|ContinueStatement|PrivateName)$/;

/** `redirections` makes a name stand for the variable that another name declares. */
export function bind(project: Project, redirections = new Map<Node, Node>()): Bindings {
  const binder = new Binder(redirections);
  for (const file of project.files) binder.addFile(file);
  return binder.finish();
}

class Binder {
  private readonly bindings = new Bindings();
  private readonly linker = new ModuleLinker(this.bindings);
  private readonly uses: [Node, Scope][] = [];
  private readonly members: Node[] = [];
  private readonly namespaceAliases: [Variable, string, Scope][] = [];
  private isAmbient = false;

  constructor(private readonly redirections: Map<Node, Node>) {}

  addFile(file: SourceFile): void {
    const { program } = file.ast;
    const routine: Routine = { node: program, file, thisUses: [] };
    const scope: Scope = { node: program, routine, variables: file.isModule ? new Map() : this.bindings.globals };
    this.bindings.routines.set(program, routine);
    this.bindings.scopes.set(program, scope);
    const module = new Variable(file.name, 'module', scope);
    module.members = new Map();
    this.bindings.modules.set(file, module);
    this.linker.add(file, scope);
    this.isAmbient = file.isDeclaration;
    this.visitChildren(program, scope);
  }

  finish(): Bindings {
    const { bindings } = this;
    for (const [namespace, name, scope] of this.namespaceAliases) {
      const target = scope.aliases!.get(name)!();
      if (target) namespace.members!.set(name, target);
    }
    this.linker.finish();
    bindings.adopt = (node, parent) => {
      bindings.parents.set(node, parent);
      this.isAmbient = false;
      this.visit(node, bindings.scopeOf(node));
      this.resolveUses();
    };
    this.resolveUses();
    return bindings;
  }

  private resolveUses(): void {
    const { bindings } = this;
    for (const [node, scope] of this.uses.splice(0)) this.resolveUse(node, scope);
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

  private declare(name: string, kind: VariableKind, declaration: Node, where: Scope, identifier?: Node): Variable {
    // Code declares a global of the host again where its settings leave that out.
    if (
      this.isAmbient &&
      kind !== 'parameter' &&
      !where.namespace &&
      /^(var|let|const|function)$/.test(kind) &&
      isJavaScriptGlobal(name)
    )
      return new Variable(name, kind, where);
    let scope = where;
    while (kind === 'var' && scope.node !== scope.routine.node && !scope.namespace) scope = scope.parent!;
    const isMemberOfOwner = scope.namespace && (this.isAmbient || this.isExported(declaration));
    const table = isMemberOfOwner ? scope.namespace!.members! : scope.variables;
    let variable = table.get(name);
    if (!variable) {
      table.set(name, (variable = new Variable(name, kind, scope)));
      variable.isAmbient = this.isAmbient;
      variable.owner = isMemberOfOwner ? scope.namespace : undefined;
      this.bindings.variables.push(variable);
    } else if (kind === 'var' && identifier && !variable.isTypeOnly && assignsOnDeclaring(declaration)) {
      variable.references.push(identifier);
      variable.writes.push(identifier);
    }
    const isValue = kind !== 'interface' && kind !== 'type';
    if (isValue && (variable.isTypeOnly || (variable.isAmbient && !this.isAmbient))) {
      [variable.isAmbient, variable.scope] = [this.isAmbient, scope];
    }
    if (!MERGE_ORDER.includes(kind) || MERGE_ORDER.indexOf(kind) > MERGE_ORDER.indexOf(variable.kind)) {
      if (MERGE_ORDER.includes(variable.kind)) variable.kind = kind;
    }
    variable.declarations.push(declaration);
    variable.identifier ??= identifier;
    this.bindings.resolved.set(identifier ?? declaration, variable);
    return variable;
  }

  private isExported(declaration: Node): boolean {
    const { parents } = this.bindings;
    const parent = parents.get(declaration.type === 'VariableDeclarator' ? parents.get(declaration)! : declaration)!;
    return (
      ['ExportNamedDeclaration', 'TSModuleDeclaration'].includes(parent.type) || declaration.type === 'TSEnumMember'
    );
  }

  private declarePattern(pattern: Node, kind: VariableKind, declaration: Node, scope: Scope): void {
    for (const identifier of Object.values(getBindingIdentifiers(pattern, true)).flat()) {
      this.declare(identifier.name, kind, declaration, scope, identifier);
    }
  }

  private enter(node: Node, parent: Scope, isRoutine = false): Scope {
    const routine = isRoutine
      ? { node, parent: parent.routine, file: parent.routine.file, thisUses: [] }
      : parent.routine;
    const scope: Scope = { node, parent, routine, variables: new Map() };
    if (isRoutine) this.bindings.routines.set(node, routine);
    this.bindings.scopes.set(node, scope);
    return scope;
  }

  private visitChildren(node: Node, scope: Scope, outside = scope): void {
    const { key, property, computed, label } = node as {
      key?: Node;
      property?: Node;
      computed?: boolean;
      label?: Node;
    };
    forEachChild(node, (child) => {
      // A plugin's replacement can hold nodes that are bound already.
      const { size } = this.bindings.parents;
      if (this.bindings.parents.set(child, node).size === size) return;
      const isLabel = child === label || (!computed && (child === key || child === property));
      if (!isLabel) this.visit(child, child === key ? outside : scope);
    });
  }

  private visit(node: Node, scope: Scope): void {
    if (node.type === 'Identifier') {
      if (!this.bindings.resolved.has(node) && node.name !== 'this') this.uses.push([node, scope]);
      return;
    }
    if (node.type === 'BinaryExpression') return this.visitChain(node, scope);
    const wasAmbient = this.isAmbient;
    if ((node as t.ClassDeclaration).declare) this.isAmbient = true;
    const inner = this.declareAndEnter(node, scope);
    if (inner && !NO_CODE.test(node.type)) this.visitChildren(node, inner, scope);
    this.isAmbient = wasAmbient;
  }

  /** `a + b + …` can be thousands of terms deep, so it is walked without recursion. */
  private visitChain(top: t.BinaryExpression, scope: Scope): void {
    const { parents } = this.bindings;
    const links = [top];
    for (let { left } = top; left.type === 'BinaryExpression' && !parents.has(left); left = left.left) {
      parents.set(left, links.at(-1)!);
      links.push(left);
    }
    for (const link of links.toReversed()) this.visitChildren(link, scope);
  }

  /** Gives the scope of the node's children, or nothing if they are not code. */
  private declareAndEnter(node: Node, scope: Scope): Scope | undefined {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        this.members.push(node);
        return scope;
      case 'AssignmentExpression': {
        const operation = operationOf(node);
        if (operation) this.bindings.parents.set(operation, node);
        return scope;
      }
      case 'ThisExpression':
      case 'Super':
        this.bindings.thisOwnerOf(node).thisUses.push(node);
        return scope;
      case 'VariableDeclarator': {
        const { kind } = this.bindings.parents.get(node) as t.VariableDeclaration;
        this.declarePattern(node.id, kind === 'var' || kind === 'let' ? kind : 'const', node, scope);
        return scope;
      }
      case 'TSDeclareFunction':
        if (this.isAmbient) this.declare(node.id?.name ?? DEFAULT, 'function', node, scope, node.id ?? undefined);
        return undefined;
      case 'FunctionDeclaration':
        this.declare(node.id?.name ?? DEFAULT, 'function', node, scope, node.id ?? undefined);
        return this.enterFunction(node, scope);
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
      case 'TSDeclareMethod':
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'ClassAccessorProperty':
      case 'StaticBlock':
        return this.enterFunction(node, scope);
      case 'ClassDeclaration':
        this.declare(node.id?.name ?? DEFAULT, 'class', node, scope, node.id ?? undefined);
        return scope;
      case 'ClassExpression': {
        const inner = this.enter(node, scope);
        if (node.id) this.declare(node.id.name, 'class', node, inner, node.id);
        return inner;
      }
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        this.declare(node.id.name, node.type === 'TSInterfaceDeclaration' ? 'interface' : 'type', node, scope, node.id);
        return undefined;
      case 'TSExpressionWithTypeArguments':
        return undefined;
      case 'TSEnumDeclaration':
        return this.enterNamespace(node, this.declare(node.id.name, 'enum', node, scope, node.id), scope);
      case 'TSEnumMember':
        this.declare(node.id.type === 'Identifier' ? node.id.name : node.id.value, 'enumMember', node, scope, node.id);
        return scope;
      case 'TSModuleDeclaration':
        return this.enterModule(node, scope);
      case 'TSImportEqualsDeclaration': {
        const target = node.moduleReference;
        if (target.type === 'TSExternalModuleReference') return undefined;
        (scope.aliases ??= new Map()).set(
          node.id.name,
          once(() => this.bindings.resolve(target, scope)),
        );
        if (node.isExport && scope.namespace) this.namespaceAliases.push([scope.namespace, node.id.name, scope]);
        return undefined;
      }
      case 'ExportDefaultDeclaration':
      case 'TSExportAssignment': {
        const { type } = node.type === 'TSExportAssignment' ? node.expression : node.declaration;
        // The value of a variable is exported, not the variable.
        const name =
          type === 'Identifier' && ((node as t.ExportDefaultDeclaration).declaration as t.Identifier | undefined)?.name;
        if (type === 'Identifier' && !/^(let|var)$/.test(scope.variables.get(name || '')?.kind ?? '')) return undefined;
        if (!/Declaration$|^TSDeclare/.test(type)) this.declare(DEFAULT, 'const', node, scope);
        return scope;
      }
      case 'CatchClause': {
        const inner = this.enter(node, scope);
        if (node.param) this.declarePattern(node.param, 'let', node, inner);
        return inner;
      }
      case 'BlockStatement':
        return (scope.routine.node as t.Function).body === node ? scope : this.enter(node, scope);
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'SwitchStatement':
        return this.enter(node, scope);
      default:
        return scope;
    }
  }

  private enterFunction(node: Node, outer: Scope): Scope {
    let parent = outer;
    if (node.type === 'FunctionExpression' && node.id) {
      parent = { node, parent: outer, routine: outer.routine, variables: new Map() };
      this.declare(node.id.name, 'function', node, parent, node.id);
    }
    const scope = this.enter(node, parent, true);
    for (const parameter of parametersOf(node)) this.declarePattern(targetOf(parameter), 'parameter', parameter, scope);
    return scope;
  }

  private enterModule(node: t.TSModuleDeclaration, scope: Scope): Scope {
    if (node.kind === 'global') {
      const inner = { ...scope, variables: this.bindings.globals };
      this.bindings.scopes.set(node, inner);
      return inner;
    }
    const name = node.id.type === 'Identifier' ? node.id.name : node.id.value;
    const variable = this.declare(name, 'namespace', node, scope, node.id);
    if (node.id.type === 'StringLiteral') this.linker.ambientModules.set(name, variable);
    return this.enterNamespace(node, variable, scope);
  }

  private enterNamespace(node: Node, variable: Variable, outer: Scope): Scope {
    variable.members ??= new Map();
    return Object.assign(this.enter(node, outer), { namespace: variable });
  }
}

function assignsOnDeclaring(declaration: Node): boolean {
  return declaration.type === 'VariableDeclarator' && (!!declaration.init || declaration.end === declaration.id.end);
}

// Makes scopes, and declares names in them. Declarations of one name in one scope merge into one variable, as
// `interface Point {}` and `class Point {}` do, and a `var` rises to its function.
import { getBindingIdentifiers, type Node } from '@babel/types';
import { isJavaScriptGlobal } from '../../builtins/names.ts';
import type { Bindings } from './bindings.ts';
import { once, type ModuleLinker } from './exports.ts';
import { Variable, type Scope, type VariableKind } from './model.ts';

/** Where declarations of one name merge, the kind that comes later here wins. A kind that is not here wins over all. */
const MERGE_ORDER: VariableKind[] = ['type', 'interface', 'namespace', 'var', 'enum', 'function', 'class', 'parameter'];

export class ScopeBuilder {
  /** The walk is in a `declare` or in a declaration file. */
  isAmbient = false;
  private readonly exportedAliases: [namespace: Variable, name: string, scope: Scope][] = [];

  constructor(
    readonly bindings: Bindings,
    readonly linker: ModuleLinker,
  ) {}

  enter(node: Node, parent: Scope, isRoutine = false): Scope {
    const routine = isRoutine
      ? { node, parent: parent.routine, file: parent.routine.file, thisUses: [] }
      : parent.routine;
    const scope: Scope = { node, parent, routine, variables: new Map() };
    if (isRoutine) this.bindings.routines.set(node, routine);
    this.bindings.scopes.set(node, scope);
    return scope;
  }

  declare(name: string, kind: VariableKind, declaration: Node, where: Scope, identifier?: Node): Variable {
    if (this.restatesGlobal(name, kind, where)) return new Variable(name, kind, where);
    const scope = kind === 'var' ? scopeOfVar(where) : where;
    const owner = scope.namespace && (this.isAmbient || this.isExported(declaration)) ? scope.namespace : undefined;
    const table = owner ? owner.members! : scope.variables;
    let variable = table.get(name);
    if (!variable) {
      variable = Object.assign(new Variable(name, kind, scope), { isAmbient: this.isAmbient, owner });
      table.set(name, variable);
      this.bindings.variables.push(variable);
    } else if (kind === 'var' && identifier && !variable.isTypeOnly && assignsOnDeclaring(declaration)) {
      variable.references.push(identifier);
      variable.writes.push(identifier);
    }
    this.merge(variable, kind, scope);
    variable.declarations.push(declaration);
    variable.identifier ??= identifier;
    this.bindings.resolved.set(identifier ?? declaration, variable);
    return variable;
  }

  declarePattern(pattern: Node, kind: VariableKind, declaration: Node, scope: Scope): void {
    for (const identifier of Object.values(getBindingIdentifiers(pattern, true)).flat()) {
      this.declare(identifier.name, kind, declaration, scope, identifier);
    }
  }

  /** `import name = A.B` */
  declareAlias(name: string, target: Node, scope: Scope, isExported: boolean): void {
    const lookup = once(() => this.bindings.resolve(target, scope));
    (scope.aliases ??= new Map()).set(name, lookup);
    if (isExported && scope.namespace) this.exportedAliases.push([scope.namespace, name, scope]);
  }

  /** Makes each `export import name = A.B` a member of its namespace, once all names are declared. */
  exportAliases(): void {
    for (const [namespace, name, scope] of this.exportedAliases) {
      const target = scope.aliases!.get(name)!();
      if (target) namespace.members!.set(name, target);
    }
  }

  /** `declare const console` only gives a type to a global that the project's `lib` setting leaves out. */
  private restatesGlobal(name: string, kind: VariableKind, scope: Scope): boolean {
    return this.isAmbient && !scope.namespace && /^(var|let|const|function)$/.test(kind) && isJavaScriptGlobal(name);
  }

  /** The declaration that makes the value says where the variable is, and whether PHP code defines it. */
  private merge(variable: Variable, kind: VariableKind, scope: Scope): void {
    const isValue = kind !== 'interface' && kind !== 'type';
    if (isValue && (variable.isTypeOnly || (variable.isAmbient && !this.isAmbient))) {
      [variable.isAmbient, variable.scope] = [this.isAmbient, scope];
    }
    if (rankOf(kind) > rankOf(variable.kind)) variable.kind = kind;
  }

  private isExported(declaration: Node): boolean {
    const { parents } = this.bindings;
    const parent = parents.get(declaration.type === 'VariableDeclarator' ? parents.get(declaration)! : declaration)!;
    return (
      ['ExportNamedDeclaration', 'TSModuleDeclaration'].includes(parent.type) || declaration.type === 'TSEnumMember'
    );
  }
}

const rankOf = (kind: VariableKind) => (MERGE_ORDER.includes(kind) ? MERGE_ORDER.indexOf(kind) : MERGE_ORDER.length);

/** The nearest function, file or namespace. */
function scopeOfVar(declaredIn: Scope): Scope {
  let scope = declaredIn;
  while (scope.node !== scope.routine.node && !scope.namespace) scope = scope.parent!;
  return scope;
}

function assignsOnDeclaring(declaration: Node): boolean {
  return declaration.type === 'VariableDeclarator' && (!!declaration.init || declaration.end === declaration.id.end);
}

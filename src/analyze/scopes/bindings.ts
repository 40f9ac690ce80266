// What the scopes answer once they are built: in `const a = 1; f(a)`, both `a`s resolve to one variable, whose routine is
// the file. bind.ts fills these tables.
import type { Node } from '@babel/types';
import type { SourceFile } from '../../project/source-file.ts';
import { contains, isCast, isMember, unwrap, writtenKey } from '../../syntax/nodes.ts';
import type { Routine, Scope, Variable } from './model.ts';

/** The part of `Bindings` that plugins see. */
export interface Scopes extends Pick<Bindings, Questions> {
  readonly parents: ReadonlyMap<Node, Node>;
  readonly scopes: ReadonlyMap<Node, Scope>;
  readonly routines: ReadonlyMap<Node, Routine>;
  readonly variables: readonly Variable[];
  readonly resolved: ReadonlyMap<Node, Variable>;
  readonly modules: ReadonlyMap<SourceFile, Variable>;
  readonly globals: ReadonlyMap<string, Variable>;
  readonly propertyWrites: ReadonlyMap<string, readonly Node[]>;
}

type Questions =
  | 'variableOf'
  | 'consumerOf'
  | 'routineOf'
  | 'scopeOf'
  | 'thisOwnerOf'
  | 'lookUp'
  | 'resolve'
  | 'isUsedUnassigned'
  | 'isWritten';

/** Which declaration each name stands for, and where each node is. */
export class Bindings {
  readonly parents = new Map<Node, Node>();
  readonly scopes = new Map<Node, Scope>();
  readonly routines = new Map<Node, Routine>();
  readonly variables: Variable[] = [];
  /** Uses and declaring names alike. */
  readonly resolved = new Map<Node, Variable>();
  readonly modules = new Map<SourceFile, Variable>();
  /** What scripts declare. */
  readonly globals = new Map<string, Variable>();
  /** The member accesses that are assigned or deleted, by property name. A computed one is under `*`. */
  readonly propertyWrites = new Map<string, Node[]>();

  /** Binds a node that a plugin has put into the tree. */
  adopt!: (node: Node, parent: Node) => void;

  variableOf(node: Node): Variable | undefined {
    return this.resolved.get(unwrap(node));
  }

  /** The nearest ancestor that is not a cast, and its child on the way there. */
  consumerOf(node: Node): [parent: Node, child: Node] {
    let parent = this.parents.get(node)!;
    while (parent && isCast(parent)) [node, parent] = [parent, this.parents.get(parent)!];
    return [parent, node];
  }

  routineOf(node: Node): Routine {
    return this.scopeOf(node).routine;
  }

  scopeOf(node: Node): Scope {
    for (let child = node, parent = this.parents.get(node); parent; child = parent, parent = this.parents.get(parent)) {
      const scope = this.scopes.get(parent);
      // A computed key is evaluated outside the method or field that it names.
      if (scope && (parent as { key?: Node }).key !== child) return scope;
    }
    return this.scopes.get(node)!;
  }

  /** The routine that supplies `this` at a node. */
  thisOwnerOf(node: Node): Routine {
    let routine = this.routineOf(node);
    while (routine.node.type === 'ArrowFunctionExpression') routine = routine.parent!;
    return routine;
  }

  /** A type hides no value, but is the answer where there is no value of that name. */
  lookUp(name: string, from: Scope | undefined): Variable | undefined {
    let type: Variable | undefined;
    for (let scope = from; scope; scope = scope.parent) {
      const found = scope.variables.get(name) ?? scope.namespace?.members!.get(name);
      if (found && !found.isTypeOnly) return found;
      const imported = scope.aliases?.get(name)?.();
      if (imported && !imported.isTypeOnly) return imported;
      type ??= found ?? imported;
    }
    return this.globals.get(name) ?? type;
  }

  /** Resolves `a`, `A.B.c` or the qualified name of a type. */
  resolve(wrapped: Node, scope: Scope): Variable | undefined {
    const node = unwrap(wrapped);
    if (node.type === 'Identifier') return this.lookUp(node.name, scope);
    if (node.type === 'TSQualifiedName') return this.resolve(node.left, scope)?.members?.get(node.right.name);
    const key = isMember(node) ? writtenKey(node) : undefined;
    return key === undefined || !isMember(node) ? undefined : this.resolve(node.object, scope)?.members?.get(key);
  }

  /** A `var` that can be read where its declaration has not run. */
  isUsedUnassigned(variable: Variable | undefined): boolean {
    if (variable?.kind !== 'var' || variable.isAmbient) return false;
    const isCovered = (use: Node) =>
      variable.declarations.some((declarator) => {
        const parent = this.parents.get(this.parents.get(declarator)!)!;
        const hasValue = (declarator as { init?: Node }).init || /^For(In|Of)/.test(parent.type);
        const block = parent.type === 'ExportNamedDeclaration' ? this.parents.get(parent)! : parent;
        return (
          hasValue &&
          contains(block, use) &&
          (use.start! >= declarator.end! || contains((declarator as { id: Node }).id, use))
        );
      });
    const seen = new Set<Routine>();
    return variable.references.some(
      (use) =>
        this.isHoistedAbove(use, variable, seen) ||
        ((this.routineOf(use) === variable.routine || !variable.constantValue) && !isCovered(use)),
    );
  }

  /**
   * The use is in a function declaration that can be called above the variable's own declaration, directly or through
   * others: `f(); var a = 1; function f() { return a }`.
   */
  private isHoistedAbove(use: Node, variable: Variable, seen: Set<Routine>): boolean {
    let routine: Routine | undefined = this.routineOf(use);
    while (routine && routine.parent !== variable.routine) routine = routine.parent;
    if (routine?.node.type !== 'FunctionDeclaration' || seen.has(routine)) return false;
    seen.add(routine);
    const { references = [] } = this.resolved.get(routine.node.id ?? routine.node) ?? {};
    return references.some((call) =>
      this.routineOf(call) === variable.routine
        ? call.start! < variable.declarations[0].end!
        : this.isHoistedAbove(call, variable, seen),
    );
  }

  /** Whether the node is assigned, counted up or down, or deleted. */
  isWritten(node: Node): boolean {
    const [parent, child] = this.consumerOf(node);
    switch (parent?.type) {
      case 'AssignmentExpression':
      case 'AssignmentPattern':
      case 'ForInStatement':
      case 'ForOfStatement':
        return parent.left === child;
      case 'UpdateExpression':
      case 'ArrayPattern':
      case 'RestElement':
        return true;
      case 'UnaryExpression':
        return parent.operator === 'delete';
      case 'ObjectProperty':
        return parent.value === child && this.parents.get(parent)!.type === 'ObjectPattern';
      default:
        return false;
    }
  }
}

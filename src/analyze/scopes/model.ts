// The things that scopes are made of. `function f(a) { { let b; } }` is one routine with two scopes, each with a variable.
import type { Node } from '@babel/types';
import type { SourceFile } from '../../project/source-file.ts';

export type VariableKind =
  | 'var'
  | 'let'
  | 'const'
  | 'parameter'
  | 'function'
  | 'class'
  | 'enum'
  | 'enumMember'
  | 'namespace'
  | 'module'
  | 'interface'
  | 'type';

/** Code that runs as one: a function, a file, a field's initializer or a static block. */
export interface Routine {
  node: Node;
  parent?: Routine;
  file: SourceFile;
  /** Its `this` expressions, with those of the arrow functions in it. */
  thisUses: Node[];
  /** The variable behind `arguments`, if that is used. */
  arguments?: Variable;
}

/** A declared name. An import is not one: it stands for the variable that it imports. */
export class Variable {
  readonly declarations: Node[] = [];
  /** Each use by name, and each member access that resolves to it, such as `Geo.area`. */
  readonly references: Node[] = [];
  /** The references that assign to it. Its first declaration is not among them. */
  readonly writes: Node[] = [];
  /** What a module, namespace or enum exports. */
  members?: Map<string, Variable>;
  /** The namespace or enum that exports it. */
  owner?: Variable;
  /** Declared with `declare` or in a declaration file: PHP code elsewhere defines it. */
  isAmbient = false;
  /** Its module exports it. */
  isExported = false;
  /** Used in a routine other than its own. */
  isCaptured = false;
  /** The name in its first declaration. */
  identifier?: Node;

  constructor(
    readonly name: string,
    public kind: VariableKind,
    public scope: Scope,
  ) {}

  get routine(): Routine {
    return this.scope.routine;
  }

  get file(): SourceFile {
    return this.scope.routine.file;
  }

  get isTypeOnly(): boolean {
    return this.kind === 'interface' || this.kind === 'type';
  }

  /** Declared directly in a file or a namespace. */
  get isTopLevel(): boolean {
    return this.scope.node.type === 'Program' || this.scope.namespace !== undefined;
  }

  /** The expression that it always holds, if it is declared with one and never assigned. */
  get constantValue(): Node | undefined {
    if (this.writes.length > 0) return undefined;
    for (const node of this.declarations) {
      if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier') return node.init ?? undefined;
      if (node.type === 'ExportDefaultDeclaration') return node.declaration;
      if (node.type === 'TSExportAssignment') return node.expression;
    }
    return undefined;
  }
}

export interface Scope {
  node: Node;
  parent?: Scope;
  routine: Routine;
  variables: Map<string, Variable>;
  /** The namespace or enum whose body this is. */
  namespace?: Variable;
  /** Imports and `import x = A.B`, which are resolved on first use. */
  aliases?: Map<string, () => Variable | undefined>;
}

// One class of the program: its members by name, its base and its subclasses.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Variable } from '../scopes/model.ts';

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

  find(key: string, isStatic = false): ClassMember | undefined {
    return (isStatic ? this.statics : this.members).get(key) ?? this.base?.find(key, isStatic);
  }
}

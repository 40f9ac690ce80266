// Where a declared name is kept in PHP. `let count` at the top of `ids.ts` is the local `$count`, or, if a function
// uses it, the static property `IdsModule::$count`.
import type { Variable } from '../../analyze/scopes/model.ts';

/** A name in a PHP namespace. It is given in full, with a leading backslash. */
export interface NamespaceStorage {
  readonly kind: 'function' | 'constant' | 'class';
  readonly name: string;
}

/** A static member of a module class. */
export interface MemberStorage {
  readonly kind: 'method' | 'classConstant' | 'property';
  readonly className: string;
  readonly name: string;
}

export type Storage = { readonly kind: 'local' } | NamespaceStorage | MemberStorage;

/** The class whose static members are the variables of a module, or the members of a namespace or an enum. */
export interface ModuleClass {
  readonly name: string;
  /** The namespace or enum. */
  readonly owner?: Variable;
  readonly variables: readonly Variable[];
  /** The program uses the namespace or enum as a value, which `toObject()` gives. */
  readonly isValue: boolean;
}

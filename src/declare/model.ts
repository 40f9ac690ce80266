// What is known of a PHP declaration once it has been read. Class names are complete, with no leading backslash.
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Visibility } from '../parse/php-symbols.ts';
import type { Parameter, Type } from './types.ts';

export interface Documented {
  /** The lines of the doc comment that are worth keeping: the summary and `@deprecated`. */
  notes: string[];
}

interface MemberBase extends Documented {
  /** The name in PHP. */
  name: string;
  /** The name in TypeScript. */
  spelling: string;
  visibility: Visibility;
  isStatic: boolean;
  /** For a method, the result. */
  type: Type;
  /** Whether PHPDoc had a say in `type`. If not, an inherited member's may. */
  isDocumented: boolean;
}

export interface Method extends MemberBase {
  kind: 'method';
  params: Parameter[];
  isAbstract: boolean;
  /** The return type that PHP enforces, which an override must repeat. */
  hint?: string;
  /** Not a method in PHP: the `forEach` that stands for `foreach`. */
  isSynthetic?: boolean;
}

export interface Field extends MemberBase {
  kind: 'property' | 'constant';
  isReadonly: boolean;
}

export type Member = Method | Field;

export interface ClassLike {
  name: string;
  kind: 'class' | 'interface' | 'enum' | 'trait';
  isAbstract: boolean;
  parent: string | undefined;
  /** The direct ones. For an interface, those that it extends. */
  interfaces: string[];
}

export type Report = (diagnostic: Diagnostic) => void;

export function namespaceOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function qualify(namespace: string, name: string): string {
  return namespace ? `${namespace}\\${name}` : name;
}

import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { StaticType } from '../check/static-type.ts';
import type { Analysis } from './analysis.ts';
import type { Variable } from './scopes/model.ts';
import { isMember, unwrap, writtenKey } from './syntax.ts';
import type { RuntimeValue } from './value.ts';

export type Subject = Node | NodePath<Node | null | undefined>;

export function nodeOf(subject: Subject): Node {
  return 'parentPath' in subject ? subject.node! : subject;
}

/** What plugins can ask about the program. */
export interface Facts {
  /** The type that the checker gives an expression. */
  typeOf(subject: Subject): StaticType;
  /** What the expression can be when the PHP runs. */
  valueOf(subject: Subject): RuntimeValue;
  /** Whether a name or member stands for the declaration `name`: `parseInt`, `Array.push`, `Text.shout`. */
  refersTo(subject: Subject, name: string): boolean;
}

export function factsOf(analysis: Analysis): Facts {
  const pathOf = (variable: Variable): string =>
    variable.owner ? `${pathOf(variable.owner)}.${variable.name}` : variable.name;
  const spelled = (wrapped: Node): string | undefined => {
    const node = unwrap(wrapped);
    const variable = analysis.bindings.resolved.get(node);
    if (variable) return variable.isTopLevel || variable.isAmbient ? pathOf(variable) : undefined;
    if (!isMember(node)) return analysis.globalNameOf(node);
    const owner = spelled(node.object);
    return owner && `${owner}.${writtenKey(node)}`;
  };
  return {
    typeOf: (subject) => analysis.typeOf(nodeOf(subject)),
    valueOf: (subject) => analysis.valueOf(nodeOf(subject)),
    refersTo(subject, name) {
      const node = nodeOf(subject);
      const wanted = name.replace('.prototype.', '.');
      return !!node && (analysis.symbolOf(node)?.qualifiedName === wanted || spelled(node) === wanted);
    },
  };
}

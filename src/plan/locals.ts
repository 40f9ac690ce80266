// The PHP locals that stand for the program's variables. A local is an identity with a wish for a name: the link stage
// names it, so two `let item` in one function become `$item` and `$item2`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Variable } from '../analyze/scopes/model.ts';
import type { Local } from '../php/locals.ts';
import { nameForPattern } from '../syntax/pattern-names.ts';
import type { Context } from './classes/context.ts';

export class Locals {
  private readonly known = new Map<Variable | Node, Readonly<Local>>();

  /** @internal */
  constructor(private readonly plan: Context) {}

  of(variable: Variable): Readonly<Local> {
    return this.once(variable, () => ({
      name: variable.name === 'default' ? 'value' : variable.name,
      isPerIteration: variable.kind !== 'var',
      isFixed: this.isPromoted(variable),
    }));
  }

  /** The one that holds `this`, for a function that is given it, or for the methods of an object literal. */
  ofThis(owner: Node): Readonly<Local> {
    return this.once(owner, () => ({ name: 'self', isPerIteration: true }));
  }

  /** The one for the whole value that a pattern takes apart. */
  ofPattern(pattern: Node): Readonly<Local> {
    const { type } = this.plan.analysis.bindings.parents.get(pattern)!;
    return this.once(pattern, () => ({
      name: nameForPattern(pattern, /^(AssignmentPattern|RestElement)$/.test(type)),
    }));
  }

  private once(key: Variable | Node, make: () => Local): Readonly<Local> {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key)!;
  }

  /** PHP names the property of a promoted parameter after it. */
  private isPromoted({ kind, name, routine: { node } }: Variable): boolean {
    if (kind !== 'parameter' || (node as t.ClassMethod).kind !== 'constructor') return false;
    const info = this.plan.analysis.classes.around(node);
    return !!info && this.plan.classes.constructorOf(info).promoted.some(({ key }) => key === name);
  }
}

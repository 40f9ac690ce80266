// What PHP throws and catches. It throws only exceptions, so `throw 'text'` travels in a `Thrown`. Its own faults, such
// as a call of an integer, are no `Exception`, and a handler must see them as JavaScript's `TypeError`.
import type { Node } from '@babel/types';
import type { Analysis } from '../analyze/analysis.ts';
import type { Invocation } from '../analyze/points-to/call-graph.ts';
import type { Site } from '../analyze/points-to/site.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import { someNode } from '../syntax/nodes.ts';
import type { Values } from './values.ts';

const isThrowable = (site: Site) => /Error$|Exception$/.test(site.builtin ?? '') || !!site.info?.root.ambientBase;

export class Exceptions {
  private faults?: Set<Node>;

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly values: Values,
  ) {}

  /** The program can throw something that is no PHP exception. */
  get throwsOtherValues(): boolean {
    const { bits, sites } = this.analysis.flow.boundary.thrown;
    return (bits & (Trait.PRIMITIVE | Trait.NULLISH | Trait.UNKNOWN_ARRAY)) !== 0 || !sites.every(isThrowable);
  }

  /** The expression is always a PHP exception. */
  isThrowable(node: Node): boolean {
    const { bindings, flow } = this.analysis;
    if (node.type === 'NewExpression' && flow.callGraph.calls.get(node)?.builtins.has('PHP')) return true;
    const variable = bindings.variableOf(node);
    const isCaught = variable?.scope.node.type === 'CatchClause' && variable.writes.length === 0;
    if (isCaught && !this.throwsOtherValues) return true;
    const value = this.values.of(node);
    return value.is('object') && !value.has(Trait.UNKNOWN_OBJECT) && value.sites.every(isThrowable);
  }

  /** Running the code can end in a fault of PHP's, through the functions that it calls too. */
  mayFault(code: Node): boolean {
    const faults = (this.faults ??= this.findFaults());
    return someNode(code, (node) => faults.has(node));
  }

  /** The calls that can fault, and those that lead to one. */
  private findFaults(): Set<Node> {
    const { bindings, flow } = this.analysis;
    const calls = new Set(flow.callGraph.invocations.filter((call) => this.isFaulty(call)));
    for (const { node } of calls)
      for (const caller of flow.callGraph.callables.get(bindings.routineOf(node).node)?.callers ?? [])
        calls.add(caller);
    return new Set(Array.from(calls, ({ node }) => node));
  }

  private isFaulty({ node, builtins, isUntraced, isDirect }: Invocation): boolean {
    if ((isUntraced && isDirect) || builtins.has('PHP')) return true;
    if (!isDirect || node.type !== 'CallExpression' || builtins.size > 0) return false;
    return node.callee.type === 'Identifier' && !this.values.of(node.callee).present.is('function');
  }
}

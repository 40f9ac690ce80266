// When the closures of a routine can run. One that is only called, or only given to a built-in such as `map`, runs at
// steps of the routine that can be listed. A variable that only such closures capture is as good as a local:
//   const out = []; rows.forEach((row) => out.push(row));    `out` is used at the step that calls `forEach`
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { callsBackAtOnce } from '../../builtins/catalogue.ts';
import { isCall, isFunctionLiteral } from '../../syntax/nodes.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Routine, Variable } from '../scopes/model.ts';

export const isSuspendable = (node: Node): boolean => !!((node as t.Function).async || (node as t.Function).generator);

export class Closures {
  private readonly confined = new Map<Variable, boolean>();
  private readonly calls = new Map<Node, Node[] | undefined>();

  constructor(private readonly flow: Flow) {}

  /** A function written as the argument of a built-in that is done with it when it returns. */
  isTransient(node: Node): boolean {
    return isFunctionLiteral(node) && !isSuspendable(node) && !this.isSelfReferring(node) && !!this.callGiven(node);
  }

  /** Only its own routine can get at it, by itself or through closures that it calls. */
  isConfined(variable: Variable): boolean {
    let isConfined = this.confined.get(variable);
    if (isConfined === undefined) {
      const isVisible = variable.isExported || variable.isAmbient || !!variable.owner;
      isConfined = !isVisible && (!variable.isCaptured || !!this.callsReaching(variable.references, variable.routine));
      this.confined.set(variable, isConfined);
    }
    return isConfined;
  }

  /** It is confined, and no closure that captures it outlives the call that it is written in. */
  isBrieflyCaptured(variable: Variable): boolean {
    const isBrief = (use: Node) => {
      let routine = this.flow.bindings.routineOf(use);
      while (routine !== variable.routine && this.isTransient(routine.node)) routine = routine.parent!;
      return routine === variable.routine;
    };
    return this.isConfined(variable) && (!variable.isCaptured || variable.references.every(isBrief));
  }

  /** The calls in `host` that can run the nodes, which lie in its closures. Undefined if they can run at any time. */
  callsReaching(nodes: readonly Node[], host: Routine): Node[] | undefined {
    const { bindings } = this.flow;
    const routines = new Set(nodes.map((node) => bindings.routineOf(node)));
    const found: Node[] = [];
    for (const routine of routines) {
      const calls = routine === host ? [] : this.callsOf(routine.node);
      if (!calls) return undefined;
      for (const call of calls) {
        const caller = bindings.routineOf(call);
        if (caller === host) found.push(call);
        else routines.add(caller);
      }
    }
    return found;
  }

  private callsOf(closure: Node): Node[] | undefined {
    if (!this.calls.has(closure)) this.calls.set(closure, this.findCalls(closure));
    return this.calls.get(closure);
  }

  private findCalls(closure: Node): Node[] | undefined {
    if (this.isTransient(closure)) return [this.callGiven(closure)!];
    const name = this.nameOf(closure);
    if (!name || name.isTopLevel || name.writes.length > 0 || isSuspendable(closure)) return undefined;
    const calls = name.references.map((use) => {
      const [parent, child] = this.flow.bindings.consumerOf(use);
      return isCall(parent) && parent.callee === child ? parent : this.callGiven(use);
    });
    return calls.every((call) => call !== undefined) ? calls : undefined;
  }

  /** The one variable that holds a function. */
  private nameOf(closure: Node): Variable | undefined {
    const { bindings } = this.flow;
    if (closure.type === 'FunctionDeclaration') return closure.id ? bindings.resolved.get(closure.id) : undefined;
    if (!isFunctionLiteral(closure) || this.isSelfReferring(closure)) return undefined;
    const [parent] = bindings.consumerOf(closure);
    return parent.type === 'VariableDeclarator' ? bindings.resolved.get(parent.id) : undefined;
  }

  /** `function again() { later(again); }` can hand itself to anyone. */
  private isSelfReferring(closure: Node): boolean {
    const { id } = closure as t.FunctionExpression;
    return !!id && !!this.flow.bindings.resolved.get(id)?.references.length;
  }

  /** The call of a built-in that calls this argument before it returns, and never afterwards. */
  private callGiven(argument: Node): Node | undefined {
    const [parent, child] = this.flow.bindings.consumerOf(argument);
    const call = isCall(parent) ? this.flow.callGraph.calls.get(parent) : undefined;
    if (!call || call.isUntraced || call.targets.size > 0 || call.builtins.size === 0) return undefined;
    const index = (parent as t.CallExpression).arguments.indexOf(child as t.Expression);
    return index < call.spreadFrom && [...call.builtins].every((name) => callsBackAtOnce(name, index))
      ? parent
      : undefined;
  }
}

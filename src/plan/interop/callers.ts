// Who calls a function: PHP code, the program by its name, or the program in some other way. In
// `export function f() {} f();` the first two do.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { presentParts } from '../../check/static-type.ts';
import { isCall, isMember } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';
import { isDictionary } from './shapes.ts';

/**
 * Without the analysis no function's calls are known. But each then names its function or goes through the runtime, so
 * all can be sent to a second function.
 */
export const isAlwaysRedirected = ({ options }: Context): boolean => options.optimize === false;

export class Callers {
  /** The method calls that are not followed, by the name of the method. */
  private untracedCalls?: Map<string | undefined, Node[]>;

  constructor(private readonly plan: Context) {}

  /** PHP code can call it, or one of its overrides. */
  isExposed(fn: Node): boolean {
    if (isAlwaysRedirected(this.plan)) return this.mayBeOffered(fn);
    const { callables } = this.plan.analysis.flow.callGraph;
    return this.plan.overrides.familyOf(fn).methods.some((method) => callables.get(method)?.isExposed);
  }

  /** It is written as an argument of PHP code that the program declares, or it overrides a method of such code. */
  isCallback(fn: Node): boolean {
    const { analysis, overrides } = this.plan;
    const { host } = overrides.familyOf(fn);
    if (host) return !host.declaredIn;
    const [call, argument] = analysis.bindings.consumerOf(fn);
    if ((!isCall(call) && call?.type !== 'NewExpression') || call.callee === argument) return false;
    const isDeclared =
      analysis.bindings.variableOf(call.callee)?.isAmbient || analysis.symbolOf(call.callee)?.origin === 'ambient';
    return isDeclared && !!analysis.flow.callGraph.calls.get(call)?.builtins.has('PHP');
  }

  /** Every call that the program makes of a function. Undefined if one of them does not name it. */
  callsOf(fn: Node): Node[] | undefined {
    const callable = this.plan.analysis.flow.callGraph.callables.get(fn);
    const known = [...(callable?.callers ?? [])].filter(({ builtins }) => !builtins.has('PHP'));
    if (!known.every((call) => call.isDirect && call.targets.size === 1 && call.builtins.size === 0)) return undefined;
    if (callable?.isUntraced && !('key' in fn)) return undefined;
    const calls = new Set([
      ...known.map(({ node }) => node),
      ...(callable?.isUntraced ? this.untracedCallsOf(fn) : []),
    ]);
    return [...calls].every((call) => this.names(call, fn)) ? [...calls] : undefined;
  }

  /** By the declarations alone. An offered function can give PHP code an object of any class. */
  private mayBeOffered(fn: Node): boolean {
    const { host, names } = this.plan;
    const variable = names.declaredAs(fn);
    if (variable) return host.offered.has(variable);
    return host.offered.size > 0 && fn.type === 'ClassMethod' && fn.accessibility !== 'private';
  }

  private names(call: Node, fn: Node): boolean {
    const { analysis, names } = this.plan;
    if (call.type !== 'CallExpression') return false;
    const callee = analysis.flow.calleeOf(call);
    const variable = names.declaredAs(fn);
    if (variable)
      return analysis.bindings.resolved.get(callee) === variable && names.storageOf(variable).kind === 'function';
    const { kind, key } = fn as t.ClassMethod;
    return isMember(callee) && !callee.computed && kind === 'method' && analysis.symbolOf(callee)?.declaredName === key;
  }

  /** A call on an object that came from PHP is not followed, but its type says whether another method is meant. */
  private untracedCallsOf(method: Node): Node[] {
    const { analysis } = this.plan;
    this.untracedCalls ??= this.findUntracedCalls();
    const isOfAnother = (call: Node) => {
      const symbol = analysis.symbolOf(analysis.flow.calleeOf(call));
      return symbol?.owner?.kind === 'class' && symbol.declaredName !== (method as t.ClassMethod).key;
    };
    return [analysis.keyOf(method), undefined]
      .flatMap((name) => this.untracedCalls!.get(name) ?? [])
      .filter((call) => !isOfAnother(call));
  }

  private findUntracedCalls(): Map<string | undefined, Node[]> {
    const { analysis } = this.plan;
    const calls = new Map<string | undefined, Node[]>();
    // What a list or a dictionary holds is no method.
    const isTable = (object: Node) =>
      presentParts(analysis.typeOf(object)).every((part) => part.kind === 'array' || isDictionary(part));
    for (const [call, { isUntraced }] of analysis.flow.callGraph.calls) {
      const callee = analysis.flow.calleeOf(call);
      if (!isUntraced || !isMember(callee) || (callee.computed && isTable(callee.object))) continue;
      const key = analysis.keyOf(callee);
      if (!calls.get(key)?.push(call)) calls.set(key, [call]);
    }
    return calls;
  }
}

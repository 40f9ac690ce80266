// What is converted where values pass between the program and other PHP code, which knows neither shared lists nor
// plain objects: an exported `function names(): string[]` gives PHP an array, whatever form the program keeps it in.
import type { Node } from '@babel/types';
import * as Trait from '../../analyze/points-to/traits.ts';
import { hasRest, isCall, isMember, parametersOf, targetOf } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';
import type { Value } from '../value.ts';
import { argumentConversionOf, type ArgumentConversion } from './arguments.ts';
import { Callers, isAlwaysRedirected } from './callers.ts';
import { contentsOf, mayBePlainObject, mayHoldObject, mayHoldShared } from './contents.ts';
import { canBeRedirected, ResultConversions, type ResultConversion } from './results.ts';

export class Interop {
  private readonly callers: Callers;
  private knownResults?: ResultConversions;
  private listTakers?: Set<string>;
  private callsHost?: boolean;
  private isCalledByHost?: boolean;

  /** @internal */
  constructor(private readonly plan: Context) {
    this.callers = new Callers(plan);
  }

  /** The program calls PHP code somewhere. */
  get isHostCalled(): boolean {
    const { invocations } = this.plan.analysis.flow.callGraph;
    return (this.callsHost ??= invocations.some(({ builtins }) => builtins.has('PHP')));
  }

  /** The name of the function that has the body of `name`, where PHP code gets a converted result. */
  unconvertedName(name: string): string {
    return `${name}Unconverted`;
  }

  /** The program uses a second function wherever there is one, also as a value. */
  get isAlwaysRedirected(): boolean {
    return isAlwaysRedirected(this.plan);
  }

  /** The name by which the program calls a function or method that is declared as `name`. */
  nameInProgram(fn: Node | undefined, name: string): string {
    const hasSecond = fn && (this.resultConversionOf(fn)?.hasUnconverted || this.referencesOf(fn).length > 0);
    return hasSecond ? this.unconvertedName(name) : name;
  }

  /** The same for a call of the method `name` on an object. */
  calledName(call: Node, name: string): string {
    return this.results.unconvertedCalls.has(call) ? this.unconvertedName(name) : name;
  }

  /** A shared list can be the value, or be in its lists. */
  mayHoldShared(value: Value): boolean {
    return mayHoldShared(value, false, this.plan);
  }

  /** A plain object can be the value or, with `isDeep`, be in its lists. */
  mayHoldObject(value: Value, isDeep: boolean): boolean {
    return isDeep ? mayHoldObject(value, this.plan) : mayBePlainObject(value);
  }

  /** All that the arrays and objects among a value hold. */
  contentsOf(value: Value): Value {
    return contentsOf(value.sites, this.plan);
  }

  /** The call is of a function that only PHP code can have given. */
  callsCallback(call: Node): boolean {
    const { flow } = this.plan.analysis;
    const invocation = flow.callGraph.calls.get(call);
    if (!isCall(call) || !invocation?.isUntraced || invocation.targets.size + invocation.builtins.size > 0)
      return false;
    const callee = flow.calleeOf(call);
    if (this.isParameterFromPhp(callee)) return true;
    return this.hasPhpSide && !this.isSettler(callee) && this.isNoListTaker(callee);
  }

  /** None of the program's own functions that the callee can be takes a list. */
  private isNoListTaker(callee: Node): boolean {
    const { bindings } = this.plan.analysis;
    const takers = (this.listTakers ??= this.findListTakers());
    const symbol = isMember(callee) ? this.plan.analysis.symbolOf(callee) : undefined;
    if (takers.has('') || (symbol?.kind === 'method' && symbol.owner?.kind === 'class')) return false;
    return bindings.resolved.has(callee) || (symbol?.origin === 'program' && !takers.has(symbol.name));
  }

  /** @internal */
  argumentConversionOf(fn: Node, index: number): ArgumentConversion | undefined {
    return argumentConversionOf(fn, index, this.callers, this.plan);
  }

  /** @internal */
  resultConversionOf(fn: Node): ResultConversion | undefined {
    return this.results.byFunction.get(fn);
  }

  /** @internal The positions at which PHP code, and only that, passes a list by reference. */
  referencesOf(fn: Node): number[] {
    const { defaultBuild, analysis } = this.plan;
    if (!defaultBuild || !this.callers.isExposed(fn) || !canBeRedirected(fn, this.plan)) return [];
    const variables = parametersOf(fn).map((node) => analysis.bindings.resolved.get(targetOf(node)));
    return variables.flatMap((variable, index) =>
      variable && defaultBuild.arrays.isByReference(variable) ? index : [],
    );
  }

  private get results(): ResultConversions {
    return (this.knownResults ??= new ResultConversions(this.callers, this.plan));
  }

  /** PHP code can give the program a function. */
  private get hasPhpSide(): boolean {
    const { callables } = this.plan.analysis.flow.callGraph;
    return (
      (this.isCalledByHost ??= [...callables.keys()].some((fn) => this.callers.isExposed(fn))) || this.isHostCalled
    );
  }

  /** The `resolve` or `reject` of a promise, which is not followed but is the runtime's. */
  private isSettler(callee: Node): boolean {
    const { flow, bindings } = this.plan.analysis;
    const variable = bindings.resolved.get(callee);
    const user = variable?.kind === 'parameter' ? bindings.parents.get(variable.routine.node) : undefined;
    return !!user && !!flow.callGraph.calls.get(user)?.builtins.has('new Promise');
  }

  private isParameterFromPhp(callee: Node): boolean {
    const { flow, bindings } = this.plan.analysis;
    const variable = bindings.resolved.get(callee);
    if (variable?.kind !== 'parameter' || variable.writes.length > 0) return false;
    const { node } = variable.routine;
    return !!flow.callGraph.callables.get(node)?.isExposed && this.callers.callsOf(node)?.length === 0;
  }

  /** The functions that an unknown one can be, and that could be given a list: methods by their names, others as `''`. */
  private findListTakers(): Set<string> {
    const { analysis, values } = this.plan;
    const isConverted = (value: Value) => value.mayBe('array') || value.has(Trait.TAGGED_NULL);
    const takers = [...analysis.flow.callGraph.callables.values()].filter(
      ({ node, isUntraced, allArguments, parameters }) =>
        isUntraced && (allArguments || hasRest(node) || parameters.some((cell) => isConverted(values.in(cell)))),
    );
    return new Set(takers.map(({ node }) => (node.type.startsWith('Class') && analysis.keyOf(node)) || ''));
  }
}

// The parameters of a function. PHP refuses a call with too few arguments, so one that any call leaves out is optional:
// `(a, b?)` is `($a, $b = null)`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { defaultOf, hasRest, parametersOf, targetOf } from '../../syntax/nodes.ts';
import { docForPhpArgument, hintForPhpArgument, takesPhpNull, type ArgumentConversion } from '../interop/arguments.ts';
import type { Context } from './context.ts';
import { unionOf } from '../types/class-types.ts';
import { docTypeOf } from '../types/doc-types.ts';
import { hintOf, nullable } from '../types/hints.ts';
import type { Value } from '../value.ts';
import { defaultPlaceOf, type DefaultPlace } from './defaults.ts';

export interface ParameterPlan {
  readonly node: Node;
  readonly isOptional: boolean;
  /** Where it gets its default. */
  readonly defaultIn: DefaultPlace;
  readonly hint?: string;
  /** For `@param`. */
  readonly doc?: string;
  /** The method of the host that the function overrides takes it by reference. */
  readonly isReferenceInHost: boolean;
  /** What is done first to an argument that PHP code gives. */
  readonly conversion?: ArgumentConversion;
  /** PHP code gives a PHP array, which must become a shared list. */
  readonly wrapsList: boolean;
  /** PHP code gives its `null`, which must become `JsNull::Value`. */
  readonly tagsNull: boolean;
}

/** A parameter that an override has only because its base has it. */
export interface UnusedParameter {
  readonly name: string;
  readonly isVariadic: boolean;
}

const mayBeLeftOut = (node: Node) =>
  node.type === 'RestElement' || !!defaultOf(node) || !!(targetOf(node) as t.Identifier).optional;

const isAnnotated = (node: Node) =>
  !!((node.type === 'RestElement' ? node : targetOf(node)) as t.Identifier).typeAnnotation;

export class Parameters {
  /** The hints of a family, by position. */
  private readonly hints = new Map<Node[], Map<number, string | undefined>>();

  constructor(private readonly plan: Context) {}

  of(fn: Node, isClosure: boolean): ParameterPlan[] {
    const { plan } = this;
    const { methods, host } = plan.overrides.familyOf(fn);
    const required = this.requiredCount(fn);
    return parametersOf(fn).map((node, index) => {
      const isOptional = node.type !== 'RestElement' && index >= required;
      const defaultIn = defaultPlaceOf(fn, index, isOptional, plan);
      const conversion = plan.interop.argumentConversionOf(fn, index);
      // A closure has a hint only where the source gives a type.
      const tagsNull = takesPhpNull(fn, index, plan);
      const hint = hintForPhpArgument(isClosure && !isAnnotated(node) ? undefined : this.hintAt(fn, index), conversion);
      const takesNull = tagsNull || (isOptional && (defaultIn !== 'signature' || methods.length > 1));
      return {
        node,
        isOptional,
        defaultIn,
        hint: takesNull ? nullable(hint) : hint,
        doc: isClosure ? undefined : docForPhpArgument(this.docAt(fn, index), conversion),
        isReferenceInHost: !!host?.params[index]?.byRef,
        conversion,
        wrapsList: this.wrapsList(node),
        tagsNull,
      };
    });
  }

  /** An override must take as many arguments as what it overrides. */
  unusedOf(fn: Node): UnusedParameter[] {
    const { bases, overridesRuntime, host } = this.plan.overrides.familyOf(fn);
    const count = parametersOf(fn).length;
    const isToString = count + bases.length === 0 && 'key' in fn && this.plan.analysis.keyOf(fn) === 'toString';
    if (hasRest(fn) || isToString) return [];
    if (overridesRuntime || (host?.params.length ?? 0) > count || bases.some(hasRest))
      return [{ name: 'unused', isVariadic: true }];
    const longest = bases.map(parametersOf).reduce((a, b) => (b.length > a.length ? b : a), []);
    return longest
      .slice(count)
      .map((node) => ({ name: (targetOf(node) as t.Identifier).name ?? 'unused', isVariadic: false }));
  }

  /** How many arguments every call gives. */
  private requiredCount(fn: Node): number {
    const { methods, bases, overridesRuntime, host } = this.plan.overrides.familyOf(fn);
    if (overridesRuntime) return 0;
    const counts = methods.map((method) => {
      const parameters = parametersOf(method);
      // One that takes fewer than the others does not make theirs optional, unless they override it.
      const isShort = method !== fn && !parameters.some(mayBeLeftOut) && !bases.includes(method);
      const written = isShort ? Infinity : parameters.findLastIndex((node) => !mayBeLeftOut(node)) + 1;
      return Math.min(written, this.plan.analysis.flow.callGraph.callables.get(method)?.fewestArguments ?? Infinity);
    });
    return Math.min(...counts, host?.params.filter(({ optional }) => !optional).length ?? Infinity);
  }

  private hintAt(fn: Node, index: number): string | undefined {
    const { methods, overridesRuntime, host } = this.plan.overrides.familyOf(fn);
    if (overridesRuntime || host) return undefined;
    const hints = this.hints.get(methods) ?? new Map<number, string | undefined>();
    if (!hints.has(index)) this.hints.set(methods, hints.set(index, this.sharedHint(methods, index)));
    return hints.get(index);
  }

  private sharedHint(methods: Node[], index: number): string | undefined {
    const { flow, checked } = this.plan.analysis;
    const isUntraced = methods.some((method) => flow.callGraph.callables.get(method)?.isUntraced);
    if (isUntraced || (methods.length > 1 && methods.some(hasRest))) return undefined;
    const parameters = methods.flatMap((method) => parametersOf(method)[index] ?? []);
    const declared = unionOf(parameters.map((node) => checked.types.get(targetOf(node))));
    const type = parameters[0]?.type === 'RestElement' ? declared?.parts[0]?.typeArguments?.[0] : declared;
    return hintOf(this.givenTo(methods, index), type, 'parameter', this.plan);
  }

  private docAt(fn: Node, index: number): string | undefined {
    const node = parametersOf(fn)[index];
    const target = targetOf(node);
    if (node.type === 'RestElement' || target.type !== 'Identifier' || target.name.includes('$')) return undefined;
    return docTypeOf(this.plan.analysis.checked.types.get(target), this.givenTo([fn], index), this.plan);
  }

  /** What the methods are given at a position. A list from PHP code is still a PHP array there. */
  private givenTo(methods: Node[], index: number): Value {
    const { flow } = this.plan.analysis;
    const parameters = methods.flatMap((method) => parametersOf(method)[index] ?? []);
    const value = this.plan.values.inAll([
      ...methods.map((method) => flow.callGraph.callables.get(method)?.parameters[index]),
      ...parameters.map((node) => flow.cells.get(defaultOf(node)!)),
    ]);
    const isWrapped = parameters.some((node) => this.wrapsList(node));
    return isWrapped ? value.orPhpList : value;
  }

  private wrapsList(parameter: Node): boolean {
    return this.plan.arrays.wrapsArgument(targetOf(parameter));
  }
}

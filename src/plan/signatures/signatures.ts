// The signature of each function, and what it asks of the body. `function half(n: number) { return n / 2; }` has one
// required parameter and returns `int|float`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { canComplete } from '../../syntax/nodes.ts';
import { resultTypeForPhp, type ResultConversion } from '../interop/results.ts';
import type { Context } from './context.ts';
import { Parameters, type ParameterPlan, type UnusedParameter } from './parameters.ts';
import { Results } from './results.ts';

export interface ResultType {
  readonly hint?: string;
  /** For `@return`. */
  readonly doc?: string;
}

export interface Signature {
  readonly parameters: readonly ParameterPlan[];
  readonly unused: readonly UnusedParameter[];
  readonly result: ResultType;
  /** Control can reach the end of the body, where PHP wants a `return` that fits the hint. */
  readonly needsFinalReturn: boolean;
  /** PHP code calls it, and cannot take its result as it is, so each `return` converts. */
  readonly conversion?: ResultConversion;
  /** The program needs the result as it is. So it calls a second function, and this one converts for PHP code. */
  readonly entryForPhp?: EntryForPhp;
}

export interface EntryForPhp {
  readonly result: ResultType;
  readonly conversion?: ResultConversion;
  /** The positions at which it takes a PHP array by reference, and writes back what became of the list. */
  readonly references: readonly number[];
}

export class Signatures {
  private readonly known = new Map<Node, Signature>();
  private readonly parameters: Parameters;
  private readonly results: Results;

  /** @internal */
  constructor(private readonly plan: Context) {
    this.parameters = new Parameters(plan);
    this.results = new Results(plan);
  }

  of(fn: Node): Signature {
    if (!this.known.has(fn)) this.known.set(fn, this.find(fn as t.Function));
    return this.known.get(fn)!;
  }

  private find(fn: t.Function): Signature {
    const isClosure = this.isClosure(fn);
    const result = this.resultOf(fn, isClosure);
    const canEnd = fn.body?.type === 'BlockStatement' && !fn.async && !fn.generator && canComplete(fn.body);
    const signature = {
      parameters: this.parameters.of(fn, isClosure),
      unused: this.parameters.unusedOf(fn),
      result,
      needsFinalReturn: canEnd && !!result.hint && result.hint !== 'void',
    };
    const conversion = this.plan.interop.resultConversionOf(fn);
    const references = this.plan.interop.referencesOf(fn);
    const forPhp = { conversion, result: conversion ? resultTypeForPhp(result, conversion) : result };
    const hasEntry = fn.body && (conversion?.hasUnconverted || references.length > 0);
    return hasEntry ? { ...signature, entryForPhp: { ...forPhp, references } } : { ...signature, ...forPhp };
  }

  /** A method whose name is computed is a closure in a property. */
  private isClosure(fn: Node): boolean {
    const isMember = /^(Class|TSDeclare)/.test(fn.type);
    return isMember ? this.plan.analysis.keyOf(fn) === undefined : !this.plan.names.declaredAs(fn);
  }

  /** A closure has a return type only if the source gives one. */
  private resultOf(fn: t.Function, isClosure: boolean): ResultType {
    if (isClosure) return { hint: fn.returnType ? this.results.hintOf(fn) : undefined };
    return { hint: this.results.hintOf(fn) ?? this.hintOfVoidCall(fn), doc: this.results.docOf(fn) };
  }

  /** `const log = () => console.log()` needs no `return`. */
  private hintOfVoidCall(fn: t.Function): 'void' | undefined {
    const { analysis, values, options } = this.plan;
    const isCall = !!fn.body?.type.includes('Call') && !fn.async && options.typeHint !== false;
    const isVoid = analysis.checked.results.get(fn)?.parts.every(({ kind }) => kind === 'undefined');
    return isCall && isVoid && values.of(fn.body).is('undefined') ? 'void' : undefined;
  }
}

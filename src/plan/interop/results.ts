// PHP code expects a PHP array for a list or a dictionary, so a function that it calls converts its result. If the
// program calls the function too, that goes to a second one: `items()` returns `$this->itemsUnconverted()->items`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { StaticType } from '../../check/static-type.ts';
import type { Context } from './context.ts';
import type { Value } from '../value.ts';
import { isAlwaysRedirected, type Callers } from './callers.ts';
import { contentsOf, mayHoldShared } from './contents.ts';
import { holding, isDictionary, mayHoldList } from './shapes.ts';

export interface ResultConversion {
  /** `arrays`: plain objects become arrays too. `lists`: only shared lists do, and `listsInObjects` looks further for them. */
  readonly kind: 'arrays' | 'lists' | 'listsInObjects';
  readonly value: Value;
  /** The body goes to a second function, for the program's own calls. */
  readonly hasUnconverted: boolean;
  /** @internal Those calls, as far as they are known. */
  readonly calls: readonly Node[];
}

const SHARED_CLASS = /\\\S*?\\(JsArray|Queue)\b/g;
const TAGGED_NULL = /\\\S*?\\JsNull\b/g;

/** It is what PHP code gave, or its type leaves no room for anything to convert. */
function isLeftAsItIs(value: Value, declared: (StaticType | undefined)[], isCallback: boolean, plan: Context): boolean {
  if (value.has(Trait.TAGGED_NULL) && declared.some((type) => type?.isAny || type?.isNullable)) return false;
  if (value.sites.length === 0 && !isCallback && declared.every((type) => type?.isAny)) return true;
  return isAlwaysRedirected(plan) && !declared.some((type) => type?.parts.some(mayHoldList));
}

function kindOf(fn: Node, value: Value, isCallback: boolean, plan: Context): ResultConversion['kind'] | undefined {
  const { methods, host } = plan.overrides.familyOf(fn);
  const declared = methods.map((method) => plan.analysis.checked.results.get(method));
  const mustBeArray = /^\??(array|iterable)\b/.test(host?.returnType ?? '') && value.mayBe('object');
  if (mustBeArray || declared.every((type) => holding(type, isDictionary))) return 'arrays';
  if (isLeftAsItIs(value, declared, isCallback, plan) || !mayHoldShared(value, true, plan)) return undefined;
  return value.mayBe('object') || mayHoldShared(contentsOf(value.sites, plan), true, plan) ? 'listsInObjects' : 'lists';
}

/** It is a PHP function, or a method that the runtime finds by its key. */
export function canBeRedirected(fn: Node, plan: Context): boolean {
  if (fn.type === 'ClassMethod') return fn.kind === 'method' && /^[^@]/.test(plan.analysis.keyOf(fn) ?? '');
  return !!plan.names.declaredAs(fn);
}

export class ResultConversions {
  readonly byFunction = new Map<Node, ResultConversion>();
  /** The program's own calls of those functions. */
  readonly unconvertedCalls = new Set<Node>();

  constructor(
    private readonly callers: Callers,
    private readonly plan: Context,
  ) {
    for (const { node, isExposed, isUntraced } of plan.analysis.flow.callGraph.callables.values())
      if ((isExposed || isUntraced) && /Function|Method/.test(node.type)) this.consider(node);
  }

  private consider(fn: Node): void {
    const { plan, callers } = this;
    const { methods } = plan.overrides.familyOf(fn);
    const isCallback = callers.isCallback(fn);
    const isOrdinary = ({ async, generator, kind }: t.ClassMethod) => !async && !generator && kind !== 'constructor';
    if (!(isCallback || callers.isExposed(fn)) || !(methods as t.ClassMethod[]).every(isOrdinary)) return;
    const value = plan.values.inAll(methods.map((each) => plan.analysis.flow.callGraph.callables.get(each)?.result));
    const kind = kindOf(fn, value, isCallback, plan);
    if (!kind) return;
    const isRedirected = isAlwaysRedirected(plan) && canBeRedirected(fn, plan);
    const calls = isRedirected ? [] : this.redirectedCalls(methods, isCallback);
    if (!calls) return;
    const conversion = { kind, value, hasUnconverted: isRedirected || calls.length > 0, calls };
    for (const method of methods) this.byFunction.set(method, conversion);
    for (const call of calls) this.unconvertedCalls.add(call);
  }

  /** Undefined if the program can call one of the methods in a way that cannot be sent to a second function. */
  private redirectedCalls(methods: Node[], isCallback: boolean): Node[] | undefined {
    const found = methods.map((method) => this.callers.callsOf(method));
    const calls = found.flatMap((each) => each ?? []);
    if (found.every(Boolean) && (calls.length === 0 || methods.length === 1)) return calls;
    // PHP code insists on an array, so the program gets the same. It can take one only if it is ready for any value.
    const { callables } = this.plan.analysis.flow.callGraph;
    const invocations = methods.flatMap((method) => [...(callables.get(method)?.callers ?? [])]);
    const isReady = invocations.every(({ isUntraced, builtins }) => isUntraced || builtins.has('PHP'));
    return isCallback && isReady ? [] : undefined;
  }
}

function hintForPhp(hint: string, { kind }: ResultConversion): string {
  const asArray = (name: string) =>
    kind === 'arrays' && name === 'object' ? 'array' : name.replace(SHARED_CLASS, 'array');
  const names = new Set(
    hint
      .replace(/^\?(.*)/, '$1|null')
      .split('|')
      .map(asArray)
      .map((name) => name.replace(TAGGED_NULL, 'null')),
  );
  return names.size === 2 && names.delete('null') ? `?${[...names][0]}` : [...names].join('|');
}

function docForPhp(doc: string, { kind }: ResultConversion): string {
  if (kind === 'arrays') return doc.endsWith('|null') ? 'array<mixed>|null' : 'array<mixed>';
  return doc
    .replace(SHARED_CLASS, 'list')
    .replace(/\biterable</g, 'list<')
    .replace(TAGGED_NULL, 'null')
    .replace('null|null', 'null');
}

/** The hint and the PHPDoc type of a result, once it is converted. */
export function resultTypeForPhp({ hint, doc }: { hint?: string; doc?: string }, conversion: ResultConversion) {
  return { hint: hint && hintForPhp(hint, conversion), doc: doc && docForPhp(doc, conversion) };
}

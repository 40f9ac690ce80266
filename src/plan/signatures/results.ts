// The return type of a function, which it shares with its overrides: `void` if no `return` has a value, `static` if all
// give `this`, and else the hint of all that they give.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { StaticType } from '../../check/static-type.ts';
import { runtimeClass } from '../../php/runtime-names.ts';
import { returnsOf } from '../../syntax/jumps.ts';
import { canComplete, unwrap } from '../../syntax/nodes.ts';
import { libraryHint } from '../host/library.ts';
import type { Context } from './context.ts';
import { unionOf } from '../types/class-types.ts';
import { docTypeOf } from '../types/doc-types.ts';
import { hintOf, nullable } from '../types/hints.ts';
import type { Value } from '../value.ts';

type Returned = Node | null | undefined;

const isSuspendable = ({ async, generator }: t.Function) => async || generator;
const isThis = (value: Returned) => !!value && unwrap(value).type === 'ThisExpression';

const returnedBy = (fn: t.Function): Returned[] =>
  fn.body.type === 'BlockStatement' ? returnsOf(fn).map(({ argument }) => argument) : [fn.body];

function resultOf(methods: Node[], plan: Context): Value {
  return plan.values.inAll(methods.map((method) => plan.analysis.flow.callGraph.callables.get(method)?.result));
}

/** What PHP or the runtime insists on. */
function requiredHint(fn: Node, plan: Context): string | undefined {
  const { overridesRuntime, host } = plan.overrides.familyOf(fn);
  if (host?.returnType) return libraryHint(host.returnType);
  if (overridesRuntime && plan.analysis.keyOf(fn) === 'toString') return 'string';
  const isIterator = fn.type === 'ClassMethod' && fn.generator && plan.analysis.keyOf(fn) === '@@iterator';
  return isIterator ? '\\Generator' : undefined;
}

function suspendedClass({ async, generator }: t.Function): string | undefined {
  if (generator) return async ? runtimeClass('AsyncGenerator') : '\\Generator';
  return async ? runtimeClass('Promise') : undefined;
}

/** `never` allows `void` too, unless an override may want to give something. */
function allowsVoid(declared: StaticType | undefined, methods: Node[]): boolean {
  if (!declared) return true;
  return (
    declared.parts.every(({ kind }) => kind === 'undefined') && (declared.parts.length > 0 || methods.length === 1)
  );
}

function sharedHint(methods: Node[], plan: Context): string | undefined {
  const written = (methods as t.Function[]).filter(({ body }) => body);
  const [suspended, ...others] = written.map(suspendedClass);
  if (suspended && others.every((other) => other === suspended)) return suspended;
  const declared = unionOf(methods.map((method) => plan.analysis.checked.results.get(method)));
  const hint = () => hintOf(resultOf(methods, plan), declared, 'result', plan);
  if (written.some(isSuspendable)) return hint();
  const returned = written.flatMap(returnedBy);
  if (!returned.some(Boolean) && allowsVoid(declared, methods)) return 'void';
  const isFluent = (fn: t.Function) =>
    fn.type.startsWith('Class') && !(fn as t.ClassMethod).static && !canComplete(fn.body);
  if (returned.length > 0 && returned.every(isThis) && written.every(isFluent)) return 'static';
  return returned.every(Boolean) ? hint() : nullable(hint());
}

export class Results {
  private readonly hints = new Map<Node[], string | undefined>();

  constructor(private readonly plan: Context) {}

  hintOf(fn: Node): string | undefined {
    const { plan } = this;
    const required = requiredHint(fn, plan);
    if (required || plan.options.typeHint === false || (fn as t.ClassMethod).kind === 'constructor') return required;
    const { methods } = plan.overrides.familyOf(fn);
    if (!this.hints.has(methods)) this.hints.set(methods, sharedHint(methods, plan));
    return this.hints.get(methods);
  }

  docOf(fn: Node): string | undefined {
    return docTypeOf(this.plan.analysis.checked.results.get(fn), resultOf([fn], this.plan), this.plan);
  }
}

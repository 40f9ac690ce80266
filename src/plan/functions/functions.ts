// The form of each function. The general one is a `JsFunction`: an object, with a name, a length and properties, whose
// caller gives it `this`. A function of which the program uses none of that is a bare closure, or a PHP function.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { isMember, unwrap } from '../../syntax/nodes.ts';
import { general, type Explanation, type Reason } from '../explanation.ts';
import type { Context } from './context.ts';

/** What `this` is in a function that is no member of a class. */
export type ThisSource =
  /** The constant that holds the object literal around the function. */
  | { readonly kind: 'variable'; readonly variable: Variable }
  /** The local of the object literal, or the first parameter of the function itself: see `Locals.ofThis`. */
  | { readonly kind: 'local'; readonly owner: Node };

const isAccessor = (fn: Node) => fn.type === 'ObjectMethod' && fn.kind !== 'method';

export class Functions {
  private hasUntracedThis?: boolean;
  private hasUnknownInspected?: boolean;

  /** @internal */
  constructor(private readonly plan: Context) {}

  /** It is a `JsFunction`, and not a closure. */
  isObject(fn: Node): boolean {
    return this.isInspected(fn) || this.reasonForObject(fn) !== undefined;
  }

  /** @internal It can be a PHP function. If it is an object too, the runtime makes one for that function. */
  isDeclarable(fn: Node): boolean {
    return this.reasonForObject(fn, false) === undefined;
  }

  /** Its caller gives it `this`, as a first argument. */
  takesThis(fn: Node): boolean {
    return this.usesThis(fn) && !this.isOnlyCalledOnLiteral(fn);
  }

  /** The call can reach a function that takes `this`. */
  passesThis(call: Node): boolean {
    const { calls, callables } = this.plan.analysis.flow.callGraph;
    const { targets = [], isUntraced = false } = calls.get(call) ?? {};
    this.hasUntracedThis ??= [...callables.values()].some((each) => each.isUntraced && this.takesThis(each.node));
    return [...targets].some(({ node }) => this.takesThis(node)) || (isUntraced && this.hasUntracedThis);
  }

  /** The program may look at its `name` or `length`, which PHP does not know. */
  isInspected(fn: Node): boolean {
    return !this.plan.allows('closure') || this.showsNameOrLength(fn);
  }

  /** `f(...)` makes a new closure each time, which will not do for a function that can be compared. */
  needsIdentity(fn: Node): boolean {
    const site = this.plan.analysis.flow.heap.findSite(fn, 'function');
    return !!site && (site.isCompared || site.hasEscaped);
  }

  /** It is not called after the call that it is given to has returned, so it can capture by value. */
  isTransient(fn: Node): boolean {
    return this.plan.analysis.closures.isTransient(fn);
  }

  /** Undefined for the members of a class, where `this` is PHP's own. */
  thisIn(fn: Node): ThisSource | undefined {
    if (!this.usesThis(fn)) return undefined;
    return this.takesThis(fn) ? { kind: 'local', owner: fn } : this.sourceFor(this.literalAround(fn)!);
  }

  /** For a method that takes `this`, and that PHP code may call without one: the literal that it is written in. */
  defaultThisIn(fn: Node): ThisSource | undefined {
    const { analysis, host } = this.plan;
    const site = this.takesThis(fn) ? analysis.flow.heap.findSite(fn, 'function') : undefined;
    const literal = site?.isExposed && host.offered.size > 0 ? this.literalAround(fn) : undefined;
    return literal && this.sourceFor(literal);
  }

  /** The literal must be put in a local for its methods. */
  isThisOfMethods(literal: t.ObjectExpression): boolean {
    return literal.properties.some((property) => {
      const fn = property.type === 'ObjectProperty' ? unwrap(property.value) : property;
      const source = this.defaultThisIn(fn) ?? this.thisIn(fn);
      return source?.kind === 'local' && source.owner === literal;
    });
  }

  /** @internal */
  explanations(): Explanation[] {
    return [...this.plan.analysis.bindings.routines.keys()].flatMap((fn) => {
      const reason = /Function|ObjectMethod/.test(fn.type) && !isAccessor(fn) && this.reasonForObject(fn);
      return reason ? general(fn, 'This function is an object', reason, this.plan) : [];
    });
  }

  private reasonForObject(fn: Node, withInspection = true): Reason | undefined {
    const { flow, bindings, accesses } = this.plan.analysis;
    if (this.takesThis(fn))
      return { at: bindings.routines.get(fn)!.thisUses[0], text: 'its `this` depends on how it is called' };
    const site = flow.heap.findSite(fn, 'function');
    const useOf = (keys: Iterable<string>) => [...keys].flatMap((key) => accesses.to([site!], key))[0]?.[0] ?? fn;
    if (withInspection && this.showsNameOrLength(fn))
      return { at: useOf(['name', 'length']), text: 'its name or length is looked at' };
    return site?.written.size ? { at: useOf(site.written), text: 'it is given a property' } : undefined;
  }

  private showsNameOrLength(fn: Node): boolean {
    const { flow } = this.plan.analysis;
    const site = flow.heap.findSite(fn, 'function');
    if (!site) return false;
    const isPrinted = site.isEnumerated && flow.printed.has(site);
    return (
      site.fields.has('length') || site.fields.has('name') || isPrinted || (site.hasEscaped && this.inspectsUnknown)
    );
  }

  /** The program reads the name or the length of a function that is not followed. */
  private get inspectsUnknown(): boolean {
    const { analysis } = this.plan;
    const isUnknownFunction = (node: Node) =>
      ((analysis.flow.cells.get(node)?.bits ?? 0) & Trait.UNKNOWN_FUNCTION) !== 0 &&
      analysis.typeOf(node).parts.some(({ kind }) => kind === 'function');
    return (this.hasUnknownInspected ??= [...analysis.flow.cells.keys()].some(
      (node) => isMember(node) && /^(name|length)$/.test(analysis.keyOf(node) ?? '') && isUnknownFunction(node.object),
    ));
  }

  private usesThis(fn: Node): boolean {
    return (
      /^(Function|ObjectMethod)/.test(fn.type) && this.plan.analysis.bindings.routines.get(fn)!.thisUses.length > 0
    );
  }

  private literalAround(fn: Node): Node | undefined {
    const { bindings } = this.plan.analysis;
    const [parent] = bindings.consumerOf(fn);
    const literal = parent.type === 'ObjectProperty' ? bindings.parents.get(parent)! : parent;
    return literal.type === 'ObjectExpression' && !isAccessor(fn) ? literal : undefined;
  }

  /** Every call that the program makes is followed, and is made on an object of that literal. */
  private isOnlyCalledOnLiteral(fn: Node): boolean {
    const { heap, callGraph } = this.plan.analysis.flow;
    const literal = this.plan.allows('closure') && this.literalAround(fn);
    const callable = callGraph.callables.get(fn);
    if (!literal || !callable || callable.isRebound || heap.findSite(fn, 'function')?.hasEscaped) return false;
    const isDetached = (callable.self.bits & (Trait.UNDEFINED | Trait.UNTRACED)) === Trait.UNDEFINED;
    return !isDetached && callable.self.sites.every(({ node }) => node === literal);
  }

  private sourceFor(literal: Node): ThisSource {
    const { bindings } = this.plan.analysis;
    const [parent] = bindings.consumerOf(literal);
    const variable = parent.type === 'VariableDeclarator' ? bindings.resolved.get(parent.id) : undefined;
    return variable?.kind === 'const' ? { kind: 'variable', variable } : { kind: 'local', owner: literal };
  }
}

// Whether PHP can pass a parameter by reference: every call must be one that the compiler writes, of this function
// alone, so that each knows to pass the place and not its value.
import type * as t from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Copy } from '../../analyze/aliasing/copies.ts';
import type { Callable, Invocation } from '../../analyze/points-to/call-graph.ts';
import { ABSENT, UNDEFINED } from '../../analyze/points-to/traits.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { defaultOf, isCall, isMember, parametersOf, targetOf } from '../../syntax/nodes.ts';

/** `passed` are the arguments for the parameter that are variables or members. */
export function canPassByReference(analysis: Analysis, parameter: Variable, passed: readonly Copy[]): boolean {
  const callable = analysis.flow.callGraph.callables.get(parameter.routine.node);
  const declared = parametersOf(parameter.routine.node).find((node) => targetOf(node) === parameter.identifier);
  if (!callable || callable.isUntraced || !declared || declared.type === 'RestElement') return false;
  if (passed.length === 0 && !callable.isExposed) return false;
  // A reference to a missing property or item would make it. That shows only if the function can do without it.
  const isOptional =
    !!defaultOf(declared) || analysis.typeOf(targetOf(declared)).parts.some(({ kind }) => kind === 'undefined');
  if (isOptional && passed.some(({ source, cell }) => isMember(source) && cell.bits & (UNDEFINED | ABSENT)))
    return false;
  return isPlainFunction(analysis, callable) && [...callable.callers].every(isPlainCall);
}

const isPlainCall = (call: Invocation) =>
  call.isDirect && isCall(call.node) && call.targets.size === 1 && !call.isUntraced && call.spreadFrom === Infinity;

/** A function that is an object in PHP passes its arguments on by value, and an override must match what it overrides. */
function isPlainFunction(analysis: Analysis, { node }: Callable): boolean {
  const site = analysis.flow.heap.findSite(node, 'function');
  if (site && (site.written.size > 0 || site.isEnumerated || site.fields.has('name') || site.fields.has('length')))
    return false;
  if (!node.type.startsWith('Class')) {
    const takesThis =
      node.type !== 'ArrowFunctionExpression' && analysis.bindings.routines.get(node)!.thisUses.length > 0;
    return node.type !== 'ObjectMethod' && !takesThis;
  }
  const { root } = analysis.classes.around(node)!;
  const key = analysis.keyOf(node)!;
  const namesakes = root.family.filter((other) => other.members.has(key) || other.statics.has(key));
  return (node as t.ClassMethod).kind === 'method' && namesakes.length <= 1 && !root.node.superClass;
}

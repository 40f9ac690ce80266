// Where a parameter gets its default. PHP's defaults must be constant, and apply only to an argument that is left out,
// so `(size = 1)` is `($size = 1)` only if no call passes `undefined`. Otherwise the body starts with `$size ??= 1`.
import type { Node } from '@babel/types';
import * as Trait from '../../analyze/points-to/traits.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import { isPhpConstant } from '../../parse/php-symbols.ts';
import { defaultOf, isMember, parametersOf, someNode, unwrap } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';

export type DefaultPlace = 'nowhere' | 'signature' | 'body';

function isConstantName(variable: Variable, plan: Context): boolean {
  if (!variable.isAmbient) return /^(constant|classConstant)$/.test(plan.names.storageOf(variable).kind);
  const isValue = /^(const|let|var)$/.test(variable.kind) && !variable.members;
  return (
    variable.kind === 'enumMember' || (isValue && plan.host.isConstant(variable.declarations.at(-1), variable.name))
  );
}

function isClassConstant(node: Node, plan: Context): boolean {
  const access = isMember(node) ? plan.statics.accessOf(node) : undefined;
  return access?.kind === 'constant' && !/^(static|parent)$/.test(access.className);
}

/** PHP takes it as the default of a parameter. */
function isConstantExpression(wrapped: Node, plan: Context): boolean {
  const { resolved } = plan.analysis.bindings;
  const node = unwrap(wrapped);
  if (resolved.has(node)) return isConstantName(resolved.get(node)!, plan);
  if (node.type === 'ArrayExpression')
    return plan.constants.isPhpArray(node) && node.elements.every((item) => !!item && isConstantExpression(item, plan));
  if (isPhpConstant(plan.analysis.globalNameOf(node) ?? '') || isClassConstant(node, plan)) return true;
  const isLocal = (part: Node) => resolved.has(part) && !isConstantName(resolved.get(part)!, plan);
  return plan.constants.of(node) !== undefined && !someNode(node, isLocal, (part) => resolved.has(part));
}

/** A missing argument is PHP's `null` anyway. */
function isNothing(value: Node, plan: Context): boolean {
  return (
    (unwrap(value).type === 'NullLiteral' && !plan.values.of(value).has(Trait.TAGGED_NULL)) ||
    plan.analysis.globalNameOf(value) === 'undefined'
  );
}

export function defaultPlaceOf(fn: Node, index: number, isOptional: boolean, plan: Context): DefaultPlace {
  const value = defaultOf(parametersOf(fn)[index]);
  if (!value || isNothing(value, plan)) return 'nowhere';
  const given = plan.values.inAll([plan.analysis.flow.callGraph.callables.get(fn)?.parameters[index]]);
  const isOnlyLeftOut = isOptional && !given.has(Trait.UNDEFINED | Trait.ABSENT);
  return plan.allows('parameterDefault') && isOnlyLeftOut && isConstantExpression(value, plan) ? 'signature' : 'body';
}

// What a function gets from the callers that the analysis does not see. PHP code gives values of the declared types: an
// exported `f(n: number)` can get any number. A call that is not followed does too, unless untrusted values are passed.
import type { Node } from '@babel/types';
import type { StaticType } from '../../check/static-type.ts';
import { defaultOf, parametersOf, targetOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import type { Callable } from './call-graph.ts';
import { Cell } from './graph.ts';
import { SPREADING, escapeBy, unknownArgument, hostValue } from './boundary.ts';

/** Lets PHP code call the function or, if `isUntraced`, parts of the program that are not followed. */
export function open(flow: Flow, callable: Callable, isUntraced: boolean): void {
  if (isUntraced ? callable.isUntraced : callable.isExposed) return;
  const { graph } = flow;
  callable[isUntraced ? 'isUntraced' : 'isExposed'] = true;
  if (isUntraced) escapeBy(flow, callable.result, 'results');
  else graph.flow(callable.result, flow.boundary.exposed);
  const given = unknownArgument(flow);
  if (callable.allArguments) graph.flow(given, callable.allArguments);
  if (!/^(Class|TSDeclare)/.test(callable.node.type)) graph.flow(given, callable.self);

  const parameters = parametersOf(callable.node);
  const mayBeLeftOut = (node: Node) =>
    node.type === 'RestElement' || !!defaultOf(node) || !!(targetOf(node) as { optional?: boolean }).optional;
  callable.fewestArguments = Math.min(
    callable.fewestArguments,
    parameters.findLastIndex((node) => !mayBeLeftOut(node)) + 1,
  );
  parameters.forEach((parameter, index) => {
    const target = targetOf(parameter);
    const cell = callable.parameters[index];
    if (isUntraced) {
      const isTyped = target.type === 'Identifier' && parameter.type !== 'RestElement';
      graph.flow(isTyped ? unknownOfType(flow, given, flow.typeOf(target)) : given, cell);
      if (mayBeLeftOut(parameter)) graph.add(cell, Trait.UNDEFINED);
    } else if (parameter.type === 'RestElement') {
      const item = flow.typeOf(target).parts[0]?.typeArguments?.[0];
      graph.flow(item ? fromHost(flow, target, item, 1) : hostValue(flow), cell);
    } else if (target.type === 'Identifier') {
      graph.flow(fromHost(flow, target, flow.typeOf(target), 0), cell);
    } else {
      graph.flow(flow.constant(target.type === 'ArrayPattern' ? Trait.UNKNOWN_ARRAY : Trait.UNKNOWN_OBJECT), cell);
    }
  });
}

/** An unknown value of a type, or any unknown value once those are not trusted. */
function unknownOfType(flow: Flow, unknown: Cell, type: StaticType): Cell {
  if (type.isAny) return unknown;
  const { typical, admitted } = Trait.bitsOfType(type);
  const nullish = flow.checked.strictNullChecks ? 0 : Trait.UNDEFINED;
  const typed = (bits: number) => typical | nullish | (bits & admitted & SPREADING);
  return flow.graph.flow(unknown, new Cell(), (bits) => (bits & Trait.UNTRUSTED ? bits : 0) | typed(bits));
}

/** An array from a PHP caller is a PHP array that nobody else holds, so it can be followed like one made here. */
function fromHost(flow: Flow, at: Node, type: StaticType, depth: number): Cell {
  const lists = type.parts.filter((part) => part.kind === 'array' && part.typeArguments);
  if (lists.length === 0) return type.isAny ? hostValue(flow) : unknownOfType(flow, flow.boundary.host, type);
  const cell = flow.graph.cell(Trait.bitsOfType(type).typical & ~Trait.UNKNOWN_ARRAY);
  const items = lists.flatMap((part) => part.typeArguments!.map((item) => fromHost(flow, at, item, depth + 1)));
  const site = flow.heap.siteAt(at, 'array', `host${depth}`);
  for (const item of items) flow.graph.flow(item, site.anyKey);
  flow.graph.addSite(cell, site);
  return cell;
}

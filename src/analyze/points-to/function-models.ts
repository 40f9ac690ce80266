// `call`, `apply` and `bind`, which give a function another `this`.
import { isSame } from '../scopes/same-place.ts';
import type { Node } from '@babel/types';
import { changesOfArrayMethod } from '../../builtins/catalogue.ts';
import { isMember, unwrap } from '../../syntax/nodes.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { callValue } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { itemsOf } from './properties.ts';
import * as Trait from './traits.ts';

/** Notes that the functions in a cell are given a `this` by other means than a call of a method. */
export function rebind(flow: Flow, functions: Cell): void {
  flow.graph.onSite(functions, (site) => {
    if (site.kind === 'function') flow.callGraph.callableOf(site.node).isRebound = true;
  });
}

/** `a.m.bind(a)` and `list.map(a.m, a)` give the method the `this` that it has anyway. */
export function isOwnThis(flow: Flow, fn: Node | undefined, self: Node | undefined): boolean {
  const method = fn && unwrap(fn);
  return isMember(method) && !!self && isSame(flow.bindings, method.object, self);
}

function giveThis(use: BuiltinCall): void {
  const { flow, receiver } = use;
  if (!isOwnThis(flow, use.receiverNode, use.argNode(0))) rebind(flow, receiver);
  flow.graph.onSite(
    receiver,
    (site) => site.kind === 'function' && flow.graph.flow(use.arg(0), flow.callGraph.callableOf(site.node).self),
  );
}

function isChangingMethod({ flow, receiverNode }: BuiltinCall): boolean {
  const method = receiverNode && unwrap(receiverNode);
  return isMember(method) && changesOfArrayMethod(flow.keyOf(method) ?? '').length > 0;
}

/** `[].push.call(list, …)` and the like reach a built-in that the analysis does not see. */
function callThrough(use: BuiltinCall, args: Cell[], spreadFrom: number): Cell {
  const { flow, node } = use;
  giveThis(use);
  if (isChangingMethod(use)) flow.uses.hiddenMutations.push({ cell: use.arg(0), at: node });
  const inner = flow.callGraph.invocation(node, args);
  inner.spreadFrom = spreadFrom;
  return callValue(flow, inner, use.receiver, use.arg(0));
}

export function call(use: BuiltinCall): Cell {
  const { spreadFrom } = use.invocation;
  const first = Math.min(1, spreadFrom);
  const args = use.args.slice(first).map((_, index) => use.kept(first + index, first + index));
  return callThrough(use, args, spreadFrom - first);
}

export function apply(use: BuiltinCall): Cell {
  return callThrough(use, [use.copied(itemsOf(use.flow, use.arg(1)), use.arg(1))], 0);
}

export function bind(use: BuiltinCall): Cell {
  const { flow, receiver } = use;
  giveThis(use);
  if (isChangingMethod(use)) {
    // After `list.push.bind(list)`, any call that is not followed can change the list.
    const list = flow.graph.flow(use.arg(0), new Cell(), undefined, ({ kind }) => kind === 'array');
    flow.graph.flow(list, flow.boundary.escaped);
    flow.uses.hiddenMutations.push({ cell: list, at: use.node });
  }
  if (use.args.length <= 1 && use.invocation.spreadFrom === Infinity) return receiver;
  flow.graph.flow(flow.graph.union(receiver, use.kept(1)), flow.boundary.escaped);
  return flow.constant(Trait.UNKNOWN_FUNCTION);
}

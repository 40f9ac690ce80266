// The places where an array is put somewhere else. If arrays are held as values, each of them makes a copy.
import type { Node } from '@babel/types';
import { isCall, isMember, parametersOf, targetOf, unwrap } from '../../syntax/nodes.ts';
import type { Invocation } from '../points-to/call-graph.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import type { Copy as Recorded } from '../points-to/uses.ts';
import type { Variable } from '../scopes/model.ts';
import { holdsArrays, nameOf, nameOfKey, sourcesOf, type PlaceName } from './places.ts';

export interface Copy {
  /** The variable or member that is read. For an item that a pattern, a loop or a built-in takes out, that taker. */
  source: Node;
  /** The copy is made once this has been evaluated: `list.sort()` for the source `list`. */
  at: Node;
  cell: Cell;
  from: PlaceName;
  /** The objects or arrays that it is read out of. */
  container?: { cell: Cell; key?: string };
  /** The variables that get it, if it goes nowhere else. A built-in or a pattern that only looks at it has none. */
  receivers?: Variable[];
  argument?: { call: Invocation; index: number };
}

export function findCopies(flow: Flow): Copy[] {
  return flow.uses.copies.filter(({ cell }) => holdsArrays(cell)).flatMap((recorded) => copiesFor(flow, recorded));
}

function copiesFor(flow: Flow, recorded: Recorded): Copy[] {
  const { at, cell, variable, container, argument } = recorded;
  const common = { at, cell, argument, receivers: receiversOf(flow, recorded) };
  if (variable) return [{ ...common, source: at, from: variable }];
  if (container) return [{ ...common, source: at, from: nameOfKey(container.key), container }];
  return sourcesOf(flow, at).flatMap((source) => {
    const from = nameOf(flow, source);
    const objects = isMember(source) && typeof from === 'string' ? flow.cells.get(source.object) : undefined;
    const container = objects && { cell: objects, key: flow.keyOf(source) };
    return from ? [{ ...common, source, from, container }] : [];
  });
}

function receiversOf(flow: Flow, { at, into, argument }: Recorded): Variable[] | undefined {
  const { bindings } = flow;
  const targets = argument ? parametersGiven(flow, argument) : into && [into];
  // A pattern takes the array apart, and what it takes are copies of their own.
  const variables = targets?.filter(({ type }) => !type.endsWith('Pattern')).map((name) => bindings.resolved.get(name));
  const isAtHand = (variable: Variable | undefined): variable is Variable =>
    !!variable && (!!argument || variable.routine === bindings.routineOf(at));
  return variables?.every(isAtHand) ? variables : undefined;
}

/** The parameters that take an argument, unless it can end up in a rest parameter, `arguments` or unknown code. */
function parametersGiven(flow: Flow, { call, index }: { call: Invocation; index: number }): Node[] | undefined {
  if (call.isUntraced || (index >= call.spreadFrom && call.targets.size > 0)) return undefined;
  const found: Node[] = [];
  for (const { node } of call.targets) {
    const parameters = parametersOf(node);
    const isInRest = index >= parameters.length - 1 && parameters.at(-1)?.type === 'RestElement';
    if (isInRest || flow.bindings.routines.get(node)?.arguments) return undefined;
    if (parameters[index]) found.push(targetOf(parameters[index]));
  }
  return found;
}

/** The argument is a variable or member and nothing more, so that the place itself can be passed. */
export function isPlaceArgument({ source, argument, receivers }: Copy): boolean {
  const call = argument?.call;
  const given = call?.isDirect && isCall(call.node) ? call.node.arguments[argument!.index] : undefined;
  return given !== undefined && unwrap(given) === source && receivers?.length === 1;
}

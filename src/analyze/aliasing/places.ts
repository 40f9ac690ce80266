// Where an array is held, and the changes that are made to it there. An array that is held as a value is part of the
// array around it, so `grid[i].push(1)` changes two places: an item, and the variable `grid`.
import type { Node } from '@babel/types';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import { isIndex } from '../points-to/properties.ts';
import { originsOf } from '../points-to/copies.ts';
import { UNKNOWN_ARRAY } from '../points-to/traits.ts';
import type { Variable } from '../scopes/model.ts';

/** A variable, or the name of a property. `*` is an item, or a property whose name is computed. */
export type PlaceName = Variable | string;

export interface Place {
  node: Node;
  cell: Cell;
  /** A value such as the result of a call is in no place. */
  name?: PlaceName;
}

export interface Change {
  /** The call, or the member that is assigned or deleted. */
  at: Node;
  /** The place of the array that is changed, and then those of the arrays around it. */
  places: Place[];
}

export const isArray = (site: Site): boolean => site.kind === 'array';

export function holdsArrays(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && ((cell.bits & UNKNOWN_ARRAY) !== 0 || cell.sites.some(isArray));
}

export const nameOfKey = (key: string | undefined): string => (isIndex(key) ? '*' : key!);

export function nameOf(flow: Flow, node: Node): PlaceName | undefined {
  return flow.bindings.resolved.get(node) ?? (isMember(node) ? nameOfKey(flow.keyOf(node)) : undefined);
}

/** What a getter gives is in no place that could be changed, or passed. */
export function mayBeGetter(flow: Flow, node: Node): boolean {
  if (!isMember(node)) return false;
  const key = flow.keyOf(node);
  const hasGetter = ({ kind, info, accessors }: Site) =>
    key === undefined
      ? !!accessors?.size
      : accessors?.has(key) || info?.find(key, kind === 'class')?.kind === 'accessor';
  return !!flow.cells.get(node.object)?.sites.some(hasGetter);
}

/** Whether two names can stand for one place. */
export function mayBeSamePlace(first: PlaceName, second: PlaceName): boolean {
  const areKeys = typeof first === 'string' && typeof second === 'string';
  return first === second || (areKeys && (first === '*' || second === '*'));
}

export function changeTo(flow: Flow, receiver: Node, at: Node): Change {
  const places: Place[] = [];
  for (let node: Node | undefined = receiver; node && holdsArrays(flow.cells.get(node));) {
    const plain: Node = unwrap(node);
    const name = nameOf(flow, plain);
    places.push({ node: plain, cell: flow.cells.get(node)!, name });
    node = name === '*' && isMember(plain) ? plain.object : undefined;
  }
  return { at: at.type === 'UnaryExpression' ? unwrap(at.argument) : at, places };
}

/** The variables and members whose own value an expression gives: `a` and `b.c` for `x ? a.sort() : b.c`. */
export function sourcesOf(flow: Flow, node: Node): Node[] {
  return originsOf(node).flatMap((origin) => {
    if (!isCall(origin)) return [origin];
    const same = flow.uses.sameAs.get(origin);
    return same ? sourcesOf(flow, same) : [];
  });
}

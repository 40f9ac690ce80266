// PHP has one `null`. Where PHP code gives it for a type that admits both kinds of nothing, it stands for whichever the
// program asks for. So only the kinds that the program itself can put in a cell have to be kept apart there.
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import { hasBoth, UNDEFINED, type NullFlows } from './flows.ts';

/** Tells whether a cell can hold one kind of nothing, given by its `traits`, for certain of that kind. */
export function ownNothing(flow: Flow, flows: NullFlows, traits: number): (cell: Cell) => boolean {
  const { host, unknown } = flow.boundary;
  const isOrigin = (cell: Cell) => {
    const giving = (cell.inputs ?? []).filter(({ bits }) => bits & traits);
    if (giving.length === 0 || cell.introduced & traits & UNDEFINED) return !cell.inputs?.includes(host);
    return cell === unknown || giving.some((input) => input !== host && !hasBoth(input));
  };
  const own = new Set([...flows.cells].filter((cell) => cell !== host && hasBoth(cell) && isOrigin(cell)));
  for (const { edges = [], bits } of own)
    for (const { to, mapBits } of edges) if (hasBoth(to) && (mapBits?.(bits) ?? bits) & traits) own.add(to);
  return (cell) =>
    (cell.bits & traits) !== 0 && (!hasBoth(cell) || own.has(cell) || (!flows.cells.has(cell) && cell !== host));
}

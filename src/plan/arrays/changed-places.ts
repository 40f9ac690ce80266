// The variables and properties whose PHP list is written to, and which can therefore be neither `const` nor `readonly`.
// PHP counts every write that goes through the list, even to an object in it: `$this->rows[0]->x = 1`.
import type { Node } from '@babel/types';
import type { Aliasing } from '../../analyze/aliasing/aliasing.ts';
import { nameOf, type PlaceName } from '../../analyze/aliasing/places.ts';
import type { Flow } from '../../analyze/points-to/flow.ts';
import { UNKNOWN_OBJECT } from '../../analyze/points-to/traits.ts';
import { isMember, unwrap } from '../../syntax/nodes.ts';

export function findChangedPlaces(flow: Flow, aliasing: Aliasing): Set<PlaceName> {
  const found = new Set<PlaceName>();
  for (const written of [...flow.uses.mutations.map(({ receiver }) => receiver), ...aliasing.passedPlaces()]) {
    for (const node of pathOf(flow, written)) {
      const cell = flow.cells.get(node);
      if (cell && aliasing.mayHoldValues(cell) && !isItem(flow, node)) found.add(nameOf(flow, node)!);
    }
  }
  return found;
}

/** `a.b[i]`, `a.b` and `a`. */
function pathOf(flow: Flow, wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (flow.bindings.resolved.has(node)) return [node];
  return isMember(node) ? [node, ...pathOf(flow, node.object)] : [];
}

function isItem(flow: Flow, node: Node): boolean {
  const around = isMember(node) && nameOf(flow, node) === '*' ? flow.cells.get(node.object) : undefined;
  return !!around && !(around.bits & UNKNOWN_OBJECT) && around.sites.every(({ kind }) => kind === 'array');
}

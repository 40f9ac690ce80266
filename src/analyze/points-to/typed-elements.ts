// The elements of a typed array have the range of its type: `bytes[i]` of a `Uint8Array` is from 0 to 255, or missing.
import type { Node } from '@babel/types';
import { elementsOf } from '../../builtins/binary.ts';
import { isMember } from '../../syntax/nodes.ts';
import { numberWithin } from './builtin-numbers.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { hasObjects } from './number-traits.ts';
import * as Trait from './traits.ts';

/** Undefined for anything but a typed array of numbers. A subclass can have an iterator of its own, so it is left out. */
export function typedElements(flow: Flow, site: Site): Cell | undefined {
  const numbers = site.kind === 'builtin' ? elementsOf(site.builtin!) : undefined;
  return numbers && numberWithin(flow, numbers);
}

/** Reads `array[index]` into `result`, and says whether it has. `otherwise` runs if the index can name a property. */
export function readTypedElement(flow: Flow, at: Node, site: Site, result: Cell, otherwise: () => void): boolean {
  const { graph } = flow;
  const index = isMember(at) && at.computed ? flow.cells.get(at.property) : undefined;
  const elements = typedElements(flow, site);
  if (!index || !elements) return false;
  graph.flow(elements, result);
  graph.add(result, Trait.UNDEFINED | Trait.MISSING);
  const namesProperty = (cell: Cell) =>
    hasObjects(cell) || cell.bits & (Trait.STRING | Trait.SYMBOL) ? Trait.ASCII : 0;
  graph.when(graph.derive([index], namesProperty), Trait.ASCII, otherwise);
  return true;
}

// A slot is a part of a built-in object that is no property: `map.set(k, v)` makes `k` flow into the slot `key` of each
// site that `map` can be, and `v` into the slot `value`.
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { inheritTrust } from './trust.ts';

export function slotOf(flow: Flow, site: Site, name: string): Cell {
  let cell = (site.slots ??= new Map()).get(name);
  if (!cell) {
    site.slots.set(name, (cell = new Cell()));
    site.announceField(`[[${name}]]`, cell);
  }
  return cell;
}

export function readSlot(flow: Flow, base: Cell, name: string): Cell {
  const result = inheritTrust(flow, base, new Cell());
  flow.graph.onSite(base, (site) => site.builtin && flow.graph.flow(slotOf(flow, site, name), result));
  flow.graph.when(base, Trait.UNKNOWN_OBJECT, () => flow.graph.flow(flow.boundary.unknown, result));
  return result;
}

export function writeSlot(flow: Flow, base: Cell, name: string, given: Cell): void {
  const value = inheritTrust(flow, base, flow.graph.union(given));
  flow.graph.onSite(base, (site) => site.builtin && flow.graph.flow(value, slotOf(flow, site, name)));
  flow.graph.when(base, Trait.UNKNOWN_OBJECT, () => flow.graph.flow(value, flow.boundary.escaped));
}

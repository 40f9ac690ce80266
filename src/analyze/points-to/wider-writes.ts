// The checker lets an object pass for one with wider properties, and lets `Object.assign` store anything:
//   function clear(box: { text: string | null }) { box.text = null }      // may be given a `{ text: string }`
// So the type of a member rules a value out only under the claim that no such write has put it there.
import type { Node } from '@babel/types';
import { isMember, unwrap, type Member } from '../../syntax/nodes.ts';
import type { Flow } from './flow.ts';
import type { Site } from './site.ts';
import * as Trait from './traits.ts';

/** No write through a wider type has stored a value with one of the `denied` traits where `read` finds it. */
export interface Unwidened {
  read: Member;
  denied: number;
}

export function checkWiderWrites(flow: Flow): boolean {
  const writes = new Map<Site, Node[]>();
  const add = (sites: readonly Site[] = [], at: Node) =>
    sites.forEach((site) => writes.get(site)?.push(at) ?? writes.set(site, [at]));
  // A class writes to its own fields by the types that it declares.
  for (const { receiver, at } of flow.uses.mutations)
    if (isMember(at) && unwrap(receiver).type !== 'ThisExpression') add(flow.cells.get(receiver)?.sites, at);
  for (const { cell, at } of flow.uses.hiddenMutations)
    if (flow.callGraph.calls.get(at)?.builtins.has('Object.assign')) add(cell.sites, at);
  return flow.unwidened.check((claim) => {
    const { sites = [] } = flow.cells.get(claim.read.object) ?? {};
    return !sites.some((site) => writes.get(site)?.some((write) => isWider(flow, write, claim)));
  });
}

/** A write by a type parameter, or to another variant of a union, only seems to reach the read. */
function isWider(flow: Flow, write: Node, { read, denied }: Unwidened): boolean {
  if (!isMember(write)) return true;
  const [written, wanted] = [flow.keyOf(write), flow.keyOf(read)];
  if (written !== undefined && written !== wanted) return false;
  const type = flow.typeOf(write);
  const admitsOwn = (Trait.bitsOfType(flow.typeOf(read)).typical & ~Trait.bitsOfType(type).admitted) === 0;
  const isGeneric = type.parts.some(({ parameter }) => parameter);
  return admitsOwn && !isGeneric && (flow.versions.storedAt(write).bits & denied) !== 0;
}

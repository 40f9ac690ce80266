// Data that PHP code can see keeps PHP's `null`, as long as the program never stores `undefined` beside it. A read then
// tells the two apart by whether the key is there: `Dynamic::getOr($prices, $sku, JsNull::Value)`.
import type { Node } from '@babel/types';
import type { Cell } from '../../analyze/points-to/graph.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { isMember } from '../../syntax/nodes.ts';
import type { Context } from './demands.ts';

const isSeenByPhp = ({ bits, sites }: Cell) =>
  (bits & Trait.UNKNOWN_OBJECT) !== 0 || sites.some(({ isExposed }) => isExposed);

/** An object that is not followed holds what its type says, if that can be trusted. */
function isDeclaredWithoutUndefined(read: Node, objects: Cell, { analysis }: Context): boolean {
  const { isAny, parts } = analysis.typeOf(read);
  return !(objects.bits & Trait.UNTRUSTED) && !isAny && parts.every(({ kind }) => kind !== 'undefined');
}

function mayBeKeptUndefined(key: string | undefined, { analysis, has }: Context): boolean {
  const { kept } = analysis.flow.boundary;
  return [...kept.entries()].some(
    ([name, cell]) => (key === undefined || name === key || name === '*') && has.undefined(cell),
  );
}

/** What the objects of a site store under a key, or under any. Undefined if a getter may run. */
function storedIn({ accessors, info, fields, anyKey, every, kind }: Site, key: string | undefined): Cell | undefined {
  if (key === undefined) return kind === 'object' && !accessors?.size ? every : undefined;
  if (accessors?.has(key) || info?.find(key, kind === 'class')?.getter) return undefined;
  return kind === 'array' && /^\d+$/.test(key) ? undefined : (fields.get(key) ?? anyKey);
}

function isPresenceOfProperty(read: Node, context: Context): boolean {
  const { analysis, has } = context;
  const objects = analysis.flow.cells.get(isMember(read) ? read.object : analysis.bindings.parents.get(read)!);
  if (!objects || !isSeenByPhp(objects) || analysis.symbolOf(read)?.owner?.kind === 'class') return false;
  const key = analysis.keyOf(read);
  if (!objects.sites.map((site) => storedIn(site, key)).every((cell) => cell && !has.undefined(cell))) return false;
  if (!(objects.bits & Trait.UNKNOWN_REFERENCE) || isDeclaredWithoutUndefined(read, objects, context)) return true;
  const mayBeItem = objects.bits & Trait.UNKNOWN_ARRAY && /^\d*$/.test(key ?? '');
  return !mayBeItem && !mayBeKeptUndefined(key, context);
}

function isPresenceOfEntry(call: Node, { analysis, has }: Context): boolean {
  const { callGraph, cells } = analysis.flow;
  const { builtins, targets, isUntraced } = callGraph.calls.get(call) ?? {};
  const callee = analysis.flow.calleeOf(call);
  if (!builtins?.has('Map.get') || builtins.size > 1 || targets?.size || isUntraced || !isMember(callee)) return false;
  const maps = cells.get(callee.object)!;
  const holdsUndefined = ({ slots }: Site) => !!slots?.has('value') && has.undefined(slots.get('value')!);
  return !(maps.bits & Trait.UNKNOWN_OBJECT) && !maps.sites.some(holdsUndefined);
}

export function tellsByPresence(read: Node, context: Context): boolean {
  if (read.type === 'CallExpression') return isPresenceOfEntry(read, context);
  const isProperty =
    (isMember(read) || read.type === 'ObjectProperty') && !context.analysis.bindings.resolved.has(read);
  return isProperty && isPresenceOfProperty(read, context);
}

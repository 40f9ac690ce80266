// Finds what `receiver.key()` calls, for each thing that the receiver can be: a method or a field of its own, the model
// of a built-in such as `Array.push`, PHP code, or a function that is not followed.
import { inheritsMember, isJavaScriptGlobal, type Prototype } from '../../builtins/names.ts';
import * as Trait from './traits.ts';
import { untracedAccess } from './boundary.ts';
import type { Invocation } from './call-graph.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { isForeign, membersOf, readFromSite } from './properties.ts';
import { applyModel, hasModel } from './models.ts';
import { inheritTrust } from './trust.ts';
import { givesNull } from '../../builtins/catalogue.ts';
import { functionCell, callUntraced, callHost, callValue } from './calls.ts';

const PRIMITIVE_OWNERS: [number, Prototype][] = [
  [Trait.STRING, 'String'],
  [Trait.NUMBER, 'Number'],
  [Trait.BOOLEAN, 'Boolean'],
  [Trait.BIGINT, 'BigInt'],
  [Trait.SYMBOL, 'Symbol'],
  [Trait.UNKNOWN_ARRAY, 'Array'],
  [Trait.UNKNOWN_FUNCTION, 'Function'],
];

const OBJECT_METHODS = new Set([
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toString',
  'toLocaleString',
  'valueOf',
]);

export function callMember(flow: Flow, call: Invocation, receiver: Cell, key: string | undefined): Cell {
  const { graph } = flow;
  inheritTrust(flow, inheritTrust(flow, receiver, call.callee), call.result);
  const useModel = (owner: string) => applyModel(flow, call, `${owner}.${key}`, receiver);
  const has = (prototype: Prototype) => key !== undefined && inheritsMember(prototype, key);
  graph.onSite(receiver, (site) => callMemberOfSite(flow, call, site, key, useModel));
  for (const [bits, owner] of PRIMITIVE_OWNERS) if (has(owner)) graph.when(receiver, bits, () => useModel(owner));

  graph.when(receiver, Trait.UNKNOWN_OBJECT | (has('Function') ? 0 : Trait.UNKNOWN_FUNCTION), () => {
    const symbol = call.isDirect ? flow.checked.symbols.get(flow.calleeOf(call.node)) : undefined;
    untracedAccess(flow, 'reads', key ?? '*');
    if (givesNull(key)) graph.flow(flow.constant(Trait.NULL), call.result);
    if (symbol?.origin === 'php' || symbol?.origin === 'ambient') callHost(flow, call);
    else if (symbol?.origin === 'javascript' && hasModel(symbol.qualifiedName)) {
      applyModel(flow, call, symbol.qualifiedName, receiver);
      graph.when(receiver, Trait.UNTRUSTED, () => callUntraced(flow, call));
    } else callUntraced(flow, call);
  });
  return call.result;
}

function callMemberOfSite(
  flow: Flow,
  call: Invocation,
  site: Site,
  key: string | undefined,
  useModel: (owner: string) => void,
): void {
  if (site.builtin === 'Generator') call.alsoRuns.add(site.node);
  const isOwn = key === undefined || site.present.has(key) || !!site.info?.find(key, site.kind === 'class');
  const owner = isOwn ? undefined : inheritedFrom(site, key);
  if (owner === 'PHP') return void callHost(flow, call);
  if (owner) {
    useModel(owner);
    // `a.toString = f` hides the inherited method from then on.
    return site.onFields((name, field) => name === key && callValue(flow, call, field, flow.graph.holding(site)));
  }
  const callee = new Cell();
  if (key === undefined) {
    for (const { kind, node } of membersOf(site))
      if (kind === 'method') flow.graph.flow(functionCell(flow, node), callee);
  }
  readFromSite(flow, call.node, site, key, callee);
  callValue(flow, call, callee, flow.graph.holding(site));
}

/** Who defines a method that a site does not have itself: a built-in prototype, or `PHP` for a base class of PHP's. */
function inheritedFrom(site: Site, key: string): string | undefined {
  if (site.kind === 'array' && inheritsMember('Array', key)) return 'Array';
  if (site.kind === 'function' && inheritsMember('Function', key)) return 'Function';
  if (OBJECT_METHODS.has(key) && !site.builtin) return 'Object';
  if (!isForeign(site)) return undefined;
  return site.builtin && (site.builtin === 'Generator' || isJavaScriptGlobal(site.builtin)) ? site.builtin : 'PHP';
}

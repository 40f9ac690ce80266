// How the objects in a value hold a member. PHP spells each way differently.
import {
  append,
  Trait,
  isMember,
  perProgram,
  runtimeClasses,
  runtimeMembers,
  unwrap,
  type Node,
  type Site,
  type State,
  type SymbolFact,
  type Value,
} from 'tusk-php/plugin';

/** An `optional` is a field that may be absent. A `dynamic` one takes the runtime to find. */
export type Slot = 'field' | 'optional' | 'method' | 'accessor' | 'dynamic' | 'unimplemented';

const LOCKING = /^(Object|Reflect)\.(freeze|seal|preventExtensions|definePropert)/;

/** The objects whose properties may be read-only, which only the runtime enforces. */
export const lockedSites = perProgram(({ analysis }) => {
  const locking = analysis.flow.callGraph.invocations.filter(({ builtins }) =>
    [...builtins].some((name) => LOCKING.test(name)),
  );
  return new Set(locking.flatMap(({ args }) => args[0]?.sites ?? []));
});

/** The objects that an unknown value can be, by the names of their members. */
export const escapedByKey = perProgram(({ analysis }) => {
  const byKey = new Map<string, Site[]>();
  for (const site of analysis.flow.heap.sites) {
    if (!site.isExposed || (site.kind !== 'object' && site.kind !== 'instance')) continue;
    const declared = site.info?.lineage.flatMap((info) => [...info.members.keys()]) ?? [];
    for (const key of new Set([...site.present, ...site.written, ...declared])) append(byKey, key, site);
  }
  return byKey;
});

export function runtimeClassOf(builtin: string): string | undefined {
  const name = builtin.replace(/^Readonly(?=Map|Set)|Like$/, '').replace(/^RegExp(Exec|Match)Array$/, 'RegExpMatch');
  return runtimeClasses().has(name) && name in globalThis ? name : undefined;
}

function slotInRuntime(builtin: string, key: string, symbol: SymbolFact | undefined): Slot {
  const members = runtimeMembers(runtimeClassOf(builtin) ?? '');
  if (members.has(`${key}()`)) return 'method';
  if (members.has(`$${key}`)) return 'field';
  if (
    key in Object.prototype ||
    key.startsWith('@@') ||
    members.size === 0 ||
    members.has(`::${key}()`) ||
    members.has(key)
  )
    return 'dynamic';
  const declaredIn =
    symbol?.origin === 'javascript' && !symbol.isOptional ? runtimeClassOf(symbol.owner?.name ?? '') : undefined;
  if (!declaredIn) return 'optional';
  // Where the type is another class, an `instanceof` has ruled this one out.
  return declaredIn === runtimeClassOf(builtin) ? 'unimplemented' : slotInRuntime(declaredIn, key, symbol);
}

const slotOfHost = (symbol: SymbolFact | undefined): Slot =>
  !symbol ? 'dynamic' : symbol.kind === 'method' ? 'method' : symbol.isOptional ? 'optional' : 'field';

function slotIn(site: Site, key: string, at: Node | undefined, state: State): Slot | undefined {
  const symbol = at && state.facts.symbolOf(at);
  const member = site.kind === 'instance' ? site.info!.find(key) : undefined;
  if (member) {
    const isUndeclared =
      (member.node as { declare?: boolean }).declare || (member.kind === 'field' && !site.shrinking.isEmpty);
    return member.kind === 'method' && site.written.has(key) ? 'dynamic' : isUndeclared ? 'optional' : member.kind;
  }
  if (site.kind === 'array')
    return site.present.has(key)
      ? 'field'
      : key in Array.prototype || key.startsWith('@@') || !site.sharing
        ? 'dynamic'
        : 'optional';
  if (site.kind === 'function' || site.kind === 'class')
    return site.kind === 'function' && site.written.has(key) ? 'optional' : 'dynamic';
  if (site.present.has(key)) return site.shrinking.isEmpty ? 'field' : 'optional';
  if (site.builtin && (site.kind === 'builtin' || site.builtin in globalThis))
    return slotInRuntime(site.builtin, key, symbol);
  if (site.info?.root.node.superClass) return slotOfHost(symbol);
  if (key in Object.prototype && !site.written.has(key)) return 'dynamic';
  if (!at || site.written.has(key) || !site.anyKey.isEmpty || !state.analysis.flow.isRuledOut(site, at))
    return 'optional';
  // It came with a spread, or this is another variant of a union.
  return site.fields.get(key)?.isEmpty === false && site.shrinking.isEmpty ? 'field' : undefined;
}

function slotsOfUnknown(key: string, at: Node | undefined, state: State): Slot[] {
  const symbol = at && state.facts.symbolOf(at);
  if (symbol?.origin === 'php' || symbol?.origin === 'ambient') return [slotOfHost(symbol)];
  if (
    symbol?.origin === 'javascript' &&
    runtimeClassOf(symbol.owner?.name ?? '') &&
    !symbol.owner!.name.endsWith('Like')
  )
    return [slotInRuntime(symbol.owner!.name, key, symbol)];
  if (symbol?.origin === 'javascript' && state.facts.typeOf(at!).isFunction) return ['dynamic'];
  const found = (escapedByKey(state).get(key) ?? []).map((site) => slotIn(site, key, undefined, state)!);
  const field = !symbol || symbol.isOptional ? 'optional' : 'field';
  if (symbol?.kind !== 'method') return key in Object.prototype || found.includes('method') ? ['dynamic'] : [field];
  const isOfClass = symbol.owner?.kind === 'class' && symbol.origin === 'program';
  const isMethod =
    !symbol.isOptional &&
    symbol.origin === 'program' &&
    (isOfClass || found.length > 0) &&
    found.every((slot) => slot === 'method');
  return [isMethod ? 'method' : 'dynamic'];
}

/** `at` is the member access, whose declared type counts where the objects are not known. */
export function slotsOf(value: Value, key: string, at: Node | undefined, state: State): Set<Slot> {
  if (isMember(at) && isMember(unwrap(at.object)) && state.facts.keyOf(unwrap(at.object)) === 'prototype')
    return new Set(['dynamic']);
  const slots = new Set(value.sites.map((site) => slotIn(site, key, at, state)).filter((slot) => slot !== undefined));
  if (value.has(Trait.UNKNOWN_OBJECT)) for (const slot of slotsOfUnknown(key, at, state)) slots.add(slot);
  if (value.has(Trait.PRIMITIVE | Trait.UNKNOWN_ARRAY | Trait.UNKNOWN_FUNCTION))
    slots.add(value.is('symbol') && key === 'description' ? 'field' : 'dynamic');
  return slots.size > 0 ? slots : new Set([value.sites.length > 0 ? 'optional' : 'dynamic']);
}

export const isOnly = (slots: Set<Slot>, ...allowed: Slot[]): boolean =>
  [...slots].every((slot) => allowed.includes(slot));

// How the objects in a value hold a member. PHP spells each way differently: `$a->b`, `$a->b(...)`, `$a->getB()`, or
// `Dynamic::get($a, 'b')` where it takes the runtime to find out.
import type { Node } from '@babel/types';
import { inheritsMember, isJavaScriptGlobal } from '../builtins/names.ts';
import type { Analysis } from '../analyze/analysis.ts';
import type { ClassMember } from '../analyze/declarations/class-info.ts';
import type { Site } from '../analyze/points-to/site.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import type { SymbolFact } from '../check/static-type.ts';
import { runtimeClasses, runtimeMembers } from '../runtime-library.ts';
import { isMember, unwrap } from '../syntax/nodes.ts';
import { startsAsList, type ArrayForms, type SiteForm } from './arrays/forms.ts';
import type { Value } from './value.ts';
import { isRuledOut } from '../analyze/points-to/trust.ts';

/** An `optional` is a field that may be absent. A `dynamic` one takes the runtime to find. */
export type Slot = 'field' | 'optional' | 'method' | 'accessor' | 'dynamic' | 'unimplemented';

export const isOnly = (slots: ReadonlySet<Slot>, ...allowed: Slot[]): boolean =>
  [...slots].every((slot) => allowed.includes(slot));

export function runtimeClassOf(builtin: string): string | undefined {
  const name = builtin.replace(/^Readonly(?=Map|Set)|Like$/, '').replace(/^RegExp(Exec|Match)Array$/, 'RegExpMatch');
  return runtimeClasses().has(name) && isJavaScriptGlobal(name) ? name : undefined;
}

function slotInRuntime(builtin: string, key: string, symbol: SymbolFact | undefined): Slot {
  const members = runtimeMembers(runtimeClassOf(builtin) ?? '');
  if (members.has(`${key}()`)) return 'method';
  if (members.has(`$${key}`)) return 'field';
  const isStatic = members.has(`::${key}()`) || members.has(key);
  if (inheritsMember('Object', key) || key.startsWith('@@') || members.size === 0 || isStatic) return 'dynamic';
  const declaredIn = requiredBy(symbol);
  if (!declaredIn) return 'optional';
  // Where the type is another class, an `instanceof` has ruled this one out.
  return declaredIn === runtimeClassOf(builtin) ? 'unimplemented' : slotInRuntime(declaredIn, key, symbol);
}

/** The class of the runtime whose declaration says that it has the member. */
const requiredBy = (symbol: SymbolFact | undefined) =>
  symbol?.origin === 'javascript' && !symbol.isOptional ? runtimeClassOf(symbol.owner?.name ?? '') : undefined;

function slotOfHost(symbol: SymbolFact | undefined): Slot {
  if (!symbol) return 'dynamic';
  if (symbol.kind === 'method') return 'method';
  return symbol.isOptional ? 'optional' : 'field';
}

function slotOfDeclared(member: ClassMember, site: Site, key: string): Slot {
  if (member.kind === 'method' && site.written.has(key)) return 'dynamic';
  const mayBeAbsent =
    (member.node as { declare?: boolean }).declare || (member.kind === 'field' && !site.shrinking.isEmpty);
  return mayBeAbsent ? 'optional' : member.kind;
}

function slotInArray(site: Site, key: string, form: SiteForm): Slot {
  if (site.present.has(key)) return 'field';
  return inheritsMember('Array', key) || key.startsWith('@@') || startsAsList(form) || key === 'items'
    ? 'dynamic'
    : 'optional';
}

export class Slots {
  private exposed?: Map<string, Site[]>;

  constructor(
    private readonly analysis: Analysis,
    private readonly arrays: ArrayForms,
  ) {}

  /** The objects with such a member that a value can be which the analysis does not follow. */
  exposedWith(key: string): readonly Site[] {
    return (this.exposed ??= this.findExposed()).get(key) ?? [];
  }

  /** `at` is the member access, whose declared type counts where the objects are not known. */
  of(value: Value, key: string, at: Node | undefined): Set<Slot> {
    const spelled = at && this.spelledAt(at, value, key);
    if (spelled) return new Set([spelled]);
    const slots = new Set(value.sites.map((site) => this.slotIn(site, key, at)).filter((slot) => slot !== undefined));
    if (value.has(Trait.UNKNOWN_OBJECT))
      slots.add(value.has(Trait.UNTRUSTED) ? this.slotOfUntrusted(key, at) : this.slotOfUnknown(key, at));
    if (value.has(Trait.PRIMITIVE | Trait.UNKNOWN_ARRAY | Trait.UNKNOWN_FUNCTION))
      slots.add(value.is('symbol') && key === 'description' ? 'field' : 'dynamic');
    return slots.size > 0 ? slots : new Set([value.sites.length > 0 ? 'optional' : 'dynamic']);
  }

  /** The slot that the access itself shows, whichever objects it meets. */
  private spelledAt(at: Node, value: Value, key: string): Slot | undefined {
    if (key.startsWith('#')) return this.analysis.classes.declaring(key, at)?.members.get(key)?.kind;
    const object = isMember(at) ? unwrap(at.object) : undefined;
    if (isMember(object) && this.analysis.keyOf(object) === 'prototype') return 'dynamic';
    return this.isBeyondRuntime(value, key, at) ? 'unimplemented' : undefined;
  }

  /** The members through which JavaScript describes its own built-ins. */
  private isBeyondRuntime(value: Value, key: string, at: Node): boolean {
    if (!/^@@(species|unscopables|toStringTag)$|^(caller|arguments)$/.test(key)) return false;
    return (
      this.analysis.symbolOf(at)?.origin === 'javascript' || (key[0] === '@' && value.is('array', 'bigint', 'symbol'))
    );
  }

  private findExposed(): Map<string, Site[]> {
    const byKey = new Map<string, Site[]>();
    for (const site of this.analysis.flow.heap.sites) {
      if (!site.isExposed || (site.kind !== 'object' && site.kind !== 'instance')) continue;
      const declared = site.info?.lineage.flatMap((info) => [...info.members.keys()]) ?? [];
      for (const key of new Set([...site.present, ...site.written, ...declared]))
        if (!byKey.get(key)?.push(site)) byKey.set(key, [site]);
    }
    return byKey;
  }

  private slotIn(site: Site, key: string, at: Node | undefined): Slot | undefined {
    const member = site.kind === 'instance' ? site.info!.find(key) : undefined;
    if (member) return slotOfDeclared(member, site, key);
    if (site.kind === 'array') return slotInArray(site, key, this.arrays.formOf(site));
    if (site.kind === 'class') return 'dynamic';
    if (site.kind === 'function') return site.written.has(key) ? 'optional' : 'dynamic';
    if (site.present.has(key)) return site.shrinking.isEmpty ? 'field' : 'optional';
    return this.inheritedSlot(site, key, at && this.analysis.symbolOf(at)) ?? this.lateSlot(site, key, at);
  }

  private inheritedSlot(site: Site, key: string, symbol: SymbolFact | undefined): Slot | undefined {
    if (site.builtin && (site.kind === 'builtin' || isJavaScriptGlobal(site.builtin)))
      return slotInRuntime(site.builtin, key, symbol);
    if (site.info?.root.node.superClass) return slotOfHost(symbol);
    return inheritsMember('Object', key) && !site.written.has(key) ? 'dynamic' : undefined;
  }

  /** A member that the object is not made with. Undefined if the access cannot meet this object. */
  private lateSlot(site: Site, key: string, at: Node | undefined): Slot | undefined {
    if (!at || site.written.has(key) || !site.anyKey.isEmpty || !isRuledOut(this.analysis.flow, site, at))
      return 'optional';
    // It came with a spread, or this is another variant of a union.
    return site.fields.get(key)?.isEmpty === false && site.shrinking.isEmpty ? 'field' : undefined;
  }

  /** A cast does not show that the object is of that class, so a method may be a property, and a property a method. */
  private slotOfUntrusted(key: string, at: Node | undefined): Slot {
    const slot = this.slotOfUnknown(key, at);
    const isBuiltinMethod = [...runtimeClasses()].some(
      (name) => runtimeClassOf(name) && runtimeMembers(name).has(`${key}()`),
    );
    return slot === 'method' || isBuiltinMethod ? 'dynamic' : slot;
  }

  private slotOfUnknown(key: string, at: Node | undefined): Slot {
    const symbol = at && this.analysis.symbolOf(at);
    if (symbol?.origin === 'php' || symbol?.origin === 'ambient') return slotOfHost(symbol);
    if (symbol?.origin !== 'javascript') return this.slotOfExposed(key, symbol);
    const owner = symbol.owner?.name ?? '';
    if (runtimeClassOf(owner) && !owner.endsWith('Like')) return slotInRuntime(owner, key, symbol);
    return this.analysis.typeOf(at!).isFunction ? 'dynamic' : this.slotOfExposed(key, symbol);
  }

  private slotOfExposed(key: string, symbol: SymbolFact | undefined): Slot {
    const found = this.exposedWith(key).map((site) => this.slotIn(site, key, undefined));
    if (symbol?.kind === 'method') {
      const isDeclared = !symbol.isOptional && symbol.origin === 'program';
      const isKnown = symbol.owner?.kind === 'class' || found.length > 0;
      return isDeclared && isKnown && found.every((slot) => slot === 'method') ? 'method' : 'dynamic';
    }
    if (inheritsMember('Object', key) || found.includes('method')) return 'dynamic';
    return !symbol || symbol.isOptional ? 'optional' : 'field';
  }
}

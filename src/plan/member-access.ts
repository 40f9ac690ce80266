// Where PHP can name a member itself, as in `$a->b` or `$a->{$key}`, and where it takes `Dynamic::get($a, 'b')`.
import type { Node } from '@babel/types';
import type { Analysis } from '../analyze/analysis.ts';
import type { ClassInfo } from '../analyze/declarations/class-info.ts';
import type { Site } from '../analyze/points-to/site.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import { inheritsMember, TYPED_ARRAYS } from '../builtins/names.ts';
import { presentParts, type TypePart } from '../check/static-type.ts';
import { isMember, unwrap } from '../syntax/nodes.ts';
import type { ArrayForms } from './arrays/forms.ts';
import { Slots, type Slot } from './slots.ts';
import type { Value } from './value.ts';

/** A value, with its source if it has one. */
interface Sourced {
  value: Value;
  node?: Node;
}

const isTyped = ({ builtin }: Site) => TYPED_ARRAYS.has(builtin ?? '');

export class MemberAccess {
  private readonly slots: Slots;
  private locked?: Set<Site>;
  private described?: Set<Site>;
  private hasTypedArrays?: boolean;

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly arrays: ArrayForms,
    private readonly isDirect: boolean,
  ) {
    this.slots = new Slots(analysis, arrays);
  }

  /** How the objects hold a member. `at` is the access, whose declared type counts where the objects are not known. */
  slotsOf(value: Value, key: string, at: Node | undefined): Set<Slot> {
    const slots = this.slots.of(value, key, at);
    return this.isDirect || slots.has('unimplemented') || this.isInternal(value, key, at)
      ? slots
      : new Set(['dynamic']);
  }

  /** Only the code of its class can reach the member, so the runtime cannot. */
  isInternal(value: Value, key: string, at: Node | undefined): boolean {
    const isOwn = isMember(at) && unwrap(at.object).type === 'ThisExpression' && value.classes.length > 0;
    return (
      isOwn || key.startsWith('#') || value.classes.some((info) => (info.find(key)?.access ?? 'public') !== 'public')
    );
  }

  /** The objects with such a member that a value can be which the analysis does not follow. */
  exposedWith(key: string): readonly Site[] {
    return this.slots.exposedWith(key);
  }

  /** The objects whose properties may be read-only, which only the runtime enforces. */
  get lockedSites(): ReadonlySet<Site> {
    return (this.locked ??= this.sitesGivenTo(/^(Object|Reflect)\.(freeze|seal|preventExtensions|definePropert)/));
  }

  /** The objects that `Object.defineProperty` may give an accessor. */
  get describedSites(): ReadonlySet<Site> {
    return (this.described ??= this.sitesGivenTo(/^Object\.definePropert/));
  }

  mayBeLocked(value: Value): boolean {
    const locked = this.lockedSites;
    return (
      value.sites.some((site) => locked.has(site)) ||
      (value.has(Trait.UNKNOWN_OBJECT) && [...locked].some(({ hasEscaped }) => hasEscaped))
    );
  }

  /** The method is compared or given another `this`, so PHP's closure for it, which is new and bound, will not do. */
  isUnbound(info: ClassInfo, key: string): boolean {
    const { callGraph, heap } = this.analysis.flow;
    const node = info.find(key)?.node;
    return !!node && !!(callGraph.callables.get(node)?.isRebound || heap.findSite(node, 'function')?.isCompared);
  }

  isTypedArray({ value, node }: Sourced): boolean {
    return (
      value.is('object') &&
      value.sites.every(isTyped) &&
      (!value.has(Trait.UNKNOWN_OBJECT) ||
        this.isDeclared({ node, value }, ({ symbol }) => TYPED_ARRAYS.has(symbol?.name ?? '')))
    );
  }

  /** Whatever the key, the member is a PHP property or absent. */
  isDictionary({ value, node }: Sourced, key: Value): boolean {
    if (!value.is('object') || !value.sites.every((site) => site.kind === 'object' && !site.accessors)) return false;
    if (!value.has(Trait.UNKNOWN_OBJECT)) return true;
    // The type of a branded typed array looks like that of a dictionary of numbers.
    if (key.mayBe('number') && (this.hasTypedArrays ??= this.analysis.flow.heap.sites.some(isTyped))) return false;
    return this.isDeclared(
      { node, value },
      (part) => !!part.hasIndexSignature && !part.admitsArrays && part.symbol?.origin !== 'javascript',
    );
  }

  /** The value is what `JSON.parse` made, or a part of that, so only its objects can have the key. */
  isParsedProperty(value: Value, key: string): boolean {
    const isParsed = (site: Site) =>
      site.kind === 'array' ? site.role === 'jsonArray' && this.arrays.formOf(site) === 'native' : site.role === 'json';
    const isInherited = (['Object', 'Array', 'String', 'Number', 'Boolean'] as const).some((type) =>
      inheritsMember(type, key),
    );
    if (isInherited || key === 'length' || !/^[a-z_]\w*$/i.test(key) || value.sites.length === 0) return false;
    return (
      !value.has(Trait.UNKNOWN_REFERENCE | Trait.SYMBOL | Trait.BIGINT) &&
      value.sites.every((site) => isParsed(site) && !this.describedSites.has(site))
    );
  }

  /** The key is one of a union of literals, and each of the objects has them all. */
  hasEveryKey(object: Value, { value, node }: Sourced): boolean {
    if (!node || value.mayBeNull || value.has(Trait.UNTRUSTED)) return false;
    const names = this.analysis.typeOf(node).parts.map(({ literal }) => literal);
    const hasAll = ({ shrinking, present }: Site) =>
      shrinking.isEmpty && names.every((name) => name !== undefined && present.has(String(name)));
    return names.length > 0 && !object.has(Trait.UNKNOWN_OBJECT) && object.sites.every(hasAll);
  }

  private isDeclared({ node, value }: Sourced, test: (part: TypePart) => boolean): boolean {
    const parts = node && !value.has(Trait.UNTRUSTED) ? presentParts(this.analysis.typeOf(node)) : [];
    return parts.length > 0 && parts.every(test);
  }

  private sitesGivenTo(builtin: RegExp): Set<Site> {
    const { callGraph, heap } = this.analysis.flow;
    const calls = callGraph.invocations.filter(({ builtins }) => [...builtins].some((name) => builtin.test(name)));
    const given = calls.flatMap(({ args }) => args[0] ?? []);
    const mayBeAny = given.some(({ bits }) => bits & Trait.UNKNOWN_OBJECT);
    const escaped = mayBeAny
      ? heap.sites.filter(({ kind, hasEscaped }) => hasEscaped && /^(object|instance)$/.test(kind))
      : [];
    return new Set([...given.flatMap(({ sites }) => sites), ...escaped]);
  }
}

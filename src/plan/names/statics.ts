// What PHP reaches with `::`: the static members of a class that is known when compiling, and the members of `super`.
// `Counter.total` is `Counter::$total`, and `super.size` is `parent::getSize()`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo, ClassMember } from '../../analyze/declarations/class-info.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { phpClass } from '../../parse/php-symbols.ts';
import { runtimeClass } from '../../php/runtime-names.ts';
import { unwrap, type Member } from '../../syntax/nodes.ts';
import { runtimeClassOf } from '../slots.ts';
import type { Context } from './context.ts';

/** `className` is a full name, `self`, `static` or `parent`. */
export interface StaticName {
  readonly className: string;
  readonly name: string;
  /** The method, if it is the program's. */
  readonly fn?: Node;
}

export type StaticAccess =
  | (StaticName & { readonly kind: 'constant' | 'method' })
  /** If it `isInherited`, JavaScript would give the subclass a property of its own on a write. */
  | (StaticName & { readonly kind: 'property'; readonly isInherited: boolean })
  | { readonly kind: 'accessor'; readonly className: string; readonly getter?: string; readonly setter?: string };

/** The left side of `::`. */
interface Qualifier {
  name: string;
  info?: ClassInfo;
  isStatic: boolean;
}

/** PHP finds a private member only through the class that declares it. */
const through = ({ name, info }: Qualifier, { access }: ClassMember) =>
  name === 'static' && (access === 'private' || info!.subclasses.length === 0) ? 'self' : name;

export class Statics {
  /** @internal */
  constructor(private readonly plan: Context) {}

  /** The PHP class that an expression is certain to be, if evaluating it does nothing. */
  classNamed(wrapped: Node): string | undefined {
    const { analysis, names, host } = this.plan;
    const node = unwrap(wrapped);
    if (analysis.classes.isOwnClass(node)) return 'static';
    const variable = analysis.bindings.resolved.get(node);
    if (variable?.isAmbient) return host.nameOf(variable);
    const isActive = /^(Call|OptionalCall|Class|Sequence)Expression$/.test(node.type);
    const info = isActive ? undefined : analysis.classes.classOf(node);
    if (!info) return this.globalClass(analysis.globalNameOf(node));
    const root = names.rootOf(node);
    const isInside = root.type !== 'Program' && !names.declaredAs(root) && analysis.classes.around(root) === info;
    return isInside ? 'self' : names.classNameOf(info);
  }

  /** The class of the runtime or of PHP's library that a global name stands for. */
  globalClass(name: string | undefined): string | undefined {
    return name && runtimeClassOf(name) === name ? runtimeClass(name) : this.plan.host.libraryClass(name);
  }

  /** What to call for `object.key(…)`. */
  methodOf(node: Member): StaticName | undefined {
    const { analysis, memberNames } = this.plan;
    const key = analysis.keyOf(node);
    const qualifier = key === undefined ? undefined : this.qualifierOf(node);
    if (!qualifier) return undefined;
    const member = qualifier.info?.find(key!, qualifier.isStatic);
    if (member) return this.methodName(qualifier, member);
    const isForeign = qualifier.name === 'parent' || !qualifier.info || analysis.symbolOf(node)?.origin === 'ambient';
    return isForeign ? { className: qualifier.name, name: memberNames.method(key!, node) } : undefined;
  }

  /** What to read or assign for `object.key`. */
  accessOf(node: Member): StaticAccess | undefined {
    const key = this.plan.analysis.keyOf(node);
    const qualifier = key === undefined ? undefined : this.qualifierOf(node);
    if (!qualifier) return undefined;
    if (!qualifier.info && qualifier.name !== 'parent') return this.hostAccess(qualifier.name, node, key!);
    const member = qualifier.info?.find(key!, qualifier.isStatic);
    if (member?.kind === 'method') return this.methodAccess(qualifier, member, node);
    if (member?.kind === 'accessor') return this.accessorAccess(qualifier, member);
    return member?.isStatic && !this.isKeptByRuntime(member) ? this.fieldAccess(qualifier, member) : undefined;
  }

  /** A static field that is a class constant. */
  isConstant(member: ClassMember): boolean {
    const { node, key, owner, isStatic } = member;
    const { readonly, value } = node as t.ClassProperty;
    const { bindings } = this.plan.analysis;
    if (!isStatic || !readonly || !value || bindings.propertyWrites.has(key) || this.plan.arrays.isChangedInPlace(key))
      return false;
    return (
      owner.root.family.filter(({ statics }) => statics.has(key)).length === 1 &&
      this.plan.constants.isData(value) &&
      !this.plan.analysis.flow.earlyFields.has(member)
    );
  }

  /** Assigning an inherited static gives the subclass its own. PHP shares one, so the runtime keeps such a static. */
  isKeptByRuntime({ key, owner, kind, isStatic }: ClassMember): boolean {
    const { flow, bindings, classes } = this.plan.analysis;
    if (!isStatic || kind !== 'field' || owner.root.subclasses.length === 0 || key.startsWith('#')) return false;
    const sites = owner.root.family.flatMap(({ node }) => flow.heap.findSite(node, 'class') ?? []);
    const inheritors = sites.filter(({ info }) => !info!.statics.has(key));
    const isThroughSubclass = ({ object }: Member) => {
      const named = classes.classOf(object);
      if (named) return inheritors.some(({ info }) => info === named);
      const value = this.plan.values.of(object);
      return inheritors.some(
        (site) => value.sites.includes(site) || (site.hasEscaped && value.has(Trait.UNKNOWN_FUNCTION)),
      );
    };
    if (!(bindings.propertyWrites.get(key) as Member[] | undefined)?.some(isThroughSubclass)) return false;
    // The runtime cannot change a PHP array in a static.
    return (
      !this.plan.allows('phpArray') || !this.plan.values.inAll(sites.map(({ fields }) => fields.get(key))).mayBeList
    );
  }

  private qualifierOf({ object }: Member): Qualifier | undefined {
    const { classes } = this.plan.analysis;
    if (object.type === 'Super') {
      const around = classes.around(object);
      return around && { name: 'parent', info: around.base, isStatic: classes.isInStaticCode(object) };
    }
    const name = this.classNamed(object);
    if (!name || name.startsWith(runtimeClass(''))) return undefined;
    return { name, info: name === 'static' ? classes.around(object) : classes.classOf(object), isStatic: true };
  }

  private methodName(qualifier: Qualifier, member: ClassMember): StaticName | undefined {
    if (member.kind !== 'method' || this.mayBeReplaced(member)) return undefined;
    return { className: through(qualifier, member), name: this.plan.memberNames.ofMethod(member), fn: member.node };
  }

  private mayBeReplaced({ key, owner, isStatic }: ClassMember): boolean {
    const { flow, bindings } = this.plan.analysis;
    const sites = isStatic ? owner.family.flatMap(({ node }) => flow.heap.findSite(node, 'class') ?? []) : [];
    const isUntraced = (write: Node) => this.plan.values.of((write as Member).object).has(Trait.UNKNOWN_FUNCTION);
    const isWrittenUntraced = () => !!bindings.propertyWrites.get(key)?.some(isUntraced);
    return sites.some(({ written, hasEscaped }) => written.has(key) || (hasEscaped && isWrittenUntraced()));
  }

  private methodAccess(qualifier: Qualifier, member: ClassMember, at: Member): StaticAccess | undefined {
    const { bindings, flow } = this.plan.analysis;
    if (
      bindings.isWritten(at) ||
      (member.isStatic && !this.plan.allows('closure')) ||
      flow.heap.findSite(member.node, 'function')?.isCompared
    )
      return undefined;
    const method = this.methodName(qualifier, member);
    return method && { kind: 'method', ...method };
  }

  private accessorAccess(qualifier: Qualifier, member: ClassMember): StaticAccess {
    const nameOf = (side: 'get' | 'set') => this.plan.memberNames.accessor(side, member.key, member.isStatic);
    const className = through(qualifier, member);
    return {
      kind: 'accessor',
      className,
      getter: member.getter && nameOf('get'),
      setter: member.setter && nameOf('set'),
    };
  }

  private fieldAccess(qualifier: Qualifier, member: ClassMember): StaticAccess {
    const className = through(qualifier, member);
    const name = this.plan.memberNames.ofField(member);
    if (this.isConstant(member)) return { kind: 'constant', className, name };
    const inherits = (subclass: ClassInfo) => subclass.find(member.key, true) === member;
    const isInherited =
      member.owner !== qualifier.info || (className === 'static' && qualifier.info.subclasses.some(inherits));
    return { kind: 'property', className, name, isInherited };
  }

  private hostAccess(className: string, node: Member, key: string): StaticAccess {
    const { analysis, host } = this.plan;
    const symbol = analysis.symbolOf(node);
    const name = host.memberName(symbol, key) ?? key;
    if (symbol?.kind === 'method') return { kind: 'method', className, name };
    const isConstant =
      symbol?.origin === 'php'
        ? phpClass(className.slice(1))?.constants.some((constant) => constant.name === key)
        : host.isConstant(symbol?.declaredName, key);
    return isConstant
      ? { kind: 'constant', className, name }
      : { kind: 'property', className, name, isInherited: false };
  }
}

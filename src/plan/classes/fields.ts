// The PHP of a field. In general it is an untyped property that the constructor assigns. It gets a type, `readonly` and
// a default where PHP's rules for those are met: `readonly limit = 10` is `public int $limit = 10`.
import type * as t from '@babel/types';
import type { ClassMember } from '../../analyze/declarations/class-info.ts';
import { nameOfField } from '../../analyze/points-to/escape.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { isIdentifier } from '../../php/builders.ts';
import type { Visibility } from '../../php/nodes.ts';
import { isError } from '../names/member-names.ts';
import type { Context } from './context.ts';
import { unionOf } from '../types/class-types.ts';
import { propertyTypeOf, type PropertyType } from '../types/properties.ts';
import type { Value } from '../value.ts';
import { isInherited, isOnlyPromised, libraryPropertyOf, namesakesOf } from './inherited-fields.ts';
import { sitesOf } from './instances.ts';
import { visibilityOf } from './visibility.ts';

export interface FieldPlan extends PropertyType {
  readonly name: string;
  /** What its class declares for it. With `none`, a base declares it, or it is made by assigning to it. */
  readonly declaration: 'constant' | 'property' | 'none';
  readonly visibility: Visibility;
  readonly isReadonly: boolean;
  /** Its first value stands in its declaration. */
  readonly hasDefault: boolean;
  /** It is assigned its first value when the object or the class is made. With no initializer, that is `undefined`. */
  readonly isAssigned: boolean;
}

const initializerOf = ({ node }: ClassMember) => (node as t.ClassProperty).value;

export class Fields {
  private readonly known = new Map<ClassMember, FieldPlan>();
  /** The objects that `Object.assign` writes to, which TypeScript's `readonly` does not stop. */
  private assignedTo?: Set<Site>;

  constructor(private readonly plan: Context) {}

  of(member: ClassMember): FieldPlan {
    if (!this.known.has(member)) this.known.set(member, this.find(member));
    return this.known.get(member)!;
  }

  private find(member: ClassMember): FieldPlan {
    const { plan } = this;
    const sites = sitesOf(member.owner, member.isStatic, plan);
    const value = plan.values.inAll(sites.map(({ fields }) => fields.get(member.key)));
    const name = plan.memberNames.ofField(member);
    const hasDefault = this.hasDefault(member, name);
    const type = this.typeOf(member, value, sites);
    const isOfLibrary = !!libraryPropertyOf(member, plan);
    const isReadonly = !!type.hint && !isOfLibrary && !hasDefault && this.neverChanges(member, value, sites);
    return {
      ...type,
      startsAsNull: type.startsAsNull && !isReadonly,
      name,
      declaration: this.declarationOf(member, name, hasDefault),
      visibility: isOfLibrary || isInherited(member) ? 'public' : visibilityOf(member, plan),
      isReadonly,
      hasDefault,
      isAssigned: initializerOf(member) ? !hasDefault : this.isReset(member, value),
    };
  }

  private declarationOf(member: ClassMember, name: string, hasDefault: boolean): FieldPlan['declaration'] {
    const { statics } = this.plan;
    if (statics.isConstant(member)) return 'constant';
    // An error lists its keys in the order of their declarations, so it declares `code` again.
    const isOwnCode = member.key === 'code' && !member.owner.base?.find('code');
    const isElsewhere =
      statics.isKeptByRuntime(member) || isOnlyPromised(member) || (isInherited(member) && !hasDefault && !isOwnCode);
    return isIdentifier(name) && !isElsewhere ? 'property' : 'none';
  }

  /** PHP sets defaults before any constructor runs, so nothing may see or write the property earlier in JavaScript. */
  private hasDefault(member: ClassMember, name: string): boolean {
    const { owner, isStatic } = member;
    const value = initializerOf(member);
    if (!value || !this.plan.constants.isData(value) || this.plan.statics.isKeptByRuntime(member)) return false;
    if (isStatic) return !this.plan.analysis.flow.earlyFields.has(member);
    if (!isIdentifier(name) || owner.root.ambientBase || this.plan.analysis.flow.earlyFields.has(member)) return false;
    return !this.isSetByBase(member);
  }

  /** PHP itself writes an exception's `file` and `line` over their defaults. */
  private isSetByBase(member: ClassMember): boolean {
    const { key, owner } = member;
    if (isError(owner) && (key === 'file' || key === 'line')) return true;
    const isErrorName = key === 'name' && isError(owner) && !owner.base?.lineage.some((base) => base.constructorNode);
    return isInherited(member) && !isErrorName;
  }

  /** A field without an initializer is defined anew after `super()`, whatever the base has put there. */
  private isReset(member: ClassMember, value: Value): boolean {
    const { node, isStatic } = member;
    if (node.type !== 'ClassProperty' || node.declare || node.abstract || isStatic) return false;
    return (
      this.plan.analysis.checked.definesFields &&
      value.mayBeNull &&
      (isInherited(member) || this.plan.analysis.flow.earlyFields.has(member))
    );
  }

  private typeOf(member: ClassMember, value: Value, sites: Site[]): PropertyType {
    const { plan } = this;
    const namesakes = namesakesOf(member);
    const declared = unionOf(namesakes.map(({ node }) => plan.analysis.checked.types.get(nameOfField(node))));
    const type = propertyTypeOf(value, declared, plan);
    const ofLibrary = libraryPropertyOf(member, plan);
    const isDeclaredTwice = isInherited(member) || (member.isStatic && namesakes.length > 1);
    const isUntyped = ofLibrary || isDeclaredTwice || sites.some(({ shrinking }) => !shrinking.isEmpty);
    return isUntyped ? { hint: ofLibrary?.type, doc: type.doc, startsAsNull: false } : type;
  }

  /** PHP's `readonly` allows one assignment, and no change to an array in the property. */
  private neverChanges(member: ClassMember, value: Value, sites: Site[]): boolean {
    const { key, isStatic, node } = member;
    const { flow } = this.plan.analysis;
    if (!(node as t.ClassProperty).readonly || isStatic || this.plan.analysis.flow.earlyFields.has(member))
      return false;
    if (namesakesOf(member).length > 1 || value.has(Trait.UNKNOWN_FUNCTION)) return false;
    const assignedTo = (this.assignedTo ??= new Set(flow.uses.hiddenMutations.flatMap(({ cell }) => cell.sites)));
    if (sites.some((site) => site.written.has('*') || assignedTo.has(site))) return false;
    const mayChangeArray =
      value.arrayForm === 'either' || [key, '*'].some((name) => this.plan.arrays.isChangedInPlace(name));
    return !(value.mayBe('array') && mayChangeArray) && this.isAssignedOnce(member, value, sites);
  }

  private isAssignedOnce(member: ClassMember, value: Value, sites: Site[]): boolean {
    const { key, owner, node } = member;
    const { propertyWrites, parents } = this.plan.analysis.bindings;
    const isWritten = sites.some(({ written }) => written.has(key));
    if (node.type === 'TSParameterProperty' || initializerOf(member)) return !isWritten;
    const writes = propertyWrites.get(key) ?? [];
    if (!isWritten || writes.length !== 1 || value.mayBeNull) return false;
    const statement = parents.get(parents.get(writes[0])!)!;
    return parents.get(statement) === owner.constructorNode?.body;
  }
}

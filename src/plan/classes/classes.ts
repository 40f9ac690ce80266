// The PHP of each class and of its members. In `class Box { private size = 1; get area() { … } }`, `size` is a private
// property with a default, and `area` is the method `getArea`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo, ClassMember } from '../../analyze/declarations/class-info.ts';
import type { Visibility } from '../../php/nodes.ts';
import { isField } from '../../syntax/nodes.ts';
import { general, type Explanation } from '../explanation.ts';
import type { Context } from './context.ts';
import { planConstructor, type ConstructorPlan } from './constructors.ts';
import { reasonForDynamicProperties } from './dynamic-properties.ts';
import { Fields, type FieldPlan } from './fields.ts';
import { planClass, type ClassPlan } from './heading.ts';
import { reasonForPublic, visibilityOf } from './visibility.ts';

export interface MethodPlan {
  readonly name: string;
  readonly visibility: Visibility;
}

function nodeOf({ node, getter, setter }: ClassMember, side: t.ClassMethod['kind']): Node | undefined {
  if (side === 'method') return node;
  return side === 'get' ? getter : setter;
}

/** A subclass may meet an abstract method with a field, which PHP does not count, or with a type error not at all. */
function canBeAbstract({ key, kind, owner }: ClassMember, side: t.ClassMethod['kind']): boolean {
  const isImplemented = (info: ClassInfo) => {
    const found = info.find(key)!;
    const isLeftOut = (found.node as t.ClassMethod).abstract && !(info.node as t.ClassDeclaration).abstract;
    return !isLeftOut && found.kind === kind && nodeOf(found, side);
  };
  return !owner.base?.find(key) && owner.family.every(isImplemented);
}

export class ClassPlans {
  private readonly classes = new Map<ClassInfo, ClassPlan>();
  private readonly constructors = new Map<ClassInfo, ConstructorPlan>();
  private readonly fields: Fields;
  private accessorKeys?: Set<string>;

  /** @internal */
  constructor(private readonly plan: Context) {
    this.fields = new Fields(plan);
  }

  of(info: ClassInfo): ClassPlan {
    if (!this.classes.has(info)) this.classes.set(info, planClass(info, this.plan));
    return this.classes.get(info)!;
  }

  constructorOf(info: ClassInfo): ConstructorPlan {
    if (!this.constructors.has(info)) this.constructors.set(info, planConstructor(info, this.plan));
    return this.constructors.get(info)!;
  }

  fieldOf(member: ClassMember): FieldPlan {
    return this.fields.of(member);
  }

  /** For a method or an accessor. Undefined if PHP does not declare it, as where a later one has the same name. */
  methodOf(node: t.ClassMethod): MethodPlan | undefined {
    const { memberNames } = this.plan;
    const member = this.memberAt(node);
    if (!member || nodeOf(member, node.kind) !== node || (!node.body && !canBeAbstract(member, node.kind)))
      return undefined;
    const side = node.kind === 'get' || node.kind === 'set' ? node.kind : undefined;
    const name = side ? memberNames.accessor(side, member.key, member.isStatic) : memberNames.ofMethod(member);
    return { name, visibility: visibilityOf(member, this.plan) };
  }

  /** The member that has the name of a node in a class body. Undefined if the name is computed. */
  memberAt(node: Node): ClassMember | undefined {
    const { analysis } = this.plan;
    const key = analysis.keyOf(node);
    const { statics, members } = analysis.classes.around(node)!;
    return key === undefined ? undefined : ((node as t.ClassProperty).static ? statics : members).get(key);
  }

  /** A node of a class body is an assignment that runs when the object or the class is made. */
  isAssigned(node: Node): boolean {
    if (node.type === 'ClassMethod') return node.kind === 'method' && !this.memberAt(node);
    if (!isField(node)) return false;
    const member = this.memberAt(node);
    if (member?.kind !== 'field') return !!node.value;
    return member.node === node ? this.fieldOf(member).isAssigned : !!node.value && !this.fieldOf(member).hasDefault;
  }

  /** Some class has an accessor of this name. */
  hasAccessor(key: string): boolean {
    const members = () => [...this.plan.analysis.classes.all.values()].flatMap((info) => [...info.members.values()]);
    this.accessorKeys ??= new Set(members().flatMap((member) => (member.kind === 'accessor' ? member.key : [])));
    return this.accessorKeys.has(key);
  }

  /** @internal */
  explanations(): Explanation[] {
    const { plan } = this;
    return [...plan.analysis.classes.all.values()].flatMap((info) => {
      const dynamic = reasonForDynamicProperties(info, plan);
      const opened = [...info.members.values(), ...info.statics.values()].flatMap((member) => {
        const reason = reasonForPublic(member, plan);
        return reason ? general(member.node, `"${member.key}" is public`, reason, plan) : [];
      });
      return dynamic ? [general(info.node, 'This class allows dynamic properties', dynamic, plan), ...opened] : opened;
    });
  }
}

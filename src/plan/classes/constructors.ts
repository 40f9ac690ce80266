// The constructor of a class. `constructor(private size: number)` is PHP's `private int $size` in the signature, unless
// the property would then get its value too early, or come at another place among the object's keys.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo, ClassMember } from '../../analyze/declarations/class-info.ts';
import { isIdentifier } from '../../php/builders.ts';
import type { Visibility } from '../../php/nodes.ts';
import { isReservedVariable } from '../../php/reserved.ts';
import { isField, targetOf } from '../../syntax/nodes.ts';
import { EXCEPTION_TYPES, isError } from '../names/member-names.ts';
import type { Context } from './context.ts';
import { isInherited } from './inherited-fields.ts';
import { isEnumerated, sitesOf } from './instances.ts';

export interface ConstructorPlan {
  readonly visibility: Visibility;
  /** A base has a PHP constructor, for `super()` to call. */
  readonly callsParent: boolean;
  /** The parameter properties that are declared in the signature. */
  readonly promoted: readonly ClassMember[];
  /** The other parameter properties, which the body assigns. */
  readonly assigned: readonly ClassMember[];
  /** Those are declared before all other fields, since PHP lists keys in the order of declaration. */
  readonly declaresAssignedFirst: boolean;
  /** They are assigned after the initializers of the fields, which can see the difference. */
  readonly assignsLast: boolean;
  /** The properties that every error has, and that would hide an accessor of the same name. */
  readonly removed: readonly string[];
}

function mayHaveConstructor(node: Node): boolean {
  if (node.type !== 'ClassDeclaration') return false;
  return !!node.superClass || node.body.body.some((member) => (member as t.ClassMethod).kind === 'constructor');
}

function inheritsConstructor({ base, ambientBase, globalBase, node }: ClassInfo, plan: Context): boolean {
  if (!base)
    return !!node.superClass && globalBase !== 'Object' && (ambientBase?.declarations.some(mayHaveConstructor) ?? true);
  const isAssigned = (member: Node) => !(member as t.ClassProperty).static && plan.classes.isAssigned(member);
  if (base.constructorNode || base.node.body.body.some(isAssigned)) return true;
  const { removed, callsParent } = plan.classes.constructorOf(base);
  return removed.length > 0 || callsParent;
}

/** The parameter has its final value before the body runs. */
function arrivesFinished({ node, owner: { constructorNode } }: ClassMember, plan: Context): boolean {
  const parameter = plan.signatures.of(constructorNode!).parameters.find((each) => each.node === node);
  if (!parameter || parameter.defaultIn === 'body' || parameter.conversion) return false;
  if (parameter.wrapsList || parameter.tagsNull) return false;
  const { writes } = plan.analysis.bindings.resolved.get(targetOf(node))!;
  return writes.every(({ start }) => start! > constructorNode!.body.start!);
}

function canPromote(member: ClassMember, plan: Context): boolean {
  const { key, owner } = member;
  const isOfBase = isInherited(member) || (!!owner.root.node.superClass && EXCEPTION_TYPES.has(key));
  return isIdentifier(key) && !isReservedVariable(key) && !isOfBase && arrivesFinished(member, plan);
}

export function planConstructor(info: ClassInfo, plan: Context): ConstructorPlan {
  const { constructorNode, node } = info;
  const members = [...info.members.values()];
  const properties = members.filter((member) => member.node.type === 'TSParameterProperty');
  const showsOrder = sitesOf(info, false, plan).some((site) => isEnumerated(site, plan));
  const isEarlierField = (member: Node) => isField(member) && !member.static && member.start! < constructorNode!.start!;
  const declaresAssignedFirst = showsOrder && !!constructorNode && node.body.body.some(isEarlierField);
  const able = properties.filter((member) => canPromote(member, plan));
  const keepsOrder = !showsOrder || (able.length === properties.length && !declaresAssignedFirst);
  const isAnyLate = properties.some((member) => plan.analysis.flow.earlyFields.has(member));
  const promoted = keepsOrder && !isAnyLate ? able : [];
  const isMadeByRuntime = sitesOf(info, true, plan).some(({ hasEscaped }) => hasEscaped);
  const hidden = members.filter((member) => member.kind === 'accessor' && isError(info) && isInherited(member));
  return {
    visibility: (!isMadeByRuntime && constructorNode?.accessibility) || 'public',
    callsParent: inheritsConstructor(info, plan),
    promoted,
    assigned: properties.filter((member) => !promoted.includes(member)),
    declaresAssignedFirst,
    assignsLast: isAnyLate && plan.analysis.checked.definesFields,
    removed: hidden.map(({ key }) => key),
  };
}

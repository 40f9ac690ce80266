// Fields: their declarations, and the assignments that the constructor makes for them.
import {
  Trait,
  child,
  localVariable,
  perProgram,
  php,
  phpClass,
  runtimeCall,
  targetOf,
  type ClassInfo,
  type ClassMember,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { unionOf } from '../functions/results.ts';
import { isConstantData, lowerConstant } from '../modules/constants.ts';
import { homesOf } from '../modules/homes.ts';
import { propertyDoc } from '../types/doc-types.ts';
import { hintOf } from '../types/hints.ts';
import { valueIn } from '../values/operand.ts';
import { EXCEPTION_TYPES, isDeclarable, isError, propertyName } from './member-names.ts';
import { isClassConstant, isKeptByRuntime, staticName } from './statics.ts';
import { sitesOf, visibilityOf } from './visibility.ts';
import { classValue } from './references.ts';
import { closureOf } from '../functions/closures.ts';
import { libraryClass } from '../modules/host-names.ts';

const OF_ERRORS = /^(name|message|stack|cause|code)$/;

export const isField = (node: Node): node is t.ClassProperty => /^Class(Private|Accessor)?Property$/.test(node.type);

export function memberOf(node: Node, info: ClassInfo, state: State): ClassMember | undefined {
  const key = state.facts.keyOf(node);
  return key === undefined ? undefined : ((node as t.ClassProperty).static ? info.statics : info.members).get(key);
}

/** A base declares it, and PHP wants one type for both. */
export function isInherited({ key, owner, isStatic }: ClassMember): boolean {
  const base = key.startsWith('#') || isStatic ? undefined : owner.base?.find(key);
  return (base?.kind === 'field' && !isOnlyPromised(base)) || (!isStatic && isError(owner) && OF_ERRORS.test(key));
}

/** `declare` and `abstract` fields make no property. */
function isOnlyPromised(member: ClassMember): boolean {
  const { abstract, declare } = member.node as t.ClassProperty;
  return !!(abstract || declare) && !(member.owner.base?.find(member.key)?.kind === 'field');
}

/** Its first value stands in its declaration. */
export function hasDefault(member: ClassMember | undefined, state: State): boolean {
  const { value } = (member?.node ?? {}) as t.ClassProperty;
  if (!member || !value || !isConstantData(value, state) || isKeptByRuntime(member, state)) return false;
  const isErrorName =
    member.key === 'name' &&
    isError(member.owner) &&
    !member.owner.base?.lineage.some(({ constructorNode }) => constructorNode);
  return (
    member.isStatic ||
    (isDeclarable(propertyName(member.key, [member.owner], state)) &&
      !member.owner.root.ambientBase &&
      !member.owner.isReachedEarly &&
      (!isInherited(member) || isErrorName))
  );
}

export function needsAssignment(node: Node, info: ClassInfo, state: State): boolean {
  const member = isField(node) || node.type === 'ClassMethod' ? memberOf(node, info, state) : undefined;
  if (node.type === 'ClassMethod') return node.kind === 'method' && !member;
  return isField(node) && !!node.value && !hasDefault(member, state);
}

function namesakesOf({ key, owner, isStatic }: ClassMember): ClassMember[] {
  return (key.startsWith('#') ? [owner] : isStatic ? owner.root.family : owner.family).flatMap(
    (info) => (isStatic ? info.statics : info.members).get(key) ?? [],
  );
}

/** The property of a PHP base class that a field declares again, and whose type it must keep. */
function hostPropertyOf({ key, owner }: ClassMember, state: State): { type?: string } | undefined {
  if (!isError(owner))
    return phpClass(libraryClass(owner.root.globalBase)?.slice(1) ?? '')?.properties.find(
      ({ name, visibility }) => name === key && visibility !== 'private',
    );
  const isFixed = Object.hasOwn(EXCEPTION_TYPES, key) && propertyName(key, [owner], state) === key;
  return isFixed ? { type: EXCEPTION_TYPES[key] } : undefined;
}

/** The objects that `Object.assign` writes to, which `readonly` does not stop. */
const assignedTo = perProgram(
  ({ analysis }) => new Set(analysis.flow.uses.hiddenMutations.flatMap(({ cell }) => cell.sites)),
);

export function describeField(member: ClassMember, state: State) {
  const { key, owner, isStatic, node } = member;
  const { checked, bindings: scopes } = state.analysis;
  const sites = sitesOf(owner, isStatic ? 'class' : 'instance', state);
  const value = valueIn(
    sites.map(({ fields }) => fields.get(key)),
    state,
  );
  const namesakes = namesakesOf(member).filter(({ kind }) => kind === 'field');
  const nameOf = (field: Node) =>
    field.type === 'TSParameterProperty'
      ? targetOf(field)
      : ((field as t.ClassPrivateProperty).key.id ?? (field as t.ClassProperty).key);
  const declared = unionOf(namesakes.map((each) => checked.types.get(nameOf(each.node))));
  const isUntyped =
    isInherited(member) || (isStatic && namesakes.length > 1) || sites.some((site) => !site.shrinking.isEmpty);
  const fixed = isStatic ? undefined : hostPropertyOf(member, state);
  const type = fixed ? fixed.type : isUntyped ? undefined : hintOf(value, declared, 'property', state);
  const writes = sites.some(({ written }) => written.has(key)) ? (scopes.propertyWrites.get(key) ?? [node, node]) : [];
  const hasFirstValue = node.type === 'TSParameterProperty' || !!(node as t.ClassProperty).value;
  const isSetOnce = hasFirstValue
    ? writes.length === 0
    : writes.length === 1 &&
      !value.mayBeNull &&
      scopes.parents.get(scopes.parents.get(scopes.parents.get(writes[0])!)!) === owner.constructorNode?.body;
  const staysPut =
    !value.mayBe('array') ||
    (value.arrayForm !== 'either' &&
      !state.plan.arrays.isChangedInPlace(key) &&
      !state.plan.arrays.isChangedInPlace('*'));
  const readonly =
    !!(node as t.ClassProperty).readonly &&
    !!type &&
    !fixed &&
    !isStatic &&
    isSetOnce &&
    !sites.some((site) => site.written.has('*') || assignedTo(state).has(site)) &&
    staysPut &&
    !owner.isReachedEarly &&
    namesakes.length === 1 &&
    !hasDefault(member, state) &&
    !value.has(Trait.UNKNOWN_FUNCTION);
  const visibility = isInherited(member) || fixed ? 'public' : visibilityOf(member, state);
  return {
    type,
    readonly,
    visibility,
    isNullable: value.mayBeNull && !fixed,
    docs: propertyDoc(declared, value, state),
  };
}

export function declarationOf(member: ClassMember, value: Path | undefined, state: State): Php.Member[] {
  const name = member.isStatic ? staticName(member, state) : propertyName(member.key, [member.owner], state);
  const first = value?.node && hasDefault(member, state) ? lowerConstant(value, state) : undefined;
  const { type, readonly, visibility, isNullable, docs } = describeField(member, state);
  if (member.isStatic && isClassConstant(member, state))
    return [php.classConstantDeclaration(name, first!, { visibility })];
  if (
    !isDeclarable(name) ||
    isKeptByRuntime(member, state) ||
    isOnlyPromised(member) ||
    (isInherited(member) && !first)
  )
    return [];
  const isEmpty = !!type && isNullable && !readonly;
  return [
    php.withComments(
      php.propertyDeclaration(name, {
        type,
        readonly,
        visibility,
        isStatic: member.isStatic,
        value: first ?? (isEmpty ? php.nullValue() : undefined),
      }),
      docs,
    ),
  ];
}

/** For a field, or for a method whose name is computed. */
export function assignmentOf(path: Path, info: ClassInfo, state: State): Statement {
  const value = () => (isField(path.node) ? state.lower(child(path, 'value')) : closureOf(path, state));
  const member = memberOf(path.node, info, state);
  const isStatic = (path.node as t.ClassProperty).static;
  if (isStatic && (!member || isKeptByRuntime(member, state)))
    return php.statement(runtimeCall('Dynamic', 'put', classValue('self'), state.operations.keyOf(path), value()));
  const name =
    member && !member.key.startsWith('@@') ? propertyName(member.key, [info], state) : state.operations.keyOf(path);
  return php.statement(
    php.assign(
      isStatic ? php.staticProperty('self', staticName(member!, state)) : php.property(php.variable('this'), name),
      value(),
    ),
  );
}

export function parameterAssignment({ key, node, owner }: ClassMember, state: State): Statement {
  const local = homesOf(state).localOf(state.facts.scopes.resolved.get(targetOf(node))!);
  return php.statement(
    php.assign(php.property(php.variable('this'), propertyName(key, [owner], state)), localVariable(local)),
  );
}

// Members that PHP reaches with `::`: those of a known class, and those of `super`.
import {
  php,
  phpClass,
  unwrap,
  type ClassInfo,
  type ClassMember,
  type Expression,
  type Member,
  type Node,
  type Place,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isInStaticCode } from '../functions/this.ts';
import { isConstantData } from '../modules/constants.ts';
import { hostMemberName, isHostConstant } from '../modules/host-names.ts';
import { validName } from '../modules/names.ts';
import { sequence } from '../../shared/code/expressions.ts';
import { accessorName, methodName, propertyName } from './member-names.ts';
import { classNamed, isOwnClass } from './references.ts';
import { valueIn } from '../values/operand.ts';
import { sitesOf } from './visibility.ts';
import { fixedPlace, plainPlace } from '../../shared/code/places.ts';

interface Owner {
  name: string;
  info?: ClassInfo;
  isStatic: boolean;
}

function ownerOf({ object }: Member, state: State): Owner | undefined {
  const { classes } = state.analysis;
  if (object.type === 'Super')
    return (
      classes.around(object) && {
        name: 'parent',
        info: classes.around(object)!.base,
        isStatic: isInStaticCode(object, state),
      }
    );
  const name = classNamed(object, state);
  if (!name || name.startsWith('\\Tusk\\')) return undefined;
  return {
    name,
    info: isOwnClass(object, state) ? classes.around(object) : classes.classOf(unwrap(object)),
    isStatic: true,
  };
}

/** PHP finds a private member only through the class that declares it. */
const through = ({ name, info }: Owner, member: ClassMember) =>
  name === 'static' && (member.access === 'private' || info!.subclasses.length === 0) ? 'self' : name;

export function staticName({ key, owner }: ClassMember, state: State): string {
  const name = validName(key.startsWith('#') ? propertyName(key, [owner], state) : key);
  return owner.root.family.some(({ members }) => members.get(key)?.kind === 'field') ||
    /^(class|__halt_compiler)$/i.test(name)
    ? `${name}_`
    : name;
}

export function isClassConstant({ node, key, owner }: ClassMember, state: State): boolean {
  const { readonly, value } = node as t.ClassProperty;
  const { bindings: scopes } = state.analysis;
  const isOnly = owner.root.family.filter(({ statics }) => statics.has(key)).length === 1;
  return (
    !!readonly &&
    !!value &&
    isOnly &&
    !scopes.propertyWrites.has(key) &&
    !state.plan.arrays.isChangedInPlace(key) &&
    isConstantData(value, state)
  );
}

/** Assigning an inherited static gives the subclass its own. PHP shares one, so the runtime keeps such a static. */
export function isKeptByRuntime(member: ClassMember, state: State): boolean {
  const { key, owner, kind, isStatic } = member;
  const { flow, bindings: scopes } = state.analysis;
  if (!isStatic || kind !== 'field' || owner.root.subclasses.length === 0 || key.startsWith('#')) return false;
  const sites = sitesOf(owner.root, 'class', state);
  const isThroughSubclass = (write: Node) =>
    flow.cells
      .get((write as Member).object)
      ?.sites.some((site) => sites.includes(site) && !site.info!.statics.has(key));
  return (
    !!scopes.propertyWrites.get(key)?.some(isThroughSubclass) &&
    !valueIn(
      sites.map(({ fields }) => fields.get(key)),
      state,
    ).mayBeList
  );
}

/** What to call for `object.key(…)`. */
export function staticMethodOf(node: Member, key: string, state: State): Expression | undefined {
  const owner = ownerOf(node, state);
  const member = owner?.info?.find(key, owner.isStatic);
  const isForeign =
    owner && !member && (owner.name === 'parent' || !owner.info || state.facts.symbolOf(node)?.origin === 'ambient');
  if (isForeign) return php.classConstant(owner.name, methodName(key, state, node));
  if (member?.kind !== 'method' || state.facts.siteAt(member.owner.node, 'class')?.written.has(key)) return undefined;
  const isGenerator = key === '@@iterator' && (member.node as t.ClassMethod).generator;
  return php.classConstant(
    through(owner!, member),
    isGenerator ? 'getIterator' : methodName(key, state, undefined, owner!.isStatic),
  );
}

function hostPlace({ name }: Owner, node: Member, key: string, state: State): Place {
  const symbol = state.facts.symbolOf(node);
  const real = hostMemberName(symbol, key, state) ?? key;
  if (symbol?.kind === 'method') return fixedPlace(php.callable(php.classConstant(name, real)), node, state);
  const isConstant =
    symbol?.origin === 'php'
      ? phpClass(name.slice(1))?.constants.some((constant) => constant.name === key)
      : isHostConstant(symbol?.declaredName, key, state);
  return isConstant
    ? fixedPlace(php.classConstant(name, real), node, state)
    : plainPlace(php.staticProperty(name, real), state);
}

export function staticPlace(node: Member, key: string, state: State): Place | undefined {
  const owner = ownerOf(node, state);
  if (owner && !owner.info && owner.name !== 'parent') return hostPlace(owner, node, key, state);
  const member = owner?.info?.find(key, owner.isStatic);
  if (!owner || !member || (member.kind === 'field' && !owner.isStatic) || isKeptByRuntime(member, state))
    return undefined;
  const name = through(owner, member);
  if (member.kind === 'method') {
    const method = staticMethodOf(node, key, state);
    return method && !state.facts.scopes.isWritten(node) && !state.facts.siteAt(member.node, 'function')?.isCompared
      ? fixedPlace(php.callable(method), node, state)
      : undefined;
  }
  if (member.kind === 'accessor') {
    const store = (value: Expression) => php.staticCall(name, accessorName('set', key, state, owner.isStatic), value);
    const held = state.temporary('value');
    const place: Place = {
      get: () =>
        member.getter ? php.staticCall(name, accessorName('get', key, state, owner.isStatic)) : php.nullValue(),
      set: (value) => sequence([store(php.assign(held, value)), held]),
      store,
      stable: () => place,
    };
    return place;
  }
  if (isClassConstant(member, state))
    return fixedPlace(php.classConstant(name, staticName(member, state)), node, state);
  const inherits =
    member.owner !== owner.info ||
    (name === 'static' && owner.info.subclasses.some((subclass) => subclass.find(key, true) === member));
  if (inherits && state.facts.scopes.isWritten(node)) {
    const hint = `Declare "${key}" in the subclass too, or assign it through the class that declares it.`;
    state.warn(
      node,
      'Assigning an inherited static gives the subclass its own in JavaScript. In PHP it changes that of the base.',
      { code: 'DIFFERENCE', hint },
    );
  }
  return plainPlace(php.staticProperty(name, staticName(member, state)), state);
}

// What a class needs so that PHP, and the runtime, see it as JavaScript does.
import {
  inferredName,
  isOnly,
  php,
  runtimeCall,
  WELL_KNOWN,
  type ClassInfo,
  type ClassMember,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { homesOf } from '../modules/homes.ts';
import { shortName } from '../modules/names.ts';
import { accessorName, isDeclarable, methodName, propertyName } from './member-names.ts';
import { accessesTo, isTouchedUntraced, sitesOf, visibilityOf } from './visibility.ts';
import { keyLiteral } from '../../shared/code/operands.ts';

const self = php.variable('this');
const name = php.variable('name');
const isOrdinary = (key: string) => !key.startsWith('#') && !WELL_KNOWN.test(key);

/** Something reaches the accessor as a property, and not through a call of its getter or setter. */
function isReachedAsProperty({ key, owner, setter, getter }: ClassMember, state: State): boolean {
  const { scopes } = state.facts;
  const sites = sitesOf(owner, 'instance', state);
  // The runtime itself reads some names.
  if (
    /^(value|done|length|size|name|message|stack|cause|code|then)$/.test(key) ||
    sites.some(({ isExposed, isEnumerated, written }) => isExposed || isEnumerated || written.has('*'))
  )
    return true;
  return [key, '*']
    .flatMap((each) => accessesTo(sites, each, state))
    .some(([at, object]) => {
      const isStatement = scopes.parents.get(scopes.parents.get(at)!)!.type === 'ExpressionStatement';
      const isDirect =
        state.facts.keyOf(at) === key &&
        isOnly(state.plan.memberAccess.slotsOf(state.facts.valueOf(object).present, key, at), 'accessor');
      return (
        !isDirect ||
        !getter ||
        (scopes.isWritten(at) && !(setter && isStatement)) ||
        owner.family.some((info) => info.members.has(key) && info !== owner)
      );
    });
}

/** `__get`, `__set` and `__isset`, through which an accessor answers as a property. */
function accessorMagic(info: ClassInfo, state: State): Php.Member[] {
  const isOpen = (member: ClassMember) =>
    member.kind === 'accessor' &&
    member.node.type !== 'TSDeclareMethod' &&
    isOrdinary(member.key) &&
    visibilityOf(member, state) === 'public';
  const keys = new Set(info.lineage.flatMap(({ members }) => [...members.keys()]));
  const all = [...keys].map((key) => info.find(key)!);
  const accessors = all.filter((member) => isOpen(member) && isReachedAsProperty(member, state));
  const moved = all.filter(
    ({ key, kind }) => kind === 'field' && /^(line|file)$/.test(key) && propertyName(key, [info], state) !== key,
  );
  if (![...accessors, ...moved].some(({ owner }) => owner === info)) return [];
  const getters = accessors
    .filter(({ getter }) => getter)
    .map(({ key }) => php.matchArm([keyLiteral(key)], php.methodCall(self, accessorName('get', key, state))));
  getters.push(...moved.map(({ key }) => php.matchArm([keyLiteral(key)], php.property(self, `${key}_`))));
  const value = php.variable('value');
  const refusal = runtimeCall('Descriptors', 'refuseSetting', self, name, value);
  const fixed = accessors.filter(({ setter }) => !setter).map(({ key }) => keyLiteral(key));
  const setters = accessors
    .filter(({ setter }) => setter)
    .map(({ key }) => php.matchArm([keyLiteral(key)], php.methodCall(self, accessorName('set', key, state), value)));
  const isWritten =
    sitesOf(info, 'instance', state).some((site) => site.written.has('*') || site.hasEscaped) ||
    fixed.some((key) => state.facts.scopes.propertyWrites.has(key.value));
  const arms = [
    ...setters,
    ...(fixed.length > 0 ? [php.matchArm(fixed, refusal)] : []),
    php.matchArm(null, php.assign(php.property(self, name), value)),
  ];
  const key = php.parameter('name', { type: 'string' });
  const known = [...accessors, ...moved].map((member) => keyLiteral(member.key));
  const isKnown =
    known.length === 1
      ? php.bin('===', name, known[0])
      : php.call('in_array', name, php.array(known), php.boolean(true));
  return [
    php.method('__get', {
      params: [key],
      returnType: 'mixed',
      body: [php.returnValue(php.match(name, [...getters, php.matchArm(null, php.nullValue())]))],
    }),
    ...(setters.length > 0 || isWritten
      ? [
          php.method('__set', {
            params: [key, php.parameter('value', { type: 'mixed' })],
            returnType: 'void',
            body: [php.statement(php.match(name, arms))],
          }),
        ]
      : []),
    php.method('__isset', { params: [key], returnType: 'bool', body: [php.returnValue(isKnown)] }),
  ];
}

/** The runtime reads these to give the names that JavaScript has. */
function originalNames(info: ClassInfo, state: State): Php.Member[] {
  const methods = [...info.members.values(), ...info.statics.values()].filter(
    ({ kind, key }) => kind === 'method' && isOrdinary(key),
  );
  const renamed = methods
    .map(({ key, isStatic }) => [key, methodName(key, state, undefined, isStatic)])
    .filter(([key, given]) => key !== given);
  const own = inferredName(info.node, state.facts.scopes.consumerOf(info.node)[0]);
  return [
    ...(own === shortName(homesOf(state).classNameOf(info))
      ? []
      : [php.classConstantDeclaration('JS_NAME', php.string(own))]),
    ...(renamed.length > 0
      ? [
          php.classConstantDeclaration(
            'JS_METHODS',
            php.array(renamed.map(([key, given]) => php.entry(keyLiteral(key), php.string(given)))),
          ),
        ]
      : []),
  ];
}

function forPhp(info: ClassInfo, state: State): Php.Member[] {
  const members: Php.Member[] = [];
  const iterator = info.members.get('@@iterator');
  if (iterator?.kind === 'method' && !(iterator.node as t.ClassMethod).generator) {
    members.push(
      php.method('getIterator', {
        returnType: '\\Generator',
        body: [php.returnValue(runtimeCall('Iter', 'wrap', php.methodCall(self, 'symbolIterator')))],
      }),
    );
  }
  const isUsedByPhp = sitesOf(info, 'instance', state).some(({ isExposed, hasEscaped }) => isExposed && !hasEscaped);
  if (
    isUsedByPhp &&
    info.members.get('toString')?.kind === 'method' &&
    !info.find('__toString') &&
    !info.base?.find('toString')
  ) {
    members.push(
      php.method('__toString', {
        returnType: 'string',
        body: [php.returnValue(php.methodCall(self, methodName('toString', state)))],
      }),
    );
  }
  return members;
}

function hasUndeclaredProperties(info: ClassInfo, state: State): boolean {
  const isUndeclared = (key: string, of: ClassInfo) => {
    const member = of.find(key);
    return (
      !member ||
      member.kind === 'method' ||
      !isDeclarable(key.replace('#', '')) ||
      !!(member.node as t.ClassProperty).declare
    );
  };
  const blindKeys = [...state.analysis.flow.boundary.untraced.writes]
    .filter(([key, { bits }]) => bits && key !== '*object')
    .map(([key]) => key);
  return sitesOf(info, 'instance', state).some((site) => {
    const written = [
      ...site.written,
      ...site.present,
      ...blindKeys.filter((key) => isTouchedUntraced(site, 'writes', key, state)),
    ];
    return !site.anyKey.isEmpty || written.some((key) => isUndeclared(key, site.info!));
  });
}

export function protocolsOf(info: ClassInfo, state: State) {
  const isDynamic = !info.base && !info.globalBase?.endsWith('Error') && hasUndeclaredProperties(info, state);
  return {
    first: originalNames(info, state),
    last: [...forPhp(info, state), ...accessorMagic(info, state)],
    interfaces:
      info.members.get('@@iterator')?.kind === 'method' && !info.base?.find('@@iterator')
        ? ['\\IteratorAggregate']
        : [],
    attributes: isDynamic ? [php.attribute('\\AllowDynamicProperties')] : [],
  };
}

// `object.name` and `object[key]`, by what the object can be.
import {
  Trait,
  arityOf,
  constantOperand,
  isMember,
  isOnly,
  perProgram,
  php,
  presentParts,
  runtimeCall,
  type Access,
  type Expression,
  type Node,
  type Operand,
  type Place,
  type Slot,
  type State,
} from 'tusk-php/plugin';
import { accessorName, methodName, propertyName } from '../classes/member-names.ts';
import { byReference, orNull, runsGetter, stabilize } from '../../shared/code/expressions.ts';
import { arrayItem, arrayLength, character, stringLength, typedItem, type Ways } from './items.ts';
import { keyLiteral } from '../../shared/code/operands.ts';

type Key = string | Operand;

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+\w*Array$/;

const keyCode = (key: Key) => (typeof key === 'string' ? keyLiteral(key) : key.code);

function dynamic(object: Operand, key: Key): Ways {
  const change = (own: string, other: string, ...rest: Expression[]) =>
    object.value.mayBeList || object.value.has(Trait.UNKNOWN_FUNCTION)
      ? runtimeCall('Dynamic', own, byReference(object.code), keyCode(key), ...rest)
      : runtimeCall('Dynamic', other, object.code, keyCode(key), ...rest);
  return {
    get: () =>
      key === 'length'
        ? runtimeCall('Dynamic', 'length', object.code)
        : runtimeCall('Dynamic', 'get', object.code, keyCode(key)),
    set: (value) => change('set', 'put', value),
    remove: () => change('delete', 'remove'),
  };
}

function property(object: Operand, key: Key, variable: Expression, isThere: boolean, state: State): Ways {
  const get = () => (isThere ? variable : orNull(variable));
  const locked = state.plan.memberAccess.lockedSites;
  const mayBeLocked =
    object.value.sites.some((site) => locked.has(site)) ||
    (object.value.has(Trait.UNKNOWN_OBJECT) && [...locked].some(({ hasEscaped }) => hasEscaped));
  if (mayBeLocked) return { ...dynamic(object, key), get };
  return { ...dynamic(object, key), variable, isPlainProperty: true, get, set: (value) => php.assign(variable, value) };
}

const hasTypedArrays = perProgram(({ facts }) =>
  facts.project.files.some(({ text }) => /(Int|Uint|Float)\d+\w*Array\b/.test(text)),
);

export function isTypedArray({ value, node }: Operand, state: State): boolean {
  const parts = node ? presentParts(state.facts.typeOf(node)) : [];
  const isDeclared = parts.length > 0 && parts.every(({ symbol }) => TYPED_ARRAY.test(symbol?.name ?? ''));
  return (
    value.is('object') &&
    value.sites.every(({ builtin }) => TYPED_ARRAY.test(builtin ?? '')) &&
    (!value.has(Trait.UNKNOWN_OBJECT) || isDeclared)
  );
}

/** A PHP array with keys, or an `ArrayAccess`. */
function isIndexedByHost({ node }: Operand, state: State): boolean {
  const parts = node ? presentParts(state.facts.typeOf(node)) : [];
  return (
    parts.length > 0 &&
    parts.every(({ symbol, bases = [] }) =>
      [symbol, ...bases].some((type) =>
        /^(Pct\.(Indexable|PhpAssocArray)|(PHP\.)?ArrayAccess)$/.test(type?.qualifiedName ?? ''),
      ),
    )
  );
}

function named(object: Operand, key: string, at: Node | undefined, state: State): Ways {
  const { code, value } = object;
  if (key === 'length' && value.is('array')) return arrayLength(object);
  if (key === 'length' && value.is('string')) return { ...dynamic(object, key), get: () => stringLength(object) };
  const [method] = value.sites;
  if (
    key === 'length' &&
    value.is('function') &&
    value.sites.length === 1 &&
    method.node.type.startsWith('Class') &&
    method.kind === 'function'
  )
    return { ...dynamic(object, key), get: () => php.number(arityOf(method.node)) };
  if (key === '@@toStringTag' && value.sites.length > 0 && value.sites.every(({ kind }) => kind === 'builtin')) {
    return {
      ...dynamic(object, key),
      get: () => php.call('substr', runtimeCall('Obj', 'tag', code), php.number('[object '.length), php.number(-1)),
    };
  }
  const isMeta =
    /^@@(species|unscopables|toStringTag)$|^(caller|arguments)$/.test(key) &&
    at &&
    (state.facts.symbolOf(at)?.origin === 'javascript' || (key[0] === '@' && value.is('array', 'bigint', 'symbol')));
  const slots = isMeta ? new Set<Slot>(['unimplemented']) : state.plan.memberAccess.slotsOf(value, key, at);
  if (slots.has('unimplemented'))
    return {
      ...dynamic(object, key),
      get: () =>
        state.error(
          at!,
          `The runtime has no "${state.facts.symbolOf(at!)?.qualifiedName ?? key.replace('@@', 'Symbol.')}".`,
          { code: 'BUILTIN' },
        ),
    };
  const classes = key.startsWith('#') ? [state.facts.classes.declaring(key, at!)!] : value.classes;
  const variable = php.property(
    code,
    key.startsWith('@@')
      ? keyLiteral(key)
      : propertyName(
          key,
          value.has(Trait.UNKNOWN_OBJECT) &&
            at?.type === 'MemberExpression' &&
            at.object.type !== 'ThisExpression' &&
            !key.startsWith('#')
            ? []
            : classes,
          state,
        ),
  );
  if (isOnly(slots, 'method')) {
    const isUnbound = classes.some(
      (info) =>
        state.analysis.flow.callGraph.callables.get(info.find(key)?.node as Node)?.isRebound ||
        state.facts.siteAt(info.find(key)?.node as Node, 'function')?.isCompared,
    );
    const usesThis = classes.some(
      (info) => state.facts.scopes.routines.get(info.find(key)?.node as Node)?.thisUses.length,
    );
    if (
      !isUnbound &&
      usesThis &&
      at &&
      /^(VariableDeclarator|ObjectProperty|ObjectPattern)$/.test(state.facts.scopes.consumerOf(at)[0].type)
    ) {
      state.warn(at, 'A method that is taken from its object loses its `this` in JavaScript, and keeps it in PHP.', {
        code: 'DIFFERENCE',
        hint: 'Use `bind`, or an arrow function.',
      });
    }
    return isUnbound
      ? dynamic(object, key)
      : { ...dynamic(object, key), get: () => php.callable(php.property(code, methodName(key, state))) };
  }
  if (isOnly(slots, 'accessor')) {
    const has = (side: 'getter' | 'setter') => classes.every((info) => info.find(key)?.[side]);
    return {
      get: () => (has('getter') ? php.methodCall(code, accessorName('get', key, state)) : variable),
      set: (given) => php.assign(variable, given),
      store: has('setter') ? (given) => php.methodCall(code, accessorName('set', key, state), given) : undefined,
    };
  }
  if (!isOnly(slots, 'field', 'optional', 'accessor')) return dynamic(object, key);
  const ways = property(object, key, variable, !slots.has('optional'), state);
  const hasAccessor = slots.has('accessor') || value.sites.some((site) => site.accessors?.has(key));
  if (hasAccessor) runsGetter(variable);
  return hasAccessor ? { ...ways, variable: undefined } : ways;
}

function computed(object: Operand, key: Operand, at: Node | undefined, state: State, access: Access): Ways {
  const { value } = object;
  if (key.value.present.is('number')) {
    if (value.is('array')) return arrayItem(object, key, at, state, access);
    if (value.is('string')) return { ...dynamic(object, key), get: () => character(object, key, at, state) };
    if (isTypedArray(object, state)) return typedItem(object, key);
  }
  const parts = object.node ? presentParts(state.facts.typeOf(object.node)) : [];
  // A branded typed array looks like a dictionary of numbers.
  const isDictionary =
    !(key.value.mayBe('number') && hasTypedArrays(state)) &&
    parts.length > 0 &&
    parts.every((part) => part.hasIndexSignature && !part.admitsArrays && part.symbol?.origin !== 'javascript');
  const holdsFields =
    value.sites.every((site) => site.kind === 'object' && !site.accessors) &&
    (!value.has(Trait.UNKNOWN_OBJECT) || isDictionary);
  if (!value.is('object') || !holdsFields) return dynamic(object, key);
  // A key of a union of literals is there if each of them is.
  const names =
    key.node && !key.value.mayBeNull ? state.facts.typeOf(key.node).parts.map(({ literal }) => literal) : [];
  const isThere =
    names.length > 0 &&
    !key.value.has(Trait.UNTRUSTED) &&
    !state.analysis.flow.mayLie &&
    !state.facts.scopes.isAsserted(key.node!) &&
    !value.has(Trait.UNKNOWN_OBJECT) &&
    value.sites.every(
      (site) => site.shrinking.isEmpty && names.every((name) => name !== undefined && site.present.has(String(name))),
    );
  return property(object, key, php.property(object.code, state.operations.toKey(key)), isThere, state);
}

function waysOf(object: Operand, key: Key, at: Node | undefined, state: State, access: Access): Ways {
  if (isMember(at) && at.computed && isIndexedByHost(object, state)) {
    const variable = php.offset(
      object.code,
      typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? php.number(Number(key)) : keyCode(key),
    );
    return {
      ...dynamic(object, key),
      variable,
      get: () => orNull(variable),
      set: (value) => php.assign(variable, value),
    };
  }
  if (typeof key !== 'string') return computed(object, key, at, state, access);
  const { sites, bits } = object.value;
  const isIndexed =
    String(Number(key)) === key &&
    (bits & (Trait.UNKNOWN_REFERENCE | Trait.STRING) || sites.some(({ kind, builtin }) => kind === 'array' || builtin));
  return isIndexed ? computed(object, constantOperand(Number(key)), at, state, access) : named(object, key, at, state);
}

/** `at` is the member access, or the property of a pattern. */
export function memberPlace(object: Operand, key: Key, at: Node | undefined, state: State, access: Access = {}): Place {
  return {
    ...waysOf(object, key, at, state, access),
    stable(setup) {
      const base = { ...object, code: stabilize(object.code, setup, state, 'target') };
      return memberPlace(
        base,
        typeof key === 'string' ? key : { ...key, code: stabilize(key.code, setup, state, 'key') },
        at,
        state,
        access,
      );
    },
  };
}

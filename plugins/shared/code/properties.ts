// A member that PHP names itself: `$a->b` for a field, `$a->b(...)` for a method, and `$a->getB()` for an accessor.
import {
  Trait,
  isOnly,
  php,
  type ClassInfo,
  type Expression,
  type Node,
  type Operand,
  type State,
  type Value,
} from 'tusk-php/plugin';
import type { Ways } from './members.ts';
import { keyLiteral } from './operands.ts';
import { orNull, runsGetter } from './expressions.ts';

/** `variable` is the PHP property. Only the runtime refuses to write to an object that is locked. */
export function fieldWays(object: Value, variable: Expression, isThere: boolean, state: State): Ways {
  const ways = unlockedWays(variable, isThere);
  return state.plan.memberAccess.mayBeLocked(object) ? { get: ways.get } : ways;
}

function unlockedWays(variable: Expression, isThere: boolean): Ways {
  const get = () => (isThere ? variable : orNull(variable));
  return { variable, isPlainProperty: true, get, set: (value) => php.assign(variable, value) };
}

function methodWays(code: Expression, key: string, classes: ClassInfo[], at: Node | undefined, state: State): Ways {
  if (classes.some((info) => state.plan.memberAccess.isUnbound(info, key))) return {};
  const { scopes } = state.facts;
  const usesThis = classes.some((info) => scopes.routines.get(info.find(key)?.node as Node)?.thisUses.length);
  if (usesThis && at && /^(VariableDeclarator|ObjectProperty|ObjectPattern)$/.test(scopes.consumerOf(at)[0].type)) {
    state.warn(at, 'A method that is taken from its object loses its `this` in JavaScript, and keeps it in PHP.', {
      code: 'DIFFERENCE',
      hint: 'Use `bind`, or an arrow function.',
    });
  }
  return { get: () => php.callable(php.property(code, state.plan.memberNames.method(key))) };
}

function accessorWays(
  variable: ReturnType<typeof php.property>,
  key: string,
  classes: ClassInfo[],
  state: State,
): Ways {
  const has = (side: 'getter' | 'setter') => classes.every((info) => info.find(key)?.[side]);
  return {
    get: () => (has('getter') ? php.methodCall(variable.what, state.plan.memberNames.accessor('get', key)) : variable),
    set: (given) => php.assign(variable, given),
    store: has('setter')
      ? (given) => php.methodCall(variable.what, state.plan.memberNames.accessor('set', key), given)
      : undefined,
  };
}

function nameOf(object: Value, key: string, classes: ClassInfo[], at: Node | undefined, state: State) {
  if (key.startsWith('@@')) return keyLiteral(key);
  const mayBeOther =
    object.has(Trait.UNKNOWN_OBJECT) &&
    at?.type === 'MemberExpression' &&
    at.object.type !== 'ThisExpression' &&
    !key.startsWith('#');
  return state.plan.memberNames.property(key, mayBeOther ? [] : classes);
}

/** Undefined if the objects do not all hold the member in one way. */
export function namedWays({ code, value }: Operand, key: string, at: Node | undefined, state: State): Ways | undefined {
  const slots = state.plan.memberAccess.slotsOf(value, key, at);
  const classes = key.startsWith('#') ? [state.facts.classes.declaring(key, at!)!] : value.classes;
  if (isOnly(slots, 'method')) return methodWays(code, key, classes, at, state);
  if (!isOnly(slots, 'field', 'optional', 'accessor')) return undefined;
  const variable = php.property(code, nameOf(value, key, classes, at, state));
  if (isOnly(slots, 'accessor')) return accessorWays(variable, key, classes, state);
  // `Object.freeze` leaves a private name alone.
  if (key.startsWith('#')) return unlockedWays(variable, true);
  const ways = fieldWays(value, variable, !slots.has('optional'), state);
  if (!slots.has('accessor') && !value.sites.some((site) => site.accessors?.has(key))) return ways;
  runsGetter(variable);
  return { ...ways, variable: undefined };
}

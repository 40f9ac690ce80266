// The items and the length of arrays: `list[i]` → `$list[$i]`, and `list.length` → `count($list)`. A write that may leave
// a hole, or make a property, is a call: `Sparse::set($list, $i, $value)`.
import {
  Trait,
  definePlugin,
  isActive,
  isMember,
  listOf,
  php,
  runtimeCall,
  unwrap,
  type Access,
  type Expression,
  type Node,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import { bare, byReference, isAssignable, isSimple, orElse, orNull, stabilize } from '../../shared/code/expressions.ts';
import { indexOf, memberPlace, type Ways } from '../../shared/code/members.ts';
import { isOffset } from '../../shared/code/operands.ts';

/** An integer, with -1 for nothing and for NaN, which PHP does not take as keys. */
function keyOf({ code, value }: Operand): Expression {
  if (!value.isIntegerIfValid) return runtimeCall('Num', 'key', code);
  if (!value.has(Trait.INTEGER_NAN))
    return value.has(Trait.MISSING) || code !== bare(code) ? orElse(code, php.number(-1)) : code;
  if (code.kind === 'retif' && code.falseExpr.kind === 'name' && code.falseExpr.name === 'NAN')
    return { ...code, falseExpr: php.number(-1) };
  return code.kind === 'variable'
    ? php.ternary(php.call('is_int', code), code, php.number(-1))
    : runtimeCall('Num', 'key', code);
}

/** What to read from. A PHP list and a `JsArray` both take brackets and `count`, but `items` is quicker. */
function storageOf(list: Operand, { plan }: State): Expression {
  const { value } = list;
  const mayBeQueue = value.sites.some((site) => plan.arrays.formOf(site) === 'queue');
  return value.arrayForm === 'either' && (value.mayBeList || mayBeQueue) ? list.code : listOf(list);
}

/** The class whose methods write to a list that has no room: `Sparse` puts a `JsArray` in its place, and `Arr` pads it. */
function writerOf({ value }: Operand, { plan }: State): string {
  const isGuarded =
    value.has(Trait.UNKNOWN_ARRAY) || value.sites.some((site) => plan.arrays.formOf(site) === 'guarded');
  return isGuarded ? 'Sparse' : 'Arr';
}

function read(list: Operand, index: Operand, at: Node | undefined, state: State): Expression {
  const storage = storageOf(list, state);
  const item = php.offset(storage, keyOf(index));
  const isThere = isMember(at) && !state.facts.valueOf(at).has(Trait.MISSING) && index.value.isIntegerIfValid;
  if (isOffset(index) || !state.plan.arrays.mayHaveLooseKeys(list.value)) return isThere ? item : orNull(item);
  if (!index.value.isInteger) return runtimeCall('Arr', 'get', list.code, index.code);
  if (storage === list.code) return isThere ? item : orNull(item);
  const property = php.offset(list.code, index.code);
  return isSimple(list.code) && isSimple(index.code) ? php.bin('??', item, property) : property;
}

/** `list[list.length] = value`, where `value` leaves the list as it is. */
function isAppending(at: Node, { value }: Operand, { later, isUpdate }: Access, { facts }: State): boolean {
  const index = isMember(at) ? unwrap(at.property) : undefined;
  if (isUpdate || !isMember(at) || !isMember(index) || facts.keyOf(index) !== 'length') return false;
  return (
    facts.isSame(index.object, at.object) && !value.sites.some((site) => later && facts.effects.mayChange(later, site))
  );
}

function write(list: Operand, index: Operand, at: Node | undefined, access: Access, state: State): Ways {
  const isDirect = list.value.arrayForm !== 'either';
  const item = php.offset(isDirect ? listOf(list) : list.code, keyOf(index));
  if (at && state.plan.arrays.leavesNoGap(at) && isAssignable(item)) {
    if (isAppending(at, list, access, state)) return { set: (value) => php.assign(php.offset(item.what, null), value) };
    // `$array[0]++` would change only what `offsetGet` has given.
    return { variable: isDirect ? item : undefined, set: (value) => php.assign(item, value) };
  }
  const isObject = !list.value.mayBeList && !index.value.mayBeNull && isAssignable(php.offset(list.code, index.code));
  return {
    set: (value) =>
      isObject
        ? php.assign(php.offset(list.code, index.code), value)
        : runtimeCall(writerOf(list, state), 'set', byReference(list.code), index.code, value),
  };
}

function itemOf(list: Operand, index: Operand, at: Node | undefined, access: Access, state: State): Ways {
  const isListed = writerOf(list, state) === 'Arr';
  return {
    get: () => read(list, index, at, state),
    remove: () => runtimeCall(isListed ? 'Dynamic' : 'Sparse', 'delete', byReference(list.code), index.code),
    ...(access.isRead
      ? { variable: php.offset(storageOf(list, state), keyOf(index)) }
      : write(list, index, at, access, state)),
  };
}

function lengthOf(list: Operand, at: Node | undefined, state: State): Ways {
  const { arrayForm } = list.value;
  const writer = at && state.plan.arrays.leavesNoGap(at) ? 'Arr' : writerOf(list, state);
  const resize = (length: Expression) =>
    runtimeCall(writer, 'setLength', byReference(arrayForm === 'shared' ? listOf(list) : list.code), length);
  return {
    get: () => php.call('count', storageOf(list, state)),
    set: resize,
    store: (length) =>
      length.kind === 'number' && length.value === '0' && arrayForm !== 'either'
        ? php.assign(listOf(list), php.array())
        : resize(length),
  };
}

export default definePlugin(() => ({
  name: 'array-items',
  operations: {
    member(state, object, key, at, access = {}) {
      if (!object.value.is('array')) return;
      const index = indexOf(key);
      if (!index)
        return key === 'length' && memberPlace({ object, key, at, access }, lengthOf(object, at, state), state);
      const place = memberPlace({ object, key, at, access }, itemOf(object, index, at, access, state), state);
      const isSettled = index.code.kind === 'variable' || index.code.kind === 'number';
      if (isSettled || !access.later || !isActive(access.later)) return place;
      // In `list[list.length - 1] += list.pop()`, the index is another one when it is worked out again.
      const stable = (setup: Expression[]) => {
        const list = { ...object, code: stabilize(object.code, setup, state, 'target') };
        const held = { ...index, code: state.temporary('key') };
        setup.push(php.assign(held.code, index.code));
        return state.operations.member(list, held, at, access);
      };
      return { ...place, stable };
    },
  },
}));

// The items and the length of arrays: `list[i]` → `$list[$i]`, and `list.length` → `count($list)`.
import {
  Trait,
  definePlugin,
  isMember,
  listOf,
  php,
  runtimeCall,
  type Access,
  type Expression,
  type Node,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import { bare, byReference, isAssignable, orElse, orNull } from '../../shared/code/expressions.ts';
import { indexOf, memberPlace, type Ways } from '../../shared/code/members.ts';

const isInRange = (at: Node | undefined, state: State) => isMember(at) && !state.facts.valueOf(at).has(Trait.MISSING);

/** An integer, with -1 for nothing and for NaN, which PHP does not take as keys. */
function position({ code, value }: Operand): Expression {
  if (!value.has(Trait.INTEGER_NAN))
    return value.has(Trait.MISSING) || code !== bare(code) ? orElse(code, php.number(-1)) : code;
  if (code.kind === 'retif' && code.falseExpr.kind === 'name' && code.falseExpr.name === 'NAN')
    return { ...code, falseExpr: php.number(-1) };
  return code.kind === 'variable'
    ? php.ternary(php.call('is_int', code), code, php.number(-1))
    : runtimeCall('Num', 'key', code);
}

function arrayItem(list: Operand, index: Operand, at: Node | undefined, state: State, access: Access): Ways {
  const { gaps, effects } = state.analysis;
  const isWhole = index.value.isIntegerIfValid;
  const key = isWhole ? position(index) : runtimeCall('Num', 'key', index.code);
  const isEither = list.value.arrayForm === 'either' || list.value.sites.some(({ hasLooseKeys }) => hasLooseKeys);
  const item = php.offset(isEither ? list.code : listOf(list), key);
  const isPlain =
    access.isRead ||
    (!isEither &&
      isAssignable(item) &&
      (!!access.isUpdate ||
        (isWhole && isMember(at) && (gaps.leavesNone(at) || !!state.options.assumptions?.indexesInBounds))));
  const isAppending =
    !access.isRead &&
    !access.isUpdate &&
    isMember(at) &&
    gaps.isAtEnd(at) &&
    !list.value.sites.some((site) => access.later && effects.mayChange(access.later, site));
  return {
    variable: isPlain && !isAppending ? item : undefined,
    get: () => (isInRange(at, state) && isWhole ? item : orNull(item)),
    set(value) {
      if (isPlain) return php.assign(isAppending ? php.offset(item.what, null) : item, value);
      return !list.value.mayBeList
        ? php.assign(php.offset(list.code, index.code), value)
        : runtimeCall('Arr', 'set', byReference(list.code), index.code, value);
    },
    remove: () => runtimeCall('Dynamic', 'delete', byReference(list.code), index.code),
  };
}

function arrayLength(list: Operand): Ways {
  const target = () => byReference(list.value.arrayForm === 'shared' ? listOf(list) : list.code);
  const resize = (length: Expression) => runtimeCall('Arr', 'setLength', target(), length);
  return {
    get: () => php.call('count', list.value.arrayForm === 'shared' ? listOf(list) : list.code),
    set: resize,
    store: (length) =>
      length.kind === 'number' && length.value === '0' && list.value.arrayForm !== 'either'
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
      const ways = index ? arrayItem(object, index, at, state, access) : key === 'length' && arrayLength(object);
      return ways && memberPlace({ object, key, at, access }, ways, state);
    },
  },
}));

// `a.b` → `$a->b`, and `a[key]` → `$a->{$key} ?? null`, where every object that `a` can be holds the member in one way.
import { Trait, definePlugin, php, type Operand, type State, type Value } from 'tusk-php/plugin';
import { fieldWays, namedWays } from '../shared/code/properties.ts';
import { indexOf, memberPlace, type MemberAt, type Ways } from '../shared/code/members.ts';

function computedWays(object: Operand, key: Operand, state: State): Ways | undefined {
  const { memberAccess } = state.plan;
  if (!memberAccess.isDictionary(object, key.value)) return undefined;
  const variable = php.property(object.code, state.operations.toKey(key));
  return fieldWays(object.value, variable, memberAccess.hasEveryKey(object.value, key), state);
}

const mayHaveItems = (value: Value) =>
  value.has(Trait.UNKNOWN_REFERENCE | Trait.STRING) ||
  value.sites.some(({ kind, builtin }) => kind === 'array' || builtin);

function waysOf({ object, key, at }: MemberAt, state: State): Ways | undefined {
  if (typeof key !== 'string') return computedWays(object, key, state);
  const index = mayHaveItems(object.value) && indexOf(key);
  return index ? computedWays(object, index, state) : namedWays(object, key, at, state);
}

export default definePlugin(() => ({
  name: 'direct-properties',
  isOptimization: true,
  plainForms: ['phpProperty'],
  operations: {
    member(state, object, key, at, access) {
      const member = { object, key, at, access };
      const ways = waysOf(member, state);
      return ways && memberPlace(member, ways, state);
    },
  },
}));

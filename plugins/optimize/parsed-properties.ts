// `data.name` → `$data->name ?? null`, where `data` comes from `JSON.parse`. It may be a number, a text or a list, whatever
// its type says, and PHP's `??` gives `null` for a property of those.
import { definePlugin, php } from 'tusk-php/plugin';
import { orNull } from '../shared/code/expressions.ts';
import { memberPlace } from '../shared/code/members.ts';

export default definePlugin(() => ({
  name: 'parsed-properties',
  isOptimization: true,
  operations: {
    member(state, object, key, at, access) {
      if (typeof key !== 'string' || !state.plan.memberAccess.isParsedProperty(object.value, key)) return undefined;
      return memberPlace({ object, key, at, access }, { get: () => orNull(php.property(object.code, key)) }, state);
    },
  },
}));

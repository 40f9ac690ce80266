// `bytes[i]` → `$bytes->get($i)`, where `bytes` is always a typed array.
import { definePlugin, php } from 'tusk-php/plugin';
import { indexOf, memberPlace, type Ways } from '../shared/code/members.ts';

export default definePlugin(() => ({
  name: 'typed-array-items',
  isOptimization: true,
  operations: {
    member(state, object, key, at, access) {
      const index = indexOf(key);
      if (!index || !state.plan.memberAccess.isTypedArray(object)) return;
      const ways: Ways = {
        get: () => php.methodCall(object.code, 'get', index.code),
        set: (value) => php.assign(php.offset(object.code, index.code), value),
        store: (value) => php.methodCall(object.code, 'put', index.code, value),
      };
      return memberPlace({ object, key, at, access }, ways, state);
    },
  },
}));

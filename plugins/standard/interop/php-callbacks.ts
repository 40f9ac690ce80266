// `listener(list)` → `$listener($list->items)` where the function came from PHP code.
import { definePlugin, isCall } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'php-callbacks',
  visitor: {
    Expression({ node, listKey, parent }, state) {
      const { interop } = state.plan;
      if (listKey !== 'arguments' || !isCall(parent) || !interop.callsCallback(parent)) return;
      const value = state.facts.valueOf(node);
      return interop.mayHoldShared(value) && state.operations.toHost({ code: state.next(), value, node });
    },
  },
}));

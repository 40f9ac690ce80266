// `listener(list)` → `$listener($list->items)` where the function came from PHP code.
import { definePlugin, operandOf } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'php-callbacks',
  operations: { argumentForPhp: (state, argument) => state.operations.toHost(operandOf(argument, state)) },
}));

// `list[i].name` → `$list[$i]->name`, with no check for nothing, where no handler could catch the `TypeError`. Such a
// read would end the program on Node, and draws PHP's warning.
import { definePlugin } from 'tusk-php/plugin';
import { something } from '../shared/code/operands.ts';

export default definePlugin(() => ({
  name: 'uncaught-reads',
  isOptimization: true,
  operations: {
    notNullish({ facts }, operand) {
      const { node, value } = operand;
      return !!node && !facts.effects.catchingAt(node) && { ...operand, value: something(value) };
    },
  },
}));

// `(list)` → `(array &$list)` where a function changes its array, and every call of it is known.
import { definePlugin, targetOf } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'by-ref',
  isOptimization: true,
  plainForms: ['byReference'],
  operations: {
    parameter({ facts, plan }, node, written) {
      const variable = facts.scopes.resolved.get(targetOf(node));
      return variable && plan.arrays.isByReference(variable) && { ...written, byref: true };
    },
    argument: ({ plan, operations }, argument, call, index) =>
      plan.arrays.passesByReference(call, index) && operations.reference(argument),
  },
}));

import { definePlugin } from 'tusk-php/plugin';

/** `new JsArray([1, 2])` → `[1, 2]`, where the plan finds that no other name for the array sees a change to it. */
export default definePlugin(() => ({
  name: 'php-arrays',
  isOptimization: true,
  plainForms: ['phpArray'],
  operations: {
    newArray(state, list, node, role = 'array') {
      const site = state.facts.siteAt(node, role);
      return site && state.plan.arrays.startsAsList(site) && list;
    },
  },
}));

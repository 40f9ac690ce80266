// `(a = 1)` → `($a = 1)`, where the default is constant and no call passes `undefined` for it.
import { child, definePlugin } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'optional-params',
  isOptimization: true,
  plainForms: ['parameterDefault'],
  visitor: {
    AssignmentPattern(path, { facts, plan, operations }) {
      const { parameters } = plan.signatures.of(facts.scopes.routineOf(path.node).node);
      const parameter = parameters.find(({ node }) => node === path.node || node === path.parent);
      return parameter?.defaultIn === 'signature' && operations.constant(child(path, 'right'));
    },
  },
}));

import { Trait, definePlugin, parametersOf } from 'tusk-php/plugin';
import { isConstant } from '../shared/code/expressions.ts';
import { valueIn } from '../standard/values/operand.ts';

/** `(a = 1)` → `($a = 1)`, where the default is constant and no call passes `undefined` for it. */
export default definePlugin(() => ({
  name: 'optional-params',
  isOptimization: true,
  visitor: {
    AssignmentPattern(path, state) {
      const { bindings: scopes, flow } = state.analysis;
      const owner = scopes.routineOf(path.node).node;
      const index = parametersOf(owner).findIndex((parameter) => parameter === path.node || parameter === path.parent);
      if (
        index < 0 ||
        valueIn([flow.callGraph.callables.get(owner)?.parameters[index]], state).has(Trait.UNDEFINED | Trait.ABSENT)
      )
        return;
      const value = state.lower(path.get('right'));
      return isConstant(value) ? value : undefined;
    },
  },
}));

import { B, definePlugin, parametersOf } from '../compiler.ts';
import { isConstant } from '../values/forms.ts';
import { valueIn } from '../values/operand.ts';

/** `(a = 1)` → `($a = 1)`, where the default is constant and no call passes `undefined` for it. */
export default definePlugin(() => ({
  name: 'optional-params',
  visitor: {
    AssignmentPattern(path, state) {
      const { bindings, flow } = state.analysis;
      const owner = bindings.routineOf(path.node).node;
      const index = parametersOf(owner).findIndex((parameter) => parameter === path.node || parameter === path.parent);
      if (index < 0 || valueIn([flow.callables.get(owner)?.parameters[index]], state).has(B.UNDEFINED | B.WEAK)) return;
      const value = state.lower(path.get('right'));
      return isConstant(value) ? value : undefined;
    },
  },
}));

// `a instanceof Shape` → `$a instanceof Shape`, where the class is known and has no `Symbol.hasInstance`.
import { definePlugin, php } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'native-instanceof',
  isOptimization: true,
  visitor: {
    BinaryExpression(path, state) {
      const { operator, right } = path.node;
      if (operator !== 'instanceof' || /^(Array|Object)$/.test(state.facts.globalNameOf(right) ?? '')) return;
      const name = state.plan.statics.classNamed(right);
      if (!name || state.facts.classes.classOf(right)?.find('@@hasInstance', true)) return;
      return php.instanceOf(state.lower(path.get('left')), name);
    },
  },
}));

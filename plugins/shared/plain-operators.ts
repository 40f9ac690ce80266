// The operators that mean the same in PHP, whatever their operands are: `a ? b : c` → `$a ? $b : $c`, and `yield a`.
import { child, definePlugin, php } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'plain-operators',
  visitor: {
    ConditionalExpression: (path, state) =>
      php.ternary(
        state.lowerCondition(path.get('test')),
        state.lower(path.get('consequent')),
        state.lower(path.get('alternate')),
      ),
    YieldExpression: (path, state) =>
      !path.node.delegate && php.yieldValue(path.node.argument ? state.lower(child(path, 'argument')) : null),
  },
}));

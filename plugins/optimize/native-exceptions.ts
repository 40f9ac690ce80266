// `throw error` → `throw $error` where that is a PHP exception, and `catch (\Exception $error)` where nothing else arrives.
import { definePlugin, php, type t } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'native-exceptions',
  isOptimization: true,
  operations: {
    catching({ plan: { exceptions } }, statement) {
      if (exceptions.mayFault((statement as t.TryStatement).block)) return;
      return { className: '\\Exception', isAsThrown: !exceptions.throwsOtherValues };
    },
  },
  visitor: {
    ThrowStatement(path, state) {
      return state.plan.exceptions.isThrowable(path.node.argument) && php.throwValue(state.lower(path.get('argument')));
    },
  },
}));

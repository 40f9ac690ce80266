// A function → a bare closure, where the program only calls it: `(a) => a + 1` → `fn ($a) => $a + 1`, and the name of a
// declared function → `add(...)`.
import { definePlugin, php, runtimeCall, transient } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'closures',
  isOptimization: true,
  plainForms: ['closure'],
  operations: {
    functionValue({ plan: { functions } }, closure, fn) {
      if (functions.isObject(fn)) return undefined;
      return functions.isTransient(fn) ? transient(closure) : closure;
    },
    declaredFunctionValue({ plan: { functions } }, name, fn) {
      if (functions.isObject(fn)) return undefined;
      if (functions.needsIdentity(fn)) return runtimeCall('Func', 'named', php.string(name.slice(1)));
      const [className, method] = name.split('::');
      return php.callable(method ? php.classConstant(className, method) : name);
    },
  },
}));

// `Object.keys(point)` → `array_keys(get_object_vars($point))`, where the object has only named keys with plain values.
import { definePlugin, php } from 'tusk-php/plugin';
import { plainByName, type Form } from '../shared/code/builtins.ts';
import { isRecord } from '../shared/code/operands.ts';

const listing =
  (name: string): Form =>
  (use) => {
    const object = use.count === 1 ? use.value(0) : undefined;
    const isPlain = !!object?.is('object') && isRecord(object) && !object.sites.some(({ hasEscaped }) => hasEscaped);
    return isPlain && php.call(name, php.call('get_object_vars', use.code(0)));
  };

export default definePlugin(() => ({
  name: 'object-vars',
  isOptimization: true,
  operations: {
    builtin: plainByName({ 'Object.keys': listing('array_keys'), 'Object.values': listing('array_values') }),
  },
}));

// `Object.freeze([1, 2])` → `[1, 2]`. The plan leaves a frozen array a PHP list only where nothing can tell that it is frozen.
import { definePlugin, type BuiltinUse } from 'tusk-php/plugin';
import { plainByName } from '../shared/code/builtins.ts';

const itself = (use: BuiltinUse) =>
  use.count === 1 && use.value(0).is('array') && use.value(0).arrayForm === 'native' && use.code(0);

export default definePlugin(() => ({
  name: 'frozen-arrays',
  isOptimization: true,
  operations: {
    builtin: plainByName({ 'Object.freeze': itself, 'Object.seal': itself, 'Object.preventExtensions': itself }),
  },
}));

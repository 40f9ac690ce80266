// `Object.keys(list)` → `Obj::keys(Sparse::of($list))`, where null in the PHP list stands for a hole. So for `in`,
// `for…in` and the console, which all tell a hole from `undefined`.
import { definePlugin, runtimeCall } from 'tusk-php/plugin';

export default definePlugin(() => ({
  name: 'holes',
  visitor: {
    Expression: ({ node }, state) =>
      state.plan.arrays.listsNullHoles(node) && runtimeCall('Sparse', 'of', state.next()),
  },
}));

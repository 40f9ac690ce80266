// The built-ins that pass over the holes of an array, or give an array that has some. PHP's own functions know no holes:
//   list.forEach(f) → Arr::forEach(Sparse::of($list), $f)        new Array(n) → Sparse::create($n)
import {
  definePlugin,
  runtimeCall,
  type Argument,
  type BuiltinUse,
  type Expression,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { isRuntimeCall } from '../../shared/code/expressions.ts';
import { callRuntime } from './runtime-calls.ts';

/** These only move items, so a null stays whatever it stood for. */
const COPIES = new Set(['slice', 'concat', 'splice']);

function withHoles(code: Argument, value: Value, { plan }: State): Argument {
  const hasNullHoles = value.sites.some((site) => plan.arrays.holeFormOf(site) === 'null');
  return hasNullHoles ? runtimeCall('Sparse', 'of', code as Expression) : code;
}

function method(use: BuiltinUse, keepsHoles: boolean, state: State): Expression | undefined {
  const call = callRuntime(use, state);
  if (!call || !isRuntimeCall(call, 'Arr', use.key)) return call;
  const [receiver, ...others] = call.arguments;
  const isConcat = use.key === 'concat' && !Number.isNaN(use.count);
  const args = others.map((code, index) => (isConcat ? withHoles(code, use.value(index), state) : code));
  const className = keepsHoles && (use.key === 'map' || COPIES.has(use.key)) ? 'Sparse' : 'Arr';
  return runtimeCall(className, use.key, withHoles(receiver, use.receiver.value, state), ...args);
}

export default definePlugin(() => ({
  name: 'sparse-arrays',
  operations: {
    builtin(state, use) {
      const { name, mindsHoles } = use.builtin;
      const makes = /^(new )?Array$/.test(name);
      if (!makes && !mindsHoles) return undefined;
      const { arrays } = state.plan;
      const keepsHoles = arrays.holeFormOf(state.facts.siteAt(use.path, 'array')) === 'exact';
      if (makes) return keepsHoles && use.count === 1 && runtimeCall('Sparse', 'create', use.code(0));
      const meetsHoles = !COPIES.has(use.key) && arrays.mayHaveHoles(state.facts.valueOf(use.object!));
      return (keepsHoles || meetsHoles) && method(use, keepsHoles, state);
    },
  },
}));

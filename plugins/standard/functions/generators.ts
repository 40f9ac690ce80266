// `await a` → `yield $a`, and `yield* a` → `yield from $a`. At the top of a file, `await` runs the event loop.
import {
  child,
  definePlugin,
  listOf,
  operandOf,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Node,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isUnused } from '../../shared/code/expressions.ts';

function awaited(state: State, value: Expression, at: Node): Expression {
  const owner = state.facts.scopes.routineOf(at).node as t.Function | t.Program;
  if (owner.type === 'Program') return runtimeCall('Promise', 'wait', value);
  return php.yieldValue(owner.generator ? php.newObject(runtimeClass('Await'), value) : value);
}

export default definePlugin(() => ({
  name: 'generators',
  operations: { awaited },
  visitor: {
    AwaitExpression: (path, state) => state.operations.awaited(state.lower(path.get('argument')), path.node),
    YieldExpression(path, state) {
      if (!path.node.delegate) return;
      const source = operandOf(child(path, 'argument'), state);
      if ((state.facts.scopes.routineOf(path.node).node as t.Function).async)
        return php.yieldFrom(runtimeCall('AsyncGenerator', 'delegate', source.code));
      if (source.value.is('array') && source.value.arrayForm === 'native' && isUnused(state))
        return php.yieldFrom(listOf(source));
      return php.yieldFrom(
        state.facts.isFreshGenerator(source.node!) ? source.code : runtimeCall('Iter', 'wrap', source.code),
      );
    },
  },
}));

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

export function awaiting(value: Expression, at: Node, state: State): Expression {
  const owner = state.facts.scopes.routineOf(at).node as t.Function | t.Program;
  if (owner.type === 'Program') return runtimeCall('Promise', 'wait', value);
  return php.yieldValue(owner.generator ? php.newObject(runtimeClass('Await'), value) : value);
}

/** `await a` and `yield a` → `yield $a`, and `yield* a` → `yield from $a`. */
export default definePlugin(() => ({
  name: 'generators',
  visitor: {
    AwaitExpression: (path, state) => awaiting(state.lower(path.get('argument')), path.node, state),
    YieldExpression(path, state) {
      const argument = child(path, 'argument');
      if (!path.node.delegate) return php.yieldValue(argument.node ? state.lower(argument) : null);
      const source = operandOf(argument, state);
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

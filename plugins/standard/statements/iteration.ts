// `for (const a of b)` → `foreach (Iter::of($b) as $a)`, and so for `for…in`. `for await` drives its iterator itself.
import {
  Trait,
  definePlugin,
  operandOf,
  php,
  runtimeCall,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { targetOfLoop } from '../../shared/code/patterns.ts';

function forAwait(path: Path<t.ForOfStatement>, state: State): Statement[] {
  const [iterator, step] = [state.temporary('iterator'), state.temporary('step')];
  const start = php.assign(iterator, runtimeCall('AsyncIter', 'of', state.lower(path.get('right'))));
  const target = targetOfLoop(path);
  const setup = state.operations
    .destructure(target, { code: php.property(step, 'value'), value: state.facts.valueOf(target.node) })
    .map(php.statement);
  const next = php.assign(step, state.operations.awaited(php.methodCall(iterator, 'next'), path.node));
  const loop = php.whileLoop(php.not(php.property(next, 'done')), [
    ...setup,
    ...state.operations.body(path.get('body')),
  ]);
  const close = php.ifElse(php.property(iterator, 'open'), [
    php.statement(state.operations.awaited(php.methodCall(iterator, 'close'), path.node)),
  ]);
  return [php.statement(start), php.tryCatch([loop], [], [close])];
}

export default definePlugin(() => ({
  name: 'iteration',
  visitor: {
    ForOfStatement(path, state) {
      if (path.node.await) return forAwait(path, state);
      const iterable = state.operations.notNullish(operandOf(path.get('right'), state), 'Symbol.iterator');
      const source = state.operations.toIterable(iterable, path.node.body);
      const [value, setup] = state.operations.loopTarget(targetOfLoop(path));
      return php.foreach(source, null, value, [...setup, ...state.operations.body(path.get('body'))]);
    },
    ForInStatement(path, state) {
      const object = operandOf(path.get('right'), state);
      // A key that is deleted before its turn is skipped.
      const mayShrink =
        object.value.has(Trait.UNKNOWN_OBJECT) ||
        object.value.sites.some(
          (site) => !site.shrinking.isEmpty && state.facts.effects.mayChange(path.node.body, site),
        );
      const source = runtimeCall('Obj', mayShrink ? 'forInLive' : 'forIn', object.code);
      const [value, setup] = state.operations.loopTarget(targetOfLoop(path));
      return php.foreach(source, null, value, [...setup, ...state.operations.body(path.get('body'))]);
    },
  },
}));

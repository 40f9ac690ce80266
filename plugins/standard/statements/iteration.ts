import {
  child,
  definePlugin,
  inner,
  isMember,
  listOf,
  operandOf,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { awaiting } from '../functions/generators.ts';
import { targetOfLoop } from '../../shared/code/patterns.ts';

function sourceOf(operand: Operand, body: Node, state: State): Expression {
  const source = state.operations.notNullish(operand, 'Symbol.iterator');
  return source.value.is('array') &&
    source.value.arrayForm === 'shared' &&
    state.facts.staysUnchanged(source.value, body)
    ? listOf(source)
    : state.operations.toIterable(source);
}

/** `for (const [i, a] of list.entries())` → `foreach ($list as $i => $a)` */
function withPositions(path: Path<t.ForOfStatement>, state: State): Statement | undefined {
  const [call, target] = [inner(path.get('right')), targetOfLoop(path)];
  const callee = call.node.type === 'CallExpression' ? inner(child(call, 'callee')) : undefined;
  if (
    !callee ||
    !isMember(callee.node) ||
    state.facts.keyOf(callee.node) !== 'entries' ||
    target.node.type !== 'ArrayPattern'
  )
    return undefined;
  const list = state.facts.valueOf(callee.node.object);
  const [index, item] = target.node.elements;
  const isPair =
    target.node.elements.length === 2 && index?.type === 'Identifier' && !!item && !/Rest|Assignment/.test(item.type);
  if (!isPair || !list.is('array') || !state.facts.staysUnchanged(list, path.node.body)) return undefined;
  const [value, setup] = state.operations.loopTarget(child(target, 'elements.1'));
  return php.foreach(
    listOf(operandOf(child(callee, 'object'), state)),
    state.lower(child(target, 'elements.0'), 'place'),
    value,
    [...setup, ...state.operations.body(path.get('body'))],
  );
}

function forAwait(path: Path<t.ForOfStatement>, state: State): Statement[] {
  const [iterator, step] = [state.temporary('iterator'), state.temporary('step')];
  const start = php.assign(iterator, runtimeCall('AsyncIter', 'of', state.lower(path.get('right'))));
  const target = targetOfLoop(path);
  const setup = state.operations
    .destructure(target, { code: php.property(step, 'value'), value: state.facts.valueOf(target.node) })
    .map(php.statement);
  const next = php.assign(step, awaiting(php.methodCall(iterator, 'next'), path.node, state));
  const loop = php.whileLoop(php.not(php.property(next, 'done')), [
    ...setup,
    ...state.operations.body(path.get('body')),
  ]);
  const close = php.ifElse(php.property(iterator, 'open'), [
    php.statement(awaiting(php.methodCall(iterator, 'close'), path.node, state)),
  ]);
  return [php.statement(start), php.tryCatch([loop], [], [close])];
}

/** `for…of` and `for…in` → `foreach`. */
export default definePlugin(() => ({
  name: 'iteration',
  visitor: {
    ForOfStatement(path, state) {
      const special = path.node.await ? forAwait(path, state) : withPositions(path, state);
      if (special) return special;
      const source = sourceOf(operandOf(path.get('right'), state), path.node.body, state);
      const [value, setup] = state.operations.loopTarget(targetOfLoop(path));
      return php.foreach(source, null, value, [...setup, ...state.operations.body(path.get('body'))]);
    },
    ForInStatement(path, state) {
      const object = operandOf(path.get('right'), state);
      // A key that is deleted before its turn is skipped.
      const mayShrink = object.value.sites.some(
        (site) =>
          site.kind === 'object' && !site.shrinking.isEmpty && state.facts.effects.mayChange(path.node.body, site),
      );
      const source = runtimeCall('Obj', mayShrink ? 'forInLive' : 'forIn', object.code);
      const [value, setup] = state.operations.loopTarget(targetOfLoop(path));
      return php.foreach(source, null, value, [...setup, ...state.operations.body(path.get('body'))]);
    },
  },
}));

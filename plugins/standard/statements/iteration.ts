import {
  Trait,
  child,
  definePlugin,
  inner,
  isMember,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
  type Value,
} from 'tusk-php/plugin';
import { awaiting } from '../functions/generators.ts';
import { destructure, listPattern, nameForPattern } from '../places/patterns.ts';
import { placeOf } from '../places/place.ts';
import { guarded, mustThrowOnNull } from '../places/receivers.ts';
import { iterableOf, listOf } from '../values/iterables.ts';
import { operandOf, type Operand } from '../values/operand.ts';
import { bodyOf } from './blocks.ts';

/** What `foreach` assigns to, and the statements that take that apart. */
export function loopTarget(target: Path, state: State): [Expression, Statement[]] {
  const direct = target.node.type.endsWith('Pattern') ? listPattern(target, state) : placeOf(target, state).variable;
  if (direct) return [direct, []];
  const item = state.temporary(nameForPattern(target.node));
  return [item, destructure(target, { code: item, value: state.facts.valueOf(target.node) }, state).map(php.statement)];
}

/** A loop over a copy of the array cannot tell that it is one. */
export function staysUnchanged(value: Value, during: Node, state: State): boolean {
  if (value.arrayForm === 'native') return true;
  return !value.has(Trait.UNKNOWN_ARRAY) && value.sites.every((site) => !state.facts.effects.mayChange(during, site));
}

export const targetOfLoop = (path: Path<t.ForXStatement>): Path =>
  path.node.left.type === 'VariableDeclaration' ? child(path, 'left.declarations.0.id') : child(path, 'left');

function sourceOf(operand: Operand, body: Node, state: State): Expression {
  const code = mustThrowOnNull(operand, state) ? guarded(operand.code, 'Symbol.iterator') : operand.code;
  const source = { ...operand, code, value: operand.value.present };
  return source.value.is('array') && source.value.arrayForm === 'shared' && staysUnchanged(source.value, body, state)
    ? listOf(source)
    : iterableOf(source, state);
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
  if (!isPair || !list.is('array') || !staysUnchanged(list, path.node.body, state)) return undefined;
  const [value, setup] = loopTarget(child(target, 'elements.1'), state);
  return php.foreach(
    listOf(operandOf(child(callee, 'object'), state)),
    state.lower(child(target, 'elements.0'), 'place'),
    value,
    [...setup, ...bodyOf(path.get('body'), state)],
  );
}

function forAwait(path: Path<t.ForOfStatement>, state: State): Statement[] {
  const [iterator, step] = [state.temporary('iterator'), state.temporary('step')];
  const start = php.assign(iterator, runtimeCall('AsyncIter', 'of', state.lower(path.get('right'))));
  const target = targetOfLoop(path);
  const setup = destructure(
    target,
    { code: php.property(step, 'value'), value: state.facts.valueOf(target.node) },
    state,
  ).map(php.statement);
  const next = php.assign(step, awaiting(php.methodCall(iterator, 'next'), path.node, state));
  const loop = php.whileLoop(php.not(php.property(next, 'done')), [...setup, ...bodyOf(path.get('body'), state)]);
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
      const [value, setup] = loopTarget(targetOfLoop(path), state);
      return php.foreach(source, null, value, [...setup, ...bodyOf(path.get('body'), state)]);
    },
    ForInStatement(path, state) {
      const object = operandOf(path.get('right'), state);
      // A key that is deleted before its turn is skipped.
      const mayShrink = object.value.sites.some(
        (site) =>
          site.kind === 'object' && !site.shrinking.isEmpty && state.facts.effects.mayChange(path.node.body, site),
      );
      const source = runtimeCall('Obj', mayShrink ? 'forInLive' : 'forIn', object.code);
      const [value, setup] = loopTarget(targetOfLoop(path), state);
      return php.foreach(source, null, value, [...setup, ...bodyOf(path.get('body'), state)]);
    },
  },
}));

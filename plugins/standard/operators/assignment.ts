// `=`, `+=` and its kin, `++`, `--` and `delete`, on any place: `a.b = 1` → `$a->b = 1`, or `Dynamic::put($a, 'b', 1)`.
import {
  child,
  definePlugin,
  inner,
  isMember,
  operandOf,
  operationOf,
  php,
  type Expression,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { assignCompound, readOf, store, update } from './updates.ts';
import { bare, inOrder, isSimple, isUnused, negate, sequence } from '../../shared/code/expressions.ts';

/** Whether `a ||= b` and its kin assign. */
function isAssigned(operator: string, old: Operand, { operations }: State): Expression {
  if (operator === '??') return operations.isNullish(old);
  return operator === '||' ? negate(operations.toCondition(old)) : operations.toCondition(old);
}

function assignLogically(path: Path<t.AssignmentExpression>, state: State) {
  const operator = path.node.operator.slice(0, -1);
  const target = child(path, 'left');
  const place = state.operations.place(target, { later: path.node.right, isUpdate: operator === '&&' });
  const right = operandOf(path.get('right'), state);
  const chosen = place.variable && state.operations.logical(operator, readOf(place, target, state), right);
  if (chosen?.kind === 'bin' && chosen.type === '??' && chosen.left === place.variable && chosen.right === right.code)
    return php.assign(chosen.left, right.code, '??=');
  const setup: Expression[] = [];
  const stable = place.stable(setup);
  const old = readOf(stable, target, state);
  if (state.usage !== 'statement')
    return sequence([...setup, state.operations.logical(operator, old, { ...right, code: stable.set(right.code) })]);
  const assignment = php.statement(store(stable, right.code, state));
  return [...setup.map(php.statement), php.ifElse(isAssigned(operator, old, state), [assignment])];
}

function assignPattern(path: Path<t.AssignmentExpression>, state: State) {
  const source = operandOf(path.get('right'), state);
  if (isUnused(state)) return inOrder(state.operations.destructure(child(path, 'left'), source), state);
  const held = state.temporary('value');
  return inOrder(
    [
      php.assign(held, source.code),
      ...state.operations.destructure(child(path, 'left'), { ...source, code: held, node: undefined }),
      held,
    ],
    state,
  );
}

function remove(path: Path<t.UnaryExpression>, state: State) {
  const target = inner(path.get('argument'));
  const place = isMember(target.node) ? state.operations.place(target) : undefined;
  if (!place?.remove)
    return state.error(path, 'Only a property of an object or an item of an array can be deleted.', {
      code: 'UNSUPPORTED',
    });
  const isOwn =
    place.variable?.kind === 'propertylookup' &&
    place.isPlainProperty &&
    (target.node.type === 'MemberExpression' || isSimple(bare(place.variable)));
  return state.usage === 'statement' && isOwn ? php.unset(place.variable!) : place.remove();
}

export default definePlugin(() => ({
  name: 'assignment',
  visitor: {
    AssignmentExpression(path, state) {
      const { operator, left, right } = path.node;
      if (left.type.endsWith('Pattern')) return assignPattern(path, state);
      if (operationOf(path.node)) return inOrder(assignCompound(path, state), state);
      if (operator !== '=') return assignLogically(path, state);
      const place = state.operations.place(child(path, 'left'), { later: right });
      return store(place, state.lower(path.get('right')), state);
    },
    UpdateExpression: (path, state) => inOrder(update(path, state), state),
    UnaryExpression: (path, state) => path.node.operator === 'delete' && remove(path, state),
  },
}));

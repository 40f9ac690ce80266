// The operators that PHP has too, with PHP's meaning.
import {
  child,
  children,
  definePlugin,
  php,
  type Expression,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { inOrder, isPure, sequence } from '../../shared/code/expressions.ts';
import { asInteger } from '../types/integers.ts';
import { kindOf } from '../types/kinds.ts';
import { assignment } from './patterns.ts';

const OF_INTEGERS = /^([%&|^]|<<|>>>?)$/;

/** PHP has no unsigned shift. Its integers are wide enough to hold the 32 bits without a sign. */
const shiftUnsigned = (value: Expression, by: Expression) =>
  php.bin('>>', php.bin('&', value, { kind: 'number', value: '0xFFFFFFFF' }), by);

function assign(path: Path<t.AssignmentExpression>, state: State): Expression {
  const { operator } = path.node;
  if (operator === '=') return assignment(path.get('left'), path.get('right'), state);
  const [place, value] = [state.lower(path.get('left'), 'place'), state.lower(path.get('right'))];
  if (!/^(>>>|&&|\|\|)=$/.test(operator)) return php.assign(place, value, operator as Php.AssignmentOperator);
  if (!isPure(place))
    return state.error(path, `PHP has no \`${operator}\`, and this target cannot be evaluated twice.`, {
      code: 'UNSUPPORTED',
      hint: 'Keep its object in a variable.',
    });
  return php.assign(
    place,
    operator === '>>>=' ? shiftUnsigned(place, value) : php.bin(operator.slice(0, 2) as '&&', place, value),
  );
}

function logical(path: Path<t.LogicalExpression>, state: State): Expression {
  const { operator, left, right } = path.node;
  const isChoice =
    operator === '||' &&
    state.usage === 'value' &&
    /^(string|list|assoc|object)$/.test(kindOf(right, state)) &&
    kindOf(left, state) !== 'boolean';
  if (isChoice)
    state.warn(path, "PHP's `||` gives true or false, not one of its operands.", {
      code: 'PRATPHALL',
      hint: 'Write `a ? a : b` or `a ?? b`.',
    });
  const usage = operator === '??' ? 'value' : 'condition';
  return php.bin(operator, state.lower(path.get('left'), usage), state.lower(path.get('right'), usage));
}

function unary(path: Path<t.UnaryExpression>, state: State) {
  const argument = path.get('argument');
  if (path.node.operator === 'delete') {
    const removal = php.unset(state.lower(argument, 'place'));
    if (state.usage === 'statement') return removal;
    state.before(removal);
    return php.boolean(true);
  }
  const code = state.lower(argument, path.node.operator === '!' ? 'condition' : 'value');
  if (path.node.operator === 'void') return sequence(isPure(code) ? [php.nullValue()] : [code, php.nullValue()]);
  return path.node.operator === 'typeof'
    ? php.call('gettype', code)
    : php.unary(path.node.operator as Php.UnaryOperator, code);
}

export default definePlugin(() => ({
  name: 'operators',
  visitor: {
    AssignmentExpression: assign,
    LogicalExpression: logical,
    UnaryExpression: unary,
    BinaryExpression(path, state) {
      const [left, right] = [child(path, 'left'), child(path, 'right')].map((side) =>
        OF_INTEGERS.test(path.node.operator) ? asInteger(state.lower(side), side.node, state) : state.lower(side),
      );
      return path.node.operator === '>>>'
        ? shiftUnsigned(left, right)
        : php.bin(path.node.operator as Php.BinaryOperator, left, right);
    },
    UpdateExpression: (path, state) =>
      (path.node.prefix ? php.pre : php.post)(path.node.operator, state.lower(path.get('argument'), 'place')),
    SequenceExpression: (path, state) =>
      inOrder(
        children(path, 'expressions').map((step) => state.lower(step)),
        state,
      ),
    YieldExpression: (path, state) => path.node.delegate && php.yieldFrom(state.lower(child(path, 'argument'))),
  },
}));

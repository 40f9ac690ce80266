// `a === b` → `Value::strictEquals($a, $b)`. PHP's `===` tells 1 from 1.0, and its `==` has other rules than JavaScript's.
import {
  child,
  definePlugin,
  operandsOf,
  runtimeCall,
  type Expression,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { negate } from '../../shared/code/expressions.ts';
import { isEquality, nothingIn, quietOperand } from '../../shared/code/operands.ts';

function compareWithNothing(path: Path<t.BinaryExpression>, state: State): Expression | undefined {
  const [left, right] = [child(path, 'left'), child(path, 'right')];
  const [subject, other] = nothingIn(right.node, state) ? [left, right] : [right, left];
  const nothing = nothingIn(other.node, state);
  if (!nothing) return undefined;
  return path.node.operator.length === 3
    ? state.operations.isExactly(nothing, subject)
    : state.operations.isNullish(quietOperand(subject, state));
}

export default definePlugin(() => ({
  name: 'equality',
  operations: {
    binary(state, operator, left, right, at) {
      if (!isEquality(operator)) return;
      if (operator[0] === '!') return negate(state.operations.binary(`=${operator.slice(1)}`, left, right, at));
      return runtimeCall('Value', operator === '===' ? 'strictEquals' : 'looseEquals', left.code, right.code);
    },
  },
  visitor: {
    BinaryExpression(path, state) {
      const { operator } = path.node;
      if (!isEquality(operator)) return;
      const test = compareWithNothing(path, state);
      if (test) return operator[0] === '!' ? negate(test) : test;
      return state.operations.binary(operator, ...operandsOf(child(path, 'left'), path.get('right'), state), path.node);
    },
  },
}));

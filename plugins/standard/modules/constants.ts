// Constant data as a constant expression: as it is written if PHP allows that, and else worked out. `2 * HOUR` stays,
// and `7 % 4`, which calls the runtime, becomes `3`.
import { children, inner, php, type Expression, type Path, type State } from 'tusk-php/plugin';
import { isConstant } from '../../shared/code/expressions.ts';

export function constantOf(state: State, path: Path): Expression {
  const code = state.lower(path);
  if (isConstant(code)) return code;
  return inner(path).node.type === 'ArrayExpression'
    ? php.array(children(inner(path), 'elements').map((item) => constantOf(state, item)))
    : php.literal(state.plan.constants.of(path.node));
}

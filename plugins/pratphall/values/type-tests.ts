// `typeof a.b == 'undefined'` and `'b' in a` → a test for the key, and `a instanceof B`.
import {
  child,
  definePlugin,
  inner,
  isMember,
  php,
  stringOf,
  type Expression,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { negate } from '../../shared/code/expressions.ts';
import { namedClassOf, propertyName } from '../names/members.ts';
import { takesBrackets } from '../types/kinds.ts';
import { orDefault } from '../types/nulls.ts';
import { hasKey } from './keys.ts';

const BASIC_TESTS: Record<string, string> = {
  Array: 'is_array',
  Function: 'is_callable',
  Object: 'is_object',
  String: 'is_string',
};
const NOT_FROM_GETTYPE: Record<string, string> = {
  undefined: '`isset`',
  number: '`is_int` or `is_float`',
  function: '`is_callable`',
};

function typeofTest(path: Path<t.BinaryExpression>, state: State): Expression | undefined {
  const sides = [inner(child(path, 'left')), inner(path.get('right'))];
  const at = sides.findIndex(({ node }) => node.type === 'UnaryExpression' && node.operator === 'typeof');
  const name = at < 0 ? undefined : stringOf(sides[1 - at].node);
  if (!name || !Object.hasOwn(NOT_FROM_GETTYPE, name)) return undefined;
  const operand = inner(child(sides[at], 'argument'));
  const { node } = operand;
  if (name !== 'undefined' || !isMember(node) || state.facts.scopes.resolved.has(node)) {
    state.warn(path, `\`typeof\` is PHP's gettype here, which never gives "${name}".`, {
      code: 'PRATPHALL',
      hint: `Use ${NOT_FROM_GETTYPE[name]}.`,
    });
    return undefined;
  }
  const written = state.facts.keyOf(node)!;
  const key = node.computed
    ? state.lower(child(operand, 'property'))
    : php.string(takesBrackets(node.object, state) ? written : propertyName(written, state));
  const test = hasKey(child(operand, 'object'), key, state);
  return path.node.operator.startsWith('!') ? test : negate(test);
}

function instanceTest(path: Path<t.BinaryExpression>, state: State): Expression {
  const { right } = path.node;
  const value = state.lower(child(path, 'left'));
  const name = namedClassOf(right, state);
  if (name) return php.instanceOf(value, name);
  const type = state.facts.typeNames.typeNamed(right, right);
  if (typeof type === 'string' && Object.hasOwn(BASIC_TESTS, type) && !state.facts.scopes.variableOf(right))
    return php.call(BASIC_TESTS[type], value);
  return php.instanceOf(value, state.lower(path.get('right')));
}

export default definePlugin(() => ({
  name: 'type-tests',
  visitor: {
    BinaryExpression(path, state) {
      const { operator, left } = path.node;
      if (operator === 'instanceof') return instanceTest(path, state);
      if (operator === 'in')
        return hasKey(
          path.get('right'),
          orDefault(state.lower(child(path, 'left')), left, php.string(''), state),
          state,
        );
      return /^[=!]==?$/.test(operator) && typeofTest(path, state);
    },
  },
}));

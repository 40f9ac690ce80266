// `Math::floor($a / $b)` → `intdiv($a, $b)` on integers, and `(int) floor($x)` where the range shows that the result is a
// safe integer. `Math.pow(a, b)` is `a ** b`.
import {
  Trait,
  child,
  definePlugin,
  inner,
  operandsOf,
  php,
  runtimeCall,
  type Expression,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { byName, type Form } from '../shared/code/builtins.ts';

const ROUNDINGS: Record<string, (number: Expression) => Expression> = {
  'Math.floor': (number) => php.call('floor', number),
  'Math.ceil': (number) => php.call('ceil', number),
  'Math.trunc': (number) => number,
  // PHP's `round` sends a half away from zero.
  'Math.round': (number) => runtimeCall('Math', 'round', number),
};

/** `intdiv` and `(int)` cut toward zero. */
function quotient(name: string, argument: Path, state: State): Expression | undefined {
  const division = inner(argument);
  if (division.node.type !== 'BinaryExpression' || division.node.operator !== '/') return undefined;
  const [a, b] = [division.node.left, division.node.right].map((side) => state.facts.valueOf(side));
  const cuts = name === 'Math.trunc' || (name === 'Math.floor' && !a.has(Trait.NEGATIVE) && !b.has(Trait.NEGATIVE));
  if (!cuts || !a.is('number') || !b.is('number')) return undefined;
  if (!a.isInteger || !b.isInteger || b.has(Trait.ZERO)) return php.cast('int', state.lower(division));
  const operands = operandsOf(child(division, 'left'), child(division, 'right'), state);
  return php.call('intdiv', ...operands.map(({ code }) => code));
}

const round: Form = (use, state) => {
  if (state.plan.numbers.methodOf(use.path.node) === 'general') return undefined;
  const { name } = use.builtin;
  const given = use.value(0);
  const number = () => state.operations.toNumber(use.arg(0));
  if (given.is('number', 'boolean', 'undefined', 'null') && !given.has(Trait.FLOAT)) return number();
  if (!use.result.isInteger) return undefined;
  const divided = quotient(name, use.paths[0], state);
  if (divided) return divided;
  const rounded = ROUNDINGS[name](number());
  return name === 'Math.round' && !given.has(Trait.NEGATIVE) ? rounded : php.cast('int', rounded);
};

const raise: Form = ({ path, paths }, state) =>
  state.plan.numbers.methodOf(path.node) !== 'general' &&
  state.operations.binary('**', ...operandsOf(paths[0], paths[1], state), path.node);

export default definePlugin(() => ({
  name: 'rounding',
  isOptimization: true,
  plainForms: ['plainMath'],
  operations: {
    builtin: byName({
      'Math.floor': round,
      'Math.ceil': round,
      'Math.trunc': round,
      'Math.round': round,
      'Math.pow': raise,
    }),
  },
}));

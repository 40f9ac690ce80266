// `Math::floor($a / $b)` → `intdiv($a, $b)` on integers, and `(int) floor($x)` where the range shows that the result is a
// safe integer. `Math.pow(a, b)` is `a ** b`.
import {
  Trait,
  child,
  children,
  definePlugin,
  inner,
  operandOf,
  operandsOf,
  php,
  runtimeCall,
  type Expression,
  type Path,
  type State,
} from 'tusk-php/plugin';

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

function round(name: string, path: Path, argument: Path, state: State): Expression | undefined {
  const given = state.facts.valueOf(argument);
  const number = () => state.operations.toNumber(operandOf(argument, state));
  if (given.is('number', 'boolean', 'undefined', 'null') && !given.has(Trait.FLOAT)) return number();
  if (!state.facts.valueOf(path).isInteger) return undefined;
  const divided = quotient(name, argument, state);
  if (divided) return divided;
  const rounded = ROUNDINGS[name](number());
  return name === 'Math.round' && !given.has(Trait.NEGATIVE) ? rounded : php.cast('int', rounded);
}

export default definePlugin(() => ({
  name: 'rounding',
  isOptimization: true,
  plainForms: ['plainMath'],
  visitor: {
    CallExpression(path, state) {
      const name = state.facts.globalNameOf(path.node.callee) ?? '';
      if (!name.startsWith('Math.') || state.plan.numbers.methodOf(path.node) === 'general') return;
      const [first, second] = children(path, 'arguments');
      if (name === 'Math.pow') return state.operations.binary('**', ...operandsOf(first, second, state), path.node);
      return Object.hasOwn(ROUNDINGS, name) && round(name, path, first, state);
    },
  },
}));

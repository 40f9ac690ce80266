// A constant that may be missing, and is only calculated with, becomes NaN once, and not at each use:
//   const pivot = items[middle]; while (items[i] < pivot) …   →   $pivot = $items[$middle] ?? NAN; while (… < $pivot) …
import { Trait, definePlugin, operandOf, unwrap, type Node, type State, type Variable } from 'tusk-php/plugin';

/** Whether `undefined` and NaN come to the same in this use. */
function isCalculatedWith(reference: Node, { facts }: State): boolean {
  const [use, own] = facts.scopes.consumerOf(reference);
  if (use.type !== 'BinaryExpression') return false;
  const other = use.left === own ? use.right : use.left;
  return use.operator === '+'
    ? facts.valueOf(other).is('number', 'undefined')
    : /^([-*/%]|\*\*|[<>]=?)$/.test(use.operator);
}

function holdsNaN(variable: Variable | undefined, state: State): boolean {
  const first = variable?.kind === 'const' && !variable.isTopLevel && variable.constantValue;
  if (!first || state.plan.names.storageOf(variable).kind !== 'local') return false;
  const value = state.facts.valueOf(first);
  return (
    value.mayBeNull &&
    value.present.is('number') &&
    !value.has(Trait.NULL) &&
    variable.references.every((reference) => isCalculatedWith(reference, state))
  );
}

export default definePlugin(() => ({
  name: 'early-nan',
  isOptimization: true,
  operations: {
    declareVariable(state, variable, value, at) {
      if (!holdsNaN(variable, state) || state.substituteFor(value.node)) return undefined;
      const number = state.operations.toNumber(operandOf(value, state));
      return state.substituting(value.node, number, () => state.operations.declareVariable(variable, value, at));
    },
    toNumber(state, { code, node }) {
      const name = node && unwrap(node);
      return name?.type === 'Identifier' && holdsNaN(state.facts.scopes.resolved.get(name), state) && code;
    },
  },
}));

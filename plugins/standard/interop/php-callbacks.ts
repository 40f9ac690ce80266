import { definePlugin, isCall, isMember, perProgram, type Node, type State } from 'tusk-php/plugin';
import { hasRest } from '../functions/overrides.ts';
import { callsOf } from './php-callers.ts';
import { mayHoldShared, withLists } from './to-php.ts';

/** The functions that an unknown one can be, and that could be given a list. A method goes by its name, and others by `''`. */
const blindListTakers = perProgram(({ facts, plan, analysis }) => {
  const takers = [...analysis.flow.callGraph.callables.values()].filter(
    ({ node, isUntraced, allArguments, parameters }) =>
      isUntraced && (allArguments || hasRest(node) || parameters.some((cell) => plan.values.in(cell).mayBe('array'))),
  );
  return new Set(takers.map(({ node }) => (node.type.startsWith('Class') && facts.keyOf(node)) || ''));
});

/** A call of a function that only PHP callers can have given. */
function callsPhp(call: Node, state: State): boolean {
  const { flow, bindings: scopes } = state.analysis;
  const invocation = flow.callGraph.calls.get(call);
  if (!invocation?.isUntraced || invocation.targets.size > 0 || invocation.builtins.size > 0) return false;
  const callee = flow.calleeOf(call);
  const variable = scopes.resolved.get(callee);
  const owner = variable?.kind === 'parameter' && variable.writes.length === 0 ? variable.routine.node : undefined;
  if (owner && flow.callGraph.callables.get(owner)?.isExposed && callsOf(owner, state)?.length === 0) return true;
  const symbol = isMember(callee) ? state.facts.symbolOf(callee) : undefined;
  if (symbol?.kind === 'method' && symbol.owner?.kind === 'class') return false;
  const takers = blindListTakers(state);
  return !takers.has('') && (!!variable || (symbol?.origin === 'program' && !takers.has(symbol.name)));
}

/** `listener(list)` → `$listener($list->items)` where the function came from PHP code. */
export default definePlugin(() => ({
  name: 'php-callbacks',
  visitor: {
    Expression({ node, listKey, parent }, state) {
      if (listKey !== 'arguments' || !isCall(parent) || !callsPhp(parent, state)) return;
      const value = state.facts.valueOf(node);
      return mayHoldShared(value, false, state) && withLists({ code: state.next(), value, node }, state);
    },
  },
}));

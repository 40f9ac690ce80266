import { definePlugin, isCall, isMember, perProgram, type Node, type State } from '../compiler.ts';
import { hasRest } from '../functions/overrides.ts';
import { callsOf } from './php-callers.ts';
import { mayHoldShared, withLists } from './to-php.ts';

/** The functions that an unknown one can be, and that could be given a list. A method goes by its name, and others by `''`. */
const blindListTakers = perProgram(({ analysis }) => {
  const takers = [...analysis.flow.callables.values()].filter(
    ({ node, isBlind, allArguments, parameters }) =>
      isBlind && (allArguments || hasRest(node) || parameters.some((cell) => analysis.valueIn(cell).mayBe('array'))),
  );
  return new Set(takers.map(({ node }) => (node.type.startsWith('Class') && analysis.keyOf(node)) || ''));
});

/** A call of a function that only PHP callers can have given. */
function callsPhp(call: Node, state: State): boolean {
  const { flow, bindings } = state.analysis;
  const invocation = flow.calls.get(call);
  if (!invocation?.isBlind || invocation.targets.size > 0 || invocation.builtins.size > 0) return false;
  const callee = flow.calleeOf(call);
  const variable = bindings.resolved.get(callee);
  const owner = variable?.kind === 'parameter' && variable.writes.length === 0 ? variable.routine.node : undefined;
  if (owner && flow.callables.get(owner)?.isOpen && callsOf(owner, state)?.length === 0) return true;
  const symbol = isMember(callee) ? state.analysis.symbolOf(callee) : undefined;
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
      const value = state.analysis.valueOf(node);
      return mayHoldShared(value, false, state) && withLists({ code: state.next(), value, node }, state);
    },
  },
}));

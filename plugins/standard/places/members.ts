// The members that `Dynamic` cannot find: those that are private to a class, and those that the runtime does not have.
import { arityOf, php, runtimeCall, type Node, type Operand, type State, type Value } from 'tusk-php/plugin';
import { namedWays } from '../../shared/code/properties.ts';
import type { Ways } from '../../shared/code/members.ts';

/** PHP's reflection counts parameters in another way. */
function methodLength(value: Value): Ways | undefined {
  const [{ kind, node }] = value.sites;
  const isMethod =
    value.is('function') && value.sites.length === 1 && kind === 'function' && node.type.startsWith('Class');
  return isMethod ? { get: () => php.number(arityOf(node)) } : undefined;
}

function builtinTag({ code, value }: Operand): Ways | undefined {
  if (!value.sites.every(({ kind }) => kind === 'builtin')) return undefined;
  return {
    get: () => php.call('substr', runtimeCall('Obj', 'tag', code), php.number('[object '.length), php.number(-1)),
  };
}

function refusal(key: string, at: Node, state: State): Ways {
  const name = state.facts.symbolOf(at)?.qualifiedName ?? key.replace('@@', 'Symbol.');
  return { get: () => state.error(at, `The runtime has no "${name}".`, { code: 'BUILTIN' }) };
}

export function specialWays(object: Operand, key: string, at: Node | undefined, state: State): Ways | undefined {
  const { memberAccess } = state.plan;
  const isKnown = object.value.sites.length > 0;
  const described =
    (isKnown && key === 'length' && methodLength(object.value)) ||
    (isKnown && key === '@@toStringTag' && builtinTag(object));
  if (described) return described;
  if (at && memberAccess.slotsOf(object.value, key, at).has('unimplemented')) return refusal(key, at, state);
  return memberAccess.isInternal(object.value, key, at) ? namedWays(object, key, at, state) : undefined;
}

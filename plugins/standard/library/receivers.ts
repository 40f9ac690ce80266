// Which built-in method a call is proven to reach. `text.trim()` is `String.trim` if `text` is always a string. A method of
// a receiver of unknown kind is none of the catalogue's, and goes through `Dynamic`.
import {
  Trait,
  isOnly,
  methodOf,
  type Builtin,
  type Member,
  type Node,
  type State,
  type Value,
  type ValueKind,
} from 'tusk-php/plugin';

const PROTOTYPES: [ValueKind, string][] = [
  ['string', 'String'],
  ['array', 'Array'],
  ['number', 'Number'],
  ['boolean', 'Boolean'],
  ['bigint', 'BigInt'],
  ['symbol', 'Symbol'],
];

const isGenerator = (value: Value) =>
  value.is('object') &&
  !value.has(Trait.UNKNOWN_OBJECT) &&
  value.sites.every((site) => site.builtin === 'Generator' && !site.present.has('[[async]]'));

/** The prototype of a value that is no object of the runtime's, and so has no methods in PHP. */
export function prototypeOf(value: Value): string | undefined {
  if (value.is('function')) return value.sites.every(({ kind }) => kind === 'function') ? 'Function' : undefined;
  return isGenerator(value) ? 'Generator' : PROTOTYPES.find(([kind]) => value.is(kind))?.[1];
}

function mayHaveOwn(value: Value, key: string, state: State): boolean {
  const others = value.has(Trait.UNKNOWN_OBJECT) ? state.plan.memberAccess.exposedWith(key) : [];
  return [...value.sites, ...others].some(
    (site) => site.present.has(key) || site.written.has(key) || site.info?.find(key, site.kind === 'class'),
  );
}

/** The method of a class of the runtime, where the call can reach nothing else. */
function instanceMethod(call: Node, callee: Member, key: string, state: State): Builtin | undefined {
  const value = state.facts.valueOf(callee.object).present;
  const reached = state.facts.callAt(call);
  if (!value.is('object') || reached?.builtins.size !== 1 || reached.isUntraced || reached.targets.length > 0)
    return undefined;
  const method = methodOf([...reached.builtins][0].split('.')[0], key);
  const isDirect =
    method?.php.form === 'method' && isOnly(state.plan.memberAccess.slotsOf(value, key, callee), 'method');
  return isDirect ? method : undefined;
}

export function methodAt(call: Node, callee: Member, key: string, state: State): Builtin | undefined {
  const value = state.facts.valueOf(callee.object).present;
  const prototype = key === 'hasOwnProperty' ? 'Object' : prototypeOf(value);
  if (!prototype) return instanceMethod(call, callee, key, state);
  const method = mayHaveOwn(value, key, state) ? undefined : methodOf(prototype, key);
  return method?.php.form === 'dynamic' ? undefined : method;
}

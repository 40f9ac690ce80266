// The arguments of a call of PHP code, as its signature wants them: `http_build_query({ a: 1 })` →
// `http_build_query(['a' => 1])`.
import {
  Trait,
  child,
  children,
  definePlugin,
  inner,
  layout,
  listOf,
  operandOf,
  php,
  presentParts,
  type Argument,
  type Expression,
  type HostSignature,
  type Path,
  type PhpParameter,
  type State,
  type t,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';
import { byReference } from '../../shared/code/expressions.ts';
import { isSpreadOut } from '../../shared/code/layout.ts';
import { withArrays, withLists } from './to-php.ts';

/** These hand the values back, or to a callback, so an object among them must stay one. */
const KEEPS_VALUES = /^(array_(?!\w+_recursive)|call_user_func|(in_array|current|count|sizeof|max|min|key|extract)$)/;

function isInstance({ node }: Path, state: State): boolean {
  const parts = presentParts(state.facts.typeOf(node));
  const isClass =
    parts.length > 0 &&
    parts.every(({ kind, symbol }) => kind === 'object' && (symbol?.kind === 'class' || symbol?.origin === 'php'));
  const value = state.facts.valueOf(node).present;
  const hasNoPlainSite = value.is('object') && value.sites.every(({ kind }) => kind !== 'object');
  return hasNoPlainSite && (isClass || !value.has(Trait.UNKNOWN_OBJECT));
}

/** A literal is written as the array that it would be converted to. */
function arrayFrom(given: Path, isDeep: boolean, state: State): Expression {
  const path = inner(given);
  const { node } = path;
  const member = (item: Path) => (isDeep ? arrayFrom(item, true, state) : withLists(state, operandOf(item, state)));
  const isListed =
    node.type === 'ArrayExpression' && isDeep && node.elements.every((item) => item && item.type !== 'SpreadElement');
  const isKeyed =
    node.type === 'ObjectExpression' &&
    node.properties.every((item) => item.type === 'ObjectProperty' && state.facts.keyOf(item) !== '__proto__');
  if (!isListed && !isKeyed)
    return isInstance(given, state) ? state.lower(given) : withArrays(state, operandOf(given, state), isDeep);
  const items = children<t.ObjectProperty>(path, isListed ? 'elements' : 'properties');
  const entry = (item: Path) => php.entry(state.operations.keyOf(item), member(child(item, 'value')));
  const array = php.array(items.map((item) => (isListed ? member(item) : entry(item))));
  return isSpreadOut(node, items[0]?.node) ? layout.expand(array) : array;
}

function referenceArgument(argument: Path, wantsArray: boolean, state: State): Expression {
  const value = state.facts.valueOf(argument);
  if (wantsArray && value.is('object'))
    state.error(argument, 'PHP changes this argument in place, so it must be an array and not an object.', {
      code: 'UNSUPPORTED',
      hint: 'Pass a list, such as `Object.entries(…)`.',
    });
  const place = { code: state.lower(argument, 'place'), value };
  return byReference(value.is('array') && value.arrayForm === 'shared' ? listOf(place) : place.code);
}

function arrayArgument(argument: Path, types: string[], signature: HostSignature, state: State): Expression {
  // The type of an array with keys admits any object.
  if (types.length === 1 && types[0] !== 'iterable' && isInstance(argument, state))
    return state.error(argument, 'PHP wants an array here, and only a list or a plain object becomes one.', {
      code: 'UNSUPPORTED',
      hint: 'Pass `[...set]`, `Object.fromEntries(map)` or `{ ...instance }`.',
    });
  if (signature.isDeclared) return arrayFrom(argument, !types.includes('object[]'), state);
  const kinds = [...state.facts.valueOf(argument).sites, ...state.facts.typeOf(argument).parts];
  return kinds.some(({ kind }) => kind === 'object')
    ? arrayFrom(argument, !KEEPS_VALUES.test(signature.name), state)
    : withLists(state, operandOf(argument, state));
}

function parameterAt(index: number, signature: HostSignature | undefined): PhpParameter | undefined {
  const last = signature?.params.at(-1);
  return signature?.params[index] ?? (last?.variadic ? last : undefined);
}

function hostArgument(argument: Path, index: number, signature: HostSignature | undefined, state: State): Argument {
  if (argument.node.type === 'SpreadElement') return php.spread(state.operations.spread(child(argument, 'argument')));
  const parameter = parameterAt(index, signature);
  const types = parameter?.type?.replace('?', '').split('|') ?? [];
  const wantsArray = types.some((type) => /^(array|iterable|object\[\])$/.test(type)) && !types.includes('object');
  if (parameter?.byRef) return referenceArgument(argument, wantsArray, state);
  return wantsArray ? arrayArgument(argument, types, signature!, state) : withLists(state, operandOf(argument, state));
}

export default definePlugin(() => ({
  name: 'php-arguments',
  operations: {
    toHost: withLists,
    hostArguments: (state, call, signature) =>
      inValidOrder(children(call, 'arguments').map((each, index) => hostArgument(each, index, signature, state))),
  },
}));

// Values as other PHP code expects them: a PHP array for a shared list, and for a record where it wants an array.
import {
  Trait,
  child,
  children,
  inner,
  layout,
  listOf,
  operandOf,
  php,
  presentParts,
  runtimeCall,
  type Argument,
  type Expression,
  type Operand,
  type Path,
  type PhpParameter,
  type Site,
  type State,
  type t,
  type Value,
} from 'tusk-php/plugin';
import { inValidOrder } from '../functions/arguments.ts';
import { byReference } from '../../shared/code/expressions.ts';
import { valueIn } from '../values/operand.ts';
import type { HostSignature } from './signatures.ts';
import { isRecord } from '../../shared/code/operands.ts';
import { isSpreadOut } from '../../shared/code/layout.ts';

/** These hand the values back, or to a callback, so an object among them must stay one. */
const KEEPS_VALUES = /^(array_(?!\w+_recursive)|call_user_func|(in_array|current|count|sizeof|max|min|key|extract)$)/;

const membersOf = (sites: readonly Site[], state: State) =>
  valueIn(
    sites.map(({ every }) => every),
    state,
  );
const mayBePlainObject = (value: Value) =>
  value.has(Trait.UNKNOWN_OBJECT) || value.sites.some(({ kind }) => kind === 'object');

/** Whether a shared list can be the value, or be in its lists or, with `inObjects`, in its plain objects. */
export function mayHoldShared(value: Value, inObjects: boolean, state: State, seen = new Set<Site>()): boolean {
  if (value.mayBe('array') && value.arrayForm !== 'native') return true;
  const sites = value.sites.filter(
    (site) => !seen.has(site) && (site.kind === 'array' || (inObjects && site.kind === 'object')),
  );
  for (const site of sites) seen.add(site);
  return sites.length > 0 && mayHoldShared(membersOf(sites, state), inObjects, state, seen);
}

export function withLists(operand: Operand, state: State): Expression {
  const { code, value } = operand;
  if (!mayHoldShared(value, false, state)) return code;
  return value.is('array') && !mayHoldShared(state.facts.itemsOf(value), false, state)
    ? listOf(operand)
    : runtimeCall('JsArray', 'toNative', code);
}

/** Plain objects become arrays too, at the top only or at any depth. */
export function withArrays(operand: Operand, isDeep: boolean, state: State): Expression {
  const { code, value } = operand;
  const holdsObjects = (held: Value, depth: number): boolean =>
    mayBePlainObject(held) ||
    (held.mayBe('array') && (depth > 3 || holdsObjects(state.facts.itemsOf(held), depth + 1)));
  if (!(isDeep ? holdsObjects(value, 0) : mayBePlainObject(value))) return withLists(operand, state);
  const members = membersOf(value.sites, state);
  const isFlat =
    isRecord(value) &&
    !value.mayBeNull &&
    !mayHoldShared(members, false, state) &&
    !(isDeep && holdsObjects(members, 0));
  if (isFlat) return code.kind === 'cast' && code.type === 'object' ? code.expr : php.cast('array', code);
  return runtimeCall('Host', 'toArray', code, ...(isDeep ? [] : [php.number(1)]));
}

/** A literal is written as the array that it would be converted to. */
function arrayFrom(given: Path, isDeep: boolean, state: State): Expression {
  const path = inner(given);
  const { node } = path;
  const member = (item: Path) => (isDeep ? arrayFrom(item, true, state) : withLists(operandOf(item, state), state));
  const isListed =
    node.type === 'ArrayExpression' && isDeep && node.elements.every((item) => item && item.type !== 'SpreadElement');
  const isKeyed =
    node.type === 'ObjectExpression' &&
    node.properties.every((item) => item.type === 'ObjectProperty' && state.facts.keyOf(item) !== '__proto__');
  if (!isListed && !isKeyed) {
    const operand = operandOf(given, state);
    return isInstance(given, state) ? operand.code : withArrays(operand, isDeep, state);
  }
  const items = children<t.ObjectProperty>(path, isListed ? 'elements' : 'properties');
  const array = php.array(
    items.map((item) =>
      isListed ? member(item) : php.entry(state.operations.keyOf(item), member(child(item, 'value'))),
    ),
  );
  return isSpreadOut(node, items[0]?.node) ? layout.expand(array) : array;
}

function isInstance({ node }: Path, state: State): boolean {
  const parts = presentParts(state.facts.typeOf(node));
  const isClass =
    parts.length > 0 &&
    parts.every(({ kind, symbol }) => kind === 'object' && (symbol?.kind === 'class' || symbol?.origin === 'php'));
  const value = state.facts.valueOf(node).present;
  return (
    value.is('object') &&
    value.sites.every(({ kind }) => kind !== 'object') &&
    (isClass || !value.has(Trait.UNKNOWN_OBJECT))
  );
}

function hostArgument(
  argument: Path,
  parameter: PhpParameter | undefined,
  signature: HostSignature | undefined,
  state: State,
): Argument {
  if (argument.node.type === 'SpreadElement') return php.spread(state.operations.spread(child(argument, 'argument')));
  const types = parameter?.type?.replace('?', '').split('|') ?? [];
  const wantsArray = types.some((type) => /^(array|iterable|object\[\])$/.test(type)) && !types.includes('object');
  const value = state.facts.valueOf(argument.node);
  if (parameter?.byRef) {
    if (wantsArray && value.is('object'))
      state.error(argument, 'PHP changes this argument in place, so it must be an array and not an object.', {
        code: 'UNSUPPORTED',
        hint: 'Pass a list, such as `Object.entries(…)`.',
      });
    const place = { code: state.lower(argument, 'place'), value };
    return byReference(value.is('array') && value.arrayForm === 'shared' ? listOf(place) : place.code);
  }
  // The type of an array with keys admits any object.
  if (wantsArray && types.length === 1 && types[0] !== 'iterable' && isInstance(argument, state)) {
    return state.error(argument, 'PHP wants an array here, and only a list or a plain object becomes one.', {
      code: 'UNSUPPORTED',
      hint: 'Pass `[...set]`, `Object.fromEntries(map)` or `{ ...instance }`.',
    });
  }
  if (wantsArray && signature?.isDeclared) return arrayFrom(argument, !types.includes('object[]'), state);
  const isObject =
    value.sites.some(({ kind }) => kind === 'object') ||
    presentParts(state.facts.typeOf(argument.node)).some(({ kind }) => kind === 'object');
  return wantsArray && isObject
    ? arrayFrom(argument, !KEEPS_VALUES.test(signature!.name), state)
    : withLists(operandOf(argument, state), state);
}

export function hostArguments(call: Path, signature: HostSignature | undefined, state: State): Argument[] {
  const params = signature?.params ?? [];
  const parameterAt = (index: number) => params[index] ?? (params.at(-1)?.variadic ? params.at(-1) : undefined);
  return inValidOrder(
    children(call, 'arguments').map((argument, index) => hostArgument(argument, parameterAt(index), signature, state)),
  );
}

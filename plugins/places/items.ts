// The items and the length of arrays and strings.
import { B, isCall, isMember, numberOf, perProgram, php, runtimeCall, someNode, unwrap, type Expression, type Member, type Node, type Site, type State } from '../compiler.ts';
import { listOf } from '../values/iterables.ts';
import { bare, byReference, orNull } from '../values/forms.ts';
import type { Operand } from '../values/operand.ts';
import type { Access, Place } from './place.ts';

export type Ways = Omit<Place, 'stable'>;

const pushedTo = perProgram(({ analysis: { flow } }) => {
  const pushes = flow.mutations.filter(({ at }) => flow.calls.get(at)?.builtins.has('Array.push'));
  return new Set(pushes.flatMap(({ receiver }) => flow.cells.get(receiver)?.sites ?? []));
});

const isInRange = (at: Node | undefined, state: State) => isMember(at) && !state.analysis.valueOf(at).has(B.MISSING);

function isLengthOf(list: Node, index: Node, state: State): boolean {
  return isMember(index) && state.analysis.keyOf(index) === 'length' && state.analysis.guards.isSame(index.object, list);
}

/** `for (let i = 0; …; i++)`, whose body starts by writing the item. */
function isCountedUp(at: Member, state: State): boolean {
  const { bindings } = state.analysis;
  const counter = bindings.variableOf(at.property);
  const loop = counter?.scope.node;
  if (loop?.type !== 'ForStatement' || counter!.writes.length !== 1 || loop.update?.type !== 'UpdateExpression' || loop.update.operator !== '++') return false;
  const start = (counter!.declarations[0] as { init?: Node }).init;
  const statement = bindings.parents.get(bindings.parents.get(at)!)!;
  const isEveryRound = statement === loop.body || (bindings.parents.get(statement) === loop.body && !someNode(loop.body, ({ type }) => type === 'ContinueStatement'));
  return !!start && numberOf(start) === 0 && isEveryRound;
}

/**
 * A write past the end must pad the list, which takes a call. Few programs do that to an array that was made to
 * size, or that is built with `push` and read by index in the same function.
 */
function leavesNoGap(list: Operand, at: Node | undefined, access: Access, state: State): boolean {
  if (!isMember(at)) return false;
  const { guards, bindings } = state.analysis;
  const index = unwrap(at.property);
  const literal = numberOf(index);
  if (access.isUpdate || isLengthOf(at.object, index, state) || isCountedUp(at, state)) return true;
  if (guards.isBelowLength(at.object, index) || state.options.assumptions?.indexesInBounds) return true;
  const isLiteral = ({ node }: Site) => (node.type === 'ArrayExpression' && !node.elements.some((item) => item?.type === 'SpreadElement')) || (node.type === 'NewExpression' && node.arguments.length !== 1);
  if (literal !== undefined) return literal === 0 || (!list.value.has(B.OTHER_ARRAY) && list.value.sites.every((site) => literal <= site.length && site.shrinking.isEmpty));
  if (index.type === 'BinaryExpression' && index.operator === '+' && isLengthOf(at.object, unwrap(index.left), state)) return false;
  const isTrustingRead = (node: Node) => {
    if (!isMember(node) || !node.computed || bindings.isWritten(node) || !guards.isSame(node.object, at.object)) return false;
    const [parent] = bindings.consumerOf(node);
    return parent.type !== 'LogicalExpression' && parent.type !== 'UnaryExpression' && !isCall(parent) && !(parent.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator));
  };
  const literals = list.value.sites.filter(isLiteral);
  if (literals.length === 0 && !list.value.has(B.OTHER_ARRAY)) return true;
  return literals.every((site) => site.length > 0 || pushedTo(state).has(site)) && someNode(bindings.routineOf(at).node, isTrustingRead);
}

export function arrayItem(list: Operand, index: Operand, at: Node | undefined, state: State, access: Access): Ways {
  const isWhole = index.value.isIntegerIfValid;
  const key = isWhole ? (index.value.has(B.MISSING) && index.code !== bare(index.code) ? php.bin('??', bare(index.code), php.number(-1)) : index.code) : runtimeCall('Num', 'key', index.code);
  const isEither = list.value.arrayForm === 'either';
  const item = php.offset(isEither ? list.code : listOf(list), key);
  const isPlain = access.isRead || (!isEither && (isWhole || !!access.isUpdate) && leavesNoGap(list, at, access, state));
  const isAppending = !access.isRead && !access.isUpdate && isMember(at) && isLengthOf(at.object, unwrap(at.property), state);
  return {
    variable: isPlain && !isAppending ? item : undefined,
    get: () => (isInRange(at, state) && isWhole ? item : orNull(item)),
    set(value) {
      if (isPlain) return php.assign(isAppending ? php.offset(item.what, null) : item, value);
      return list.value.arrayForm === 'shared' ? php.assign(php.offset(list.code, index.code), value) : runtimeCall('Arr', 'set', byReference(list.code), index.code, value);
    },
    remove: () => runtimeCall('Dynamic', 'delete', byReference(list.code), index.code),
  };
}

export function arrayLength(list: Operand): Ways {
  const target = () => byReference(list.value.arrayForm === 'shared' ? listOf(list) : list.code);
  const resize = (length: Expression) => runtimeCall('Arr', 'setLength', target(), length);
  return {
    get: () => php.call('count', list.value.arrayForm === 'shared' ? listOf(list) : list.code),
    set: resize,
    store: (length) => (length.kind === 'number' && length.value === '0' && list.value.arrayForm !== 'either' ? php.assign(listOf(list), php.array()) : resize(length)),
  };
}

export function stringLength({ code, value }: Operand): Expression {
  return value.isAscii ? php.call('strlen', code) : runtimeCall('Str', 'length', code);
}

/** PHP counts a negative offset from the end. */
export const isOffset = ({ value }: Operand): boolean => value.isInteger && !value.has(B.NEGATIVE);

export function character(text: Operand, index: Operand, at: Node | undefined, state: State): Expression {
  if (!text.value.isAscii || !isOffset(index)) return runtimeCall('Str', 'index', text.code, index.code);
  const read = php.offset(text.code, index.code);
  return isInRange(at, state) ? read : orNull(read);
}

export function typedItem(array: Operand, index: Operand): Ways {
  return {
    get: () => php.methodCall(array.code, 'get', index.code),
    set: (value) => php.assign(php.offset(array.code, index.code), value),
    store: (value) => php.methodCall(array.code, 'put', index.code, value),
  };
}

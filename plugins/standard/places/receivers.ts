// The object of a member access or a method call.
import {
  Trait,
  isCast,
  isMember,
  perProgram,
  php,
  runtimeCall,
  someNode,
  unwrap,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { makesClosure, orNull } from '../../shared/code/expressions.ts';

export function mentionsTypeError(handler: Node): boolean {
  return someNode(handler, (node) => node.type === 'Identifier' && node.name === 'TypeError');
}

const expectsTypeErrors = perProgram(({ analysis }) =>
  [...analysis.bindings.scopes.keys()].some((node) => node.type === 'CatchClause' && mentionsTypeError(node)),
);

/** A property of data from outside, which only its type says is there. */
function isPromised(value: Operand['value'], node: Node, { facts, analysis }: State): boolean {
  const member = unwrap(node);
  return (
    value.has(Trait.UNCHECKED) &&
    analysis.flow.mayLie &&
    isMember(member) &&
    facts.valueOf(member.object).has(Trait.UNCHECKED) &&
    facts.symbolOf(member)?.origin === 'program' &&
    facts.symbolOf(member)?.owner?.kind !== 'class'
  );
}

/** Reading a property of null only warns in PHP. That matters where the program can catch JavaScript's error. */
export function mustThrowOnNull({ value, node }: Pick<Operand, 'value' | 'node'>, state: State): boolean {
  if (!node || node.type === 'ThisExpression' || !(value.mayBeNull || isPromised(value, node, state))) return false;
  const catching = state.facts.effects.catchingAt(node);
  return (
    catching === 'near' ||
    (catching === 'far' &&
      value.mayBeNull &&
      (expectsTypeErrors(state) || (value.has(Trait.NULL | Trait.UNDEFINED) && !value.has(Trait.UNTRACED))))
  );
}

export function guarded(code: Expression, key: string | undefined): Expression {
  return runtimeCall('Value', 'notNull', code.kind === 'propertylookup' ? orNull(code) : code, php.string(key ?? ''));
}

export function notNullish(operand: Operand, key: string | undefined, state: State): Operand {
  const code = mustThrowOnNull(operand, state) ? guarded(operand.code, key) : operand.code;
  return { ...operand, code, value: operand.value.present };
}

function isInChain(node: Node): boolean {
  return node.type.startsWith('Optional') || (isCast(node) && isInChain(node.expression));
}

/** PHP writes through a variable or the result of a call, but not through `$a ?? $b` or `new A()`. */
function writable(code: Expression, isList: boolean, state: State): Expression {
  if (code.kind === 'propertylookup' || code.kind === 'offsetlookup')
    return { ...code, what: writable(code.what, false, state) };
  if (!makesClosure(code) && (isList || /^(variable|call|staticlookup|name)$/.test(code.kind))) return code;
  return held(code, state);
}

/** The same object, found now. */
function held(code: Expression, state: State): Expression {
  if (state.usage !== 'statement') return runtimeCall('Value', 'fresh', code);
  const target = state.temporary('target');
  state.before(php.statement(php.assign(target, code)));
  return target;
}

/** `isChanged` says that the receiver may be changed in place, so that an array must not be copied. */
export function receiverOf(path: Path, state: State, key?: string, isChanged = false): Operand {
  const { node } = path;
  const value = state.facts.valueOf(node);
  const known = state.substituteFor(node);
  if (known) return { code: known, value: value.present, node };
  const isPlace = isChanged && value.mayBeList;
  if (!isPlace && !isInChain(node) && mustThrowOnNull({ value, node }, state))
    return { code: guarded(state.lower(path), key), value: value.present, node };
  const isShared =
    value.sites.length > 0 &&
    value.sites.every((site) => site.kind !== 'array' || state.plan.arrays.formOf(site) !== 'native');
  const canBeHeld = !value.mayBeList || isShared || (!isChanged && state.usage !== 'place');
  if (canBeHeld && state.facts.effects.isRebound(node))
    return { code: held(state.lower(path), state), value: value.present, node };
  const code =
    isChanged && value.mayBeObject ? writable(state.lower(path, 'place'), isPlace, state) : state.lower(path, 'place');
  // The runtime checks a value of unknown type itself.
  const isUnknown = value.has(Trait.UNTRACED) && !isPlace && code.kind === 'propertylookup';
  return { code: isUnknown ? orNull(code) : code, value: value.present, node };
}

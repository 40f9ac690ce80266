// The object of a member access or a method call. PHP only warns of a property of null, so one that can be nothing is
// checked first: `Value::notNull($a, 'b')->b`.
import {
  Trait,
  isCast,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { isLookup, isSimple, orElse, makesClosure, orNull } from '../../shared/code/expressions.ts';
import { something, taggedNull } from '../../shared/code/operands.ts';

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

export function notNullish(operand: Operand, key: string | undefined): Operand {
  const { code, value, node } = operand;
  const mayBeNothing = !!node && node.type !== 'ThisExpression' && value.mayBe('null', 'undefined');
  if (!mayBeNothing) return { ...operand, value: something(value) };
  const read = isLookup(code) ? orNull(code) : code;
  // The message names the kind of nothing.
  const checked = runtimeCall(
    'Value',
    'notNull',
    value.nullMeans === 'null' ? orElse(read, taggedNull()) : read,
    php.string(key ?? ''),
  );
  return { code: checked, value: something(value), node };
}

/** What runs after the receiver can make it name another object, and holding it does not copy an array that is changed. */
function mustBeHeld(node: Node, value: Value, isChanged: boolean, state: State): boolean {
  const isShared =
    value.sites.length > 0 &&
    value.sites.every((site) => site.kind !== 'array' || !state.plan.arrays.startsAsList(site));
  const canBeHeld =
    !value.mayBeList || !state.plan.allows('phpArray') || isShared || (!isChanged && state.usage !== 'place');
  return canBeHeld && state.facts.effects.isRebound(node);
}

/** A write to an item of null makes a list of it in PHP. The list must stay a place, so the check is a statement before. */
function checkList(list: Operand, key: string | undefined, state: State): void {
  const canCheck = state.usage === 'statement' && something(list.value).is('array') && isSimple(list.code);
  const { code } = canCheck && !isInChain(list.node!) ? state.operations.notNullish(list, key) : list;
  if (code !== list.code) state.before(php.statement(code));
}

/** `isChanged` says that the receiver may be changed in place, so that an array must not be copied. */
export function receiverOf(path: Path, state: State, key?: string, isChanged = false): Operand {
  const { node } = path;
  const value = state.facts.valueOf(node);
  const found = (code: Expression) => ({ code, value: something(value), node });
  const known = state.substituteFor(node);
  if (known) return found(known);
  const isPlace = isChanged && value.mayBeList;
  const isHeld = mustBeHeld(node, value, isChanged, state);
  const given = state.lower(path, isHeld ? 'value' : 'place');
  if (isPlace) checkList({ code: given, value, node }, key, state);
  const checked =
    isPlace || isInChain(node) ? given : state.operations.notNullish({ code: given, value, node }, key).code;
  if (checked !== given) return found(checked);
  if (isHeld) return found(held(given, state));
  const code = isChanged && value.mayBeObject ? writable(given, isPlace, state) : given;
  // The runtime checks a value of unknown type itself.
  return found(value.has(Trait.UNTRACED) && !isPlace && code.kind === 'propertylookup' ? orNull(code) : code);
}

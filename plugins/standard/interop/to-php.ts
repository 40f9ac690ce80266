// Values as other PHP code expects them: a shared list → `$list->items`, and a plain object → `(array) $object` where
// an array with keys is wanted.
import { listOf, php, runtimeCall, type Expression, type Operand, type State } from 'tusk-php/plugin';
import { isRecord } from '../../shared/code/operands.ts';

export function withLists(state: State, operand: Operand): Expression {
  const { interop } = state.plan;
  const { code, value } = operand;
  if (!interop.mayHoldShared(value)) return code;
  const isFlat = value.is('array') && !interop.mayHoldShared(state.facts.itemsOf(value));
  return isFlat ? listOf(operand) : runtimeCall('JsArray', 'toNative', code);
}

/** Plain objects become arrays too, at the top only or at any depth. */
export function withArrays(state: State, operand: Operand, isDeep: boolean): Expression {
  const { interop } = state.plan;
  const { code, value } = operand;
  if (!interop.mayHoldObject(value, isDeep)) return withLists(state, operand);
  const contents = interop.contentsOf(value);
  const isNested = interop.mayHoldShared(contents) || (isDeep && interop.mayHoldObject(contents, true));
  if (!isRecord(value) || value.mayBeNull || isNested)
    return runtimeCall('Host', 'toArray', code, ...(isDeep ? [] : [php.number(1)]));
  return code.kind === 'cast' && code.type === 'object' ? code.expr : php.cast('array', code);
}

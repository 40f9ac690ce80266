// `a.m(b)` → `$a->m($b)` where every object has `m` as a method, and `($a->m)($b)` where each holds a function in it.
// `f(a)` → `$f($a)` where `f` is a function that is given the arguments that its type asks for.
import {
  Trait,
  definePlugin,
  isOnly,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { calleeOf } from '../shared/code/calls.ts';
import { bare, isSimple } from '../shared/code/expressions.ts';

/** PHP would call the function that a string or an array names, and refuses a call with too few arguments. */
const isPlainFunction = ({ value }: Pick<Operand, 'value'>) =>
  !value.mayBe('string', 'array') && !value.has(Trait.UNTRUSTED);

function invoke(call: Path, { code, value, node }: Operand, state: State): Expression {
  const { facts, operations } = state;
  const isOptional = (call.node as { optional?: boolean }).optional;
  const found = bare(code) === code ? value : facts.valueWith(Trait.UNDEFINED);
  const checked = isOptional ? code : operations.notNullish({ code, value: found, node }, 'call').code;
  return php.invoke(bare(checked), ...operations.callArguments(call));
}

/** The function is read like any other value, and is no method. */
function isStored({ value }: Operand, key: string | Operand, call: Path, state: State): boolean {
  if (typeof key === 'string') {
    const slots = state.plan.memberAccess.slotsOf(value, key, calleeOf(call).node);
    return /^\d+$/.test(key) || isOnly(slots, 'field', 'optional', 'accessor');
  }
  const isPlainObject =
    !value.has(Trait.UNKNOWN_REFERENCE | Trait.PRIMITIVE) && value.sites.every(({ kind }) => kind === 'object');
  return isPlainObject || key.value.present.is('number');
}

function callMethod(state: State, call: Path, receiver: Operand, key: string | Operand): Expression | false {
  const { facts, plan, operations } = state;
  const { node } = calleeOf(call);
  if (typeof key === 'string' && isOnly(plan.memberAccess.slotsOf(receiver.value, key, node), 'method')) {
    const name = plan.interop.calledName(call.node, plan.memberNames.method(key, node));
    return php.methodCall(receiver.code, name, ...operations.callArguments(call));
  }
  if (!isStored(receiver, key, call, state)) return false;
  const read = () => operations.member(receiver, key, node, { isRead: true }).get();
  const value = facts.valueOf(node);
  if (!plan.functions.passesThis(call.node) && !facts.typeOf(node).isAny && !value.has(Trait.UNTRUSTED))
    return invoke(call, { code: read(), value, node }, state);
  return (
    isSimple(receiver.code) && runtimeCall('Func', 'call', read(), receiver.code, ...operations.callArguments(call))
  );
}

export default definePlugin(() => ({
  name: 'direct-calls',
  isOptimization: true,
  plainForms: ['directCall'],
  operations: {
    callMethod,
    callValue: (state, call, callee) => isPlainFunction(callee) && invoke(call, callee, state),
  },
}));

// The general form of a built-in: the call of the runtime that its row names. Where the arguments cannot be converted
// one by one, as when they are spread, the runtime converts them: `Dynamic::call($text, 'slice', ...$bounds)`.
import {
  listOf,
  php,
  runtimeCall,
  runtimeClass,
  type Argument,
  type Builtin,
  type BuiltinUse,
  type Expression,
  type State,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';
import { byReference, isUnused } from '../../shared/code/expressions.ts';
import { keyLiteral } from '../../shared/code/operands.ts';
import { coercedArguments } from './coercion.ts';

const changesArray = ({ receiver, changes }: Builtin) => receiver === 'Array' && !!changes;

/** A method that changes its array gets it by reference. Where its result is the array itself, that keeps its form. */
function receiverOf({ receiver, builtin }: BuiltinUse, state: State): Expression {
  if (!changesArray(builtin)) return receiver.code;
  const isListEnough = receiver.value.arrayForm === 'shared' && (isUnused(state) || builtin.result.kind !== 'receiver');
  return byReference(isListEnough ? listOf(receiver) : receiver.code);
}

/** A static method of the runtime as a function that takes any arguments. */
export const functionValue = (className: string, method: string): Expression =>
  runtimeCall('Builtin', 'of', php.classConstant(runtimeClass(className), 'class'), php.string(method));

export function dynamicCall(use: BuiltinUse): Expression {
  const { builtin, key, receiver } = use;
  return changesArray(builtin)
    ? runtimeCall('Dynamic', 'invoke', byReference(receiver.code), keyLiteral(key), ...use.args)
    : runtimeCall('Dynamic', 'call', receiver.code, keyLiteral(key), ...use.args);
}

/** `extra` are named arguments, which a call that the runtime sorts out does without. */
export function construct(className: string, use: BuiltinUse, state: State, ...extra: Argument[]): Expression {
  const args = coercedArguments(use, state);
  return args
    ? php.newObject(runtimeClass(className), ...args, ...extra)
    : runtimeCall('Dynamic', 'construct', classValue(runtimeClass(className)), ...use.args);
}

/** Nothing for a built-in whose row leaves its PHP to a plugin. */
export function callRuntime(use: BuiltinUse, state: State, ...extra: Argument[]): Expression | undefined {
  const { php: target } = use.builtin;
  if (!('className' in target)) return target.form === 'dynamic' ? dynamicCall(use) : undefined;
  const { form, className, method } = target;
  if (form === 'new') return construct(className, use, state, ...extra);
  // The receiver is lowered before the arguments, since either may put statements in front.
  const receiver = use.object && use.receiver;
  const args = coercedArguments(use, state);
  if (!args) return receiver ? dynamicCall(use) : php.invoke(functionValue(className, method), ...use.args);
  if (form === 'method') return php.methodCall(use.receiver.code, method, ...args);
  return runtimeCall(className, method, ...(receiver ? [receiverOf(use, state)] : []), ...args, ...extra);
}

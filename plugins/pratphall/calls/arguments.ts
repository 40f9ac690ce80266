// The arguments of a call. PHP 8's library refuses some that PHP 5 took, so `trim(text)` can be `trim($text ?? '')`.
import {
  child,
  children,
  php,
  unwrap,
  type Argument,
  type Expression,
  type Path,
  type Php,
  type PhpFunction,
  type State,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';
import { isReferable, refuseValue } from '../functions/by-ref.ts';
import { asInteger } from '../types/integers.ts';
import { isArray, kindOf } from '../types/kinds.ts';
import { nullStandIn, orDefault } from '../types/nulls.ts';

/** These take a reference if they can get one, and else a value. */
const PREFER_REFERENCE = /^(extract|array_multisort)$/;

/** PHP 8 deprecates a comparison that gives a boolean: `return $a > $b` → `return $a <=> $b`. */
function asComparison(callback: Expression): Expression {
  const last = callback.kind === 'closure' ? callback.body.children.at(-1) : undefined;
  if (last?.kind !== 'return' || last.expr?.kind !== 'bin' || !/^[<>]=?$/.test(last.expr.type)) return callback;
  const { type, left, right } = last.expr as Php.Bin;
  last.expr = type.startsWith('>') ? php.bin('<=>', left, right) : php.bin('<=>', right, left);
  return callback;
}

const parameterOf = ({ params }: PhpFunction, index: number) =>
  params[index] ?? params.find(({ variadic }) => variadic);

function byValue(argument: Path, index: number, library: PhpFunction, state: State): Expression {
  const { node } = argument;
  const lowered = state.lower(argument);
  // PHP 5 took an object here too.
  if (library.name === 'array_key_exists' && index === 1 && !isArray(kindOf(unwrap(node), state)))
    return php.cast('array', lowered);
  const param = parameterOf(library, index);
  const standIn = param && nullStandIn(library.name, param);
  const code = standIn ? orDefault(lowered, node, standIn, state) : lowered;
  if (index === 1 && /^u[ak]?sort$/.test(library.name)) return asComparison(code);
  return /^int(\|null)?$/.test(param?.type ?? '') ? asInteger(code, node, state) : code;
}

function byReference(argument: Path, index: number, state: State): Argument {
  if (isReferable(argument.node, state)) return state.lower(argument, 'place');
  // As in `end(explode(…))`. PHP gives a notice for a result, and none for an item of a list.
  return index === 0 && unwrap(argument.node).type === 'CallExpression'
    ? php.spread(php.array([state.lower(argument)]))
    : refuseValue(argument, state);
}

/** With `library`, each argument is made fit for that function of PHP's library. */
export function argumentsOf(call: Path, state: State, library?: PhpFunction): Argument[] {
  const args = children(call, 'arguments').map((argument, index): Argument => {
    if (argument.node.type === 'SpreadElement') return php.spread(state.lower(child(argument, 'argument')));
    if (!library) return state.lower(argument);
    const isReference = parameterOf(library, index)?.byRef && !PREFER_REFERENCE.test(library.name);
    return isReference ? byReference(argument, index, state) : byValue(argument, index, library, state);
  });
  return inValidOrder(args);
}

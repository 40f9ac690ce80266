// Makes each argument of a built-in what its parameter takes, as JavaScript would: `text.repeat(n)` with an `n` that is
// not proven to be a number becomes `Str::repeat($text, Value::toNumber($n))`. So a type hint is never what fails.
import {
  Trait,
  isActive,
  parameterAt,
  php,
  runtimeCall,
  type Argument,
  type BuiltinUse,
  type Expression,
  type Node,
  type ParameterKind,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { inValidOrder } from '../../shared/code/calls.ts';

function holdsOnlyPatterns(value: Value, node: Node, { facts }: State): boolean {
  const isDeclared = () =>
    !value.has(Trait.UNTRUSTED) &&
    facts.typeOf(node).parts.every(({ kind, symbol }) => kind !== 'object' || symbol?.name === 'RegExp');
  return (
    value.is('string', 'object') &&
    value.sites.every(({ builtin }) => builtin === 'RegExp') &&
    (!value.has(Trait.UNKNOWN_OBJECT) || isDeclared())
  );
}

const TAKES: Record<ParameterKind, (value: Value, node: Node, state: State) => boolean> = {
  any: () => true,
  primitive: () => true,
  number: (value) => value.is('number'),
  string: (value) => value.is('string'),
  function: (value) => value.is('function'),
  bigint: (value) => value.is('bigint'),
  symbol: (value) => value.is('symbol'),
  scalar: (value) => value.is('number', 'string', 'boolean', 'bigint'),
  options: (value) => value.is('object'),
  pattern: holdsOnlyPatterns,
};

/** Whether the runtime takes an argument as it is. It takes `undefined` for what is optional, and for what is spread. */
function isTaken(use: BuiltinUse, index: number, state: State): boolean {
  const node = use.node(index);
  const first = use.paths.findIndex((path) => path.node.type === 'SpreadElement');
  const isSpread = first >= 0 && first <= index;
  const positions = isSpread
    ? [...use.builtin.params.keys()].slice(Math.min(first, use.builtin.params.length - 1))
    : [index];
  return positions.every((position) => {
    const { kind, isOptional } = parameterAt(use.builtin, position);
    const mayBeUndefined = isOptional || (isSpread && kind === 'number');
    const value = mayBeUndefined ? use.value(index).without(Trait.UNDEFINED | Trait.ABSENT) : use.value(index);
    return (mayBeUndefined && use.value(index).is('undefined')) || TAKES[kind](value, node, state);
  });
}

/** JavaScript evaluates all the arguments before it converts one, and that shows if both run code. */
function canConvert(use: BuiltinUse, index: number, { facts }: State): boolean {
  const { kind, isOptional } = parameterAt(use.builtin, index);
  if (kind === 'function') return !isOptional;
  const isFollowed = use.paths.slice(index + 1).some(({ node }) => isActive(node) || facts.effects.runsCode(node));
  const { mayBeObject } = use.value(index);
  const isRefused = kind === 'string' && mayBeObject && use.builtin.refusesPatterns;
  return (kind === 'number' || kind === 'string') && !isRefused && !(mayBeObject && isFollowed);
}

function converted(use: BuiltinUse, index: number, { operations }: State): Expression {
  const { kind, isOptional } = parameterAt(use.builtin, index);
  const operand = use.arg(index);
  if (kind === 'function') return runtimeCall('Func', 'checked', operand.code);
  if (isOptional && operand.value.mayBe('undefined'))
    return runtimeCall('Value', kind === 'number' ? 'toOptionalNumber' : 'toOptionalString', operand.code);
  return kind === 'number' ? operations.toNumber(operand) : operations.toPhpString(operand);
}

function coerced(use: BuiltinUse, index: number, state: State): Expression {
  return isTaken(use, index, state) ? use.code(index) : converted(use, index, state);
}

/** The arguments for the runtime's method. Undefined if only the runtime can sort them out. */
export function coercedArguments(use: BuiltinUse, state: State): Argument[] | undefined {
  const { paths, count, builtin } = use;
  const required = builtin.params.filter((parameter) => /^\w+$/.test(parameter));
  const isSpread = Number.isNaN(count);
  const first = isSpread ? paths.findIndex(({ node }) => node.type === 'SpreadElement') : count;
  // A tagged template has no paths, and gives a list and any values.
  if (first < 0) return builtin.params.every((each) => /any|primitive/.test(each)) ? use.args : undefined;
  const isCertain = (index: number) => isTaken(use, index, state) || (index < first && canConvert(use, index, state));
  if (first < required.length || !paths.every((_, index) => isCertain(index))) return undefined;
  // The runtime's methods have further parameters for the compiler's own use.
  if (!(count <= builtin.params.length) && !builtin.params.at(-1)?.startsWith('...')) return undefined;
  return inValidOrder(
    paths.map(({ node }, index) =>
      node.type === 'SpreadElement' ? php.spread(use.code(index)) : coerced(use, index, state),
    ),
  );
}

// `text.startsWith(part)` → `str_starts_with($text, $part)`: the function of PHP that the row of a built-in lists under
// `plain`, where the receiver and the arguments meet its conditions.
import {
  Trait,
  definePlugin,
  listOf,
  parameterAt,
  php,
  stringOf,
  type BuiltinUse,
  type Condition,
  type Expression,
  type Node,
  type PlainFunction,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { canReorder, everyArgument, isDisturbed } from '../shared/code/builtins.ts';

const isWellFormed = (value: Value) => value.is('string') && !value.has(Trait.LONE_SURROGATE);

const CONDITIONS: Record<Condition, (value: Value, node: Node) => boolean> = {
  any: () => true,
  number: (value) => value.is('number'),
  integer: (value) => value.isInteger,
  natural: (value) => value.isInteger && !value.has(Trait.NEGATIVE),
  string: (value) => value.is('string'),
  wellFormed: isWellFormed,
  basic: (value) => value.is('string') && !value.has(Trait.ASTRAL),
  ascii: (value) => value.is('string') && value.isAscii,
  literal: (value, node) => !!stringOf(node) && isWellFormed(value),
  asciiLiteral: (_, node) => /^[ -~]+$/.test(stringOf(node) ?? ''),
};

function fits({ receiver, args = [], isReceiverLast }: PlainFunction, use: BuiltinUse, state: State): boolean {
  return (
    use.count === args.length &&
    (!receiver || CONDITIONS[receiver](use.receiver.value, use.object!.node)) &&
    args.every((condition, index) => CONDITIONS[condition](use.value(index), use.node(index))) &&
    (args.length < 2 || everyArgument(use, ({ mayBeObject }) => !mayBeObject)) &&
    (!isReceiverLast || canReorder(use, state))
  );
}

function call({ name, isReceiverLast, extra = [] }: PlainFunction, use: BuiltinUse, state: State): Expression {
  const receiver = use.object ? [use.builtin.receiver === 'Array' ? listOf(use.receiver) : use.receiver.code] : [];
  const args = use.paths.map((_, index) =>
    parameterAt(use.builtin, index).kind === 'number' ? state.operations.toNumber(use.arg(index)) : use.code(index),
  );
  return php.call(
    name,
    ...(isReceiverLast ? [...args, ...receiver] : [...receiver, ...args]),
    ...extra.map((each) => (typeof each === 'string' ? php.string(each) : php.constant(each.constant))),
  );
}

export default definePlugin(() => ({
  name: 'php-functions',
  isOptimization: true,
  operations: {
    builtin(state, use) {
      const plain = use.builtin.plain?.find((each) => fits(each, use, state));
      return plain && !isDisturbed(use, state) && call(plain, use, state);
    },
  },
}));

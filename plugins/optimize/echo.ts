// `console.log(name, count)` → `echo "{$name} {$count}\n"`, for a line of strings and integers with no `%` to fill in.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  stringOf,
  type BuiltinUse,
  type Expression,
  type State,
  type Value,
} from 'tusk-php/plugin';
import { everyArgument, plainByName, type Form } from '../shared/code/builtins.ts';

/** PHP compiles a long interpolation recursively. */
const MOST_PIECES = 200;

type Piece = string | Expression;

const isText = (value: Value) => value.present.is('string', 'number') && !value.has(Trait.FLOAT | Trait.INTEGER_NAN);

const mayBeFormat = (use: BuiltinUse) =>
  use.count > 1 && (stringOf(use.node(0))?.includes('%') ?? use.value(0).mayBe('string'));

/** A group indents the lines in it. */
const mayIndent = ({ facts }: State) => facts.mayCall('console.group') || facts.mayCall('console.groupCollapsed');

function piecesOf(code: Expression): Expression[] {
  const pieces: Expression[] = [];
  let rest = code;
  for (; rest.kind === 'bin' && rest.type === '.'; rest = rest.left) pieces.push(rest.right);
  return [rest, ...pieces.toReversed()];
}

const opened = (piece: Piece): Piece[] =>
  typeof piece !== 'string' && piece.kind === 'encapsed' ? piece.value.map(({ expression }) => expression) : [piece];

const echo: Form = (use, state) => {
  if (state.usage !== 'statement' || !everyArgument(use, isText) || mayBeFormat(use) || mayIndent(state))
    return undefined;
  const pieces = use.paths.flatMap((_, index): Piece[] => {
    const text = state.operations.toText(use.arg(index));
    const whole = use.value(index).has(Trait.LONE_SURROGATE) ? runtimeCall('Str', 'forOutput', text) : text;
    return [...(index > 0 ? [' '] : []), ...piecesOf(whole)];
  });
  if (pieces.length > MOST_PIECES) return undefined;
  const [first, ...more] = pieces.flatMap(opened);
  const isComputed = typeof first === 'object' && first.kind !== 'string' && first.kind !== 'variable';
  if (isComputed && more.length === 0) return [php.echo(first, php.string('\n'))];
  return [php.echo(php.interpolate([...pieces.flatMap(opened), '\n']))];
};

export default definePlugin(() => ({
  name: 'echo',
  isOptimization: true,
  operations: { builtin: plainByName({ 'console.log': echo, 'console.info': echo, 'console.debug': echo }) },
}));

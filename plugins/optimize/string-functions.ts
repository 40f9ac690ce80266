// `text.slice(1, 3)` → `substr($text, 1, 2)`: the methods of strings whose PHP takes more than a row to say. Positions are
// right only for ASCII, where a byte is a character.
import { Trait, definePlugin, numberOf, php, stringOf, type BuiltinUse, type Expression } from 'tusk-php/plugin';
import { everyArgument, plainByName, swapping, type Form } from '../shared/code/builtins.ts';
import { isPure, isSimple } from '../shared/code/expressions.ts';
import { isOffset } from '../shared/code/operands.ts';

const text = (use: BuiltinUse) => use.receiver.code;
const takesPositions = (use: BuiltinUse) =>
  use.receiver.value.isAscii &&
  (use.count === 1 || use.count === 2) &&
  everyArgument(use, ({ isInteger }) => isInteger);
const takesOffsets = (use: BuiltinUse) =>
  takesPositions(use) && use.paths.every((_, index) => isOffset(use.arg(index)));

/** `substr` takes a length, or a negative end. */
function cut(use: BuiltinUse): Expression | false {
  const [start, end] = use.paths.map(({ node }) => numberOf(node));
  if (use.count === 1 || start === 0 || end! < 0) return php.call('substr', text(use), ...use.args);
  return start! > 0 && end! >= start! && php.call('substr', text(use), use.code(0), php.number(end! - start!));
}

function cutBetween(use: BuiltinUse): Expression | false {
  if (!takesOffsets(use) || !isSimple(use.code(0)) || !isPure(use.code(1))) return false;
  const length = php.call('max', php.number(0), php.bin('-', use.code(1), use.code(0)));
  return php.call('substr', text(use), use.code(0), length);
}

const character = (use: BuiltinUse) => use.count === 1 && takesOffsets(use) && php.offset(text(use), use.code(0));

const charAt: Form = (use) => {
  const found = character(use);
  return found && php.bin('??', found, php.string(''));
};

const charCodeAt: Form = (use) => {
  const found = character(use);
  if (!found || use.result.isInteger) return found && php.call('ord', found);
  return isSimple(found) && php.ternary(php.isset(found), php.call('ord', found), php.float(NaN));
};

/** Taking text out can join two halves of a pair. */
const replaceAll: Form = (use) => {
  const [sought, replacement] = use.paths.map(({ node }) => stringOf(node));
  const isPlain =
    use.count === 2 &&
    !!sought &&
    replacement?.includes('$') === false &&
    everyArgument(use, (value) => !value.has(Trait.LONE_SURROGATE)) &&
    (replacement !== '' || !use.receiver.value.has(Trait.LONE_SURROGATE));
  return isPlain && php.call('str_replace', use.code(0), use.code(1), text(use));
};

export default definePlugin(() => ({
  name: 'string-functions',
  isOptimization: true,
  operations: {
    builtin: plainByName({
      'String.slice': (use) => takesPositions(use) && (cut(use) || cutBetween(use)),
      'String.substring': (use) => takesOffsets(use) && cut(use),
      'String.charAt': charAt,
      'String.charCodeAt': charCodeAt,
      'String.replaceAll': swapping(replaceAll),
      'String.toString': (use) => use.count === 0 && text(use),
      'String.valueOf': (use) => use.count === 0 && text(use),
      'String.fromCharCode': (use) =>
        use.count === 1 && use.result.isAscii && use.value(0).isInteger && php.call('chr', use.code(0)),
    }),
  },
}));

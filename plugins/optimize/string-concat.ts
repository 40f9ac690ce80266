// `a + b` → `$a . $b` when either side is a string, and `` `a ${b}` `` → `"a {$b}"`.
import {
  Trait,
  definePlugin,
  isActive,
  operandsOf,
  php,
  runtimeCall,
  someNode,
  templateOperand,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type t,
  type Value,
} from 'tusk-php/plugin';

const isConcatenation = (left: Value, right: Value): boolean => left.is('string') || right.is('string');

/** Two halves of a surrogate pair that meet must become one character. */
const mayJoinHalves = (values: Value[]) => values.filter((value) => value.has(Trait.LONE_SURROGATE)).length > 1;

/** JavaScript evaluates both sides before it converts either, and `.` has a side converted as it is evaluated. */
function convertsTooEarly(node: t.BinaryExpression, { facts }: State): boolean {
  const isObject = (side: Node) => facts.valueOf(side).mayBeObject;
  if (!isObject(node.left) && !isObject(node.right)) return false;
  const isChanged = (side: Node) => facts.effects.mayAssignByCall(node, side);
  return isObject(node.left) ? isActive(node.right) || someNode(node.right, isChanged) : isChanged(node.left);
}

function concatenate(left: Operand, right: Operand, state: State): Expression {
  // `+` asks an object for its `valueOf` first, which a template does not.
  const texts = [left, right].map((side) => {
    const hasValueOf =
      side.value.has(Trait.UNKNOWN_OBJECT) ||
      side.value.sites.some(
        (site) =>
          site.builtin === 'Date' ||
          ['valueOf', '@@toPrimitive'].some((key) => site.present.has(key) || site.info?.find(key)),
      );
    return state.operations.toText(
      hasValueOf ? { ...side, code: runtimeCall('Value', 'toPrimitive', side.code) } : side,
    );
  });
  return mayJoinHalves([left.value, right.value])
    ? runtimeCall('Str', 'concat', ...texts)
    : php.bin('.', texts[0], texts[1]);
}

function interpolate(path: Path<t.TemplateLiteral>, state: State): Expression {
  const operands = path.node.expressions.map((_, index) => templateOperand(path, index, state));
  const texts = path.node.quasis.map(({ value }) => value.cooked ?? '');
  const joined = php.interpolate(
    texts.flatMap((text, index) =>
      index < operands.length ? [text, state.operations.toText(operands[index])] : [text],
    ),
  );
  if (joined.kind === 'cast') return state.operations.toPhpString(operands[0]);
  const halves = [
    ...operands.map(({ value }) => value),
    ...texts.map((text) => state.facts.valueWith(Trait.bitsOfString(text))),
  ];
  const touch = texts.slice(1, -1).includes('') || texts.some((text) => /\p{Cs}/u.test(text));
  return touch && mayJoinHalves(halves) ? runtimeCall('Str', 'heal', joined) : joined;
}

export default definePlugin(() => ({
  name: 'string-concat',
  isOptimization: true,
  visitor: {
    BinaryExpression(path, state) {
      const { operator, left, right } = path.node;
      if (operator !== '+' || !isConcatenation(state.facts.valueOf(left), state.facts.valueOf(right))) return;
      if (convertsTooEarly(path.node, state)) return;
      return concatenate(...operandsOf(path.get('left') as Path, path.get('right'), state), state);
    },
    TemplateLiteral: interpolate,
  },
}));

// `a + b` → `$a . $b` when either side is a string.
import { child, children, definePlugin, php, type Node, type Path, type State, type t } from 'tusk-php/plugin';
import { kindOf } from '../types/kinds.ts';

const isText = (node: Node, state: State) => kindOf(node, state) === 'string';

function isConcatenation({ left, right }: t.BinaryExpression | t.AssignmentExpression, state: State): boolean {
  return isText(right, state) || isText(left, state);
}

function warnOfAny(node: t.BinaryExpression | t.AssignmentExpression, state: State): undefined {
  // An untyped sum has been reported already, where it was made.
  const isUntyped = (side: Node) =>
    side.type !== 'BinaryExpression' && side.type !== 'NullLiteral' && kindOf(side, state) === 'any';
  if (isUntyped(node.left) || isUntyped(node.right)) {
    state.warn(node, `One side of \`${node.operator}\` has the type \`any\`, so PHP adds the two as numbers.`, {
      code: 'PRATPHALL',
      hint: 'Cast it to `number`, or to `string` to join them.',
    });
  }
}

export default definePlugin(() => ({
  name: 'string-concat',
  visitor: {
    BinaryExpression(path, state) {
      if (path.node.operator !== '+') return;
      return isConcatenation(path.node, state)
        ? php.bin('.', state.lower(child(path, 'left')), state.lower(path.get('right')))
        : warnOfAny(path.node, state);
    },
    AssignmentExpression(path, state) {
      if (path.node.operator !== '+=') return;
      return isConcatenation(path.node, state)
        ? php.assign(state.lower(path.get('left'), 'place'), state.lower(path.get('right')), '.=')
        : warnOfAny(path.node, state);
    },
    TemplateLiteral(path, state) {
      const parts = children(path, 'expressions').map((part: Path) => state.lower(part));
      return php.interpolate(
        path.node.quasis.flatMap(({ value }, index) => [value.cooked ?? '', ...parts.slice(index, index + 1)]),
      );
    },
  },
}));

// `Pct.byRef`. PHP has no operator for a reference, only forms of assignment and of array item that take one.
import { layout, passedByReference, php, rewritePhp, type Expression, type Php } from 'tusk-php/plugin';
import { bare, isAssignable } from '../code/expressions.ts';
import { misuse, type PctMembers } from './call.ts';

export const REFERENCES: PctMembers = {
  byRef(call) {
    const [argument] = call.args;
    const what = bare(call.state.lower(argument, 'place'));
    const isPlace = isAssignable(what) || (what.kind === 'call' && argument.node.type.endsWith('CallExpression'));
    if (isPlace && /^(Call|New)Expression$/.test(call.path.parent.type)) return passedByReference({ ...what });
    return isPlace
      ? ({ kind: 'byref', what } as Php.Node as Expression)
      : misuse(
          call,
          argument,
          'needs a variable, a property, an array item or the call of a function that returns a reference',
        );
  },
};

const marked = new WeakSet<Php.Node>();

/** `$a = &$b` and `[&$b]`. In a call or a `return` the signature decides, so the mark is dropped. */
export function placeReferences(lowered: Php.Node | Php.Node[]): void {
  const visitor: Parameters<typeof rewritePhp>[1] = {
    byref({ what }) {
      const place = passedByReference({ ...what });
      marked.add(place);
      return place;
    },
    assign: (node) =>
      marked.has(node.right) && node.operator === '='
        ? layout.copyLayout(node, php.assignRef(node.left, node.right))
        : undefined,
    entry: (node) => (marked.has(node.value) && node.value.kind !== 'call' ? { ...node, byRef: true } : undefined),
  };
  for (const root of [lowered].flat()) rewritePhp(root, visitor);
}

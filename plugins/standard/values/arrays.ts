import { child, definePlugin, itemAt, layout, php } from 'tusk-php/plugin';
import { hasHoles } from './holes.ts';
import { isSpreadOut } from '../../shared/code/layout.ts';

/** `[a, ...b]` → `[$a, ...$b]` */
export default definePlugin(() => ({
  name: 'array-literals',
  visitor: {
    ArrayExpression(path, state) {
      const items = path.node.elements.map((_, index) => {
        const item = itemAt(path, 'elements', index);
        if (!item.node) {
          if (!hasHoles(state.facts.valueOf(path.node), state))
            state.warn(path, 'In PHP, a hole cannot be told from the null or undefined that this array also holds.', {
              code: 'DIFFERENCE',
              hint: 'Write `undefined`.',
            });
          return php.nullValue();
        }
        return item.node.type === 'SpreadElement'
          ? php.spread(state.operations.spread(child(item, 'argument')))
          : state.lower(item);
      });
      const [first, second] = path.node.elements;
      const isOnePerLine = isSpreadOut(path.node, first) && (!second || isSpreadOut(first!, second));
      return isOnePerLine ? layout.expand(php.array(items)) : php.array(items);
    },
  },
}));

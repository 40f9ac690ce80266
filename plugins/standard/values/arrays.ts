// `[a, ...b]` → `[$a, ...$b]`. A hole is null, unless it must be told from `undefined`.
import { child, definePlugin, itemAt, layout, php, runtimeCall, type Expression, type Php } from 'tusk-php/plugin';
import { isSpreadOut } from '../../shared/code/layout.ts';

type Item = Expression | Php.Variadic;

/** `[1, , 3]` → `Sparse::concat([1], Sparse::create(1), [3])` */
function withHoles(items: (Item | undefined)[]): Expression {
  const runs: (Item[] | number)[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (!item && typeof last === 'number') runs[runs.length - 1] = last + 1;
    else if (item && Array.isArray(last)) last.push(item);
    else runs.push(item ? [item] : 1);
  }
  const parts = runs.map((run) =>
    Array.isArray(run) ? php.array(run) : runtimeCall('Sparse', 'create', php.number(run)),
  );
  return parts.length === 1 ? parts[0] : runtimeCall('Sparse', 'concat', ...parts);
}

export default definePlugin(() => ({
  name: 'array-literals',
  visitor: {
    ArrayExpression(path, state) {
      const items = path.node.elements.map((element, index) => {
        const item = itemAt(path, 'elements', index);
        if (element?.type !== 'SpreadElement') return element ? state.lower(item) : undefined;
        return php.spread(state.operations.spread(child(item, 'argument')));
      });
      const hasHoles = items.includes(undefined);
      if (hasHoles && state.plan.arrays.holeFormOf(state.facts.siteAt(path, 'array')) === 'exact')
        return withHoles(items);
      const list = php.array(items.map((item) => item ?? php.nullValue()));
      const [first, second] = path.node.elements;
      const isOnePerLine = isSpreadOut(path.node, first) && (!second || isSpreadOut(first!, second));
      return isOnePerLine ? layout.expand(list) : list;
    },
  },
}));

import { definePlugin, php, runtimeCall, runtimeClass, type Node, type Site, type State } from 'tusk-php/plugin';
import { isUnused } from '../../shared/code/expressions.ts';

const classOf = (site: Site, state: State) => (state.plan.arrays.formOf(site) === 'queue' ? 'Queue' : 'JsArray');

/** `[1, 2]` → `new JsArray([1, 2])` where two holders must see each other's changes. */
export default definePlugin(() => ({
  name: 'shared-arrays',
  operations: {
    newArray(state, list, node, role = 'array') {
      const site = state.facts.siteAt(node, role);
      if (!site) return list;
      // A parameter gets a list from PHP code, and anything from the program.
      if (role === 'host0') return runtimeCall(classOf(site, state), 'of', list);
      const isEmpty = list.kind === 'array' && list.items.length === 0;
      return php.newObject(runtimeClass(classOf(site, state)), ...(isEmpty ? [] : [list]));
    },
  },
  visitor: {
    'ArrayExpression|CallExpression|OptionalCallExpression|NewExpression'({ node }: { node: Node }, state: State) {
      const site = state.facts.siteAt(node, 'array');
      if (!site || state.plan.arrays.formOf(site) === 'native' || isUnused(state)) return;
      const value = state.facts.valueOf(node);
      const isOnly = value.is('array') && value.sites.length === 1;
      return isOnly
        ? state.operations.newArray(state.next(), node)
        : runtimeCall(classOf(site, state), 'of', state.next());
    },
  },
}));

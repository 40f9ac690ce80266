import {
  append,
  Trait,
  definePlugin,
  perProgram,
  php,
  runtimeCall,
  runtimeClass,
  type Node,
  type Site,
  type SourceFile,
  type State,
} from 'tusk-php/plugin';
import { isUnused } from '../../shared/code/expressions.ts';
import { warnOfNullish } from './nullish.ts';

const classOf = (site: Site, state: State) => (state.plan.arrays.formOf(site) === 'queue' ? 'Queue' : 'JsArray');

/** By file: the collections with both kinds of nothing as keys. */
const sitesToWarnOf = perProgram(({ facts, analysis }) => {
  const byFile = new Map<SourceFile, Site[]>();
  for (const site of analysis.flow.heap.sites) {
    const keys = /^(Map|Set)$/.test(site.builtin ?? '')
      ? (site.slots?.get(site.builtin === 'Map' ? 'key' : 'value')?.bits ?? 0)
      : 0;
    if ((keys & (Trait.NULL | Trait.UNDEFINED | Trait.UNTRACED)) === (Trait.NULL | Trait.UNDEFINED))
      append(byFile, facts.scopes.routineOf(site.node).file, site);
  }
  return byFile;
});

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
  pre(state) {
    for (const site of sitesToWarnOf(state).get(state.source) ?? [])
      warnOfNullish(site.node, 'They are one key here.', state);
  },
}));

import { definePlugin, formOf, php, runtimeCall, runtimeClass, type Expression, type Node, type Site, type State } from '../compiler.ts';
import { isUnused } from './forms.ts';

function explain({ sharing }: Site, state: State): string {
  const { name } = state.analysis.bindings.routineOf(sharing!.at).file;
  return `${sharing!.reason} (${name}:${sharing!.at.loc!.start.line})`;
}

/** Gives a new PHP list the form that the analysis chose for the arrays that `node` makes. */
export function inChosenForm(list: Expression, node: Node, state: State, { role = 'array', mayBeOther = false } = {}): Expression {
  const site = state.analysis.flow.findSite(node, role);
  if (!site || formOf(site) === 'native' || site.fixedForm) return list;
  if (state.options.explain) state.warn(node, `This array is a shared list, because ${explain(site, state)}.`, { code: 'SHARED' });
  if (mayBeOther) return runtimeCall('JsArray', 'of', list);
  return php.newObject(runtimeClass(site.isQueue ? 'Queue' : 'JsArray'), ...(list.kind === 'array' && list.items.length === 0 ? [] : [list]));
}

/** `[1, 2]` → `new JsArray([1, 2])` where two holders must see each other's changes. */
export default definePlugin(() => ({
  name: 'shared-arrays',
  visitor: {
    'ArrayExpression|CallExpression|OptionalCallExpression|NewExpression'({ node }: { node: Node }, state: State) {
      const site = state.analysis.flow.findSite(node, 'array');
      if (!site || formOf(site) === 'native' || isUnused(state)) return;
      const value = state.analysis.valueOf(node);
      const isOnly = value.is('array') && value.sites.length === 1;
      return inChosenForm(state.next(), node, state, { mayBeOther: !isOnly });
    },
  },
  pre(state) {
    for (const site of state.analysis.flow.sites) {
      if (site.fixedForm !== 'native' || !site.sharing?.reason.includes('changed') || site.sharing === state.analysis.ownership.others) continue;
      if (state.analysis.bindings.routineOf(site.node).file !== state.source || site.node.type === 'Identifier') continue;
      state.warn(site.node, `An array that this makes is copied in PHP, but ${explain(site, state)}.`, { code: 'DIFFERENCE', hint: 'Make an array of your own from it first: `[...items]`.' });
    }
  },
}));

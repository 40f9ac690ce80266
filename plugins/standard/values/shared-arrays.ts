import {
  append,
  Trait,
  definePlugin,
  formOf,
  perProgram,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Node,
  type Site,
  type SourceFile,
  type State,
} from 'tusk-php/plugin';
import { isUnused } from '../../shared/code/expressions.ts';
import { warnOfNullish } from './nullish.ts';

function explain({ sharing }: Site, state: State): string {
  const { name } = state.facts.scopes.routineOf(sharing!.at).file;
  return `${sharing!.reason} (${name}:${sharing!.at.loc!.start.line})`;
}

/** Gives a new PHP list the form that the analysis chose for the arrays that `node` makes. */
export function inChosenForm(
  list: Expression,
  node: Node,
  state: State,
  { role = 'array', mayBeOther = false } = {},
): Expression {
  const site = state.facts.siteAt(node, role);
  if (!site || formOf(site) === 'native' || site.fixedForm) return list;
  if (state.options.explain)
    state.warn(node, `This array is a shared list, because ${explain(site, state)}.`, { code: 'SHARED' });
  if (mayBeOther) return runtimeCall(site.isQueue ? 'Queue' : 'JsArray', 'of', list);
  return php.newObject(
    runtimeClass(site.isQueue ? 'Queue' : 'JsArray'),
    ...(list.kind === 'array' && list.items.length === 0 ? [] : [list]),
  );
}

/** By file: the arrays that the runtime makes and that should be shared, and the collections with both kinds of nothing as keys. */
const sitesToWarnOf = perProgram(({ facts, analysis }) => {
  const byFile = new Map<SourceFile, Site[]>();
  for (const site of analysis.flow.heap.sites) {
    const keys = /^(Map|Set)$/.test(site.builtin ?? '')
      ? (site.slots?.get(site.builtin === 'Map' ? 'key' : 'value')?.bits ?? 0)
      : 0;
    const isCopied =
      site.fixedForm === 'native' &&
      site.sharing?.reason.includes('changed') &&
      site.sharing !== analysis.ownership.others &&
      site.node.type !== 'Identifier';
    if (isCopied || (keys & (Trait.NULL | Trait.UNDEFINED | Trait.UNTRACED)) === (Trait.NULL | Trait.UNDEFINED))
      append(byFile, facts.scopes.routineOf(site.node).file, site);
  }
  return byFile;
});

/** `[1, 2]` → `new JsArray([1, 2])` where two holders must see each other's changes. */
export default definePlugin(() => ({
  name: 'shared-arrays',
  visitor: {
    'ArrayExpression|CallExpression|OptionalCallExpression|NewExpression'({ node }: { node: Node }, state: State) {
      const site = state.facts.siteAt(node, 'array');
      if (!site || formOf(site) === 'native' || isUnused(state)) return;
      const value = state.facts.valueOf(node);
      const isOnly = value.is('array') && value.sites.length === 1;
      return inChosenForm(state.next(), node, state, { mayBeOther: !isOnly });
    },
  },
  pre(state) {
    for (const site of sitesToWarnOf(state).get(state.source) ?? []) {
      if (site.kind !== 'array') {
        warnOfNullish(site.node, 'They are one key here.', state);
        continue;
      }
      state.warn(site.node, `An array that this makes is copied in PHP, but ${explain(site, state)}.`, {
        code: 'DIFFERENCE',
        hint: 'Make an array of your own from it first: `[...items]`.',
      });
    }
  },
}));

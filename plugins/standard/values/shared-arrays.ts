// `[1, 2]` → `new JsArray([1, 2])`, where two names must see each other's changes. The runtime makes PHP lists, so this
// also wraps what a built-in gives: `Shared::entries(Obj::entries($prices))`.
import {
  definePlugin,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Node,
  type Site,
  type State,
} from 'tusk-php/plugin';
import { isUnused } from '../../shared/code/expressions.ts';

const classOf = (site: Site, state: State) => (state.plan.arrays.formOf(site) === 'queue' ? 'Queue' : 'JsArray');

/** The site of a node, if its arrays are not made as PHP lists. */
function sharedAt(node: Node, role: string, { facts, plan }: State): Site | undefined {
  const site = facts.siteAt(node, role);
  return site && !plan.arrays.startsAsList(site) ? site : undefined;
}

/** A parameter gets lists from PHP code, and any form from the program. */
function received(argument: Expression, parameter: Node, state: State): Expression {
  let depth = 0;
  while (sharedAt(parameter, `host${depth + 1}`, state)) depth++;
  return depth > 0
    ? runtimeCall('Shared', 'deep', argument, php.number(depth))
    : runtimeCall('JsArray', 'of', argument);
}

function givesEntries(node: Node, state: State): boolean {
  const builtins = [...(state.facts.callAt(node)?.builtins ?? [])];
  return builtins.some((name) => /\.(entries|@@iterator)$/.test(name)) && !!sharedAt(node, 'pair', state);
}

/** The wrappers that a node needs, innermost first. */
function wrappersOf(node: Node, state: State): ((code: Expression) => Expression)[] {
  const { arrays } = state.plan;
  const site = sharedAt(node, 'array', state);
  const own = (code: Expression) => {
    const value = state.facts.valueOf(node);
    const isList = value.is('array') && value.sites.length === 1 && arrays.holeFormOf(site) !== 'exact';
    return isList ? state.operations.newArray(code, node) : runtimeCall(classOf(site!, state), 'of', code);
  };
  const helpers = [
    givesEntries(node, state) && 'entries',
    arrays.givesUnknownList(node) && 'deep',
    arrays.givesSharedPairs(node) && 'pairsOf',
  ];
  const shared = helpers
    .filter((name) => name !== false)
    .map((name) => (code: Expression) => runtimeCall('Shared', name, code));
  return site && node.type !== 'TemplateLiteral' && !node.type.includes('Function') ? [...shared, own] : shared;
}

export default definePlugin(() => ({
  name: 'shared-arrays',
  operations: {
    newArray(state, list, node, role = 'array') {
      const site = state.facts.siteAt(node, role);
      if (!site) return list;
      if (role === 'host0') return received(list, node, state);
      const isEmpty = list.kind === 'array' && list.items.length === 0;
      return php.newObject(runtimeClass(classOf(site, state)), ...(isEmpty ? [] : [list]));
    },
  },
  visitor: {
    Expression({ node }, state) {
      const wrappers = wrappersOf(node, state);
      return (
        wrappers.length > 0 && !isUnused(state) && wrappers.reduce((code, wrap) => wrap(code), state.next<Expression>())
      );
    },
  },
}));

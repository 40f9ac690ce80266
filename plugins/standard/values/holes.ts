// A hole is `null` in PHP. In an array that holds no other `null`, that tells which positions are not there.
import {
  Trait,
  definePlugin,
  isCall,
  isMember,
  listOf,
  php,
  type Expression,
  type Node,
  type Path,
  type State,
  type Value,
} from 'tusk-php/plugin';

export function hasHoles(list: Value, state: State): boolean {
  const items = state.facts.itemsOf(list);
  return items.has(Trait.HOLE) && !items.has(Trait.NULL | Trait.UNDEFINED);
}

/** The items that are there, under their positions. */
export function presentItems(list: Expression): Expression {
  const isThere = php.bin('!==', php.variable('item'), php.nullValue());
  return php.call('array_filter', list, php.arrowFunction({ params: ['item'], body: isThere }));
}

function isAskedForKeys(node: Node, { facts }: State): boolean {
  const [user, used] = facts.scopes.consumerOf(node);
  if (user.type === 'ForInStatement') return user.right === used;
  if (user.type === 'BinaryExpression')
    return user.operator === 'in' && user.right === used && facts.valueOf(user.left).is('number');
  if (isMember(user)) return user.object === used && facts.keyOf(user) === 'hasOwnProperty';
  return (
    isCall(user) &&
    user.arguments[0] === used &&
    /^Object\.(keys|values|entries|hasOwn)$/.test(facts.globalNameOf(user.callee) ?? '')
  );
}

/** `Object.keys(list)` → `Obj::keys(array_filter($list, fn ($item) => $item !== null))`, and so for `in` and `for…in`. */
export default definePlugin(() => ({
  name: 'holes',
  visitor: {
    'Identifier|MemberExpression|CallExpression|NewExpression|ArrayExpression'({ node }: Path, state: State) {
      const value = isAskedForKeys(node, state) ? state.facts.valueOf(node) : undefined;
      if (!value?.is('array') || !hasHoles(value, state)) return undefined;
      return presentItems(listOf({ code: state.next(), value, node }));
    },
  },
}));

// Warns of a call for which PHP gives a notice, such as `utf8_encode(text)`.
import { definePlugin, isMember, phpClass, phpFunction, unwrap, type Node, type State } from 'tusk-php/plugin';

/** The name of the function or method, if it is PHP's and deprecated. */
function deprecatedIn(callee: Node, { facts }: State): string | undefined {
  if (!isMember(callee)) {
    const name = facts.globalNameOf(callee);
    return name !== undefined && phpFunction(name)?.isDeprecated ? name : undefined;
  }
  const { origin, owner, name } = facts.symbolOf(callee) ?? {};
  const type = origin === 'php' && owner ? phpClass(owner.name) : undefined;
  return type?.methods.some((method) => method.name === name && method.isDeprecated)
    ? `${type.name}::${name}`
    : undefined;
}

export default definePlugin(() => ({
  name: 'php-deprecations',
  visitor: {
    CallExpression(path, state) {
      const name = deprecatedIn(unwrap(path.node.callee), state);
      if (name === undefined) return;
      state.warn(path, `PHP has deprecated ${name}(), and gives a notice when it is called.`, {
        code: 'DEPRECATED',
        hint: "Its page in PHP's manual names what to use instead.",
      });
    },
  },
}));

// What has no PHP form gets an error that says what to do.
import { definePlugin, isMember, unwrap, type Node, type Path, type State, type t } from 'tusk-php/plugin';

const refuse = (node: Node, state: State, message: string, hint: string) =>
  state.error(node, message, { code: 'UNSUPPORTED', hint });

const refusePrototype = (node: Node, state: State) =>
  refuse(node, state, 'A PHP class cannot be changed once it is declared.', 'Declare the member in a class.');

function decoratorOf({ decorators, body }: t.Class): Node | undefined {
  const parts = body.body.flatMap((member) => [member, ...((member as t.ClassMethod).params ?? [])]);
  return [...(decorators ?? []), ...parts.flatMap((part) => (part as t.ClassMethod).decorators ?? [])][0];
}

export default definePlugin(() => ({
  name: 'unsupported',
  visitor: {
    Class({ node }, state) {
      const decorator = decoratorOf(node);
      if (decorator)
        refuse(
          decorator,
          state,
          'Decorators change a class as it is defined, which PHP does not allow.',
          'Wrap the method or the class by hand.',
        );
    },
    VariableDeclaration({ node }, state) {
      return (
        node.kind.includes('using') &&
        refuse(node, state, '`using` is not supported.', 'Release the resource in a `finally` block.')
      );
    },
    WithStatement: ({ node }, state) =>
      refuse(node, state, '`with` is not supported.', 'Name the object in each access.'),
    'JSXElement|JSXFragment': ({ node }: Path, state: State) =>
      refuse(node, state, 'JSX is not supported.', 'Compile it to function calls first, or use template strings.'),
    CallExpression({ node }, state) {
      const target = node.arguments[0] && unwrap(node.arguments[0]);
      const isChange =
        isMember(target) &&
        state.facts.keyOf(target) === 'prototype' &&
        /^Object\.(assign|definePropert)/.test(state.facts.globalNameOf(node.callee) ?? '');
      return isChange && refusePrototype(node, state);
    },
    AssignmentExpression({ node }, state) {
      const target = unwrap(node.left);
      const keys = isMember(target)
        ? [target, unwrap(target.object)].filter(isMember).map((member) => state.facts.keyOf(member))
        : [];
      return (keys.includes('prototype') || keys[0] === '__proto__') && refusePrototype(node, state);
    },
  },
}));

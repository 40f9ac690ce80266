// The modern syntax that plain PHP has no form for.
import { definePlugin, type Node, type Path, type State, type t } from 'tusk-php/plugin';

const refuse = (node: Node, what: string, state: State) =>
  state.error(node, `${what} would need a runtime, which this preset does not have.`, {
    code: 'UNSUPPORTED',
    hint: 'Do without it, or compile with the standard preset.',
  });

export default definePlugin(() => ({
  name: 'needs-runtime',
  visitor: {
    Function: ({ node }, state) => node.async && refuse(node, 'An async function', state),
    AwaitExpression: ({ node }, state) => refuse(node, '`await`', state),
    BigIntLiteral: ({ node }, state) => refuse(node, 'A BigInt', state),
    PrivateName: ({ node }, state) => refuse(node, 'A test for a private name', state),
    ClassExpression: ({ node }, state) => refuse(node, 'A class expression', state),
    TaggedTemplateExpression: ({ node }, state) => refuse(node, 'A tagged template', state),
    ForOfStatement: ({ node }: Path<t.ForOfStatement>, state: State) =>
      node.await && refuse(node, '`for await`', state),
  },
}));

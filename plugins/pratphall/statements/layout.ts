// The manual's layout: what is on one line stays so, parentheses stay, and blank lines go.
import {
  definePlugin,
  isFunction,
  layout,
  walkPhp,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';

export const isOnOneLine = (node: Node): boolean => !!node.loc && node.loc.start.line === node.loc.end.line;

/** A body keeps its braces or their absence, and stays on one line if it was written so. */
function asWritten(body: Statement | null, source: Node | null | undefined): Statement | null {
  if (body?.kind !== 'block' || !source) return body;
  if (source.type === 'BlockStatement') return isOnOneLine(source) ? layout.keepOnOneLine(body) : body;
  return body.children.length === 1 && !layout.layoutOf(body.children[0]).sameLineComments ? body.children[0] : body;
}

export default definePlugin(() => ({
  name: 'layout',
  visitor: {
    Program(_path, state) {
      const lowered = state.next<Php.Node[]>();
      for (const root of [lowered].flat())
        walkPhp(root, (node) => void (layout.layoutOf(node).blankLineBefore && layout.blankLineBefore(node, false)));
      return lowered;
    },
    'IfStatement|Loop'({ node }: Path<t.IfStatement | t.Loop>, state: State) {
      const lowered = state.next<Statement | Statement[]>();
      const statement = [lowered].flat().at(-1);
      if (node.type === 'IfStatement' && statement?.kind === 'if') {
        statement.body = asWritten(statement.body, node.consequent)!;
        statement.alternate = asWritten(statement.alternate, node.alternate);
      } else if (node.type !== 'IfStatement' && statement && /^(for|foreach|while|do)$/.test(statement.kind)) {
        (statement as Php.While).body = asWritten((statement as Php.While).body, node.body);
      }
      return lowered;
    },
    'BinaryExpression|LogicalExpression|ConditionalExpression|AssignmentExpression|UnaryExpression|UpdateExpression'(
      { node, parent }: Path,
      state: State,
    ) {
      if (!node.extra?.parenthesized || state.usage === 'statement' || isFunction(parent)) return;
      return layout.keepParentheses(state.next());
    },
  },
}));

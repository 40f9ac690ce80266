// `break` and `continue`. PHP has no labels for them, but counts the loops and switches to leave.
import { definePlugin, isLoop, php, type Node, type Path, type State, type Statement, type t } from '../compiler.ts';
import { bodyOf } from './blocks.ts';

const withoutLabels = (node: Node): Node => (node.type === 'LabeledStatement' ? withoutLabels(node.body) : node);
const isBreakable = (node: Node) => isLoop(node) || node.type === 'SwitchStatement';
/** A labelled block becomes `do { … } while (false)`. */
const isLevel = (node: Node) =>
  isBreakable(node) ||
  (node.type === 'LabeledStatement' && node.body.type !== 'LabeledStatement' && !isBreakable(node.body));

/** How many levels a jump leaves on its way to the first statement that `isTarget`. Undefined if PHP forbids it. */
export function levelsTo(jump: Node, isTarget: (node: Node) => boolean, state: State): number | undefined {
  const { parents } = state.analysis.bindings;
  let levels = 0;
  for (let node = jump, parent = parents.get(node)!; ; node = parent, parent = parents.get(parent)!) {
    if (parent.type === 'TryStatement' && parent.finalizer === node) return undefined;
    if (isLevel(parent)) levels++;
    if (isTarget(parent)) return levels;
  }
}

function jump({ node }: Path<t.BreakStatement | t.ContinueStatement>, state: State): Statement {
  const isContinue = node.type === 'ContinueStatement';
  const isTarget = (around: Node) =>
    node.label
      ? around.type === 'LabeledStatement' && around.label.name === node.label.name
      : isContinue
        ? isLoop(around)
        : isBreakable(around);
  const levels = levelsTo(node, isTarget, state);
  if (levels === undefined)
    return php.statement(
      state.error(node, 'PHP cannot jump out of a `finally` block.', {
        code: 'UNSUPPORTED',
        hint: 'Set a flag there, and jump after the `try`.',
      }),
    );
  return isContinue ? php.continueLoop(levels) : php.breakOut(levels);
}

export default definePlugin(() => ({
  name: 'jumps',
  visitor: {
    BreakStatement: jump,
    ContinueStatement: jump,
    LabeledStatement(path, state) {
      const body = bodyOf(path.get('body'), state);
      return isLevel(path.node) && !isBreakable(withoutLabels(path.node))
        ? php.doWhile(body, php.boolean(false))
        : body;
    },
  },
}));

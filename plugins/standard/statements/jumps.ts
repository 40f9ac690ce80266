// `break` and `continue`. PHP has no labels for them, but counts the loops and switches to leave.
import {
  definePlugin,
  isLoop,
  php,
  runtimeClass,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { bodyOf } from './blocks.ts';

const withoutLabels = (node: Node): Node => (node.type === 'LabeledStatement' ? withoutLabels(node.body) : node);
const isBreakable = (node: Node) => isLoop(node) || node.type === 'SwitchStatement';
/** A labelled block becomes `do { … } while (false)`. */
const isLevel = (node: Node) =>
  isBreakable(node) ||
  (node.type === 'LabeledStatement' && node.body.type !== 'LabeledStatement' && !isBreakable(node.body));

/** How many levels a jump leaves on its way to the first statement that `isTarget`. Undefined if PHP forbids it. */
export function levelsTo(jump: Node, isTarget: (node: Node) => boolean, state: State): number | undefined {
  const { parents } = state.facts.scopes;
  let levels = 0;
  for (let node = jump, parent = parents.get(node)!; ; node = parent, parent = parents.get(parent)!) {
    if (parent.type === 'TryStatement' && parent.finalizer === node) return undefined;
    if (isLevel(parent)) levels++;
    if (isTarget(parent)) return levels;
  }
}

type Jump = t.BreakStatement | t.ContinueStatement;

/** By `try` statement: the jumps that leave its `finally` block. */
const leaving = new WeakMap<Node, Set<Jump>>();

/** The PHP for a jump, at its own place or where it has been caught. */
function jumpFrom(start: Node, jump: Jump, state: State): Statement {
  const isContinue = jump.type === 'ContinueStatement';
  const isTarget = (around: Node) => {
    if (jump.label) return around.type === 'LabeledStatement' && around.label.name === jump.label.name;
    return isContinue ? isLoop(around) : isBreakable(around);
  };
  const levels = levelsTo(start, isTarget, state);
  if (levels !== undefined) return isContinue ? php.continueLoop(levels) : php.breakOut(levels);
  const { parents } = state.facts.scopes;
  let block = start;
  while ((parents.get(block) as t.TryStatement).finalizer !== block) block = parents.get(block)!;
  const statement = parents.get(block)!;
  leaving.set(statement, (leaving.get(statement) ?? new Set<Jump>()).add(jump));
  return php.throwValue(php.newObject(runtimeClass('Jump'), php.number(jump.start!)));
}

function catchJumps({ node }: Path<t.TryStatement>, state: State) {
  if (!node.finalizer) return undefined;
  const lowered = [state.next<Statement | Statement[]>()].flat();
  if (!leaving.has(node)) return lowered;
  const caught = state.temporary('jump');
  const tests = Array.from(leaving.get(node)!, (jump) =>
    php.ifElse(php.bin('===', php.property(caught, 'id'), php.number(jump.start!)), [jumpFrom(node, jump, state)]),
  );
  return php.tryCatch(lowered, [php.catchClause(runtimeClass('Jump'), caught, [...tests, php.throwValue(caught)])]);
}

export default definePlugin(() => ({
  name: 'jumps',
  visitor: {
    'BreakStatement|ContinueStatement': ({ node }: Path<Jump>, state: State) => jumpFrom(node, node, state),
    TryStatement: catchJumps,
    LabeledStatement(path, state) {
      const body = bodyOf(path.get('body'), state);
      return isLevel(path.node) && !isBreakable(withoutLabels(path.node))
        ? php.doWhile(body, php.boolean(false))
        : body;
    },
  },
}));

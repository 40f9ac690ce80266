// `break` and `continue`. PHP has no labels for them, but counts the loops and switches to leave.
import {
  definePlugin,
  isBreakable,
  isJumpLevel,
  isLoop,
  levelsTo,
  php,
  runtimeClass,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';

const withoutLabels = (node: Node): Node => (node.type === 'LabeledStatement' ? withoutLabels(node.body) : node);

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
  const levels = levelsTo(start, isTarget, state.facts.scopes.parents);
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
      const body = state.operations.body(path.get('body'));
      return isJumpLevel(path.node) && !isBreakable(withoutLabels(path.node))
        ? php.doWhile(body, php.boolean(false))
        : body;
    },
  },
}));

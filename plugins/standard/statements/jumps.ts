// `break` and `continue`. PHP has no labels for them, but counts the loops and switches to leave.
import {
  definePlugin,
  isBreakable,
  isJumpLevel,
  isLoop,
  levelsTo,
  php,
  runtimeClass,
  traverseFast,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';

const withoutLabels = (node: Node): Node => (node.type === 'LabeledStatement' ? withoutLabels(node.body) : node);

type Jump = t.BreakStatement | t.ContinueStatement;

function isTargetOf(jump: Jump, around: Node): boolean {
  if (jump.label) return around.type === 'LabeledStatement' && around.label.name === jump.label.name;
  return jump.type === 'ContinueStatement' ? isLoop(around) : isBreakable(around);
}

/** The PHP for a jump, at its own place or where it has been caught. PHP lets only an exception leave a `finally`. */
function jumpFrom(start: Node, jump: Jump, state: State): Statement {
  const levels = levelsTo(start, (around) => isTargetOf(jump, around), state.facts.scopes.parents);
  if (levels === undefined) return php.throwValue(php.newObject(runtimeClass('Jump'), php.number(jump.start!)));
  return jump.type === 'ContinueStatement' ? php.continueLoop(levels) : php.breakOut(levels);
}

function jumpsOutOf(block: Node, state: State): Jump[] {
  const { parents } = state.facts.scopes;
  const leaves = (jump: Jump, around: Node): boolean =>
    around === block || (!isTargetOf(jump, around) && leaves(jump, parents.get(around)!));
  const jumps: Jump[] = [];
  traverseFast(block, (node) => {
    if ((node.type === 'BreakStatement' || node.type === 'ContinueStatement') && leaves(node, node)) jumps.push(node);
  });
  return jumps;
}

function catchJumps({ node }: Path<t.TryStatement>, state: State) {
  const jumps = node.finalizer ? jumpsOutOf(node.finalizer, state) : [];
  if (jumps.length === 0) return undefined;
  const caught = state.temporary('jump');
  const tests = jumps.map((jump) =>
    php.ifElse(php.bin('===', php.property(caught, 'id'), php.number(jump.start!)), [jumpFrom(node, jump, state)]),
  );
  const handler = php.catchClause(runtimeClass('Jump'), caught, [...tests, php.throwValue(caught)]);
  return php.tryCatch([state.next<Statement | Statement[]>()].flat(), [handler]);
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

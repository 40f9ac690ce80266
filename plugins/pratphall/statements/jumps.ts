// `break` and `continue` with and without labels. A `break` to any other label is a `goto`.
import {
  contains,
  definePlugin,
  isBreakable,
  isFunction,
  isKeyword,
  isLoop,
  php,
  someNode,
  type Node,
  type Path,
  type Php,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { exitFrom, settleExits } from '../../shared/pct/exits.ts';
import { currentFrame } from '../names/frames.ts';
import { plainName } from '../names/spelling.ts';

const withoutLabels = (node: Node): Node => (node.type === 'LabeledStatement' ? withoutLabels(node.body) : node);

function ancestorsOf(node: Node, state: State): Node[] {
  const parent = state.facts.scopes.parents.get(node);
  return parent && !isFunction(parent) ? [parent, ...ancestorsOf(parent, state)] : [];
}

function findIn(owner: Node, test: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  someNode(
    owner,
    (node) => test(node) && !found.push(node),
    (node) => node !== owner && isFunction(node),
  );
  return found.toReversed();
}

/** The label around the jump, or else the first one of that name in its function. */
function labelOf(jump: t.BreakStatement | t.ContinueStatement, state: State): t.LabeledStatement {
  const isNamed = (node: Node) => node.type === 'LabeledStatement' && node.label.name === jump.label!.name;
  return (ancestorsOf(jump, state).find(isNamed) ??
    findIn(state.facts.scopes.routineOf(jump).node, isNamed)[0]) as t.LabeledStatement;
}

function labelName(target: t.LabeledStatement, isEnd: boolean, state: State): string {
  const name = plainName(target.label.name) + (isEnd ? '_end' : '');
  return currentFrame(state).labelFor(isEnd ? target.label : target, isKeyword(name) ? `${name}_` : name);
}

function goto(node: t.BreakStatement, target: t.LabeledStatement, state: State): Statement {
  const isFinally = (around: Node) =>
    (state.facts.scopes.parents.get(around) as t.TryStatement | undefined)?.finalizer === around;
  const entered = ancestorsOf(target, state).filter((around) => !contains(around, node));
  const left = ancestorsOf(node, state).filter((around) => !contains(around, target));
  if (!entered.some(isBreakable) && ![...entered, ...left].some(isFinally))
    return php.goto(labelName(target, contains(target, node), state));
  return php.statement(
    state.error(node, "PHP's `goto` cannot enter a loop or a `switch`, or enter or leave a `finally` block.", {
      code: 'PRATPHALL',
    }),
  );
}

function jump({ node }: Path<t.BreakStatement | t.ContinueStatement>, state: State): Statement {
  const kind = node.type === 'BreakStatement' ? 'break' : 'continue';
  if (!node.label) return exitFrom(ancestorsOf(node, state).find(kind === 'break' ? isBreakable : isLoop)!, kind, node);
  const target = labelOf(node, state);
  const statement = withoutLabels(target);
  return contains(target, node) && isBreakable(statement)
    ? exitFrom(statement, kind, node)
    : goto(node as t.BreakStatement, target, state);
}

/** Gives the jumps to a loop their levels. */
export function settled<T extends Php.Node | Php.Node[]>(loop: Node, lowered: T, state: State): T {
  for (const at of settleExits(loop, lowered))
    state.error(at, 'PHP cannot jump out of a `finally` block or a closure.', {
      code: 'UNSUPPORTED',
      hint: 'Set a flag there, and jump afterwards.',
    });
  return lowered;
}

export default definePlugin(() => ({
  name: 'jumps',
  visitor: {
    BreakStatement: jump,
    ContinueStatement: jump,
    'Loop|SwitchStatement': ({ node }: Path, state: State) => settled(node, state.next(), state),
    LabeledStatement(path, state) {
      const { node } = path;
      const isJump = (other: Node) =>
        other.type === 'BreakStatement' && other.label?.name === node.label.name && labelOf(other, state) === node;
      const jumps = findIn(state.facts.scopes.routineOf(node).node, isJump);
      const start = jumps.some((other) => !contains(node, other)) ? [php.label(labelName(node, false, state))] : [];
      const end =
        jumps.some((other) => contains(node, other)) && !isBreakable(withoutLabels(node))
          ? [php.label(labelName(node, true, state))]
          : [];
      return [...start, ...state.lowerStatements(path.get('body')), ...end];
    },
  },
}));

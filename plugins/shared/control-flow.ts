// The statements that PHP has too.
import {
  child,
  children,
  definePlugin,
  isMember,
  php,
  someNode,
  type Expression,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { isPure } from './code/expressions.ts';

function stepsOf(path: Path, state: State): Expression[] {
  if (!path.node) return [];
  return path.node.type === 'SequenceExpression'
    ? children(path, 'expressions').flatMap((part) => stepsOf(part, state))
    : [state.lower(path, 'discard')];
}

export default definePlugin(() => ({
  name: 'control-flow',
  visitor: {
    ExpressionStatement(path, state) {
      return state
        .lowerStatements(path.get('expression'))
        .filter(
          (statement) =>
            statement.kind !== 'expressionstatement' || !isPure(statement.expression) || someNode(path.node, isMember),
        );
    },
    BlockStatement: (path, state) => state.operations.block(path),
    IfStatement(path, state) {
      const test = state.lowerCondition(path.get('test'));
      const body = state.operations.body(path.get('consequent'));
      const alternate = child(path, 'alternate');
      const otherwise = alternate.node ? state.operations.body(alternate) : undefined;
      const isChained =
        alternate.node?.type === 'IfStatement' &&
        otherwise!.length === 1 &&
        otherwise![0].kind === 'if' &&
        !otherwise![0].leadingComments;
      return php.ifElse(test, body, isChained ? otherwise![0] : otherwise);
    },
    WhileStatement: (path, state) =>
      php.whileLoop(state.lowerCondition(path.get('test')), state.operations.body(path.get('body'))),
    DoWhileStatement: (path, state) =>
      php.doWhile(state.operations.body(path.get('body')), state.lowerCondition(path.get('test'))),
    ForStatement(path, state) {
      const before = path.node.init ? state.lowerStatements(child(path, 'init')) : [];
      const init = before.flatMap((statement) =>
        statement.kind === 'expressionstatement' ? [statement.expression] : [],
      );
      const isInline = init.length === before.length;
      const test = path.node.test ? state.lowerCondition(path.get('test')) : null;
      return [
        ...(isInline ? [] : before),
        php.forLoop(
          isInline ? init : [],
          test,
          stepsOf(child(path, 'update'), state),
          state.operations.body(path.get('body')),
        ),
      ];
    },
  },
}));

import {
  child,
  children,
  definePlugin,
  php,
  type Expression,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isArray, kindOf } from '../values/kinds.ts';
import { patternOf } from '../values/patterns.ts';
import { bodyOf, statementsOf } from './blocks.ts';

function loop(path: Path<t.ForXStatement>, source: Expression, state: State): Php.Foreach {
  const target = child(path, path.node.left.type === 'VariableDeclaration' ? 'left.declarations.0.id' : 'left');
  if (target.node.type !== 'ObjectPattern')
    return php.foreach(source, null, patternOf(target, state), bodyOf(path.get('body'), state));
  const item = state.temporary('item');
  return php.foreach(source, null, item, [
    php.statement(php.assign(patternOf(target, state), php.cast('array', item))),
    ...bodyOf(path.get('body'), state),
  ]);
}

/** The keys of an array, or the names of the properties that the code can see. */
export function keysOf(path: Path, state: State): Expression {
  return php.call('array_keys', entriesOf(path, state));
}

export function entriesOf(path: Path, state: State): Expression {
  const isInstance = state.facts.typeOf(path.node).parts.some(({ symbol }) => symbol?.kind === 'class');
  const code = state.lower(path);
  return isArray(kindOf(path.node, state))
    ? code
    : isInstance
      ? php.call('get_object_vars', code)
      : php.cast('array', code);
}

/** `switch`, `try`, `throw`, `for…in` and `for…of`, each with PHP's meaning. */
export default definePlugin(() => ({
  name: 'branches',
  visitor: {
    SwitchStatement(path, state) {
      const subject = state.lower(path.get('discriminant'));
      const cases = children<t.SwitchCase>(path, 'cases').flatMap((each) => {
        const lowered = php.switchCase(
          each.node.test ? state.lower(child(each, 'test')) : null,
          statementsOf(each, state, 'consequent'),
        );
        return state.comments.attach(each.node, [lowered]) as Php.Case[];
      });
      return php.switchOn(subject, cases);
    },
    TryStatement(path, state) {
      const { handler, finalizer } = path.node;
      const body = bodyOf(path.get('block'), state);
      const caught = handler?.param ? (state.lower(child(path, 'handler.param'), 'place') as Php.Variable) : null;
      const catches = handler
        ? [php.catchClause('\\Throwable', caught, bodyOf(child(path, 'handler.body'), state))]
        : [];
      return php.tryCatch(body, catches, finalizer && bodyOf(child(path, 'finalizer'), state));
    },
    ThrowStatement(path, state) {
      const isObject =
        /^(object|indexable|any)$/.test(kindOf(path.node.argument, state)) &&
        path.node.argument.type !== 'ObjectExpression';
      return isObject
        ? php.throwValue(state.lower(path.get('argument')))
        : state.error(path, 'PHP can throw only exceptions.', { code: 'PRATPHALL', hint: 'Throw `new Exception(…)`.' });
    },
    ForInStatement: (path, state) => loop(path, keysOf(path.get('right'), state), state),
    ForOfStatement(path, state) {
      const source = state.lower(path.get('right'));
      return loop(path, kindOf(path.node.right, state) === 'string' ? php.call('mb_str_split', source) : source, state);
    },
  },
}));

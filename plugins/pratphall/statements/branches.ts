// `switch`, `try`, `throw`, `for…in` and `for…of`, each with PHP's meaning.
import { child, definePlugin, php, type Expression, type Path, type Php, type State, type t } from 'tusk-php/plugin';
import { targetOfLoop } from '../../shared/code/patterns.ts';
import { casesOf } from '../../shared/code/switches.ts';
import { kindOf } from '../types/kinds.ts';
import { keysOf } from '../values/keys.ts';
import { patternOf } from '../values/patterns.ts';

function loop(path: Path<t.ForXStatement>, source: Expression, state: State): Php.Foreach {
  const target = targetOfLoop(path);
  if (target.node.type !== 'ObjectPattern')
    return php.foreach(source, null, patternOf(target, state), state.operations.body(path.get('body')));
  const item = state.temporary('item');
  return php.foreach(source, null, item, [
    php.statement(php.assign(patternOf(target, state), php.cast('array', item))),
    ...state.operations.body(path.get('body')),
  ]);
}

export default definePlugin(() => ({
  name: 'branches',
  visitor: {
    SwitchStatement(path, state) {
      const subject = state.lower(path.get('discriminant'));
      return php.switchOn(
        subject,
        casesOf(path, (test) => state.lower(test), state),
      );
    },
    TryStatement(path, state) {
      const { handler, finalizer } = path.node;
      const body = state.operations.body(path.get('block'));
      const caught = handler?.param ? (state.lower(child(path, 'handler.param'), 'place') as Php.Variable) : null;
      const catches = handler
        ? [php.catchClause('\\Throwable', caught, state.operations.body(child(path, 'handler.body')))]
        : [];
      return php.tryCatch(body, catches, finalizer && state.operations.body(child(path, 'finalizer')));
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

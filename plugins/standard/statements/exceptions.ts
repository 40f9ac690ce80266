// `throw a` → `throw Thrown::wrap($a)`, since PHP throws only exceptions. A `catch` takes the value out again.
import {
  child,
  definePlugin,
  php,
  runtimeCall,
  runtimeClass,
  someNode,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';

/** A generator's `return()` and a jump out of `finally` travel as PHP errors, which `Thrown::value` throws again. */
function mayUnwind(node: t.TryStatement, state: State): boolean {
  const { generator } = state.facts.scopes.routineOf(node).node as t.Function;
  return !!generator || someNode(node.block, ({ type }) => type === 'BreakStatement' || type === 'ContinueStatement');
}

function catchClause(path: Path<t.TryStatement>, state: State): Php.Catch {
  const handler = child<t.CatchClause>(path, 'handler');
  const parameter = child(handler, 'param');
  const body = state.operations.block(child(handler, 'body'));
  const { className, isAsThrown } = state.operations.catching(path.node);
  const isUsed = parameter.node && state.facts.scopes.resolved.get(parameter.node)?.references.length !== 0;
  if (!isUsed && !(className === '\\Throwable' && mayUnwind(path.node, state)))
    return php.catchClause(className, null, body);
  const own = parameter.node?.type === 'Identifier' ? state.operations.place(parameter).variable : undefined;
  const caught = own?.kind === 'variable' ? own : state.temporary('error');
  const code = isAsThrown ? caught : runtimeCall('Thrown', 'value', caught);
  if (code === own) return php.catchClause(className, caught, body);
  const setup = parameter.node
    ? state.operations.destructure(parameter, { code, value: state.facts.valueOf(parameter.node) })
    : [code];
  return php.catchClause(className, caught, [...setup.map(php.statement), ...body]);
}

export default definePlugin(() => ({
  name: 'exceptions',
  operations: { catching: () => ({ className: '\\Throwable', isAsThrown: false }) },
  phpVisitor: {
    // A spot that could not be compiled throws an error that the program can handle as any other.
    new({ what, arguments: args }) {
      const isStandIn =
        what.kind === 'name' &&
        what.name === '\\LogicException' &&
        args[0]?.kind === 'string' &&
        args[0].value.startsWith('Not compiled: ');
      return isStandIn ? php.newObject(runtimeClass('Error'), ...args) : undefined;
    },
  },
  visitor: {
    ThrowStatement: (path, state) => php.throwValue(runtimeCall('Thrown', 'wrap', state.lower(path.get('argument')))),
    TryStatement(path, state) {
      const body = state.operations.block(path.get('block'));
      return php.tryCatch(
        body,
        path.node.handler ? [catchClause(path, state)] : [],
        path.node.finalizer && state.operations.block(child(path, 'finalizer')),
      );
    },
  },
}));
